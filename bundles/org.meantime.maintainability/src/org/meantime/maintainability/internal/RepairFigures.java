package org.meantime.maintainability.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.meantime.data.Formats;
import org.meantime.data.LifeData;
import org.meantime.data.Unit;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Part;
import org.meantime.estimators.PlottingPosition;
import org.meantime.estimators.ProbabilityPlot;
import org.meantime.estimators.SurvivalCurve;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;

/** The figures of sets of repair times. */
record RepairFigures(PlottingPosition ranks) {
  private static final int CURVE_POINTS = 320;

  /** Kolmogorov's limit for a 95% band, which Stephens's formula carries to any sample size. */
  private static final double BAND = 1.358;

  /** Each set's figures. Several sets are first shown together, as far as their units allow. */
  List<Figure> of(List<RepairComparison> all, boolean several) {
    List<Figure> figures = new ArrayList<>(several ? List.of(overlay(all)) : List.of());
    for (RepairComparison each : all) {
      for (Figure figure :
          List.of(paper(each, each.lognormal()), paper(each, each.exponential()), cdf(each))) {
        String prefix = several ? each.name() + ": " : "";
        figures.add(new Figure(
            figure.id() + (several ? "-" + (all.indexOf(each) + 1) : ""),
            prefix + figure.label(),
            prefix + figure.title(),
            figure.x(),
            figure.y(),
            figure.series().stream().map(each.part()::own).toList()));
      }
    }
    return figures;
  }

  private Figure overlay(List<RepairComparison> all) {
    String unit = all.get(0).unit();
    Map<Part, ProbabilityPlot> plots = new LinkedHashMap<>();
    all.stream().filter(each -> Unit.of(each.unit()).measures(Unit.of(unit))).forEach(each -> {
      LifeData data = each.lognormal().data().map(Unit.of(unit).from(Unit.of(each.unit())));
      plots.put(
          each.part().with(each.part().rows().withUnit(unit)),
          plot(each.lognormal().fitting().fit(data)));
    });
    Figure figure = ProbabilityPlot.overlay(plots, unit, false);
    return new Figure(
        figure.id(),
        "Together",
        figure.title() + (plots.size() < all.size() ? ", without the sets in other units" : ""),
        figure.x(),
        figure.y(),
        figure.series());
  }

  private ProbabilityPlot plot(Fit fit) {
    return ProbabilityPlot.of(fit.data(), ranks, fit.family(), fit.values());
  }

  private Figure paper(RepairComparison each, Fit fit) {
    Figure plot = plot(fit).figure(each.unit());
    return new Figure(
        fit.family().id(),
        plot.title(),
        plot.x(),
        plot.y(),
        plot.series().stream()
            .map(s -> s.style() == Series.Style.POINTS
                ? Series.points("Repairs", s.color(), s.x(), s.y()).linkedTo(s.link())
                : s)
            .toList());
  }

  private static Figure cdf(RepairComparison each) {
    LifeData data = each.lognormal().data();
    SurvivalCurve steps = SurvivalCurve.kaplanMeier(data);
    double[] x = DoubleStream.concat(
            DoubleStream.of(0), Arrays.stream(Series.thinned(steps.size(), steps::time)))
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
    double[] grid = Scale.LINEAR.grid(0, data.lastTime(), CURVE_POINTS);
    return new Figure(
        "cdf",
        "CDF",
        "Sample distribution and its 95% band",
        Axis.fromZero(Formats.label("Time", each.unit())),
        Axis.linear("Fraction repaired").between(0, 1.02),
        List.of(
            sample.apply("Sample", 0.0),
            sample.apply("95% band", -margin).dashed(),
            sample.apply("95% band", margin).dashed(),
            Series.curve("Lognormal", 0, grid, each.lognormal().distribution()::cdf),
            Series.curve("Exponential", 1, grid, each.exponential().distribution()::cdf)));
  }
}
