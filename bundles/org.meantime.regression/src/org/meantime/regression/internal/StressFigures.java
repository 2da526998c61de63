package org.meantime.regression.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meantime.data.Formats;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Interval;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;
import org.meantime.regression.Relation;
import org.meantime.regression.Stress;

/** Life against each stress, residuals against the fit, and the profiles. */
record StressFigures(LifeInUse life, Residuals residuals) {
  private static final int MOST_STRESSES = 8;
  private static final int BAND_POINTS = 11;

  /** A record that is drawn. */
  private record Mark(int condition, int record) {}

  List<Figure> all() {
    List<Figure> figures = new ArrayList<>();
    for (int stress = 0; stress < Math.min(MOST_STRESSES, stresses().size()); stress++) {
      figures.add(against(stress));
    }
    if (study().isProfiled()) {
      figures.add(profiles());
    } else {
      figures.add(scatter());
    }
    return figures;
  }

  private Regression fit() {
    return life.fit();
  }

  private Study study() {
    return fit().study();
  }

  private Stresses stresses() {
    return study().stresses();
  }

  /** The failures or the suspensions, thinned evenly if they are many. */
  private List<Mark> marks(boolean failures) {
    Records records = fit().records();
    long count = IntStream.range(0, records.size())
        .filter(record -> records.isFailure(record) == failures)
        .count();
    long stride = 1 + count / Series.MOST_POINTS;
    List<Mark> marks = new ArrayList<>();
    for (int condition = 0, seen = 0; condition < records.conditions(); condition++) {
      for (int record = records.first(condition); record < records.first(condition + 1); record++) {
        if (records.isFailure(record) == failures
            && Double.isFinite(residuals.typical(record))
            && seen++ % stride == 0) {
          marks.add(new Mark(condition, record));
        }
      }
    }
    return marks;
  }

  /** The setting that a record ended at. */
  private double[] setting(Mark mark) {
    double[] setting = fit().records().setting(mark.condition);
    double time = fit().records().time(mark.record);
    return study().isProfiled()
        ? study().profile(mark.condition).at(time).setting(stresses(), setting, time)
        : setting;
  }

  private List<Series> points(ToDoubleFunction<Mark> across, ToDoubleFunction<Mark> up) {
    List<Series> series = new ArrayList<>();
    for (boolean failures : new boolean[] {true, false}) {
      List<Mark> marks = marks(failures).stream()
          .filter(mark -> Double.isFinite(fit().location(setting(mark)))
              && fit().estimate().determines(study().design().at(setting(mark))))
          .toList();
      Series points = Series.points(
          failures ? "Failures" : "Still running",
          failures ? Series.NEUTRAL : 3,
          marks.stream().mapToDouble(across).toArray(),
          marks.stream().mapToDouble(up).toArray());
      if (!marks.isEmpty()) {
        series.add(
            failures
                ? points.linkedTo(marks.stream()
                    .mapToDouble(mark -> fit().records().end(mark.record))
                    .toArray())
                : points);
      }
    }
    return series;
  }

  /** The other stresses are at their levels in use, or else at those of a failure. */
  private Figure against(int place) {
    Stress stress = stresses().get(place);
    double[] base = stresses()
        .use()
        .orElseGet(() -> Arrays.copyOf(setting(marks(true).get(0)), stresses().size()));
    DoubleFunction<double[]> at = value -> {
      double[] setting = base.clone();
      setting[place] = value;
      return setting;
    };
    boolean factor = stresses().isFactor(place);
    DoubleUnaryOperator across = value -> factor ? value + 1 : stress.levelAt(value);
    List<Series> series = new ArrayList<>(points(
        mark -> across.applyAsDouble(setting(mark)[place]),
        mark -> fit()
            .time(fit().location(at.apply(setting(mark)[place])), residuals.typical(mark.record))));
    series.addAll(factor ? bars(place, at) : curves(place, base[place], at));
    stresses()
        .use()
        .ifPresent(use -> series.add(Series.points(
            "In use", 1, new double[] {across.applyAsDouble(use[place])}, new double[] {
              life.value(use, LifeInUse.Asked.percentile(life.questions().headline()))
            })));
    String others = IntStream.range(0, base.length)
        .filter(other -> other != place)
        .mapToObj(other -> stresses().describe(other, base[other]))
        .collect(Collectors.joining(", "));
    String converted = study().isProfiled() ? ", had each unit's last level been constant" : "";
    return new Figure(
        place == 0 ? "life-stress" : "life-stress-" + (place + 1),
        "Life against " + stress.column(),
        "Life against " + stress.column()
            + (others.isEmpty() ? converted : ", converted to " + others),
        axis(place),
        Axis.of(
            Formats.label("Life", study().data().unit()),
            fit().family().isPositive() ? Scale.LOG : Scale.LINEAR),
        series);
  }

  private Axis axis(int place) {
    Stress stress = stresses().get(place);
    if (!stresses().isFactor(place)) {
      return Axis.of(
          stress.label(), stress.relation() == Relation.POWER ? Scale.LOG : Scale.LINEAR);
    }
    List<String> names = stresses().names().get(place);
    String key = IntStream.range(0, names.size())
        .mapToObj(i -> (i + 1) + " is " + names.get(i))
        .collect(Collectors.joining(", "));
    return Axis.linear(stress.column() + ": " + key).between(0.5, names.size() + 0.5);
  }

  private double[] percents() {
    return DoubleStream.of(life.questions().headline(), 50, 90).distinct().toArray();
  }

  private List<Series> curves(int place, double included, DoubleFunction<double[]> at) {
    Settings visited = study().visited();
    double[] setting = new double[stresses().size()];
    DoubleSummaryStatistics range = IntStream.range(0, visited.conditions())
        .mapToDouble(i -> visited.setting(i, setting)[place])
        .summaryStatistics();
    range.accept(included);
    marks(true).stream()
        .mapToDouble(mark -> setting(mark)[place])
        .filter(Double::isFinite)
        .forEach(range::accept);
    Function<double[], double[]> levels =
        values -> Arrays.stream(values).map(stresses().get(place)::levelAt).toArray();
    double[] grid = Arrays.stream(Scale.LINEAR.grid(range.getMin(), range.getMax(), 41))
        .filter(value -> fit().estimate().determines(study().design().at(at.apply(value))))
        .toArray();
    List<Series> series = new ArrayList<>();
    for (double percent : grid.length > 1 ? percents() : new double[0]) {
      double[] lives = Arrays.stream(grid)
          .map(value -> life.value(at.apply(value), LifeInUse.Asked.percentile(percent)))
          .toArray();
      series.add(Series.line(
          Questions.name(percent),
          series.isEmpty() ? 0 : series.size() + 1,
          levels.apply(grid),
          lives));
    }
    if (grid.length > 1 && life.uncertainty().method() != Bounds.Method.NONE) {
      double[] coarse = Scale.LINEAR.grid(range.getMin(), range.getMax(), BAND_POINTS);
      List<Interval> band =
          Arrays.stream(coarse).mapToObj(value -> bounds(at.apply(value))).toList();
      series.addAll(Interval.band(life.boundsWords(), 0, levels.apply(coarse), band));
    }
    return series;
  }

  /** The bounds on the leading percentile, without ends that would dwarf the rest of a figure. */
  private Interval bounds(double[] setting) {
    Interval bounds = life.percentile(setting, life.questions().headline()).bounds();
    double location = fit().location(setting);
    return new Interval(
        bounds.low() > fit().time(location, -20) ? bounds.low() : Double.NaN,
        bounds.high() < fit().time(location, 20) ? bounds.high() : Double.NaN);
  }

  /** A short line at each level of a factor. */
  private List<Series> bars(int place, DoubleFunction<double[]> at) {
    List<Series> series = new ArrayList<>();
    double[] percents = percents();
    for (int code = 0; code < stresses().names().get(place).size(); code++) {
      double[] setting = at.apply(code);
      double[] ends = {code + 0.75, code + 1.25};
      if (fit().estimate().determines(study().design().at(setting))) {
        for (int i = 0; i < percents.length; i++) {
          double time = life.value(setting, LifeInUse.Asked.percentile(percents[i]));
          series.add(Series.line(
              Questions.name(percents[i]), i == 0 ? 0 : i + 1, ends, new double[] {time, time}));
        }
        Interval bounds = bounds(setting);
        series.addAll(
            bounds.isKnown()
                ? Interval.band(life.boundsWords(), 0, ends, List.of(bounds, bounds))
                : List.of());
      }
    }
    return series;
  }

  private Figure scatter() {
    double middle = fit().family().standard().quantile(0.5);
    List<Series> series = new ArrayList<>(points(
        mark -> fit().time(fit().location(setting(mark)), middle),
        mark -> residuals.typical(mark.record)));
    DoubleSummaryStatistics range =
        series.stream().flatMapToDouble(points -> Arrays.stream(points.x())).summaryStatistics();
    if (range.getCount() > 0) {
      series.add(Series.line(
          "The model's median", 0, new double[] {range.getMin(), range.getMax()}, new double[] {
            middle, middle
          }));
    }
    return new Figure(
        "residuals-fitted",
        "Residuals against fit",
        "Residuals against the fitted life",
        Axis.of(
            Formats.label("Fitted median life", study().data().unit()),
            fit().family().isPositive() ? Scale.LOG : Scale.LINEAR),
        Axis.linear("Standardised residual"),
        series);
  }

  /** The first stress that changes, with the failures on its path. */
  private Figure profiles() {
    Records records = fit().records();
    double[] given = study().profiles().get(0).steps().get(0).from();
    int place = IntStream.range(0, given.length)
        .filter(i -> !Double.isNaN(given[i]))
        .findFirst()
        .orElseThrow();
    double longest = records.longest();
    List<Series> series = new ArrayList<>();
    for (Profile profile : study().profiles()) {
      List<Profile.Step> steps =
          profile.steps().stream().filter(step -> step.start() < longest).toList();
      double[] times = steps.stream()
          .flatMapToDouble(step -> DoubleStream.of(step.start(), Math.min(longest, step.end())))
          .toArray();
      double[] levels = IntStream.range(0, times.length)
          .mapToDouble(i -> steps.get(i / 2).level(place, times[i]))
          .toArray();
      series.add(Series.line(
          profile.name().isEmpty() ? "Profile" : profile.name(), series.size(), times, levels));
    }
    series.addAll(points(
        mark -> records.time(mark.record),
        mark -> stresses().get(place).levelAt(setting(mark)[place])));
    return new Figure(
        "profile",
        "Stress against time",
        Axis.fromZero(Formats.label("Time", study().data().unit())),
        Axis.linear(stresses().get(place).label()),
        series);
  }
}
