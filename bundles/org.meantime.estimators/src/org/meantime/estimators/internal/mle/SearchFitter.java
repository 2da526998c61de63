package org.meantime.estimators.internal.mle;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.meantime.analysis.NoEstimateException;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.distributions.Family;
import org.meantime.distributions.TwoParts;
import org.meantime.estimators.Fitter;
import org.meantime.estimators.internal.Settings;

/**
 * Maximum likelihood for any family: climbs from several starts, and takes the highest real peak.
 */
final class SearchFitter implements Fitter {

  private final Family family;
  private final Settings settings;
  private final double[] held;

  SearchFitter(Family family, Settings settings) {
    this.family = family;
    this.settings = settings;
    held = settings.held(family);
  }

  @Override
  public double[] fit(LifeData data) {
    Coordinates space = new Coordinates(family, held, data);
    Function<double[], Climb> onAll = climber(space, data);
    if (settings.hint().length > 0) {
      Climb near = onAll.apply(space.point(settings.hint()));
      if (near.isPeak() && !isSpurious(space.values(near.point()), data)) {
        return ordered(space.values(near.point()));
      }
    }
    LifeData small = settings.rounding().isNone() ? data.condensed(Sketches.RUNS) : data;
    List<Climb> climbs = starts(small).stream()
        .map(space::point)
        .map(climber(space, small))
        .sorted(Comparator.comparingDouble(climb -> -climb.value()))
        .toList();
    for (Climb climb : climbs) {
      if (climb.isPeak() && !isSpurious(space.values(climb.point()), small)) {
        Climb polished = small == data ? climb : onAll.apply(climb.point());
        if (polished.isPeak()) {
          return ordered(space.values(polished.point()));
        }
      }
    }
    throw failure(space, climbs.get(0));
  }

  private Function<double[], Climb> climber(Coordinates space, LifeData data) {
    ToDoubleFunction<double[]> objective =
        space.objective(FamilyLikelihood.of(family, data, settings.rounding())::at);
    return start -> Climb.from(start, objective, data.failed());
  }

  private List<double[]> starts(LifeData data) {
    if (family.withoutThreshold().isPresent()) {
      return List.of(new ThresholdProfile(family, settings, data).peak());
    }
    return family.starts(Sketches.of(data));
  }

  /**
   * With two parts, one can sit on a few close or tied failures and raise the likelihood without
   * meaning anything. Each must account for several failures at several times.
   */
  private boolean isSpurious(double[] values, LifeData data) {
    if (family.parts().isEmpty()) {
      return false;
    }
    TwoParts two = family.parts().orElseThrow();
    double[] support = new double[2];
    for (Observation o : data.observations()) {
      if (!o.isSuspension() && o.count() > 0) {
        double share = two.firstShare(values, (Math.max(0, o.lower()) + o.upper()) / 2);
        support[0] += Math.min(1, o.count() * share);
        support[1] += Math.min(1, o.count() * (1 - share));
      }
    }

    return !(Math.min(support[0], support[1]) >= 3.5) || two.isDegenerate(values);
  }

  private double[] ordered(double[] values) {
    return family
        .parts()
        .filter(two -> settings.fixed().isEmpty())
        .map(two -> two.ordered(values))
        .orElse(values);
  }

  private NoEstimateException failure(Coordinates space, Climb best) {
    if (family.parts().isPresent()) {
      String part = family.parts().orElseThrow().partLabel();
      return new NoEstimateException("the data does not show two distinct " + part
          + "s, each with several failures of its own; use a single " + part);
    }
    if (!Double.isFinite(best.value())) {
      return new NoEstimateException(
          "it gives no probability to some of the data; check any held parameters");
    }
    int runaway = best.runaway();
    return new NoEstimateException("the likelihood has no interior maximum: it keeps rising as "
        + space.limit(runaway, best.travel()[runaway] > 0) + "; hold "
        + space.parameter(runaway).name() + " with --param, or use a simpler model");
  }
}
