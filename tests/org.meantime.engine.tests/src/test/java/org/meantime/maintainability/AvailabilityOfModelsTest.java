package org.meantime.maintainability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.meantime.testing.Checks.assertMentions;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.ModelSpec;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Provenance;
import org.meantime.analysis.internal.Runner;
import org.meantime.estimators.FittedModel;
import org.meantime.testing.Engine;

class AvailabilityOfModelsTest {

  private static Result run(String options, ModelSpec failures, ModelSpec repairs) {
    return new Runner(Engine.SERVICES, Progress.NONE, true)
        .run(
            Engine.SERVICES.get(Analysis.class, "availability"),
            Map.of(),
            Engine.options(options),
            dataset -> Provenance.NONE,
            Map.of("failures", List.of(failures), "repairs", List.of(repairs)));
  }

  /** An exponential whose mean is equally likely anywhere between two limits. */
  private static ModelSpec uncertain(double low, double high) {
    List<double[]> draws = IntStream.range(0, 1000)
        .mapToObj(i -> new double[] {low + (high - low) * (i + 0.5) / 1000})
        .toList();
    return FittedModel.of(
            Engine.family("exponential"),
            new double[] {(low + high) / 2},
            draws,
            "h",
            "from a test")
        .toSpec("");
  }

  @Test
  void typedExponentialsInTwoUnitsGetTheClosedForm() {
    Values values = Engine.values(
        "availability failures=exponential:mean=90,unit=h repairs=exponential:mean=600,unit=min at=9");
    assertEquals("h", values.text("unit"));
    assertEquals(0.9 + 0.1 / Math.E, values.number("points.0.availability"), 1e-12);
  }

  /**
   * Three stages of rate 1 in a ring are in the last with chance (1 - 2 exp(-3t/2) cos(√3 t/2 -
   * π/3))/3.
   */
  @Test
  void erlangLivesFollowTheirMarkovChain() {
    Values values = Engine.values(
        "availability failures=gamma:shape=2,scale=1 mttr=1 at=0.5,1.5,4 trials=4000");
    for (Values point : values.list("points", Values.class)) {
      double time = point.number("time");
      double swing = 2 * Math.exp(-1.5 * time) * Math.cos(Math.sqrt(3) * time / 2 - Math.PI / 3);
      assertEquals(1 - (1 - swing) / 3, point.number("availability"), 4 * point.number("error"));
    }
  }

  @Test
  void typedModelsGiveTheRatioOfTheirMeans() {
    Values values = Engine.values(
        "availability failures=weibull:shape=2,scale=10,unit=days repairs=lognormal:mu=1,sigma=2,unit=h trials=50");
    double mtbf = 240 * Math.sqrt(Math.PI) / 2;
    assertEquals(mtbf / (mtbf + Math.exp(3)), values.number("inherent"), 1e-10);
  }

  @Test
  void certainModelsHaveNoBounds() {
    Result result = Engine.run("availability failures=weibull:shape=2,scale=90 mttr=10 trials=50");
    assertFalse(Engine.text(result.values()).contains("ounds"));
    assertEquals(List.of(), result.warnings());
  }

  @Test
  void aStoredModelPassesOnItsUncertainty() {
    Values values = run(
            "at=9 trials=4000", uncertain(40, 140), ModelSpec.parse("exponential:mean=10,unit=h"))
        .values();
    // The 5% and 95% points of the MTBF are 45 and 135.
    assertArrayEquals(
        new double[] {45.0 / 55, 135.0 / 145}, Engine.numbers(values, "inherentBounds"), 5e-4);
    assertEquals((45 + 10 * Math.exp(-1.1)) / 55, values.number("points.0.bounds.0"), 0.012);
  }

  /** For independent uniforms on (1, 2), P(X/Y &lt; r) = (2r - 1)²/(2r), which is 5% at 0.625. */
  @Test
  void twoStoredModelsAreIndependent() {
    Values values = run("trials=50", uncertain(100, 200), uncertain(10, 20)).values();
    assertEquals(6.25 / 7.25, values.number("inherentBounds.0"), 0.004);
  }

  @Test
  void aModelWithoutAUnitBesideOneWithIsWarnedOf() {
    assertMentions(
        Engine.run("availability failures=exponential:mean=90 repairs=exponential:mean=2,unit=min")
            .warnings(),
        "taken to be in min");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      failures=weibull:shape=2,scale=9,unit=km repairs=exponential:mean=1,unit=h | cannot be converted
      failures=normal:mu=10,sigma=10 mttr=1                                      | 15.9% of the times negative
      failures=weibull:shape=2,scale=9 mtbf=8 mttr=1                             | not both
      failures=weibull:shape=2,scale=9 failure-dist=gamma mttr=1                 | already a model
      """)
  void aModelThatCannotServeIsRefused(String options, String cause) {
    assertMentions(Engine.refusal("availability " + options), cause);
  }

  @Test
  void aModelWithoutAMeanHasNoAvailability() {
    assertMentions(
        Engine.noEstimate("availability failures=loglogistic:mu=3,sigma=2 mttr=1"),
        "no finite mean");
  }
}
