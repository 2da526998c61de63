package org.meantime.estimators.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.meantime.analysis.Table;
import org.meantime.data.Formats;
import org.meantime.distributions.Paper;
import org.meantime.distributions.internal.Weibull;
import org.meantime.estimators.internal.Fit;
import org.meantime.estimators.internal.Ranking;
import org.meantime.estimators.internal.rank.PaperPoints;
import org.meantime.estimators.internal.rank.RankRegression;
import org.meantime.estimators.internal.rank.RankedPoints;
import org.meantime.plot.Series;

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
      boolean eligible = Ranking.isEligible(fit);
      table.row(
          fit.family().label()
              + (eligible ? "" : " *")
              + (fit == recommended && ranking.fits().size() > 1 ? " (recommended)" : ""),
          fit.aicc(),
          eligible ? fit.aicc() - ranking.best().aicc() : "",
          fit.logLikelihood(),
          fit.bic(),
          rSquared.get(i),
          fit.describeParameters());
      if (!eligible) {
        table.note(
            "* Not ranked: the estimate is on a boundary, or gives no probability to some of the data.");
      }
    }
    return table;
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
      double[] steps = rounded.rounding().steps();
      double[] shares = rounded.rounding().shares();
      table.row(
          rounded.family().label(),
          rounded.describeParameters(),
          rounded.distribution().mean(),
          String.join(
              ", ",
              IntStream.range(0, steps.length)
                  .mapToObj(i -> Formats.exact(steps[i]) + ": " + Math.round(100 * shares[i]) + "%")
                  .toList()),
          plain.describeParameters(),
          plain.distribution().mean());
    });
    return table;
  }

  /** The worked table of a rank regression. */
  static Optional<Table.Builder> regression(Fit fit, RankedPoints points) {
    if (!(fit.model().estimator() instanceof RankRegression)) {
      return Optional.empty();
    }
    boolean straight = RankRegression.hasStraightLine(fit.family());
    Paper paper =
        straight || !fit.family().isPositive() ? fit.family().paper(fit.values()) : Weibull.paper();
    PaperPoints plot = new PaperPoints().load(points, paper);
    int[] shown = Series.thin(points.size());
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
    for (int i : shown) {
      double x = plot.x(i);
      double y = plot.y(i);
      table.row(
          points.rank(i),
          points.time(i),
          points.probability(i),
          x,
          y,
          x * y,
          x * x,
          y * y,
          paper.y(fit.distribution().cdf(points.time(i))));
    }
    List<Object> sums = new ArrayList<>(List.of("Sum", "", ""));
    for (DoubleBinaryOperator term : List.<DoubleBinaryOperator>of(
        (x, y) -> x, (x, y) -> y, (x, y) -> x * y, (x, y) -> x * x, (x, y) -> y * y)) {
      sums.add(IntStream.range(0, points.size())
          .mapToDouble(i -> points.weight(i) * term.applyAsDouble(plot.x(i), plot.y(i)))
          .sum());
    }
    sums.add("");
    return Optional.of(table
        .row(sums)
        .note("x is " + (paper.logTime() ? "the natural log of " : "") + "the time"
            + (paper.origin() == 0 ? "" : " less the location")
            + ", and y the height of F on the paper. Their means are "
            + Formats.number(plot.meanX(), 6) + " and " + Formats.number(plot.meanY(), 6) + "."
            + (shown.length < points.size()
                ? " The sums cover all points, of which " + shown.length + " are listed."
                : "")));
  }
}
