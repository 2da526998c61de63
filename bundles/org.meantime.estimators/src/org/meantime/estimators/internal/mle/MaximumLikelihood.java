package org.meantime.estimators.internal.mle;

import java.util.Optional;
import org.meantime.analysis.internal.NamedService;
import org.meantime.distributions.Family;
import org.meantime.distributions.LocationScaleFamily;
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
  public static final String ID = "mle";

  public MaximumLikelihood() {
    super(ID, "Maximum likelihood", 10);
  }

  @Override
  public boolean maximisesLikelihood() {
    return true;
  }

  @Override
  public Fitter prepare(Family family, FitSettings given) {
    Settings settings = Settings.of(given);
    int free = settings.free(family).length;
    boolean zeroAllowed = !settings.rounding().isNone() || family.allowsZero();
    boolean needsSpread = free == family.parameters().size() && free > 1;
    Fitter solver = solver(family, settings);
    return data -> {
      Existence.requireSupport(family, data, zeroAllowed);
      if (free == 0) {
        return settings.held(family);
      }
      Existence.requireFailures(data, settings);
      if (needsSpread) {
        Existence.requireSpread(data);
      }
      return Double.isFinite(data.horizon())
          ? Horizon.fit(family, settings, solver, data)
          : solver.fit(data);
    };
  }

  /** Whether the estimate lies on the edge of what is possible, where the usual theory fails. */
  public static boolean isBoundaryFit(Family family, Settings settings) {
    return family.withoutThreshold().filter(Family::isExponential).isPresent()
        && Double.isNaN(settings.held(family)[1]);
  }

  static Fitter solver(Family family, Settings settings) {
    if (settings.rounding().size() == 1) {
      Fitter ofIntervals = solver(family, settings.withRounding(Rounding.NONE));
      return data -> ofIntervals.fit(settings.rounding().asIntervals(data));
    }
    if (isBoundaryFit(family, settings)) {
      return data -> new ThresholdProfile(family, settings, data).exponentialPeak();
    }
    if (settings.free(family).length == 0) {
      return data -> settings.held(family);
    }
    Optional<LocationScaleFamily> scaled = family.asLocationScale();
    if (scaled.isPresent() && settings.rounding().isNone()) {
      return new LocationScaleFitter(scaled.get(), settings.held(family));
    }
    return new SearchFitter(family, settings);
  }
}
