package org.meantime.regression.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.eclipse.jdt.annotation.Nullable;

/** The top of a {@link Surface}, with sigma free or held. */
final class Estimate {
  /** Information below this share of the largest is none. */
  private static final double FLAT = 1e-9;

  /**
   * A larger standard error of ln sigma, or a smaller sigma on the ruler, is a search that ran
   * away.
   */
  private static final double WILDEST_SPREAD = 300;

  private static final double SMALLEST_SIGMA = 1e-6;

  private final Surface surface;
  private final Summit summit;
  private final double[] point;
  private volatile double @Nullable [][] flats;

  private Estimate(Surface surface, Summit summit, double[] start) {
    this.surface = surface;
    this.summit = summit;
    point = start.clone();
    System.arraycopy(summit.point(), 0, point, 0, summit.point().length);
  }

  /**
   * Climbs a surface.
   *
   * @param holdSigma whether sigma keeps its value at the start
   * @return nothing if there is no top, or sigma is not determined there
   */
  static Optional<Estimate> of(Surface surface, double[] start, boolean holdSigma) {
    int last = start.length - 1;
    return Summit.from(
            holdSigma ? holding(surface, start[last]) : surface,
            Arrays.copyOf(start, holdSigma ? last : last + 1))
        .map(summit -> new Estimate(surface, summit, start))
        .filter(Estimate::hasSigma);
  }

  /** A surface over the coefficients alone. */
  static Function<double[], Slope> holding(Surface surface, double precision) {
    return coefficients -> {
      double[] whole = Arrays.copyOf(coefficients, coefficients.length + 1);
      whole[coefficients.length] = precision;
      return surface.apply(whole).first(coefficients.length);
    };
  }

  private boolean hasSigma() {
    return holdsSigma()
        || precision() < 1 / SMALLEST_SIGMA && standardError(Target.sigma(size())) < WILDEST_SPREAD;
  }

  /** The same without its records, so that thousands can be kept. Its surface has only a ruler. */
  Estimate withoutRecords() {
    Surface.Ruler ruler = surface.ruler();
    return new Estimate(new Blank(ruler), summit, point);
  }

  private record Blank(Surface.Ruler ruler) implements Surface {
    @Override
    public Slope apply(double[] at) {
      return Slope.impossible(at.length);
    }
  }

  Surface surface() {
    return surface;
  }

  Summit summit() {
    return summit;
  }

  /** All coordinates, a held sigma's too. */
  double[] point() {
    return point;
  }

  /** The number of coefficients that were estimated. */
  int size() {
    return point.length - 1;
  }

  int parameters() {
    return summit.point().length;
  }

  boolean holdsSigma() {
    return parameters() == size();
  }

  double logLikelihood() {
    return summit.height();
  }

  double precision() {
    return point[size()];
  }

  double sigma() {
    return surface.ruler().unit() / precision();
  }

  double value(Contrast contrast) {
    return value(contrast.weights(), contrast.base());
  }

  double value(double[] weights, double base) {
    return base + weights[0] * surface.ruler().centre() + sigma() * Cholesky.dot(weights, point);
  }

  /** On the scale on which it is bounded. On a plateau, this is merely where the search stopped. */
  double value(Target target) {
    return target.of(value(target.contrast()), sigma());
  }

  /** On the same scale, by the observed information. */
  double standardError(Target target) {
    double[] weights = target.contrast().weights();
    double location = value(target.contrast());
    double sigma = sigma();
    double nudge = 1e-5 * sigma;
    double byLocation = (target.of(location + sigma, sigma) - target.of(location, sigma)) / sigma;
    double bySigma =
        (target.of(location, sigma + nudge) - target.of(location, sigma - nudge)) / (2 * nudge);
    double[] gradient = Arrays.copyOf(MathArrays.scale(byLocation * sigma, weights), point.length);
    gradient[size()] = -(byLocation * Cholesky.dot(weights, point) + bySigma) * sigma / precision();
    return Math.sqrt(summit.factor().variance(gradient));
  }

  /** Whether the likelihood only levels off along some direction, and has no peak. */
  boolean isOnPlateau() {
    return flats().length > 0;
  }

  /** Whether a function of the coefficients has a finite estimate. */
  boolean determines(Contrast contrast) {
    double[] weights = contrast.weights();
    double length = Math.sqrt(Cholesky.dot(weights, weights));
    return Stream.of(flats())
        .allMatch(flat -> Math.abs(Cholesky.dot(flat, weights)) <= 1e-5 * length);
  }

  private double[][] flats() {
    double[][] known = flats;
    if (known == null) {
      Slope block = summit.slope().first(size());
      double least = FLAT * block.magnitude();
      known = new double[0][];
      if (Cholesky.of(block.information(), -least).isEmpty()) {
        EigenDecomposition axes =
            new EigenDecomposition(new Array2DRowRealMatrix(block.information()));
        known = IntStream.range(0, size())
            .filter(axis -> axes.getRealEigenvalue(axis) < least)
            .mapToObj(axis -> axes.getEigenvector(axis).toArray())
            .toArray(double[][]::new);
      }
      flats = known;
    }
    return known;
  }
}
