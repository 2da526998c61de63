package org.meantime.estimators.internal.mle;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.data.Tally;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.montecarlo.internal.Rounding;

/**
 * The likelihood of rounded failure times. A record's probability is the sum, over the steps, of
 * the step's share times the probability of the true times that it turns into that record. The
 * shares are maximised out at each evaluation, which is a concave problem.
 */
public final class RoundedLikelihood implements FamilyLikelihood {
  private static final int MOST_SWEEPS = 500;

  private final Family family;
  private final LifeData data;
  private final Rounding rounding;
  private final Observation[] records;
  private final double[][] cells;
  private final double[] mixed;
  private final double[] shares;

  public RoundedLikelihood(Family family, LifeData data, Rounding rounding) {
    this.family = family;
    this.data = data;
    this.rounding = rounding;
    Tally failures = data.failures();
    records = data.entries().size() > 0 || data.isRightTruncated()
        ? data.observations().stream().filter(Observation::isExact).toArray(Observation[]::new)
        : IntStream.range(0, failures.size())
            .mapToObj(i -> new Observation(
                failures.time(i), failures.time(i), failures.count(i), Observation.FROM_NEW))
            .toArray(Observation[]::new);
    cells = new double[rounding.size()][records.length];
    mixed = new double[records.length];
    shares = rounding.shares();
  }

  @Override
  public double at(double[] values) {
    Distribution model = family.create(values);
    double sum = Terms.censored(model, data) + fillCells(model);
    if (!Double.isFinite(sum)) {
      return Double.NEGATIVE_INFINITY;
    }
    maximiseShares();
    for (int i = 0; i < mixed.length; i++) {
      sum += records[i].count() * Math.log(mixed[i]);
    }
    return sum;
  }

  /** The rounding, with the shares that are most likely for these parameters. */
  public Rounding fitted(double[] values) {
    at(values);
    return rounding.withShares(shares);
  }

  /**
   * Fills in each record's cells relative to its likeliest, and returns the log of what that
   * divided out.
   */
  private double fillCells(Distribution model) {
    double factored = 0;
    for (int i = 0; i < mixed.length; i++) {
      double largest = Double.NEGATIVE_INFINITY;
      for (int step = 0; step < cells.length; step++) {
        cells[step][i] = logCell(model, step, records[i]);
        largest = Math.max(largest, cells[step][i]);
      }
      for (double[] cell : cells) {
        cell[i] = Math.exp(cell[i] - largest);
      }
      factored += records[i].count() * largest;
    }
    return factored;
  }

  /** The log probability of a record's cell, as far as its unit could have been seen to fail. */
  private double logCell(Distribution model, int step, Observation record) {
    double lower = Math.max(rounding.lower(step, record.upper()), record.entry());
    double upper = Math.min(rounding.upper(step, record.upper()), record.truncation());
    return lower < upper ? model.logProbability(lower, upper) : Double.NEGATIVE_INFINITY;
  }

  private void maximiseShares() {
    Arrays.fill(mixed, 0);
    for (int step = 0; step < shares.length; step++) {
      // The last answer is a good start, but a share of 0 could make a record impossible.
      shares[step] = 0.999 * shares[step] + 0.001 / shares.length;
      for (int i = 0; i < mixed.length; i++) {
        mixed[i] += shares[step] * cells[step][i];
      }
    }
    double moved = 1;
    for (int sweep = 0; sweep < MOST_SWEEPS && moved > 1e-10; sweep++) {
      moved = 0;
      for (int a = 1; a < shares.length; a++) {
        for (int b = 0; b < a; b++) {
          moved = Math.max(moved, Math.abs(exchange(a, b)));
        }
      }
    }
  }

  /** Moves share from step b to step a by a damped Newton step, which can reach a share of 0. */
  private double exchange(int a, int b) {
    double slope = 0;
    double curvature = 0;
    double steepest = 0;
    for (int i = 0; i < mixed.length; i++) {
      double ratio = (cells[a][i] - cells[b][i]) / mixed[i];
      slope += records[i].count() * ratio;
      curvature += records[i].count() * ratio * ratio;
      steepest = Math.max(steepest, Math.abs(ratio));
    }
    if (!(curvature > 0)) {
      return 0;
    }
    double newton = slope / curvature;
    double move =
        Math.max(-shares[a], Math.min(shares[b], newton / (1 + Math.abs(newton) * steepest)));
    shares[a] += move;
    shares[b] -= move;
    for (int i = 0; i < mixed.length; i++) {
      mixed[i] += move * (cells[a][i] - cells[b][i]);
    }
    return move;
  }
}
