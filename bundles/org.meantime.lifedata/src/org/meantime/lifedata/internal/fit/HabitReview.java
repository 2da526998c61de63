package org.meantime.lifedata.internal.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.distributions.Distribution;
import org.meantime.estimators.Fit;

/** Fits rounded times under each habit of rounding, to show how far the answer depends on it. */
final class HabitReview {
  /** A habit is told apart from another that is this far behind in log-likelihood. */
  private static final double CLEARLY_LIKELIER = 2;

  private HabitReview() {}

  /** Adds to the result, and returns values for its JSON. */
  static Values review(Fit fit, Result.Builder result) {
    if (fit.rounded().isEmpty()) {
      return new Values();
    }
    Fit.Rounded rounding = fit.rounded().orElseThrow();
    if (rounding.binned()) {
      result.finding("The times are taken as the midpoints of bins of "
          + Formats.exact(rounding.steps().get(0)) + ".");
    }
    if (rounding.binned() || fit.data().failures().size() == 0) {
      return new Values();
    }
    List<Fit> fits = underEachHabit(fit, result);
    String unit = result.values().text("unit");
    if (fits.size() > 1) {
      result.finding(finding(fits, unit)).table(table(fits, unit));
      warnOfLikelierHabit(fits, result);
    }
    return new Values().put("habits", fits.stream().map(HabitReview::values).toList());
  }

  /** The given fit, and then the same model under the other habits. */
  private static List<Fit> underEachHabit(Fit fit, Result.Builder result) {
    List<Fit> fits = new ArrayList<>(List.of(fit));
    fit.underOtherHabits().forEach((habit, other) -> {
      try {
        fits.add(other.fit(fit.data()));
      } catch (NoEstimateException e) {
        result.warning(fit.family().label() + " has no estimate under --habit " + habit.id()
            + ", so the answer depends on how the times were rounded.");
      }
    });
    return fits;
  }

  private static String finding(List<Fit> fits, String unit) {
    boolean hasMean =
        fits.stream().allMatch(fit -> Double.isFinite(fit.distribution().mean()));
    // A model without a mean may have no median either.
    ToDoubleFunction<Distribution> figure =
        hasMean ? Distribution::mean : model -> model.quantile(0.1);
    List<String> figures = fits.stream()
        .map(fit -> Formats.amount(figure.applyAsDouble(fit.distribution()), unit) + " for "
            + Formats.quote(habit(fit)))
        .toList();
    return "How the times were rounded is an assumption, which the bounds leave out. The "
        + (hasMean ? "mean" : "10th percentile") + " is " + figures.get(0)
        + ", the habit assumed here, and "
        + Formats.list(figures.subList(1, figures.size())) + ".";
  }

  private static void warnOfLikelierHabit(List<Fit> fits, Result.Builder result) {
    Fit likeliest = Collections.max(fits, Comparator.comparingDouble(Fit::logLikelihood));
    double lead = likeliest.logLikelihood() - fits.get(0).logLikelihood();
    if (lead > CLEARLY_LIKELIER) {
      result.warning("Under this model the records are likelier with --habit " + habit(likeliest)
          + ", by " + Formats.number(lead, 3)
          + " in log-likelihood. Ask whoever wrote them how they round.");
    }
  }

  private static Table.Builder table(List<Fit> fits, String unit) {
    Table.Builder table = Table.titled(
        fits.get(0).family().label() + " under each habit of rounding",
        "Habit",
        "Meaning",
        "Log-likelihood",
        Formats.label("Mean", unit),
        "10th percentile",
        "Median",
        "90th percentile");
    for (Fit fit : fits) {
      Distribution model = fit.distribution();
      table.row(
          habit(fit),
          fit.rounded().orElseThrow().habit().label(),
          fit.logLikelihood(),
          model.mean(),
          model.quantile(0.1),
          model.quantile(0.5),
          model.quantile(0.9));
    }
    return table.note("The other results assume the first.");
  }

  private static Values values(Fit fit) {
    return new Values()
        .put("habit", habit(fit))
        .put("parameters", fit.parameters())
        .put("logLikelihood", fit.logLikelihood())
        .put("mean", fit.distribution().mean());
  }

  private static String habit(Fit fit) {
    return fit.rounded().orElseThrow().habit().id();
  }
}
