package org.meantime.regression.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.meantime.distributions.Standard;

/**
 * Skovgaard's (1996) correction, which allows for censoring at set times. It needs covariances of
 * the scores over all the ways in which the test could have ended, and takes them by quadrature.
 */
final class Skovgaard implements Correction {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10);

  /** Units of one condition that were watched between the same ages. */
  record Watch(int condition, double entry, double end) {}

  /**
   * One way for a unit to end, with its scores at the top, less their means, times its chance and
   * the units.
   */
  private record Outcome(
      double y, boolean failed, double value, double byLocation, double bySpread) {}

  private record Group(double[] x, List<Outcome> outcomes) {}

  private final Estimate top;
  private final Standard standard;
  private final List<Group> groups = new ArrayList<>();
  private final Optional<Cholesky> expected;

  /** @param top of the regression's likelihood, perhaps with another sigma held */
  Skovgaard(Regression fit, Map<Watch, Double> watches, Estimate top) {
    this.top = top;
    standard = fit.family().standard();
    Surface.Ruler ruler = top.surface().ruler();
    watches.forEach((watch, units) -> {
      Contrast setting = fit.study().design().at(fit.records().setting(watch.condition));
      double location = Cholesky.dot(setting.weights(), top.point());
      DoubleUnaryOperator toZ =
          y -> top.precision() * (y - setting.base() - ruler.centre()) / ruler.unit() - location;
      groups.add(new Group(
          setting.weights(),
          outcomes(toZ.applyAsDouble(watch.entry), toZ.applyAsDouble(watch.end), location, units)));
    });
    expected = Cholesky.of(Arrays.copyOf(covariances(top.point()), top.parameters()), 0);
  }

  /**
   * How long each unit would have been watched. For one that failed, that is until the middle one
   * of the later suspensions of its level, or else of all the data. The correction depends little
   * on this guess.
   */
  static Map<Watch, Double> watches(Regression fit) {
    Records records = fit.records();
    Records.Limits limits = records.limits(fit.family().isPositive());
    Function<IntStream, TreeSet<Double>> suspensions = chosen -> chosen
        .filter(record -> !records.isFailure(record))
        .mapToObj(record -> limits.lower()[record])
        .collect(Collectors.toCollection(TreeSet::new));
    TreeSet<Double> all = suspensions.apply(IntStream.range(0, records.size()));
    Map<Watch, Double> watches = new LinkedHashMap<>();
    for (int condition = 0; condition < records.conditions(); condition++) {
      TreeSet<Double> own = suspensions.apply(records.of(condition));
      for (int record = records.first(condition); record < records.first(condition + 1); record++) {
        double last =
            records.isFailure(record) ? limits.upper()[record] : limits.lower()[record];
        double end =
            records.isFailure(record) ? middleOfLater(own.isEmpty() ? all : own, last) : last;
        if (end > limits.entry(record)) {
          watches.merge(
              new Watch(condition, limits.entry(record), end), records.count(record), Double::sum);
        }
      }
    }
    return watches;
  }

  private static double middleOfLater(TreeSet<Double> ends, double time) {
    List<Double> later = List.copyOf(ends.tailSet(time, true));
    return later.isEmpty() ? Double.POSITIVE_INFINITY : later.get(later.size() / 2);
  }

  private List<Outcome> outcomes(double entry, double end, double location, double units) {
    double before = -standard.logSurvival(entry);
    double failing = -Math.expm1(before + standard.logSurvival(end));
    int points = failing > 1e-100 ? RULE.getNumberOfPoints() : 0;
    double[] chances = new double[points + 1];
    List<Outcome> plain = new ArrayList<>();
    for (int i = 0; i < points; i++) {
      // The substitution crowds the points into both tails, where the scores are large.
      double angle = Math.PI * (1 + RULE.getPoint(i)) / 2;
      chances[i] = failing * RULE.getWeight(i) * Math.PI / 4 * Math.sin(angle);
      double z = standard.at(before - Math.log1p(-failing * (1 - Math.cos(angle)) / 2));
      plain.add(outcome((z + location) / top.precision(), true, location, top.precision()));
    }
    if (failing < 1) {
      chances[points] = 1 - failing;
      plain.add(outcome((end + location) / top.precision(), false, location, top.precision()));
    }
    double total = Arrays.stream(chances).sum();
    double meanByLocation = IntStream.range(0, plain.size())
            .mapToDouble(i -> chances[i] * plain.get(i).byLocation)
            .sum()
        / total;
    double meanBySpread = IntStream.range(0, plain.size())
            .mapToDouble(i -> chances[i] * plain.get(i).bySpread)
            .sum()
        / total;
    return IntStream.range(0, plain.size())
        .mapToObj(i -> {
          Outcome one = plain.get(i);
          double weight = units * chances[i] / total;
          return new Outcome(
              one.y,
              one.failed,
              one.value,
              weight * (one.byLocation - meanByLocation),
              weight * (one.bySpread - meanBySpread));
        })
        .toList();
  }

  private Outcome outcome(double y, boolean failed, double location, double precision) {
    Kernel kernel = new Kernel(standard);
    if (failed) {
      kernel.density(precision * y - location);
      return new Outcome(
          y, true, kernel.value + Math.log(precision), -kernel.dz, kernel.dz * y + 1 / precision);
    }
    kernel.above(precision * y - location);
    return new Outcome(y, false, kernel.value, -kernel.dz, kernel.dz * y);
  }

  /**
   * Each row is the covariance of the scores at the top with one score at another point. The last
   * is with the fall of the log-likelihood from the top to that point.
   */
  private double[][] covariances(double[] point) {
    int last = top.size();
    double[][] rows = new double[last + 2][last + 1];
    for (Group group : groups) {
      double location = Cholesky.dot(group.x, point);
      double[] withLocation = new double[3];
      double[] withSpread = new double[3];
      for (Outcome own : group.outcomes) {
        Outcome other = outcome(own.y, own.failed, location, point[last]);
        double[] parts = {other.byLocation, other.bySpread, own.value - other.value};
        for (int part = 0; part < parts.length; part++) {
          withLocation[part] += own.byLocation * parts[part];
          withSpread[part] += own.bySpread * parts[part];
        }
      }
      for (int row = 0; row < rows.length; row++) {
        int part = Math.max(0, row - last + 1);
        double weight = row < last ? group.x[row] : 1;
        for (int i = 0; i < last; i++) {
          rows[row][i] += weight * withLocation[part] * group.x[i];
        }
        rows[row][last] += weight * withSpread[part];
      }
    }
    return rows;
  }

  boolean exists() {
    return expected.isPresent();
  }

  @Override
  public double at(Fixed fixed) {
    if (expected.isEmpty()) {
      return Double.NaN;
    }
    double[][] rows = covariances(fixed.point());
    double[][] scaled = new double[top.parameters()][];
    scaled[0] = expected.get().solve(rows[rows.length - 1]);
    for (int i = 1; i < scaled.length; i++) {
      double[] along = new double[top.size() + 1];
      double[] tangent = fixed.tangents()[i - 1];
      for (int row = 0; row < tangent.length; row++) {
        along = tangent[row] == 0 ? along : Summit.moved(along, rows[row], tangent[row]);
      }
      scaled[i] = expected.get().solve(along);
    }
    double determinant =
        new LUDecomposition(new Array2DRowRealMatrix(scaled, false), 0).getDeterminant();
    return Math.log(Math.abs(determinant)) + top.summit().factor().logRoot() - fixed.logRoot();
  }
}
