package org.meantime.regression.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.meantime.analysis.Progress;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.distributions.Roots;
import org.meantime.distributions.Standard;
import org.meantime.montecarlo.Scheme;
import org.meantime.montecarlo.Trials;

/**
 * The large-sample precision of a test at constant levels of one stress, which stops at a time. A
 * level is given by its place: 0 in use and 1 at the highest, on the scale on which the relation is
 * straight.
 *
 * @param locations of life, or of its logarithm, at each place
 * @param end of the test, on the scale of the locations
 * @param fraction of the percentile that is to be estimated in use
 */
record Planner(
    LocationScaleFamily family,
    DoubleUnaryOperator locations,
    double sigma,
    double end,
    double fraction) {
  /** The share of a compromise plan's units that go midway, to check the relation. */
  static final double MIDDLE_SHARE = 0.2;

  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);
  private static final double REACH = 36;
  private static final int PANELS = 72;
  private static final int SEARCHED_PLACES = 40;

  /** Levels from the lowest up, with the share or the number of the units at each. */
  record Layout(double[] places, double[] shares) {}

  private double standardised(double place) {
    return (end - locations.applyAsDouble(place)) / sigma;
  }

  /** The chance that a unit fails in the test. */
  double failing(double place) {
    return Math.exp(family.standard().logCdf(standardised(place)));
  }

  /**
   * What one unit tells of its location and of sigma, in units of sigma: the two alone, and
   * together.
   */
  private record Information(double location, double spread, double shared) {}

  private Information information(double place) {
    Standard standard = family.standard();
    double last = Math.min(REACH, standardised(place));
    double first = Math.min(0, last) - REACH;
    double half = (last - first) / PANELS / 2;
    double location = 0;
    double spread = 0;
    double shared = 0;
    for (int node = 0; node < PANELS * RULE.getNumberOfPoints(); node++) {
      int point = node / PANELS;
      double z = first + half * (2 * (node % PANELS) + 1 + RULE.getPoint(point));
      double weight = half * RULE.getWeight(point) * Math.exp(standard.logDensity(z));
      if (weight > 0) {
        double slope = standard.slope(z);
        location += weight * slope * slope;
        spread += weight * (1 + z * slope) * (1 + z * slope);
        shared += weight * slope * (1 + z * slope);
      }
    }
    double survivors = Math.exp(2 * standard.logDensity(last) - standard.logSurvival(last));
    return new Information(
        location + survivors, spread + last * last * survivors, shared + last * survivors);
  }

  /**
   * The standard error of the percentile in use, or of its logarithm. Infinite if the layout cannot
   * give it.
   */
  double standardError(Layout layout) {
    return standardError(
        layout, Arrays.stream(layout.places).mapToObj(this::information).toList());
  }

  private double standardError(Layout layout, List<Information> each) {
    int size = family.sigmaIndex() < 0 ? 2 : 3;
    double[][] total = new double[3][3];
    for (int level = 0; level < each.size(); level++) {
      double place = layout.places[level];
      double share = layout.shares[level];
      Information one = each.get(level);
      total[0][0] += share * one.location;
      total[1][0] += share * one.location * place;
      total[1][1] += share * one.location * place * place;
      total[2][0] += share * one.shared;
      total[2][1] += share * one.shared * place;
      total[2][2] += share * one.spread;
    }
    double[] percentile = {1, 0, family.standard().quantile(fraction)};
    return Cholesky.of(Arrays.copyOf(total, size), 0)
        .map(factor -> sigma * Math.sqrt(factor.variance(percentile)))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Two levels, for the least variance. */
  Layout optimal() {
    return bestLow(low ->
        bestShare(share -> new Layout(new double[] {low, 1}, new double[] {share, 1 - share})));
  }

  /** The best of three evenly spaced levels with a set share at the middle one. */
  Layout compromise() {
    double rest = 1 - MIDDLE_SHARE;
    return bestLow(
        low -> bestShare(share -> three(low, rest * share, MIDDLE_SHARE, rest * (1 - share))));
  }

  /** The best of three evenly spaced levels with the units in set proportions. */
  Layout proportioned(double atLow, double atMiddle, double atHigh) {
    double sum = atLow + atMiddle + atHigh;
    return bestLow(low -> three(low, atLow / sum, atMiddle / sum, atHigh / sum));
  }

  private static Layout three(double low, double... shares) {
    return new Layout(new double[] {low, (low + 1) / 2, 1}, shares);
  }

  private Layout bestShare(DoubleFunction<Layout> layouts) {
    List<Information> each =
        Arrays.stream(layouts.apply(0.5).places).mapToObj(this::information).toList();
    return layouts.apply(Roots.peak(share -> -standardError(layouts.apply(share), each), 0, 1));
  }

  /**
   * The variance may have a low at the level of use as well as between, so the search starts on a
   * grid.
   */
  private Layout bestLow(DoubleFunction<Layout> layouts) {
    DoubleUnaryOperator merit = low -> -standardError(layouts.apply(low));
    double step = 1.0 / SEARCHED_PLACES;
    double[] merits = IntStream.range(0, SEARCHED_PLACES)
        .mapToDouble(i -> merit.applyAsDouble(i * step))
        .toArray();
    int best = IntStream.range(0, merits.length)
        .reduce((a, b) -> merits[b] > merits[a] ? b : a)
        .orElseThrow();
    return layouts.apply(Roots.peak(merit, Math.max(0, best - 1) * step, (best + 1) * step));
  }

  /**
   * Simulates a test with whole units, and fits each outcome.
   *
   * @return the error of each estimate of the percentile, or of its logarithm; NaN where there was
   *     none
   */
  double[] simulate(Layout layout, Trials trials, Progress progress) {
    double[] truths = Arrays.stream(layout.places).map(locations).toArray();
    double time = family.isPositive() ? Math.exp(end) : end;
    double z = family.standard().quantile(fraction);
    ConstantStress.Coordinates shifts = (level, x) -> {
      x[0] = 1;
      x[1] = layout.places[level];
      return truths[level];
    };
    double[] none = {};
    Records empty = new Records(
        new double[0][], new int[1], new Records.Limits(none, none, none, none), none, new int[0]);
    Contrast inUse = new Contrast(new double[] {1, 0}, 0);
    return trials.values(
        () -> {
          List<Scheme.Sampler> samplers = IntStream.range(0, truths.length)
              .mapToObj(level -> Scheme.untilTime(layout.shares[level], time)
                  .sampler(family.of(family.values(truths[level], sigma))))
              .toList();
          return draws -> {
            Records records = empty.with(samplers.stream()
                .map(sampler -> sampler.draw(draws).observations())
                .toList());
            Surface surface =
                new ConstantStress(records, family, () -> shifts, new Surface.Ruler(0, sigma), 1);
            return Estimate.of(surface, new double[] {0, 0, 1}, family.sigmaIndex() < 0)
                .filter(found -> records.failures() > 0 && found.determines(inUse))
                .map(found -> found.value(inUse) + z * (found.sigma() - sigma))
                .orElse(Double.NaN);
          };
        },
        progress);
  }
}
