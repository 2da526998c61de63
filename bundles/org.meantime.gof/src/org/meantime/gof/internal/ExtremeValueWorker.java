package org.meantime.gof.internal;

import java.util.Arrays;
import java.util.List;
import org.meantime.distributions.Standard;
import org.meantime.estimators.internal.ModelFit;
import org.meantime.estimators.internal.mle.MaximumLikelihood;
import org.meantime.gof.GoodnessTest;
import org.meantime.gof.Outcome;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.Trials;
import org.meantime.montecarlo.internal.Kernels;
import org.meantime.montecarlo.internal.Lanes;

/**
 * The distance tests of a complete Weibull or extreme-value sample, a block of trials at a time.
 * Their laws do not depend on the parameters, so the samples stay standard. It takes the same
 * random numbers as any other worker, and so finds the same p-values.
 */
final class ExtremeValueWorker implements Trials.Worker {
  private static final int BLOCK = Trials.BLOCK;
  private static final int FEWEST_UNITS = 10;
  private static final int MOST_UNITS = 2000;
  private static final int FEWEST_TRIALS = 8 * BLOCK;
  private static final int MOST_STEPS = 50;

  /** Halley's method cubes its error, so a step this small leaves less than a millionth. */
  private static final double SETTLED = 0.01;

  private final List<GoodnessTest> tests;
  private final Tallies total;
  private final Tallies own;
  private final int units;

  /** By rank: the logs of the lives, and each trial's fitted cumulative hazards at them. */
  private final double[][] logs;

  private final double[][] hazards;

  /** The sums of the hazards times the logs to the powers 0 to 3. */
  private final double[][] moments = new double[4][BLOCK];

  private final double[] meanLogs = new double[BLOCK];
  private final double[] shapes = new double[BLOCK];
  private final double[] work = new double[BLOCK];
  private final double[] gaps = new double[BLOCK];
  private final double[][] statistics;

  ExtremeValueWorker(Simulation simulation, Tallies total) {
    this.total = total;
    own = total.emptyCopy();
    tests = simulation.outcomes().stream().map(Outcome::test).toList();
    units = (int) simulation.fit().data().units();
    logs = new double[units][BLOCK];
    hazards = new double[units][BLOCK];
    statistics = new double[tests.size()][BLOCK];
  }

  static boolean suits(Simulation simulation, Trials trials) {
    ModelFit fit = simulation.fit();
    return trials.count() >= FEWEST_TRIALS
        && simulation.outcomes().stream().allMatch(outcome -> outcome.test() instanceof EdfTest)
        && fit.family()
            .asLocationScale()
            .filter(family -> family.standard() == Standard.SEV)
            .isPresent()
        && fit.model().estimator() instanceof MaximumLikelihood
        && fit.estimated() == 2
        && !fit.model().correctsShape()
        && fit.rounding().isNone()
        && fit.data().isComplete()
        && fit.data().units() >= FEWEST_UNITS
        && fit.data().units() <= MOST_UNITS;
  }

  @Override
  public void run(Draws draws, long first, int trials) {
    for (int trial = 0; trial < BLOCK; trial++) {
      draw(draws, trial);
    }
    takeLogs();
    fit();
    measure();
    for (int test = 0; test < statistics.length; test++) {
      for (int trial = 0; trial < trials; trial++) {
        own.add(test, statistics[test][trial]);
      }
    }
  }

  @Override
  public void finish() {
    own.addTo(total);
  }

  private void draw(Draws draws, int trial) {
    double hazard = 0;
    for (int rank = 0; rank < units; rank++) {
      hazard += draws.nextExponential() / (units - rank);
      hazards[rank][trial] = hazard;
    }
    // A sampler looks for one more failure.
    draws.nextExponential();
  }

  private void takeLogs() {
    Arrays.fill(meanLogs, 0);
    for (int rank = 0; rank < units; rank++) {
      System.arraycopy(hazards[rank], 0, logs[rank], 0, BLOCK);
      Kernels.log(logs[rank], BLOCK);
      Lanes.addMultiple(meanLogs, logs[rank], 1.0 / units);
    }
  }

  /** Begins at the true shape, where the hazards are known. They are left without their scale. */
  private void fit() {
    Arrays.fill(shapes, 1);
    boolean settled = false;
    for (int step = 0; step < MOST_STEPS && !settled; step++) {
      sumMoments(moments.length);
      settled = moveShapes();
      for (int rank = 0; rank < units; rank++) {
        Lanes.multiply(hazards[rank], logs[rank], shapes);
        Kernels.exp(hazards[rank], BLOCK);
      }
    }
    sumMoments(1);
  }

  private void sumMoments(int powers) {
    for (double[] moment : moments) {
      Arrays.fill(moment, 0);
    }
    for (int rank = 0; rank < units; rank++) {
      Lanes.addMultiple(moments[0], hazards[rank], 1);
      for (int power = 1; power < powers; power++) {
        Lanes.multiply(work, power == 1 ? hazards[rank] : work, logs[rank]);
        Lanes.addMultiple(moments[power], work, 1);
      }
    }
  }

  /** Halley's step for the score of the shape. Says whether every step was small. */
  private boolean moveShapes() {
    boolean settled = true;
    for (int t = 0; t < BLOCK; t++) {
      double mean = moments[1][t] / moments[0][t];
      double variance = moments[2][t] / moments[0][t] - mean * mean;
      double skew = moments[3][t] / moments[0][t] - mean * (3 * variance + mean * mean);
      double inverse = 1 / shapes[t];
      double information = inverse * inverse + variance;
      double newton = (inverse + meanLogs[t] - mean) / information;
      double bend = (2 * inverse * inverse * inverse - skew) / information;
      double step = Math.max(-shapes[t] / 2, newton / Math.max(0.5, 1 - newton * bend / 2));
      settled &= Math.abs(step) < SETTLED * shapes[t];
      shapes[t] += step;
    }
    return settled;
  }

  private void measure() {
    double[] negativeScales = moments[0];
    for (int t = 0; t < BLOCK; t++) {
      negativeScales[t] = -units / negativeScales[t];
    }
    for (int test = 0; test < statistics.length; test++) {
      Arrays.fill(statistics[test], 0);
    }
    for (int rank = 0; rank < units; rank++) {
      double[] logSurvivals = hazards[rank];
      Lanes.multiply(logSurvivals, logSurvivals, negativeScales);
      System.arraycopy(logSurvivals, 0, work, 0, BLOCK);
      Kernels.exp(work, BLOCK);
      for (int test = 0; test < statistics.length; test++) {
        addTerms(tests.get(test), statistics[test], (rank + 0.5) / units, logSurvivals);
      }
    }
  }

  /**
   * The terms of one rank, which lies at a level of the staircase. Its reliabilities are in work.
   */
  private void addTerms(GoodnessTest test, double[] sums, double level, double[] logSurvivals) {
    if (test instanceof AndersonDarling) {
      Lanes.scale(gaps, work, -1, 1);
      Kernels.log(gaps, BLOCK);
      Lanes.addMultiple(sums, gaps, -2 * level);
      Lanes.scale(gaps, logSurvivals, -2 * (1 - level), -1);
      Lanes.addMultiple(sums, gaps, 1);
      return;
    }
    Lanes.scale(gaps, work, -1, 1 - level);
    if (test instanceof CramerVonMises) {
      Lanes.addProduct(sums, gaps, gaps);
      Lanes.scale(sums, sums, 1, 1 / (12.0 * units * units));
    } else {
      double halfStair = 0.5 / units;
      for (int t = 0; t < BLOCK; t++) {
        sums[t] = Math.max(sums[t], Math.abs(gaps[t]) + halfStair);
      }
    }
  }
}
