package org.meantime.degradation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meantime.data.Formats;
import org.meantime.data.LifeData;
import org.meantime.degradation.internal.paths.Crossing;
import org.meantime.degradation.internal.paths.Life;
import org.meantime.degradation.internal.paths.Line;
import org.meantime.degradation.internal.paths.Path;
import org.meantime.degradation.internal.paths.Study;
import org.meantime.degradation.internal.paths.Wear;
import org.meantime.degradation.internal.readings.Conditions;
import org.meantime.degradation.internal.readings.Specimen;
import org.meantime.distributions.Paper;
import org.meantime.estimators.Interval;
import org.meantime.estimators.PlottingPosition;
import org.meantime.estimators.ProbabilityPlot;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;
import org.meantime.regression.Relation;
import org.meantime.regression.Stress;

/** The figures of a degradation test. */
record PathFigures(Study study, String label, String unit) {
  private static final int MOST_PATHS = 45;
  private static final int MOST_READINGS = 1500;
  private static final int MOST_COLOURS = 8;
  private static final int CURVE_POINTS = 40;

  /**
   * Paths are drawn to this many times the length of the test at most, so the readings stay
   * legible.
   */
  private static final double FARTHEST = 5;

  /** The readings, each specimen's fitted path as far as the threshold, and the threshold. */
  Figure paths(List<Line> lines) {
    int[] shown = evenly(lines.size(), MOST_PATHS);
    Path path = study.path();
    double last =
        Arrays.stream(shown).mapToDouble(i -> specimen(i).lastTime()).max().orElseThrow();
    double[] crossings = Arrays.stream(shown)
        .mapToDouble(i -> path.time(lines.get(i).crossing(0)))
        .toArray();
    double latest = Arrays.stream(crossings).filter(Double::isFinite).max().orElse(last);
    double end = 1.03 * Math.max(last, Math.min(FARTHEST * last, latest));
    Map<Integer, List<double[]>> readings = new TreeMap<>();
    Map<Integer, List<double[]>> curves = new TreeMap<>();
    for (int place = 0; place < shown.length; place++) {
      Specimen specimen = specimen(shown[place]);
      Line line = lines.get(shown[place]);
      int colour = colour(specimen);
      for (int i : evenly(specimen.size(), Math.max(2, MOST_READINGS / shown.length))) {
        readings
            .computeIfAbsent(colour, key -> new ArrayList<>())
            .add(new double[] {specimen.times()[i], specimen.values()[i]});
      }
      List<double[]> curve = curves.computeIfAbsent(colour, key -> new ArrayList<>());
      double to = Math.min(end, Math.max(specimen.lastTime(), crossings[place]));
      // Steps that grow keep a root or a power smooth near the start.
      for (double step : Scale.LINEAR.grid(0, 1, CURVE_POINTS)) {
        double time =
            path.hasLogTime() && line.slope() * (study.rises() ? 1 : -1) * study.threshold() <= 0
                ? specimen.times()[0] + step * step * (to - specimen.times()[0])
                : step * step * to;
        curve.add(new double[] {time, study.value(line.height(path.x(time)))});
      }
      curve.add(new double[] {Double.NaN, Double.NaN});
    }
    List<Series> series = new ArrayList<>();
    curves.forEach((colour, points) ->
        series.add(series(name(colour, "Fitted paths"), Series.Style.LINE, colour, points)));
    readings.forEach((colour, points) -> series.add(series(
        name(colour, "Readings"),
        Series.Style.POINTS,
        isColoured() ? colour : Series.NEUTRAL,
        points)));
    series.add(Series.line(
            "Threshold, " + Formats.exact(study.threshold()),
            isColoured() ? Series.NEUTRAL : 1,
            new double[] {0, end},
            new double[] {study.threshold(), study.threshold()})
        .dashed());
    String title = Formats.capitalize(path.describe()) + " to the threshold"
        + (shown.length < lines.size() ? ", for " + shown.length + " of " + lines.size() : "");
    return new Figure(
        "paths",
        title,
        Axis.linear(Formats.label("Time", unit)).between(0, end),
        Axis.linear(label),
        series);
  }

  /**
   * The life with its bounds, on the paper of the family that stands for it, against the units' own
   * crossings.
   */
  Figure life(Wear wear, Life.OfFamily member, Answers answers) {
    Life life = wear.life();
    Paper paper =
        member.family().asLocationScale().isPresent() && !member.family().isExponential()
            ? member.family().paper(member.values())
            : Paper.WEIBULL;
    Scale across = paper.logTime() ? Scale.LOG : Scale.LINEAR;
    List<Series> series = new ArrayList<>();
    DoubleSummaryStatistics range = DoubleStream.of(0.004, 0.1, 0.5, 0.99)
        .map(member::time)
        .filter(time -> time > 0 && Double.isFinite(time))
        .summaryStatistics();
    if (!study.readings().destructive()) {
      LifeData crossings = Crossing.inUse(Crossing.all(study), study.conditions(), life.effects());
      List<ProbabilityPlot.Point> points = ProbabilityPlot.of(
              crossings, PlottingPosition.BENARD, member.family(), member.values())
          .thinned();
      points.forEach(point -> range.accept(point.time()));
      series.add(Series.points(
          "Each unit's own crossing",
          Series.NEUTRAL,
          points.stream().mapToDouble(ProbabilityPlot.Point::time).toArray(),
          points.stream().mapToDouble(ProbabilityPlot.Point::probability).toArray()));
    }
    double[] times = across.grid(range.getMin(), range.getMax(), CURVE_POINTS);
    series.add(Series.curve("By " + Methods.describe(wear), 0, times, life::failed));
    series.addAll(Interval.band(
        answers.confidence().description() + " bounds",
        0,
        times,
        Arrays.stream(times)
            .mapToObj(time -> answers.of("", each -> each.failed(time)).bounds())
            .toList()));
    String where = study.conditions().terms().isEmpty()
        ? ""
        : ", at " + study.conditions().describe(Conditions.USE);
    return new Figure(
        "probability",
        "Life to the threshold" + where,
        Axis.of(Formats.label("Time", unit), across),
        Axis.of("Cumulative probability", Scale.probability(paper.height())).between(0.005, 0.99),
        series);
  }

  /** Each reading's distance from its fitted path, in which a wrong form shows as a bend. */
  Figure residuals(List<Line> lines) {
    int[] shown = evenly(lines.size(), MOST_READINGS / 10);
    Map<Integer, List<double[]>> points = new TreeMap<>();
    double sign = study.rises() ? 1 : -1;
    double last = 0;
    for (int place : shown) {
      Specimen specimen = specimen(place);
      last = Math.max(last, specimen.lastTime());
      for (int i : evenly(specimen.size(), MOST_READINGS / shown.length)) {
        double time = specimen.times()[i];
        double off = study.height(specimen.values()[i])
            - lines.get(place).height(study.path().x(time));
        points
            .computeIfAbsent(colour(specimen), key -> new ArrayList<>())
            .add(new double[] {time, sign * off});
      }
    }
    List<Series> series = new ArrayList<>();
    points.forEach((colour, own) ->
        series.add(series(name(colour, "Readings"), Series.Style.POINTS, colour, own)));
    series.add(
        Series.line("The fitted paths", Series.NEUTRAL, new double[] {0, last}, new double[2])
            .dashed());
    return new Figure(
        "residuals",
        "Readings less their paths",
        Axis.linear(Formats.label("Time", unit)),
        Axis.linear(study.path().takesLogs() ? "Residual of ln reading" : "Residual"),
        series);
  }

  /** Life against the stress, where there is one and it is a number. */
  Optional<Figure> againstStress(Wear wear, Answers answers) {
    Conditions conditions = study.conditions();
    if (conditions.stresses().size() != 1
        || conditions.stresses().get(0).relation() == Relation.FACTOR) {
      return Optional.empty();
    }
    Stress stress = conditions.stresses().get(0);
    double use = stress.useLevel();
    double[] levels = Scale.LINEAR.grid(
        Math.min(use, conditions.number(0, 0)),
        Math.max(use, conditions.number(0, conditions.size() - 1)),
        CURVE_POINTS);
    List<Answers.Answer> medians = Arrays.stream(levels)
        .mapToObj(level -> answers.of(
            "",
            life -> life.time(0.5)
                * Math.exp(conditions.coefficient(0, life.effects())
                        * (stress.transform(level) - stress.transform(use))
                    + stress.offset(level)
                    - stress.offset(use))))
        .toList();
    List<Series> series = new ArrayList<>();
    List<Crossing> crossings =
        Crossing.all(study).stream().filter(Crossing::isExact).toList();
    series.add(series(
        study.readings().destructive() ? "Each level's own crossing" : "Each unit's own crossing",
        Series.Style.POINTS,
        Series.NEUTRAL,
        Arrays.stream(evenly(crossings.size(), MOST_READINGS))
            .mapToObj(crossings::get)
            .map(
                crossing -> new double[] {conditions.number(0, crossing.level()), crossing.lower()})
            .toList()));
    series.add(Series.line(
        "Median life",
        0,
        levels,
        medians.stream().mapToDouble(Answers.Answer::value).toArray()));
    series.addAll(Interval.band(
        answers.confidence().description() + " bounds",
        0,
        levels,
        medians.stream().map(Answers.Answer::bounds).toList()));
    series.add(
        Series.points("In use", 1, new double[] {use}, new double[] {wear.life().time(0.5)}));
    return Optional.of(new Figure(
        "stress",
        "Life against stress",
        Axis.linear(stress.label()),
        Axis.log(Formats.label("Life", unit)),
        series));
  }

  private Specimen specimen(int place) {
    return study.traces().get(place).specimen();
  }

  private boolean isColoured() {
    return study.conditions().size() > 1 && study.conditions().size() <= MOST_COLOURS;
  }

  private int colour(Specimen specimen) {
    return isColoured() ? specimen.level() : 0;
  }

  private String name(int colour, String plain) {
    return isColoured() ? study.conditions().describe(colour) : plain;
  }

  private static Series series(String name, Series.Style style, int colour, List<double[]> points) {
    return Series.of(
        name,
        style,
        colour,
        points.stream().mapToDouble(point -> point[0]).toArray(),
        points.stream().mapToDouble(point -> point[1]).toArray());
  }

  /** All of a few places, or an even share of many, with both ends. */
  private static int[] evenly(int size, int most) {
    return size <= most
        ? IntStream.range(0, size).toArray()
        : IntStream.range(0, most)
            .map(i -> (int) ((long) i * (size - 1) / (most - 1)))
            .toArray();
  }
}
