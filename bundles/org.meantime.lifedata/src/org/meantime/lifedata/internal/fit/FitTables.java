package org.meantime.lifedata.internal.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.meantime.analysis.Table;
import org.meantime.data.Formats;
import org.meantime.distributions.Paper;
import org.meantime.estimators.Fit;
import org.meantime.estimators.ProbabilityPlot;
import org.meantime.estimators.Ranking;

/** The tables of the fit analysis. */
final class FitTables {
  private FitTables() {}

  static Table.Builder ranking(
      String prefix, Ranking ranking, Fit recommended, List<Double> rSquared) {
    Table.Builder table = Table.titled(
        prefix + "Models by AICc",
        "Distribution",
        "AICc",
        "ΔAICc",
        "Log-likelihood",
        "BIC",
        "R²",
        "Parameters");
    for (int i = 0; i < ranking.fits().size(); i++) {
      Fit fit = ranking.fits().get(i);
      boolean eligible = fit.isComparable();
      table.row(
          fit.family().label()
              + (eligible ? "" : " *")
              + (fit == recommended && ranking.fits().size() > 1 ? " (recommended)" : ""),
          fit.aicc(),
          eligible ? fit.aicc() - ranking.fits().get(0).aicc() : "",
          fit.logLikelihood(),
          fit.bic(),
          rSquared.get(i),
          fit.describeParameters());
      if (!eligible) {
        table.note(
            "* Not ranked: the estimate is on a boundary, or gives no probability to some of the data.");
      }
    }
    return ranking.fits().size() > 1 ? table : table.asDetail();
  }

  static Table.Builder rounding(String prefix, Map<Fit, Fit> plainFits) {
    Table.Builder table = Table.titled(
        prefix + "Rounded fits beside plain fits",
        "Distribution",
        "Rounded fit",
        "Mean",
        "Share of each step",
        "Plain fit",
        "Plain mean");
    plainFits.forEach((rounded, plain) -> {
      Fit.Rounded rounding = rounded.rounded().orElseThrow();
      List<Double> steps = rounding.steps();
      List<Double> shares = rounding.shares();
      table.row(
          rounded.family().label(),
          rounded.describeParameters(),
          rounded.distribution().mean(),
          String.join(
              ", ",
              IntStream.range(0, steps.size())
                  .mapToObj(i ->
                      Formats.exact(steps.get(i)) + ": " + Math.round(100 * shares.get(i)) + "%")
                  .toList()),
          plain.describeParameters(),
          plain.distribution().mean());
    });
    return table;
  }

  /** The worked table of a rank regression. */
  static Optional<Table.Builder> regression(Fit fit, ProbabilityPlot plot) {
    if (fit.fitting().estimator().regression().isEmpty()) {
      return Optional.empty();
    }
    boolean straight =
        fit.family().withoutThreshold().orElse(fit.family()).asLocationScale().isPresent();
    Paper paper =
        straight || !fit.family().isPositive() ? fit.family().paper(fit.values()) : Paper.WEIBULL;
    List<ProbabilityPlot.Point> points = plot.points();
    List<ProbabilityPlot.Point> shown = plot.thinned();
    Table.Builder table = Table.titled(
        "Regression on " + paper.name() + " paper",
        "Rank",
        "Time",
        "F",
        "x",
        "y",
        "xy",
        "x²",
        "y²",
        "Fitted y");
    for (ProbabilityPlot.Point point : shown) {
      double x = paper.x(point.time());
      double y = paper.y(point.probability());
      table.row(
          point.rank(),
          point.time(),
          point.probability(),
          x,
          y,
          x * y,
          x * x,
          y * y,
          paper.y(fit.distribution().cdf(point.time())));
    }
    double[] xs = points.stream().mapToDouble(point -> paper.x(point.time())).toArray();
    double[] ys =
        points.stream().mapToDouble(point -> paper.y(point.probability())).toArray();
    ToDoubleFunction<DoubleBinaryOperator> sum = term -> IntStream.range(0, xs.length)
        .mapToDouble(i -> points.get(i).weight() * term.applyAsDouble(xs[i], ys[i]))
        .sum();
    double weight = sum.applyAsDouble((x, y) -> 1);
    double sumX = sum.applyAsDouble((x, y) -> x);
    double sumY = sum.applyAsDouble((x, y) -> y);
    List<Object> sums = List.of(
        "Sum",
        "",
        "",
        sumX,
        sumY,
        sum.applyAsDouble((x, y) -> x * y),
        sum.applyAsDouble((x, y) -> x * x),
        sum.applyAsDouble((x, y) -> y * y),
        "");
    return Optional.of(table
        .row(sums)
        .asDetail()
        .note("x is " + (paper.logTime() ? "the natural log of " : "") + "the time"
            + (paper.origin() == 0 ? "" : " less the location")
            + ", and y the height of F on the paper. Their means are "
            + Formats.number(sumX / weight, 6) + " and " + Formats.number(sumY / weight, 6) + "."
            + (shown.size() < points.size()
                ? " The sums cover all points, of which " + shown.size() + " are listed."
                : "")));
  }
}
