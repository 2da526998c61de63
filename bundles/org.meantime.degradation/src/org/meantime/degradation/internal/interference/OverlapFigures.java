package org.meantime.degradation.internal.interference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.meantime.data.Formats;
import org.meantime.distributions.Distribution;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;

/** The two densities, and the two tails in which failures arise. */
final class OverlapFigures {
  private static final double RARE = 0.002;
  private static final int POINTS = 200;

  private OverlapFigures() {}

  static List<Figure> of(Loading loading, Overlap failure, String unit) {
    Distribution stress = loading.stress();
    Distribution strength = loading.strength();
    // Each has a grid of its own, so that a narrow one is not missed beside a wide one.
    double[] grid = Stream.of(stress, strength)
        .map(each -> DoubleStream.of(RARE, 0.5, 1 - RARE)
            .map(each::quantile)
            .filter(Double::isFinite)
            .summaryStatistics())
        .filter(range -> range.getCount() > 0)
        .flatMapToDouble(
            range -> Arrays.stream(Scale.LINEAR.grid(range.getMin(), range.getMax(), POINTS)))
        .sorted()
        .toArray();
    if (grid.length == 0) {
      return List.of();
    }
    double[] values = DoubleStream.concat(
            Arrays.stream(grid),
            Arrays.stream(Scale.LINEAR.grid(grid[0], grid[grid.length - 1], POINTS)))
        .sorted()
        .toArray();
    double[] medians = {stress.quantile(0.5), strength.quantile(0.5)};
    // A stress with a long tail would squeeze both humps into a corner.
    double end = Math.min(
        grid[grid.length - 1], Math.max(strength.quantile(1 - RARE), medians[0]) * 2 - grid[0]);
    Axis across = Axis.linear(Formats.label("Stress or strength", unit)).between(grid[0], end);
    double tallest = Stream.of(stress, strength)
        .flatMapToDouble(each -> Arrays.stream(Scale.LINEAR.grid(0.05, 0.95, 19))
            .map(each::quantile)
            .filter(Double::isFinite)
            .map(each::density))
        .max()
        .orElse(Double.NaN);
    double lowest = Math.max(Overlap.SMALLEST, Math.min(1e-3, failure.chance() / 10));
    List<Series> tails = new ArrayList<>(List.of(
        Series.curve(
            loading.loads() == 1 ? "Stress above it" : "Some load above it",
            1,
            values,
            value -> Math.exp(loading.logExceeded(value))),
        Series.curve("Strength below it", 0, values, value -> Math.exp(strength.logCdf(value)))));
    if (failure.chance() > 0) {
      tails.add(Series.line(
              "Where most failures are",
              Series.NEUTRAL,
              new double[] {failure.where(), failure.where()},
              new double[] {lowest, 1})
          .dashed());
    }
    return List.of(
        new Figure(
            "density",
            "Stress and strength",
            across,
            Axis.linear("Probability density").between(0, 1.15 * tallest),
            List.of(
                Series.curve("Stress", 1, values, stress::density),
                Series.curve("Strength", 0, values, strength::density))),
        new Figure(
            "tails",
            "The tails that meet",
            across,
            Axis.log("Probability").between(lowest, 1),
            tails));
  }
}
