package org.meantime.estimators.internal.nonparametric;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.distributions.internal.Tails;

/**
 * Maximises a nonparametric likelihood over non-negative steps of the cumulative hazard, in which
 * it is concave. Self-consistency steps get near; projected Newton steps then meet the optimality
 * conditions, which self-consistency alone can take millions of steps to do.
 */
final class HazardSteps {
  /**
   * Units that survived the steps from {@code entry} to {@code from}, and failed in those up to
   * {@code to}, if any.
   */
  record Record(int entry, int from, int to, double count) {}

  private static final int MOST_ROUNDS = 2000;
  private static final double TOLERANCE = 1e-9;

  private final int size;
  private final double[] survivors;
  private final double[] exposed;
  private final List<Record> failures;
  private final double[] slopes;
  private final double[] bends;
  private double[] steps;

  HazardSteps(int size, List<Record> records) {
    this.size = size;
    survivors = new double[size + 1];
    for (Record r : records) {
      survivors[r.entry()] += r.count();
      survivors[r.from()] -= r.count();
    }
    accumulate(survivors);
    // A step that nobody is known to have survived is infinite, and explains every record that
    // spans it.
    int[] certain = new int[size + 1];
    for (int j = 0; j < size; j++) {
      certain[j + 1] = certain[j] + (survivors[j] == 0 ? 1 : 0);
    }
    failures = records.stream()
        .filter(r -> r.to() > r.from() && certain[r.to()] == certain[r.from()])
        .toList();
    exposed = spread(failures.stream().mapToDouble(Record::count).toArray());
    slopes = new double[failures.size()];
    bends = new double[failures.size()];
    steps = new double[size];
    Arrays.setAll(steps, j -> exposed[j] > 0 ? 1.0 / size : 0);
  }

  double[] maximise() {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Progress.checkCancelled();
      for (int i = 0; i < 5; i++) {
        double[] gradient = gradient();
        for (int j = 0; j < size; j++) {
          steps[j] *= exposed[j] > 0 ? 1 + gradient[j] / (survivors[j] + exposed[j]) : 0;
        }
      }
      double[] gradient = gradient();
      if (IntStream.range(0, size)
          .allMatch(j -> (steps[j] > 0 ? Math.abs(gradient[j]) : gradient[j])
              <= TOLERANCE * (survivors[j] + exposed[j]))) {
        return IntStream.range(0, size)
            .mapToDouble(j -> survivors[j] == 0 ? Double.POSITIVE_INFINITY : steps[j])
            .toArray();
      }
      newtonStep(gradient);
    }
    throw new NoEstimateException("Turnbull's estimate did not converge");
  }

  /** The variance of the sum of the first steps, at the maximum. */
  double varianceOfSum(int count) {
    double[] ones = new double[size];
    Arrays.fill(ones, 0, count, 1);
    return dot(ones, solve(ones, j -> steps[j] > 0, 1e-8, 10 * size + 50));
  }

  /** Bertsekas's projected Newton step: steps that are on their way to 0 are sent there. */
  private void newtonStep(double[] gradient) {
    double[] diagonal = spread(bends);
    IntPredicate free =
        j -> exposed[j] > 0 && (gradient[j] > 0 || steps[j] * diagonal[j] > -gradient[j]);
    double[] move = solve(gradient, free, 1e-4, 200);
    double height = logLikelihood(steps);
    for (double share = 1; share > 1e-6; share /= 2) {
      double[] next = new double[size];
      for (int j = 0; j < size; j++) {
        next[j] = Math.max(0, steps[j] + share * (free.test(j) ? move[j] : -steps[j]));
      }
      if (logLikelihood(next) >= height - 1e-14 * Math.abs(height)) {
        steps = next;
        return;
      }
    }
  }

  /**
   * Solves information × x = target among the free steps, by preconditioned conjugate gradients.
   */
  private double[] solve(double[] target, IntPredicate free, double tolerance, int most) {
    double[] diagonal = spread(bends);
    double[] inverse = IntStream.range(0, size)
        .mapToDouble(j -> free.test(j) && diagonal[j] > 0 ? 1 / diagonal[j] : 0)
        .toArray();
    double[] x = new double[size];
    double[] residual = target.clone();
    double[] direction = new double[size];
    double first = weighted(residual, inverse);
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < most; iteration++) {
      double norm = weighted(residual, inverse);
      if (norm <= tolerance * tolerance * first) {
        break;
      }
      for (int j = 0; j < size; j++) {
        direction[j] = inverse[j] * residual[j] + norm / previous * direction[j];
      }
      double[] spans = gather(direction);
      Arrays.setAll(spans, i -> spans[i] * bends[i]);
      double[] product = spread(spans);
      double length = norm / dot(direction, product);
      for (int j = 0; j < size && Double.isFinite(length); j++) {
        x[j] += length * direction[j];
        residual[j] -= length * product[j];
      }
      previous = norm;
    }
    return x;
  }

  private double logLikelihood(double[] candidate) {
    double[] spans = gather(candidate);
    double sum = -dot(candidate, survivors);
    for (int i = 0; i < spans.length; i++) {
      sum += failures.get(i).count() * Tails.logComplement(-spans[i]);
    }
    return sum;
  }

  private double[] gradient() {
    double[] spans = gather(steps);
    for (int i = 0; i < spans.length; i++) {
      double odds = 1 / Math.expm1(spans[i]);
      slopes[i] = failures.get(i).count() * odds;
      bends[i] = slopes[i] * (1 + odds);
    }
    double[] gradient = spread(slopes);
    Arrays.setAll(gradient, j -> gradient[j] - survivors[j]);
    return gradient;
  }

  /** For each failure, the sum over the steps that it spans. */
  private double[] gather(double[] perStep) {
    double[] before = new double[size + 1];
    System.arraycopy(perStep, 0, before, 1, size);
    accumulate(before);
    double[] sums = new double[failures.size()];
    Arrays.setAll(sums, i -> {
      Record r = failures.get(i);
      return r.to() == r.from() + 1 ? perStep[r.from()] : before[r.to()] - before[r.from()];
    });
    return sums;
  }

  /** For each step, the sum over the failures that span it. */
  private double[] spread(double[] perFailure) {
    double[] sums = new double[size + 1];
    for (int i = 0; i < perFailure.length; i++) {
      sums[failures.get(i).from()] += perFailure[i];
      sums[failures.get(i).to()] -= perFailure[i];
    }
    accumulate(sums);
    return Arrays.copyOf(sums, size);
  }

  /** Running sums, taken in order so that a step of 0 adds exactly nothing. */
  static void accumulate(double[] values) {
    for (int j = 1; j < values.length; j++) {
      values[j] += values[j - 1];
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }

  private static double weighted(double[] values, double[] weights) {
    double sum = 0;
    for (int j = 0; j < values.length; j++) {
      sum += values[j] * values[j] * weights[j];
    }
    return sum;
  }
}
