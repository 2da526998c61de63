package org.meantime.systems.internal.mission;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.systems.internal.model.Model;
import org.meantime.systems.internal.model.Part;
import org.meantime.systems.internal.model.Plant;

/**
 * Whose data is most worth improving: how far each fit alone can move the mission's reliability.
 */
final class DataWorth {
  private static final int MOST_ROWS = 20;

  /** The range of the system's hazard while only this fit is uncertain. */
  private record Swing(Model fit, List<String> blocks, Interval hazards) {
    double squared() {
      return Math.pow(Life.failed(hazards.high()) - Life.failed(hazards.low()), 2);
    }
  }

  private final Solved solved;
  private final Questions questions;
  private final Confidence confidence;

  DataWorth(Solved solved, Questions questions, Confidence confidence) {
    this.solved = solved;
    this.questions = questions;
    this.confidence = Confidence.twoSided(confidence.level());
  }

  void write(Result.Builder result) {
    List<Swing> swings = swings();
    double total = swings.stream().mapToDouble(Swing::squared).sum();
    if (!(total > 0)) {
      return;
    }
    String time = questions.stated(questions.mission());
    Table.Builder table = Table.titled(
            "Where better data would help",
            "Life",
            "Blocks",
            "Share of the uncertainty",
            "System reliability, lower",
            "System reliability, upper")
        .note("The " + confidence.description() + " bounds at " + time
            + " if only that fit were uncertain. Shares are those of the squared widths.");
    List<Values> fits = new ArrayList<>();
    for (Swing swing : swings) {
      double low = Life.works(swing.hazards().high());
      double high = Life.works(swing.hazards().low());
      double share = swing.squared() / total;
      fits.add(new Values()
          .put("life", swing.fit().cell())
          .put("blocks", swing.blocks())
          .put("share", share)
          .put("bounds", new double[] {low, high}));
      if (fits.size() <= MOST_ROWS) {
        table.row(swing.fit().cell(), Plant.named(swing.blocks()), share, low, high);
      }
    }
    result.values().put("fits", fits);
    Swing first = swings.get(0);
    String subject =
        Formats.quote(first.fit().cell()) + ", the life of " + Plant.named(first.blocks());
    if (swings.size() == 1) {
      result.finding("The bounds rest on one fit: " + subject + ".");
    } else {
      result
          .table(table)
          .finding("The data most worth improving is that of " + subject + ". It causes "
              + Formats.percent(first.squared() / total)
              + " of the uncertainty in the reliability at " + time + ".");
    }
  }

  private List<Swing> swings() {
    Map<Model, List<String>> users = new LinkedHashMap<>();
    Set<Model> inStandby = new HashSet<>();
    boolean[] waits = solved.inStandby();
    for (int i = 0; i < waits.length; i++) {
      Part part = solved.parts().get(i);
      if (part.life().draws() > 0) {
        users.computeIfAbsent(part.life(), key -> new ArrayList<>()).add(part.name());
      }
      if (waits[i]) {
        inStandby.add(part.life());
      }
    }
    boolean coherent = solved.plant().isCoherent();
    Scenario usual = Scenario.ofDraw(Model.ESTIMATE, Precision.ROUGH);
    List<Swing> swings = new ArrayList<>();
    users.forEach((fit, blocks) -> swings.add(
        new Swing(fit, blocks, range(usual, fit, coherent && !inStandby.contains(fit)))));
    swings.sort(Comparator.comparingDouble((Swing swing) -> -swing.squared())
        .thenComparing(swing -> swing.fit().cell()));
    return swings;
  }

  /** Where the system's hazard just rises with the fit's own, the two bounds of that suffice. */
  private Interval range(Scenario usual, Model fit, boolean rises) {
    double time = questions.mission();
    IntStream draws = IntStream.range(0, fit.draws());
    if (!rises) {
      return confidence.percentiles(
          draws.mapToDouble(draw -> hazard(usual, fit, Life.of(fit.draw(draw)))).toArray());
    }
    Interval own = confidence.percentiles(
        draws.mapToDouble(draw -> Life.of(fit.draw(draw)).hazard(time)).toArray());
    return new Interval(hazard(usual, fit, at -> own.low()), hazard(usual, fit, at -> own.high()));
  }

  private double hazard(Scenario usual, Model fit, Life life) {
    Progress.checkCancelled();
    return usual.with(fit, life).life(solved.top()).hazard(questions.mission());
  }
}
