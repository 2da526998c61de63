package org.meantime.systems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.meantime.systems.Systems.mean;
import static org.meantime.systems.Systems.named;
import static org.meantime.systems.Systems.table;
import static org.meantime.systems.Systems.values;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Measure;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.importer.internal.Imports;
import org.meantime.importer.internal.Purpose;
import org.meantime.testing.Engine;

/** Lives over time, standby and allocation, against closed forms. */
class MissionTest {
  private static final String HEAD = "block|parent|needs|life";

  private static Dataset group(String needs, String... lives) {
    List<String> rows = new ArrayList<>(List.of(HEAD, "S||" + needs));
    for (String life : lives) {
      rows.add("B" + (rows.size() - 1) + "|S||" + life);
    }
    return table(rows);
  }

  @Test
  void weibullsInSeriesAreAWeibullInAnyUnit() {
    for (double scale : new double[] {1e-6, 1000, 1e12}) {
      for (double shape : new double[] {0.3, 1.5, 40}) {
        String life = "weibull:shape=" + shape + ",scale=" + scale;
        Values found = values("percentiles=10", group("all", life, life, life));
        double joint = scale / Math.pow(3, 1 / shape);
        assertClose(joint * Gamma.gamma(1 + 1 / shape), found.number("mttf"), 1e-7);
        assertClose(
            joint * Math.pow(-Math.log(0.9), 1 / shape), found.number("percentiles.0.time"), 1e-8);
      }
    }
  }

  @Test
  void theMttfTakesInLivesOfVeryDifferentLengths() {
    assertClose(
        1 + 1e8 - 1 / (1 + 1e-8),
        values("", group("any", mean(1), mean(1e8))).number("mttf"),
        1e-7);
  }

  @Test
  void aHeavyTailHasItsMean() {
    assertClose(
        0.9 * Math.PI / Math.sin(0.9 * Math.PI),
        values("", group("all", "loglogistic:mu=0,sigma=0.9")).number("mttf"),
        1e-5);
    assertClose(
        Math.exp(8), values("", group("all", "lognormal:mu=0,sigma=4")).number("mttf"), 1e-6);
  }

  @Test
  void aMeanThatDivergesIsInfinite() {
    for (String life : List.of(
        "loglogistic:mu=0,sigma=1", "0.5", "weibull-limited:shape=2,scale=9,fraction=0.9")) {
      assertEquals(
          Double.POSITIVE_INFINITY, values("", group("any", life, mean(1))).number("mttf"), life);
    }
  }

  @Test
  void coldStandbyOfGammasIsAGammaFarIntoBothTails() {
    Values found = values(
        "at=1e-5,1,30,300",
        group("standby", "gamma:shape=0.4,scale=10", "gamma:shape=1.1,scale=10", mean(10)));
    for (int i = 0; i < 4; i++) {
      double x = found.number("points." + i + ".time") / 10;
      assertClose(
          Gamma.regularizedGammaP(2.5, x), found.number("points." + i + ".unreliability"), 1e-6);
      assertClose(
          Gamma.regularizedGammaQ(2.5, x), found.number("points." + i + ".reliability"), 1e-5);
    }
    assertClose(
        new GammaDistribution(2.5, 10).inverseCumulativeProbability(0.1),
        found.number("percentiles.1.time"),
        1e-6);
  }

  @Test
  void standbyWithinStandbyIsOneLongLine() {
    List<String> rows = new ArrayList<>(List.of(HEAD, "G0||standby", "Last|G11||" + mean(1)));
    for (int level = 0; level < 11; level++) {
      rows.add("G" + (level + 1) + "|G" + level + "|standby");
      rows.add("B" + level + "|G" + level + "||" + mean(1));
    }
    Values found = values("at=5", table(rows));
    assertClose(Gamma.regularizedGammaP(12, 5), found.number("points.0.unreliability"), 1e-6);
    assertClose(
        Gamma.regularizedGammaP(11, 5), named(found, "blocks", "B3").number("birnbaum"), 1e-6);
  }

  @Test
  void theMeansOfColdStandbyAddUpHoweverUnlikeTheLives() {
    Values found = values(
        "",
        group(
            "standby",
            "normal:mu=500,sigma=2",
            "weibull3:shape=0.5,scale=10,location=40",
            "lognormal:mu=2,sigma=2"));
    assertClose(500 + 60 + Math.exp(4), found.number("mttf"), 1e-5);
  }

  @Test
  void aFixedReliabilityInSeriesWithTheReserveIsItsSwitch() {
    Dataset table = table(
        HEAD,
        "S||standby",
        "Main|S||" + mean(100),
        "R|S",
        "Switch|R||0.9",
        "Reserve|R||" + mean(100));
    Values found = values("at=100", table);
    assertClose(1.9 / Math.E, found.number("points.0.reliability"), 1e-7);
    assertClose(190, found.number("mttf"), 1e-7);
    assertClose(1 / Math.E, named(found, "blocks", "Switch").number("birnbaum"), 1e-7);
  }

  @Test
  void whatEveryStandbyMemberNeedsIsInSeriesWithTheGroup() {
    Dataset table = table(
        HEAD,
        "S||standby",
        "A|S",
        "B|S",
        "A1|A||" + mean(100),
        "B1|B||" + mean(100),
        "Supply|A||weibull:shape=2,scale=200",
        "Supply|B");
    assertClose(2 * Math.exp(-1.25), values("at=100", table).number("points.0.reliability"), 1e-7);
  }

  /** Both groups fall back on one reserve, which starts with the first failure and serves both. */
  @Test
  void otherSharingWithStandbyIsSimulatedAndSaysSo() {
    Dataset table = table(
        HEAD,
        "S",
        "A|S|standby",
        "B|S|standby",
        "A1|A||" + mean(100),
        "B1|B||" + mean(100),
        "Reserve|A||" + mean(100),
        "Reserve|B");
    Result result = Engine.run("system at=100 trials=20000", table);
    assertEquals(List.of("simulated"), result.cautions());
    Values found = result.values();
    assertEquals(150, found.number("mttf"), 4 * found.number("mttfError"));
    assertEquals(
        2 * Math.exp(-1) - Math.exp(-2),
        found.number("points.0.reliability"),
        4 * found.number("points.0.reliabilityError"));
  }

  @Test
  void aSystemThatAFailureCanRestoreHasNoMttf() {
    Result result = Engine.run("system at=1", group("xor", mean(1), mean(1)));
    assertClose(
        2 * Math.exp(-1) * -Math.expm1(-1),
        result.values().number("points.0.unreliability"),
        1e-12);
    assertEquals(List.of("not-coherent"), result.cautions());
    assertFalse(result.values().find("mttf").isPresent());
  }

  @Test
  void eachGroupHasItsOwnReliability() {
    Dataset table = table(HEAD, "S", "A|S||0.9", "P|S|any", "B|P||0.8", "C|P||0.7");
    assertClose(0.94, named(values("", table), "groups", "P").number("reliability"), 1e-14);
  }

  @Test
  void onlyAStatedMissionBecomesAMeasure() {
    Dataset table = group("all", mean(100) + ",unit=h");
    assertEquals(
        List.of("Reliability at 5 h", "MTTF", "B10 life"),
        Engine.run("system at=5 percentiles=10", table).measures().stream()
            .map(Measure::label)
            .toList());
    assertEquals("MTTF", Engine.run("system", table).measures().get(0).label());
  }

  @Test
  void allocationInSeriesFollowsThePresentRates() {
    Values found = values("at=10 goal=0.99", group("all", mean(100), mean(300)));
    Values first = named(found, "allocation.blocks", "B1");
    assertClose(Math.pow(0.99, 0.75), first.number("reliability"), 1e-10);
    assertClose(10 / (-0.75 * Math.log(0.99)), first.number("meanLife"), 1e-7);
  }

  @Test
  void equalAllocationAllowsForRedundancy() {
    Values found = values("goal=0.9999 allocate=equal", group("any", "0.9", "0.5"));
    assertClose(0.99, named(found, "allocation.blocks", "B2").number("reliability"), 1e-10);
  }

  @Test
  void aHeldBlockLeavesTheRestToTheOthers() {
    Values found = values("goal=0.9 hold=B1", group("all", "0.95", "0.5"));
    assertClose(0.9 / 0.95, named(found, "allocation.blocks", "B2").number("reliability"), 1e-10);
  }

  @Test
  void aGoalThatHeldBlocksRuleOutIsRefused() {
    assertMentions(
        Engine.noEstimate("system goal=0.96 hold=B1", group("all", "0.95", "0.5")),
        "out of reach",
        "95%");
  }

  @Test
  void aBlockWithoutASoundLifeIsNamed() {
    assertMentions(Engine.refusal("system", group("all", "0.9", "")), "'B2'", "has no life");
    assertMentions(Engine.refusal("system", group("all", "5000")), "'B1'", "exponential:mean=5000");
    assertMentions(Engine.refusal("system", group("all", "weibull:shape=2")), "'B1'", "scale");
  }

  @Test
  void mixedUnitsAreRefusedWithTheirBlocks() {
    Dataset table = group("all", mean(24) + ",unit=h", mean(1) + ",unit=days");
    assertMentions(Engine.refusal("system", table), "'B1'", "'B2'", "--unit");
    assertMentions(Engine.refusal("system", table.withUnit("km")), "'B1'", "km");
  }

  @Test
  void theTablesUnitConvertsItsModels() {
    Dataset table = group("all", mean(24) + ",unit=h", mean(1) + ",unit=days");
    assertClose(12, values("", table.withUnit("h")).number("mttf"), 1e-7);
  }

  @Test
  void anOptionThatPlaysNoPartIsReported() {
    assertMentions(Engine.run("system crews=2", group("all", "0.9")).warnings(), "--crews");
  }

  @Test
  void blocksMayBeNamedLikeStates() {
    Dataset table = Engine.data("block,parent,unreliability / S,, / F,S,0.5 / A,S,0.5");
    assertClose(0.25, values("", table).number("points.0.reliability"), 1e-12);
  }

  @Test
  void fixedReliabilitiesMayHaveDecimalCommas() {
    Input input = Engine.SERVICES.get(Analysis.class, "system").inputs().get(0);
    Imports imports =
        new Imports(Engine.SERVICES, Map.of(), new Purpose(Optional.of(input), List.of(), ""));
    Dataset table = imports
        .understand(imports.sheet("blocks.csv", "block;parent;life\nS;;\nA;S;0,9\nB;S;0,995"))
        .accept();
    assertClose(0.8955, values("", table).number("points.0.reliability"), 1e-12);
  }

  @Test
  void blocksMayBeNamedLikeHeadingsTotalsAndNotes() {
    Dataset table = Engine.data("block,parent,needs,life,spares / System,,2, / Unit,System,,0.5"
        + " / Total,System,,0.5 / Source A,System,,exponential:mean=1");
    assertClose(0.25 + 0.5 / Math.E, values("at=1", table).number("points.0.reliability"), 1e-12);
  }

  @Test
  void aFixedReliabilityMayBeAPercentage() {
    Dataset blocks = Systems.table("block|parent|life", "S", "A|S|95%", "B|S|99,5 %");
    assertClose(0.95 * 0.995, Systems.values("", blocks).number("points.0.reliability"), 1e-12);
  }
}
