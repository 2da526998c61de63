package org.meantime.maintainability.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Option;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Table;
import org.meantime.analysis.Topic;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.Shape;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Fitting;
import org.meantime.estimators.Part;
import org.meantime.estimators.PlottingPosition;
import org.meantime.gof.Battery;
import org.meantime.montecarlo.Trials;
import org.osgi.service.component.annotations.Component;

/** Repair times of one system or of many: lognormal against exponential. */
@Component(service = Analysis.class)
public final class RepairAnalysis extends DescribedAnalysis {

  public RepairAnalysis() {
    super(
        "repair",
        "Repair times",
        60,
        "Gives the MTTR, median and Mmax of repair times, by the lognormal and by the exponential.",
        "The lognormal has the mean and n - 1 deviation of the logs, and the exponential the sample mean. W decides on the lognormal, and Anderson-Darling with the ratio of the two likelihoods on the exponential,"
            + " with simulated p-values; chi-square and WE are shown beside them. Bounds on percentiles and on the exponential are exact. Every repair must have been finished and timed.",
        Input.data(Input.Arity.ONE_OR_MORE, Shape.TIMES, Shape.OTHER)
            .holding(Contents.REPAIR_TIMES));
  }

  @Override
  public Topic topic() {
    return Topic.REPAIR;
  }

  @Override
  public List<Option> options(Services services) {
    List<Option> options = new ArrayList<>(List.of(
        Option.confidence(),
        Battery.LEVEL,
        Option.of(
                Option.Kind.INTEGER,
                "extremes",
                "Extreme points",
                "Shows the figures without up to this many of the longest repairs.")
            .within(0, 50)
            .withDefault("2"),
        Part.option("Takes each value of this column as a dataset of its own."),
        RepairTimes.PHASES,
        Option.of(
                Option.Kind.INTEGER,
                "cells",
                "Chi-square cells",
                "The number of equiprobable cells. By default n/5.")
            .withHint("n/5")
            .within(2, 1000)
            .asAdvanced(),
        Fitting.RANKS.asAdvanced()));
    options.addAll(Trials.advancedOptions("", "Simulated samples for each p-value."));
    return options;
  }

  @Override
  public boolean suits(Dataset dataset) {
    return RepairTimes.mayBeIn(dataset);
  }

  @Override
  public Result run(Request request) {
    List<Part> datasets = Part.all(request);
    Result.Builder result = new Result.Builder();
    List<RepairComparison> all = new ArrayList<>();
    for (int i = 0; i < datasets.size(); i++) {
      try {
        all.add(new RepairComparison(
            datasets.get(i), request, request.progress().step(i, datasets.size())));
      } catch (NoEstimateException e) {
        if (all.isEmpty() && i == datasets.size() - 1) {
          throw e;
        }
        result.warning(e.reason() + ".");
      }
    }
    boolean several = datasets.size() > 1;
    if (several) {
      summarise(all, result);
    } else {
      all.get(0).findings().forEach(result::finding);
      result.values().putAll(all.get(0).values());
    }
    result.values().put("datasets", all.stream().map(RepairComparison::values).toList());
    for (RepairComparison each : all) {
      String prefix = several ? each.name() + ": " : "";
      each.addWarnings(prefix, result);
      each.addTables(prefix, result);
      if (request.wantsModels()) {
        each.measures(prefix, request.services()).forEach(result::measure);
      }
    }
    if (request.wantsFigures()) {
      new RepairFigures(PlottingPosition.of(request.options().text("ranks")))
          .of(all, several)
          .forEach(result::figure);
    }
    return result.build();
  }

  private static void summarise(List<RepairComparison> all, Result.Builder result) {
    Table.Builder table = Table.titled(
            "Summary",
            "Dataset",
            "n",
            "Unit",
            "MTTR",
            "Median",
            "90th",
            "95th",
            "Rejected",
            "Lognormal χ² p",
            "W p",
            "Exponential χ² p",
            "WE p",
            "MTTR error (%)",
            "95th error (%)")
        .note("Figures are the lognormal's. Errors are those of assuming the exponential.");
    for (RepairComparison each : all) {
      Fit fit = each.lognormal();
      table.row(
          each.name(),
          fit.data().units(),
          each.unit(),
          RepairIndex.MTTR.of(fit),
          RepairIndex.MEDIAN.of(fit),
          RepairIndex.P90.of(fit),
          RepairIndex.P95.of(fit),
          Formats.list(Stream.of(fit, each.exponential())
              .filter(model -> each.tests(model).isRejected())
              .map(model -> model.family().id())
              .toList()),
          each.tests(fit).pValue("chi-square"),
          each.tests(fit).pValue("shapiro-wilk"),
          each.tests(each.exponential()).pValue("chi-square"),
          each.tests(each.exponential()).pValue("we"),
          RepairIndex.MTTR.errorPercent(each.exponential(), fit),
          RepairIndex.P95.errorPercent(each.exponential(), fit));
    }
    Function<RepairIndex, String> average = index -> Formats.number(
            all.stream()
                .mapToDouble(each -> index.errorPercent(each.exponential(), each.lognormal()))
                .average()
                .orElseThrow(),
            2)
        + "%";
    result
        .table(table)
        .finding("Of " + Formats.count(all.size(), "dataset") + ", the lognormal is rejected for "
            + all.stream()
                .filter(each -> each.tests(each.lognormal()).isRejected())
                .count()
            + " and the exponential for "
            + all.stream()
                .filter(each -> each.tests(each.exponential()).isRejected())
                .count() + ".")
        .finding("On average, the exponential differs from the lognormal in the MTTR by "
            + average.apply(RepairIndex.MTTR) + ", and in the 95th percentile by "
            + average.apply(RepairIndex.P95) + ".");
  }
}
