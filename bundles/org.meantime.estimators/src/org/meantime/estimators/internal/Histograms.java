package org.meantime.estimators.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.meantime.data.LifeData;
import org.meantime.estimators.Heaping;
import org.meantime.montecarlo.internal.Schemes;
import org.meantime.plot.Scale;

/** Chooses the bars of a histogram. */
public final class Histograms {
  private static final int MOST_BARS = 45;

  private Histograms() {}

  /** Ascending edges that hold every failure. Empty if there is none. */
  public static double[] edges(LifeData data) {
    if (data.failed() == 0) {
      return new double[0];
    }
    double[] inspections = Schemes.commonInspections(data);
    if (inspections.length > 0 && inspections.length <= MOST_BARS) {
      return inspections[0] > 0
          ? DoubleStream.concat(DoubleStream.of(0), Arrays.stream(inspections)).toArray()
          : inspections;
    }
    double first = data.firstFailure();
    double last = data.intervals().isEmpty() ? data.failures().last() : data.lastTime();
    double range = last > first ? last - first : first == 0 ? 1 : Math.abs(first);
    double width = Scale.roundStep(range / Math.min(MOST_BARS, 2.5 * Math.sqrt(data.failed())));
    double shift = 0;
    Optional<Heaping> heaping = Heaping.of(data.failures());
    if (heaping.isPresent()) {
      // Whole numbers of recording steps, with edges between the recorded values.
      double step = heaping.get().steps()[0];
      width = step * Math.ceil(width / step - 1e-9);
      shift = heaping.get().binned() ? 0 : step / 2;
    }
    double start = Math.ceil((first - shift) / width - 1) * width + shift;
    start = first == 0 && shift == 0 ? 0 : start;
    int bars = Math.max(1, (int) Math.ceil((last - start) / width));
    return Scale.LINEAR.grid(start, Math.max(last, start + bars * width), bars + 1);
  }
}
