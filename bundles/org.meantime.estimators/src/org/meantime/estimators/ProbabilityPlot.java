package org.meantime.estimators;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.meantime.data.Contents;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.data.Tally;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.Paper;
import org.meantime.distributions.Standard;
import org.meantime.estimators.internal.rank.PaperPoints;
import org.meantime.estimators.internal.rank.RankedPoints;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;

/**
 * A sample and a model on probability paper. Suspensions and late entries adjust the ranks by
 * Johnson's method, and intervals are placed by Turnbull's estimate. It is immutable.
 */
public final class ProbabilityPlot {
  private static final int BAND_POINTS = 21;

  /**
   * One point of the plot.
   *
   * @param time of the failure
   * @param rank its adjusted rank, or NaN for interval data
   * @param probability the fraction failed, by the plotting positions
   * @param weight the number of tied failures that it stands for
   */
  public record Point(double time, double rank, double probability, double weight) {}

  private final LifeData data;
  private final RankedPoints points;
  private final Family family;
  private final double[] values;
  private final Distribution model;
  private final Contents contents;

  private ProbabilityPlot(
      LifeData data, RankedPoints points, Family family, double[] values, Contents contents) {
    this.data = data;
    this.points = points;
    this.family = family;
    this.values = values.clone();
    this.contents = contents;
    model = family.of(values);
  }

  /**
   * The plot of a fit.
   *
   * @param fit with its own data and plotting positions
   * @return the plot
   */
  public static ProbabilityPlot of(Fit fit) {
    return of(fit.data(), fit.fitting().ranks(), fit.family(), fit.values());
  }

  /**
   * The plot of any sample against any model.
   *
   * @param data the sample
   * @param ranks the plotting positions
   * @param family whose paper it is
   * @param values the parameters of the line
   * @return the plot
   * @throws InputException if a value is out of range
   */
  public static ProbabilityPlot of(
      LifeData data, PlottingPosition ranks, Family family, double[] values) {
    return new ProbabilityPlot(
        data, new RankedPoints(ranks).load(data), family, values, Contents.LIVES);
  }

  /**
   * Names the points for what they are.
   *
   * @param held lives, as by default, or repair times
   * @return the same plot in other words
   */
  public ProbabilityPlot holding(Contents held) {
    return new ProbabilityPlot(data, points, family, values, held);
  }

  /**
   * Changes the model, without ranking the sample again.
   *
   * @param other another fit to the same data
   * @return its plot
   */
  public ProbabilityPlot with(Fit other) {
    return new ProbabilityPlot(data, points, other.family(), other.values(), contents);
  }

  /**
   * All the points.
   *
   * @return a view in order of time; empty for right-truncated data that is also censored
   */
  public List<Point> points() {
    return new AbstractList<>() {
      @Override
      public Point get(int index) {
        Objects.checkIndex(index, size());
        return new Point(
            points.time(index),
            points.rank(index),
            unconditional(points.probability(index)),
            points.weight(index));
      }

      @Override
      public int size() {
        return points.size();
      }
    };
  }

  /**
   * The points that are drawn.
   *
   * @return all of them, unless they are too many to tell apart
   */
  public List<Point> thinned() {
    return Arrays.stream(Series.thin(points.size())).mapToObj(points()::get).toList();
  }

  /**
   * Whether a failure has the position 100%, which has no place on any paper.
   *
   * @return true if {@link #points} leaves it out
   */
  public boolean omitsLast() {
    return points.isLastOmitted();
  }

  /**
   * Where every unit is truncated, the model supplies the failures that the data could not show.
   *
   * @param probability a fraction failed among the units that could be seen
   * @return the fraction failed of all units
   */
  public double unconditional(double probability) {
    double before = data.origin() == Observation.FROM_NEW ? 0 : model.cdf(data.origin());
    double by = Double.isFinite(data.horizon()) ? model.cdf(data.horizon()) : 1;
    return before + probability * (by - before);
  }

  /**
   * How straight the plot is.
   *
   * @param estimator that gave the model
   * @return the squared correlation on the family's paper; for a regression through the origin, the
   *     share of the variation that this line explains. NaN where the points determine no line.
   */
  public double rSquared(Estimator estimator) {
    Paper own = PaperPoints.straightPaper(family, values);
    Paper whole = new Paper(own.name(), own.logTime(), own.origin(), p -> own.y(unconditional(p)));
    PaperPoints plot = new PaperPoints().load(points.pooled(), whole);
    return family.isExponential() && estimator.regression().isPresent()
        ? plot.rSquaredThroughOrigin(values[0])
        : plot.rSquared();
  }

  /**
   * Draws the points and the line.
   *
   * @param unit of time, or empty
   * @return the figure
   */
  public Figure figure(String unit) {
    return figure(List.of(), unit);
  }

  /**
   * Draws the points and the line, with bounds.
   *
   * @param bounds of the same model
   * @param unit of time, or empty
   * @return the figure
   */
  public Figure figure(Bounds bounds, String unit) {
    if (bounds.method() == Bounds.Method.NONE) {
      return figure(unit);
    }
    double[] times = Arrays.stream(fractions(BAND_POINTS))
        .map(model::quantile)
        .filter(Double::isFinite)
        .toArray();
    List<Interval> band = Arrays.stream(times)
        .mapToObj(time -> bounds.on(Quantity.unreliability(time)))
        .toList();
    return figure(
        Interval.band(bounds.description(), 0, shifted(times, family.paper(values)), band), unit);
  }

  /**
   * Draws several samples on the paper of the first, or on Weibull paper if that one is its alone.
   *
   * @param plots at least one, by the samples that their points lead back to
   * @param unit of time, or empty
   * @param withSuspensions whether to mark those too
   * @return the figure, whose axes are time and the fraction failed
   */
  public static Figure overlay(
      Map<Part, ProbabilityPlot> plots, String unit, boolean withSuspensions) {
    ProbabilityPlot first = plots.values().iterator().next();
    boolean shared = first.family.asLocationScale().isPresent();
    Paper paper = shared ? first.family.paper(first.values) : Paper.WEIBULL;
    List<Series> series = new ArrayList<>();
    List<Part> order = List.copyOf(plots.keySet());
    plots.forEach((part, plot) -> {
      int color = order.indexOf(part);
      String name = part.name()
          + (plot.family.id().equals(first.family.id()) && shared
              ? ""
              : ": " + plot.family.label());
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

  private Figure figure(List<Series> band, String unit) {
    Paper paper = family.paper(values);
    List<Series> series = new ArrayList<>();
    series.add(failures(Formats.capitalize(contents.event()) + "s", Series.NEUTRAL, paper));
    series.add(line(family.label() + ": " + family.describe(values), 0, paper));
    series.addAll(band);
    suspensions(Formats.capitalize(contents.censored()) + "s", 1, paper).ifPresent(series::add);
    return figure(paper, unit, series, lowest(), highest());
  }

  private Series failures(String name, int color, Paper paper) {
    List<Point> drawn = thinned();
    double[] times = drawn.stream().mapToDouble(Point::time).toArray();
    double[] probabilities = drawn.stream().mapToDouble(Point::probability).toArray();
    return Series.points(name, color, shifted(times, paper), probabilities).linkedTo(times);
  }

  private static double[] shifted(double[] times, Paper paper) {
    return Arrays.stream(times).map(time -> time - paper.origin()).toArray();
  }

  private Optional<Series> suspensions(String name, int color, Paper paper) {
    Tally suspensions = data.suspensions();
    double[] times = Series.thinned(suspensions.size(), suspensions::time);
    return times.length == 0
        ? Optional.empty()
        : Optional.of(Series.suspensions(name, color, shifted(times, paper)).linkedTo(times));
  }

  private Series line(String name, int color, Paper paper) {
    DoubleStream ends = DoubleStream.concat(
        Arrays.stream(fractions(2)).map(model::quantile),
        DoubleStream.of(data.firstFailure(), data.lastTime()));
    DoubleSummaryStatistics range = ends.map(t -> t - paper.origin())
        .filter(x -> Double.isFinite(x) && (x > 0 || !paper.logTime()))
        .summaryStatistics();
    double[] x = paper.logTime()
        ? Scale.LOG.grid(range.getMin(), range.getMax())
        : Scale.LINEAR.grid(range.getMin(), range.getMax());
    return Series.curve(name, color, x, at -> model.cdf(at + paper.origin()));
  }

  /** Fractions across the plot, evenly spaced in the logit. */
  private double[] fractions(int count) {
    return Arrays.stream(Scale.LINEAR.grid(
            Standard.LOGISTIC.quantile(lowest()), Standard.LOGISTIC.quantile(highest()), count))
        .map(z -> 1 / (1 + Math.exp(-z)))
        .toArray();
  }

  private double lowest() {
    return points.size() == 0 ? 0.01 : Math.min(0.05, unconditional(points.probability(0)) / 1.6);
  }

  private double highest() {
    double last = points.size() == 0 ? 0.5 : unconditional(points.probability(points.size() - 1));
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
