# Usage: Rscript regress.R FILE. Prints the activation energy of a Weibull regression on temperature and voltage.
fleet <- read.csv(commandArgs(trailingOnly = TRUE), colClasses = c(time = "numeric", state = "character", celsius = "numeric", volts = "numeric"))
lives <- survival::Surv(fleet$time, fleet$state == "F")
inverse <- 11604.518 / (fleet$celsius + 273.15)
cat(format(coef(survival::survreg(lives ~ inverse + log(fleet$volts), dist = "weibull"))[["inverse"]], digits = 10), "\n")
