package org.meantime.estimators.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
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
import org.meantime.estimators.internal.Model;
import org.meantime.estimators.internal.Part;
import org.meantime.estimators.internal.bounds.Confidence;
import org.meantime.plot.Series;

/**
 * Fits several samples, which are datasets, groups or failure modes, and sets them side by side.
 */
final class PartFits {
  /** With more samples than this, the table speaks for each. */
  private static final int MOST_VERDICTS = 3;

  private final Request request;
  private final List<Model> models;
  private final LifeData whole;
  private final Result.Builder result;
  private final Map<Part, SampleFits> parts = new LinkedHashMap<>();
  private final List<Values> values = new ArrayList<>();

  /** The whole is all the units together. */
  PartFits(Request request, List<Model> models, LifeData whole, Result.Builder result) {
    this.request = request;
    this.models = models;
    this.whole = whole;
    this.result = result;
  }

  void byGroup(List<Part> groups, List<LifeData> samples) {
    fitEach("group", groups, samples);
    for (int i = 0; i < groups.size(); i++) {
      Part group = groups.get(i);
      DataChecks.warnings(group.rows(), samples.get(i), request.options().has("rounding"))
          .forEach(w -> result.warning(group.name() + ": " + w));
    }
    Optional<Model> common = commonModel();
    addSummary(common);
    if (common.isPresent() && parts.size() > 1) {
      new GroupComparison(
              common.get(), samples, whole, request.options().has("group") ? "groups" : "datasets")
          .addTo(result);
    } else if (parts.size() > 1) {
      result.warning(
          "The samples are not compared, because no one model has an estimate, off its boundary, for all of them.");
    }
    finish("groups", common, List.of());
  }

  void byMode(Part all) {
    Dataset dataset = all.rows();
    Column column = dataset.column(request.options().text("mode"));
    List<Part> modes = all
        .with(dataset.filter(LifeRows.suspended(dataset).negate()))
        .split(column.name(), "")
        .stream()
        .map(mode -> {
          if (mode.value().isEmpty()) {
            throw new InputException(
                mode.rows().place(0) + ": this failure has no " + column.name());
          }
          return mode.with(
              LifeRows.suspend(dataset, row -> !column.text(row).equals(mode.value())));
        })
        .toList();
    if (!whole.intervals().isEmpty()) {
      result.warning(
          "A failure of another mode within an interval is suspended at the start of that interval.");
    }
    fitEach("mode", modes, modes.stream().map(mode -> LifeData.of(mode.rows())).toList());
    addSummary(Optional.empty());
    finish("modes", commonModel(), parts.size() == modes.size() ? List.of(addSystem()) : List.of());
  }

  /** Adds the reliability under all modes together, and returns its curve. */
  private Series addSystem() {
    List<Distribution> each =
        parts.values().stream().map(part -> part.shown().fit().distribution()).toList();
    DoubleUnaryOperator all =
        t -> Math.exp(each.stream().mapToDouble(d -> d.logSurvival(t)).sum());
    double[] times = request.options().numbers("at");
    Table.Builder table = Table.titled("All modes together", "Time", "Reliability")
        .note("The product of the modes' reliabilities, which assumes that they are independent.");
    Arrays.stream(times).forEach(t -> table.row(t, all.applyAsDouble(t)));
    result
        .table(table)
        .values()
        .put(
            "system",
            Arrays.stream(times)
                .mapToObj(t -> new Values().put("time", t).put("reliability", all.applyAsDouble(t)))
                .toList());
    return Series.curve("All modes", Series.NEUTRAL, FitFigures.times(whole), all);
  }

  private void fitEach(String key, List<Part> named, List<LifeData> samples) {
    String reason = "there are no failures";
    for (int i = 0; i < named.size(); i++) {
      String name = named.get(i).name();
      LifeData data = samples.get(i);
      Values part =
          new Values().put(key, name).put("units", data.units()).put("failures", data.failed());
      try {
        SampleFits fits = new SampleFits(
            name + ": ", request, models, data, request.progress().step(i, named.size()), result);
        parts.put(named.get(i), fits);
        part.putAll(fits.values());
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
    List<Model> asked = models.stream()
        .filter(model -> options.has("show") && model.family().id().equals(options.text("show")))
        .toList();
    return (asked.isEmpty() ? models : asked)
        .stream()
            .filter(model -> !model.isBoundaryFit()
                && parts.values().stream()
                    .allMatch(part -> part.of(model.family().id()).isPresent()))
            .min(Comparator.comparingDouble(model -> parts.values().stream()
                .map(part -> part.of(model.family().id()).orElseThrow().fit())
                .mapToDouble(fit ->
                    Double.isNaN(fit.aicc()) ? fit.aic() + 1e3 * fit.estimated() : fit.aicc())
                .sum()));
  }

  private static Estimates under(Optional<Model> common, SampleFits part) {
    return common.flatMap(model -> part.of(model.family().id())).orElseGet(part::shown);
  }

  private void addSummary(Optional<Model> common) {
    String unit = Part.unit(request);
    Table.Builder table = Table.titled(
            "Side by side",
            "Sample",
            "Units",
            "Failures",
            "Distribution",
            "Parameters",
            Units.label("Mean", unit),
            "Lower",
            "Upper",
            Units.label("B10 life", unit),
            "Its own best")
        .note(Confidence.of(request.options()).description() + " bounds on the mean.");
    parts.forEach((part, fits) -> {
      Estimates estimates = under(common, fits);
      Fit fit = estimates.fit();
      table.row(
          part.name(),
          fit.data().units(),
          fit.data().failed(),
          fit.family().label(),
          fit.describeParameters(),
          fit.distribution().mean(),
          Table.blankIfNaN(estimates.values().number("mean.bounds.0")),
          Table.blankIfNaN(estimates.values().number("mean.bounds.1")),
          fit.distribution().quantile(0.1),
          fits.ranking().best().family().label());
    });
    result.table(table);
  }

  private void finish(String key, Optional<Model> common, List<Series> together) {
    result.values().put(key, values);
    boolean modes = key.equals("modes");
    Map<Part, ProbabilityPlot> plots = new LinkedHashMap<>();
    Map<String, Distribution> members = new LinkedHashMap<>();
    if (parts.size() > MOST_VERDICTS) {
      result.finding(parts.size() + " samples are fitted"
          + common
              .map(model -> ", and " + model.family().label() + " is shown for all of them.")
              .orElse("."));
    }
    parts.forEach((part, fits) -> {
      if (parts.size() <= MOST_VERDICTS) {
        result.finding(part.name() + ": " + fits.ranking().verdict());
      }
      fits.addTables();
      plots.put(part, new ProbabilityPlot(under(common, fits).fit(), fits.points()));
      // The curve of all modes is the product of each one's own model.
      Fit curve = under(modes ? Optional.empty() : common, fits).fit();
      members.put(part.name() + ": " + curve.family().label(), curve.distribution());
    });
    if (request.wantsFigures()) {
      // A failure mode's suspensions are mostly the other modes' failures, which are drawn already.
      result.figure(ProbabilityPlot.overlay(plots, Part.unit(request), !modes));
      FitFigures.sideBySide(members, together, whole, Part.unit(request)).forEach(result::figure);
    }
  }
}
