package org.meantime.maintainability.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.meantime.analysis.Progress;
import org.meantime.distributions.Distribution;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.Measured;
import org.meantime.montecarlo.Trials;

/** A unit that starts new, runs until it fails, is repaired to as good as new, and so on. */
public record AlternatingRenewal(Distribution up, Distribution down) {
  /** Past this many mean cycles, the availability is taken to have reached its limit. */
  private static final double SETTLED = 200;

  /** Nine times in ten are shorter than this quantile, which bounds the cycles before an age. */
  private static final double LONG = 0.9;

  private static final double MOST_LONG_CYCLES = 20;

  public double limit() {
    return 1 / (1 + Math.max(0, down.mean()) / Math.max(0, up.mean()));
  }

  /** Whether rare, very long times make the means, so that A(t) nears its limit only in ages. */
  boolean isHeavyTailed() {
    return cycle() < up.mean() + down.mean();
  }

  /** The mean cycle, or a long one where the mean is longer still. */
  double cycle() {
    return Math.min(up.mean() + down.mean(), up.quantile(LONG) + down.quantile(LONG));
  }

  /** The last time that is simulated. Later ones get the limit. */
  double reach() {
    return cycle() * (isHeavyTailed() ? MOST_LONG_CYCLES : SETTLED);
  }

  /** A(t) for exponential times with these means. */
  static double closedForm(double mtbf, double mttr, double time) {
    return (mtbf + mttr * Math.exp(-time / mtbf - time / mttr)) / (mtbf + mttr);
  }

  /**
   * The chance of being down at each of some times. For each simulated start s and repair time r,
   * it adds the chance that the next failure falls in (t - r, t], instead of waiting for that rare
   * event.
   */
  public Measured[] unavailability(double[] times, Trials trials, Progress progress) {
    double reach = reach();
    double horizon = Arrays.stream(times).filter(time -> time <= reach).max().orElse(0);
    double[][] totals = new double[2][times.length];
    trials.run(
        () -> new Trials.Worker() {
          private final double[][] sums = new double[2][times.length];
          private final double[] one = new double[times.length];

          @Override
          public void run(Draws draws, long first, int count) {
            for (int trial = 0; trial < count; trial++) {
              simulate(times, horizon, draws, one);
              for (int i = 0; i < times.length; i++) {
                sums[0][i] += one[i];
                sums[1][i] += one[i] * one[i];
              }
            }
          }

          @Override
          public void collect() {
            for (int power = 0; power < 2; power++) {
              for (int i = 0; i < times.length; i++) {
                totals[power][i] += sums[power][i];
                sums[power][i] = 0;
              }
            }
          }
        },
        progress);
    return IntStream.range(0, times.length)
        .mapToObj(i -> times[i] > reach
            ? new Measured(1 - limit(), 0)
            : Measured.mean(trials.count(), totals[0][i], totals[1][i]))
        .toArray(Measured[]::new);
  }

  private void simulate(double[] times, double horizon, Draws draws, double[] out) {
    Progress.checkCancelled();
    Arrays.fill(out, 0);
    double start = 0;
    while (start < horizon) {
      double repair = duration(down, draws);
      for (int i = 0; i < times.length; i++) {
        double running = times[i] - start;
        out[i] +=
            running > 0 && times[i] <= horizon ? up.cdf(running) - up.cdf(running - repair) : 0;
      }
      start += duration(up, draws) + repair;
    }
  }

  /** The rare negative time of a model such as the normal counts as 0. */
  private static double duration(Distribution model, Draws draws) {
    return Math.max(0, model.timeAt(draws.nextExponential()));
  }
}
