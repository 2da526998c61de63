package org.meantime.degradation.internal.paths;

import java.util.Arrays;
import java.util.List;
import org.meantime.degradation.internal.readings.Conditions;
import org.meantime.degradation.internal.readings.Readings;
import org.meantime.degradation.internal.readings.Specimen;

/**
 * Readings on the scales of one path. A reading's height is its distance past the threshold, so
 * rising and falling readings are alike from here on.
 */
public final class Study {
  private final Readings readings;
  private final Path path;
  private final double threshold;
  private final int direction;
  private final List<Trace> traces;

  /** Every reading must have a place on the path's scales. The direction is 1 if they rise. */
  public Study(Readings readings, Path path, double threshold, int direction) {
    this.readings = readings;
    this.path = path;
    this.threshold = threshold;
    this.direction = direction;
    traces = readings.specimens().stream().map(this::trace).toList();
  }

  public Readings readings() {
    return readings;
  }

  public Conditions conditions() {
    return readings.conditions();
  }

  public Path path() {
    return path;
  }

  public double threshold() {
    return threshold;
  }

  public boolean rises() {
    return direction > 0;
  }

  public List<Trace> traces() {
    return traces;
  }

  /** The same with a life of its own for each level of stress. */
  public Study unrelated() {
    return new Study(
        new Readings(readings.specimens(), conditions().unrelated(), readings.destructive()),
        path,
        threshold,
        direction);
  }

  public double height(double value) {
    return path.takesLogs()
        ? direction * Math.signum(threshold) * Math.log(value / threshold)
        : direction * (value - threshold);
  }

  /** The inverse of {@link #height}. */
  public double value(double height) {
    return path.takesLogs()
        ? threshold * Math.exp(direction * Math.signum(threshold) * height)
        : threshold + direction * height;
  }

  /** The readings of a destructive test as one series, on the clock of the conditions of use. */
  public Trace inUse(double[] effects) {
    double[] times = readings.specimens().stream()
        .flatMapToDouble(level -> {
          double factor = conditions().acceleration(level.level(), effects);
          return Arrays.stream(level.times()).map(time -> time * factor);
        })
        .toArray();
    double[] values = readings.specimens().stream()
        .flatMapToDouble(level -> Arrays.stream(level.values()))
        .toArray();
    return trace(new Specimen("", Conditions.USE, times, values).sorted());
  }

  /** How far each reading is from its specimen's own line, towards the threshold. */
  public double[] residuals(Trace trace) {
    Specimen specimen = trace.specimen();
    Line line = trace.line(0);
    double[] residuals = new double[trace.size()];
    Arrays.setAll(
        residuals,
        i -> height(specimen.values()[i]) - line.height(path.x(specimen.times()[i])));
    return residuals;
  }

  private Trace trace(Specimen specimen) {
    double[] x = new double[specimen.size()];
    double[] heights = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = path.x(specimen.times()[i]);
      heights[i] = height(specimen.values()[i]);
    }
    return Trace.of(specimen, x, heights);
  }

  /** Whether a unit's last reading is at the threshold or past it. */
  public boolean hasCrossed(Specimen specimen) {
    return height(specimen.lastValue()) >= 0;
  }

  /** The degrees of freedom of the scatter about the units' own lines. */
  public int spare() {
    return traces.stream().mapToInt(Trace::spare).sum();
  }

  /** The variance of a reading about its unit's own line. NaN if nothing shows it. */
  public double noise() {
    return spare() == 0
        ? Double.NaN
        : traces.stream().mapToDouble(Trace::residual).sum() / spare();
  }

  /** Whether the readings scatter about their lines by more than the rounding of arithmetic. */
  public boolean showsNoise() {
    double explained = traces.stream()
        .mapToDouble(trace -> trace.slope() * trace.slope() * trace.spread())
        .sum();
    return noise() > 1e-14 * explained / readings.size();
  }
}
