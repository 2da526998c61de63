package org.meantime.estimators;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Contents;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.testing.Engine;

class NonparametricTest {
  private static double[] column(Values values, String key) {
    return values.list("points", Values.class).stream()
        .mapToDouble(point -> point.number(key))
        .toArray();
  }

  @Test
  void kaplanMeierAndNelsonAalenAgreeWithROnTruncatedData() {
    Values values = Engine.values("nonparametric", Engine.data(BoundsTest.R_DATA));
    assertArrayEquals(
        Engine.numbers(Engine.REFERENCE, "survival.reliability"),
        column(values, "reliability"),
        1e-12);
    assertArrayEquals(
        Engine.numbers(Engine.REFERENCE, "survival.lower"), column(values, "bounds.0"), 1e-9);
    assertArrayEquals(
        Engine.numbers(Engine.REFERENCE, "survival.upper"), column(values, "bounds.1"), 1e-9);
    assertArrayEquals(
        Engine.numbers(Engine.REFERENCE, "survival.nelsonAalen"),
        column(
            Engine.values("nonparametric method=nelson-aalen", Engine.data(BoundsTest.R_DATA)),
            "cumulativeHazard"),
        1e-12);
  }

  @Test
  void turnbullIsKaplanMeierWhereThereAreNoIntervals() {
    Values values = Engine.values("nonparametric method=turnbull", Engine.data(BoundsTest.R_DATA));
    assertArrayEquals(
        Engine.numbers(Engine.REFERENCE, "survival.reliability"),
        column(values, "reliability"),
        1e-7);
    assertArrayEquals(
        Engine.numbers(Engine.REFERENCE, "survival.lower"), column(values, "bounds.0"), 1e-6);
  }

  @Test
  void turnbullOnCurrentStatusDataPoolsAdjacentViolators() {
    // Shares failed of 1/4, 3/4 and 1/2 at three ages: the last two pool to 5/8.
    Values values = Engine.values(
        "nonparametric at=10,20,30,15",
        Engine.data("lower,upper,count / 0,10,1 / 10,,3 / 0,20,3 / 20,,1 / 0,30,2 / 30,,2"));
    assertArrayEquals(
        new double[] {0.75, 0.375, 0.375, Double.NaN},
        values.list("at", Values.class).stream()
            .mapToDouble(point -> point.number("reliability"))
            .toArray(),
        1e-7);
  }

  @Test
  void turnbullIsSelfConsistentOnOverlappingIntervals() {
    Random random = new Random(5);
    LifeData.Builder builder = new LifeData.Builder();
    for (int unit = 0; unit < 3000; unit++) {
      double life = 100 * Math.sqrt(-Math.log(random.nextDouble()));
      builder.add(
          life - 30 * random.nextDouble(),
          life + 30 * random.nextDouble(),
          1,
          Observation.FROM_NEW);
    }
    LifeData data = builder.build();
    SurvivalCurve curve = SurvivalCurve.turnbull(data);
    for (int step = 0; step < curve.size(); step++) {
      double end = curve.time(step);
      assertClose(
          3000,
          data.intervals().stream()
              .filter(o -> o.lower() < end && end <= o.upper())
              .mapToDouble(o -> 1
                  / (curve.reliability(curve.stepAt(o.lower()))
                      - curve.reliability(curve.stepAt(o.upper()))))
              .sum(),
          1e-5);
    }
  }

  @Test
  void theMediansBoundsAgreeWithR() {
    // survfit(Surv(time) ~ 1, conf.type = "log-log", conf.int = 0.9)
    assertArrayEquals(
        new double[] {333.7, 357.6},
        Engine.numbers(
            Engine.values("nonparametric", Engine.example("bearings")), "median.bounds"));
  }

  @Test
  void aLoneSurvivorDoesNotBoundTheMedian() {
    Values values =
        Engine.values("nonparametric", Engine.data("time,state,count / 10,S,50 / 900,F,1"));
    assertEquals(10, values.number("median.bounds.0"));
  }

  @Test
  void estimatesOfOneAndZeroHaveBinomialBounds() {
    Values values = Engine.values("nonparametric at=1,99", Engine.times(5, 6, 7, 8));
    assertClose(Math.pow(0.05, 0.25), values.number("at.0.bounds.0"), 1e-9);
    assertClose(1 - Math.pow(0.05, 0.25), values.number("at.1.bounds.1"), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      time,state,count / 5,F,2 / 6,S,500 / 30,S,2         | rests on only 2 units
      time,state,entry / 3,S,0 / 20,F,10 / 30,F,12        | No unit was under observation just after 3
      time,entry / 3,0 / 20,10 / 30,12                    | falls to 0 too early
      time,entry / 40,30 / 50,30 / 60,35                  | before the first entry
      lower,upper,count / 0,10,1 / 10,30,2 / 30,,1        | falls from 75% to 25%
      """)
  void warnsWhereTheDataSaysLittleOfATime(String data, String warning) {
    assertMentions(Engine.run("nonparametric at=25", Engine.data(data)).warnings(), warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,state / 1,F / 2,F / 3,S / 4,F",
        "time,state / 1,F / 2,S / 3,S",
        "time,state / 1,S"
      })
  void repairsAreNotCalledFailures(String data) {
    Result result =
        Engine.run("nonparametric at=2,9", Engine.data(data).withContents(Contents.REPAIR_TIMES));
    String text = "" + result.findings() + result.warnings() + result.tables()
        + result.figures().get(0).title();
    assertFalse(text.matches("(?is).*(fail|reliab|suspen).*"), text);
  }
}
