package org.meantime.decisions.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.meantime.analysis.Progress;

/**
 * The failures of a position in which each failed part gives way to a new one. The renewal equation
 * is solved on a grid, as far as the process takes to settle. Beyond that it is stationary.
 */
final class Renewals {
  private static final int FEWEST_CELLS = 48;
  private static final int MOST_CELLS = 256;

  /** The cells of a draw's grid within the middle half of the lives. */
  private static final int CELLS_IN_SPREAD = 8;

  private static final double NEGLIGIBLE = 1e-13;

  private final Lifetime life;
  private final double reach;
  private final int cells;
  private final double step;
  private final double[] cdf;
  private final double[] averageCdf;
  private final Polyline renewals;
  private final Polyline repeats;

  /** The distribution of the sum of one life, of two, and so on, as far as any was asked for. */
  private final List<Polyline> sums = new ArrayList<>();

  private double[] lastSum;

  Renewals(Lifetime life, double span) {
    this.life = life;
    double spread = life.ageAt(-Math.log(0.25)) - life.ageAt(-Math.log(0.75));
    reach = Math.min(span, settlingTime(span, spread));
    double wanted = Math.ceil(CELLS_IN_SPREAD * reach / spread);
    cells = life.cells(wanted < MOST_CELLS ? (int) Math.max(FEWEST_CELLS, wanted) : MOST_CELLS);
    step = reach / cells;
    cdf = Polyline.sample(life::cdf, step, cells);
    averageCdf = Polyline.averages(life::downtime, step, cells);
    // The newest cell's own renewals stand on both sides of the equation.
    double firstSurvival = life.uptime(step) / step;
    double[] values = new double[cells + 1];
    double[] beyondFirst = new double[cells + 1];
    for (int edge = 1; edge <= cells; edge++) {
      double before = values[edge - 1];
      values[edge] = before;
      double gap = cdf[edge] + Polyline.convolution(values, averageCdf, edge) - before;
      values[edge] += Math.max(0, gap) / firstSurvival;
      beyondFirst[edge] = values[edge] - cdf[edge];
    }
    renewals = new Polyline(step, values);
    repeats = new Polyline(step, beyondFirst);
    lastSum = cdf;
    sums.add(new Polyline(step, cdf));
  }

  private double settlingTime(double span, double spread) {
    double time = Math.max(10 * life.mean(), (double) MOST_CELLS / CELLS_IN_SPREAD * spread);
    return time < span && Double.isFinite(life.variance())
        ? Math.max(time, 2 * life.ageAt(-Math.log(1e-4)))
        : Double.POSITIVE_INFINITY;
  }

  /** The renewal function: the failures to expect by a time, from new. */
  double expected(double time) {
    double within = Math.min(time, reach);
    return life.cdf(within) + repeats.at(within) + (time - within) / life.mean();
  }

  /** Whether the grid reaches a time, so that {@link #count} can be asked for it. */
  boolean reaches(double time) {
    return time <= reach;
  }

  /**
   * The exact law of a position's failures.
   *
   * @param first the distribution of the time to its first failure
   */
  CountTable count(DoubleUnaryOperator first, double span) {
    double own = span / cells;
    double[] firsts = Polyline.sample(first, own, cells);
    DoubleStream.Builder chances = DoubleStream.builder().add(1 - firsts[cells]);
    double atLeast = firsts[cells];
    for (int lives = 1; atLeast > NEGLIGIBLE; lives++) {
      double[] averages = Polyline.averages(sumOf(lives)::area, own, cells);
      double more = Math.min(atLeast, Polyline.convolution(firsts, averages, cells));
      chances.add(atLeast - more);
      atLeast = more;
    }
    return CountTable.of(0, chances.build().toArray());
  }

  private Polyline sumOf(int lives) {
    while (sums.size() < lives) {
      Progress.checkCancelled();
      lastSum = Polyline.convolution(lastSum, averageCdf);
      sums.add(new Polyline(step, lastSum));
    }
    return sums.get(lives - 1);
  }

  /** A position that is followed over a span, from the distribution of its first failure. */
  Position position(DoubleUnaryOperator first, double span) {
    return new Renewed(first, Math.min(span, reach));
  }

  private final class Renewed implements Position {
    private final DoubleUnaryOperator first;
    private final double end;
    private final double own;
    private final double[] means;
    private final Polyline later;

    Renewed(DoubleUnaryOperator first, double end) {
      this.first = first;
      this.end = end;
      own = end / cells;
      double[] firsts = Polyline.sample(first, own, cells);
      double[] others = Polyline.convolution(firsts, Polyline.averages(renewals::area, own, cells));
      later = new Polyline(own, others);
      means = new double[cells + 1];
      Arrays.setAll(means, i -> firsts[i] + others[i]);
    }

    @Override
    public double expected(double time) {
      double within = Math.min(time, end);
      return first.applyAsDouble(within) + later.at(within) + (time - within) / life.mean();
    }

    @Override
    public double variance(double from, double to, double mean) {
      if (to <= end) {
        return onGrid(from, to);
      }
      if (from < end / 2) {
        return onGrid(from, end) + growth(to - end);
      }
      double window = Math.min(to - from, end);
      double lives = window / life.mean();
      double stationary = lives + 2 * renewals.area(window) / life.mean() - lives * lives;
      return Math.max(0, stationary) + growth(to - from - window);
    }

    private double growth(double time) {
      return time / life.mean() * (life.variance() / life.mean() / life.mean());
    }

    /** Each failure at s in the window is followed by M(to - s) more, which counts the pairs. */
    private double onGrid(double from, double to) {
      double pairs = 0;
      double gridMean = 0;
      double areaBefore = renewals.area(to - from);
      for (int cell = (int) (from / own); cell < cells && cell * own < to; cell++) {
        double stop = Math.min(to, (cell + 1) * own);
        double density = (means[cell + 1] - means[cell]) / own;
        double area = renewals.area(to - stop);
        pairs += 2 * density * (areaBefore - area);
        gridMean += density * (stop - Math.max(from, cell * own));
        areaBefore = area;
      }
      double mean = expected(to) - expected(from);
      double perFailure = gridMean > 0 ? pairs / gridMean + 1 - gridMean : 1;
      return mean * Math.max(0, perFailure);
    }
  }
}
