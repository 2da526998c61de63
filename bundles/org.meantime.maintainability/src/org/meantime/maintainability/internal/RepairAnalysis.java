package org.meantime.maintainability.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Option;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Table;
import org.meantime.analysis.internal.DescribedAnalysis;
import org.meantime.data.Dataset;
import org.meantime.data.LifeData;
import org.meantime.data.Shape;
import org.meantime.data.internal.Numbers;
import org.meantime.data.internal.Texts;
import org.meantime.data.internal.Units;
import org.meantime.estimators.PlottingPosition;
import org.meantime.estimators.internal.Fit;
import org.meantime.estimators.internal.Groups;
import org.meantime.estimators.internal.ModelOptions;
import org.meantime.estimators.internal.bounds.Bounds;
import org.meantime.estimators.internal.bounds.Confidence;
import org.meantime.estimators.internal.fit.ProbabilityPlot;
import org.meantime.estimators.internal.nonparametric.SurvivalCurve;
import org.meantime.estimators.internal.rank.RankedPoints;
import org.meantime.gof.internal.Battery;
import org.meantime.montecarlo.internal.Trials;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;
import org.meantime.plot.internal.Grids;
import org.osgi.service.component.annotations.Component;

/** Repair times of one system or of many: lognormal against exponential. */
@Component(service = Analysis.class)
public final class RepairAnalysis extends DescribedAnalysis {
  /** Kolmogorov's limit for a 95% band, which Stephens's formula carries to any sample size. */
  private static final double BAND = 1.358;

  public RepairAnalysis() {
    super(
        "repair",
        "Repair times",
        60,
        "Gives the MTTR, median and Mmax of repair times, by the lognormal and by the exponential.",
        "The lognormal has the mean and n - 1 deviation of the logs, and the exponential the sample mean. Both are tested by equiprobable chi-square, and by W or WE,"
            + " with simulated p-values. Bounds on percentiles and on the exponential are exact. Every repair must have been finished and timed.",
        Input.data(Input.Arity.ONE_OR_MORE, Shape.TIMES, Shape.OTHER));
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
        Option.of(
            Option.Kind.COLUMN,
            "group",
            "Group by",
            "Takes each value of this column as a dataset of its own."),
        RepairTimes.PHASES,
        Option.of(
                Option.Kind.INTEGER,
                "cells",
                "Chi-square cells",
                "The number of equiprobable cells. By default n/5.")
            .within(2, 1000)
            .asAdvanced(),
        ModelOptions.RANKS.asAdvanced()));
    Trials.options("", "Simulated samples for each p-value.")
        .forEach(option -> options.add(option.asAdvanced()));
    return options;
  }

  @Override
  public Result run(Request request) {
    List<Dataset> datasets = new ArrayList<>();
    for (Dataset dataset : request.datasets(Input.DATA)) {
      Map<String, Dataset> parts = request.options().has("group")
          ? Groups.of(dataset, request.options().text("group"))
          : Map.of("", dataset);
      parts.forEach((group, rows) ->
          datasets.add(group.isEmpty() ? rows : rows.withName(dataset.name() + ": " + group)));
    }
    Result.Builder result = new Result.Builder();
    List<RepairComparison> all = new ArrayList<>();
    for (int i = 0; i < datasets.size(); i++) {
      try {
        all.add(new RepairComparison(
            datasets.get(i).name(),
            datasets.get(i),
            request,
            request.progress().step(i, datasets.size())));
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
      each.warnings().forEach(warning -> result.warning(prefix + warning));
      each.addTables(prefix, result);
      for (Figure figure : request.wantsFigures() ? figures(each, request) : List.<Figure>of()) {
        result.figure(new Figure(
            figure.id() + (several ? "-" + (all.indexOf(each) + 1) : ""),
            prefix + figure.title(),
            figure.x(),
            figure.y(),
            figure.series()));
      }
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
          each.pValue(fit, "chi-square"),
          each.pValue(fit, "shapiro-wilk"),
          each.pValue(each.exponential(), "chi-square"),
          each.pValue(each.exponential(), "we"),
          RepairIndex.MTTR.errorPercent(each.exponential(), fit),
          RepairIndex.P95.errorPercent(each.exponential(), fit));
    }
    Function<RepairIndex, String> average = index -> Numbers.format(
            all.stream()
                .mapToDouble(each -> index.errorPercent(each.exponential(), each.lognormal()))
                .average()
                .orElseThrow(),
            2)
        + "%";
    result
        .table(table)
        .finding("Of " + Texts.count(all.size(), "dataset") + ", the lognormal is rejected for "
            + all.stream().filter(each -> each.isRejected(each.lognormal())).count()
            + " and the exponential for "
            + all.stream().filter(each -> each.isRejected(each.exponential())).count() + ".")
        .finding("On average, assuming the exponential misstates the MTTR by "
            + average.apply(RepairIndex.MTTR) + ", and the 95th percentile by "
            + average.apply(RepairIndex.P95) + ".");
  }

  private static List<Figure> figures(RepairComparison each, Request request) {
    LifeData data = each.lognormal().data();
    RankedPoints points =
        new RankedPoints(PlottingPosition.of(request.options().text("ranks"))).load(data);
    List<Figure> figures = new ArrayList<>();
    for (Fit fit : List.of(each.lognormal(), each.exponential())) {
      Figure plot = new ProbabilityPlot(fit, points)
          .figure(Bounds.none(Confidence.twoSided(0.9)), each.unit());
      figures.add(new Figure(
          fit.family().id(),
          plot.title(),
          plot.x(),
          plot.y(),
          plot.series().stream()
              .map(s -> s.style() == Series.Style.POINTS
                  ? Series.points("Repairs", s.color(), s.x(), s.y()).linkedTo(s.times())
                  : s)
              .toList()));
    }
    SurvivalCurve steps = SurvivalCurve.kaplanMeier(data);
    double[] x = DoubleStream.concat(
            DoubleStream.of(0), Arrays.stream(Grids.thinned(steps.size(), steps::time)))
        .toArray();
    double root = Math.sqrt(data.units());
    double margin = BAND / (root + 0.12 + 0.11 / root);
    BiFunction<String, Double, Series> sample = (name, shift) -> Series.steps(
        name,
        Series.NEUTRAL,
        x,
        Arrays.stream(x)
            .map(t -> Math.max(0, Math.min(1, 1 - steps.reliability(steps.stepAt(t)) + shift)))
            .toArray());
    double[] grid = Grids.linear(0, data.lastTime(), 2 * Grids.CURVE_POINTS);
    figures.add(new Figure(
        "cdf",
        "Sample distribution and its 95% band",
        Axis.fromZero(Units.label("Time", each.unit())),
        Axis.linear("Fraction repaired").between(0, 1.02),
        List.of(
            sample.apply("Sample", 0.0),
            sample.apply("95% band", -margin).dashed(),
            sample.apply("95% band", margin).dashed(),
            Series.curve("Lognormal", 0, grid, each.lognormal().distribution()::cdf),
            Series.curve("Exponential", 1, grid, each.exponential().distribution()::cdf))));
    return figures;
  }
}
