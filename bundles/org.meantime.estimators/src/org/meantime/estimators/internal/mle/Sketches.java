package org.meantime.estimators.internal.mle;

import org.meantime.analysis.NoEstimateException;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.data.Tally;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.distributions.Sketch;
import org.meantime.distributions.internal.Normal;
import org.meantime.distributions.internal.Weibull;
import org.meantime.estimators.internal.Existence;
import org.meantime.estimators.internal.Settings;

/** Cheap stand-ins for data, from which searches start. */
public final class Sketches {

  /** The runs of a stand-in that is enough to find the hill on which an estimate lies. */
  public static final int RUNS = 16;

  private Sketches() {}

  public static Sketch of(LifeData data) {
    LifeData.Builder pointLike = new LifeData.Builder();
    for (Observation o : data.observations()) {
      double time = o.isSuspension()
          ? o.lower()
          : o.isLeftCensored() ? o.upper() - Math.abs(o.upper()) / 2 : (o.lower() + o.upper()) / 2;
      pointLike.add(time, o.isSuspension() ? o.upper() : time, o.count(), Observation.FROM_NEW);
    }
    LifeData points = pointLike.build();
    double size = Math.max(Math.abs(points.failures().first()), Math.abs(points.lastTime()));
    double unit = size > 0 ? size : 1;
    double[] normal = rough(new Normal(), points, points.failures().last(), unit / 4);
    double[] weibull = rough(new Weibull(), points.map(t -> t > 0 ? t : unit / 1000), 1, unit);
    return new Sketch(
        normal[0],
        normal[1],
        weibull[0],
        weibull[1],
        data.failed() / data.units(),
        p -> quantile(points.failures(), p));
  }

  /** The time below which a fraction of a tally's units lie. */
  public static double quantile(Tally tally, double fraction) {
    double below = 0;
    for (int i = 0; i < tally.size(); i++) {
      below += tally.count(i);
      if (below >= fraction * tally.total()) {
        return tally.time(i);
      }
    }
    return tally.last();
  }

  private static double[] rough(LocationScaleFamily family, LifeData data, double... fallback) {
    try {
      Existence.requireSpread(data);
      return new LocationScaleFitter(family, Settings.PLAIN.held(family)).fit(data);
    } catch (NoEstimateException e) {
      return fallback;
    }
  }
}
