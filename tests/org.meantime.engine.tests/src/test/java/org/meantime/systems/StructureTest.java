package org.meantime.systems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.systems.Systems.named;
import static org.meantime.systems.Systems.table;
import static org.meantime.systems.Systems.values;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.systems.BlockDiagram.Block;
import org.meantime.systems.BlockDiagram.Row;
import org.meantime.systems.internal.logic.Budget;
import org.meantime.systems.internal.logic.Circuit;
import org.meantime.systems.internal.logic.Solution;
import org.meantime.systems.internal.logic.TooLargeException;

/** The decision diagram, against closed forms and against counting every state. */
class StructureTest {
  private static final String HEAD = "block|parent|needs|life|from|to";

  @Test
  void theBridgeHasThePublishedReliabilityAndImportance() {
    Values found = values(
        "",
        table(
            HEAD,
            "S||path",
            "A|S||0.95|start|a",
            "B|S||0.95|a|end",
            "C|S||0.95|start|b",
            "D|S||0.95|b|end",
            "E|S||0.95|a|b"));
    double p = 0.95;
    assertClose(
        2 * p * p + 2 * Math.pow(p, 3) - 5 * Math.pow(p, 4) + 2 * Math.pow(p, 5),
        found.number("points.0.reliability"),
        1e-14);
    Values outer = named(found, "blocks", "A");
    assertClose(0.0520125, outer.number("birnbaum"), 1e-6);
    assertClose(0.4982637, outer.number("criticality"), 1e-6);
    assertClose(10.46701, outer.number("achievementWorth"), 1e-6);
    assertClose(1.993079, outer.number("reductionWorth"), 1e-6);
  }

  @Test
  void randomStructuresAgreeWithCountingEveryState() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      Dataset table = randomStructure(random);
      BlockDiagram diagram = BlockDiagram.of(table);
      List<Block> parts =
          diagram.blocks().stream().filter(each -> !each.isGroup()).toList();
      double failure = 0;
      double[][] given = new double[parts.size()][2];
      for (int state = 0; state < 1 << parts.size(); state++) {
        Map<String, Boolean> works = new HashMap<>();
        double[] chances = new double[parts.size()];
        double chance = 1;
        for (int i = 0; i < chances.length; i++) {
          double reliability = Double.parseDouble(parts.get(i).cell("life"));
          works.put(parts.get(i).name(), (state >> i & 1) == 1);
          chances[i] = (state >> i & 1) == 1 ? reliability : 1 - reliability;
          chance *= chances[i];
        }
        diagram.blocks().stream()
            .filter(Block::isGroup)
            .forEach(group -> works.put(group.name(), works(group, works)));
        if (!works.get(diagram.top().name())) {
          failure += chance;
          for (int i = 0; i < chances.length; i++) {
            given[i][state >> i & 1] += chance / chances[i];
          }
        }
      }
      Values found = values("", table);
      assertEquals(failure, found.number("points.0.unreliability"), 1e-12);
      for (int i = 0; i < given.length && failure > 0; i++) {
        Values block = named(found, "blocks", parts.get(i).name());
        assertEquals(given[i][0] - given[i][1], block.number("birnbaum"), 1e-12);
        assertEquals(given[i][0], failure * block.number("achievementWorth"), 1e-12);
        assertEquals(given[i][1], failure / block.number("reductionWorth"), 1e-12);
      }
    }
  }

  @Test
  void aTinyUnreliabilityKeepsItsDigits() {
    Values found = values(
        "",
        table(
            HEAD,
            "S",
            "A|S||0.9999999999999",
            "P|S|any",
            "B|P||0.9999999999",
            "C|P||0.9999999999"));
    assertClose(1e-13 + 1e-20, found.number("points.0.unreliability"), 1e-12);
    assertClose(1e7 + 1, named(found, "blocks", "A").number("reductionWorth"), 1e-10);
  }

  @Test
  void manyOfManyIsBinomial() {
    List<String> rows = new ArrayList<>(List.of(HEAD, "S||450"));
    for (int i = 0; i < 500; i++) {
      rows.add("B" + i + "|S||0.92");
    }
    assertClose(
        new BinomialDistribution(500, 0.92).cumulativeProbability(449),
        values("", table(rows)).number("points.0.unreliability"),
        1e-9);
  }

  /** A grid with one more column than rows is its own dual, so at one half it gives one half. */
  @Test
  void aSelfDualGridWorksHalfTheTime() {
    int size = 7;
    List<String> rows = new ArrayList<>(List.of(HEAD, "S||path"));
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        String here = x == 0 ? "start" : x + "-" + y;
        String next = x == size - 1 ? "end" : x + 1 + "-" + y;
        rows.add("H" + x + "-" + y + "|S||0.5|" + here + "|" + next);
        if (x > 0 && y > 0) {
          rows.add("V" + x + "-" + y + "|S||0.5|" + here + "|" + x + "-" + (y - 1));
        }
      }
    }
    assertClose(0.5, values("", table(rows)).number("points.0.reliability"), 1e-12);
  }

  /** Overlapping pairs make one diagram as deep as the chain is long. */
  @Test
  void aLongChainOfSharedBlocksFollowsItsRecurrence() {
    List<String> rows = new ArrayList<>(List.of(HEAD, "S"));
    double endsUp = 0.99;
    double endsDown = 0.01;
    for (int i = 0; i < 2000; i++) {
      rows.addAll(List.of(
          "P" + i + "|S|any", "B" + i + "|P" + i + "||0.99", "B" + (i + 1) + "|P" + i + "||0.99"));
      double up = 0.99 * (endsUp + endsDown);
      endsDown = 0.01 * endsUp;
      endsUp = up;
    }
    assertClose(endsUp + endsDown, values("", table(rows)).number("points.0.reliability"), 1e-10);
  }

  @Test
  void ordersThatTakeTurnsLeaveTheAnswerExact() {
    // Of n votes, exactly k hold if at least k do and no more do. Each count shares all variables.
    Circuit circuit = new Circuit();
    int[] votes = new int[600];
    Arrays.setAll(votes, i -> circuit.variable());
    int exactly =
        circuit.all(circuit.atLeast(300, votes), Circuit.not(circuit.atLeast(301, votes)));
    Solution.Evaluation evaluation =
        circuit.solve(exactly, new Budget(Budget.USUAL_STEPS, Progress.NONE)).evaluation();
    for (int i = 0; i < votes.length; i++) {
      evaluation.set(i, 0.5, 0.5);
    }
    evaluation.run();
    assertClose(new BinomialDistribution(600, 0.5).probability(300), evaluation.works(), 1e-9);
  }

  @Test
  void aStructurePastItsLimitIsRefused() {
    Circuit circuit = new Circuit();
    int top = tangle(circuit);
    assertMentions(
        assertThrows(
                TooLargeException.class,
                () -> circuit.solve(top, new Budget(100_000, Progress.NONE)))
            .getMessage(),
        "100,000 steps");
  }

  @Test
  void solvingCanBeCancelled() {
    Circuit circuit = new Circuit();
    int top = tangle(circuit);
    Thread caller = Thread.currentThread();
    Budget budget = new Budget(Budget.USUAL_STEPS, fraction -> {
      if (fraction == 16_384.0 / Budget.USUAL_STEPS) {
        caller.interrupt();
      }
    });
    assertThrows(CancellationException.class, () -> circuit.solve(top, budget));
    assertTrue(Thread.interrupted());
    assertFalse(budget.spent() > Budget.USUAL_STEPS / 10);
  }

  /** Random triples of many variables have no small diagram in any order. */
  private static int tangle(Circuit circuit) {
    Random random = new Random(1);
    int[] variables = new int[200];
    Arrays.setAll(variables, i -> circuit.variable());
    int[] triples = new int[600];
    Arrays.setAll(
        triples, i -> circuit.any(random.ints(3, 0, 200).map(k -> variables[k]).toArray()));
    return circuit.all(triples);
  }

  private static Dataset randomStructure(Random random) {
    List<String> rows = new ArrayList<>(List.of(HEAD, "G0||all"));
    List<String> open = new ArrayList<>(List.of("G0|all"));
    Set<String> made = new HashSet<>();
    List<String> junctions = List.of("start", "end", "a", "b");
    while (!open.isEmpty()) {
      String[] group = open.remove(0).split("\\|");
      int number = Integer.parseInt(group[0].substring(1));
      Set<String> members = new HashSet<>();
      while (members.size() < (group[1].equals("not") ? 1 : group[1].equals("path") ? 5 : 3)) {
        int pick = random.nextInt(8);
        String name = pick > number && random.nextInt(3) > 0 ? "G" + pick : "B" + pick;
        if (!members.add(name)) {
          continue;
        }
        String needs = "";
        if (name.startsWith("G") && made.add(name)) {
          needs =
              List.of("all", "any", "all", "any", "2", "path", "not", "xor").get(random.nextInt(8));
          open.add(name + "|" + needs);
        }
        String ends = members.size() <= 2
            ? "a|" + junctions.get(members.size() - 1)
            : junctions.get(random.nextInt(4)) + "|" + junctions.get(random.nextInt(4));
        rows.add(name + "|" + group[0] + "|" + needs + "|"
            + (name.startsWith("B") ? "0." + (pick + 2) : "")
            + (group[1].equals("path") ? "|" + ends : ""));
      }
    }
    return table(rows);
  }

  private static boolean works(Block group, Map<String, Boolean> known) {
    List<Row> up =
        group.members().stream().filter(row -> known.get(row.block())).toList();
    int down = group.members().size() - up.size();
    Set<String> reached = new HashSet<>(Set.of("start"));
    for (int round = 0; round < up.size(); round++) {
      up.stream()
          .filter(link -> reached.contains(link.from()) || reached.contains(link.to()))
          .forEach(link -> reached.addAll(List.of(link.from(), link.to())));
    }
    return switch (group.kind()) {
      case ANY -> !up.isEmpty();
      case AT_LEAST -> up.size() >= group.needed();
      case PATH -> reached.contains("end");
      case NOT -> up.isEmpty();
      case XOR -> down % 2 == 0;
      default -> down == 0;
    };
  }
}
