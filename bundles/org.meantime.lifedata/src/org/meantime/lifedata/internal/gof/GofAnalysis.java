package org.meantime.lifedata.internal.gof;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Table;
import org.meantime.analysis.Topic;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.estimators.DataChecks;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Fitting;
import org.meantime.estimators.ProbabilityPlot;
import org.meantime.estimators.Ranking;
import org.meantime.gof.Battery;
import org.meantime.gof.GoodnessTest;
import org.meantime.gof.Outcome;
import org.meantime.lifedata.internal.MissingFits;
import org.meantime.lifedata.internal.Verdict;
import org.meantime.lifedata.internal.Wording;
import org.meantime.montecarlo.Trials;
import org.osgi.service.component.annotations.Component;

/** Sets candidate models against goodness-of-fit tests. */
@Component(service = Analysis.class)
public final class GofAnalysis extends DescribedAnalysis {
  /** The most trials that a strict level adds by default, where samples are costly. */
  private static final int ENOUGH_FOR_LEVEL = 200;

  private static final double FEW_FAILURES = 15;

  public GofAnalysis() {
    super(
        "gof",
        "Goodness of fit",
        20,
        "Tests whether distributions describe the data, with simulated p-values.",
        "Each p-value is the share of samples, simulated from the fitted model, whose statistic is at least as extreme as the data's. Every sample is"
            + " censored and rounded like the data, and refitted by the same estimator. Two-sided p-values double the smaller tail. Textbook p-values"
            + " come from tables or limit laws, which ignore estimation or censoring; they are given for comparison, and no verdict uses them.",
        Input.lifeData());
  }

  @Override
  public Topic topic() {
    return Topic.LIFE;
  }

  @Override
  public List<Option> options(Services services) {
    List<Option> options =
        new ArrayList<>(Fitting.options(services, "all that apply with up to two parameters"));
    options.addAll(Battery.options(services));
    options.addAll(
        Trials.options(
            "",
            "Simulated samples for each model: by default 10000 for one and 2000 for several, and fewer for very large data."));
    return options;
  }

  @Override
  public Result run(Request request) {
    Dataset dataset = request.dataset();
    LifeData data = LifeData.of(dataset);
    Options options = request.options();
    Fitting fitting = Fitting.of(request, List.of(dataset), data, Fitting.SIMPLE);
    Wording words = Wording.of(request);
    Ranking ranking = fitting.rank(data, words.contents(), Progress.NONE);
    List<GoodnessTest> tests = Battery.chosen(request);
    List<Battery> batteries = new ArrayList<>();
    double level = options.number("level");
    long usual = Battery.usualTrials(ranking.recommended(), fitting.families().size());
    Trials trials = Trials.of(request, Math.max(usual, (long)
        Math.min(ENOUGH_FOR_LEVEL, Math.rint(2 / level) - 1)));
    for (Fit fit : ranking.fits()) {
      Progress progress =
          request.progress().step(batteries.size(), ranking.fits().size());
      batteries.add(Battery.of(fit, tests, options).simulate(trials, progress));
    }
    Battery recommended = batteries.get(ranking.fits().indexOf(ranking.recommended()));
    Battery shown = Stream.concat(Stream.of(recommended), batteries.stream())
        .filter(battery -> !battery.outcomes().isEmpty())
        .findFirst()
        .orElseThrow(() -> noneApplies(dataset, recommended, words));

    Result.Builder result = new Result.Builder();

    if (batteries.size() > 1) {
      result.finding(new Verdict(ranking, recommended.fit(), words)
          .sentence(Verdicts.fitsPoorly(recommended, level)));
    }
    Verdicts.of(shown, level).forEach(result::finding);
    if (batteries.size() > 1) {
      compare(batteries, tests, level, result);
    }
    addDoubts(shown, level, words, result);
    Verdicts.cautions(shown, trials.count(), level).forEach(result::warning);
    DataChecks.addTo(result, "", dataset, data, options.has("rounding"));
    addTables(shown, trials, options, words, result);
    Result.Builder working = new Result.Builder();
    result
        .values()
        .putAll(values(shown, level, working))
        .put("recommended", values(recommended, level, new Result.Builder()))
        .put("trials", trials.count())
        .put("level", level)
        .put("censoring", shown.fit().scheme().description())
        .put(
            "models",
            batteries.stream()
                .map(battery -> values(battery, level, new Result.Builder()))
                .toList())
        .put("noEstimate", new MissingFits(ranking, words).values());
    addWorking(working.build(), options, result);
    result.table(new MissingFits(ranking, words).table(""));
    if (request.wantsFigures()) {
      result.figure(
          ProbabilityPlot.of(shown.fit()).holding(words.contents()).figure(dataset.unit()));
    }
    return result.build();
  }

  /** The tests' own tables are detail, unless the user chose the tests or their cells. */
  private static void addWorking(Result working, Options options, Result.Builder result) {
    boolean asked = Stream.of("test", "edges", "cells").anyMatch(options::has);
    result.include(working);
    working
        .tables()
        .forEach(
            table -> result.table(asked ? table.toBuilder() : table.toBuilder().asDetail()));
    working.figures().forEach(result::figure);
    working.datasets().forEach(result::dataset);
  }

  private static void addDoubts(Battery shown, double level, Wording words, Result.Builder result) {
    Fit fit = shown.fit();
    if (Verdicts.fitsPoorly(shown, level)) {
      result.caution(
          "poor-fit",
          fit.family().label()
              + " does not fit the data, so figures and bounds that rest on it may mislead.");
    } else if (fit.data().failed() < FEW_FAILURES) {
      result.finding(
          "With only " + Formats.count(fit.data().failed(), words.contents().event())
              + " the tests seldom reject a wrong model, so passing them says little.");
    }
    Verdict.negativeTimes(fit, words).ifPresent(caution -> caution.addTo(result));
  }

  private static InputException noneApplies(Dataset dataset, Battery battery, Wording words) {
    Map.Entry<GoodnessTest, String> first =
        battery.inapplicable().entrySet().iterator().next();
    return new InputException(dataset.name() + ": "
        + (battery.inapplicable().size() > 1 ? "none of the tests applies. " : "")
        + first.getKey().id() + " does not apply to " + battery.fit().family().id() + ": "
        + words.reword(first.getValue()));
  }

  private static Values values(Battery battery, double level, Result.Builder details) {
    return new Values()
        .put("distribution", battery.fit().family().id())
        .put("parameters", battery.fit().parameters())
        .put(
            "tests",
            battery.outcomes().stream()
                .map(outcome -> outcome
                    .values()
                    .put("rejected", outcome.rejects(level))
                    .putAll(outcome.explain(details)))
                .toList())
        .put(
            "notApplicable",
            battery.inapplicable().entrySet().stream()
                .map(e -> new Values().put("test", e.getKey().id()).put("reason", e.getValue()))
                .toList())
        .put("failedTrials", battery.unfitted());
  }

  private static void addTables(
      Battery battery, Trials trials, Options options, Wording words, Result.Builder result) {
    Fit fit = battery.fit();
    Table.Builder table = Table.titled(
            "Tests of " + fit.family().label(),
            "Test",
            "Statistic",
            "df",
            "Textbook p",
            "p-value",
            "± MC error",
            "Verdict")
        .note(Formats.capitalize(fit.describeParameters()) + ", by " + fit.methodLabel()
            + ". Simulated on " + trials.count() + " " + fit.scheme().description() + " samples.");
    for (Outcome outcome : battery.outcomes()) {
      table.row(
          outcome.test().label(),
          outcome.statistic(),
          Table.blankIfNaN(outcome.degreesOfFreedom()),
          Table.blankIfNaN(outcome.textbookPValue()),
          outcome.pValue(),
          outcome.error(),
          outcome.trials() == 0
              ? "none"
              : outcome.rejects(options.number("level")) ? "rejected" : "not rejected");
    }
    Table.Builder skipped =
        Table.titled("Tests that do not apply", "Test", "Reason").asDetail();
    battery.inapplicable().forEach((test, reason) -> {
      skipped.row(test.label(), words.sentence(reason));
      if (options.has("test") || battery.hasFault(test)) {
        result.warning(test.label() + " does not apply: " + words.reword(reason) + ".");
      }
    });
    result.table(table).table(skipped);
  }

  private static void compare(
      List<Battery> batteries, List<GoodnessTest> tests, double level, Result.Builder result) {
    List<GoodnessTest> used = tests.stream()
        .filter(test ->
            batteries.stream().anyMatch(battery -> battery.outcome(test.id()).isPresent()))
        .toList();
    List<String> columns = new ArrayList<>(List.of("Distribution", "AICc"));
    used.forEach(test -> columns.add(test.label()));
    columns.add("Rejections");
    Table.Builder table = Table.titled("Models against tests", columns)
        .note("Simulated p-values. A blank means that the test does not apply to the model.");
    List<String> passed = new ArrayList<>();
    for (Battery battery : batteries) {
      List<Object> row =
          new ArrayList<>(List.of(battery.fit().family().label(), battery.fit().aicc()));
      used.forEach(test ->
          row.add(battery.outcome(test.id()).<Object>map(Outcome::pValue).orElse("")));
      long rejections =
          battery.outcomes().stream().filter(outcome -> outcome.rejects(level)).count();
      row.add(rejections + " of " + battery.outcomes().size());
      table.row(row);
      if (rejections == 0 && !battery.outcomes().isEmpty()) {
        passed.add(battery.fit().family().label());
      }
    }
    result
        .table(table)
        .finding((passed.isEmpty()
                ? "Every model that was tested is rejected by some test"
                : "No test rejects " + Formats.list(passed, "or"))
            + " at the " + Formats.percent(level) + " level.");
  }
}
