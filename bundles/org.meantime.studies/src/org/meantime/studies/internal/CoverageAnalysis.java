package org.meantime.studies.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Table;
import org.meantime.analysis.internal.DescribedAnalysis;
import org.meantime.data.internal.Numbers;
import org.meantime.data.internal.Texts;
import org.meantime.distributions.Family;
import org.meantime.estimators.internal.Model;
import org.meantime.estimators.internal.Settings;
import org.meantime.estimators.internal.bounds.Bounds;
import org.meantime.estimators.internal.bounds.Confidence;
import org.meantime.estimators.internal.bounds.Interval;
import org.meantime.estimators.internal.bounds.Quantity;
import org.meantime.montecarlo.internal.Measured;
import org.meantime.montecarlo.internal.Trials;
import org.meantime.plot.Axis;
import org.meantime.plot.Series;
import org.osgi.service.component.annotations.Component;

/** How often confidence bounds hold the truth. */
@Component(service = Analysis.class)
public final class CoverageAnalysis extends DescribedAnalysis {
  private record Row(
      Design design, String method, String quantity, Measured coverage, long failed) {}

  public CoverageAnalysis() {
    super(
        "coverage",
        "Coverage of bounds",
        210,
        "Simulates how often each kind of confidence bounds holds the true value.",
        "Samples are drawn from the true model, fitted by maximum likelihood, and given bounds on each parameter and on a B-life. Coverage is the share of"
            + " samples whose bounds hold the true value. Samples without an estimate or without bounds are counted, and left out.");
  }

  @Override
  public List<Option> options(Services services) {
    List<Option> options = new ArrayList<>(Designs.options(services, "10,30,100"));
    options.addAll(List.of(
        Option.of(Option.Kind.CHOICES, "bounds", "Bounds", "The kinds of bounds.")
            .withChoices(Bounds.CHOICES)
            .withDefault("fisher,likelihood"),
        Option.confidence(),
        Confidence.SIDES,
        Option.of(
                Option.Kind.NUMBER,
                "percentile",
                "B-life (%)",
                "The percentile whose bounds are judged too.")
            .between(0, 100)
            .withDefault("10"),
        Option.of(
                Option.Kind.INTEGER, "resamples", "Resamples", "Bootstrap samples for each sample.")
            .within(19, 100_000)
            .withDefault("199")
            .asAdvanced()));
    options.addAll(Trials.options("1000", "Samples for each design."));
    return options;
  }

  @Override
  public Result run(Request request) {
    Options options = request.options();
    List<Design> designs = Designs.read(options, request.services());
    Family family = designs.get(0).family();
    Model model =
        Model.of(family).with(Settings.PLAIN.withRounding(Designs.rounding(options, family)));
    Confidence confidence = Confidence.of(options);
    Map<String, Quantity> quantities = new LinkedHashMap<>();
    IntStream.range(0, family.parameters().size())
        .forEach(
            i -> quantities.put(family.parameters().get(i).name(), Quantity.parameter(family, i)));
    quantities.put(
        "B" + Numbers.exact(options.number("percentile")),
        Quantity.percentile(family, options.number("percentile") / 100));
    Trials trials = Trials.of(request, 0);
    List<String> methods = options.list("bounds").stream().distinct().toList();
    List<Row> rows = new ArrayList<>();
    for (Design design : designs) {
      Tallies tallies = Tallies.run(
          design,
          model,
          trials,
          options.integer("resamples"),
          (fit, inner, out) -> methods.forEach(method -> out.attempt(() -> {
            Bounds bounds =
                Bounds.of(Bounds.Method.of(method), fit, confidence, inner, Progress.NONE);
            quantities.forEach((name, quantity) -> Optional.of(bounds.on(quantity))
                .filter(Interval::isKnown)
                .ifPresent(interval ->
                    out.record(method + name, interval.covers(quantity.at(design.truth())))));
          })),
          request.progress().step(designs.indexOf(design), designs.size()));
      methods.forEach(method -> quantities
          .keySet()
          .forEach(name -> rows.add(new Row(
              design,
              method,
              name,
              tallies.rate(method + name),
              trials.count() - tallies.judged(method + name)))));
    }
    return report(rows, designs, confidence, trials);
  }

  private static Result report(
      List<Row> rows, List<Design> designs, Confidence confidence, Trials trials) {
    Result.Builder result = new Result.Builder();
    Table.Builder table = Table.titled(
            "Coverage",
            designs.get(0).headings("Bounds", "Quantity", "Coverage (%)", "±", "Failed"))
        .note("Nominally " + confidence.description() + ". ± is the Monte-Carlo error, from "
            + trials.count() + " trials.");
    rows.forEach(row -> table.row(row.design()
        .cells(
            row.method(),
            row.quantity(),
            100 * row.coverage().value(),
            100 * row.coverage().error(),
            row.failed())));
    result
        .values()
        .put("confidence", confidence.level())
        .put("trials", trials.count())
        .put(
            "cells",
            rows.stream()
                .map(row -> row.design()
                    .values()
                    .put("bounds", row.method())
                    .put("quantity", row.quantity())
                    .put("coverage", row.coverage().value())
                    .put("error", row.coverage().error())
                    .put("failed", row.failed()))
                .toList());
    for (String method : rows.stream().map(Row::method).distinct().toList()) {
      DoubleSummaryStatistics range = rows.stream()
          .filter(row -> row.method().equals(method))
          .mapToDouble(row -> row.coverage().value())
          .filter(Double::isFinite)
          .summaryStatistics();
      result.finding(Texts.capitalize(Bounds.Method.of(method).label()) + " bounds "
          + (range.getCount() == 0
              ? "do not exist for these samples."
              : "of nominally " + Numbers.percent(confidence.level()) + " hold the truth in "
                  + Numbers.percent(range.getMin()) + " to " + Numbers.percent(range.getMax())
                  + " of samples."));
    }
    Function<Design, String> more = SizePlots.distinguisher(designs);
    for (String quantity : rows.stream().map(Row::quantity).distinct().toList()) {
      List<Series> curves = SizePlots.curves(
          rows.stream().filter(row -> row.quantity().equals(quantity)).toList(),
          row -> row.method() + more.apply(row.design()),
          Row::design,
          row -> 100 * row.coverage().value());
      result.figure(SizePlots.figure(
          quantity.toLowerCase(Locale.ROOT) + "-coverage",
          "Coverage of bounds on " + quantity,
          Axis.linear("Coverage (%)"),
          SizePlots.withLevel(curves, designs, 100 * confidence.level())));
    }
    return result.table(table).build();
  }
}
