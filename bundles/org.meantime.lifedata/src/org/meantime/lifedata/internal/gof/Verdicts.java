package org.meantime.lifedata.internal.gof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.meantime.data.Formats;
import org.meantime.gof.Battery;
import org.meantime.gof.Outcome;

/** Puts the outcomes of tests into sentences. */
final class Verdicts {
  private Verdicts() {}

  /** What the tests say of the model together, and a second sentence where they disagree. */
  static List<String> of(Battery battery, double level) {
    String model = battery.fit().family().label();
    String at = " at the " + Formats.percent(level) + " level";
    List<Outcome> all = battery.outcomes().stream()
        .filter(outcome -> outcome.trials() > 0)
        .sorted(Comparator.comparingDouble(Outcome::pValue))
        .toList();
    if (all.isEmpty()) {
      return List.of("No test could judge " + model + ".");
    }
    List<Outcome> against =
        all.stream().filter(outcome -> outcome.rejects(level)).toList();
    if (against.isEmpty()) {
      return List.of(model + " is not rejected" + at + ": chance alone can explain the misfit ("
          + (all.size() > 1 ? "the most doubtful of " + all.size() + " tests is " : "")
          + all.get(0).describe() + ").");
    }
    if (against.size() == all.size()) {
      return List.of(
          model + " is rejected" + at + ": samples from it seldom fit as badly as this one ("
              + (all.size() > 1 ? "all " + all.size() + " tests agree; the mildest is " : "")
              + all.get(all.size() - 1).describe() + ").");
    }
    return List.of(
        "The tests disagree on " + model + at + ": it is rejected by " + names(against)
            + ", but not by " + names(all.subList(against.size(), all.size())) + ".",
        "Tests look for different departures, and among several one may reject by chance. The strongest evidence is "
            + all.get(0).describe() + "; the probability plot shows where the data departs.");
  }

  /**
   * Whether the evidence against a model is more than one chance rejection among several tests:
   * most of them reject, or one does at the level divided by their number.
   */
  static boolean fitsPoorly(Battery battery, double level) {
    List<Outcome> all = battery.outcomes();
    long against = all.stream().filter(outcome -> outcome.rejects(level)).count();
    return 2 * against > all.size()
        || all.stream().anyMatch(outcome -> outcome.rejects(level / all.size()));
  }

  /** Reasons to take an outcome with care. */
  static List<String> cautions(Battery battery, long trials, double level) {
    List<String> cautions = new ArrayList<>();
    String model = battery.fit().family().label() + ": ";
    if (battery.unfitted() > 0) {
      cautions.add(model + battery.unfitted() + " of " + trials
          + " simulated samples had no estimate, and the p-values rest on the others.");
    }
    for (Outcome outcome : battery.outcomes()) {
      if (Math.abs(outcome.pValue() - level) < 2 * outcome.error()) {
        cautions.add(model + "the p-value of " + outcome.test().label()
            + " is within its Monte-Carlo error of the level. More --trials would settle it.");
      }
    }
    if (1 / (trials + 1.0) > level) {
      cautions.add(
          "With " + Formats.count(trials, "trial") + " no p-value can fall below the level.");
    }
    return cautions;
  }

  private static String names(List<Outcome> outcomes) {
    return Formats.list(outcomes.stream().map(outcome -> outcome.test().label()).toList());
  }
}
