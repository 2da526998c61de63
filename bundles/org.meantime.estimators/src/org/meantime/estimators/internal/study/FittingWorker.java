package org.meantime.estimators.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.data.LifeData;
import org.meantime.estimators.EstimatorStudy;
import org.meantime.estimators.Fitter;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.Scheme;
import org.meantime.montecarlo.Trials;
import org.meantime.montecarlo.internal.LargeScheme;

/** Runs any estimators of any family on the same samples of one design. */
public final class FittingWorker extends CellWorker {
  private final Scheme.Sampler sampler;
  private final Fitter[] fitters;
  private final List<ToDoubleFunction<double[]>> targets;
  private final double[] truths;
  private final double[][][] errors;

  public FittingWorker(List<Cell> cells, List<ToDoubleFunction<double[]>> targets) {
    super(cells);
    this.targets = targets;
    EstimatorStudy.Case design = cells.get(0).design();
    sampler = LargeScheme.forEstimates(design.scheme(), design.model());
    fitters = cells.stream().map(cell -> cell.fitting().fitter()).toArray(Fitter[]::new);
    truths = DoubleStream.concat(
            Arrays.stream(design.truth()),
            targets.stream().mapToDouble(target -> target.applyAsDouble(design.truth())))
        .toArray();
    errors = new double[fitters.length][truths.length][Trials.BLOCK];
  }

  @Override
  public void run(Draws draws, long first, int trials) {
    for (int trial = 0; trial < trials; trial++) {
      LifeData sample = sampler.draw(draws);
      for (int k = 0; k < fitters.length; k++) {
        fit(k, sample, trial);
      }
    }
    for (int k = 0; k < fitters.length; k++) {
      for (int i = 0; i < truths.length; i++) {
        cell(k).errors().get(i).add(errors[k][i], errors[0][i], trials);
      }
    }
  }

  private void fit(int k, LifeData sample, int trial) {
    try {
      double[] values = fitters[k].fit(sample);
      for (int i = 0; i < truths.length; i++) {
        double estimate =
            i < values.length ? values[i] : targets.get(i - values.length).applyAsDouble(values);
        errors[k][i][trial] = (estimate - truths[i]) / cell(k).errors().get(i).unit();
      }
    } catch (NoEstimateException e) {
      for (double[] row : errors[k]) {
        row[trial] = Double.NaN;
      }
    }
  }
}
