package org.meantime.decisions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.ModelSpec;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.internal.Provenance;
import org.meantime.analysis.internal.Runner;
import org.meantime.data.Dataset;
import org.meantime.testing.Engine;

/** Decisions whose life is a stored fit, which does not say how far its data reached. */
class StoredLifeTest {
  private static final ModelSpec STORED = Engine.run(
          "fit dist=weibull", Engine.times(500, 700, 800, 900, 1000, 1100, 1200, 1400))
      .models()
      .get(0);

  private static Dataset fleet(int oldest) {
    return Engine.data("time,state,count / 100,S,20 / " + oldest + ",S,1");
  }

  @ParameterizedTest
  @CsvSource({"forecast, ahead=600", "spares, ahead=600", "replace, planned-cost=1 failure-cost=10"
  })
  void anAnswerPastTheOldestUnitIsAnExtrapolation(String command, String options) {
    for (int oldest : List.of(200, 1500)) {
      Result result = new Runner(Engine.SERVICES, Progress.NONE, false)
          .run(
              Engine.SERVICES.get(Analysis.class, command),
              Map.of(Input.DATA, List.of(fleet(oldest))),
              Engine.options(options),
              dataset -> Provenance.NONE,
              Map.of("life", List.of(STORED)));
      assertEquals(oldest == 200, result.cautions().contains("extrapolation"));
    }
  }

  @Test
  void aTypedLifeIsTakenAsKnownAtAllAges() {
    Result result = Engine.run("forecast ahead=600 life=weibull:shape=4,scale=1000", fleet(200));
    assertFalse(result.cautions().contains("extrapolation"));
  }
}
