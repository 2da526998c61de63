package org.meantime.degradation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.meantime.analysis.Measure;
import org.meantime.analysis.Options;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Contents;
import org.meantime.data.Formats;
import org.meantime.degradation.internal.paths.Life;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;

/** The figures that the user asked of a life, with their bounds. */
final class Answers {
  static final String USUAL_PERCENTILES = "1,10,50,90";

  private final Life life;
  private final List<Life> lives;
  private final Confidence confidence;
  private final String unit;
  private final double[] percents;
  private final double[] times;
  private final boolean usual;

  /** One figure, with its value under each draw in order. */
  record Answer(String name, double value, double[] draws, Confidence confidence) {
    Interval bounds() {
      return confidence.percentiles(draws);
    }

    Interval bothSides() {
      return Confidence.twoSided(1 - 2 * confidence.tail()).percentiles(draws);
    }

    List<Object> row(String label) {
      return Stream.concat(Stream.of(label), bounds().cells(value).stream()).toList();
    }

    Measure measure(String unit) {
      Measure measure = Measure.of(Measure.Kind.RELIABILITY, name, value, unit);
      return draws.length == 0
          ? measure
          : measure.withLimits(chance -> draws[(int) (chance * draws.length)]);
    }
  }

  Answers(Life life, List<Life> lives, Options options, String unit) {
    this.life = life;
    this.lives = lives;
    this.unit = unit;
    confidence = Confidence.of(options);
    percents = options.numbers("percentiles");
    times = options.numbers("at");
    usual = options.text("percentiles").equals(USUAL_PERCENTILES);
  }

  String unit() {
    return unit;
  }

  Confidence confidence() {
    return confidence;
  }

  Answer of(String name, ToDoubleFunction<Life> figure) {
    return new Answer(
        name,
        figure.applyAsDouble(life),
        lives.stream().mapToDouble(figure).sorted().toArray(),
        confidence);
  }

  double headlinePercent() {
    return usual ? 10 : percents[0];
  }

  Answer headline() {
    return percentile(headlinePercent());
  }

  Answer percentile(double percent) {
    return of(Formats.percentile(percent, Contents.LIVES), each -> each.time(percent / 100));
  }

  Answer reliability(double time) {
    return of("Reliability at " + Formats.amount(time, unit), each -> 1 - each.failed(time));
  }

  /**
   * Such as "the B10 life is 3812 h (90% two-sided bounds: 3400 to 4200 h), and the median 4900 h".
   */
  String clause() {
    Answer first = headline();
    String clause = "the " + first.name() + " is " + amount(first.value())
        + (first.bounds().isKnown()
            ? " (" + confidence.description() + " bounds: " + first.bounds().describe(unit) + ")"
            : "");
    if (headlinePercent() == 50) {
      return clause;
    }
    Answer median = percentile(50);
    return clause + ", and the median is " + amount(median.value())
        + (median.bounds().isKnown() ? " (" + median.bounds().describe(unit) + ")" : "");
  }

  /** Adds the table, the values, and a finding on the first time that was asked about. */
  void addTo(Result.Builder result, boolean measures) {
    Table.Builder table = Table.titled(
            "Life to the threshold", "Quantity", "Estimate", "Lower bound", "Upper bound")
        .note(confidence.description() + " bounds, which include the uncertainty of the paths.");
    List<Values> points = new ArrayList<>();
    List<Values> percentiles = new ArrayList<>();
    for (double time : Arrays.stream(times).distinct().toArray()) {
      Answer reliability = reliability(time);
      Answer failed = of("Failed by " + Formats.amount(time, unit), each -> each.failed(time));
      table.row(reliability.row(reliability.name())).row(failed.row(failed.name()));
      if (points.isEmpty()) {
        result.finding(reliability.name() + " is " + Formats.percent(reliability.value()) + " ("
            + reliability.bounds().describe(Formats::percent, "") + ").");
      }
      points.add(new Values()
          .put("time", time)
          .put("reliability", reliability.value())
          .put("reliabilityBounds", reliability.bounds().toArray())
          .put("cdf", failed.value())
          .put("cdfBounds", failed.bounds().toArray()));
      if (measures) {
        result.measure(reliability.measure(""));
      }
    }
    for (double percent : percents) {
      Answer time = percentile(percent);
      table.row(time.row(Formats.label(time.name(), unit)));
      percentiles.add(new Values()
          .put("percent", percent)
          .put("time", time.value())
          .put("bounds", time.bounds().toArray()));
      warnOfEnds(time, result);
    }
    if (measures) {
      DoubleStream.of(headlinePercent(), 50)
          .distinct()
          .mapToObj(this::percentile)
          .filter(time -> Double.isFinite(time.value()))
          .forEach(time -> result.measure(time.measure(unit)));
    }
    if (!headline().bounds().isKnown()) {
      result.warning(
          lives.isEmpty()
              ? "This fit has no bounds. Try another --dist."
              : "The draws are too few for bounds at so high a confidence.");
    }
    result.table(table).values().put("percentiles", percentiles).put("at", points);
  }

  private void warnOfEnds(Answer time, Result.Builder result) {
    if (Double.isInfinite(time.value())) {
      result.caution(
          "no-crossing",
          "Under this fit some units never reach the threshold, so the percentiles marked ∞ do not exist.");
    } else if (time.value() <= 0) {
      result.caution(
          "failed-when-new",
          "Under this fit some units are past the threshold when new, so the lowest percentiles are 0.");
    }
  }

  private String amount(double time) {
    return Double.isInfinite(time) ? "never reached" : Formats.amount(time, unit);
  }
}
