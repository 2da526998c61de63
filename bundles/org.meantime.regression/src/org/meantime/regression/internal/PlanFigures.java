package org.meantime.regression.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.meantime.analysis.Result;
import org.meantime.data.Formats;
import org.meantime.distributions.Standard;
import org.meantime.estimators.Confidence;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;
import org.meantime.regression.Relation;

/** Draws the plan of an accelerated test. */
record PlanFigures(PlanTerms terms, Confidence confidence) {
  /** @param errors of the simulated estimates of ln life, perhaps none */
  void addTo(Result.Builder result, StressPlan plan, double[] errors) {
    result.figure(lives(plan)).figure(byUnits(plan));
    if (errors.length >= 100) {
      result.figure(estimates(plan, errors));
    }
  }

  private double life(double place, double percent) {
    return terms.life().distribution().quantile(percent / 100) / terms.acceleration(place);
  }

  private String name() {
    return Questions.name(terms.percent());
  }

  private Figure lives(StressPlan plan) {
    double[] places = Scale.LINEAR.grid(0, 1, 41);
    double[] levels = Arrays.stream(places).map(terms::level).toArray();
    List<Series> series = new ArrayList<>();
    DoubleStream.of(terms.percent(), 50, 90)
        .distinct()
        .forEach(percent -> series.add(Series.line(
            Questions.name(percent),
            series.size(),
            levels,
            Arrays.stream(places).map(place -> life(place, percent)).toArray())));
    series.add(Series.curve("End of the test", Series.NEUTRAL, levels, level -> terms.time())
        .dashed());
    for (int level = 0; level < plan.levels().length; level++) {
      String name = Formats.count(plan.units(level), "unit") + " at "
          + terms.stress().describe(plan.levels()[level]);
      series.add(Series.points(
          name, 3 + level, new double[] {plan.levels()[level]}, new double[] {terms.time()}));
    }
    double use = terms.level(0);
    double factor = Math.min(1e6, plan.precision(confidence));
    double life = life(0, terms.percent());
    series.add(
        Series.line("Bounds to expect", Series.NEUTRAL, new double[] {use, use}, new double[] {
          life / factor, life * factor
        }));
    return new Figure(
        "plan",
        "The test against the lives that are expected",
        Axis.of(
            terms.stress().label(),
            terms.stress().relation() == Relation.POWER ? Scale.LOG : Scale.LINEAR),
        Axis.log(Formats.label("Life", terms.life().unit())),
        series);
  }

  private Figure byUnits(StressPlan plan) {
    double units = Arrays.stream(plan.layout().shares()).sum();
    DoubleUnaryOperator precision =
        count -> Math.exp(confidence.z() * plan.standardError() * Math.sqrt(units / count));
    return new Figure(
        "precision",
        "Precision of the " + name() + " against the number of units",
        Axis.log("Units"),
        Axis.log("Precision factor at " + Formats.percent(confidence.level()))
            .between(1, Double.NaN),
        List.of(
            Series.curve(
                "The same levels and shares", 0, Scale.LOG.grid(units / 4, 10 * units), precision),
            Series.points(
                plan.name(), 1, new double[] {units}, new double[] {plan.precision(confidence)})));
  }

  private Figure estimates(StressPlan plan, double[] errors) {
    double[] sorted = Arrays.stream(errors).sorted().toArray();
    double life = life(0, terms.percent());
    double[] fractions = Series.thinned(sorted.length, i -> (i + 0.5) / sorted.length);
    double[] ends = {0.005, 0.995};
    DoubleUnaryOperator simulated =
        fraction -> life * Math.exp(sorted[(int) (fraction * sorted.length)]);
    double[] shown = Arrays.stream(fractions)
        .filter(fraction -> fraction >= ends[0] && fraction <= ends[1])
        .toArray();
    return new Figure(
        "estimates",
        "Estimates of the " + name() + " from simulated tests",
        Axis.log(Formats.label("Estimate", terms.life().unit())),
        Axis.of("Share of the tests", Scale.probability(Standard.NORMAL::quantile))
            .between(ends[0], ends[1]),
        List.of(
            Series.points("Simulated", 0, Arrays.stream(shown).map(simulated).toArray(), shown),
            Series.line(
                "Large-sample theory",
                Series.NEUTRAL,
                Arrays.stream(ends)
                    .map(p -> life * Math.exp(plan.standardError() * Standard.NORMAL.quantile(p)))
                    .toArray(),
                ends)));
  }
}
