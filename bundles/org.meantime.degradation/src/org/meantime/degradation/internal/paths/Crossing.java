package org.meantime.degradation.internal.paths;

import java.util.Arrays;
import java.util.List;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.degradation.internal.readings.Conditions;
import org.meantime.degradation.internal.readings.Specimen;

/**
 * When a unit's own line reaches the threshold: between two times, which are equal for a pseudo
 * failure time. A line that never gets there leaves only that the unit outlived its readings, and
 * one that was past from the start only that the unit had failed by its first reading.
 */
public record Crossing(Trace trace, double lower, double upper) {
  /** The crossing of each unit of a study. */
  public static List<Crossing> all(Study study) {
    return study.traces().stream().map(trace -> of(study, trace)).toList();
  }

  private static Crossing of(Study study, Trace trace) {
    Specimen unit = trace.specimen();
    double time = study.path().time(trace.line(0).crossing(0));
    if (time > 0 && Double.isFinite(time)) {
      return new Crossing(trace, time, time);
    }
    if (time > 0) {
      return new Crossing(trace, unit.lastTime(), Double.POSITIVE_INFINITY);
    }
    double seen =
        Arrays.stream(unit.times()).filter(each -> each > 0).findFirst().orElse(0);
    if (seen == 0) {
      throw new InputException("Unit " + Formats.quote(unit.name())
          + " was past the threshold when new, and was not read again. Exclude it");
    }
    return new Crossing(trace, Double.NEGATIVE_INFINITY, seen);
  }

  public boolean isExact() {
    return lower == upper;
  }

  public boolean isSuspension() {
    return upper == Double.POSITIVE_INFINITY;
  }

  public int level() {
    return trace.specimen().level();
  }

  /** Crossings as life data, each moved to the conditions of use. */
  public static LifeData inUse(List<Crossing> crossings, Conditions conditions, double[] effects) {
    LifeData.Builder data = new LifeData.Builder();
    for (Crossing crossing : crossings) {
      double factor = conditions.acceleration(crossing.level(), effects);
      data.add(crossing.lower * factor, crossing.upper * factor, 1, Observation.FROM_NEW);
    }
    return data.build();
  }
}
