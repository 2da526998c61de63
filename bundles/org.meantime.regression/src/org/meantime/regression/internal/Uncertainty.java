package org.meantime.regression.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.util.MathArrays;
import org.meantime.distributions.Standard;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;

/**
 * The bounds of one estimate, by one method.
 *
 * @param top what the bounds are taken about: the estimate, or for conditional bounds the top of
 *     the weighted likelihood
 * @param correction of the likelihood ratio about that top
 * @param corrector gives the same about another, where sigma is held
 * @param replicates a bootstrap's refits
 */
record Uncertainty(
    Estimate estimate,
    Bounds.Method method,
    Estimate top,
    Optional<Correction> correction,
    Function<Estimate, Optional<Correction>> corrector,
    List<Estimate> replicates) {
  /** With more failures for each parameter, the likelihood ratio needs no correction. */
  private static final double ENOUGH_FOR_EACH = 40;

  private static final int MOST_CORRECTED_RECORDS = 1000;

  /** With more failures, Fisher matrix bounds hold their level. */
  private static final double MANY_FAILURES = 500;

  private static final double[] KNOTS = {-3.4, -2.5, -1.6, -0.8, 0, 0.8, 1.6, 2.5, 3.4};
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /** Whether so many failures make the likelihood as good as quadratic. */
  static boolean isAmple(Records records, int parameters) {
    double enough = records.size() > 20_000 ? MANY_FAILURES / 5 : MANY_FAILURES;
    return records.failures() >= Math.max(enough, 30 * parameters);
  }

  /** Bounds from the likelihood as it is. Where it has no peak, only its ratio can serve. */
  static Uncertainty plain(Estimate estimate, Bounds.Method wanted) {
    boolean level = estimate.isOnPlateau() && wanted != Bounds.Method.NONE;
    return new Uncertainty(
        estimate,
        level ? Bounds.Method.LIKELIHOOD : wanted,
        estimate,
        Optional.empty(),
        top -> Optional.empty(),
        List.of());
  }

  /** Bounds by any method. A bootstrap's still need their replicates. */
  static Uncertainty of(Regression fit, Bounds.Method wanted) {
    Estimate estimate = fit.estimate();
    boolean auto = wanted == Bounds.Method.AUTO;
    if (!auto && wanted != Bounds.Method.CONDITIONAL) {
      return plain(estimate, wanted);
    }
    if (auto && isAmple(fit.records(), estimate.parameters())) {
      return plain(estimate, Bounds.Method.FISHER);
    }
    return Optional.of(fit)
        // Right truncation levels the likelihood off towards long lives, where no correction holds.
        .filter(
            known -> !estimate.isOnPlateau() && known.records().times().truncation().length == 0)
        .flatMap(
            known -> !auto || suitsConditional(fit.study()) ? conditional(fit) : corrected(fit))
        .orElseGet(() -> plain(estimate, Bounds.Method.LIKELIHOOD));
  }

  /**
   * Conditional bounds are exact where each level runs until some failure. Where a test stops at a
   * set time, their lower bounds on life are too high.
   */
  static boolean suitsConditional(Study study) {
    return !study.isProfiled()
        && study.records().times().entry().length == 0
        && IntStream.range(0, study.records().conditions())
            .allMatch(study.records()::endsAtFailure);
  }

  private static Optional<Uncertainty> conditional(Regression fit) {
    Estimate estimate = fit.estimate();
    Function<Estimate, Optional<Correction>> corrector =
        top -> Optional.of(Correction.conditional(top));
    return Optional.of(estimate)
        .filter(known -> known.holdsSigma() || fit.records().failures() > known.size())
        .flatMap(
            known -> Estimate.of(new Weighted(known.surface()), known.point(), known.holdsSigma()))
        .filter(top -> !top.isOnPlateau())
        .map(top -> new Uncertainty(
            estimate, Bounds.Method.CONDITIONAL, top, corrector.apply(top), corrector, List.of()));
  }

  private static Optional<Uncertainty> corrected(Regression fit) {
    Records records = fit.records();
    Estimate estimate = fit.estimate();
    // The correction takes failures as timed, which is too far from units that were looked at once.
    boolean timed = IntStream.range(0, records.size())
        .anyMatch(record ->
            records.isFailure(record) && Double.isFinite(records.times().lower()[record]));
    if (!timed
        || fit.study().isProfiled()
        || records.size() > MOST_CORRECTED_RECORDS
        || records.failures() > ENOUGH_FOR_EACH * estimate.parameters()) {
      return Optional.empty();
    }
    Map<Skovgaard.Watch, Double> watches = Skovgaard.watches(fit);
    Function<Estimate, Optional<Correction>> corrector =
        top -> Optional.of(new Skovgaard(fit, watches, top))
            .filter(Skovgaard::exists)
            .map(Correction.class::cast);
    return Optional.of(new Uncertainty(
        estimate,
        Bounds.Method.LIKELIHOOD,
        estimate,
        corrector.apply(estimate),
        corrector,
        List.of()));
  }

  Uncertainty withReplicates(List<Estimate> refits) {
    return new Uncertainty(estimate, method, top, correction, corrector, refits);
  }

  /** The name of the method in JSON. */
  String id() {
    return (isCorrectedRatio() ? "corrected-" : "") + method.id();
  }

  /** Its name in a sentence, before "bounds". */
  String label() {
    return (isCorrectedRatio() ? "corrected " : "") + method.label();
  }

  private boolean isCorrectedRatio() {
    return method == Bounds.Method.LIKELIHOOD && correction.isPresent();
  }

  /**
   * A likelihood times the weight that makes one flat in the coordinates flat in the coefficients.
   */
  private record Weighted(Surface plain) implements Surface {
    @Override
    public Slope apply(double[] point) {
      Slope slope = plain.apply(point);
      int last = point.length - 1;
      slope.gradient()[last] -= last / point[last];
      slope.information()[last][last] -= last / (point[last] * point[last]);
      return new Slope(
          slope.value() - last * Math.log(point[last]), slope.gradient(), slope.information());
    }

    @Override
    public Ruler ruler() {
      return plain.ruler();
    }
  }

  /** Whether a target has bounds: it is finite, and rests on something that was estimated. */
  boolean bounds(Target target) {
    boolean known = target.isSigma() ? estimate.holdsSigma() : target.contrast().isKnown();
    return method != Bounds.Method.NONE && !known && Double.isFinite(estimate.value(target));
  }

  Marginal of(Target target) {
    // A mean may be finite at the estimate but not at the weighted top, where sigma is larger.
    boolean corrected = correction.isPresent() && Double.isFinite(top.standardError(target));
    return switch (method) {
      case CONDITIONAL, LIKELIHOOD ->
        new ProfileCurve(corrected ? top : estimate, target, correction.filter(known -> corrected));
      case BOOTSTRAP -> Marginal.ofDraws(studentised(target));
      default -> Marginal.normal(estimate.value(target), estimate.standardError(target));
    };
  }

  /**
   * The estimate on the user's scale. Without a finite one, the way in which it runs off, or NaN.
   */
  double value(Target target) {
    if (estimate.determines(target.contrast())) {
      return target.natural().applyAsDouble(estimate.value(target));
    }
    Marginal curve = new ProfileCurve(estimate, target, Optional.empty());
    double sum = curve.limit(-1) + curve.limit(1);
    return Double.isInfinite(sum) ? target.natural().applyAsDouble(sum) : Double.NaN;
  }

  Figured figure(Target target, Confidence confidence) {
    if (!bounds(target)) {
      return new Figured(value(target), Interval.UNKNOWN);
    }
    Marginal marginal = of(target);
    return new Figured(
        value(target),
        interval(z -> target.natural().applyAsDouble(marginal.limit(z)), confidence));
  }

  static Interval interval(DoubleUnaryOperator limit, Confidence confidence) {
    return confidence.keep(
        limit.applyAsDouble(-confidence.z()), limit.applyAsDouble(confidence.z()));
  }

  /** Each refit's error in its own standard errors, turned round and put in the estimate's. */
  private double[] studentised(Target target) {
    double centre = estimate.value(target);
    double error = estimate.standardError(target);
    return replicates.stream()
        .mapToDouble(refit -> (refit.value(target) - centre) / refit.standardError(target))
        // A refit whose mean is infinite lies beyond all the others.
        .map(deviate -> Double.isNaN(deviate) ? Double.POSITIVE_INFINITY : deviate)
        .map(deviate -> error == 0 ? centre : centre - deviate * error)
        .toArray();
  }

  /**
   * Pairs of a location and a sigma that are equally plausible, and whose percentiles match the
   * bounds.
   */
  List<double[]> draws(Contrast location, int count) {
    if (method == Bounds.Method.BOOTSTRAP) {
      double[] locations = studentised(Target.of(location));
      double[] spreads = studentised(Target.sigma(estimate.size()));
      return IntStream.range(0, Math.min(count, locations.length))
          .mapToObj(i -> new double[] {locations[i], Math.exp(spreads[i])})
          .toList();
    }
    DoubleUnaryOperator sigmaAt = sigmas();
    DoubleBinaryOperator locationAt = method == Bounds.Method.FISHER || method == Bounds.Method.NONE
        ? normalLocations(location)
        : locations(location, sigmaAt);
    return IntStream.range(0, count)
        .mapToObj(i -> {
          // A lattice, so that the draws cover the plane evenly and need no seed.
          double ofLocation = deviate((i + 0.5) / count);
          double ofSigma = deviate((0.5 + i * GOLDEN) % 1);
          return new double[] {
            locationAt.applyAsDouble(ofSigma, ofLocation), sigmaAt.applyAsDouble(ofSigma)
          };
        })
        .toList();
  }

  private static double deviate(double chance) {
    return Math.max(KNOTS[0], Math.min(-KNOTS[0], Standard.NORMAL.quantile(chance)));
  }

  private DoubleUnaryOperator sigmas() {
    if (estimate.holdsSigma()) {
      return z -> estimate.sigma();
    }
    UnivariateFunction curve =
        curve(of(Target.sigma(estimate.size())), Math.log(estimate.sigma()), 10);
    return z -> Math.exp(curve.value(z));
  }

  /** Limits as a smooth function of the deviate, and no further from a centre than some reach. */
  private static UnivariateFunction curve(Marginal marginal, double centre, double reach) {
    double[] limits = Arrays.stream(KNOTS)
        .map(z ->
            Double.isNaN(marginal.limit(z)) ? Math.copySign(reach, z) : marginal.limit(z) - centre)
        .map(distance -> centre + Math.max(-reach, Math.min(reach, distance)))
        .toArray();
    boolean bounded =
        Arrays.stream(limits).allMatch(limit -> Math.abs(limit - centre) < 0.999 * reach);
    return bounded
        ? new SplineInterpolator().interpolate(KNOTS, limits)
        : new LinearInterpolator().interpolate(KNOTS, limits);
  }

  private DoubleBinaryOperator normalLocations(Contrast location) {
    double centre = estimate.value(location);
    double variance = Math.pow(estimate.standardError(Target.of(location)), 2);
    double spread = estimate.holdsSigma()
        ? 0
        : estimate.sigma() * estimate.standardError(Target.sigma(estimate.size()));
    double ofSum =
        Math.pow(estimate.standardError(Target.shifted(location, sigma -> sigma, false)), 2);
    double shared = spread == 0 ? 0 : (ofSum - variance - spread * spread) / (2 * spread);
    double own = Math.sqrt(Math.max(0, variance - shared * shared));
    return (ofSigma, ofLocation) -> centre + shared * ofSigma + own * ofLocation;
  }

  /** The location's own curve at each of some sigmas, between which it is interpolated. */
  private DoubleBinaryOperator locations(Contrast location, DoubleUnaryOperator sigmaAt) {
    double centre = estimate.value(location);
    NavigableMap<Double, UnivariateFunction> curves = new TreeMap<>();
    for (double sigma : Arrays.stream(KNOTS).map(sigmaAt).distinct().toArray()) {
      double[] start = top.point().clone();
      double precision = top.surface().ruler().unit() / sigma;
      start = precision > top.precision()
          ? MathArrays.scale(precision / top.precision(), start)
          : start;
      start[top.size()] = precision;
      Estimate.of(top.surface(), start, true)
          .ifPresent(slice -> curves.put(
              sigma,
              curve(
                  new ProfileCurve(slice, Target.of(location), corrector.apply(slice)),
                  centre,
                  1e4 * sigma)));
    }
    if (curves.isEmpty()) {
      return normalLocations(location);
    }
    return (ofSigma, ofLocation) -> {
      double sigma =
          Math.max(curves.firstKey(), Math.min(curves.lastKey(), sigmaAt.applyAsDouble(ofSigma)));
      double low = curves.floorKey(sigma);
      double high = curves.ceilingKey(sigma);
      double share = high == low ? 0 : (sigma - low) / (high - low);
      return (1 - share) * curves.get(low).value(ofLocation)
          + share * curves.get(high).value(ofLocation);
    };
  }
}
