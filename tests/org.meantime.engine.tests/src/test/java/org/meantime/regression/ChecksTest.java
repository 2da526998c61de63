package org.meantime.regression;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.testing.Engine;

class ChecksTest {
  private static final String LOAD = "regress stress=load=linear use=load=0 dist=weibull";
  private static final Dataset ONLY_THE_HOTTEST_FAIL = Engine.data(
      "time,state,count,celsius / 1000,S,20,60 / 1000,S,20,80 / 200,F,1,100 / 450,F,1,100 / 610,F,1,100 / 900,F,1,100 / 1000,S,6,100");
  private static final Dataset ONE_SUPPLIER_NEVER_FAILS = Engine.data(
      "time,state,count,supplier / 1000,S,10,A / 200,F,1,B / 450,F,1,B / 610,F,1,B / 900,F,1,B / 150,F,1,C / 320,F,1,C / 700,F,1,C");

  @Test
  void theStatisticsAreTheLikelihoodRatiosOfSurvreg() {
    Values found = Studies.values(Studies.BOTH + "dist=weibull", Studies.CAPACITORS);
    assertClose(4.982204939, found.number("checks.lackOfFit.statistic"), 1e-6);
    assertClose(5.941353182, found.number("checks.equalShapes.statistic"), 1e-6);
  }

  @Test
  void aTrueModelRaisesOnlyTheExtrapolation() {
    assertEquals(
        List.of("extrapolation"),
        Engine.run(LOAD, Studies.ideal(10, (load, z) -> 8 - load + z / 8)).cautions());
  }

  @Test
  void aChangeOfMechanismIsFoundAndItsLevelNamed() {
    Result result = Engine.run(
        LOAD + " trials=200",
        Studies.ideal(10, (load, z) -> 8 - load - (load == 4 ? 1.5 : 0) + z / 2));
    assertMentions(result.cautions(), "poor-fit");
    assertMentions(result.warnings(), "Without the level load 4");
    assertMentions(result.findings().get(0), "do not rely on it");
  }

  @Test
  void unequalShapesAreFound() {
    assertMentions(
        Engine.run(LOAD + " trials=200", Studies.ideal(12, (load, z) -> 8 - load + z / load / load))
            .cautions(),
        "unequal-shapes");
  }

  @Test
  void residualsOfAnotherDistributionAreFound() {
    Values found = Engine.values(
        LOAD + " trials=200",
        Studies.ideal(15, (load, z) -> 8 - load + z / 10 + (z > -0.4 ? 2 : 0)));
    assertTrue(found.number("checks.residuals.pValue") < 0.01);
  }

  @Test
  void aCurveIsFoundWithoutLevels() {
    Dataset data = Studies.ideal(20, (load, z) -> 8 - load * load / 2 + z / 2);
    Dataset scattered =
        Studies.with(data, "load", row -> data.column("load").number(row) + row * 1e-4);
    assertMentions(
        Studies.run("stress=load=linear dist=weibull", scattered).warnings(),
        "relation does not fit");
  }

  @Test
  void anOutlierIsNamed() {
    Dataset data = Studies.ideal(25, (load, z) -> 8 - load + z / 4);
    Dataset mistyped =
        Studies.with(data, "time", row -> data.column("time").number(row) / (row == 41 ? 1000 : 1));
    assertMentions(
        Studies.run("stress=load=linear dist=weibull", mistyped).warnings(),
        "row 42 failed far earlier");
  }

  @Test
  void aStressThatWasLeftOutIsNamed() {
    assertMentions(
        Studies.run("stress=celsius=arrhenius", Studies.CAPACITORS).warnings(),
        "also depends on the column 'volts'");
  }

  @Test
  void twoLevelsCannotCheckARelation() {
    assertMentions(
        Studies.run("stress=x=linear where=x=1,2", Studies.COMPLETE).cautions(),
        "unchecked-relation");
  }

  @Test
  void aLevelWithoutFailuresCounts() {
    String failed =
        "time,state,count,x / 420,F,1,2 / 380,F,1,2 / 800,F,1,2 / 295,F,1,3 / 410,F,1,3";
    String line = "stress=x=linear use=x=0 dist=weibull";
    assertTrue(
        Studies.values(line, Engine.data(failed + " / 3000,S,20,1")).number("percentiles.2.time")
            > 3 * Studies.values(line, Engine.data(failed)).number("percentiles.2.time"));
  }

  @Test
  void theDistanceOfUseIsInWidthsOfTheTestedRange() {
    assertEquals(
        1.5,
        Studies.values("stress=x=linear use=x=-2", Studies.COMPLETE).number("extrapolation.x"),
        1e-12);
  }

  @Test
  void failuresAtTheHottestLevelAloneGiveOnlyALowerBound() {
    assertMentions(
        Engine.noEstimate("regress stress=celsius=arrhenius use=celsius=40", ONLY_THE_HOTTEST_FAIL),
        "'celsius' has no finite estimate",
        "no unit failed at 60 °C or 80 °C",
        "at least",
        "--param celsius=");
  }

  @Test
  void aHeldActivationEnergyIsTheWayOut() {
    assertTrue(Double.isFinite(Studies.values(
            "stress=celsius=arrhenius use=celsius=40 param=celsius=0.7", ONLY_THE_HOTTEST_FAIL)
        .number("percentiles.1.time")));
  }

  @Test
  void aSupplierWithoutFailuresHasAnInfiniteCoefficient() {
    Result result = Engine.run(
        "regress stress=supplier=factor use=supplier=B trials=1", ONE_SUPPLIER_NEVER_FAILS);
    assertMentions(result.cautions(), "no-finite-estimate");
    assertEquals(Double.POSITIVE_INFINITY, result.values().number("coefficients.supplier:A"));
  }

  @Test
  void theOtherSuppliersAreThenAsTheyAreWithoutIt() {
    String line = "stress=supplier=factor use=supplier=B dist=weibull bounds=likelihood";
    assertClose(
        Studies.values(line + " where=supplier=B,C", ONE_SUPPLIER_NEVER_FAILS)
            .number("percentiles.1.bounds.0"),
        Studies.values(line, ONE_SUPPLIER_NEVER_FAILS).number("percentiles.1.bounds.0"),
        1e-4);
  }

  @Test
  void failuresOnALineHaveNoSpread() {
    assertMentions(
        Engine.noEstimate("regress stress=x=linear", Engine.data("time,x / 100,1 / 10,2")),
        "no peak",
        "--param shape=");
  }

  /**
   * Few units, ties and early stops are where a search fails. Each must end in an answer or a
   * reason.
   */
  @Test
  void thinDataNeverBreaksTheAnalysis() {
    Random random = new Random(Long.getLong("seed", 1));
    List<String> choices = List.of(
        "",
        "dist=cox",
        "dist=normal",
        "dist=loglogistic bounds=likelihood",
        "dist=exponential",
        "param=shape=3",
        "param=x=-1",
        "bounds=bootstrap trials=40",
        "sides=lower bounds=conditional",
        "stress=x=factor use=x=1",
        "bounds=none");
    for (int trial = 0; trial < Integer.getInteger("trials", 22); trial++) {
      StringBuilder text = new StringBuilder("lower,upper,x");
      double end = Math.rint(20 + 200 * random.nextDouble());
      int step = random.nextInt(3) * 10;
      for (int unit = 4 + random.nextInt(9); unit > 0; unit--) {
        double life = Math.ceil(Math.exp(5.5 - unit % 3) * Math.sqrt(random.nextExponential()));
        double upper = step == 0 ? life : Math.ceil(life / step) * step;
        text.append(
            " / " + (life > end ? end + "," : upper - step + "," + upper) + "," + (1 + unit % 3));
      }
      String line =
          "regress stress=x=linear use=x=0 at=50 trials=1 " + choices.get(trial % choices.size());
      String said =
          assertDoesNotThrow(() -> said(line, Engine.data(text.toString())), line + " on " + text);
      assertFalse(said.contains("n/a"), said + " from " + line + " on " + text);
    }
  }

  private static String said(String line, Dataset data) {
    try {
      return Engine.run(line, data).findings().toString();
    } catch (NoEstimateException | InputException e) {
      return e.getMessage();
    }
  }
}
