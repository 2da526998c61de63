package org.meantime.decisions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.testing.Engine;

class SparesTest {
  private static final String CONSTANT = "spares life=exponential:mean=4000 units=20 ";

  @Test
  void aConstantRateNeedsThePoissonQuantile() {
    assertEquals(
        PoissonDistribution.of(43.8).inverseCumulativeProbability(0.95),
        Engine.values(CONSTANT + "ahead=8760 confidence=0.95").number("spares"));
  }

  @Test
  void aGammaLifeOfShapeTwoFailsAtEverySecondPoissonEvent() {
    Values values = Engine.values("spares life=gamma:shape=2,scale=100 units=1 ahead=700");
    assertEquals(
        PoissonDistribution.of(7).cumulativeProbability(2 * (int) values.number("spares") + 1),
        values.number("probability"),
        1e-4);
  }

  /** The stocks are from 100,000 histories in NumPy. */
  @ParameterizedTest
  @CsvSource({"2, 20, 0, 2500, 56", "0.5, 5, 0, 3000, 23", "6, 3, 700, 2500, 10"})
  void newAndAgedFleetsFollowTheRenewalProcess(
      double shape, int units, int age, int ahead, int spares) {
    String line =
        "spares confidence=0.95 life=weibull:shape=%s,scale=1000 units=%s age=%s ahead=%s";
    assertEquals(spares, Engine.values(line.formatted(shape, units, age, ahead)).number("spares"));
  }

  @Test
  void aLongPeriodFollowsTheAsymptoteOfTheRenewalFunction() {
    assertClose(
        500 - 0.25,
        Engine.values("spares life=gamma:shape=2,scale=100 units=1 ahead=100000")
            .number("expected"),
        1e-5);
  }

  @Test
  void aSettledFleetUsesOneSpareInEachMeanLife() {
    assertClose(
        10 * 90 / 300.0,
        Engine.values("spares life=gamma:shape=3,scale=100 units=10 resupply=90")
            .number("expected"),
        1e-4);
  }

  @Test
  void aDemandIsFilledIfFewerThanTheStockAreOnOrder() {
    Values values = Engine.values(CONSTANT + "resupply=720 fill-rate=0.95");
    assertEquals(8, values.number("spares"));
    assertClose(
        PoissonDistribution.of(3.6).cumulativeProbability(7), values.number("fillRate"), 1e-9);
  }

  @Test
  void aRecordWithNoFailuresStillNeedsSpares() {
    // SciPy: nbinom(0.5, 32441 / 122688).ppf(0.95)
    String line = "spares units=1 ahead=90247 confidence=0.95";
    assertEquals(6, Engine.values(line + " exposure=32441 failures=0").number("spares"));
    assertEquals(
        6, Engine.values(line, Engine.data("time,state / 32000,S / 441,S")).number("spares"));
  }

  @Test
  void theUncertaintyOfAFitRaisesTheStock() {
    Values values = Engine.values(
        "spares dist=weibull ahead=2000 confidence=0.99", Engine.example("gearbox-fleet"));
    assertTrue(values.number("spares") > values.number("plugInSpares"));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '!', textBlock = """
      life=exponential:mean=5 units=2 ! --ahead is needed
      life=exponential:mean=5 ahead=2 ! --units is needed
      life=exponential:mean=5 units=2 ahead=2 resupply=1 ! not both
      units=2 ahead=2 ! needs life data
      units=2 ahead=2 exposure=5 ! needed together
      """)
  void badInputNamesItsCause(String options, String cause) {
    assertMentions(Engine.refusal("spares " + options), cause);
  }

  @Test
  void aRoughFitGivesItsAverageDemandBesideTheEstimate() {
    Dataset one = Engine.data("time,state,count / 400,F,1 / 500,S,20 / 900,S,10");
    assertMentions(
        Engine.run("spares ahead=1000 dist=weibull", one).findings(),
        "Averaged over its uncertainty");
  }
}
