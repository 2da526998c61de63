package org.meantime.degradation.internal.paths;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.data.InputException;
import org.meantime.degradation.internal.readings.Conditions;
import org.meantime.distributions.Family;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.distributions.Standard;
import org.meantime.montecarlo.Draws;

/** The regression of the logs of crossing times on stresses, in one family. */
final class StressedTimes {
  /** With more units than this, the law of the estimates is as good as normal. */
  private static final int MANY_UNITS = 300;

  private final LocationScaleFamily family;
  private final Conditions conditions;
  private final int[] levels;
  private final double[] lowers;
  private final double[] uppers;
  private final double middle;
  private final Search search = new Search(this::logLikelihood);

  /** The location less the middle, the log of the spread, and the effects. */
  private final double[] best;

  StressedTimes(Family chosen, Conditions conditions, List<Crossing> crossings) {
    family = chosen
        .asLocationScale()
        .filter(scaled -> scaled.isPositive() && scaled.sigmaIndex() >= 0)
        .orElseThrow(() ->
            new InputException("With --stress, --dist must be weibull, lognormal or loglogistic"));
    this.conditions = conditions;
    levels = crossings.stream().mapToInt(Crossing::level).toArray();
    lowers = crossings.stream()
        .mapToDouble(each -> Math.log(Math.max(0, each.lower())))
        .toArray();
    uppers = crossings.stream().mapToDouble(each -> Math.log(each.upper())).toArray();
    int terms = conditions.terms().size();
    List<Crossing> exact = crossings.stream().filter(Crossing::isExact).toList();
    if (exact.size() < terms + 2
        || exact.stream().map(Crossing::level).distinct().count() <= terms) {
      throw new NoEstimateException("Pseudo times with these stresses need at least " + (terms + 2)
          + " paths that reach the threshold, at " + (terms + 1) + " or more levels");
    }
    middle =
        exact.stream().mapToDouble(each -> Math.log(each.lower())).average().orElseThrow();
    double[] start = new double[terms + 2];
    start[1] = 1;
    best = search.peak(start);
    if (best[1] < Math.log(1e-6)) {
      throw new NoEstimateException(
          "The pseudo times lie exactly on the relation, so they show no variation between units");
    }
  }

  double logLikelihood() {
    return logLikelihood(best);
  }

  Life.OfFamily life() {
    return inUse(best);
  }

  /** Under flat priors, whose percentiles are exact bounds where every path crosses. */
  List<Life.OfFamily> draws(int count, Draws random, Progress progress) {
    List<double[]> points = search.draws(best, count, levels.length > MANY_UNITS, random, progress);
    return IntStream.range(0, count)
        .mapToObj(i -> inUse(points.get((int) ((i + 0.5) * points.size() / count))))
        .toList();
  }

  private Life.OfFamily inUse(double[] point) {
    double[] effects = Arrays.copyOfRange(point, 2, point.length);
    double location = middle + point[0] + conditions.logLife(Conditions.USE, effects);
    return new Life.OfFamily(
        family, HandedOn.values(family, location, Math.exp(point[1])), effects);
  }

  private double logLikelihood(double[] point) {
    double[] effects = Arrays.copyOfRange(point, 2, point.length);
    double[] locations = new double[conditions.size()];
    Arrays.setAll(locations, level -> middle + point[0] + conditions.logLife(level, effects));
    double spread = Math.exp(point[1]);
    Standard standard = family.standard();
    double sum = 0;
    for (int i = 0; i < levels.length; i++) {
      double location = locations[levels[i]];
      if (lowers[i] == uppers[i]) {
        sum += standard.logDensity((lowers[i] - location) / spread) - point[1] - lowers[i];
      } else if (uppers[i] == Double.POSITIVE_INFINITY) {
        sum += standard.logSurvival((lowers[i] - location) / spread);
      } else {
        sum += standard.logCdf((uppers[i] - location) / spread);
      }
    }
    return sum;
  }
}
