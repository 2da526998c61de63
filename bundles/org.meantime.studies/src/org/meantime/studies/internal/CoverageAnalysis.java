package org.meantime.studies.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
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
import org.meantime.data.Contents;
import org.meantime.data.Formats;
import org.meantime.distributions.Family;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Fitting;
import org.meantime.estimators.Interval;
import org.meantime.estimators.Quantity;
import org.meantime.estimators.Ranking;
import org.meantime.montecarlo.Measured;
import org.meantime.montecarlo.Trials;
import org.meantime.plot.Axis;
import org.meantime.plot.Series;
import org.osgi.service.component.annotations.Component;

/** How often confidence bounds hold the truth. */
@Component(service = Analysis.class)
public final class CoverageAnalysis extends DescribedAnalysis {
  private record Row(
      Design design,
      String method,
      String quantity,
      Measured coverage,
      double width,
      long failed) {}

  public CoverageAnalysis() {
    super(
        "coverage",
        "Coverage of bounds",
        210,
        "Simulates how often each kind of confidence bounds holds the true value.",
        "Samples are drawn from the true model, fitted by maximum likelihood, and given bounds on each parameter and on a B-life. Coverage is the share of"
            + " samples whose bounds hold the true value. Samples without an estimate or without bounds are counted, and left out."
            + " Width is the median distance between the bounds: for a positive quantity, on the log scale.");
  }

  @Override
  public Topic topic() {
    return Topic.METHOD;
  }

  @Override
  public List<Option> options(Services services) {
    List<Option> options = new ArrayList<>(Designs.options(services, "10,30,100"));
    options.addAll(List.of(
        Option.of(Option.Kind.CHOICES, "bounds", "Bounds", "The kinds of bounds.")
            .withChoices(Bounds.CHOICES)
            .withDefault("fisher,likelihood"),
        Option.of(
                Option.Kind.CHOICES,
                "among",
                "Choose among",
                "Takes the model that fit would recommend among these, and not the true one. Only the B-life is then judged.")
            .withServices(services.all(Family.class))
            .withHint("The true model")
            .asAdvanced(),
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
    Fitting ofTruth = Designs.fitting(List.of(family), options, family);
    Confidence confidence = Confidence.of(options);
    List<Family> among = options.list("among").stream()
        .distinct()
        .map(id -> request.services().get(Family.class, id))
        .toList();
    Optional<Fitting> choice =
        among.isEmpty() ? Optional.empty() : Optional.of(Designs.fitting(among, options, family));
    Map<String, Quantity> quantities = new LinkedHashMap<>();
    if (among.isEmpty()) {
      family
          .parameters()
          .forEach(
              parameter -> quantities.put(parameter.name(), Quantity.parameter(parameter.name())));
    }
    double percent = options.number("percentile");
    quantities.put("B" + Formats.exact(percent), Quantity.percentile(percent / 100));
    Trials trials = Trials.of(request, 0);
    List<String> methods = options.list("bounds").stream().distinct().toList();
    List<Row> rows = new ArrayList<>();
    for (Design design : designs) {
      Map<String, Widths> widths = new HashMap<>();
      methods.forEach(
          method -> quantities.keySet().forEach(name -> widths.put(method + name, new Widths())));
      Tallies.Judge judge = (sample, inner, out) -> {
        // A sample without an estimate of the true model is left out, with or without a choice.
        Ranking known = ofTruth.rank(sample, Contents.LIVES, Progress.NONE);
        Ranking ranking = choice
            .map(fitting -> fitting.rank(sample, Contents.LIVES, Progress.NONE))
            .orElse(known);
        methods.forEach(method -> out.attempt(() -> {
          Bounds bounds = bounds(ranking, Bounds.Method.of(method), confidence, inner);
          quantities.forEach((name, quantity) -> {
            Interval interval = bounds.on(quantity);
            if (interval.isKnown()) {
              out.record(method + name, interval.covers(quantity.of(family, design.truth())));
              widths.get(method + name).add(interval, quantity.isPositive(family));
            }
          });
        }));
      };
      Tallies tallies = Tallies.run(
          design,
          trials,
          options.integer("resamples"),
          judge,
          request.progress().step(designs.indexOf(design), designs.size()));
      methods.forEach(method -> quantities
          .keySet()
          .forEach(name -> rows.add(new Row(
              design,
              method,
              name,
              tallies.rate(method + name),
              widths.get(method + name).median(),
              trials.count() - tallies.judged(method + name)))));
    }
    return report(rows, designs, confidence, trials);
  }

  /** A kind that was named is never replaced by another, as it would be in a fit. */
  private static Bounds bounds(
      Ranking ranking, Bounds.Method method, Confidence confidence, Trials trials) {
    Fit fit = ranking.recommended();
    return method == Bounds.Method.AUTO
        ? ranking.bounds(fit, method, confidence, trials, Progress.NONE)
        : fit.bounds(method, confidence, trials, Progress.NONE);
  }

  private static String finding(
      String method, List<Row> rows, Confidence confidence, Trials trials) {
    String kind = (Bounds.Method.of(method) == Bounds.Method.AUTO
            ? "The default"
            : Formats.capitalize(Bounds.Method.of(method).label()))
        + " bounds";
    List<Row> own = rows.stream()
        .filter(
            row -> row.method().equals(method) && Double.isFinite(row.coverage().value()))
        .toList();
    if (own.isEmpty()) {
      return kind + " do not exist for these samples.";
    }
    DoubleSummaryStatistics range =
        own.stream().mapToDouble(row -> row.coverage().value()).summaryStatistics();
    double missing = own.stream().mapToDouble(Row::failed).max().orElseThrow() / trials.count();
    return kind + " of nominally " + Formats.percent(confidence.level()) + " hold the truth in "
        + Formats.percent(range.getMin())
        + (range.getMax() > range.getMin() ? " to " + Formats.percent(range.getMax()) : "")
        + " of samples"
        + (missing > 0.01
            ? " that have them; up to " + Formats.percent(missing) + " have none."
            : ".");
  }

  private static Result report(
      List<Row> rows, List<Design> designs, Confidence confidence, Trials trials) {
    Result.Builder result = new Result.Builder();
    Table.Builder table = Table.titled(
            "Coverage",
            designs
                .get(0)
                .headings("Bounds", "Quantity", "Coverage (%)", "± MC error", "Width", "Failed"))
        .note("Nominally " + confidence.description() + ". ± is the Monte-Carlo error, from "
            + trials.count() + " trials.");
    rows.forEach(row -> table.row(row.design()
        .cells(
            row.method(),
            row.quantity(),
            100 * row.coverage().value(),
            100 * row.coverage().error(),
            Table.blankIfNaN(row.width()),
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
                    .put("width", row.width())
                    .put("failed", row.failed()))
                .toList());
    rows.stream()
        .map(Row::method)
        .distinct()
        .forEach(method -> result.finding(finding(method, rows, confidence, trials)));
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
