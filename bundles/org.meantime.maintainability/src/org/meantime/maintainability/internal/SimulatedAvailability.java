package org.meantime.maintainability.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.distributions.Distribution;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.montecarlo.Measured;
import org.meantime.montecarlo.Trials;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;

/** A(t) from fitted distributions, with bounds that carry the uncertainty of both fits. */
final class SimulatedAvailability {
  private static final int CURVE_POINTS = 36;
  private static final int CURVE_REPLICATES = 400;
  private static final int BATCH = 10;
  private static final double USUAL_DRAWS = 4e6;

  /** The largest of the curve's Monte-Carlo errors is within this many standard ones. */
  private static final double NOISE = 4;

  private final Durations up;
  private final Durations down;
  private final String unit;
  private final Confidence confidence;
  private final double[] times;
  private final int asked;
  private final Measured[] unavailability;
  private final Interval limitBounds;
  private final List<Interval> bounds;

  SimulatedAvailability(Durations up, Durations down, Request request, String unit) {
    this.up = up;
    this.down = down;
    this.unit = unit;
    confidence = Confidence.twoSided(request.options().number("confidence"));
    asked = request.options().numbers("at").length;
    AlternatingRenewal fitted = new AlternatingRenewal(up.distribution(), down.distribution());
    if (fitted.isHeavyTailed()
        && Arrays.stream(request.options().numbers("at")).anyMatch(at -> at > fitted.reach())) {
      throw new InputException(
          "--at must be at most " + Formats.amount(fitted.reach(), unit)
              + ": the models have such long tails that later times can neither be simulated nor taken as settled");
    }
    double span = 3 * fitted.cycle();
    // Close together at first, where A(t) moves on the scale of a repair.
    times = DoubleStream.concat(
            Arrays.stream(request.options().numbers("at")),
            Arrays.stream(Scale.LINEAR.grid(0, 1, CURVE_POINTS)).map(f -> span * f * f))
        .toArray();
    Trials trials = Trials.of(request, 0);
    unavailability = fitted.unavailability(times, trials, request.progress().step(0, 2));
    double largest = Stream.of(up, down)
        .flatMap(each -> each.fit().stream())
        .mapToDouble(fit -> fit.data().size())
        .max()
        .orElseThrow();
    Trials resamples = trials.withCount(
        (long) Math.max(CURVE_REPLICATES, Math.min(Bounds.USUAL_TRIALS, USUAL_DRAWS / largest)));
    List<Distribution> ups = up.replicates(resamples.stream(0));
    List<Distribution> downs = down.replicates(resamples.stream(1));
    List<AlternatingRenewal> replicates = IntStream.range(0, Math.min(ups.size(), downs.size()))
        .mapToObj(i -> new AlternatingRenewal(ups.get(i), downs.get(i)))
        .toList();
    limitBounds = percentiles(replicates.stream().mapToDouble(AlternatingRenewal::limit));
    bounds = curveBounds(
        fitted,
        replicates.subList(0, Math.min(CURVE_REPLICATES, replicates.size())),
        new Trials(trials.seed(), Trials.BLOCK, 1),
        request.progress().step(1, 2));
  }

  String describeBounds() {
    return confidence.description() + " bootstrap bounds: "
        + limitBounds.describe(AvailabilityAnalysis::percent, "");
  }

  void addTo(Result.Builder result) {
    if (!limitBounds.isKnown()) {
      result.warning(
          "There are no bounds, since too few samples like this data have an estimate. The availability is very uncertain.");
    }
    Table.Builder table = Table.titled(
            "Availability over time",
            Formats.label("Time", unit),
            "Availability",
            "± MC error",
            "Lower",
            "Upper",
            "Exponential shortcut",
            "Its error")
        .note(confidence.description() + " bounds.");
    List<Values> points = new ArrayList<>();
    for (int i = 0; i < (asked > 0 ? asked : times.length); i++) {
      table.row(
          times[i],
          availability(i),
          unavailability[i].error(),
          bounds.get(i).low(),
          bounds.get(i).high(),
          shortcut(i),
          shortcut(i) - availability(i));
      points.add(new Values()
          .put("time", times[i])
          .put("availability", availability(i))
          .put("error", unavailability[i].error())
          .put("bounds", bounds.get(i).toArray())
          .put("exponential", shortcut(i))
          .put("exponentialError", shortcut(i) - availability(i)));
    }
    int worst = IntStream.range(asked, times.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> Math.abs(shortcut(i) - availability(i))))
        .orElseThrow();
    result.finding(
        "Times to failure are " + up.describe() + ", and repair times " + down.describe() + ".");
    double gap = Math.abs(shortcut(worst) - availability(worst));
    result.finding(
        gap <= NOISE * unavailability[worst].error()
            ? "Taking both times as exponential makes no difference that the simulation can show."
            : "Taking both times as exponential would change the availability over time by up to "
                + Formats.number(100 * gap, 2) + " percentage points, at "
                + Formats.amount(times[worst], unit) + ".");
    result.values().put("inherentBounds", limitBounds.toArray()).put("points", points);
    BiFunction<String, IntToDoubleFunction, Series> curve = (name, value) -> Series.line(
        name,
        name.startsWith("Exp") ? 1 : 0,
        Arrays.copyOfRange(times, asked, times.length),
        IntStream.range(asked, times.length).mapToDouble(value).toArray());
    String band = confidence.description() + " bounds";
    result
        .table(table)
        .figure(new Figure(
            "availability",
            "Availability over time",
            Axis.fromZero(Formats.label("Time", unit)),
            Axis.linear("Availability"),
            List.of(
                curve.apply("Fitted distributions", this::availability),
                curve.apply(band, i -> bounds.get(i).low()).dashed(),
                curve.apply(band, i -> bounds.get(i).high()).dashed(),
                curve.apply("Exponential shortcut", this::shortcut))));
  }

  /**
   * Each replicate is simulated briefly, on the same draws as the fit, so that most of the noise
   * cancels in their ratio. The draws change from batch to batch, so that what is left averages
   * out.
   */
  private List<Interval> curveBounds(
      AlternatingRenewal fitted,
      List<AlternatingRenewal> replicates,
      Trials brief,
      Progress progress) {
    List<double[]> curves = new ArrayList<>();
    for (int first = 0; first < replicates.size(); first += BATCH) {
      progress.report((double) first / replicates.size());
      Trials draws = brief.stream(2 + first);
      Measured[] reference = fitted.unavailability(times, draws, Progress.NONE);
      for (AlternatingRenewal replicate :
          replicates.subList(first, Math.min(first + BATCH, replicates.size()))) {
        Measured[] curve = replicate.unavailability(times, draws, Progress.NONE);
        curves.add(IntStream.range(0, times.length)
            .mapToDouble(i -> curve[i].value()
                * (reference[i].value() > 0 ? unavailability[i].value() / reference[i].value() : 1))
            .toArray());
      }
    }
    return IntStream.range(0, times.length)
        .mapToObj(i -> percentiles(curves.stream().mapToDouble(curve -> Math.max(0, 1 - curve[i]))))
        .toList();
  }

  private Interval percentiles(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    int tail = (int) Math.round(confidence.tail() * (sorted.length + 1));
    return tail < 1
        ? Interval.UNKNOWN
        : new Interval(sorted[tail - 1], sorted[sorted.length - tail]);
  }

  private double availability(int index) {
    return Math.max(0, 1 - unavailability[index].value());
  }

  private double shortcut(int index) {
    return AlternatingRenewal.closedForm(
        up.exponentialMean(), down.exponentialMean(), times[index]);
  }
}
