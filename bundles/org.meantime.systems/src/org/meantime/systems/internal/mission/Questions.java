package org.meantime.systems.internal.mission;

import java.util.Arrays;
import org.meantime.analysis.Options;
import org.meantime.data.Formats;
import org.meantime.systems.internal.model.Plant;

/**
 * What is asked of a system's life.
 *
 * @param times those of the reliabilities, of which the first is the mission's
 * @param timed whether the user gave them, and they mean something
 * @param percents of the B-lives, or none where the system has no one time of failure
 * @param grid the times of the figure, or none
 * @param scale a time at which the system is ageing
 */
record Questions(
    double[] times, boolean timed, double[] percents, double[] grid, double scale, String unit) {
  private static final int GRID_POINTS = 81;

  /** Without a time, blocks are judged when this share of the systems that can wear out have. */
  private static final double USUAL_SHARE = 0.1;

  private static final double PLOTTED_SHARE = 0.98;

  static Questions of(Plant plant, Life life, Options options, boolean plotted) {
    double[] asked = options.numbers("at");
    if (!plant.ages()) {
      double[] none = {};
      return new Questions(asked.length > 0 ? asked : new double[] {0}, false, none, none, 1, "");
    }
    double[] medians = plant.parts().stream()
        .map(part -> part.life().estimate())
        .distinct()
        .mapToDouble(model -> model.quantile(0.5))
        .filter(median -> median > 0 && Double.isFinite(median))
        .toArray();
    double shortest = Arrays.stream(medians).min().orElse(1);
    boolean coherent = plant.isCoherent();
    double scale = coherent ? timeOfShare(life, USUAL_SHARE, shortest) : shortest;
    double[] times = asked.length > 0 ? asked : new double[] {scale};
    double[] grid = new double[plotted ? GRID_POINTS : 0];
    if (plotted) {
      double worn = coherent ? timeOfShare(life, PLOTTED_SHARE, scale) : 5 * scale;
      double end = Math.max(worn, Arrays.stream(times).max().orElseThrow());
      Arrays.setAll(grid, i -> end * i / (GRID_POINTS - 1));
    }
    double[] percents = coherent ? options.numbers("percentiles") : new double[0];
    return new Questions(times, asked.length > 0, percents, grid, scale, plant.unit());
  }

  double mission() {
    return times[0];
  }

  String amount(double time) {
    return Formats.amount(time, unit);
  }

  /** A time that the user gave, in full. */
  String stated(double time) {
    return timed ? (Formats.exact(time) + " " + unit).strip() : amount(time);
  }

  static double hazardOf(double percent) {
    return -Math.log1p(-percent / 100);
  }

  private static double timeOfShare(Life life, double share, double guess) {
    double first = Life.failed(life.hazard(0));
    double last = Life.failed(life.hazard(Double.POSITIVE_INFINITY));
    double time = life.timeAt(-Math.log1p(-(first + share * (last - first))), guess);
    return time > 0 && Double.isFinite(time) ? time : guess;
  }
}
