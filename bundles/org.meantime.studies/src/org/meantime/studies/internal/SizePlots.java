package org.meantime.studies.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meantime.data.Formats;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;

/** Plots of a simulated measure against sample size. */
final class SizePlots {
  private static final int MOST_CURVES = 12;

  private SizePlots() {}

  /** One curve for each name that the items have. */
  static <T> List<Series> curves(
      List<T> items,
      Function<T, String> name,
      Function<T, Design> design,
      ToDoubleFunction<T> value) {
    List<Series> series = new ArrayList<>();
    Map<String, List<T>> byName = items.stream()
        .collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()));
    byName.entrySet().stream().limit(MOST_CURVES).forEach(curve -> {
      List<T> sorted = curve.getValue().stream()
          .sorted(Comparator.comparingInt(item -> design.apply(item).size()))
          .toList();
      double[] x =
          sorted.stream().mapToDouble(item -> design.apply(item).size()).toArray();
      double[] y = sorted.stream().mapToDouble(value).toArray();
      int color = series.size() / 2;
      series.add(
          x.length > 1
              ? Series.line(curve.getKey(), color, x, y)
              : Series.points(curve.getKey(), color, x, y));
      series.add(Series.points(curve.getKey(), color, x, y));
    });
    return series;
  }

  /** A figure, whose title says so if it leaves curves out. */
  static Figure figure(String id, String title, Axis measure, List<Series> series) {
    return new Figure(
        id,
        title + (series.size() >= 2 * MOST_CURVES ? " (first " + MOST_CURVES + " curves)" : ""),
        Axis.log("Sample size"),
        measure,
        series);
  }

  /** The curves with a dashed line at a nominal level. */
  static List<Series> withLevel(List<Series> curves, List<Design> designs, double level) {
    IntSummaryStatistics sizes = designs.stream().mapToInt(Design::size).summaryStatistics();
    return Stream.concat(
            curves.stream(),
            Stream.of(Series.line(
                    "Nominal",
                    Series.NEUTRAL,
                    new double[] {0.9 * sizes.getMin(), 1.1 * sizes.getMax()},
                    new double[] {level, level})
                .dashed()))
        .toList();
  }

  /** Words for what tells a design from others of its size. Empty if nothing does. */
  static Function<Design, String> distinguisher(List<Design> designs) {
    boolean truths =
        designs.stream().anyMatch(design -> design.truth() != designs.get(0).truth());
    boolean suspensions =
        designs.stream().anyMatch(design -> design.suspended() != designs.get(0).suspended());
    return design -> (truths ? ", " + design.family().describe(design.truth()) : "")
        + (suspensions ? ", " + Formats.exact(design.suspended()) + "% suspended" : "");
  }
}
