package org.meantime.decisions.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.meantime.analysis.ModelSpec;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.LifeData;
import org.meantime.data.Rows;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.estimators.Fit;
import org.meantime.estimators.FittedModel;
import org.meantime.estimators.Fitting;
import org.meantime.estimators.Ranking;

/** The usual families fitted to the same data, to show how much an answer depends on the choice. */
final class Rivals {
  private static final Set<String> USUAL =
      Set.of("weibull", "lognormal", "loglogistic", "gamma", "exponential");

  /** A family within this many AIC points of the best is not ruled out. */
  private static final double NEAR = 4;

  /**
   * One family.
   *
   * @param behind its AIC less the smallest, or NaN where the data is not at hand
   * @param plausible whether the data cannot rule it out
   */
  record Rival(Family family, Distribution life, double behind, boolean plausible) {}

  private Rivals() {}

  /**
   * The families to compare, the best first, or none.
   *
   * @param other data to fit where the life did not come from any
   */
  static List<Rival> of(Life life, Request request, Optional<Dataset> other) {
    Services services = request.services();
    Optional<LifeData> data = life.data()
        .or(() -> other
            .filter(rows -> !Fleet.isListOfAges(request, rows))
            .map(rows -> Rows.of(rows).lifeData()))
        .filter(found -> found.failed() >= 2);
    if (data.isEmpty()) {
      return stored(life.model(), services);
    }
    Family own = life.model().family();
    List<Family> families = services.all(Family.class).stream()
        .filter(family -> USUAL.contains(family.id()) || family.id().equals(own.id()))
        .toList();
    try {
      Ranking ranking =
          Fitting.of(families).rank(StandIn.of(data.get()), Contents.LIVES, Progress.NONE);
      List<Fit> fits = ranking.fits().stream()
          .filter(Fit::isComparable)
          .sorted(Comparator.comparingDouble(Fit::aic))
          .toList();
      List<Fit> plausible = ranking.plausibleBeside(ranking.recommended());
      // The fit to all of the data is shown in place of that to its stand-in.
      Optional<Fit> whole = life.fit().filter(fit -> fit.fitting().held().isEmpty());
      return fits.stream()
          .map(fit -> new Rival(
              fit.family(),
              whole.filter(same -> same.family() == fit.family()).orElse(fit).distribution(),
              fit.aic() - fits.get(0).aic(),
              plausible.contains(fit)))
          .toList();
    } catch (NoEstimateException e) {
      return List.of();
    }
  }

  private static String verdict(Rival rival) {
    boolean assumable = rival.family().isExponential() && rival.behind() < NEAR;
    return rival.plausible() ? "yes" : assumable ? "if assumed" : "no";
  }

  /** A stored fit knows only the rivals that its draws allow for, each by its middle draw. */
  private static List<Rival> stored(FittedModel model, Services services) {
    List<ModelSpec> rivals = model.toSpec("").rivals();
    return rivals.isEmpty()
        ? List.of()
        : Stream.concat(
                Stream.of(model), rivals.stream().map(spec -> FittedModel.of(spec, services)))
            .map(each -> new Rival(each.family(), each.distribution(), Double.NaN, true))
            .toList();
  }

  /**
   * Adds the table of an answer under each family, with a sentence on those that are plausible.
   *
   * @param key of the answer in JSON
   * @param heading of its column
   * @param matters whether a least and a greatest answer differ enough for a caution
   */
  static void compare(
      List<Rival> rivals,
      String key,
      String heading,
      ToDoubleFunction<Distribution> answer,
      DoubleFunction<String> words,
      BiPredicate<Double, Double> matters,
      Result.Builder result) {
    Table.Builder table = Table.titled(
            "Under other distributions", "Distribution", heading, "AIC above the best", "Plausible")
        .note(
            "Each is fitted to the same data. One that is plausible describes it about as well as the recommended one.");
    List<Values> values = new ArrayList<>();
    TreeMap<Double, String> plausible = new TreeMap<>();
    for (Rival rival : rivals) {
      double value = answer.applyAsDouble(rival.life());
      String label = rival.family().label();
      table.row(label, value, Table.blankIfNaN(rival.behind()), verdict(rival));
      values.add(new Values()
          .put("distribution", rival.family().id())
          .put(key, value)
          .put("aicBehind", rival.behind())
          .put("plausible", rival.plausible()));
      if (rival.plausible()) {
        plausible.putIfAbsent(value, words.apply(value) + " under " + label);
      }
    }
    result.table(table).values().put("families", values);
    if (plausible.size() < 2) {
      return;
    }
    String range = "from " + plausible.firstEntry().getValue() + " to "
        + plausible.lastEntry().getValue();
    if (matters.test(plausible.firstKey(), plausible.lastKey())) {
      result.caution(
          "model-choice",
          "The answer depends on a choice of distribution that the data cannot make: it runs "
              + range + ".");
    } else {
      result.finding(
          "Among the distributions that fit about as well, the answer runs " + range + ".");
    }
  }
}
