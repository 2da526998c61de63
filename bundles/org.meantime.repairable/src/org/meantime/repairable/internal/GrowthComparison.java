package org.meantime.repairable.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.meantime.analysis.Measure;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.distributions.Roots;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.estimators.Part;
import org.meantime.plot.Figure;

/** The growth of several datasets or groups, side by side. */
final class GrowthComparison {
  /** One sample's own analysis, and what it adds to the overlays. */
  record Entry(
      Part part,
      Result result,
      DoubleUnaryOperator deviance,
      double failures,
      List<Figure> figures) {
    double beta() {
      return result.values().number("beta");
    }
  }

  private static final int MOST_DESCRIBED = 6;

  private final Request request;
  private final boolean oneShot;
  private final Result.Builder result = new Result.Builder();
  private final List<Entry> entries = new ArrayList<>();
  private final Confidence confidence;

  GrowthComparison(Request request, boolean oneShot) {
    this.request = request;
    this.oneShot = oneShot;
    confidence = Confidence.twoSided(request.options().number("confidence"));
  }

  Result run() {
    List<Part> parts = oneShot ? Part.all(request) : Part.inOneUnit(request, result);
    List<String> reasons = new ArrayList<>();
    for (Part part : parts) {
      Progress.checkCancelled();
      try {
        entries.add(oneShot ? trials(part) : times(part));
      } catch (NoEstimateException e) {
        reasons.add(part.name() + ": " + e.reason());
        result.warning(part.name() + " is left out. " + e.reason() + ".");
      }
    }
    if (entries.isEmpty()) {
      throw new NoEstimateException(reasons.get(0));
    }
    result
        .values()
        .put(
            "groups",
            entries.stream()
                .map(entry -> new Values()
                    .put("group", entry.part().name())
                    .putAll(entry.result().values()))
                .toList());
    if (entries.size() > 1) {
      compare();
    }
    result.table(table());
    entries.forEach(this::include);
    List<Figure> first = entries.get(0).figures();
    for (int i = 0; i < first.size(); i++) {
      int place = i;
      Figure like = first.get(i);
      result.figure(new Figure(
          like.id(),
          like.label(),
          like.title(),
          like.x(),
          like.y(),
          entries.stream()
              .flatMap(entry -> entry.figures().get(place).series().stream().map(entry.part()::own))
              .toList()));
    }
    return result.build();
  }

  private Entry times(Part part) {
    Result.Builder own = new Result.Builder();
    GrowthFit fit = GrowthFit.report(part.rows(), request, own);
    if (request.wantsModels()) {
      fit.tracking().measures(part.rows().unit()).forEach(own::measure);
    }
    return new Entry(
        part,
        own.build(),
        fit.process()::deviance,
        fit.process().failures(),
        request.wantsFigures()
            ? new GrowthFigures(fit, request.options(), part.rows().unit())
                .overlays(part.name(), entries.size())
            : List.of());
  }

  private Entry trials(Part part) {
    Result.Builder own = new Result.Builder();
    OneShotReport report = new OneShotReport(part.rows(), request, own);
    report.describe();
    return new Entry(
        part,
        own.build(),
        report.growth()::deviance,
        report.growth().stages().totalFailures(),
        request.wantsFigures() ? List.of(report.overlay(part.name(), entries.size())) : List.of());
  }

  private String key() {
    return oneShot ? "reliability" : "mtbf";
  }

  private void compare() {
    Comparator<Entry> byEstimate =
        Comparator.comparingDouble(entry -> entry.result().values().number(key()));
    result.finding((oneShot ? "The reliability" : "The instantaneous MTBF") + " is highest for "
        + describe(Collections.max(entries, byEstimate)) + ", and lowest for "
        + describe(Collections.min(entries, byEstimate)) + ", with " + confidence.description()
        + " bounds.");
    ProcessTest test = commonShape();
    double p = test.pValue().value();
    result.finding((p <= 1 - confidence.level()
            ? "Their trends differ"
            : "There is no evidence that their trends differ")
        + " (test of one β, " + GrowthTests.describe(p) + ").");
    result.values().put("comparison", test.values());
  }

  private String describe(Entry entry) {
    Values values = entry.result().values();
    double estimate = values.number(key());
    Interval bounds = bounds(values, key());
    String unit = entry.part().rows().unit();
    return entry.part().name() + ", "
        + (oneShot
            ? Formats.percent(estimate) + " (" + bounds.describe(Formats::percent, "") + ")"
            : Formats.amount(estimate, unit) + " (" + bounds.describe("") + ") at "
                + Formats.amount(values.number("time"), unit));
  }

  /** The likelihood-ratio test of one β, each sample with its own λ, with Bartlett's correction. */
  private ProcessTest commonShape() {
    DoubleSummaryStatistics shapes = entries.stream().mapToDouble(Entry::beta).summaryStatistics();
    DoubleUnaryOperator total = beta -> entries.stream()
        .mapToDouble(entry -> entry.deviance().applyAsDouble(beta))
        .sum();
    double common = shapes.getMin() == shapes.getMax()
        ? shapes.getMin()
        : Roots.peak(beta -> -total.applyAsDouble(beta), shapes.getMin(), shapes.getMax());
    int df = entries.size() - 1;
    double smallness =
        entries.stream().mapToDouble(entry -> 1 / entry.failures()).sum()
            - 1 / entries.stream().mapToDouble(Entry::failures).sum();
    return ProcessTest.chiSquare(
        "comparison", "One β", total.applyAsDouble(common) / (1 + smallness / (6 * df)), df);
  }

  private Table.Builder table() {
    String unit = oneShot ? "" : Part.unit(request);
    String name = oneShot ? "Reliability" : "MTBF";
    Table.Builder table = Table.titled(
            "Comparison",
            "Sample",
            "Failures",
            oneShot ? "Trials" : Formats.label("Age", unit),
            Formats.label(name, unit),
            name + ", lower",
            name + ", upper",
            "β",
            "β, lower",
            "β, upper",
            "Trend")
        .note(confidence.description() + " bounds.");
    for (Entry entry : entries) {
      Values values = entry.result().values();
      List<Object> row = new ArrayList<>(List.of(
          entry.part().name(), entry.failures(), values.number(oneShot ? "trials" : "time")));
      row.addAll(bounds(values, key()).cells(values.number(key())));
      row.addAll(bounds(values, "beta").cells(entry.beta()));
      row.add(values.text("direction"));
      table.row(row);
    }
    return table;
  }

  private static Interval bounds(Values values, String key) {
    List<Number> ends = values.list("bounds." + key, Number.class);
    return ends.isEmpty()
        ? Interval.UNKNOWN
        : new Interval(ends.get(0).doubleValue(), ends.get(1).doubleValue());
  }

  /** Adds a sample's warnings and measures under its name, and of a few also their details. */
  private void include(Entry entry) {
    String prefix = entry.part().name() + ": ";
    Result own = entry.result();
    boolean detailed = entries.size() <= MOST_DESCRIBED;
    result.include(new Result(
        new Values(),
        detailed ? List.of(prefix + String.join(" ", own.findings())) : List.of(),
        own.warnings().stream().map(warning -> prefix + warning).toList(),
        List.of(),
        List.of(),
        List.of(),
        own.cautions(),
        List.of(),
        List.of(),
        List.of()));
    for (Table table : detailed ? own.tables() : List.<Table>of()) {
      Table.Builder named =
          Table.titled(prefix + table.title(), table.columns()).note(table.note());
      table.rows().forEach(named::row);
      result.table(named);
    }
    for (Measure each : own.measures()) {
      result.measure(new Measure(
          each.kind(), prefix + each.label(), each.value(), each.unit(), each.limits()));
    }
  }
}
