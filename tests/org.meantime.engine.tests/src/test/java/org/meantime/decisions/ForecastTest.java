package org.meantime.decisions;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.testing.Engine;

class ForecastTest {
  private static final String LIFE = " life=weibull:shape=2,scale=1000";
  private static final Dataset FLEET =
      Engine.data("serial,time,state,count,rate / A,100,S,10,50 / B,900,S,10,10");
  private static final String CHART =
      "month,shipped,feb,mar,apr / jan,200,2,5,9 / feb,300,,4,6 / mar,250,,,3";

  private static double chance(double age, double further) {
    return -Math.expm1((age * age - Math.pow(age + further, 2)) / 1e6);
  }

  private static double expected(String options) {
    return Engine.values("forecast " + options + LIFE, FLEET).number("expected");
  }

  @Test
  void eachUnitFailsWithItsConditionalChance() {
    assertClose(10 * chance(100, 300) + 10 * chance(900, 300), expected("ahead=300"), 1e-12);
  }

  @Test
  void noFailureCountsPastRetirement() {
    assertClose(10 * chance(100, 200), expected("ahead=300 retire=300"), 1e-12);
  }

  @Test
  void deliveriesJoinAtTheStartOfEachPeriod() {
    assertClose(
        expected("ahead=300") + 5 * chance(0, 300) + 7 * chance(0, 200),
        expected("ahead=300 period=100 deliveries=5,7"),
        1e-12);
  }

  @Test
  void eachUnitAgesAtItsOwnUsage() {
    assertClose(
        10 * chance(100, 600) + 10 * chance(900, 120),
        expected("ahead=12 usage-column=rate"),
        1e-12);
  }

  @Test
  void aWarrantyEndsAtItsTimeOrItsAgeWhicheverComesFirst() {
    assertClose(
        10 * chance(100, 850) + 10 * chance(900, 20),
        expected("ahead=24 usage-column=rate warranty=92 retire=950"),
        1e-12);
  }

  @Test
  void aCertainLifeGivesTheBinomialInterval() {
    // SciPy: binom(40, 1 - exp(-1)).ppf([0.05, 0.95])
    Values values =
        Engine.values("forecast ahead=1000" + LIFE, Engine.data("time,state,count / 0,S,40"));
    assertArrayEquals(new double[] {20, 30}, Engine.numbers(values, "interval"));
  }

  @Test
  void replacedUnitsFailAgain() {
    // From 30,000 histories in NumPy.
    Values values = Engine.values(
        "forecast ahead=1800 period=600 deliveries=2 replace=true life=weibull:shape=3,scale=1000",
        FLEET);
    assertClose(45.16, values.number("expected"), 0.002);
    assertArrayEquals(new double[] {40, 50}, Engine.numbers(values, "interval"));
    assertArrayEquals(new double[] {11, 19}, Engine.numbers(values, "periods.1.interval"));
  }

  @Test
  void theUncertaintyOfAFitWidensTheInterval() {
    Values values =
        Engine.values("forecast dist=weibull ahead=2000", Engine.example("gearbox-fleet"));
    assertTrue(values.number("interval.0") < values.number("plugInInterval.0"));
    assertTrue(values.number("interval.1") > values.number("plugInInterval.1"));
  }

  @Test
  void theUnitMostAtRiskComesFirstByItsName() {
    assertEquals("B", Engine.values("forecast ahead=10" + LIFE, FLEET).text("atRisk.0.name"));
  }

  @Test
  void aLargeFleetIsMergedWithoutMovingItsForecast() {
    double[] ages = new Random(1).doubles(20_000, 0, 2000).toArray();
    assertClose(
        Arrays.stream(ages).map(age -> chance(age, 100)).sum(),
        Engine.values("forecast ahead=100" + LIFE, Engine.times(ages)).number("expected"),
        1e-6);
  }

  @Test
  void aLifeInAnotherUnitIsConverted() {
    Values values = Engine.values(
        "forecast ahead=300 life=weibull:shape=2,scale=60000,unit=min", FLEET.withUnit("h"));
    assertClose(expected("ahead=300"), values.number("expected"), 1e-9);
  }

  @Test
  void returnsAtTheEndsOfPeriodsAreExactFailures() {
    Dataset exact =
        Engine.data("time,state,count / 1,F,9 / 2,F,11 / 3,F,9 / 3,S,184 / 2,S,290 / 1,S,247");
    assertClose(
        Engine.values("forecast dist=weibull ahead=1", exact).number("expected"),
        Engine.values("forecast dist=weibull ahead=1 returns=period-end", Engine.data(CHART))
            .number("expected"),
        1e-9);
  }

  @Test
  void theOneBadLotOfAChartIsFlagged() {
    Values values =
        Engine.values("forecast dist=weibull ahead=1", Engine.example("controller-returns"));
    assertEquals(
        List.of("May 2025"),
        values.list("flags", Values.class).stream()
            .map(flag -> flag.text("name"))
            .toList());
  }

  @Test
  void aFarHorizonShowsThatTheFamilyMatters() {
    Result result = Engine.run("forecast dist=weibull ahead=12", Engine.data(CHART));
    assertMentions(result.cautions(), "model-choice", "extrapolation");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '!', textBlock = """
      ahead=10 deliveries=5 ! --period
      ahead=10 period=5 deliveries=1,2,3 ! only 2 periods
      ahead=10 period=5 deliveries=1.5 ! whole numbers
      ahead=1000 period=1 ! the most is 400
      ahead=10 retire=50 ! past --retire
      ahead=10 returns=interval ! Nevada chart
      ahead=10 per=year ! --usage
      ahead=10 usage-column=serial ! must be a number
      ahead=10 dist=weibull ! already a model
      """)
  void badInputNamesItsCause(String options, String cause) {
    assertMentions(Engine.refusal("forecast " + options + LIFE, FLEET), cause);
  }
}
