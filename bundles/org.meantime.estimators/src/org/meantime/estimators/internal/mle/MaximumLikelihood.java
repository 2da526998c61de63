package org.meantime.estimators.internal.mle;

import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.internal.NamedService;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.distributions.Family;
import org.meantime.distributions.internal.Exponential;
import org.meantime.distributions.internal.Exponential2;
import org.meantime.distributions.internal.LocationScaleFamily;
import org.meantime.distributions.internal.ThresholdFamily;
import org.meantime.distributions.internal.TruncatedNormal;
import org.meantime.distributions.internal.Weibull;
import org.meantime.estimators.Estimator;
import org.meantime.estimators.FitSettings;
import org.meantime.estimators.Fitter;
import org.meantime.estimators.internal.Existence;
import org.meantime.estimators.internal.Settings;
import org.meantime.montecarlo.internal.Rounding;
import org.osgi.service.component.annotations.Component;

/** Maximum likelihood, for any family and any mix of censoring, truncation and rounding. */
@Component(service = Estimator.class)
public final class MaximumLikelihood extends NamedService implements Estimator {
  public MaximumLikelihood() {
    super("mle", "Maximum likelihood", 10);
  }

  @Override
  public Fitter prepare(Family family, FitSettings given) {
    Settings settings = Settings.of(given);
    int free = settings.free(family).length;
    boolean zeroAllowed = !settings.rounding().isNone()
        || family instanceof Exponential
        || family instanceof TruncatedNormal;
    boolean needsSpread = free == family.parameters().size() && free > 1;
    boolean unbiased = settings.unbiased() && family instanceof Weibull && free == 2;
    Fitter solver = solver(family, settings);
    return data -> {
      Existence.requireSupport(family, data, zeroAllowed);
      if (free == 0) {
        return settings.held(family);
      }
      Existence.requireFailures(data);
      if (needsSpread) {
        Existence.requireSpread(data);
      }
      double[] values = solver.fit(data);
      if (unbiased) {
        values[0] *= shapeCorrection(data);
      }
      return values;
    };
  }

  /** Whether the estimate lies on the edge of what is possible, where the usual theory fails. */
  public static boolean isBoundaryFit(Family family, Settings settings) {
    return family instanceof Exponential2 && !settings.fixed().containsKey("location");
  }

  static Fitter solver(Family family, Settings settings) {
    if (isBoundaryFit(family, settings)) {
      return data ->
          new ThresholdProfile((ThresholdFamily) family, settings, data).exponentialPeak();
    }
    if (settings.free(family).length == 0) {
      return data -> settings.held(family);
    }
    if (family instanceof LocationScaleFamily locationScale
        && settings.rounding().size() < 2) {
      Fitter exact = new LocationScaleFitter(locationScale, settings.held(family));
      return settings.rounding().isNone()
          ? exact
          : data -> exact.fit(asIntervals(data, settings.rounding()));
    }
    return new SearchFitter(family, settings);
  }

  /** With a single step, each rounded failure is simply an interval. */
  private static LifeData asIntervals(LifeData data, Rounding rounding) {
    LifeData.Builder cells = new LifeData.Builder();
    for (Observation o : data.observations()) {
      cells.add(new Observation(
          o.isExact() ? rounding.lower(0, o.lower()) : o.lower(),
          o.isExact() ? Math.min(o.truncation(), rounding.upper(0, o.upper())) : o.upper(),
          o.count(),
          o.entry(),
          o.truncation()));
    }
    return cells.build();
  }

  /** Ross's factors (1994, 1996), which make the shape's mean nearly right. */
  private static double shapeCorrection(LifeData data) {
    double failures = data.failed();
    if (failures < 3 || !data.intervals().isEmpty() || data.entries().size() > 0) {
      throw new NoEstimateException(
          "the bias correction needs at least 3 failures, and neither intervals nor truncation; drop --unbias");
    }
    return data.isComplete()
        ? (failures - 2) / (failures - 0.68)
        : 1 / (1 + 1.37 / (failures - 1.92) * Math.sqrt(data.units() / failures));
  }
}
