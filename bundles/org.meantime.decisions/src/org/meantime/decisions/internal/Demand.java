package org.meantime.decisions.internal;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.meantime.analysis.Progress;

/**
 * The spares that some positions use up, where each failed part gives way to a new one.
 *
 * @param expected under the estimate
 * @param count the law of the demand, with the uncertainty of the model
 * @param plugIn its law if the estimate were the truth
 */
record Demand(double expected, Count count, Count plugIn) {
  /** Past this many failures in one position, two moments describe them as well as a list. */
  private static final double MOST_LISTED_LIVES = 25;

  /**
   * The demand within a time.
   *
   * @param cohorts the units, in about as many cohorts as are asked for
   */
  static Demand of(IntFunction<List<Cohort>> cohorts, double time, Life life, Progress progress) {
    double[] ends = {time};
    Outlook fine = Prediction.outlook(cohorts, ends, true);
    if (life.record().isPresent()) {
      double exposure = fine.cohorts().stream()
          .mapToDouble(cohort -> cohort.units() * cohort.useBy(time))
          .sum();
      double expected = life.record().get().rate() * exposure;
      return new Demand(
          expected,
          life.record().get().failuresIn(exposure),
          Count.withMoments(expected, expected));
    }
    Moments estimate = fine.under(life.estimate()).total();
    Outlook coarse = new Outlook(cohorts.apply(Prediction.COARSE), ends, true);
    boolean merged = coarse.cohorts().size() < fine.cohorts().size();
    if (merged && estimate.variance() > Count.MOST_LISTED_VARIANCE) {
      Prediction prediction = new Prediction(cohorts, ends, true, life.model(), progress);
      return new Demand(estimate.mean(), prediction.total().count(), prediction.plugIn());
    }
    Count plugIn = under(fine, life.estimate());
    if (life.model().isCertain()) {
      return new Demand(estimate.mean(), plugIn, plugIn);
    }
    Scenarios scenarios = Scenarios.of(life.model(), Scenarios.FEWEST, coarse);
    return new Demand(
        estimate.mean(),
        scenarios.mix(scenarios.map(draw -> under(coarse, draw), progress)),
        plugIn);
  }

  /** The exact law: each position's by convolving lives, and the fleet's by convolving those. */
  private static Count under(Outlook outlook, Lifetime life) {
    double longest = outlook.longestUse();
    if (longest == 0 || life.isMemoryless()) {
      return outlook.under(life).total().count();
    }
    Renewals renewals = new Renewals(life, longest);
    if (!renewals.reaches(longest) || !(renewals.expected(longest) < MOST_LISTED_LIVES)) {
      return outlook.under(life).total().count();
    }
    List<Cohort> cohorts = outlook.cohorts().stream()
        .filter(cohort -> cohort.useBy(outlook.ahead()) > 0)
        .toList();
    List<CountTable> positions = cohorts.stream()
        .map(cohort -> renewals.count(cohort.firstFailure(life), cohort.useBy(outlook.ahead())))
        .toList();
    ToDoubleFunction<ToDoubleFunction<CountTable>> sum =
        moment -> IntStream.range(0, cohorts.size())
            .mapToDouble(i -> cohorts.get(i).units() * moment.applyAsDouble(positions.get(i)))
            .sum();
    double variance = sum.applyAsDouble(position -> position.centralMoment(2));
    if (variance > Count.MOST_LISTED_VARIANCE) {
      double third = sum.applyAsDouble(position -> position.centralMoment(3));
      return new Count.Smooth(
          sum.applyAsDouble(Count::mean), Math.sqrt(variance), third / Math.pow(variance, 1.5));
    }
    CountTable total = CountTable.NONE;
    for (int i = 0; i < cohorts.size(); i++) {
      total = total.plus(positions.get(i).times((long) cohorts.get(i).units()));
    }
    return total;
  }
}
