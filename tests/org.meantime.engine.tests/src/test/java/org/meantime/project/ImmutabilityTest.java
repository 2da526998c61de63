package org.meantime.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.plot.Series;
import org.meantime.testing.Engine;

/** Undo and background work share results, so nothing that one gives out may change it. */
class ImmutabilityTest {
  @Test
  void changingItsValuesLeavesAResultAsItIs() {
    Result result = Engine.run("fit dist=exponential", Engine.times(10, 20, 30));
    result.values().put("units", 0).get("fits.0.parameters", Values.class).put("mean", 0);
    assertEquals(3, result.values().number("units"));
    assertEquals(20, result.values().number("fits.0.parameters.mean"), 1e-9);
  }

  @Test
  void changingItsArraysLeavesASeriesAsItIs() {
    double[] given = {1};
    Series series = Series.points("", 0, given, given).linkedTo(given);
    for (double[] array :
        new double[][] {given, series.x(), series.y(), series.link().times()}) {
      array[0] = 0;
    }
    assertEquals(3, series.x(0) + series.y(0) + series.link().times()[0]);
  }
}
