package org.meantime.maintainability.internal.demonstration;

import java.util.Arrays;
import org.meantime.distributions.Distribution;
import org.meantime.estimators.SampleMoments;
import org.meantime.montecarlo.Draws;

/** Draws the tasks of simulated demonstrations. Very many are picked from a table of quantiles. */
final class TaskSampler {
  private static final int MOST_DRAWN_IN_FULL = 10_000;
  private static final int CELLS = 1 << 16;

  /** In this many cells at each end, the middle would not stand for the whole. */
  private static final int TAIL = 32;

  private final Distribution truth;
  private final int size;
  private final double[] quantiles;
  private final double[] logs;

  TaskSampler(Distribution truth, int size) {
    this.truth = truth;
    this.size = size;
    quantiles = new double[size > MOST_DRAWN_IN_FULL ? CELLS : 0];
    Arrays.setAll(quantiles, cell -> truth.quantile((cell + 0.5) / CELLS));
    logs = Arrays.stream(quantiles).map(Math::log).toArray();
  }

  /** One demonstration, whose times are put in an array of its size. */
  Tasks draw(Draws draws, double[] times) {
    if (quantiles.length == 0) {
      Arrays.setAll(times, i -> truth.timeAt(draws.nextExponential()));
      return Tasks.of(times);
    }
    Sums plain = new Sums(quantiles[CELLS / 2]);
    Sums ofLogs = new Sums(logs[CELLS / 2]);
    for (int i = 0; i < size; i++) {
      int cell = (int) draws.nextLong() & CELLS - 1;
      boolean tabled = cell >= TAIL && cell < CELLS - TAIL;
      times[i] = tabled ? quantiles[cell] : truth.quantile((cell + draws.nextDouble()) / CELLS);
      plain.add(times[i]);
      ofLogs.add(tabled ? logs[cell] : Math.log(times[i]));
    }
    return new Tasks(times, plain.moments(size), ofLogs.moments(size), 1);
  }

  /** Sums about the median, which keeps the variance from cancelling. */
  private static final class Sums {
    private final double median;
    private double offsets;
    private double squares;

    Sums(double median) {
      this.median = median;
    }

    void add(double value) {
      offsets += value - median;
      squares += (value - median) * (value - median);
    }

    SampleMoments moments(int count) {
      return new SampleMoments(
          count, median + offsets / count, (squares - offsets * offsets / count) / (count - 1));
    }
  }
}
