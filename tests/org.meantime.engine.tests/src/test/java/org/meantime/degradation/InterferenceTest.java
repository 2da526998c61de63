package org.meantime.degradation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.testing.Engine;
import org.meantime.testing.Samples;

/** Expected values are closed forms. */
class InterferenceTest {
  private static Values of(String stress, String strength, String more) {
    return Engine.values("interference stress=" + stress + " strength=" + strength + " " + more);
  }

  @ParameterizedTest
  @CsvSource({"1,1,1", "1,1,14", "1,1,36", "0.0001,1,9", "1,0.0001,9", "300,1,20", "1,1,-3"})
  void twoNormalsKeepTheirDigitsInTheFarTail(double ofStress, double ofStrength, double margin) {
    double gap = margin * Math.hypot(ofStress, ofStrength);
    Values values =
        of("normal:mu=0,sigma=" + ofStress, "normal:mu=" + gap + ",sigma=" + ofStrength, "");
    assertClose(
        NormalDistribution.of(0, 1).survivalProbability(margin),
        values.number("failureProbability"),
        1e-7);
  }

  @ParameterizedTest
  @CsvSource({"0.5,10", "3,2", "20,1000"})
  void twoWeibullsOfOneShapeHaveTheirClosedForm(double shape, double ratio) {
    Values values =
        of("weibull:shape=" + shape + ",scale=1", "weibull:shape=" + shape + ",scale=" + ratio, "");
    assertClose(1 / (1 + Math.pow(ratio, shape)), values.number("failureProbability"), 1e-7);
  }

  @Test
  void anExponentialStressGivesTheGammasTransform() {
    assertClose(
        Math.pow(1 + 50.0 / 2, -12),
        of("exponential:mean=2", "gamma:shape=12,scale=50", "").number("failureProbability"),
        1e-6);
  }

  @Test
  void aTinyReliabilityKeepsItsDigitsToo() {
    assertClose(
        1e-60,
        of("weibull:shape=20,scale=1000", "weibull:shape=20,scale=1", "").number("reliability"),
        1e-7);
  }

  @Test
  void rangesThatHardlyOverlapAreIntegrated() {
    assertClose(
        Math.exp(-100) / 4,
        of("exponential:mean=1", "exponential2:mean=3,location=100", "")
            .number("failureProbability"),
        1e-7);
  }

  @Test
  void theStrengthIsTheLargestOfLikeValuesOnceInSoMany() {
    assertClose(
        1 / 1000.0,
        of("lognormal:mu=1,sigma=2", "lognormal:mu=1,sigma=2", "loads=999").number("reliability"),
        1e-7);
  }

  @Test
  void aChanceBeyondTheRangeOfNumbersIsNotCalledZero() {
    assertMentions(
        Engine.run("interference stress=normal:mu=0,sigma=1 strength=normal:mu=90,sigma=1")
            .findings(),
        "under 1e-300");
  }

  @Test
  void boundsFromAFitAreThoseOfItsReliabilityAtAFixedStress() {
    Dataset strengths = Engine.example("bracket-strengths");
    Values values = Engine.run(
            Engine.SERVICES,
            "interference stress=normal:mu=30,sigma=0.0001 strength-dist=weibull",
            Map.of("strength", List.of(strengths)))
        .values();
    Values fit = Engine.values("fit dist=weibull at=30", strengths);
    assertClose(fit.number("fits.0.at.0.cdfBounds.1"), values.number("bounds.1"), 0.05);
  }

  @Test
  void anAnswerFromBeyondTheDataSaysSo() {
    Result result = Engine.run(
        Engine.SERVICES,
        "interference stress=normal:mu=15,sigma=1",
        Map.of("strength", List.of(Engine.example("bracket-strengths"))));
    assertTrue(result.cautions().containsAll(List.of("extrapolation", "model-choice")));
  }

  @Test
  void differentUnitsAreRefused() {
    assertMentions(
        Engine.refusal(
            "interference stress=normal:mu=1,sigma=1,unit=MPa strength=normal:mu=9,sigma=1,unit=ksi"),
        "MPa",
        "ksi");
  }

  @Test
  void bothBoundsAreWrittenAsTheEstimateIs() {
    for (int stress = 200; stress <= 320; stress += 60) {
      String finding = Engine.run(
              Engine.SERVICES,
              "interference strength-dist=normal stress=normal:sigma=20,mu=" + stress,
              Map.of("strength", List.of(Samples.ideal(12, "normal", 420, 25))))
          .findings()
          .get(0);
      long percents =
          finding.replace("90%", "").chars().filter(each -> each == '%').count();
      assertEquals(0, percents % 3, finding);
    }
  }
}
