package org.meantime.estimators.internal.nonparametric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.data.internal.Sorted;

/**
 * Maximises a nonparametric likelihood over non-negative steps of the cumulative hazard, in which
 * it is concave. Each round makes three moves, none of which lowers it. Self-consistency finds the
 * size of the steps. The iterative convex minorant finds which are 0, and converges from any start
 * (Jongbloed, 1998). Newton's method on the others then meets the optimality conditions quickly.
 */
final class HazardSteps {
  /**
   * Units that survived the steps from {@code entry} to {@code from}, and failed in those up to
   * {@code to}, if any.
   */
  record Record(int entry, int from, int to, double count) {}

  private static final int MOST_ROUNDS = 2000;
  private static final int MOST_ATTEMPTS = 80;
  private static final double TOLERANCE = 1e-9;
  private static final double RIDGE = 1e-10;

  /** The share of the gain that the slope promises, which a move must deliver (Armijo). */
  private static final double SUFFICIENT = 0.01;

  private final boolean[] infinite;

  /** The steps that some failure may have used. The rest are 0, and the arrays below skip them. */
  private final int[] unknown;

  private final int size;
  private final double[] survivors;
  private final Spans failures;
  private final double[] counts;

  /** For each step, the units that survived it or may have failed in it. */
  private final double[] involved;

  private double[] steps = new double[0];
  private double[] gradient = new double[0];

  /** For each failure, the odds against failing within its span. */
  private final double[] odds;

  /** For each failure, the second derivative of its term, negated. */
  private final double[] bends;

  HazardSteps(int allSteps, List<Record> records) {
    double[] survived = spans(allSteps, records, Record::entry, Record::from)
        .spread(records.stream().mapToDouble(Record::count).toArray());
    infinite = new boolean[allSteps];
    List<Record> uncertain = setInfiniteSteps(records, survived);
    Spans spans = spans(allSteps, uncertain, Record::from, Record::to);
    counts = uncertain.stream().mapToDouble(Record::count).toArray();
    double[] exposed = spans.spread(counts);
    unknown = IntStream.range(0, allSteps).filter(j -> exposed[j] > 0).toArray();
    size = unknown.length;
    failures = spans.over(unknown);
    survivors = perStep(j -> survived[unknown[j]]);
    involved = perStep(j -> survivors[j] + exposed[unknown[j]]);
    odds = new double[counts.length];
    bends = new double[counts.length];
    moveTo(perStep(j -> 1.0 / size));
  }

  double[] maximise() {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Progress.checkCancelled();
      if (isOptimal()) {
        double[] all = new double[infinite.length];
        Arrays.setAll(all, j -> infinite[j] ? Double.POSITIVE_INFINITY : 0);
        IntStream.range(0, size).forEach(j -> all[unknown[j]] = steps[j]);
        return all;
      }
      moveTo(perStep(j -> steps[j] * (1 + gradient[j] / involved[j])));
      climb(convexMinorantMove());
      climbByNewton(1 + round / 4);
    }
    throw new NoEstimateException("Turnbull's estimate did not converge");
  }

  /** The variance at the maximum of the sum of the steps up to each one, from the information. */
  IntToDoubleFunction variances() {
    int[] support = support();
    Information information = information(support);
    // The error of a variance is the square of the solution's.
    return last -> {
      double[] ones =
          Arrays.stream(support).mapToDouble(j -> unknown[j] <= last ? 1 : 0).toArray();
      return Information.dot(ones, information.solve(ones, 1e-4, 10 * support.length + 50));
    };
  }

  private static Spans spans(
      int steps, List<Record> records, ToIntFunction<Record> from, ToIntFunction<Record> to) {
    return new Spans(
        steps,
        records.stream().mapToInt(from).toArray(),
        records.stream().mapToInt(to).toArray());
  }

  /**
   * A step that nobody is known to have survived is best made infinite, and then explains every
   * failure that spans it. Returns the other failures.
   */
  private List<Record> setInfiniteSteps(List<Record> records, double[] survived) {
    double[] unsurvived = IntStream.range(0, survived.length)
        .filter(j -> survived[j] == 0)
        .asDoubleStream()
        .toArray();
    List<Record> uncertain = new ArrayList<>();
    for (Record r : records) {
      int last = Sorted.below(unsurvived, r.to()) - 1;
      if (last >= 0 && unsurvived[last] >= r.from()) {
        infinite[(int) unsurvived[last]] = true;
      } else if (r.to() > r.from()) {
        uncertain.add(r);
      }
    }
    return uncertain;
  }

  /** No step gains by growing, and none that is above 0 gains by shrinking. */
  private boolean isOptimal() {
    return IntStream.range(0, size)
        .allMatch(
            j -> (steps[j] > 0 ? Math.abs(gradient[j]) : gradient[j]) <= TOLERANCE * survivors[j]);
  }

  private void moveTo(double[] next) {
    steps = next;
    double[] hazards = failures.gather(steps);
    double[] slopes = new double[counts.length];
    for (int i = 0; i < counts.length; i++) {
      odds[i] = 1 / Math.expm1(hazards[i]);
      slopes[i] = counts[i] * odds[i];
      bends[i] = slopes[i] * (1 + odds[i]);
    }
    double[] pull = failures.spread(slopes);
    gradient = perStep(j -> pull[j] - survivors[j]);
  }

  /**
   * Newton's moves, begun afresh without any step that one takes to 0. That drops steps one by one,
   * so it is worth repeating only where the convex minorant has proved slow.
   */
  private void climbByNewton(int mostMoves) {
    int[] support = support();
    for (int move = 0; move < mostMoves; move++) {
      int before = support.length;
      climb(newtonMove(support));
      support = support();
      if (support.length == before) {
        return;
      }
    }
  }

  /** Goes as far along a move as raises the likelihood enough, stopping each step at 0. */
  private void climb(double[] move) {
    double[] room = perStep(j -> move[j] < 0 ? steps[j] / -move[j] : Double.POSITIVE_INFINITY);
    double blocked = Arrays.stream(room).min().orElse(0);
    double share = 1;
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      double taken = share;
      double[] change = perStep(j -> taken >= room[j] ? -steps[j] : taken * move[j]);
      double promised = Information.dot(gradient, change);
      if (promised > 0 && gain(change) >= SUFFICIENT * promised) {
        moveTo(perStep(j -> steps[j] + change[j]));
        return;
      }
      // Halving alone would only creep up on the point where the first step reaches 0.
      share = share > blocked ? Math.max(share / 2, blocked) : share / 2;
    }
  }

  /** The rise in log-likelihood, summed from each term's own so that a tiny one is not lost. */
  private double gain(double[] change) {
    double[] changes = failures.gather(change);
    double[] after = failures.gather(perStep(j -> steps[j] + change[j]));
    double sum = -Information.dot(change, survivors);
    for (int i = 0; i < counts.length; i++) {
      if (!(after[i] > 0)) {
        return Double.NEGATIVE_INFINITY;
      }
      sum += counts[i] * Math.log1p(-Math.expm1(-changes[i]) * odds[i]);
    }
    return sum;
  }

  /**
   * Newton's move for each level of the cumulative hazard by itself, with adjacent levels pooled
   * where they would pass each other.
   */
  private double[] convexMinorantMove() {
    double[] weights = new double[size + 1];
    for (int i = 0; i < counts.length; i++) {
      weights[failures.from()[i]] += bends[i];
      weights[failures.to()[i]] += bends[i];
    }
    Pools pools = new Pools(size);
    for (int j = 0; j < size; j++) {
      double slope = gradient[j] - (j + 1 < size ? gradient[j + 1] : 0);
      pools.add(steps[j], slope, weights[j + 1] + RIDGE * survivors[j]);
    }
    double[] target = pools.steps();
    return perStep(j -> target[j] - steps[j]);
  }

  private double[] newtonMove(int[] support) {
    double[] slopes = Arrays.stream(support).mapToDouble(j -> gradient[j]).toArray();
    double[] solution = information(support).solve(slopes, 1e-4, 100);
    double[] move = new double[size];
    for (int k = 0; k < support.length; k++) {
      move[support[k]] = solution[k];
    }
    return move;
  }

  private int[] support() {
    return IntStream.range(0, size).filter(j -> steps[j] > 0).toArray();
  }

  private Information information(int[] support) {
    double[] ridge =
        Arrays.stream(support).mapToDouble(j -> RIDGE * survivors[j]).toArray();
    return new Information(failures.over(support), bends, ridge);
  }

  private double[] perStep(IntToDoubleFunction value) {
    double[] values = new double[size];
    Arrays.setAll(values, value);
    return values;
  }
}
