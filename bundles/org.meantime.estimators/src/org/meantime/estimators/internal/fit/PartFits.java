package org.meantime.estimators.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.internal.LifeRows;
import org.meantime.data.internal.Texts;
import org.meantime.data.internal.Units;
import org.meantime.distributions.Distribution;
import org.meantime.estimators.internal.DataChecks;
import org.meantime.estimators.internal.Fit;
import org.meantime.estimators.internal.Groups;
import org.meantime.estimators.internal.Model;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;

/** Fits the parts of a dataset, which are groups or failure modes, and sets them side by side. */
final class PartFits {
  private final Request request;
  private final List<Model> models;
  private final Result.Builder result;
  private final Map<String, SampleFits> parts = new LinkedHashMap<>();
  private final List<Values> values = new ArrayList<>();

  PartFits(Request request, List<Model> models, Result.Builder result) {
    this.request = request;
    this.models = models;
    this.result = result;
  }

  void byGroup(LifeData whole) {
    Map<String, Dataset> groups = Groups.of(request.dataset(), request.options().text("group"));
    fitEach("group", groups);
    groups.forEach((name, rows) -> DataChecks.warnings(
            rows, LifeData.of(rows), request.options().has("rounding"))
        .forEach(w -> result.warning(name + ": " + w)));
    Optional<Model> common = commonModel();
    if (common.isPresent() && parts.size() > 1) {
      List<LifeData> samples = groups.values().stream().map(LifeData::of).toList();
      new GroupComparison(common.get(), samples, whole).addTo(result);
    }
    finish("groups", common, List.of());
  }

  void byMode(LifeData whole) {
    Dataset dataset = request.dataset();
    Column modes = dataset.column(request.options().text("mode"));
    IntPredicate suspended = LifeRows.suspended(dataset);
    Map<String, Dataset> samples = new LinkedHashMap<>();
    Groups.of(dataset.filter(suspended.negate()), modes.name()).forEach((name, rows) -> {
      String mode = rows.column(modes.name()).text(0);
      if (mode.isEmpty()) {
        throw new InputException(rows.place(0) + ": this failure has no " + modes.name());
      }
      samples.put(name, LifeRows.suspend(dataset, row -> !modes.text(row).equals(mode)));
    });
    if (!whole.intervals().isEmpty()) {
      result.warning(
          "A failure of another mode within an interval is suspended at the start of that interval.");
    }
    fitEach("mode", samples);
    List<Distribution> each =
        parts.values().stream().map(part -> part.shown().fit().distribution()).toList();
    DoubleUnaryOperator all =
        t -> Math.exp(each.stream().mapToDouble(d -> d.logSurvival(t)).sum());
    boolean complete = parts.size() == samples.size();
    if (complete) {
      Table.Builder table = Table.titled("All modes together", "Time", "Reliability")
          .note(
              "The product of the modes' reliabilities, which assumes that they are independent.");
      Arrays.stream(request.options().numbers("at"))
          .forEach(t -> table.row(t, all.applyAsDouble(t)));
      result
          .table(table)
          .values()
          .put(
              "system",
              Arrays.stream(request.options().numbers("at"))
                  .mapToObj(
                      t -> new Values().put("time", t).put("reliability", all.applyAsDouble(t)))
                  .toList());
    }
    finish(
        "modes",
        commonModel(),
        complete
            ? List.of(Series.curve("All modes", Series.NEUTRAL, FitFigures.times(whole), all))
            : List.of());
  }

  private void fitEach(String key, Map<String, Dataset> samples) {
    String reason = "there are no failures";
    for (Map.Entry<String, Dataset> sample : samples.entrySet()) {
      String name = sample.getKey();
      LifeData data = LifeData.of(sample.getValue());
      Values part =
          new Values().put(key, name).put("units", data.units()).put("failures", data.failed());
      try {
        parts.put(
            name,
            new SampleFits(
                name + ": ",
                request,
                models,
                data,
                request.progress().step(values.size(), samples.size()),
                result));
        part.putAll(parts.get(name).values());
      } catch (NoEstimateException e) {
        reason = e.reason();
        result.warning(name + ": " + reason + ".");
        part.put("fits", List.of()).put("reason", reason);
      }
      values.add(part);
    }
    if (parts.isEmpty()) {
      throw new NoEstimateException(request.dataset().name() + ": no " + key + " has an estimate. "
          + Texts.capitalize(reason));
    }
  }

  /** The model to show, or else the one that fits all parts best together. */
  private Optional<Model> commonModel() {
    Options options = request.options();
    return models.stream()
        .filter(model -> !options.has("show") || model.family().id().equals(options.text("show")))
        .filter(model -> !model.isBoundaryFit()
            && parts.values().stream()
                .allMatch(part -> part.of(model.family().id()).isPresent()))
        .min(Comparator.comparingDouble(model -> parts.values().stream()
            .map(part -> part.of(model.family().id()).orElseThrow().fit())
            .mapToDouble(
                fit -> Double.isNaN(fit.aicc()) ? fit.aic() + 1e3 * fit.estimated() : fit.aicc())
            .sum()));
  }

  private void finish(String key, Optional<Model> common, List<Series> together) {
    result.values().put(key, values);
    String unit = request.dataset().unit();
    Map<String, ProbabilityPlot> plots = new LinkedHashMap<>();
    List<Series> curves = new ArrayList<>();
    parts.forEach((name, part) -> {
      result.finding(name + ": " + part.ranking().verdict());
      part.addTables();
      Fit shown = part.shown().fit();
      plots.put(
          name,
          new ProbabilityPlot(
              common
                  .flatMap(model -> part.of(model.family().id()))
                  .map(Estimates::fit)
                  .orElse(shown),
              part.points()));
      curves.add(Series.curve(
          name + ": " + shown.family().label(),
          curves.size(),
          FitFigures.times(LifeData.of(request.dataset())),
          shown.distribution()::survival));
    });
    curves.addAll(together);
    if (request.wantsFigures()) {
      result.figure(ProbabilityPlot.overlay(plots, unit));
      result.figure(new Figure(
          "reliability",
          "Reliability",
          Axis.linear(Units.label("Time", unit)),
          Axis.linear("Reliability").between(0, 1.02),
          curves));
    }
  }
}
