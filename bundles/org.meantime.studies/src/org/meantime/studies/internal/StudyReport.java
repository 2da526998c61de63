package org.meantime.studies.internal;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.distributions.Parameter;
import org.meantime.estimators.EstimatorStudy.Accuracy;
import org.meantime.montecarlo.Measured;
import org.meantime.plot.Axis;
import org.meantime.plot.Series;

/** The values, tables, findings and figures of an estimator study. */
final class StudyReport {
  private final Study study;
  private final List<String> names;

  StudyReport(Study study) {
    this.study = study;
    names = study.family().parameters().stream().map(Parameter::name).toList();
  }

  void addNumbers(Result.Builder result) {
    result
        .values()
        .put("distribution", study.family().id())
        .put("trials", study.trials().count())
        .put("seed", study.trials().seed())
        .put("cells", study.cells().stream().map(this::values).toList());
    for (int i = 0; i < names.size(); i++) {
      Table.Builder table = Table.titled(
              "Errors of " + names.get(i),
              study
                  .cells()
                  .get(0)
                  .design()
                  .headings(
                      "Estimator",
                      "Bias",
                      "Bias ±",
                      "RMSE",
                      "RMSE ±",
                      "Median error",
                      "Median ±",
                      "Failed",
                      "RMSE settles"))
          .note(
              "± is the Monte-Carlo standard error, from " + study.trials().count()
                  + " trials. The median is that of the absolute error. Failed fits are left out of the measures.");
      for (Cell cell : study.cells()) {
        Accuracy errors = cell.errors().get(i);
        table.row(cell.design()
            .cells(
                cell.contender().id(),
                errors.bias().value(),
                errors.bias().error(),
                errors.rmse().value(),
                errors.rmse().error(),
                errors.median().value(),
                errors.median().error(),
                cell.failed(study.trials()),
                cell.converges(i) ? "yes" : "no"));
      }
      result.table(table);
    }
    long failing =
        study.cells().stream().filter(cell -> cell.failed(study.trials()) > 0).count();
    if (failing > 0) {
      result.warning("Some samples had no estimate in " + Formats.count(failing, "cell")
          + ". They are counted under Failed, and the measures rest on the other samples.");
    }
    long unsettled = study.cells().stream()
        .filter(cell -> IntStream.range(0, names.size()).anyMatch(i -> !cell.converges(i)))
        .count();
    if (unsettled > 0) {
      result.warning(
          "In " + Formats.count(unsettled, "cell")
              + " an RMSE does not converge: there are too few failures, and rare samples decide it. Use the median error there.");
    }
  }

  void addFindings(Result.Builder result) {
    for (int i = 0; i < names.size(); i++) {
      result.finding(study.contenders().size() == 1 ? range(i) : winners(i));
    }
  }

  void addFigures(Result.Builder result) {
    Function<Design, String> more =
        SizePlots.distinguisher(study.cells().stream().map(Cell::design).toList());
    for (String measure : List.of("RMSE", "Median error", "Bias")) {
      for (int i = 0; i < names.size(); i++) {
        int index = i;
        List<Series> curves = SizePlots.curves(
            study.cells(),
            cell -> cell.contender().id() + more.apply(cell.design()),
            Cell::design,
            cell -> switch (measure) {
              case "RMSE" ->
                cell.converges(index) ? cell.errors().get(index).rmse().value() : Double.NaN;
              case "Bias" -> cell.errors().get(index).bias().value();
              default -> cell.errors().get(index).median().value();
            });
        result.figure(SizePlots.figure(
                names.get(i) + "-" + measure.split(" ")[0].toLowerCase(Locale.ROOT),
                measure + " of " + names.get(i),
                measure.equals("Bias") ? Axis.linear(measure) : Axis.log(measure),
                curves)
            .labelled(measure + " of " + names.get(i)));
      }
    }
  }

  private String range(int parameter) {
    DoubleSummaryStatistics errors = study.cells().stream()
        .mapToDouble(cell -> cell.errors().get(parameter).median().value())
        .filter(Double::isFinite)
        .summaryStatistics();
    String by = study.contenders().get(0).id();
    if (errors.getCount() == 0) {
      return by + " gave no estimate of " + names.get(parameter) + ".";
    }
    return "The median error of " + names.get(parameter) + " by " + by + " is "
        + (errors.getCount() > 1 ? "from " + Formats.number(errors.getMin()) + " to " : "")
        + Formats.number(errors.getMax()) + ".";
  }

  /** Which estimator has the smallest error, and how often. */
  private String winners(int parameter) {
    List<List<Cell>> contests = study.byDesign().stream()
        .map(rivals ->
            rivals.stream().filter(cell -> cell.errors().get(0).count() > 0).toList())
        .filter(rivals -> !rivals.isEmpty())
        .toList();
    String name = names.get(parameter);
    if (contests.isEmpty()) {
      return "No estimator gave an estimate of " + name + ".";
    }
    Map<String, Long> wins = contests.stream()
        .flatMap(rivals -> clearWinner(rivals, parameter).stream())
        .collect(Collectors.groupingBy(
            cell -> cell.contender().id(), TreeMap::new, Collectors.counting()));
    if (wins.isEmpty()) {
      return "The smallest errors of " + name + " are too close to call with this many trials.";
    }
    List<String> counts = wins.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .map(e -> e.getKey() + " in " + e.getValue())
        .toList();
    long open =
        contests.size() - wins.values().stream().mapToLong(Long::longValue).sum();
    return "Of " + Formats.count(study.byDesign().size(), "design") + ", the smallest error of "
        + name + " comes from " + Formats.list(counts)
        + (open > 0 ? ", and is too close to call in " + open + "." : ".");
  }

  /**
   * The one with the smallest RMSE, or median error where that does not converge, if it leads by
   * two Monte-Carlo errors.
   */
  private Optional<Cell> clearWinner(List<Cell> rivals, int parameter) {
    boolean settled = rivals.stream().allMatch(cell -> cell.converges(parameter));
    Function<Cell, Measured> loss = cell -> {
      Accuracy errors = cell.errors().get(parameter);
      if (!settled) {
        return errors.median();
      }
      // Each mean square is paired with the first estimator's, which takes out the shared noise.
      boolean first = cell.contender() == study.contenders().get(0);
      return new Measured(
          Math.pow(errors.rmse().value(), 2), first ? 0 : errors.excess().error());
    };
    List<Cell> ranked = rivals.stream()
        .sorted(Comparator.comparingDouble(cell -> loss.apply(cell).value()))
        .toList();
    if (ranked.size() > 1) {
      Measured best = loss.apply(ranked.get(0));
      Measured next = loss.apply(ranked.get(1));
      if (next.value() - best.value() <= 2 * Math.hypot(best.error(), next.error())) {
        return Optional.empty();
      }
    }
    return Optional.of(ranked.get(0));
  }

  private Values values(Cell cell) {
    Values values = cell.design().values().put("estimator", cell.contender().id());
    Values errors = new Values();
    Map<String, Function<Accuracy, Measured>> measures = new LinkedHashMap<>();
    measures.put("bias", Accuracy::bias);
    measures.put("rmse", Accuracy::rmse);
    measures.put("medianError", Accuracy::median);
    if (cell.contender() != study.contenders().get(0)) {
      measures.put("mseOverFirst", Accuracy::excess);
    }
    measures.forEach((key, measure) -> {
      values.put(
          key,
          study
              .family()
              .named(cell.errors().stream()
                  .mapToDouble(each -> measure.apply(each).value())
                  .toArray()));
      errors.put(
          key,
          study
              .family()
              .named(cell.errors().stream()
                  .mapToDouble(each -> measure.apply(each).error())
                  .toArray()));
    });
    Values converges = new Values();
    IntStream.range(0, names.size()).forEach(i -> converges.put(names.get(i), cell.converges(i)));
    return values
        .put("monteCarloError", errors)
        .put("rmseConverges", converges)
        .put("failed", cell.failed(study.trials()));
  }
}
