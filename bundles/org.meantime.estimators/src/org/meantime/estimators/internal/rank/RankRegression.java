package org.meantime.estimators.internal.rank;

import java.util.Optional;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.internal.NamedService;
import org.meantime.data.Observation;
import org.meantime.distributions.Family;
import org.meantime.estimators.Estimator;
import org.meantime.estimators.FitSettings;
import org.meantime.estimators.Fitter;
import org.meantime.estimators.internal.Existence;
import org.meantime.estimators.internal.Settings;

/** Least squares on probability paper. */
public abstract class RankRegression extends NamedService implements Estimator {
  private final boolean yOnX;

  RankRegression(String id, String label, int order, boolean yOnX) {
    super(id, label, order);
    this.yOnX = yOnX;
  }

  @Override
  public final Optional<Regression> regression() {
    return Optional.of(yOnX ? Regression.Y_ON_X : Regression.X_ON_Y);
  }

  @Override
  public final boolean usesRanks() {
    return true;
  }

  @Override
  public final Fitter prepare(Family family, FitSettings given) {
    Settings settings = Settings.of(given);
    int free = settings.free(family).length;
    RankedPoints points = new RankedPoints(settings.ranks());
    Fitter solver = hasStraightLine(family)
        ? new LineFitter(family, settings, points, yOnX)
        : new CurveFitter(family, settings, points, yOnX);
    return data -> {
      Existence.requireSupport(family, data, family.isExponential());
      Existence.requireFailures(data, settings);
      Existence.requireNoRightTruncation(data);
      if (data.origin() != Observation.FROM_NEW) {
        throw new NoEstimateException(
            "every unit entered late, so ranks say nothing of the early failures; use --method mle");
      }
      points.load(data);
      int distinct = 0;
      for (int i = 0; i < points.size(); i++) {
        distinct += i == 0 || points.time(i) > points.time(i - 1) ? 1 : 0;
      }
      if (distinct < free) {
        throw new NoEstimateException(
            "regression needs " + free + " plotted failures at different times, but there are only "
                + distinct + "; hold a parameter with --param, or use --method mle");
      }
      return solver.fit(data);
    };
  }

  /** Whether all the family's members are straight on one paper, given their location. */
  public static boolean hasStraightLine(Family family) {
    return family.withoutThreshold().orElse(family).asLocationScale().isPresent();
  }
}
