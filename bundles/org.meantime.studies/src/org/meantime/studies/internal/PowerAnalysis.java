package org.meantime.studies.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Table;
import org.meantime.analysis.Topic;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.distributions.Family;
import org.meantime.estimators.Fitting;
import org.meantime.gof.Battery;
import org.meantime.gof.GoodnessTest;
import org.meantime.gof.Outcome;
import org.meantime.montecarlo.Measured;
import org.meantime.montecarlo.Trials;
import org.meantime.plot.Axis;
import org.meantime.plot.Series;
import org.osgi.service.component.annotations.Component;

/** How often tests reject a model: their size if it is true, and their power if it is not. */
@Component(service = Analysis.class)
public final class PowerAnalysis extends DescribedAnalysis {
  private static final String TEXTBOOK = " textbook";
  private static final int MOST_RESAMPLES = 100_000;

  private record Row(
      Design design, GoodnessTest test, Measured simulated, Measured textbook, long failed) {}

  public PowerAnalysis() {
    super(
        "power",
        "Size and power of tests",
        220,
        "Simulates how often each goodness-of-fit test rejects a model, true or not.",
        "Samples are drawn from the true model. The tested model is fitted to each by maximum likelihood, and tested as the goodness-of-fit analysis would, with its"
            + " own simulated p-values. The rate for textbook p-values is given beside it. Samples that a test cannot judge are counted, and left out.");
  }

  @Override
  public Topic topic() {
    return Topic.METHOD;
  }

  @Override
  public List<Option> options(Services services) {
    List<Option> options = new ArrayList<>(Designs.options(services, "10,30,100"));
    options.add(Option.of(
            Option.Kind.CHOICE,
            "model",
            "Tested model",
            "By default the true one, which gives the tests' size.")
        .withHint("The true one")
        .withServices(services.all(Family.class)));
    options.addAll(Battery.options(services));
    options.add(Option.of(
            Option.Kind.INTEGER,
            "resamples",
            "Resamples",
            "Simulated samples for each p-value. One less than a multiple of 40 makes the 5% level exact.")
        .within(19, MOST_RESAMPLES)
        .withDefault("79")
        .asAdvanced());
    options.addAll(Trials.options("1000", "Samples for each design."));
    return options;
  }

  @Override
  public Result run(Request request) {
    Options options = request.options();
    List<Design> designs = Designs.read(options, request.services());
    Family truth = designs.get(0).family();
    Family tested =
        options.has("model") ? request.services().get(Family.class, options.text("model")) : truth;
    Fitting fitting = Designs.fitting(List.of(tested), options, truth);
    List<GoodnessTest> tests = Battery.chosen(request);
    double level = options.number("level");
    Trials trials = Trials.of(request, 0);
    Result.Builder result = new Result.Builder();
    long resamples = Math.max(options.integer("resamples"), fewestResamples(tests, level));
    if (resamples > options.integer("resamples")) {
      result.warning("With " + options.integer("resamples")
          + " resamples not every test could reject at this level, so " + resamples + " are used.");
    }
    List<Row> rows = new ArrayList<>();
    for (Design design : designs) {
      Tallies tallies = Tallies.run(
          design,
          trials,
          resamples,
          (sample, inner, out) -> {
            Battery battery = Battery.of(fitting.fit(sample), tests, options);
            for (Outcome outcome : battery.simulate(inner, Progress.NONE).outcomes()) {
              out.record(outcome.test().id(), outcome.rejects(level));
              DoubleStream.of(outcome.textbookPValue())
                  .filter(Double::isFinite)
                  .forEach(p -> out.record(outcome.test().id() + TEXTBOOK, p <= level));
            }
          },
          request.progress().step(designs.indexOf(design), designs.size()));
      tests.stream()
          .filter(test -> tallies.judged(test.id()) > 0)
          .forEach(test -> rows.add(new Row(
              design,
              test,
              tallies.rate(test.id()),
              tallies.rate(test.id() + TEXTBOOK),
              trials.count() - tallies.judged(test.id()))));
    }
    if (rows.isEmpty()) {
      throw new InputException("None of the tests applies to " + tested.id() + " on these samples");
    }
    result.finding(
        tested.id().equals(truth.id()) ? size(rows, level) : power(rows, truth, tested, level));
    return report(rows, designs, tested, level, trials, result);
  }

  /** The least p-value of r resamples is 1/(r + 1), and twice that for a two-sided test. */
  private static long fewestResamples(List<GoodnessTest> tests, double level) {
    int sides = tests.stream().anyMatch(test -> test.tail() == GoodnessTest.Tail.BOTH) ? 2 : 1;
    long fewest = (long) Math.ceil(sides / level - 1e-9) - 1;
    if (fewest > MOST_RESAMPLES) {
      throw new InputException(
          "--level is too small to be reached with " + MOST_RESAMPLES + " resamples");
    }
    return fewest;
  }

  private static String size(List<Row> rows, double level) {
    DoubleSummaryStatistics range =
        rows.stream().mapToDouble(row -> row.simulated().value()).summaryStatistics();
    double error =
        rows.stream().mapToDouble(row -> row.simulated().error()).max().orElseThrow();
    return "At a nominal " + Formats.percent(level) + ", the true model is rejected in "
        + (range.getMin() < range.getMax() ? Formats.percent(range.getMin()) + " to " : "")
        + Formats.percent(range.getMax()) + " of samples, with a Monte-Carlo error of up to "
        + Formats.number(100 * error, 2) + " points.";
  }

  private static String power(List<Row> rows, Family truth, Family tested, double level) {
    Row best = rows.stream()
        .max(Comparator.comparingDouble(row -> row.simulated().value()))
        .orElseThrow();
    Measured most = best.simulated();
    String task = " tell " + truth.label() + " from " + tested.label();
    String rate = Formats.percent(most.value()) + " with " + best.design().size() + " units";
    if (most.value() - 2 * most.error() <= level) {
      return "No test was seen to" + task + ": the highest rate of rejection, " + rate
          + ", is not clearly above the level of " + Formats.percent(level) + ".";
    }
    List<String> close = rows.stream()
        .filter(row -> row != best && row.design() == best.design())
        .filter(row -> most.value() - row.simulated().value()
            <= 2 * Math.hypot(most.error(), row.simulated().error()))
        .map(row -> row.test().label())
        .toList();
    if (close.isEmpty()) {
      return best.test().label() + " has the most power to" + task + ": " + rate + ".";
    }
    return "The most power to" + task + " is " + rate + ", by " + best.test().label() + ". "
        + Formats.list(close) + (close.size() == 1 ? " is" : " are")
        + " within the Monte-Carlo error of that.";
  }

  private static Result report(
      List<Row> rows,
      List<Design> designs,
      Family tested,
      double level,
      Trials trials,
      Result.Builder result) {
    Family truth = designs.get(0).family();
    Table.Builder table = Table.titled(
            "Rejections of " + tested.label(),
            designs
                .get(0)
                .headings("Test", "Rejected (%)", "± MC error", "By textbook p (%)", "Not judged"))
        .note("At the " + Formats.percent(level) + " level, on samples of " + truth.label()
            + ". ± is the Monte-Carlo error, from " + trials.count() + " trials.");
    rows.forEach(row -> table.row(row.design()
        .cells(
            row.test().label(),
            100 * row.simulated().value(),
            100 * row.simulated().error(),
            Table.blankIfNaN(100 * row.textbook().value()),
            row.failed())));
    result
        .values()
        .put("model", tested.id())
        .put("level", level)
        .put("trials", trials.count())
        .put(
            "cells",
            rows.stream()
                .map(row -> row.design()
                    .values()
                    .put("test", row.test().id())
                    .put("rejectionRate", row.simulated().value())
                    .put("error", row.simulated().error())
                    .put("textbookRate", row.textbook().value())
                    .put("failed", row.failed()))
                .toList());
    Function<Design, String> more = SizePlots.distinguisher(designs);
    List<Series> curves = SizePlots.curves(
        rows,
        row -> row.test().label() + more.apply(row.design()),
        Row::design,
        row -> 100 * row.simulated().value());
    return result
        .table(table)
        .figure(SizePlots.figure(
            "rejections",
            "Rejections of " + tested.label() + " on samples of " + truth.label(),
            Axis.fromZero("Rejected (%)"),
            SizePlots.withLevel(curves, designs, 100 * level)))
        .build();
  }
}
