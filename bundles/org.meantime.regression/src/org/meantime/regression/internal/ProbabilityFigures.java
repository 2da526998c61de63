package org.meantime.regression.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meantime.analysis.Result;
import org.meantime.data.Column;
import org.meantime.data.Formats;
import org.meantime.data.LifeData;
import org.meantime.distributions.Standard;
import org.meantime.estimators.Interval;
import org.meantime.estimators.PlottingPosition;
import org.meantime.estimators.ProbabilityPlot;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Link;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;

/** A regression's data and lines on probability paper. */
record ProbabilityFigures(LifeInUse life, Residuals residuals) {
  /** More levels than this cannot be told apart in one figure. */
  static final int MOST_LEVELS = 12;

  private static final int BAND_POINTS = 13;

  /** Adds the probability plot, some other figures, and the plot of the residuals. */
  void addTo(Result.Builder result, List<Figure> others) {
    Optional<double[]> use = study().stresses().use();
    if (study().hasLevels() && fit().records().conditions() <= MOST_LEVELS) {
      result.figure(levels(use));
    } else if (use.isPresent()) {
      result.figure(pooled(use.get()));
    }
    others.forEach(result::figure);
    result.figure(residualPlot());
  }

  private Regression fit() {
    return life.fit();
  }

  private Study study() {
    return fit().study();
  }

  private List<ProbabilityPlot.Point> points(LifeData lives, double location, double sigma) {
    return lives.failed() == 0
        ? List.of()
        : ProbabilityPlot.of(
                lives, PlottingPosition.BENARD, fit().family(), fit().values(location, sigma))
            .thinned();
  }

  private static Series marks(String name, int color, List<ProbabilityPlot.Point> points) {
    return Series.points(
        name,
        color,
        points.stream().mapToDouble(ProbabilityPlot.Point::time).toArray(),
        points.stream().mapToDouble(ProbabilityPlot.Point::probability).toArray());
  }

  /**
   * The fractions that the paper spans: those of the points, and the percentile that was asked for.
   */
  private double[] span(List<Series> marks) {
    double asked = life.questions().headline() / 100;
    DoubleSummaryStatistics range = DoubleStream.concat(
            marks.stream().flatMapToDouble(series -> Arrays.stream(series.y())),
            DoubleStream.of(asked))
        .filter(fraction -> fraction > 0 && fraction < 1)
        .summaryStatistics();
    double last = range.getMax();
    return new double[] {
      Math.min(0.05, range.getMin() / 1.6), last < 0.15 ? 2 * last : 1 - (1 - last) / 2
    };
  }

  private Series line(String name, int color, double location, double[] span) {
    Standard standard = fit().family().standard();
    return Series.line(
        name,
        color,
        Arrays.stream(span).map(p -> fit().time(location, standard.quantile(p))).toArray(),
        span);
  }

  private Figure levels(Optional<double[]> use) {
    List<LevelTable.Level> levels = LevelTable.levels(fit());
    List<Series> marks = new ArrayList<>();
    for (LevelTable.Level level : levels) {
      Series points = marks(
          name(level),
          marks.size(),
          points(
              fit().records().lives(level.condition()),
              fit().location(level.setting()),
              fit().sigma()));
      marks.add(points.linkedTo(link(level, points.x())));
    }
    double[] span = span(marks);
    List<Series> series = new ArrayList<>();
    for (int i = 0; i < levels.size(); i++) {
      double[] setting = levels.get(i).setting();
      if (marks.get(i).x().length > 0) {
        series.add(marks.get(i));
      }
      boolean inUse = use.filter(known -> Arrays.equals(known, setting)).isPresent();
      if (!inUse && fit().estimate().determines(study().design().at(setting))) {
        series.add(line(name(levels.get(i)), i, fit().location(setting), span));
      }
    }
    use.ifPresent(setting -> series.addAll(useLine(setting, span)));
    return figure("probability", " probability plot", time("Time"), span, series);
  }

  private String name(LevelTable.Level level) {
    return study().stresses().describe(level.setting())
        + (fit().records().failures(level.condition()) == 0 ? " (no failures)" : "");
  }

  private Link link(LevelTable.Level level, double[] times) {
    Column column = study().data().column(study().stresses().get(0).column());
    return new Link(
        times,
        0,
        column.name(),
        column.text(fit().records().row(fit().records().first(level.condition()))),
        List.of(),
        false);
  }

  private List<Series> useLine(double[] use, double[] span) {
    List<Series> series = new ArrayList<>(List.of(line(
        "In use: " + study().stresses().describe(use), Series.NEUTRAL, fit().location(use), span)));
    double[] fractions =
        Scale.probability(Standard.LOGISTIC::quantile).grid(span[0], span[1], BAND_POINTS);
    List<Interval> band = Arrays.stream(fractions)
        .mapToObj(p -> life.percentile(use, 100 * p).bounds())
        .toList();
    // Bounds that reach far out would squeeze the data into a corner.
    double near = fit().time(fit().location(use), fit().family().standard().quantile(span[0]) - 12);
    double far = fit().time(fit().location(use), fit().family().standard().quantile(span[1]) + 12);
    for (ToDoubleFunction<Interval> end :
        List.<ToDoubleFunction<Interval>>of(Interval::low, Interval::high)) {
      double[] times = band.stream()
          .mapToDouble(end)
          .map(time -> time > near && time < far ? time : Double.NaN)
          .toArray();
      if (Arrays.stream(times).anyMatch(Double::isFinite)) {
        series.add(
            Series.line(life.boundsWords(), Series.NEUTRAL, times, fractions).dashed());
      }
    }
    return series;
  }

  /** All units as the model would have had them fail at one location, with one sigma. */
  private Series moved(String name, double location, double sigma) {
    LifeData lives = fit()
        .records()
        .lives(
            residuals.limits(),
            IntStream.range(0, fit().records().size()),
            z -> fit().time(location, z * sigma / fit().sigma()));
    return marks(name, 0, points(lives, location, sigma));
  }

  private Figure pooled(double[] use) {
    Series marks =
        moved("Failures, converted to use", fit().location(use), fit().sigma());
    double[] span = span(List.of(marks));
    List<Series> series = new ArrayList<>(List.of(marks));
    series.addAll(useLine(use, span));
    return figure("probability", " probability plot", time("Time in use"), span, series);
  }

  private Figure residualPlot() {
    Series moved = moved("Failures", 0, 1);
    double[] z =
        fit().family().isPositive() ? Arrays.stream(moved.x()).map(Math::log).toArray() : moved.x();
    double[] span = span(List.of(moved));
    Series line = Series.line(
        "The model",
        Series.NEUTRAL,
        Arrays.stream(span).map(fit().family().standard()::quantile).toArray(),
        span);
    return figure(
        "residuals",
        " plot of the residuals",
        Axis.linear("Standardised residual"),
        span,
        List.of(Series.points(moved.name(), 0, z, moved.y()), line));
  }

  private Axis time(String label) {
    return Axis.of(
        Formats.label(label, study().data().unit()),
        fit().family().isPositive() ? Scale.LOG : Scale.LINEAR);
  }

  private Figure figure(String id, String title, Axis across, double[] span, List<Series> series) {
    Axis up = Axis.of(
            "Cumulative probability", Scale.probability(fit().family().standard()::quantile))
        .between(span[0], span[1]);
    return new Figure(id, fit().family().label() + title, across, up, series);
  }
}
