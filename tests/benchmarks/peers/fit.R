# Usage: Rscript fit.R FILE. Prints the Weibull shape of a file of times and states.
fleet <- read.csv(commandArgs(trailingOnly = TRUE), colClasses = c(time = "numeric", state = "character"))
lives <- survival::Surv(fleet$time, fleet$state == "F")
cat(1 / survival::survreg(lives ~ 1, dist = "weibull")$scale, "\n")
