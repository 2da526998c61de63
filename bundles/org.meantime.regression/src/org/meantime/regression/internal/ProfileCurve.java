package org.meantime.regression.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The profile likelihood of a target, as a normal deviate: the signed root of the likelihood ratio,
 * perhaps corrected. It serves one thread.
 */
final class ProfileCurve implements Marginal {
  /** Within this many standard errors of the top, the correction is 0/0 and is interpolated. */
  private static final double NEAR_TOP = 0.1;

  /** A limit further off, in standard errors, is none. */
  private static final double FARTHEST = 1e4;

  private static final int MOST_SETBACKS = 10;

  private record Node(double value, double deviate, double[] point, Slope slope) {}

  private final Estimate top;
  private final Target target;
  private final Optional<Correction> correction;
  private final double centre;
  private final double error;
  private final int last;

  /** The coordinate that follows from the others once the target is fixed. */
  private final int bound;

  private final NavigableMap<Double, Node> nodes = new TreeMap<>();

  ProfileCurve(Estimate top, Target target, Optional<Correction> correction) {
    this.top = top;
    this.target = target;
    this.correction = correction;
    centre = top.value(target);
    last = top.size();
    double[] weights = target.contrast().weights();
    double oneSigma = Math.abs(target.of(top.sigma(), top.sigma()) - target.of(0, top.sigma()));
    error = top.determines(target.contrast())
        ? top.standardError(target)
        : oneSigma * Math.sqrt(Cholesky.dot(weights, weights));
    bound = target.isSigma()
        ? last
        : IntStream.range(0, last)
            .boxed()
            .max(Comparator.comparingDouble(i -> Math.abs(weights[i])))
            .orElseThrow();
    nodes.put(
        centre,
        new Node(
            centre,
            correction.isPresent() ? Double.NaN : 0,
            top.point(),
            top.summit().slope()));
  }

  @Override
  public double limit(double wanted) {
    double limit = search(wanted);
    // Where the likelihood levels off, the correction may fail or push a limit to the wrong end.
    boolean sound = Double.isFinite(limit) || limit * wanted > 0;
    return sound || correction.isEmpty()
        ? limit
        : new ProfileCurve(top, target, Optional.empty()).limit(wanted);
  }

  private double search(double wanted) {
    double from = nodes.values().stream()
        .filter(node -> !Double.isNaN(node.deviate))
        .min(Comparator.comparingDouble(node -> Math.abs(node.deviate - wanted)))
        .map(Node::value)
        .orElse(centre + Math.copySign(2 * NEAR_TOP * error, wanted));
    double shortfall = wanted - deviate(from);
    if (Double.isNaN(shortfall) || shortfall == 0) {
      return shortfall == 0 ? from : Double.NaN;
    }
    double step = Math.copySign(Math.min(1.5, 1.1 * Math.abs(shortfall) + 0.01), shortfall) * error;
    for (int setbacks = 0;
        setbacks < MOST_SETBACKS && Math.abs(from - centre) < FARTHEST * error; ) {
      double left = wanted - deviate(from + step);
      if (Double.isNaN(left)) {
        setbacks++;
        step /= 4;
      } else if (left * step <= 0) {
        return Marginal.crossing(value -> deviate(value) - wanted, from, from + step, 1e-6 * error);
      } else {
        from += step;
        double stepsLeft = left / (shortfall - left);
        step *= stepsLeft > 0 ? Math.min(2, 1.2 * stepsLeft + 0.01) : 2;
        shortfall = left;
      }
    }
    return Math.copySign(Double.POSITIVE_INFINITY, step);
  }

  @Override
  public double deviate(double value) {
    double gap = NEAR_TOP * error;
    if (correction.isPresent() && Math.abs(value - centre) < gap) {
      double below = node(centre - gap);
      return below + (node(centre + gap) - below) * (value - centre + gap) / (2 * gap);
    }
    return node(value);
  }

  private double node(double value) {
    Node nearest = Stream.of(nodes.floorEntry(value), nodes.ceilingEntry(value))
        .filter(Objects::nonNull)
        .map(Map.Entry::getValue)
        .min(Comparator.comparingDouble(node -> Math.abs(node.value - value)))
        .orElseThrow();
    if (nearest.value == value) {
      return nearest.deviate;
    }
    Plane plane = new Plane(value);
    Optional<Summit> summit = Summit.from(plane, plane.nearestTo(nearest))
        .or(() -> Summit.from(plane, plane.without(nearest.point)));
    if (summit.isEmpty()) {
      return Double.NaN;
    }
    double[] point = plane.whole(summit.get().point());
    double root = Math.sqrt(2 * Math.max(0, top.logLikelihood() - summit.get().height()));
    if (correction.isPresent()) {
      Correction.Fixed fixed = new Correction.Fixed(
          point,
          plane.latest.gradient()[bound],
          summit.get().factor().logRoot(),
          plane.tangents(point));
      root += (correction.get().at(fixed) - Math.log(root)) / root;
    }
    double deviate = value < centre ? -root : root;
    if (!Double.isFinite(deviate)) {
      return Double.NaN;
    }
    nodes.put(value, new Node(value, deviate, point, plane.latest));
    return deviate;
  }

  /** The likelihood where the target has one value, over the free coordinates but the bound one. */
  private final class Plane implements Function<double[], Slope> {
    private final double value;
    private final int free = top.parameters();
    private final double[] weights = target.contrast().weights();
    private Slope latest = top.summit().slope();

    Plane(double value) {
      this.value = value;
    }

    /** What the weights times the coefficients must come to. */
    private double total(double precision) {
      Surface.Ruler ruler = top.surface().ruler();
      double sigma = ruler.unit() / precision;
      double known = target.contrast().base() + weights[0] * ruler.centre();
      return (target.inverse().applyAsDouble(value, sigma) - known) / sigma;
    }

    double[] without(double[] point) {
      double[] rest = new double[free - 1];
      Arrays.setAll(rest, i -> point[outer(i)]);
      return rest;
    }

    private int outer(int place) {
      return place < bound ? place : place + 1;
    }

    double[] whole(double[] rest) {
      double[] point = top.point().clone();
      for (int i = 0; i < rest.length; i++) {
        point[outer(i)] = rest[i];
      }
      point[bound] += miss(point) / normal(point)[bound];
      return point;
    }

    /** How far a point is from the plane, along its normal. */
    private double miss(double[] point) {
      return target.isSigma()
          ? top.surface().ruler().unit() * Math.exp(-value) - point[last]
          : total(point[last]) - Cholesky.dot(weights, point);
    }

    private double[] normal(double[] point) {
      double[] normal = Arrays.copyOf(weights, last + 1);
      double nudge = 1e-4 * point[last];
      normal[last] = target.isSigma()
          ? 1
          : (total(point[last] - nudge) - total(point[last] + nudge)) / (2 * nudge);
      return Arrays.copyOf(normal, free);
    }

    double[][] tangents(double[] point) {
      double[] normal = normal(point);
      double[][] tangents = new double[free - 1][free];
      for (int i = 0; i < tangents.length; i++) {
        tangents[i][outer(i)] = 1;
        tangents[i][bound] = -normal[outer(i)] / normal[bound];
      }
      return tangents;
    }

    /** The point of the plane that is best by the curvature at a known one. */
    double[] nearestTo(Node known) {
      Slope slope = known.slope.first(free);
      double[] normal = normal(known.point);
      double[] direction = Cholesky.of(slope.information(), 1e-12 * slope.magnitude())
          .orElse(top.summit().factor())
          .solve(normal);
      return without(Summit.moved(
          known.point, direction, miss(known.point) / Cholesky.dot(normal, direction)));
    }

    @Override
    public Slope apply(double[] rest) {
      double[] point = whole(rest);
      latest = top.surface().apply(point);
      double[] normal = normal(point);
      double[] follows = MathArrays.scale(-1 / normal[bound], normal);
      double[] slope = latest.gradient();
      double[][] full = latest.information();
      double[] gradient = new double[rest.length];
      double[][] information = new double[rest.length][rest.length];
      for (int i = 0; i < rest.length; i++) {
        int a = outer(i);
        gradient[i] = slope[a] + follows[a] * slope[bound];
        for (int j = 0; j <= i; j++) {
          int b = outer(j);
          information[i][j] = full[a][b]
              + follows[a] * full[bound][b]
              + follows[b] * (full[a][bound] + follows[a] * full[bound][bound]);
        }
      }
      if (free > last && !target.isSigma()) {
        // Only the plane of a mean is curved.
        double nudge = 1e-3 * point[last];
        double bend =
            (total(point[last] + nudge) - 2 * total(point[last]) + total(point[last] - nudge))
                / (nudge * nudge);
        information[last - 1][last - 1] -= slope[bound] * bend / normal[bound];
      }
      return Slope.ofLower(latest.value(), gradient, information);
    }
  }
}
