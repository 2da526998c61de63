package org.meantime.systems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.systems.Systems.mean;
import static org.meantime.systems.Systems.named;
import static org.meantime.systems.Systems.table;
import static org.meantime.systems.Systems.values;
import static org.meantime.testing.Checks.assertBetween;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.testing.Engine;

/** The simulation, against Markov chains and renewal theory, to four Monte-Carlo errors. */
class RepairedSystemTest {
  private static final String HEAD = "block|parent|needs|life|repair";
  private static final String UNIT = "||" + mean(100) + "|" + mean(10);
  private static final Dataset PUMPS =
      table(HEAD, "S||2", "A|S" + UNIT, "B|S" + UNIT, "C|S" + UNIT);

  /** The long run of a chain, from its moves as from, to and rate. */
  private static double[] chain(int states, double... moves) {
    double[][] balance = new double[states][states];
    for (int i = 0; i < moves.length; i += 3) {
      balance[(int) moves[i + 1]][(int) moves[i]] += moves[i + 2];
      balance[(int) moves[i]][(int) moves[i]] -= moves[i + 2];
    }
    Arrays.fill(balance[0], 1);
    ArrayRealVector total = new ArrayRealVector(states);
    total.setEntry(0, 1);
    return new LUDecomposition(MatrixUtils.createRealMatrix(balance))
        .getSolver()
        .solve(total)
        .toArray();
  }

  private static void assertNear(double expected, Values found, String key) {
    double error = found.number(key + "Error");
    assertBetween(1e-12, 0.05 * expected, error);
    assertEquals(expected, found.number(key), 4 * error, key);
  }

  @Test
  void oneCrewServesTwoOfThreeAsItsChainSays() {
    double[] failed = chain(4, 0, 1, 0.03, 1, 2, 0.02, 2, 3, 0.01, 1, 0, 0.1, 2, 1, 0.1, 3, 2, 0.1);
    Values found = values("crews=1", PUMPS);
    double up = failed[0] + failed[1];
    assertNear(up, found, "availability");
    assertNear(up / (0.02 * failed[1]), found, "mtbf");
    assertNear((1 - up) / (0.02 * failed[1]), found, "meanDowntime");
    assertNear(1 - failed[0], found, "simulation.crewUtilisation");
    assertNear((failed[2] + 2 * failed[3]) / 3, found, "simulation.blocks.0.awaitingCrew");
  }

  @Test
  void withCrewsForAllTheLongRunIsExactAndTheSimulationAgrees() {
    double[] failed = chain(4, 0, 1, 0.03, 1, 2, 0.02, 2, 3, 0.01, 1, 0, 0.1, 2, 1, 0.2, 3, 2, 0.3);
    Values found = values("", PUMPS);
    assertClose(failed[0] + failed[1], found.number("availability"), 1e-12);
    assertClose((failed[0] + failed[1]) / (0.02 * failed[1]), found.number("mtbf"), 1e-12);
    assertNear(failed[0] + failed[1], found, "simulation.availability");
  }

  @Test
  void blocksThatStopWithTheSystemCannotFailWhileItIsDown() {
    double[] failed = chain(3, 0, 1, 0.03, 1, 2, 0.02, 1, 0, 0.1, 2, 1, 0.1);
    assertNear(1 - failed[2], values("crews=1 when-down=stop", PUMPS), "availability");
  }

  /**
   * The states: both up, the main down, both down with the main first, the reserve down, and so on.
   */
  @Test
  void standbyReturnsToItsFirstMemberAndCrewsKeepTheOrderOfFailure() {
    double[] states = chain(
        5, 0, 1, 0.02, 1, 0, 0.1, 1, 2, 0.05, 2, 3, 0.1, 3, 0, 0.025, 3, 4, 0.02, 4, 1, 0.025);
    Dataset table = table(
        HEAD,
        "S||standby",
        "Main|S||" + mean(50) + "|" + mean(10),
        "Reserve|S||" + mean(20) + "|" + mean(40));
    Values found = values("crews=1", table);
    assertNear(1 - states[2] - states[4], found, "availability");
    assertNear(
        states[2] / (states[2] + states[4]),
        named(found, "simulation.blocks", "Reserve"),
        "downtimeShare");
  }

  /** The states count the orders that are out. A third leaves one block down, and a fourth both. */
  @Test
  void aPoolOfSparesIsResuppliedOneForOne() {
    double[] orders = chain(
        5, 0, 1, 0.02, 1, 2, 0.02, 2, 3, 0.02, 3, 4, 0.01, 1, 0, 0.01, 2, 1, 0.02, 3, 2, 0.03, 4, 3,
        0.04);
    Dataset table = table(
        HEAD + "|pool|spares|resupply",
        "S",
        "A|S||" + mean(100) + "|0|Seals|2|" + mean(100),
        "B|S||" + mean(100) + "|0|Seals");
    Values found = values("", table);
    assertNear(1 - orders[3] - orders[4], found, "availability");
    double demands = 0.02 * (1 - orders[3] / 2 - orders[4]);
    assertNear(0.02 * (orders[0] + orders[1]) / demands, found, "simulation.stocks.0.fillRate");
    assertNear(1 / demands, found, "simulation.stocks.0.timeBetweenDemands");
    // Little's law: the blocks that wait, over the rate at which they come.
    assertNear((orders[3] + 2 * orders[4]) / demands, found, "simulation.stocks.0.meanWait");
  }

  /** The states: both up; one delayed; one in repair; both delayed; one of each; one queued. */
  @Test
  void aDelayHoldsNoCrew() {
    double[] states = chain(
        6, 0, 1, 0.02, 1, 2, 0.05, 2, 0, 0.1, 1, 3, 0.01, 2, 4, 0.01, 3, 4, 0.1, 4, 5, 0.05, 4, 1,
        0.1, 5, 2, 0.1);
    Dataset table = table(
        HEAD + "|delay", "S||any", "A|S" + UNIT + "|" + mean(20), "B|S" + UNIT + "|" + mean(20));
    assertNear(states[0] + states[1] + states[2], values("crews=1", table), "availability");
  }

  @Test
  void replacementAtAnAgeFollowsRenewalTheory() {
    Dataset table =
        table(HEAD + "|replace-at|replace-time", "A|||weibull:shape=2,scale=100|20|50|2");
    double up = 50 * Math.sqrt(Math.PI) * Erf.erf(0.5);
    double failing = -Math.expm1(-0.25);
    double round = up + 20 * failing + 2 * (1 - failing);
    Values found = values("", table);
    assertClose(up / round, found.number("availability"), 1e-8);
    assertClose(up / failing, found.number("mtbf"), 1e-8);
    assertNear(up / round, found, "simulation.availability");
    assertNear((1 - failing) / round, found, "simulation.blocks.0.replacementRate");
  }

  /** One crew cannot take both of a pair out at once, so replacing them causes no outage. */
  @Test
  void aReplacementWaitsForACrewWithItsBlockRunning() {
    String sound = "||normal:mu=1000,sigma=1|5|100|10";
    Dataset table =
        table(HEAD + "|replace-at|replace-time", "S||any", "A|S" + sound, "B|S" + sound);
    String options = "at=105 horizon=200 trials=2";
    assertEquals(0, values(options, table).number("simulation.points.0.availability"));
    assertEquals(1, values(options + " crews=1", table).number("meanAvailability"));
  }

  @Test
  void availabilityFromNewFollowsTheTwoStateChain() {
    Values found = values("at=8", table(HEAD, "A|" + UNIT));
    assertNear((10 + Math.exp(-0.88)) / 11, found, "simulation.points.0.availability");
    assertNear((10 - Math.expm1(-0.88) / 0.88) / 11, found, "simulation.points.0.meanAvailability");
    assertNear(Math.exp(-0.08), found, "simulation.points.0.reliability");
  }

  @Test
  void aRepairedNetworkAgreesWithItsExactLongRun() {
    Dataset table = table(
        HEAD + "|from|to",
        "S||path",
        "A|S" + UNIT + "|start|a",
        "B|S" + UNIT + "|a|end",
        "C|S" + UNIT + "|start|b",
        "D|S" + UNIT + "|b|end",
        "E|S" + UNIT + "|a|b");
    double p = 10.0 / 11;
    assertNear(
        2 * p * p + 2 * Math.pow(p, 3) - 5 * Math.pow(p, 4) + 2 * Math.pow(p, 5),
        values("", table),
        "simulation.availability");
  }

  /** From new, the hull would not fail once in any of these histories. */
  @Test
  void aBlockThatOutlastsTheHistoriesStillFailsAtItsLongRunRate() {
    Dataset table =
        table(HEAD, "S", "Fuse|S||" + mean(1) + "|0.01", "Hull|S||normal:mu=10000,sigma=100|1");
    Values hull = named(values("trials=400", table), "simulation.blocks", "Hull");
    assertEquals(1e-4, hull.number("failureRate"), 4e-5);
  }

  @Test
  void theErrorsAreThoseOfRepeatedRuns() {
    double squares = 0;
    for (int seed = 0; seed < 20; seed++) {
      Values found = values("when-down=stop trials=10 seed=" + seed, table(HEAD, "A|" + UNIT));
      squares += Math.pow((found.number("mtbf") - 100) / found.number("mtbfError"), 2);
    }
    assertBetween(0.4, 2.8, squares / 20);
  }

  @Test
  void aSeedGivesTheSameNumbersOnAnyThreadsAndInAnyOrderOfRows() {
    Dataset reversed = table(HEAD, "C|S" + UNIT, "B|S" + UNIT, "A|S" + UNIT, "S||2");
    String one = simulated("threads=1", PUMPS);
    assertEquals(one, simulated("threads=3", reversed));
    assertNotEquals(one, simulated("seed=2", PUMPS));
  }

  private static String simulated(String options, Dataset table) {
    return Engine.text(values("trials=8 " + options, table).get("simulation", Values.class));
  }

  /** One spare and no repair time make two lives in a row. */
  @Test
  void sparesThatRunOutLeaveNoLongRun() {
    Result result =
        Systems.run("at=100", table(HEAD + "|spares", "A|||" + mean(100) + "|0|1"), Map.of());
    assertEquals(List.of("no-long-run"), result.cautions());
    assertFalse(result.values().find("availability").isPresent());
    assertNear(2 / Math.E, result.values(), "simulation.points.0.availability");
  }

  @Test
  void aSimulationWithoutAnOutageDoesNotClaimPerfection() {
    String sound = "||" + mean(1e9) + "|1";
    Result result = Systems.run(
        "crews=1 trials=4", table(HEAD, "S||any", "A|S" + sound, "B|S" + sound), Map.of());
    assertTrue(result.cautions().contains("few-outages"));
    assertFalse(result.values().find("availability").isPresent());
  }

  @Test
  void supportThatCannotBeFollowedNamesItsBlock() {
    String life = "A|||" + mean(9);
    assertMentions(
        Engine.refusal("system", table(HEAD + "|spares", life + "||2")), "'A'", "no repair");
    assertMentions(
        Engine.refusal("system", table(HEAD + "|resupply", life + "|1|5")), "'A'", "spares");
    assertMentions(
        Engine.refusal("system", table(HEAD + "|replace-at", life + "|1|5")),
        "'A'",
        "replace-time");
    assertMentions(Engine.refusal("system", table(HEAD, "A|||0.9|1")), "'A'", "fixed reliability");
  }

  @Test
  void anEndlessSimulationIsRefusedAtOnce() {
    assertMentions(Engine.refusal("system horizon=1e15", PUMPS), "--horizon", "limit");
  }

  @Test
  void eachErrorInATableSaysWhoseItIs() {
    for (Table table : Systems.run("crews=1", PUMPS, Map.of()).tables()) {
      assertEquals(table.columns().stream().distinct().toList(), table.columns());
    }
  }

  @Test
  void aMisspeltHeadingIsNotPassedOver() {
    Dataset blocks = table("block|parent|need|life|notes", "S||any", "A|S||0.9|new", "B|S||0.9");
    assertMentions(Systems.run("", blocks, Map.of()).warnings(), "Nothing under 'need' plays");
  }
}
