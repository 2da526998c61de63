package org.meantime.systems.internal.mission;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.distributions.Roots;
import org.meantime.systems.BlockDiagram.Block;
import org.meantime.systems.BlockDiagram.Row;
import org.meantime.systems.internal.model.Model;
import org.meantime.systems.internal.model.Part;
import org.meantime.systems.internal.model.Words;

/** Shares out a required reliability, by scaling the blocks' failure rates until it is just met. */
final class Allocation {
  /** The search covers factors from e to the minus this, up to e to the plus this. */
  private static final double WIDEST = 200;

  private static final int FIRST_ROWS = 200;

  private final Solved solved;
  private final Questions questions;
  private final double goal;
  private final boolean equal;
  private final Set<String> held = new HashSet<>();
  private final Scenario present = Scenario.ofDraw(Model.ESTIMATE, Precision.FINE);

  /** A model with its failure rate multiplied at all ages. */
  private record Scaled(Model model, double factor) implements Life {
    @Override
    public double hazard(double time) {
      return factor * Life.of(model.estimate()).hazard(time);
    }
  }

  Allocation(Solved solved, Questions questions, Options options) {
    this.solved = solved;
    this.questions = questions;
    goal = options.number("goal");
    equal = options.text("allocate").equals("equal");
    if (solved.plant().ages() && !questions.timed()) {
      throw new InputException(
          "--goal is a reliability over a mission, whose length --at must give");
    }
    if (!solved.plant().isCoherent()) {
      throw new InputException("--goal cannot be allocated through a 'not' or an 'xor'");
    }
    options.list("hold").forEach(name -> hold(solved.plant().diagram().block(name)));
  }

  void write(Result.Builder result) {
    double level = solve();
    Scenario allocated = scenario(level);
    boolean ages = solved.plant().ages();
    Table.Builder table = Table.titled(
        "Allocation of a reliability of " + Formats.exact(goal),
        Words.headings(
            "Block",
            "Reliability now",
            "Reliability needed",
            "Unreliability allowed",
            "Factor on the failure rate",
            Words.when(ages, Formats.label("Mean life needed", questions.unit()))));
    List<Values> groups = new ArrayList<>();
    solved
        .groups()
        .forEach((name, term) -> groups.add(
            add(table, groups.size(), name, present.life(term), allocated.life(term), Double.NaN)));
    List<Values> blocks = new ArrayList<>();
    Map<Life, Double> means = new HashMap<>();
    for (Part part : solved.parts()) {
      Scaled needed = scaled(part, level);
      double mean = part.life().isChance()
          ? Double.NaN
          : means.computeIfAbsent(
              needed, life -> MeanLife.of(life, questions.scale(), Precision.FINE));
      blocks.add(add(table, blocks.size(), part.name(), new Scaled(part.life(), 1), needed, mean));
    }
    result
        .values()
        .put(
            "allocation",
            new Values()
                .put("goal", goal)
                .put("method", equal ? "equal" : "proportional")
                .put("groups", groups)
                .put("blocks", blocks));
    boolean cut = Math.max(groups.size(), blocks.size()) > FIRST_ROWS;
    result
        .finding(sentence(level))
        .table(
            table.note("Groups come first. The allocation rests on the estimates, not their bounds."
                + (cut ? " Only the first " + FIRST_ROWS + " of each are shown." : "")));
  }

  private Values add(
      Table.Builder table, int place, String name, Life now, Life needed, double mean) {
    double before = now.hazard(questions.mission());
    double after = needed.hazard(questions.mission());
    double factor = before == after ? 1 : after / before;
    if (place < FIRST_ROWS) {
      table.row(Words.row(
          name,
          Life.works(before),
          Life.works(after),
          Life.failed(after),
          factor,
          Words.when(solved.plant().ages(), Table.blankIfNaN(mean))));
    }
    Values values = new Values()
        .put("name", name)
        .put("reliability", Life.works(after))
        .put("unreliability", Life.failed(after))
        .put("factor", factor);
    return Double.isNaN(mean) ? values : values.put("meanLife", mean);
  }

  private String sentence(double level) {
    String aim = Words.percent(goal)
        + (solved.plant().ages() ? " at " + questions.stated(questions.mission()) : "");
    String each = held.isEmpty() ? "every block" : "every block that is not held";
    if (equal) {
      return "To reach " + aim + ", " + each + " needs a reliability of "
          + Words.percent(Life.works(level)) + ".";
    }
    return level < 1
        ? "To reach " + aim + ", " + each + " must fall to " + Formats.percent(level)
            + " of its present failure rate."
        : "The estimate meets the goal of " + aim + ", and would until " + each + " failed at "
            + Formats.number(level) + " times its present rate.";
  }

  /** The common factor, or the common hazard. */
  private double solve() {
    double target = -Math.log(goal);
    double log = Roots.between(x -> Math.log(hazard(Math.exp(x)) / target), -WIDEST, WIDEST, 1e-12);
    if (Double.isNaN(log)) {
      double best = hazard(Math.exp(-WIDEST));
      throw new NoEstimateException(
          best > target
              ? "the goal is out of reach: with all blocks that can change made perfect, the reliability is "
                  + Words.percent(Life.works(best))
              : "there is nothing to allocate: the goal is met whatever the blocks that can change do");
    }
    return Math.exp(log);
  }

  private double hazard(double level) {
    Progress.checkCancelled();
    return scenario(level).life(solved.top()).hazard(questions.mission());
  }

  private Scenario scenario(double level) {
    return new Scenario(part -> scaled(part, level), Precision.FINE);
  }

  /** No factor moves a block that is sure to work or to fail. */
  private Scaled scaled(Part part, double level) {
    double now = Life.of(part.life().estimate()).hazard(questions.mission());
    if (held.contains(part.name()) || now == 0 || Double.isInfinite(now)) {
      return new Scaled(part.life(), 1);
    }
    return new Scaled(part.life(), equal ? level / now : level);
  }

  private void hold(Block block) {
    if (held.add(block.name())) {
      for (Row member : block.members()) {
        hold(solved.plant().diagram().block(member.block()));
      }
    }
  }
}
