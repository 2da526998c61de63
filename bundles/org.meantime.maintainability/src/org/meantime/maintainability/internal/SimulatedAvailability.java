package org.meantime.maintainability.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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

/** A(t) from any two distributions, with bounds that carry the uncertainty of both. */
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
  private final List<double[]> means;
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
    double largest = Math.max(1, Math.max(up.resampledRecords(), down.resampledRecords()));
    Trials resamples = trials.withCount(
        (long) Math.max(CURVE_REPLICATES, Math.min(Bounds.USUAL_TRIALS, USUAL_DRAWS / largest)));
    List<Distribution> ups = isCertain() ? List.of() : up.draws(resamples.stream(0));
    List<Distribution> downs = down.draws(resamples.stream(1));
    List<AlternatingRenewal> replicates = IntStream.range(0, Math.min(ups.size(), downs.size()))
        .mapToObj(i -> new AlternatingRenewal(ups.get(i), downs.get(i)))
        .toList();
    means = IntStream.range(0, request.wantsModels() ? replicates.size() : 0)
        .mapToObj(i -> new double[] {ups.get(i).mean(), downs.get(i).mean()})
        .toList();
    limitBounds = percentiles(replicates.stream().mapToDouble(AlternatingRenewal::limit));
    bounds = curveBounds(
        fitted,
        replicates.subList(0, Math.min(CURVE_REPLICATES, replicates.size())),
        new Trials(trials.seed(), Trials.BLOCK, 1),
        request.progress().step(1, 2));
  }

  /** The bounds on the inherent availability in brackets, unless nothing is uncertain. */
  String describeBounds() {
    boolean bootstrap =
        Stream.of(up, down).allMatch(each -> each.isCertain() || each.resampledRecords() > 0);
    return isCertain()
        ? ""
        : " (" + confidence.description() + (bootstrap ? " bootstrap" : "") + " bounds: "
            + limitBounds.describe(AvailabilityAnalysis::percent, "") + ")";
  }

  /** The pairs of MTBF and MTTR that the data leaves plausible. */
  List<double[]> means() {
    return means;
  }

  private boolean isCertain() {
    return up.isCertain() && down.isCertain();
  }

  void addTo(Result.Builder result) {
    if (!isCertain()) {
      result.values().put("inherentBounds", limitBounds.toArray());
      if (!limitBounds.isKnown()) {
        result.warning(
            "There are no bounds, since too few samples like this data have an estimate. The availability is very uncertain.");
      }
    }
    addFindings(result);
    addPoints(result);
    result.figure(figure());
  }

  private void addFindings(Result.Builder result) {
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
  }

  private void addPoints(Result.Builder result) {
    List<String> headings =
        new ArrayList<>(List.of(Formats.label("Time", unit), "Availability", "± MC error"));
    headings.addAll(
        isCertain() ? List.of() : List.of("Availability, lower", "Availability, upper"));
    headings.addAll(List.of("Exponential shortcut", "Difference"));
    Table.Builder table = Table.titled("Availability over time", headings)
        .note(
            isCertain()
                ? "Both distributions are taken as certain."
                : confidence.description() + " bounds.");
    List<Values> points = new ArrayList<>();
    for (int i = 0; i < (asked > 0 ? asked : times.length); i++) {
      List<Object> row =
          new ArrayList<>(List.of(times[i], availability(i), unavailability[i].error()));
      Values point = new Values()
          .put("time", times[i])
          .put("availability", availability(i))
          .put("error", unavailability[i].error());
      if (!isCertain()) {
        row.addAll(List.of(bounds.get(i).low(), bounds.get(i).high()));
        point.put("bounds", bounds.get(i).toArray());
      }
      double excess = shortcut(i) - availability(i);
      row.addAll(List.of(shortcut(i), excess));
      table.row(row);
      points.add(point.put("exponential", shortcut(i)).put("exponentialError", excess));
    }
    result.table(asked > 0 ? table : table.asDetail()).values().put("points", points);
  }

  private Figure figure() {
    List<Series> series = new ArrayList<>();
    series.add(
        curve(isCertain() ? "Given distributions" : "Fitted distributions", 0, this::availability));
    if (!isCertain()) {
      String band = confidence.description() + " bounds";
      series.add(curve(band, 0, i -> bounds.get(i).low()).dashed());
      series.add(curve(band, 0, i -> bounds.get(i).high()).dashed());
    }
    series.add(curve("Exponential shortcut", 1, this::shortcut));
    return new Figure(
        "availability",
        "Availability over time",
        Axis.fromZero(Formats.label("Time", unit)),
        Axis.linear("Availability"),
        series);
  }

  private Series curve(String name, int color, IntToDoubleFunction value) {
    return Series.line(
        name,
        color,
        Arrays.copyOfRange(times, asked, times.length),
        IntStream.range(asked, times.length).mapToDouble(value).toArray());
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
    return confidence.percentiles(values.toArray());
  }

  private double availability(int index) {
    return Math.max(0, 1 - unavailability[index].value());
  }

  private double shortcut(int index) {
    return AlternatingRenewal.closedForm(
        up.exponentialMean(), down.exponentialMean(), times[index]);
  }
}
