package org.meantime.systems.internal.mission;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.systems.internal.logic.Influence;
import org.meantime.systems.internal.model.Part;
import org.meantime.systems.internal.model.Plant;

/** What each block does to the system at the mission's end, and so which to fix first. */
final class Importance {
  private static final int FIRST_ROWS = 20;
  private static final int MOST_ROWS = 5000;

  /** Criticalities that agree to this many parts are a tie. */
  private static final double TIE = 1e-6;

  private record Entry(
      String name,
      double hazard,
      double birnbaum,
      double criticality,
      double achievement,
      double reduction) {}

  private final Solved solved;
  private final Scenario scenario;
  private final Questions questions;
  private final List<Entry> entries = new ArrayList<>();
  private final double failure;

  Importance(Solved solved, Scenario scenario, Questions questions) {
    this.solved = solved;
    this.scenario = scenario;
    this.questions = questions;
    double time = questions.mission();
    failure = Life.failed(scenario.life(solved.top()).hazard(time));
    List<Influence> influences = scenario.influences(solved.top(), time);
    boolean[] inStandby = solved.inStandby();
    for (int i = 0; i < influences.size(); i++) {
      Part part = solved.parts().get(i);
      Influence influence = influences.get(i);
      double hazard = Life.of(part.life().estimate()).hazard(time);
      // Both are the share of failures that a perfect block would prevent. The second keeps the
      // digits of a small share, but holds only for a block that runs from the start.
      double prevented = inStandby[i]
          ? Math.max(0, failure - influence.ifPerfect())
          : influence.slope() * Life.failed(hazard);
      entries.add(new Entry(
          part.name(),
          hazard,
          influence.slope(),
          failure == 0 ? 0 : Math.min(1, prevented / failure),
          influence.ifFailed() / failure,
          failure / influence.ifPerfect()));
    }
  }

  Map<String, Double> criticalities() {
    Map<String, Double> criticalities = new HashMap<>();
    entries.forEach(entry -> criticalities.put(entry.name(), Math.max(0, entry.criticality())));
    return criticalities;
  }

  void write(Result.Builder result) {
    result
        .values()
        .put(
            "blocks",
            entries.stream()
                .map(entry -> chances(entry.name(), entry.hazard())
                    .put("birnbaum", entry.birnbaum())
                    .put("criticality", entry.criticality())
                    .put("achievementWorth", entry.achievement())
                    .put("reductionWorth", entry.reduction()))
                .toList());
    // Rounding to a float lets names break the ties between like blocks.
    List<Entry> ranked = entries.stream()
        .sorted(Comparator.<Entry>comparingDouble(entry -> -(float) entry.criticality())
            .thenComparing(Entry::name))
        .toList();
    String time = solved.plant().ages() ? " at " + questions.stated(questions.mission()) : "";
    if (entries.size() > 1) {
      if (ranked.get(0).criticality() > 0) {
        result.finding(advice(ranked, time));
      }
      result.table(table("Importance of the blocks" + time, ranked, FIRST_ROWS));
    }
    if (ranked.size() > FIRST_ROWS) {
      result.table(table("Importance of all blocks", ranked, MOST_ROWS).asDetail());
    }
    groups(result, time);
  }

  private String advice(List<Entry> ranked, String time) {
    double most = ranked.get(0).criticality();
    List<String> first = ranked.stream()
        .takeWhile(entry -> entry.criticality() > most * (1 - TIE))
        .map(Entry::name)
        .toList();
    String gain = " never failed, the system's chance of failure" + time + " would fall by "
        + Formats.percent(most) + ".";
    return first.size() == 1
        ? "Improve " + Plant.named(first) + " first: if it" + gain
        : "The blocks that matter most are " + Plant.named(first) + ", equally: if one of them"
            + gain;
  }

  private Table.Builder table(String title, List<Entry> ranked, int most) {
    Table.Builder table = Table.titled(
        title,
        "Block",
        "Unreliability",
        "Criticality",
        "Birnbaum",
        "Achievement worth",
        "Reduction worth");
    ranked.stream()
        .limit(most)
        .forEach(entry -> table.row(
            entry.name(),
            Life.failed(entry.hazard()),
            entry.criticality(),
            entry.birnbaum(),
            Table.blankIfNaN(entry.achievement()),
            Table.blankIfNaN(entry.reduction())));
    return table.note(
        (ranked.size() > most ? "The first " + most + " of " + ranked.size() + ". " : "")
            + "Criticality is the share of the system's failures that a perfect block would prevent.");
  }

  private void groups(Result.Builder result, String time) {
    Table.Builder table =
        Table.titled("Reliability of the groups" + time, "Group", "Reliability", "Unreliability");
    List<Values> groups = new ArrayList<>();
    solved.groups().forEach((name, term) -> {
      double hazard = scenario.life(term).hazard(questions.mission());
      groups.add(chances(name, hazard));
      table.row(name, Life.works(hazard), Life.failed(hazard));
    });
    result.values().put("groups", groups);
    if (groups.size() > 1) {
      result.table(table.asDetail());
    }
  }

  private static Values chances(String name, double hazard) {
    return new Values()
        .put("name", name)
        .put("reliability", Life.works(hazard))
        .put("unreliability", Life.failed(hazard));
  }
}
