package org.meantime.regression;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import org.junit.jupiter.api.Test;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.testing.Engine;

/**
 * Expected values are those of coxph, cox.zph and survfit in R, on data with ties, counts and late
 * entry.
 */
class CoxTest {
  private static final Values FOUND = Engine.values(
      "regress dist=cox " + Studies.BOTH + "use=celsius=95;volts=40 at=2000 percentiles=50",
      Studies.tiedAndLate());

  @Test
  void theCoefficientsUseEfronsTies() {
    assertClose(-1.118175755, FOUND.number("coefficients.celsius"), 1e-6);
    assertClose(0.8014238068, FOUND.number("standardErrors.volts"), 1e-5);
    assertClose(-278.8288901, FOUND.number("logLikelihood"), 1e-8);
  }

  @Test
  void proportionalHazardsAreTested() {
    assertClose(2.145695514, FOUND.number("checks.proportionalHazards.statistic"), 1e-5);
  }

  @Test
  void theReliabilityInUseHasBounds() {
    assertClose(0.6851543661, FOUND.number("at.0.reliability"), 1e-6);
    assertArrayEquals(
        new double[] {0.5860508015, 0.7652477809},
        Engine.numbers(FOUND, "at.0.reliabilityBounds"),
        1e-6);
  }

  @Test
  void theMedianIsBoundedWhereTheBandCrossesIt() {
    assertEquals(2600, FOUND.number("percentiles.0.time"));
    assertArrayEquals(new double[] {2200, 2800}, Engine.numbers(FOUND, "percentiles.0.bounds"));
  }

  @Test
  void aPercentilePastTheDataIsNotGiven() {
    assertMentions(
        Studies.run("dist=cox " + Studies.IN_USE, Studies.CAPACITORS).findings().get(0),
        "where the data ends");
  }

  @Test
  void groupsThatFailInTurnHaveNoFiniteCoefficient() {
    Dataset data = Engine.data("time,maker / 1,A / 2,A / 3,A / 4,B / 5,B / 6,B");
    assertMentions(
        Studies.run("dist=cox stress=maker=factor", data).cautions(), "no-finite-estimate");
  }
}
