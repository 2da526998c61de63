package org.meantime.estimators;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.meantime.testing.Checks.assertClose;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.meantime.analysis.Values;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.estimators.internal.nonparametric.SurvivalCurve;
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
}
