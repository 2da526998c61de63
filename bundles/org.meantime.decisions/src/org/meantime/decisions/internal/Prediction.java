package org.meantime.decisions.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.meantime.analysis.Progress;
import org.meantime.distributions.Distribution;
import org.meantime.estimators.FittedModel;

/** The failures ahead, with both their own chance and the uncertainty of the model. */
final class Prediction {
  /** The cohorts for the estimate, and for each draw. */
  private static final int FINE = 4096;

  private static final int FINE_IF_REPLACED = 512;
  static final int COARSE = 48;

  /** All draws are used while that takes fewer chances of failure than this. */
  private static final double USUAL_WORK = 1e6;

  /**
   * The failures in a window.
   *
   * @param expected under the estimate
   * @param count their predictive law
   */
  record Failures(double expected, Count count) {}

  private final Outlook fine;
  private final Outlook coarse;
  private final Outlook.Windows estimate;
  private final Outlook.Windows roughEstimate;
  private final Scenarios scenarios;
  private final List<Outlook.Windows> drawn;

  /**
   * Predicts.
   *
   * @param cohorts the units, in about as many cohorts as are asked for
   */
  Prediction(
      IntFunction<List<Cohort>> cohorts,
      double[] ends,
      boolean replaced,
      FittedModel model,
      Progress progress) {
    fine = outlook(cohorts, ends, replaced);
    coarse = new Outlook(cohorts.apply(COARSE), ends, replaced);
    estimate = fine.under(Lifetime.precise(model.distribution()));
    roughEstimate = coarse.under(Lifetime.rough(model.distribution()));
    double affordable = replaced ? 0 : USUAL_WORK / coarse.cohorts().size() / ends.length;
    scenarios = Scenarios.of(model, (int) Math.max(Scenarios.FEWEST, affordable), coarse);
    drawn = model.isCertain() ? List.of() : scenarios.map(coarse::under, progress);
  }

  /** The outlook from which the estimate comes. */
  static Outlook outlook(IntFunction<List<Cohort>> cohorts, double[] ends, boolean replaced) {
    return new Outlook(cohorts.apply(replaced ? FINE_IF_REPLACED : FINE), ends, replaced);
  }

  Outlook outlook() {
    return fine;
  }

  Failures within(int period) {
    return failures(windows -> windows.each().get(period));
  }

  Failures upTo(int period) {
    return failures(windows -> windows.sofar().get(period));
  }

  Failures total() {
    return failures(Outlook.Windows::total);
  }

  /** The law of the total if the estimate were the truth. */
  Count plugIn() {
    return estimate.total().count();
  }

  /** The failures to expect in all under another distribution. */
  double expectedUnder(Distribution other) {
    return fine.replaced()
        ? correction(Outlook.Windows::total) * coarse.expected(Lifetime.rough(other))
        : fine.expected(Lifetime.precise(other));
  }

  private Failures failures(Function<Outlook.Windows, Moments> window) {
    Moments best = window.apply(estimate);
    if (drawn.isEmpty()) {
      return new Failures(best.mean(), best.count());
    }
    double factor = correction(window);
    return new Failures(
        best.mean(),
        scenarios.mix(drawn.stream().map(window).map(each -> each.count(factor)).toList()));
  }

  /** The coarse cohorts miss by about the same small share under every draw. */
  private double correction(Function<Outlook.Windows, Moments> window) {
    double ratio = window.apply(estimate).mean() / window.apply(roughEstimate).mean();
    return ratio > 0.5 && ratio < 2 ? ratio : 1;
  }
}
