package org.meantime.repairable.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.data.Formats;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Link;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;

/** The Duane plot and the cumulative failures of a fitted power-law process. */
record GrowthFigures(PowerLawProcess process, Coverage coverage, Request request) {
  private static final int BAND_POINTS = 16;

  /** Adds them, with the observed cumulative failures of one system at some ages. */
  void addTo(Result.Builder result, double[] ages, double[] failures) {
    String unit = request.dataset().unit();
    Confidence confidence = Confidence.twoSided(request.options().number("confidence"));
    List<Window> gaps = coverage.gaps();
    double[] x = Series.thinned(ages.length, i -> ages[i]);
    double[] counts = withGapsFilled(x, Series.thinned(ages.length, i -> failures[i]), gaps);
    String filled = gaps.isEmpty() ? "" : ", with the model for unobserved ages";
    Link link = Fleet.link(x, request.options());
    double last = Math.max(process.end(), request.options().number("at", 0));
    double[] grid = Scale.LOG.grid(0.8 * x[0], 1.1 * last);
    double[] coarse = Scale.LOG.grid(grid[0], grid[grid.length - 1], BAND_POINTS);
    List<Interval> band = Arrays.stream(coarse)
        .mapToObj(t -> process.bounds(process.instantaneousMtbf(t), confidence))
        .toList();
    String label = Formats.label("Age", unit);
    List<Series> duane = new ArrayList<>(List.of(
        Series.points(
                "Observed cumulative MTBF" + filled,
                Series.NEUTRAL,
                x,
                IntStream.range(0, x.length).mapToDouble(i -> x[i] / counts[i]).toArray())
            .linkedTo(link),
        Series.curve("Cumulative MTBF", 0, grid, t -> process.value(process.cumulativeMtbf(t))),
        Series.curve(
            "Instantaneous MTBF", 1, grid, t -> process.value(process.instantaneousMtbf(t)))));
    duane.addAll(
        Interval.band(confidence.description() + " likelihood-ratio bounds", 1, coarse, band));
    result.figure(new Figure(
        "duane", "Duane plot", Axis.log(label), Axis.log(Formats.label("MTBF", unit)), duane));
    result.figure(new Figure(
        "growth",
        "Cumulative failures",
        Axis.fromZero(label),
        Axis.fromZero("Failures per system"),
        List.of(
            Series.points("Observed" + filled, Series.NEUTRAL, x, counts).linkedTo(link),
            Series.curve(
                "Power law, β = " + Formats.number(process.beta()),
                0,
                Scale.LINEAR.grid(0, last),
                t -> process.value(process.expected(0, t))))));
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
