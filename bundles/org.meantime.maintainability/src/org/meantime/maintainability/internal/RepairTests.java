package org.meantime.maintainability.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Services;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.estimators.Fit;
import org.meantime.gof.Battery;
import org.meantime.gof.GoodnessTest;
import org.meantime.gof.Outcome;
import org.meantime.montecarlo.Trials;

/**
 * The tests of one model of repair times. The thesis's chi-square and WE are shown, but are too
 * weak to decide.
 */
public final class RepairTests {
  private static final int MOST_FOR_W = 5000;

  private final Battery battery;
  private final List<Outcome> deciding;
  private final double level;

  private RepairTests(
      Fit fit,
      GoodnessTest chiSquare,
      List<GoodnessTest> alsoShown,
      List<GoodnessTest> decisive,
      Options options,
      Trials trials,
      Progress progress) {
    // The thesis takes n/5 equiprobable cells.
    double cells = options.number("cells", Math.min(1000, Math.floor(fit.data().units() / 5)));
    Options forTests = new Options(
        chiSquare.options(),
        cells < 4 && !options.has("cells") ? Map.of() : Map.of("cells", Formats.exact(cells)));
    battery = Battery.of(
            fit,
            Stream.of(List.of(chiSquare), alsoShown, decisive)
                .flatMap(List::stream)
                .toList(),
            forTests)
        .simulate(trials, progress);
    deciding = battery.outcomes().stream()
        .filter(each -> decisive.contains(each.test()))
        .toList();
    level = options.number("level");
  }

  /** The lognormal's own test, or past its limit of size that of the distribution function. */
  public static GoodnessTest forLognormal(double size, Services services) {
    return test(services, size <= MOST_FOR_W ? "shapiro-wilk" : "anderson-darling");
  }

  static RepairTests ofLognormal(
      Fit fit, Services services, Options options, Trials trials, Progress progress) {
    List<GoodnessTest> decisive = List.of(forLognormal(fit.data().units(), services));
    return new RepairTests(
        fit, test(services, "chi-square"), List.of(), decisive, options, trials, progress);
  }

  /** The ratio is strongest where the times are lognormal, and Anderson-Darling elsewhere. */
  public static RepairTests ofExponential(
      Fit fit, Services services, Options options, Trials trials, Progress progress) {
    return new RepairTests(
        fit,
        test(services, "chi-square"),
        List.of(test(services, "we")),
        List.of(test(services, "anderson-darling"), new LognormalRatio()),
        options,
        trials,
        progress);
  }

  private static GoodnessTest test(Services services, String id) {
    return services.get(GoodnessTest.class, id);
  }

  static Table.Builder table(String title, RepairTests... models) {
    Table.Builder table = Table.titled(
        title,
        "Model",
        "Test",
        "Statistic",
        "df",
        "Textbook p",
        "p-value",
        "± MC error",
        "Decides");
    for (RepairTests model : models) {
      for (Outcome outcome : model.battery.outcomes()) {
        table.row(
            model.battery.fit().family().label(),
            outcome.test().label(),
            outcome.statistic(),
            Table.blankIfNaN(outcome.degreesOfFreedom()),
            Table.blankIfNaN(outcome.textbookPValue()),
            outcome.pValue(),
            outcome.error(),
            model.deciding.contains(outcome) ? "yes" : "");
      }
    }
    Stream<String> missing = Stream.of(models)
        .flatMap(model -> model.battery.inapplicable().entrySet().stream())
        .map(e -> e.getKey().label() + " does not apply: " + e.getValue() + ".")
        .distinct();
    return table.note(
        Stream.concat(Stream.of("Where two tests decide, the smaller p-value is doubled."), missing)
            .collect(Collectors.joining(" ")));
  }

  /** The p-value that decides, by Bonferroni's rule. NaN if no deciding test applies. */
  double pValue() {
    double least = deciding.stream().mapToDouble(Outcome::pValue).min().orElse(Double.NaN);
    return Math.min(1, least * deciding.size());
  }

  /** A test's simulated p-value, or NaN if it does not apply. */
  double pValue(String test) {
    return battery.outcome(test).map(Outcome::pValue).orElse(Double.NaN);
  }

  public boolean isRejected() {
    return deciding.stream().anyMatch(outcome -> outcome.rejects(level / deciding.size()));
  }

  /** "is rejected (p = 0.002)". */
  String verdict() {
    if (deciding.isEmpty()) {
      return "cannot be tested";
    }
    if (!isRejected() && (deciding.get(0).trials() + 1) * level < deciding.size()) {
      return "cannot be tested with so few --trials";
    }
    return (isRejected() ? "is rejected" : "is not rejected") + " (p = "
        + Formats.number(pValue(), 2) + ")";
  }

  Values values() {
    return new Values()
        .put("rejected", isRejected())
        .put("pValue", pValue())
        .put("tests", battery.outcomes().stream().map(Outcome::values).toList());
  }
}
