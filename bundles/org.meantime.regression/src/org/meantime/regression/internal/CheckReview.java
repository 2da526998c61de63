package org.meantime.regression.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.distributions.Standard;

/** Puts the checks of a regression into words. */
record CheckReview(
    LifeInUse life,
    Candidates candidates,
    Checks checks,
    Residuals residuals,
    Result.Builder result) {
  /** A rival family that the data allows is worth a caution if its life differs by this factor. */
  private static final double NOTABLE = 1.5;

  private static final double PLAUSIBLE_LEAD = 4;

  void add() {
    if (checks.lackOfFit().fails()) {
      result.caution("poor-fit", misfit());
    }
    if (checks.spreads().fails()) {
      result.caution("unequal-shapes", spreads());
    }
    if (checks.residuals().fails()) {
      result.caution(
          "poor-fit",
          "The residuals do not follow the " + fit().family().label() + " distribution ("
              + Chances.describe(checks.residuals().p())
              + "). Look at their plot for a bend or a second mode of failure, or try another --dist.");
    }
    residuals
        .outlier()
        .ifPresent(record -> result.caution(
            "outlier",
            study().data().place(fit().records().row(record))
                + (residuals.isEarly(record) ? " failed far earlier" : " lasted far longer")
                + " than the model allows for any of "
                + Formats.count(fit().records().units(), "unit") + ". Check the record."));
    candidates.fits().stream().skip(1).forEach(this::reviewRival);
    summary().ifPresent(result::finding);
    addTables();
  }

  private Regression fit() {
    return life.fit();
  }

  private Study study() {
    return fit().study();
  }

  private String spread() {
    return fit().family().standard() == Standard.SEV && fit().family().isPositive()
        ? "shape"
        : "sigma";
  }

  private Optional<String> summary() {
    List<String> passed = new ArrayList<>();
    BiConsumer<Checks.Check, String> add = (check, words) -> {
      if (check.exists() && !check.fails()) {
        passed.add(words + " (" + Chances.describe(check.p()) + ")");
      }
    };
    add.accept(checks.lackOfFit(), "the relation");
    add.accept(
        checks.spreads(),
        fit().estimate().holdsSigma()
            ? "the " + spread() + " that is assumed"
            : "a common " + spread());
    add.accept(checks.residuals(), "the distribution of the residuals");
    if (!checks.lackOfFit().exists() && study().stresses().measured().findAny().isPresent()) {
      result.caution(
          "unchecked-relation",
          "The data cannot check the relation: "
              + (study().hasLevels()
                  ? "it has no more levels with failures than the model has coefficients."
                  : "it has too few failures or levels to show a curve.")
              + " The relation is an assumption.");
    }
    return passed.isEmpty()
        ? Optional.empty()
        : Optional.of("The checks find nothing against " + Formats.list(passed, "or") + ".");
  }

  private String misfit() {
    String start = "The relation does not fit the data ("
        + Chances.describe(checks.lackOfFit().p()) + ").";
    String remedy =
        " Try another relation" + (study().stresses().size() > 1 ? " or an --interaction" : "")
            + ", and see whether the mechanism of failure changes with the stress.";
    return start + (study().hasLevels() ? culprit().orElse(remedy) : remedy);
  }

  /** The level without which the others fit best, if they then do fit. */
  private Optional<String> culprit() {
    record Without(int level, Regression fit, double p) {}
    Records records = fit().records();
    return IntStream.range(0, records.conditions())
        .boxed()
        .flatMap(level -> fit()
            .refit(records.weighted(
                record -> record >= records.first(level) && record < records.first(level + 1)
                    ? 0
                    : records.count(record)))
            .filter(rest -> !rest.estimate().isOnPlateau())
            .map(rest ->
                new Without(level, rest, new Departures(rest).lackOfFit().corrected()))
            .stream())
        .filter(without -> without.p > 2 * checks.lackOfFit().level())
        .max(Comparator.comparingDouble(Without::p))
        .map(without -> " Without the level "
            + study().stresses().describe(records.setting(without.level)) + " it does ("
            + Chances.describe(without.p) + ")"
            + study()
                .stresses()
                .use()
                .map(use ->
                    ", and the " + headline() + " in use is " + amount(life(without.fit, use)))
                .orElse("")
            + ". If the mechanism of failure differs at that level, leave it out with --where.");
  }

  private String spreads() {
    String p = " (" + Chances.describe(checks.spreads().p()) + ")";
    if (fit().estimate().holdsSigma()) {
      return "The data does not agree with the " + spread() + " that is assumed" + p
          + ", so the percentiles and their bounds are in doubt.";
    }
    return "The " + spread() + " is not the same at all "
        + (study().hasLevels() ? "levels" : "stresses") + p
        + ", though the model takes it to be. The mechanism of failure may change with the stress, and the low percentiles are in doubt.";
  }

  private String headline() {
    return Questions.name(life.questions().headline());
  }

  private double life(Regression other, double[] use) {
    return other.time(
        other.location(use), other.family().standard().quantile(life.questions().headline() / 100));
  }

  private String amount(double time) {
    return Formats.amount(time, study().data().unit());
  }

  private void reviewRival(Regression rival) {
    double lead = fit().aicc() - rival.aicc();
    Optional<double[]> use = study().stresses().use();
    String gives = use.map(
            setting -> "gives a " + headline() + " in use of " + amount(life(rival, setting)))
        .orElse("");
    if (lead > Candidates.DECISIVE_LEAD) {
      result.caution(
          "poor-fit",
          "The " + rival.family().label() + " distribution fits far better, by "
              + Formats.number(lead, 3) + " AICc points" + (use.isPresent() ? ", and " + gives : "")
              + ".");
    } else if (lead > -PLAUSIBLE_LEAD
        && use.isPresent()
        && Math.abs(Math.log(life(rival, use.get()) / life(fit(), use.get())))
            > Math.log(NOTABLE)) {
      boolean averaged = life.parts().stream().anyMatch(part -> part.fit() == rival);
      result.caution(
          "model-choice",
          "The data allows the " + rival.family().label() + " distribution too, which " + gives
              + (averaged
                  ? ". The bounds allow for both."
                  : ". The bounds do not allow for that."));
    }
  }

  private void addTables() {
    Table.Builder table = Checks.Check.table();
    checks
        .lackOfFit()
        .addTo(table, study().hasLevels() ? "Lack of fit" : "Lack of fit (curvature)");
    checks
        .spreads()
        .addTo(
            table,
            fit().estimate().holdsSigma() ? "The assumed " + spread() : "Equal " + spread() + "s");
    checks.residuals().addTo(table, "Residuals");
    result.table(table.note((checks.trials() > 0
            ? "The p-values are from " + checks.trials()
                + " simulated tests, which gives one of 0.05 an error of "
                + Formats.number(Math.sqrt(0.05 * 0.95 / checks.trials()), 1) + "."
            : "The p-values are from chi-square, corrected for the number of failures.")
        + " Residuals fail below " + Formats.exact(checks.residuals().level())
        + ", and the others below " + Formats.exact(checks.spreads().level()) + "."));
    Values values = new Values().put("trials", checks.trials());
    Map<String, Checks.Check> named = new TreeMap<>(Map.of(
        "lackOfFit",
        checks.lackOfFit(),
        "equalShapes",
        checks.spreads(),
        "residuals",
        checks.residuals()));
    named.forEach((key, check) -> {
      if (check.exists()) {
        values.put(key, check.values());
      }
    });
    result.values().put("checks", values);
    if (candidates.fits().size() > 1) {
      addRanking();
    }
  }

  private void addRanking() {
    Optional<double[]> use = study().stresses().use();
    List<String> columns = new ArrayList<>(List.of("Distribution", "AICc", "Log-likelihood"));
    use.ifPresent(setting ->
        columns.add(Formats.label(headline() + " in use", study().data().unit())));
    Table.Builder table = Table.titled("Models by AICc", columns);
    List<Values> values = new ArrayList<>();
    candidates.fits().stream()
        .sorted(Comparator.comparingDouble(Regression::aicc))
        .forEach(each -> {
          List<Object> row = new ArrayList<>(
              List.of(each.family().label(), each.aicc(), each.estimate().logLikelihood()));
          use.ifPresent(setting -> row.add(life(each, setting)));
          table.row(row);
          values.add(new Values()
              .put("distribution", each.family().id())
              .put("aicc", each.aicc())
              .put("logLikelihood", each.estimate().logLikelihood()));
        });
    result.table(table);
    result.values().put("models", values);
  }
}
