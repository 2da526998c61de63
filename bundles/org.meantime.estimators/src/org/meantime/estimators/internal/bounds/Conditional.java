package org.meantime.estimators.internal.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.meantime.analysis.NoEstimateException;
import org.meantime.distributions.Ageing;
import org.meantime.distributions.Family;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.distributions.Parameter;
import org.meantime.estimators.internal.Condensed;
import org.meantime.estimators.internal.ModelFit;
import org.meantime.estimators.internal.mle.FamilyLikelihood;

/**
 * The distribution of a fit's two parameters that its likelihood gives when it is integrated over
 * the location and the log of the spread. For a location-scale family and complete or type II data,
 * its percentiles are the exact conditional bounds (Lawless, 2003). Nothing in it is random.
 */
final class Conditional {
  /** Further out, too few of the points lie beyond a bound to place it. */
  static final double SMALLEST_TAIL = 0.002;

  /** A Fibonacci number, so that the lattice covers the square evenly. */
  static final int POINTS = 2584;

  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final Family family;
  private final Optional<LocationScaleFamily> scaled;
  private final FamilyLikelihood likelihood;
  private final double firstLocation;
  private final double firstDeviation;
  private final double tilt;
  private final int fineness;

  /** The distribution of the location at each spread. */
  private final NavigableMap<Double, Slice> rows = new TreeMap<>();

  private final Slice logSpreads;

  Conditional(ModelFit fit) {
    this(
        fit.family(),
        likelihoodOf(fit),
        fit.peak(),
        1 / Math.sqrt(fit.data().failed()),
        1 / Math.sqrt(fit.data().failed()),
        tilt(fit),
        1);
  }

  /**
   * The law of any log density, given its peak and guesses of two deviations: of the location at
   * the peak's spread, in spreads; and of the log of the spread. A fineness above 1 takes that many
   * times as many steps over the location.
   */
  Conditional(
      Family family,
      FamilyLikelihood density,
      double[] peak,
      double error,
      double logSpreadError,
      double tilt,
      int fineness) {
    this.family = family;
    scaled = family.asLocationScale();
    likelihood = density;
    this.tilt = tilt;
    this.fineness = fineness;
    double spread = scaled.isPresent() ? scaled.get().sigma(peak) : 1 / peak[0];
    firstLocation = scaled.isPresent() ? scaled.get().mu(peak) : Math.log(peak[0] * peak[1]);
    firstDeviation = spread * error;
    logSpreads = Slice.walk(this::addRow, Math.log(spread), Math.min(0.12, 0.3 * logSpreadError));
    if (!logSpreads.isClosed()) {
      throw new NoEstimateException("the data does not limit the spread");
    }
  }

  private static FamilyLikelihood likelihoodOf(ModelFit fit) {
    if (!applies(fit)) {
      throw new NoEstimateException(
          "they need a location-scale or gamma model with both parameters estimated by maximum likelihood, at least 2 failures, and no right truncation");
    }
    return FamilyLikelihood.of(fit.family(), Condensed.suspensions(fit.data()), fit.rounding());
  }

  static boolean applies(ModelFit fit) {
    return (fit.family().asLocationScale().isPresent() || isLikeGamma(fit.family()))
        && fit.model().isMaximumLikelihood()
        && fit.model().free().length == 2
        && fit.data().failed() >= 2
        && !fit.data().isRightTruncated();
  }

  /** Whether a family has a shape that sets its ageing, a scale, and nothing else. */
  private static boolean isLikeGamma(Family family) {
    List<Parameter.Kind> kinds =
        family.parameters().stream().map(Parameter::kind).toList();
    return family.ageing() == Ageing.BY_SHAPE
        && kinds.equals(List.of(Parameter.Kind.SHAPE, Parameter.Kind.SCALE));
  }

  /** Parameter values that are all equally likely. */
  List<double[]> values(int count) {
    List<double[]> values = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double spread = Math.exp(logSpreads.quantile((i + 0.5) / count));
      double probability = (i + 0.5) * GOLDEN % 1;
      Map.Entry<Double, Slice> below = rows.floorEntry(spread);
      Map.Entry<Double, Slice> above = rows.higherEntry(spread);
      double location = between(
          below.getKey(),
          below.getValue().quantile(probability),
          above.getKey(),
          above.getValue().quantile(probability),
          spread);
      values.add(parameters(location, spread));
    }
    return values;
  }

  /**
   * The power of 1/spread that weighs the likelihood. Where observation ends at a failure, the
   * power 0 is exact. Where it ends at a time that nearly all units outlive, 1 is exact for the
   * Weibull's shape. Between the two it is the share that outlives the data.
   */
  private static double tilt(ModelFit fit) {
    return fit.endsAtFailure() ? 0 : fit.distribution().survival(fit.data().lastTime());
  }

  /** Integrates over the location at one spread, starting where the nearest rows point. */
  private double addRow(double logSpread) {
    double spread = Math.exp(logSpread);
    NavigableMap<Double, Slice> nearest =
        rows.isEmpty() || spread < rows.firstKey() ? rows : rows.descendingMap();
    double centre = firstLocation;
    double deviation = firstDeviation;
    if (!rows.isEmpty()) {
      Map.Entry<Double, Slice> last = nearest.firstEntry();
      centre = last.getValue().quantile(0.5);
      deviation = last.getValue().deviation() * spread / last.getKey();
      if (rows.size() > 1) {
        Map.Entry<Double, Slice> before = nearest.higherEntry(last.getKey());
        centre = between(
            before.getKey(), before.getValue().quantile(0.5), last.getKey(), centre, spread);
      }
    }
    DoubleUnaryOperator density = location -> height(location, spread);
    Optional<Slice> row =
        Slice.around(density, centre, deviation).map(found -> found.refined(density, fineness));
    row.ifPresent(found -> rows.put(spread, found));
    return row.map(found -> found.logMass() - tilt * logSpread).orElse(Double.NaN);
  }

  private double height(double location, double spread) {
    double[] values = parameters(location, spread);
    boolean possible = family.parameters().get(0).accepts(values[0])
        && family.parameters().get(1).accepts(values[1]);
    return possible ? likelihood.at(values) : Double.NaN;
  }

  /** For the gamma, the location is the log of the mean, and the spread is 1/shape. */
  private double[] parameters(double location, double spread) {
    return scaled.isPresent()
        ? scaled.get().values(location, spread)
        : new double[] {1 / spread, Math.exp(location) * spread};
  }

  /** The height at x of the line through two points. */
  private static double between(double x1, double y1, double x2, double y2, double x) {
    return y1 + (y2 - y1) * (x - x1) / (x2 - x1);
  }
}
