package org.meantime.planning.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.meantime.analysis.Input;
import org.meantime.analysis.Measure;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.plot.Figure;

/** The findings and tables of an MTBF test with both risks. */
final class MtbfPlan {
  static final String FIXED = "fixed";
  static final String SEQUENTIAL = "sequential";

  private static final int MOST_LISTED = 100;
  private static final double IMPLAUSIBLE_RISK = 0.5;

  /** A true risk this many times the stated one is worth a caution. */
  private static final double SLACK = 1.01;

  private final Request request;
  private final Options options;
  private final Result.Builder result;
  private final String unit;
  private final boolean sequential;
  private final boolean own;
  private final Risks risks;
  private final MtbfTest test;

  MtbfPlan(Request request, Result.Builder result) {
    this.request = request;
    this.result = result;
    options = request.options();
    unit = request.datasets(Input.DATA).isEmpty() ? "" : request.dataset().unit();
    sequential = options.text("method").equals(SEQUENTIAL);
    own = sequential && (options.has("accept") || options.has("reject"));
    risks = new Risks(
        options.number("mtbf"),
        options.number("desired"),
        options.number("producer-risk", options.number("risk")),
        options.number("consumer-risk", options.number("risk")));
    test = own ? ownBoundaries() : design();
  }

  void describe() {
    Optional<TestLog> log = TestLog.of(request, result);
    Optional<Verdict> verdict = log.map(each -> Verdict.of(test, each));
    verdict.ifPresent(each -> addVerdict(each, log.get()));
    addPlan();
    if (sequential) {
      addBoundaries();
    }
    addCharacteristic();
    if (request.wantsFigures()) {
      MtbfFigures figures = new MtbfFigures(test, risks, unit);
      Figure chart = figures.decision(log, verdict);
      List<Figure> all = sequential || log.isPresent()
          ? List.of(chart, figures.passing(), figures.length())
          : List.of(figures.passing(), figures.length(), chart);
      all.forEach(result::figure);
    }
  }

  private MtbfTest ownBoundaries() {
    if (options.has("time") || options.has("failures")) {
      throw new InputException(
          "--accept says where the test ends, so leave out --time and --failures");
    }
    return Boundaries.of(options);
  }

  private MtbfTest design() {
    if (sequential && options.flag("multiples")) {
      throw new InputException("--multiples is for the times of --accept and --reject");
    }
    double time = options.number("time", Double.NaN);
    double stated =
        options.number("failures", sequential ? Math.floor(time / risks.slope()) : Double.NaN);
    if (stated > Risks.MOST_FAILURES) {
      throw new InputException(
          "An MTBF test with both risks may allow at most " + Risks.MOST_FAILURES + " failures");
    }
    int allowed = (int) stated;
    if (!Double.isNaN(time)) {
      return sequential
          ? risks.sequential(time, allowed)
          : MtbfTest.fixed(time, Double.isNaN(stated) ? risks.allowedIn(time) : allowed);
    }
    if (Double.isNaN(stated)) {
      return sequential ? risks.sequential() : risks.fixed();
    }
    return sequential ? risks.sequential(allowed) : risks.fixed(allowed);
  }

  private void addVerdict(Verdict verdict, TestLog log) {
    int failures = verdict.failures();
    String count = failures == 0 ? "no failure" : Formats.count(failures, "failure");
    String time = amount(verdict.time());
    result.finding(
        switch (verdict.decision()) {
          case ACCEPT -> "Accept: the test reached " + time + " with " + count + ".";
          case REJECT ->
            "Reject: failure " + failures + " came at " + time + ", "
                + (failures > test.allowed()
                    ? "and the test allows only " + test.allowed() + "."
                    : "and it rejects up to " + amount(test.rejectBy(failures)) + ".");
          case CONTINUE ->
            "Continue: with " + count + " in " + time + ", there is no decision yet. "
                + prospect(verdict);
        });
    if (verdict.decision() != Verdict.Decision.CONTINUE && log.failures().total() > failures) {
      result.warning("The test was decided at " + time + ", so what came later plays no part: "
          + Formats.count(log.failures().total() - failures, "more failure") + ".");
    }
    result
        .values()
        .put("decision", verdict.decision().name().toLowerCase(Locale.ROOT))
        .put("observedTime", verdict.time())
        .put("observedFailures", failures);
    if (verdict.time() > 0) {
      addEstimate(verdict);
    }
  }

  private String prospect(Verdict verdict) {
    int failures = verdict.failures();
    double accept = test.acceptAt(failures);
    String next = "It accepts at " + amount(accept) + ", after " + amount(accept - verdict.time())
        + " more without a failure.";
    if (failures == test.allowed()) {
      return next + " One more failure rejects.";
    }
    return test.rejectBy(failures + 1) > verdict.time()
        ? next + " Another failure by " + amount(test.rejectBy(failures + 1)) + " rejects."
        : next;
  }

  private void addEstimate(Verdict verdict) {
    Confidence confidence = Confidence.twoSided(options.number("confidence"));
    Interval bounds = verdict.bounds(test, confidence);
    double estimate = verdict.time() / verdict.failures();
    result.finding(
        verdict.failures() == 0
            ? "The MTBF is at least " + amount(bounds.low()) + ", at "
                + Formats.percent(1 - confidence.tail()) + " confidence."
            : "The observed MTBF is " + amount(estimate) + " (" + confidence.description()
                + " bounds: " + bounds.describe(unit) + ").");
    result.values().put("observedMtbf", estimate).put("bounds", bounds.toArray());
    if (request.wantsModels() && verdict.failures() > 0) {
      result.measure(Measure.of(Measure.Kind.RELIABILITY, "MTBF in the test", estimate, unit)
          .withLimits(chance -> {
            Interval both =
                verdict.bounds(test, Confidence.twoSided(Math.max(1e-9, Math.abs(2 * chance - 1))));
            return chance <= 0.5 ? both.low() : both.high();
          }));
    }
  }

  private void addPlan() {
    double producer = risks.producerOf(test);
    double consumer = risks.consumerOf(test);
    double atDesired = test.expectedTime(risks.desired());
    double atRequired = test.expectedTime(risks.required());
    result.finding(
        sequential
            ? "The sequential test takes " + Formats.amount(atDesired, unit)
                + " on average at an MTBF of "
                + amount(risks.desired()) + ", and ends by a total time of "
                + amount(test.longest())
                + " or by failure " + (test.allowed() + 1) + "."
            : "Test for a total time of " + amount(test.longest()) + ", and accept with "
                + (test.allowed() == 0
                    ? "no failure."
                    : "at most " + Formats.count(test.allowed(), "failure") + "."));
    result.finding("It accepts an MTBF of " + amount(risks.required()) + " with the chance "
        + Formats.percent(consumer) + " (the consumer's risk), and rejects one of "
        + amount(risks.desired()) + " with the chance " + Formats.percent(producer)
        + " (the producer's risk), if the failure rate is constant.");
    boolean designed = !own && !options.has("time") && !options.has("failures");
    if (sequential && designed) {
      result.finding("A fixed test within the same risks would run for "
          + amount(risks.fixed().longest()) + ".");
    }
    if (producer > SLACK * risks.producer() || consumer > SLACK * risks.consumer()) {
      result.caution("risk-exceeded", excess(producer, consumer, designed));
    }
    result
        .values()
        .put("method", options.text("method"))
        .put("mtbf", risks.required())
        .put("desired", risks.desired())
        .put("time", test.longest())
        .put("failures", test.allowed())
        .put("producerRisk", producer)
        .put("consumerRisk", consumer)
        .put("expectedTime", new Values().put("desired", atDesired).put("required", atRequired));
    result.table(Table.titled("Plan", "Quantity", "Value")
        .row(Formats.label(sequential ? "Longest time" : "Time", unit), test.longest())
        .row("Allowed failures", test.allowed())
        .row("Discrimination ratio", risks.desired() / risks.required())
        .row("True producer's risk", producer)
        .row("True consumer's risk", consumer)
        .row("Expected time at the design goal", atDesired)
        .row("Expected time at the required MTBF", atRequired));
  }

  private String excess(double producer, double consumer, boolean designed) {
    List<String> parts = new ArrayList<>();
    if (producer > SLACK * risks.producer()) {
      parts.add("producer's risk is above " + Formats.percent(risks.producer()));
    }
    if (consumer > SLACK * risks.consumer()) {
      parts.add("consumer's risk is above " + Formats.percent(risks.consumer()));
    }
    String advice = "";
    if (designed) {
      advice = " No cut of Wald's test holds both. The fixed test does.";
    } else if (own && !options.flag("multiples") && consumer > IMPLAUSIBLE_RISK) {
      advice = " If the boundaries are in multiples of the required MTBF, give --multiples.";
    }
    return "The true " + String.join(", and the ", parts) + "." + advice;
  }

  private void addBoundaries() {
    Table.Builder table = Table.titled(
            "Boundaries",
            "Failures",
            Formats.label("Reject up to", unit),
            Formats.label("Accept at", unit))
        .note("Times are the total over all units on test.");
    List<Values> rows = new ArrayList<>();
    for (int k = 0; k <= test.allowed() + 1; k++) {
      double reject = test.rejectBy(k) > 0 ? test.rejectBy(k) : Double.NaN;
      double accept = k > test.allowed() ? Double.NaN : test.acceptAt(k);
      table.row(k, Table.blankIfNaN(reject), Table.blankIfNaN(accept));
      rows.add(new Values().put("failures", k).put("reject", reject).put("accept", accept));
    }
    result
        .table(test.allowed() > MOST_LISTED ? table.asDetail() : table)
        .values()
        .put("boundaries", rows);
  }

  private void addCharacteristic() {
    double ratio = risks.desired() / risks.required();
    double[] usual = DoubleStream.of(-1, -0.5, 0, 0.25, 0.5, 0.75, 1, 1.5, 2)
        .map(power -> risks.required() * Math.pow(ratio, power))
        .toArray();
    Table.Builder table = Table.titled(
        "Operating characteristic",
        Formats.label("True MTBF", unit),
        "Chance of accepting",
        Formats.label("Expected time", unit),
        "Expected failures");
    List<Values> points = new ArrayList<>();
    for (double mtbf : options.has("at") ? options.numbers("at") : usual) {
      Progress.checkCancelled();
      MtbfTest.Chances end = test.chances(mtbf, test.longest());
      table.row(mtbf, end.accepted(), mtbf * end.failures(), end.failures());
      points.add(new Values()
          .put("mtbf", mtbf)
          .put("acceptance", end.accepted())
          .put("expectedTime", mtbf * end.failures())
          .put("expectedFailures", end.failures()));
    }
    result.table(table).values().put("points", points);
  }

  private String amount(double time) {
    return (Formats.number(time, 5) + " " + unit).strip();
  }
}
