package org.meantime.lifedata.internal.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Rows;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.estimators.DataChecks;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Fitting;
import org.meantime.estimators.Part;
import org.meantime.estimators.ProbabilityPlot;
import org.meantime.estimators.Ranking;
import org.meantime.lifedata.internal.Caution;
import org.meantime.lifedata.internal.Wording;
import org.meantime.plot.Series;

/**
 * Fits several samples, which are datasets, groups or failure modes, and sets them side by side.
 */
final class PartFits {
  /** With more samples than this, the table speaks for each. */
  private static final int MOST_VERDICTS = 3;

  private static final int MOST_NAMED = 8;

  private final FitRequest request;
  private final Fitting fitting;
  private final LifeData whole;
  private final Result.Builder result;
  private final Wording words;
  private final Map<Part, SampleFits> parts = new LinkedHashMap<>();

  /** The model under which the samples are set side by side, if one has an estimate for all. */
  private Optional<Family> common = Optional.empty();

  /** The whole is all the units together. */
  PartFits(FitRequest request, Fitting fitting, LifeData whole, Result.Builder result) {
    this.request = request;
    this.fitting = fitting;
    this.whole = whole;
    this.result = result;
    words = request.words();
  }

  void byGroup(List<Part> groups, List<LifeData> samples) {
    fitEach("group", groups, samples);
    for (int i = 0; i < groups.size(); i++) {
      Part group = groups.get(i);
      DataChecks.addTo(
          result,
          group.name() + ": ",
          group.rows(),
          samples.get(i),
          request.has(FitRequest.Given.ROUNDING));
    }
    addSummary(this::underCommon);
    if (common.isPresent() && parts.size() > 1) {
      Fit first = underCommon(parts.values().iterator().next()).fit();
      new GroupComparison(first.fitting(), request).addTo(result, samples, whole);
    } else if (parts.size() > 1) {
      result.warning(
          "The samples are not compared, because no one model has an estimate, off its boundary, for all of them.");
    }
    addFindings("samples");
    addTables();
    addFigures(this::underCommon, List.of(), true);
  }

  void byMode(Part all, String modeColumn) {
    Dataset dataset = all.rows();
    Column column = dataset.column(modeColumn);
    List<Part> modes = all.with(failedRows(dataset)).split(column.name(), "").stream()
        .map(mode -> {
          if (mode.value().isEmpty()) {
            throw new InputException(
                mode.rows().place(0) + ": this failure has no " + column.name());
          }
          return mode.with(
              Rows.of(dataset).suspending(row -> !column.text(row).equals(mode.value())));
        })
        .toList();
    if (!whole.intervals().isEmpty()) {
      result.warning(
          "A failure of another mode within an interval is suspended at the start of that interval.");
    }
    fitEach("mode", modes, modes.stream().map(mode -> LifeData.of(mode.rows())).toList());
    addSummary(SampleFits::shown);
    List<Series> together = new ArrayList<>();
    if (parts.size() == modes.size()) {
      AllModes system =
          new AllModes(parts.values().stream().map(SampleFits::shown).toList());
      new AllModesReport(system, whole, request.questions(), words).addTo(result);
      together.add(
          Series.curve("All modes", Series.NEUTRAL, FitFigures.times(whole), system::reliability));
    } else {
      result.warning(
          "There are no figures for all modes together, because not every mode has an estimate.");
    }
    addFindings("modes");
    addTables();
    // A failure mode's suspensions are mostly the other modes' failures, which are drawn already.
    addFigures(SampleFits::shown, together, false);
  }

  private void fitEach(String key, List<Part> named, List<LifeData> samples) {
    Map<Part, Ranking> rankings = new LinkedHashMap<>();
    Map<Part, String> reasons = new LinkedHashMap<>();
    for (int i = 0; i < named.size(); i++) {
      try {
        rankings.put(
            named.get(i),
            fitting.rank(
                samples.get(i),
                words.contents(),
                request.progress().step(0, 3).step(i, named.size())));
      } catch (NoEstimateException e) {
        reasons.put(named.get(i), words.reword(e.reason()));
        result.warning(named.get(i).name() + ": " + words.reword(e.reason()) + ".");
      }
    }
    if (rankings.isEmpty()) {
      throw new NoEstimateException(request.source() + ": no " + key + " has an estimate. "
          + Formats.capitalize(
              reasons.values().stream().findFirst().orElse("there are no failures")));
    }
    if (key.equals("group")) {
      common = commonFamily(List.copyOf(rankings.values()));
    }
    rankings.forEach((part, ranking) -> parts.put(
        part,
        new SampleFits(
            request,
            ranking,
            common,
            request.progress().step(1, 3).step(parts.size(), rankings.size()))));
    List<Values> values = new ArrayList<>();
    for (int i = 0; i < named.size(); i++) {
      Part part = named.get(i);
      Values own = new Values()
          .put(key, part.name())
          .put("units", samples.get(i).units())
          .put("failures", samples.get(i).failed());
      values.add(
          parts.containsKey(part)
              ? own.putAll(parts.get(part).values())
              : own.put("fits", List.of()).put("reason", reasons.get(part)));
    }
    result.values().put(key + "s", values);
    parts.forEach((part, fits) -> fits.addModel(part.name(), part.name(), result));
    addCautions();
  }

  /** The model to show, or else the one that is recommended for all samples together. */
  private Optional<Family> commonFamily(List<Ranking> rankings) {
    return request
        .shown()
        .filter(family -> rankings.stream()
            .allMatch(ranking -> ranking.of(family).filter(Fit::isComparable).isPresent()))
        .or(() -> Ranking.recommendedForAll(rankings));
  }

  private Estimates underCommon(SampleFits part) {
    return common.map(part::of).orElseGet(part::shown);
  }

  /** Adds the samples' warnings. One that many samples share is given for the first alone. */
  private void addCautions() {
    Map<String, Map<String, Caution>> kinds = new LinkedHashMap<>();
    parts.forEach((part, fits) -> fits.cautions()
        .forEach(caution -> kinds
            .computeIfAbsent(caution.kind(), kind -> new LinkedHashMap<>())
            .putIfAbsent(part.name(), caution)));
    for (Map<String, Caution> kind : kinds.values()) {
      List<String> names = List.copyOf(kind.keySet());
      if (names.size() <= MOST_VERDICTS) {
        kind.forEach((name, caution) -> caution.addTo(result, name + ": ", ""));
      } else {
        String others = names.size() > MOST_NAMED
            ? names.size() - 1 + " other samples"
            : Formats.list(names.subList(1, names.size()));
        kind.get(names.get(0))
            .addTo(result, names.get(0) + ": ", " The like holds for " + others + ".");
      }
    }
    if (kinds.containsKey("poor-fit") && parts.size() > MOST_NAMED) {
      result.warning(
          "Among many samples, about one in a hundred seems not to fit by chance alone.");
    }
  }

  private void addSummary(Function<SampleFits, Estimates> chosen) {
    double percent = words.isRepairs() ? 90 : 10;
    Table.Builder table = Table.titled(
            "Side by side",
            "Sample",
            "Units",
            Formats.capitalize(words.contents().event()) + "s",
            "Distribution",
            "Parameters",
            words.label(words.percentile(percent)),
            words.percentile(percent) + ", lower",
            words.percentile(percent) + ", upper",
            words.label("Mean"),
            "Mean, lower",
            "Mean, upper",
            "Beyond the data",
            "Recommended alone")
        .note(request.questions().confidence().description() + " bounds."
            + (parts.values().stream().map(chosen).anyMatch(Estimates::isOneSidedOnLife)
                ? Estimates.oneSidedNote(request.questions().confidence())
                : ""));
    parts.forEach((part, fits) -> {
      Estimates estimates = chosen.apply(fits);
      Fit fit = estimates.fit();
      List<Object> row = new ArrayList<>(List.of(
          part.name(),
          fit.data().units(),
          fit.data().failed(),
          fit.family().label(),
          fit.describeParameters()));
      List<Estimate> figures = List.of(estimates.percentile(percent), estimates.mean());
      figures.forEach(figure -> row.addAll(figure.cells()));
      row.add(String.join(
          ", ", figures.stream().filter(Estimate::beyond).map(Estimate::name).toList()));
      row.add(fits.recommended().fit().family().label());
      table.row(row);
    });
    result.table(table);
  }

  private void addFindings(String noun) {
    if (parts.size() > MOST_VERDICTS) {
      result.finding(parts.size() + " " + noun + " are fitted"
          + common
              .map(family -> ", and " + family.label() + " is shown for all of them.")
              .orElse(", each by its own model."));
      return;
    }
    parts.forEach((part, fits) -> {
      result.finding(part.name() + ": " + fits.verdict());
      result.finding(part.name() + ": " + fits.figures().get(0)
          + fits.meaning().map(meaning -> " " + meaning).orElse(""));
    });
    if (parts.values().stream().anyMatch(fits -> underCommon(fits) != fits.shown())) {
      result.finding("Side by side they are shown under " + common.orElseThrow().label()
          + ", the model recommended for all together.");
    }
  }

  private void addTables() {
    parts.forEach((part, fits) -> fits.addEstimates(part.name() + ": ", result));
    parts.forEach((part, fits) -> fits.addRanking(part.name() + ": ", result));
  }

  private void addFigures(
      Function<SampleFits, Estimates> chosen, List<Series> together, boolean withSuspensions) {
    Map<Part, ProbabilityPlot> plots = new LinkedHashMap<>();
    Map<String, Distribution> members = new LinkedHashMap<>();
    parts.forEach((part, fits) -> {
      Fit fit = chosen.apply(fits).fit();
      plots.put(part, fits.plot(fit));
      members.put(part.name() + ": " + fit.family().label(), fit.distribution());
    });
    if (request.wantsFigures()) {
      result.figure(ProbabilityPlot.overlay(plots, words.unit(), withSuspensions));
      FitFigures.sideBySide(members, together, whole, words).forEach(result::figure);
    }
  }

  private static Dataset failedRows(Dataset dataset) {
    Rows rows = Rows.of(dataset);
    return dataset.filter(row -> !rows.isSuspension(row));
  }
}
