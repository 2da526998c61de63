package org.meantime.repairable.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.meantime.testing.Checks.assertClose;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Measure;
import org.meantime.analysis.Result;
import org.meantime.data.Contents;
import org.meantime.testing.Engine;

class HeadlineTest {
  private static final String FLEET =
      "system,time,event / a,10,F / a,60,F / a,70,F / a,100,E / b,5,F / b,30,F / b,130,E / c,250,E";

  @ParameterizedTest
  @ValueSource(
      strings = {
        FLEET,
        "time / 4 / 20 / 50 / 90",
        "time,state / 4,F / 20,F / 50,F / 90,S",
        "lower,upper,count / 0,10,9 / 10,20,5 / 20,40,6"
      })
  void theLimitsOfGrowthAscendThroughItsPrintedBounds(String rows) {
    Result result = Engine.run("growth trials=200", Engine.data(rows));
    List<String> keys = List.of("mtbf", "beta");
    for (int i = 0; i < keys.size(); i++) {
      Measure measure = result.measures().get(i);
      double[] printed = Engine.numbers(result.values(), "bounds." + keys.get(i));
      assertEquals(result.values().number(keys.get(i)), measure.value());
      assertClose(printed[0], measure.limit(0.05).orElseThrow(), 1e-9);
      assertClose(printed[1], measure.limit(0.95).orElseThrow(), 1e-9);
      assertEquals(measure.limits().stream().sorted().toList(), measure.limits());
    }
  }

  /** By the age of 100 the three systems have had five failures. */
  @Test
  void theMeanCumulativeFunctionGivesAnAverageMtbf() {
    Measure mtbf = Engine.run("mcf at=100", Engine.data(FLEET)).measures().get(0);
    assertEquals(Measure.Kind.RELIABILITY, mtbf.kind());
    assertClose(60, mtbf.value(), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"growth", "mcf"})
  void repairTimesAreNoHistory(String id) {
    assertFalse(Engine.SERVICES
        .get(Analysis.class, id)
        .suits(Engine.times(1, 2, 3).withContents(Contents.REPAIR_TIMES)));
  }
}
