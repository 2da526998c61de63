package org.meantime.estimators.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.meantime.data.Contents;
import org.meantime.data.Formats;
import org.meantime.data.Observation;
import org.meantime.data.Tally;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.Paper;
import org.meantime.distributions.internal.Exponential;
import org.meantime.distributions.internal.LocationScaleFamily;
import org.meantime.distributions.internal.Standard;
import org.meantime.distributions.internal.TwoWeibulls;
import org.meantime.distributions.internal.Weibull;
import org.meantime.distributions.internal.WeibullLimited;
import org.meantime.estimators.internal.Fit;
import org.meantime.estimators.internal.Part;
import org.meantime.estimators.internal.bounds.Bounds;
import org.meantime.estimators.internal.bounds.Interval;
import org.meantime.estimators.internal.bounds.Quantity;
import org.meantime.estimators.internal.rank.PaperPoints;
import org.meantime.estimators.internal.rank.RankRegression;
import org.meantime.estimators.internal.rank.RankedPoints;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;

/** A fit and its data on probability paper. */
public final class ProbabilityPlot {
  private static final int BAND_POINTS = 21;

  private final Fit fit;
  private final RankedPoints points;
  private final Contents contents;
  private final int[] drawn;

  public ProbabilityPlot(Fit fit, RankedPoints points) {
    this(fit, points, Contents.LIVES);
  }

  public ProbabilityPlot(Fit fit, RankedPoints points, Contents contents) {
    this.contents = contents;
    this.fit = fit;
    this.points = points;
    drawn = Series.thin(points.size());
  }

  /**
   * How straight the plot is: the squared correlation on the family's paper. For regression through
   * the origin, it is the share of the variation that this line explains.
   */
  static double rSquared(Fit fit, RankedPoints points) {
    Paper own = straightPaper(fit.family(), fit.values());
    PaperPoints plot = new PaperPoints()
        .load(
            points,
            new Paper(own.name(), own.logTime(), own.origin(), p -> own.y(unconditional(fit, p))));
    return fit.family() instanceof Exponential && fit.model().estimator() instanceof RankRegression
        ? plot.rSquaredThroughOrigin(fit.values()[0])
        : plot.rSquared();
  }

  /** The paper on which a member is straight, which for some is not the paper they are drawn on. */
  public static Paper straightPaper(Family family, double[] values) {
    if (family instanceof TwoWeibulls || family instanceof WeibullLimited) {
      Distribution member = family.create(values);
      return new Paper(family.label(), true, 0, p -> Math.log(member.quantile(p)));
    }
    return family.paper(values);
  }

  /** Several samples, on the paper of the first, or on Weibull paper if that one is its alone. */
  public static Figure overlay(
      Map<Part, ProbabilityPlot> plots, String unit, boolean withSuspensions) {
    Fit first = plots.values().iterator().next().fit;
    Paper paper = first.family() instanceof LocationScaleFamily
        ? first.family().paper(first.values())
        : Weibull.paper();
    List<Series> series = new ArrayList<>();
    List<Part> order = List.copyOf(plots.keySet());
    plots.forEach((part, plot) -> {
      int color = order.indexOf(part);
      String name = part.name()
          + (plot.fit.family().id().equals(first.family().id())
                  && first.family() instanceof LocationScaleFamily
              ? ""
              : ": " + plot.fit.family().label());
      series.add(part.own(plot.failures(name, color, paper)));
      series.add(plot.line(name, color, paper));
      plot.suspensions(name, color, paper)
          .filter(marks -> withSuspensions)
          .map(part::own)
          .ifPresent(series::add);
    });
    return figure(
        paper,
        unit,
        series,
        plots.values().stream().mapToDouble(ProbabilityPlot::lowest).min().orElseThrow(),
        plots.values().stream().mapToDouble(ProbabilityPlot::highest).max().orElseThrow());
  }

  public Figure figure(Bounds bounds, String unit) {
    Paper paper = fit.family().paper(fit.values());
    List<Series> series = new ArrayList<>(List.of(
        failures(eventsName(), Series.NEUTRAL, paper),
        line(fit.family().label() + ": " + fit.describeParameters(), 0, paper)));
    if (bounds.method() != Bounds.Method.NONE) {
      double[] times = Arrays.stream(fractions(BAND_POINTS))
          .map(fit.distribution()::quantile)
          .filter(Double::isFinite)
          .toArray();
      List<Interval> band = Arrays.stream(times)
          .mapToObj(t -> bounds.on(Quantity.unreliability(fit.family(), t)))
          .toList();
      double[] x = Arrays.stream(times).map(t -> t - paper.origin()).toArray();
      series.addAll(Interval.band(bounds.description(), 0, x, band));
    }
    suspensions(Formats.capitalize(contents.censored()) + "s", 1, paper).ifPresent(series::add);
    return figure(paper, unit, series, lowest(), highest());
  }

  /** "Failures" or "Repairs". */
  String eventsName() {
    return Formats.capitalize(contents.event()) + "s";
  }

  /** The times of the points that are drawn. */
  double[] times() {
    return Arrays.stream(drawn).mapToDouble(points::time).toArray();
  }

  /** The fractions failed at the points that are drawn. */
  double[] probabilities() {
    return Arrays.stream(drawn)
        .mapToDouble(i -> unconditional(fit, points.probability(i)))
        .toArray();
  }

  /**
   * Where every unit is truncated, the model supplies the failures that the data could not show.
   */
  static double unconditional(Fit fit, double probability) {
    double origin = fit.data().origin();
    double horizon = fit.data().horizon();
    double before = origin == Observation.FROM_NEW ? 0 : fit.distribution().cdf(origin);
    double by = Double.isFinite(horizon) ? fit.distribution().cdf(horizon) : 1;
    return before + probability * (by - before);
  }

  private Series failures(String name, int color, Paper paper) {
    return Series.points(
            name,
            color,
            Arrays.stream(times()).map(t -> t - paper.origin()).toArray(),
            probabilities())
        .linkedTo(times());
  }

  private Optional<Series> suspensions(String name, int color, Paper paper) {
    Tally suspensions = fit.data().suspensions();
    double[] times = Series.thinned(suspensions.size(), suspensions::time);
    return times.length == 0
        ? Optional.empty()
        : Optional.of(Series.suspensions(
                name, color, Arrays.stream(times).map(t -> t - paper.origin()).toArray())
            .linkedTo(times));
  }

  private Series line(String name, int color, Paper paper) {
    DoubleStream ends = DoubleStream.concat(
        Arrays.stream(fractions(2)).map(fit.distribution()::quantile),
        DoubleStream.of(fit.data().firstFailure(), fit.data().lastTime()));
    DoubleSummaryStatistics range = ends.map(t -> t - paper.origin())
        .filter(x -> Double.isFinite(x) && (x > 0 || !paper.logTime()))
        .summaryStatistics();
    double[] x = paper.logTime()
        ? Scale.LOG.grid(range.getMin(), range.getMax())
        : Scale.LINEAR.grid(range.getMin(), range.getMax());
    return Series.curve(name, color, x, at -> fit.distribution().cdf(at + paper.origin()));
  }

  /** Fractions across the plot, evenly spaced in the logit. */
  private double[] fractions(int count) {
    return Arrays.stream(Scale.LINEAR.grid(
            Standard.LOGISTIC.quantile(lowest()), Standard.LOGISTIC.quantile(highest()), count))
        .map(z -> 1 / (1 + Math.exp(-z)))
        .toArray();
  }

  private double lowest() {
    return points.size() == 0
        ? 0.01
        : Math.min(0.05, unconditional(fit, points.probability(0)) / 1.6);
  }

  private double highest() {
    double last =
        points.size() == 0 ? 0.5 : unconditional(fit, points.probability(points.size() - 1));
    return last < 0.15 ? 4 * last : 1 - (1 - last) / 3;
  }

  private static Figure figure(
      Paper paper, String unit, List<Series> series, double lowest, double highest) {
    Axis time = Axis.of(
        Formats.label(paper.origin() == 0 ? "Time" : "Time less the location", unit),
        paper.logTime() ? Scale.LOG : Scale.LINEAR);
    return new Figure(
        "probability",
        paper.name() + " probability plot",
        time,
        Axis.of("Cumulative probability", Scale.probability(paper.height()))
            .between(lowest, highest),
        series);
  }
}
