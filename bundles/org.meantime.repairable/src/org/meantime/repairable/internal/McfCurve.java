package org.meantime.repairable.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.meantime.analysis.Measure;
import org.meantime.analysis.Options;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.plot.Series;

/** The findings, table and series of one fleet's mean cumulative function. */
final class McfCurve {
  /** The headline is for an age that this many systems reached, or half of a smaller fleet. */
  private static final int ENOUGH_TO_LEAD = 5;

  /** With fewer systems observed at a time, the robust bounds fall well short of their level. */
  private static final int ENOUGH_FOR_BOUNDS = 10;

  private static final int MOST_LISTED = 100;

  private final Fleet fleet;
  private final Coverage coverage;
  private final Options options;
  private final String prefix;
  private final String unit;
  private final Confidence confidence;
  private final MeanCumulativeFunction mcf;
  private final int size;
  private final double[] steps;
  private final List<Window> gaps;

  McfCurve(Fleet fleet, String prefix) {
    this.fleet = fleet;
    this.prefix = prefix;
    coverage = fleet.coverage();
    options = fleet.options();
    unit = fleet.rows().unit();
    confidence = Confidence.of(options);
    mcf = MeanCumulativeFunction.of(fleet.systems());
    size = fleet.systems().size();
    steps = Series.thinned(mcf.times().length, i -> mcf.times()[i]);
    gaps = coverage.gaps();
  }

  Values report(Result.Builder result) {
    fleet.review(prefix, result);
    Fleet.describeGaps(coverage, unit)
        .ifPresent(
            where -> result.caution(
                Fleet.UNOBSERVED,
                prefix + where
                    + ". Failures there are not counted, so the function is too low from then on. The power law of a growth analysis can bridge them."));
    addFindings(result);
    if (size < 2) {
      result.warning(prefix + "Bounds need at least two systems.");
    }
    double[] ages = options.has("at") ? options.numbers("at") : steps;
    int[] listed = Shortlist.even(ages.length, options.has("at") ? ages.length : MOST_LISTED)
        .rows();
    Table.Builder table = Table.titled(
            prefix + "Mean cumulative function",
            Formats.label("Age", unit),
            "Systems",
            "MCF",
            "Standard error",
            "MCF, lower",
            "MCF, upper")
        .note(confidence.description() + " robust bounds."
            + (!options.has("at") && listed.length < mcf.times().length
                ? " " + listed.length + " of " + mcf.times().length + " steps are listed."
                : ""));
    List<Values> points = new ArrayList<>();
    for (int i = 0; i < ages.length; i++) {
      boolean isListed = Arrays.binarySearch(listed, i) >= 0;
      points.add(addPoint(ages[i], isListed ? table::row : row -> {}, result));
    }
    result.table(table);
    return new Values()
        .put("systems", size)
        .put("points", points)
        .put(
            "unobserved",
            gaps.stream()
                .map(gap -> new Values().put("from", gap.start()).put("to", gap.end()))
                .toList());
  }

  List<Series> series(String name, String bandName, String endsName, int color, int endsColor) {
    // The curve breaks off where a gap starts, and goes on where it ends.
    DoubleStream edges =
        gaps.stream().flatMapToDouble(gap -> DoubleStream.of(gap.start(), gap.end()));
    double[] x = DoubleStream.concat(
            DoubleStream.concat(DoubleStream.of(0, coverage.end()), edges), Arrays.stream(steps))
        .sorted()
        .toArray();
    BiFunction<String, IntToDoubleFunction, Series> curve = (label, value) -> Series.steps(
        label,
        color,
        x,
        Arrays.stream(x)
            .map(age -> startsGap(age) ? Double.NaN : value.applyAsDouble(mcf.stepAt(age)))
            .toArray());
    double[] ends = fleet.systems().stream().mapToDouble(History::end).sorted().toArray();
    double[] marks = Series.thinned(ends.length, i -> ends[i]);
    List<Series> series = new ArrayList<>(List.of(
        curve.apply(name, mcf::mean),
        Series.points(
                name,
                color,
                steps,
                Arrays.stream(steps).map(age -> mcf.mean(mcf.stepAt(age))).toArray())
            .linkedTo(Fleet.link(steps, options)),
        Series.suspensions(endsName, endsColor, marks).linkedTo(Fleet.link(marks, options))));
    if (size > 1) {
      series.add(
          curve.apply(bandName, step -> mcf.bounds(step, confidence).low()).dashed());
      series.add(
          curve.apply(bandName, step -> mcf.bounds(step, confidence).high()).dashed());
    }
    return series;
  }

  private boolean startsGap(double age) {
    return age < coverage.end() && coverage.at(Math.nextUp(age)) == 0;
  }

  private Values addPoint(double age, Consumer<List<Object>> table, Result.Builder result) {
    boolean known = coverage.spans(age);
    int step = known ? mcf.stepAt(age) : -1;
    double mean = known ? mcf.mean(step) : Double.NaN;
    Interval bounds = mcf.bounds(step, confidence);
    table.accept(List.of(
        age,
        coverage.at(age),
        mean,
        Table.blankIfNaN(mcf.error(step)),
        Table.blankIfNaN(bounds.low()),
        Table.blankIfNaN(bounds.high())));
    if (step >= 0 && size > 1 && !bounds.isKnown()) {
      result.warning(
          prefix
              + "There are no bounds at ages where the systems observed together have had the same number of failures, since they show no spread there.");
    }
    if (!known) {
      result.warning(prefix + "No system was observed " + (age > coverage.end() ? "up to " : "by ")
          + Formats.amount(age, unit) + ", so the function is not known there.");
    }
    return new Values()
        .put("time", age)
        .put("mcf", mean)
        .put("standardError", mcf.error(step))
        .put("bounds", bounds.toArray())
        .put("atRisk", coverage.at(age));
  }

  /**
   * The function at the headline's age, and the MTBF up to there. That needs every age observed,
   * since failures in a gap are not counted.
   */
  List<Measure> measures() {
    double age = leadingAge();
    int step = mcf.stepAt(age);
    boolean asked = Arrays.stream(options.numbers("at")).anyMatch(coverage::spans);
    String by = asked ? Formats.amount(age, unit) : "the latest common age";
    List<Measure> measures = new ArrayList<>();
    if (step >= 0 && age > 0 && (gaps.isEmpty() || gaps.get(0).start() >= age)) {
      measures.add(Headline.of(
          Measure.Kind.RELIABILITY,
          prefix + "Average MTBF up to " + by,
          age / mcf.mean(step),
          unit,
          level -> {
            Interval failures = mcf.bounds(step, level);
            return new Interval(age / failures.high(), age / failures.low());
          }));
    }
    measures.add(Headline.of(
        Measure.Kind.OTHER,
        prefix + "Failures per system by " + by,
        mcf.mean(step),
        "",
        level -> mcf.bounds(step, level)));
    return measures;
  }

  private int enough() {
    return Math.min(ENOUGH_TO_LEAD, (coverage.most() + 1) / 2);
  }

  /** The latest age that was asked for, or else one that many systems reached. */
  private double leadingAge() {
    return Arrays.stream(options.numbers("at"))
        .filter(coverage::spans)
        .max()
        .orElseGet(() -> coverage.lastWith(enough()));
  }

  private void addFindings(Result.Builder result) {
    int enough = enough();
    double age = leadingAge();
    int step = mcf.stepAt(age);
    Interval bounds = mcf.bounds(step, confidence);
    boolean afterGap = !gaps.isEmpty() && gaps.get(0).start() < age;
    result.finding(prefix + "By the age of " + Formats.amount(age, unit) + " a system has had "
        + Formats.number(mcf.mean(step)) + (mcf.mean(step) == 1 ? " failure" : " failures")
        + " on average" + (afterGap ? " at the ages that were observed" : "")
        + (bounds.isKnown()
            ? " (" + confidence.description() + " bounds: " + bounds.describe("") + ")"
            : "")
        + ", over " + Formats.count(size, "system")
        + (coverage.at(age) < size ? ", with " + coverage.at(age) + " observed at that age" : "")
        + (fleet.lacksEnds() ? ", if observation really ended at each last failure." : "."));
    int last = mcf.times().length - 1;
    if (!options.has("at") && last > step) {
      result.finding(prefix + "It reaches " + Formats.number(mcf.mean(last)) + " by "
          + Formats.amount(coverage.end(), unit) + ", but that rise rests on "
          + (enough == 2 ? "one system." : "fewer than " + enough + " systems at a time."));
    }
    if (bounds.isKnown() && Math.round(mcf.crowds()[step]) < ENOUGH_FOR_BOUNDS) {
      result.warning(prefix + "The bounds rest on about "
          + Formats.count(Math.round(mcf.crowds()[step]), "system")
          + " observed at a time. With fewer than " + ENOUGH_FOR_BOUNDS + " they are too narrow.");
    }
  }
}
