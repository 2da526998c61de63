package org.meantime.degradation.internal;

import java.util.ArrayList;
import java.util.List;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.degradation.internal.paths.Path;
import org.meantime.degradation.internal.paths.Wear;

/** Sets the answer beside those of the other paths, and of the other method. */
final class Alternatives {
  /** A path this many points behind has about a seventh of the likelihood. */
  private static final double PLAUSIBLE = 4;

  /** Answers differ where one is this many times the other, and outside its bounds too. */
  private static final double DISAGREEMENT = 1.25;

  /** Past this many units, other fits would take as long again each. */
  static final int MOST_UNITS = 5000;

  private final Wear wear;
  private final Answers.Answer headline;
  private final double fraction;
  private final String unit;
  private final Result.Builder result;
  private final Table.Builder table;
  private final List<Values> values = new ArrayList<>();

  Alternatives(Wear wear, Answers answers, Result.Builder result) {
    this.wear = wear;
    this.result = result;
    headline = answers.headline();
    fraction = answers.headlinePercent() / 100;
    unit = answers.unit();
    table = Table.titled(
            "Other paths and methods",
            "Path",
            "Method",
            "Lead over linear",
            Formats.label(headline.name(), unit))
        .note("The lead is in points of deviance. Unless one is asked for, a path needs "
            + Formats.exact(PathChoice.CLEAR_LEAD)
            + " to replace the line, and the line must fail a check.");
  }

  void add(PathChoice choice, Methods methods) {
    if (wear.study().traces().size() > MOST_UNITS) {
      return;
    }
    String method = Methods.idOf(wear);
    double ownLead = choice.chosen().lead();
    row(wear, ownLead, " (used)");
    if (!wear.study().readings().destructive()) {
      methods
          .attempt(
              wear.study(), method.equals(Methods.PSEUDO) ? Methods.RANDOM_EFFECTS : Methods.PSEUDO)
          .ifPresent(other -> {
            double time = row(other, ownLead, "");
            if (differs(time)) {
              result.caution(
                  "model-choice",
                  "The methods disagree: by " + Methods.describe(other) + " the " + headline.name()
                      + " is " + Formats.amount(time, unit)
                      + ". Noisy readings mislead pseudo times, and rates that are far from normal mislead random effects, as the probability plot shows.");
            }
          });
    }
    List<String> rivals = new ArrayList<>();
    for (PathChoice.Candidate candidate : choice.candidates()) {
      if (candidate != choice.chosen()) {
        methods.attempt(candidate.study(), method).ifPresent(other -> {
          double time = row(other, candidate.lead(), "");
          double ahead = candidate.lead() - ownLead;
          if (!(ahead < -PLAUSIBLE) && differs(time)) {
            rivals.add(
                Formats.amount(time, unit) + " under " + other.study().path().describe()
                    + (ahead >= PathChoice.CLEAR_LEAD ? " (which fit clearly better)" : ""));
          }
        });
      }
    }
    if (!rivals.isEmpty()) {
      result.caution(
          "model-choice",
          "Other paths follow the readings as well, and give other answers: the " + headline.name()
              + " is " + Formats.list(rivals)
              + ". Choose --path by what is known of the mechanism.");
    }
    result.table(table).values().put("alternatives", values);
  }

  private double row(Wear other, double lead, String mark) {
    double time = other.life().time(fraction);
    Path path = other.study().path();
    table.row(
        Formats.capitalize(path.describe().replace(" paths", "")) + mark,
        Formats.capitalize(Methods.describe(other)),
        Table.blankIfNaN(lead),
        time);
    values.add(new Values()
        .put("path", path.form().id())
        .put("exponent", path.exponent())
        .put("method", Methods.idOf(other))
        .put("lead", lead)
        .put("time", time));
    return time;
  }

  private boolean differs(double time) {
    double ratio = time / headline.value();
    return (ratio > DISAGREEMENT || ratio < 1 / DISAGREEMENT)
        && !headline.bothSides().covers(time);
  }
}
