package org.meantime.repairable.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.statistics.distribution.TDistribution;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.distributions.Roots;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.plot.Scale;
import org.meantime.repairable.internal.VirtualAges.Point;

/**
 * Kijima's model of imperfect repair, with a Weibull time to the first failure. Its likelihood is
 * flat in q, and can have several peaks, so the whole range from 0 to 1 is profiled.
 */
final class ImperfectRepair {
  /** The three parameters, and two failures to spare. */
  static final int FEWEST_FAILURES = 5;

  private static final int PARAMETERS = 3;
  private static final int MOST_PEAKS = 3;
  private static final int MOST_EVALUATIONS = 200;

  /** With this many failures the likelihood is sharp, and close to normal in ln β. */
  private static final int MANY = 5000;

  private final Gaps gaps;
  private final Kijima kind;
  private final NavigableMap<Double, Point> profile = new TreeMap<>();
  private final Point best;

  ImperfectRepair(Gaps gaps, Kijima kind, Progress progress) {
    this.gaps = gaps;
    this.kind = kind;
    if (gaps.failures() < FEWEST_FAILURES) {
      throw new NoEstimateException("No estimate exists: imperfect repair needs at least "
          + FEWEST_FAILURES + " failures, and there are " + gaps.failures());
    }
    double[] grid = grid();
    double[] heights = new double[grid.length];
    for (int i = 0; i < grid.length; i++) {
      progress.report((double) i / grid.length);
      heights[i] = at(grid[i]).height();
    }
    IntStream.range(1, grid.length - 1)
        .filter(i -> heights[i] > heights[i - 1] && heights[i] >= heights[i + 1])
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -heights[i]))
        .limit(MOST_PEAKS)
        .forEach(i -> refine(grid[i - 1], grid[i], grid[i + 1]));
    best = Collections.max(profile.values(), Comparator.comparingDouble(Point::height));
    if (best.beta() > 0.99 * VirtualAges.STEEPEST || best.beta() < 1.01 * VirtualAges.FLATTEST) {
      throw new NoEstimateException("No estimate exists: the times between failures are too "
          + (best.beta() > 1 ? "regular" : "uneven") + " for any Weibull shape");
    }
  }

  Gaps gaps() {
    return gaps;
  }

  Kijima kind() {
    return kind;
  }

  Point best() {
    return best;
  }

  /** The best fit with this q. */
  Point at(double q) {
    if (!profile.containsKey(q)) {
      Progress.checkCancelled();
      Double below = profile.floorKey(q);
      double start = below == null ? 1 : profile.get(below).beta();
      profile.put(q, new VirtualAges(gaps, kind, q).climb(start));
    }
    return profile.get(q);
  }

  /** The points that have been profiled so far, by q. */
  List<Point> profiled() {
    return List.copyOf(profile.values());
  }

  /** The Weibull scale of the first failure, in the data's unit. */
  double scale(Point point) {
    return gaps.unit() * Math.exp((point.exposure()[0] - Math.log(gaps.failures())) / point.beta());
  }

  /** The log-likelihood of a constant rate, at which q plays no part. */
  double constantHeight() {
    return -gaps.failures() * (Math.log(gaps.unit()) + 1);
  }

  /**
   * The p-value of a constant rate. That drops β and q at once, and as in {@link #allowed} the
   * limit of the likelihood ratio is replaced by F.
   */
  double constantPValue() {
    return Math.min(1, Math.exp((constantHeight() - best.height()) * spare() / gaps.failures()));
  }

  /** The p-value of one q, by the same law as the bounds. */
  double pValue(double q) {
    double deviance = Math.max(0, 2 * (best.height() - at(q).height()));
    double t = Math.sqrt(spare() * Math.expm1(deviance / gaps.failures()));
    return Math.max(constantPValue(), 2 * TDistribution.of(spare()).survivalProbability(t));
  }

  /**
   * How far the log-likelihood may fall within the bounds. Chi-square allows too little for few
   * failures, so this takes Student's t, as nonlinear regression does.
   */
  double allowed(Confidence confidence) {
    double t = TDistribution.of(spare()).inverseSurvivalProbability(confidence.tail());
    return gaps.failures() * Math.log1p(t * t / spare()) / 2;
  }

  /** Whether age matters at all. If it may not, every q is possible. */
  boolean showsAgeing(Confidence confidence) {
    return constantPValue() <= 1 - confidence.level();
  }

  /** From the least to the greatest q that the data allows, whatever lies between. */
  Interval qBounds(Confidence confidence) {
    return showsAgeing(confidence) ? span(best.height() - allowed(confidence)) : new Interval(0, 1);
  }

  /** The extremes of β over all q and β that the data allows. */
  Interval shapeBounds(Confidence confidence) {
    double floor = best.height() - allowed(confidence);
    fill(floor);
    DoubleSummaryStatistics extremes = new DoubleSummaryStatistics();
    if (!showsAgeing(confidence)) {
      extremes.accept(1);
    }
    for (Point point : profiled()) {
      if (point.height() > floor) {
        shapesAbove(point, floor).forEach(extremes);
      }
    }
    return new Interval(extremes.getMin(), extremes.getMax());
  }

  /** Profiles evenly the range of q in which the log-likelihood is above a floor. */
  void fill(double floor) {
    Interval range = span(floor);
    Arrays.stream(Scale.LINEAR.grid(range.low(), range.high(), isLarge() ? 9 : 25))
        .forEach(q -> at(Math.max(0, Math.min(1, q))));
  }

  private Interval span(double floor) {
    List<Point> above =
        profiled().stream().filter(point -> point.height() >= floor).toList();
    double low = above.get(0).q();
    double high = above.get(above.size() - 1).q();
    return new Interval(
        low == 0 ? 0 : crossing(profile.lowerKey(low), low, floor),
        high == 1 ? 1 : crossing(high, profile.higherKey(high), floor));
  }

  private double crossing(double from, double to, double floor) {
    return Roots.between(q -> at(q).height() - floor, from, to, 1e-6 * to);
  }

  private DoubleStream shapesAbove(Point point, double floor) {
    double beta = point.beta();
    if (isLarge()) {
      double factor = Math.exp(Math.sqrt(2 * (point.height() - floor)) * point.error() / beta);
      return DoubleStream.of(beta / factor, beta * factor);
    }
    VirtualAges ages = new VirtualAges(gaps, kind, point.q());
    DoubleUnaryOperator above = shape -> ages.at(shape).height() - floor;
    if (above.applyAsDouble(beta) <= 0) {
      return DoubleStream.of(beta);
    }
    double low = Roots.positive(above, VirtualAges.FLATTEST, beta);
    double high = Roots.positive(above, beta, VirtualAges.STEEPEST);
    return DoubleStream.of(
        Double.isNaN(low) ? 0 : low, Double.isNaN(high) ? Double.POSITIVE_INFINITY : high);
  }

  /** Even in the logit, since a q within 1/n of either end matters to a system of n failures. */
  private double[] grid() {
    double reach = Math.log(gaps.mostOfOneSystem());
    DoubleStream inner = DoubleStream.iterate(
            -reach - 10, logit -> logit < reach + 8, logit -> logit + (isLarge() ? 2 : 0.4))
        .map(logit -> 1 / (1 + Math.exp(-logit)));
    return DoubleStream.concat(DoubleStream.of(0, 1), inner).sorted().toArray();
  }

  private void refine(double low, double start, double high) {
    new BrentOptimizer(1e-12, (isLarge() ? 1e-5 : 1e-7) * (high - low))
        .optimize(
            new MaxEval(MOST_EVALUATIONS),
            new UnivariateObjectiveFunction(q -> at(q).height()),
            GoalType.MAXIMIZE,
            new SearchInterval(low, high, start));
  }

  private boolean isLarge() {
    return gaps.failures() > MANY;
  }

  private double spare() {
    return gaps.failures() - PARAMETERS;
  }
}
