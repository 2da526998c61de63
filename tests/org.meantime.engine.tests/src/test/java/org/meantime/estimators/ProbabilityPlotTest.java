package org.meantime.estimators;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.meantime.testing.Checks.assertClose;

import org.junit.jupiter.api.Test;
import org.meantime.data.LifeData;
import org.meantime.plot.Series;
import org.meantime.testing.Engine;

class ProbabilityPlotTest {
  private static final LifeData DATA =
      LifeData.of(Engine.data("time,state / 10,F / 20,S / 30,F / 40,S / 50,F"));
  private static final ProbabilityPlot PLOT = ProbabilityPlot.of(
      DATA, PlottingPosition.BENARD, Engine.family("weibull"), new double[] {2, 40});

  @Test
  void suspensionsAdjustTheRanksByJohnsonsIncrements() {
    double second = 1 + (6 - 1) / 4.0;
    double[] ranks = {1, second, second + (6 - second) / 2};
    assertArrayEquals(
        ranks, PLOT.points().stream().mapToDouble(ProbabilityPlot.Point::rank).toArray(), 1e-12);
    assertClose((second - 0.3) / 5.4, PLOT.points().get(1).probability(), 1e-12);
  }

  @Test
  void theLineIsTheGivenModelAndNoFit() {
    Series line = PLOT.figure("h").series().get(1);
    assertClose(-Math.expm1(-Math.pow(line.x()[3] / 40, 2)), line.y()[3], 1e-12);
  }
}
