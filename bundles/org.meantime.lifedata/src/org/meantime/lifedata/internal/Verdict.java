package org.meantime.lifedata.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meantime.data.Formats;
import org.meantime.distributions.Family;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Ranking;

/** Says which model is recommended, why, and what is wrong with it. */
public final class Verdict {
  /** Burnham and Anderson's rule of thumb for models that the data cannot tell apart. */
  private static final double CLOSE = 2;

  private final Ranking ranking;
  private final Fit fit;
  private final Wording words;

  public Verdict(Ranking ranking, Fit recommended, Wording words) {
    this.ranking = ranking;
    this.fit = recommended;
    this.words = words;
  }

  /** The headline, given whether a test found the model at odds with the data. */
  public String sentence(boolean fitsPoorly) {
    String fitted = fit.family().label() + " (" + fit.describeParameters() + ")";
    List<String> flaws = new ArrayList<>();
    if (fitsPoorly) {
      flaws.add("does not describe the data well");
    }
    if (fit.negativeShare() > 0) {
      flaws.add(belowZero(fit, words));
    }
    if (ranking.fits().size() + ranking.failures().size() == 1) {
      return fitted + ", by " + fit.methodLabel()
          + (flaws.isEmpty() ? "" : ", " + Formats.list(flaws)) + ".";
    }
    if (!flaws.isEmpty()) {
      return fitted + " is recommended for want of a clearly better model, but "
          + Formats.list(flaws) + ".";
    }
    Optional<Fit> other = runnerUp();
    if (other.isEmpty()) {
      return fitted
          + " is recommended only because no other model has an estimate that can be compared with it.";
    }
    double lead = other.get().aicc() - fit.aicc();
    if (isClear()) {
      return "The data clearly favours " + fitted + ". The runner-up, "
          + other.get().family().label() + ", is " + points(lead) + " behind.";
    }
    return fitted + " is recommended" + reason() + ". " + standing(other.get(), lead);
  }

  /** Whether the model is far ahead of all the others. */
  public boolean isClear() {
    return runnerUp()
        .filter(other -> other.aicc() - fit.aicc() >= Ranking.CLEAR_LEAD)
        .isPresent();
  }

  /** The warning for a model that gives negative times, where the data has none. */
  public static Optional<Caution> negativeTimes(Fit fit, Wording words) {
    return fit.negativeShare() == 0
        ? Optional.empty()
        : Optional.of(new Caution(
            "negative-times",
            fit.family().label() + " " + belowZero(fit, words)
                + ", so its low percentiles cannot be used."));
  }

  private Optional<Fit> runnerUp() {
    return ranking.fits().stream()
        .filter(each -> each != fit && each.isComparable())
        .findFirst();
  }

  private static String belowZero(Fit fit, Wording words) {
    return "puts " + Formats.percent(fit.negativeShare()) + " of the "
        + words.contents().description() + " below zero";
  }

  private String reason() {
    String usual = "the usual model for " + words.contents().description();
    if (ranking.isUsual(fit.family())) {
      return ": it is " + usual + ", and no other is clearly better";
    }
    for (Fit other : ranking.fits()) {
      if (ranking.isUsual(other.family()) && other.aicc() > fit.aicc()) {
        return ": it is " + points(other.aicc() - fit.aicc()) + " ahead of "
            + other.family().label() + ", " + usual;
      }
    }
    return ranking.failures().keySet().stream()
        .filter(family -> ranking.isUsual(family))
        .findFirst()
        .map(family -> ", since " + family.label() + ", " + usual + ", has no estimate")
        .orElse("");
  }

  /** How the best of the other models stands, given the recommended one's lead over it. */
  private String standing(Fit best, double lead) {
    Family other = best.family();
    // In a handful of units the AICc's correction alone can put a model with fewer parameters
    // ahead.
    boolean byCorrection = best.aic() > fit.aic() + CLOSE || fit.aicc() - fit.aic() > 2 * CLOSE;
    if (Double.isNaN(lead) || lead < 0 && byCorrection) {
      return "There are too few units to compare the models.";
    }
    if (lead < 0 && other.isExponential() && fit.family().isWeibull()) {
      return other.label() + " is " + points(lead)
          + " ahead, but a constant rate is an assumption for you to make.";
    }
    if (Math.abs(lead) < CLOSE) {
      return "The data cannot tell it apart from " + other.label() + ", only " + points(lead)
          + (lead < 0 ? " ahead." : " behind.");
    }
    return lead > 0
        ? other.label() + " is less likely, " + points(lead) + " behind, but is not ruled out."
        : other.label() + " is " + points(lead) + " ahead, short of the "
            + Formats.exact(Ranking.CLEAR_LEAD) + " that would decide.";
  }

  private static String points(double lead) {
    return Formats.number(Math.abs(lead), 3) + " AICc points";
  }
}
