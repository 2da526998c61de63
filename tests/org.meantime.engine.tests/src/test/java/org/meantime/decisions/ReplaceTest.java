package org.meantime.decisions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertBetween;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.testing.Engine;

class ReplaceTest {
  private static final String COSTS = "replace planned-cost=1 failure-cost=8 ";
  private static final String HIDDEN = "replace policy=hidden-failure ";

  /** The ages are from SciPy's quad and minimize_scalar. */
  @ParameterizedTest
  @CsvSource(delimiter = '!', textBlock = """
      lognormal:mu=7,sigma=0.4 ! 515.439445
      gamma:shape=3,scale=100 ! 111.458756
      weibull:shape=1.2,scale=0.001 ! 0.000876448
      """)
  void theBestAgeAgreesWithSciPy(String life, double age) {
    assertClose(age, Engine.values(COSTS + "life=" + life).number("age"), 1e-5);
  }

  @Test
  void minimalRepairOfAWeibullHasAClosedForm() {
    assertClose(
        1000 * Math.pow(1 / (8 * 1.5), 1 / 2.5),
        Engine.values(COSTS + "policy=minimal-repair life=weibull:shape=2.5,scale=1000")
            .number("age"),
        1e-6);
  }

  @Test
  void blockReplacementUsesTheRenewalFunction() {
    double renewals = 1.5 / 2 - (1 - Math.exp(-2 * 1.5)) / 4;
    assertClose(
        (1 + 8 * renewals) / 150,
        Engine.values(COSTS + "policy=block at=150 life=gamma:shape=2,scale=100")
            .number("points.0.costRate"),
        1e-4);
  }

  @Test
  void downtimesAreWeighedAsCostsAre() {
    String life = "life=weibull:shape=2.5,scale=1000";
    assertClose(
        1 / (1 + Engine.values(COSTS + life).number("costRate")),
        Engine.values("replace planned-downtime=1 failure-downtime=8 " + life)
            .number("availability"),
        1e-12);
  }

  @Test
  void theAgesThatAreNearlyAsGoodEndAtFivePercentMore() {
    String line = COSTS + "life=weibull:shape=2.5,scale=1000";
    Values best = Engine.values(line);
    Values ends = Engine.values(
        line + " at=" + best.number("nearlyAsGood.0") + "," + best.number("nearlyAsGood.1"));
    assertClose(1.05 * best.number("costRate"), ends.number("points.0.costRate"), 1e-9);
    assertClose(1.05 * best.number("costRate"), ends.number("points.1.costRate"), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '!', textBlock = """
      age ! exponential:mean=100
      block ! weibull:shape=1,scale=100
      minimal-repair ! weibull:shape=1,scale=100
      age ! weibull:shape=0.6,scale=100
      minimal-repair ! weibull:shape=0.6,scale=100
      block ! lognormal:mu=5,sigma=2
      age ! weibull-limited:shape=3,scale=100,fraction=0.1
      """)
  void whatDoesNotWearOutIsNotReplaced(String policy, String life) {
    assertMentions(
        Engine.run(COSTS + "policy=" + policy + " life=" + life).findings().get(0),
        "Do not replace");
  }

  @Test
  void wearOutThatTheDataOnlySuggestsIsNotActedOn() {
    Result result = Engine.run(COSTS + "dist=weibull", Engine.times(200, 450, 700, 1100, 1900));
    assertTrue(result.values().number("parameters.shape") > 1.4);
    assertMentions(result.findings().get(0), "Do not replace", "not established");
  }

  @Test
  void theBoundsOfAFittedAgeLieOnBothSidesOfIt() {
    Values values = Engine.values(COSTS + "dist=weibull", Engine.example("gearbox-fleet"));
    assertBetween(
        values.number("ageBounds.0") + 1, values.number("ageBounds.1") - 1, values.number("age"));
  }

  @Test
  void unitsInServiceThatArePastTheBestAgeAreCounted() {
    Dataset fleet = Engine.data("time,state,count / 100,S,5 / 600,S,3 / 700,F,1");
    assertEquals(
        3, Engine.values(COSTS + "life=lognormal:mu=7,sigma=0.4", fleet).number("overdue"));
  }

  /** The intervals are from SciPy, by summing R over all tests, or by integrating it. */
  @ParameterizedTest
  @CsvSource({
    "1, false, 201.344546",
    "2.5, false, 179.245347",
    "0.6, false, 291.95",
    "2.5, true, 2626.71683"
  })
  void theTestIntervalReachesTheAvailability(double shape, boolean renews, double interval) {
    String line = HIDDEN + "availability=0.99 test-renews=" + renews
        + " life=weibull:scale=10000,shape=" + shape;
    assertClose(interval, Engine.values(line).number("interval"), 1e-5);
  }

  @Test
  void theCheapestTestIntervalFollowsTheSquareRootRule() {
    assertClose(
        Math.sqrt(2 * 1e7 * 5 / 10),
        Engine.values(HIDDEN + "planned-cost=5 downtime-cost=10 life=exponential:mean=1e7")
            .number("interval"),
        1e-3);
  }

  @Test
  void anAvailabilityThatTestsThemselvesForbidIsRefused() {
    assertMentions(
        Engine.noEstimate(
            HIDDEN + "availability=0.999 planned-downtime=2 life=exponential:mean=1000"),
        "The best is");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '!', textBlock = """
      policy=age ! --planned-cost and --failure-cost are needed
      planned-cost=1 ! needed together
      planned-cost=1 failure-cost=2 availability=0.9 ! needs --policy hidden-failure
      policy=hidden-failure ! needs the --availability
      """)
  void badInputNamesItsCause(String options, String cause) {
    assertMentions(Engine.refusal("replace life=exponential:mean=5 " + options), cause);
  }
}
