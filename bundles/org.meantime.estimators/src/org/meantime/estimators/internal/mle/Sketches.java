package org.meantime.estimators.internal.mle;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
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
  private static final int SMALL = 4000;
  private static final int RUNS = 400;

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

  /**
   * The data itself if it is small, or else with runs of neighbouring times merged, but for the
   * ends.
   */
  static LifeData condensed(LifeData data) {
    if (data.size() <= SMALL || data.entries().size() > 0) {
      return data;
    }
    if (data.isRightTruncated()) {
      return data.intervals().isEmpty() ? condensedWithLimits(data) : data;
    }
    LifeData.Builder builder = new LifeData.Builder();
    condense(data.failures(), builder::failure);
    condense(data.suspensions(), builder::suspension);
    data.intervals().forEach(builder::add);
    return builder.build();
  }

  /**
   * The likelihood does not depend on which failure has which truncation. So both are condensed
   * apart, and paired in ascending order.
   */
  private static LifeData condensedWithLimits(LifeData data) {
    LifeData.Builder limits = new LifeData.Builder();
    data.windows().forEach(window -> limits.failure(window.upper(), window.count()));
    TreeMap<Double, Double> unpaired =
        new TreeMap<>(Map.of(Double.POSITIVE_INFINITY, data.failed()));
    condense(limits.build().failures(), unpaired::put);
    LifeData.Builder builder = new LifeData.Builder();
    condense(data.suspensions(), builder::suspension);
    condense(data.failures(), (time, count) -> {
      for (double left = count; left > 0; ) {
        Map.Entry<Double, Double> limit = unpaired.pollFirstEntry();
        double paired = Math.min(left, limit.getValue());
        builder.add(new Observation(time, time, paired, Observation.FROM_NEW, limit.getKey()));
        if (paired < limit.getValue()) {
          unpaired.put(limit.getKey(), limit.getValue() - paired);
        }
        left -= paired;
      }
    });
    return builder.build();
  }

  private static void condense(Tally tally, BiConsumer<Double, Double> out) {
    int start = 0;
    while (start < tally.size()) {
      int end =
          start + 1 + Math.min(Math.min(start, tally.size() - 1 - start) / 8, tally.size() / RUNS);
      double count = 0;
      double offset = 0;
      for (int i = start; i < end; i++) {
        count += tally.count(i);
        offset += tally.count(i) * (tally.time(i) - tally.time(start));
      }
      out.accept(tally.time(start) + offset / count, count);
      start = end;
    }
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
