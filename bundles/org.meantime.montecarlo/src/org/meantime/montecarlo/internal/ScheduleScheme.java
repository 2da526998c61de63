package org.meantime.montecarlo.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meantime.analysis.Progress;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.data.Tally;
import org.meantime.distributions.Distribution;
import org.meantime.montecarlo.Habit;
import org.meantime.montecarlo.Scheme;

/**
 * Many units that are inspected at the same ages, and leave only at an inspection. A sample is a
 * binomial count of failures before each inspection, and of suspensions at the data's own rate.
 *
 * @param leaving for each age, the share of those found working that is not inspected again
 */
public record ScheduleScheme(double units, double[] ages, double[] leaving) implements Scheme {
  /** The scheme of data that is such a table. */
  static Optional<Scheme> of(LifeData data) {
    if (data.failures().size() > 0 || data.entries().size() > 0 || data.isRightTruncated()) {
      return Optional.empty();
    }
    Tally suspensions = data.suspensions();
    double[] ages = DoubleStream.concat(
            Arrays.stream(Schemes.commonInspections(data)),
            IntStream.range(0, suspensions.size()).mapToDouble(suspensions::time))
        .sorted()
        .distinct()
        .toArray();
    double[] failed = new double[ages.length];
    for (Observation interval : data.intervals()) {
      int end = Arrays.binarySearch(ages, interval.upper());
      if (end < 0
          || interval.lower() != before(ages, end)
              && !(interval.isLeftCensored() && before(ages, end) == 0)) {
        return Optional.empty();
      }
      failed[end] += interval.count();
    }
    double[] leaving = new double[ages.length];
    double atRisk = data.units();
    for (int j = 0, next = 0; j < ages.length; j++) {
      atRisk -= failed[j];
      boolean some = next < suspensions.size() && suspensions.time(next) == ages[j];
      double suspended = some ? suspensions.count(next++) : 0;
      leaving[j] = j == ages.length - 1 ? 1 : suspended / atRisk;
      atRisk -= suspended;
    }
    return Optional.of(new ScheduleScheme(data.units(), ages, leaving));
  }

  private static double before(double[] ages, int inspection) {
    return inspection == 0 ? Double.NEGATIVE_INFINITY : ages[inspection - 1];
  }

  /** No time is exact, so none is rounded. */
  @Override
  public Scheme rounded(double[] steps, Habit habit, boolean positive) {
    return this;
  }

  @Override
  public String description() {
    return CohortScheme.Censoring.INSPECTION.description();
  }

  @Override
  public Sampler sampler(Distribution model) {
    double[] chances = new double[ages.length];
    Arrays.setAll(chances, j -> {
      double reached = j == 0 ? 0 : model.logSurvival(ages[j - 1]);
      double survived = model.logSurvival(ages[j]);
      return survived < reached ? -Math.expm1(survived - reached) : 0;
    });
    LifeData.Builder out = new LifeData.Builder();
    return draws -> {
      Progress.checkCancelled();
      out.clear();
      double atRisk = units;
      for (int j = 0; j < ages.length; j++) {
        double failed = Binomial.draw(atRisk, chances[j], draws);
        double suspended = Binomial.draw(atRisk - failed, leaving[j], draws);
        out.add(before(ages, j), ages[j], failed, Observation.FROM_NEW)
            .suspension(ages[j], suspended);
        atRisk -= failed + suspended;
      }
      return out.view();
    };
  }
}
