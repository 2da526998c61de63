package org.meantime.estimators.internal.rank;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.internal.NamedService;
import org.meantime.data.LifeData;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.Parameter;
import org.meantime.distributions.Roots;
import org.meantime.estimators.Estimator;
import org.meantime.estimators.FitSettings;
import org.meantime.estimators.Fitter;
import org.meantime.estimators.SampleMoments;
import org.meantime.estimators.internal.Existence;
import org.meantime.estimators.internal.Settings;
import org.meantime.estimators.internal.mle.Coordinates;
import org.meantime.estimators.internal.mle.Sketches;
import org.osgi.service.component.annotations.Component;

/** The method of moments: matches the mean, and with two free parameters the variance too. */
@Component(service = Estimator.class)
public final class Moments extends NamedService implements Estimator {
  public Moments() {
    super("moments", "Moments", 40);
  }

  @Override
  public Fitter prepare(Family family, FitSettings given) {
    Settings settings = Settings.of(given);
    int free = settings.free(family).length;
    if (free > 2 || free == 2 && family.parameters().size() > 2) {
      throw new NoEstimateException(
          "a mean and a variance do not determine its parameters; use --method mle");
    }
    return data -> {
      Existence.requireComplete(data);
      Existence.requireSupport(family, data, true);
      SampleMoments sample = SampleMoments.of(data.failures());
      if (free == 2) {
        Existence.requireSpread(data);
        return family.fromMoments(sample.mean(), sample.variance());
      }
      if (free == 1 && family.isExponential() && isMean(family, sample.mean())) {
        return new double[] {sample.mean()};
      }
      return free == 0
          ? settings.held(family)
          : matchOne(family, new Coordinates(family, settings.held(family), data), data, sample);
    };
  }

  /** Whether the only parameter is the mean itself, so that simulations need no search. */
  private static boolean isMean(Family family, double mean) {
    return mean > 0 && Math.abs(family.of(mean).mean() - mean) <= 1e-14 * mean;
  }

  /** Matches the mean, or the variance for a parameter that the mean does not depend on. */
  private static double[] matchOne(
      Family family, Coordinates space, LifeData data, SampleMoments sample) {
    Parameter.Kind kind = space.parameter(0).kind();
    boolean logTimed = kind == Parameter.Kind.LOG_LOCATION || space.parameter(0).isPositive();
    double start = logTimed
        ? space.point(family.starts(Sketches.of(data.condensed(Sketches.RUNS))).get(0))[0]
        : 0;
    DoubleFunction<Distribution> member = u -> family.create(space.values(new double[] {u}));
    boolean byMean = member.apply(start).mean() != member.apply(start - 3).mean();
    DoubleUnaryOperator gap = u -> byMean
        ? member.apply(u).mean() - sample.mean()
        : member.apply(u).variance() - sample.variance();
    for (double reach = 0.25; reach < 40; reach *= 2) {
      double root = Roots.between(gap, start - reach, start + reach, 1e-14);
      if (!Double.isNaN(root)) {
        return space.values(new double[] {root});
      }
    }
    throw new NoEstimateException(
        "no value of " + space.parameter(0).name() + " gives the data's moments; use --method mle");
  }
}
