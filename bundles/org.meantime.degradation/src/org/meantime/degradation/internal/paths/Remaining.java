package org.meantime.degradation.internal.paths;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.meantime.analysis.Progress;
import org.meantime.degradation.internal.readings.Specimen;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;

/**
 * How much longer a unit will last at its own stress, given that it had not reached the threshold
 * at its last reading.
 *
 * @param crossing the time at which its best path reaches the threshold
 * @param time the median of the time that is left: 0 once it has crossed, NaN if it has no path
 */
public record Remaining(
    Specimen unit, boolean crossed, double crossing, double time, Interval bounds) {
  /** With this many degrees of freedom, Student's law is as good as the normal. */
  private static final double AS_GOOD_AS_NORMAL = 300;

  /** That of each unit: the running ones first, and of those the soonest. */
  public static List<Remaining> all(Study study, Wear.Outlook outlook, Confidence confidence) {
    double freedom = Math.max(1, outlook.freedom());
    ContinuousDistribution law =
        freedom > AS_GOOD_AS_NORMAL ? NormalDistribution.of(0, 1) : TDistribution.of(freedom);
    List<Remaining> all = new ArrayList<>();
    for (int i = 0; i < study.traces().size(); i++) {
      Progress.checkCancelled();
      Trace trace = study.traces().get(i);
      Specimen unit = trace.specimen();
      Line line = outlook.paths().get(i);
      boolean known = trace.hasSlope() || line.slope() != 0;
      double crossing = known ? study.path().time(line.crossing(0)) : Double.NaN;
      if (study.hasCrossed(unit) || !known) {
        all.add(new Remaining(
            unit,
            study.hasCrossed(unit),
            crossing,
            study.hasCrossed(unit) ? 0 : Double.NaN,
            Interval.UNKNOWN));
        continue;
      }
      double running = law.survivalProbability(line.deviate(study.path().x(unit.lastTime())));
      DoubleUnaryOperator left = chance -> running > 0
          ? Math.max(
              0,
              study
                      .path()
                      .time(line.crossing(law.inverseSurvivalProbability(running * (1 - chance))))
                  - unit.lastTime())
          : 0;
      Interval bounds = outlook.freedom() == 0
          ? Interval.UNKNOWN
          : confidence.keep(
              left.applyAsDouble(confidence.tail()), left.applyAsDouble(1 - confidence.tail()));
      all.add(new Remaining(unit, false, crossing, left.applyAsDouble(0.5), bounds));
    }
    all.sort(Comparator.comparing(Remaining::crossed)
        .thenComparingDouble(Remaining::time)
        .thenComparingDouble(Remaining::crossing));
    return all;
  }
}
