package org.meantime.repairable.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.meantime.analysis.Options;
import org.meantime.data.Formats;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;

/** The Duane plot and the cumulative failures of a fitted power-law process. */
final class GrowthFigures {
  private static final int BAND_POINTS = 16;

  private final PowerLawProcess process;
  private final Options options;
  private final String unit;
  private final double[] seen;
  private final double[] totals;
  private final String filling;
  private final double last;
  private final double[] grid;

  GrowthFigures(GrowthFit fit, Options options, String unit) {
    this.options = options;
    this.unit = unit;
    process = fit.process();
    List<Window> gaps = fit.coverage().gaps();
    GrowthFit.Steps steps = fit.steps().get();
    int size = steps.ages().length;
    seen = Series.thinned(size, i -> steps.ages()[i]);
    totals = withGapsFilled(seen, Series.thinned(size, i -> steps.failures()[i]), gaps);
    filling = gaps.isEmpty() ? "" : ", with the model for unobserved ages";
    last = Math.max(process.end(), options.number("at", 0));
    grid = Scale.LOG.grid(0.8 * seen[0], 1.1 * last);
  }

  /** The figures of one sample, with its bounds. */
  List<Figure> alone() {
    Confidence confidence = Confidence.twoSided(options.number("confidence"));
    double[] coarse = Scale.LOG.grid(grid[0], grid[grid.length - 1], BAND_POINTS);
    List<Interval> band = Arrays.stream(coarse)
        .mapToObj(t -> process.bounds(process.instantaneousMtbf(t), confidence))
        .toList();
    List<Series> duane = new ArrayList<>(List.of(
        observedMtbf("Observed cumulative MTBF" + filling, Series.NEUTRAL),
        curve("Cumulative MTBF", 0, process::cumulativeMtbf),
        curve("Instantaneous MTBF", 1, process::instantaneousMtbf)));
    duane.addAll(
        Interval.band(confidence.description() + " likelihood-ratio bounds", 1, coarse, band));
    return List.of(
        duane("Duane plot", duane),
        failures(
            observedFailures("Observed" + filling, Series.NEUTRAL),
            expectedFailures("Power law, β = " + Formats.number(process.beta()), 0)));
  }

  /** The same figures in one colour, to be laid over those of other samples. */
  List<Figure> overlays(String name, int color) {
    return List.of(
        duane(
            "Duane plot: cumulative MTBF, and instantaneous MTBF dotted",
            List.of(
                observedMtbf(name, color),
                curve(name, color, process::cumulativeMtbf),
                curve(name, color, process::instantaneousMtbf).dashed())),
        failures(observedFailures(name, color), expectedFailures(name, color)));
  }

  private Figure duane(String title, List<Series> series) {
    return new Figure(
        "duane",
        title,
        Axis.log(Formats.label("Age", unit)),
        Axis.log(Formats.label("MTBF", unit)),
        series);
  }

  private Figure failures(Series observed, Series expected) {
    return new Figure(
        "growth",
        "Cumulative failures",
        Axis.fromZero(Formats.label("Age", unit)),
        Axis.fromZero("Failures per system"),
        List.of(observed, expected));
  }

  private Series curve(String name, int color, DoubleFunction<PowerLawProcess.Measure> mtbf) {
    return Series.curve(name, color, grid, t -> process.value(mtbf.apply(t)));
  }

  private Series observedMtbf(String name, int color) {
    double[] mtbf =
        IntStream.range(0, seen.length).mapToDouble(i -> seen[i] / totals[i]).toArray();
    return Series.points(name, color, seen, mtbf).linkedTo(Fleet.link(seen, options));
  }

  private Series observedFailures(String name, int color) {
    return Series.points(name, color, seen, totals).linkedTo(Fleet.link(seen, options));
  }

  private Series expectedFailures(String name, int color) {
    return Series.curve(
        name, color, Scale.LINEAR.grid(0, last), t -> process.value(process.expected(0, t)));
  }

  /**
   * Adds what the model expects in earlier gaps, without which points would lie below its curve.
   */
  private double[] withGapsFilled(double[] ages, double[] counts, List<Window> gaps) {
    double[] filled = new double[ages.length];
    double missed = 0;
    int gap = 0;
    for (int i = 0; i < ages.length; i++) {
      while (gap < gaps.size() && gaps.get(gap).end() <= ages[i]) {
        missed += process.expectedIn(gaps.get(gap++));
      }
      filled[i] = counts[i] + missed;
    }
    return filled;
  }
}
