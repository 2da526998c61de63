package org.meantime.estimators.internal.rank;

import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.data.LifeData;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.estimators.Fitter;
import org.meantime.estimators.internal.Settings;
import org.meantime.estimators.internal.mle.Climb;
import org.meantime.estimators.internal.mle.Coordinates;
import org.meantime.estimators.internal.mle.Sketches;

/**
 * Least squares for a family that has no straight-line paper: its curve is fitted on Weibull paper.
 */
final class CurveFitter implements Fitter {
  private final Family family;
  private final Settings settings;
  private final RankedPoints points;
  private final boolean yOnX;

  CurveFitter(Family family, Settings settings, RankedPoints points, boolean yOnX) {
    this.family = family;
    this.settings = settings;
    this.points = points;
    this.yOnX = yOnX;
    family.parts().ifPresent(two -> {
      throw new NoEstimateException("two " + two.partLabel() + "s are fitted by --method mle only");
    });
  }

  @Override
  public double[] fit(LifeData data) {
    Coordinates space = new Coordinates(family, settings.held(family), data);
    RankedPoints pooled = points.pooled();
    double range = Math.max(data.lastTime() - data.firstFailure(), Double.MIN_NORMAL);
    ToDoubleFunction<double[]> objective =
        space.objective(values -> -squares(pooled, family.create(values), range));
    return family.starts(Sketches.of(data.condensed(Sketches.RUNS))).stream()
        .map(start -> Climb.from(space.point(start), objective, data.failed() / 10))
        .filter(Climb::isPeak)
        .max(Comparator.comparingDouble(Climb::value))
        .map(climb -> space.values(climb.point()))
        .orElseThrow(
            () -> new NoEstimateException(
                "the sum of squares has no interior minimum; hold a parameter with --param, or use --method mle"));
  }

  private double squares(RankedPoints plotted, Distribution model, double range) {
    Progress.checkCancelled();
    double sum = 0;
    for (int i = 0; i < plotted.size(); i++) {
      double hazard = -Math.log1p(-plotted.probability(i));
      double residual;
      if (yOnX) {
        residual = Math.log(-model.logSurvival(plotted.time(i)) / hazard);
      } else {
        residual = family.isPositive()
            ? Math.log(model.timeAt(hazard) / plotted.time(i))
            : (model.timeAt(hazard) - plotted.time(i)) / range;
      }
      sum += plotted.weight(i) * residual * residual;
    }
    return sum;
  }
}
