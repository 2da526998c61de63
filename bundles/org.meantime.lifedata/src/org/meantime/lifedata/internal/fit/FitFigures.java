package org.meantime.lifedata.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.Progress;
import org.meantime.data.Formats;
import org.meantime.data.LifeData;
import org.meantime.distributions.Distribution;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Interval;
import org.meantime.estimators.ProbabilityPlot;
import org.meantime.estimators.Quantity;
import org.meantime.estimators.Ranking;
import org.meantime.estimators.SurvivalCurve;
import org.meantime.lifedata.internal.Wording;
import org.meantime.montecarlo.Trials;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;

/** The figures of one fit, with the other models laid over those where that helps to choose. */
final class FitFigures {
  private static final int CURVE_POINTS = 320;

  private static final int MOST_OVERLAID = 6;

  /** Past this many records, likelihood-ratio bounds are drawn by their quadratic approximation. */
  private static final int MOST_FOR_PROFILES = 5000;

  private final Fit fit;
  private final LifeData data;
  private final Bounds bounds;
  private final List<Fit> overlaid;
  private final ProbabilityPlot plot;
  private final Wording words;
  private final Axis time;
  private final double[] grid;

  FitFigures(Estimates shown, Ranking ranking, ProbabilityPlot plot, Wording words, Trials trials) {
    fit = shown.fit();
    data = fit.data();
    boolean slow =
        shown.bounds().method() == Bounds.Method.LIKELIHOOD && data.size() > MOST_FOR_PROFILES;
    bounds = slow
        ? fit.bounds(Bounds.Method.FISHER, shown.bounds().confidence(), trials, Progress.NONE)
        : shown.bounds();
    overlaid = Stream.concat(Stream.of(fit), ranking.fits().stream())
        .distinct()
        .limit(MOST_OVERLAID)
        .toList();
    this.plot = plot;
    this.words = words;
    grid = times(data);
    time = Axis.linear(words.label("Time")).between(grid[0], grid[grid.length - 1]);
  }

  /** Times across the data: from 0, unless it all lies far from there. */
  static double[] times(LifeData data) {
    double last = data.lastTime();
    double first = Math.min(data.firstFailure(), last);
    double range = last > first ? last - first : Math.max(Math.abs(last), Double.MIN_NORMAL);
    return Scale.LINEAR.grid(
        first >= 0 && first <= range ? 0 : first - range / 4, last + range / 10, CURVE_POINTS);
  }

  /** The reliability, density and hazard of the models of several samples, by name. */
  static List<Figure> sideBySide(
      Map<String, Distribution> members,
      List<Series> moreReliabilities,
      LifeData whole,
      Wording words) {
    double[] grid = times(whole);
    Axis time = Axis.linear(words.label("Time")).between(grid[0], grid[grid.length - 1]);
    Function<Function<Distribution, DoubleUnaryOperator>, List<Series>> curves = function -> {
      List<Series> series = new ArrayList<>();
      members.forEach((name, member) ->
          series.add(Series.curve(name, series.size(), grid, function.apply(member))));
      return series;
    };
    List<Series> reliabilities = curves.apply(d -> d::survival);
    reliabilities.addAll(moreReliabilities);
    List<Series> densities = curves.apply(d -> d::density);
    List<Series> hazards = curves.apply(d -> d::hazard);
    return List.of(
        new Figure(
            "reliability",
            words.reliability(),
            time,
            Axis.linear(words.reliability()).between(0, 1.02),
            reliabilities),
        new Figure(
            "density",
            "Fitted densities",
            time,
            Axis.linear("Probability density").between(0, 1.08 * typicalTop(densities)),
            densities),
        new Figure(
            "hazard", words.hazard(), time, hazardAxis(words, typicalTop(hazards)), hazards));
  }

  List<Figure> all() {
    Optional<SurvivalCurve> steps = SurvivalCurve.forFigures(data);
    List<Figure> figures = new ArrayList<>(List.of(
        withCounts(plot.figure(bounds, words.unit())),
        density(steps),
        cdf(steps),
        reliability(steps),
        hazard()));
    List<ProbabilityPlot.Point> points = plot.thinned();
    double[] times = points.stream().mapToDouble(ProbabilityPlot.Point::time).toArray();
    double[] probabilities =
        points.stream().mapToDouble(ProbabilityPlot.Point::probability).toArray();
    if (!points.isEmpty()) {
      figures.add(againstLine(
          "pp",
          "P-P plot",
          "Fitted probability",
          "Plotting position",
          Arrays.stream(times).map(fit.distribution()::cdf).toArray(),
          probabilities,
          times));
      figures.add(againstLine(
          "qq",
          "Q-Q plot",
          words.label("Fitted quantile"),
          time.label(),
          Arrays.stream(probabilities).map(fit.distribution()::quantile).toArray(),
          times,
          times));
    }
    fit.contours().ifPresent(figures::add);
    return figures;
  }

  /**
   * Bars hold the nonparametric probability, so that suspended units are not mistaken for survivors
   * for ever.
   */
  private Series bars(SurvivalCurve steps) {
    double[] edges = SurvivalCurve.histogramEdges(data);
    double[] heights = new double[edges.length - 1];
    DoubleUnaryOperator failed = t -> plot.unconditional(1 - steps.reliability(steps.stepAt(t)));
    Arrays.setAll(
        heights,
        i -> (failed.applyAsDouble(edges[i + 1])
                - failed.applyAsDouble(i == 0 ? Math.nextDown(edges[0]) : edges[i]))
            / (edges[i + 1] - edges[i]));
    return Series.bars("Data", Series.NEUTRAL, edges, heights);
  }

  /** Weibull paper carries the shape, the scale and the counts, as engineers are used to. */
  private Figure withCounts(Figure paper) {
    if (!fit.family().isWeibull()) {
      return paper;
    }
    double censored = data.units() - data.failed();
    List<Series> series = new ArrayList<>(paper.series());
    series.add(Series.note(String.join(
        "\n",
        "Shape β = " + Formats.number(fit.values()[0]),
        "Scale η = " + words.amount(fit.values()[1]),
        Formats.count(data.failed(), words.contents().event()) + ", "
            + Formats.count(censored, words.contents().censored()))));
    return new Figure(paper.id(), paper.label(), paper.title(), paper.x(), paper.y(), series);
  }

  private Figure density(Optional<SurvivalCurve> steps) {
    List<Series> series = new ArrayList<>();
    steps.filter(curve -> data.failed() > 0).map(this::bars).ifPresent(series::add);
    double tallest = series.stream()
        .flatMapToDouble(bars -> Arrays.stream(bars.y()))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
    List<Series> densities = curves(d -> d::density);
    series.addAll(densities);
    double top = Math.max(tallest, typicalTop(densities));
    return new Figure(
        "density",
        "Histogram and fitted densities",
        time,
        Axis.linear("Probability density").between(0, 1.08 * top),
        series);
  }

  private Figure cdf(Optional<SurvivalCurve> steps) {
    List<Series> series = new ArrayList<>();
    steps.ifPresent(curve -> series.add(stepSeries(curve, false)));
    series.addAll(curves(d -> d::cdf));
    return new Figure(
        "cdf",
        "CDF",
        "Cumulative distribution",
        time,
        Axis.fromZero("Fraction " + words.failed().toLowerCase(Locale.ROOT)),
        series);
  }

  private Figure reliability(Optional<SurvivalCurve> steps) {
    List<Series> series = new ArrayList<>();
    steps.ifPresent(curve -> series.add(stepSeries(curve, true)));
    series.add(Series.curve(fit.family().label(), 0, grid, fit.distribution()::survival));
    if (bounds.method() != Bounds.Method.NONE) {
      double[] x = Scale.LINEAR.grid(grid[1], grid[grid.length - 1], 30);
      List<Interval> band =
          Arrays.stream(x).mapToObj(t -> bounds.on(Quantity.reliability(t))).toList();
      series.addAll(Interval.band(bounds.description(), 0, x, band));
    }
    return new Figure(
        "reliability", words.reliability(), time, Axis.linear(words.reliability()), series);
  }

  private Figure hazard() {
    List<Series> series = curves(d -> d::hazard);
    double top = Math.min(typicalTop(series), 3 * typicalTop(series.subList(0, 1)));
    return new Figure("hazard", words.hazard(), time, hazardAxis(words, top), series);
  }

  private static Axis hazardAxis(Wording words, double top) {
    return Axis.linear(
            Formats.label(words.hazard(), words.unit().isEmpty() ? "" : "per " + words.unit()))
        .between(0, 1.08 * top);
  }

  private Figure againstLine(
      String id, String title, String across, String up, double[] x, double[] y, double[] times) {
    DoubleSummaryStatistics range = DoubleStream.concat(Arrays.stream(x), Arrays.stream(y))
        .filter(Double::isFinite)
        .summaryStatistics();
    double[] ends = {range.getMin(), range.getMax()};
    return new Figure(
        id,
        title.split(" ")[0],
        fit.family().label() + " " + title,
        Axis.linear(across),
        Axis.linear(up),
        List.of(
            Series.points(Formats.capitalize(words.contents().event()) + "s", Series.NEUTRAL, x, y)
                .linkedTo(times),
            Series.line("Perfect fit", 0, ends, ends)));
  }

  private Series stepSeries(SurvivalCurve steps, boolean surviving) {
    double[] x = DoubleStream.concat(
            DoubleStream.concat(
                DoubleStream.of(Math.max(grid[0], data.origin())),
                Arrays.stream(Series.thinned(steps.size(), steps::time))),
            DoubleStream.of(data.lastTime()))
        .toArray();
    double[] y = Arrays.stream(x)
        .map(t -> plot.unconditional(1 - steps.reliability(steps.stepAt(t))))
        .map(p -> surviving ? 1 - p : p)
        .toArray();
    return Series.steps("Data (" + steps.name() + ")", Series.NEUTRAL, x, y);
  }

  private List<Series> curves(Function<Distribution, DoubleUnaryOperator> function) {
    return IntStream.range(0, overlaid.size())
        .mapToObj(i -> Series.curve(
            overlaid.get(i).family().label(),
            i,
            grid,
            function.apply(overlaid.get(i).distribution())))
        .toList();
  }

  /** The highest point of some curves, leaving out their first, where a density may be infinite. */
  private static double typicalTop(List<Series> curves) {
    return curves.stream()
        .flatMapToDouble(curve -> Arrays.stream(curve.y()).skip(4))
        .filter(Double::isFinite)
        .max()
        .orElse(1);
  }
}
