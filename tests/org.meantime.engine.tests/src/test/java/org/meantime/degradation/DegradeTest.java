package org.meantime.degradation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertClose;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.NumberColumn;
import org.meantime.data.Rows;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.FittedModel;
import org.meantime.estimators.Quantity;
import org.meantime.testing.Engine;

/**
 * The numbers of degrade. Expected values are from R: lme by maximum likelihood, survreg, lm and
 * nls.
 */
class DegradeTest {
  private static final Dataset PADS = Wearing.example("brake-pads");
  private static final String AT_50 = " stress=celsius=arrhenius use=celsius=50";

  private static Dataset stressed() {
    String[] units = {
      "0.1798,0.3804,0.7335,0.8875", "0.1817,0.3622,0.5998,0.7247", "0.3697,0.7055,1.0906,1.4736",
      "0.1327,0.2717,0.427,0.5173", "0.2769,0.5076,0.8484,1.0999", "0.3272,0.6294,1.1344,1.3421",
      "0.0741,0.1283,0.2224,0.2759", "0.2358,0.4768,0.8702,0.9949", "0.4522,0.8735,1.4815,1.8717"
    };
    return Wearing.table("unit,celsius,t=100,t=300,t=700,t=1000"
        + IntStream.range(0, 9)
            .mapToObj(i -> "\nU" + i + "," + (80 + 20 * (i % 3)) + "," + units[i])
            .collect(Collectors.joining()));
  }

  @Test
  void randomEffectsOfFallingUnbalancedReadingsMatchNlme() {
    Values fit = Engine.values("degrade threshold=3 percentiles=10", PADS);
    assertClose(50.15757415, fit.number("logLikelihood"), 1e-7);
    assertClose(-1.378465e-4, fit.number("parameters.slope"), 1e-5);
    assertClose(0.08461533, fit.number("parameters.noise"), 1e-3);
    assertClose(54142.37, fit.number("percentiles.0.time"), 1e-4);
  }

  @Test
  void aUnitsPathIsNlmesPrediction() {
    Values next = Engine.values("degrade threshold=3", PADS).get("remaining.0", Values.class);
    assertEquals("Van 7", next.text("unit"));
    assertClose(59778.63, next.number("crossing"), 1e-4);
  }

  @Test
  void exponentialPathsMatchNlmeOnTheLogs() {
    Values fit = Engine.values(
        "degrade threshold=650 path=exponential percentiles=10", Wearing.example("led-output"));
    assertClose(296.031677, fit.number("logLikelihood"), 1e-7);
    assertClose(14787.03, fit.number("percentiles.0.time"), 1e-4);
  }

  @ParameterizedTest
  @CsvSource({"weibull,parameters.shape,7.245627", "lognormal,percentiles.0.time,53917.49"})
  void pseudoTimesMatchSurvreg(String family, String key, double expected) {
    assertClose(
        expected,
        Engine.values("degrade threshold=3 method=pseudo percentiles=10 dist=" + family, PADS)
            .number(key),
        1e-6);
  }

  @Test
  void stressInRandomEffectsMatchesTheProfileOfNlme() {
    Values fit = Engine.values("degrade threshold=2 path=power percentiles=10" + AT_50, stressed());
    assertClose(0.5868433, fit.number("coefficients.celsius"), 1e-4);
    assertClose(40.758994, fit.number("logLikelihood"), 1e-6);
    assertClose(28576.85, fit.number("percentiles.0.time"), 1e-3);
  }

  @Test
  void stressInPseudoTimesMatchesSurvreg() {
    Values fit = Engine.values(
        "degrade threshold=2 path=power method=pseudo dist=weibull percentiles=10" + AT_50,
        stressed());
    assertClose(0.7473339, fit.number("coefficients.celsius"), 1e-5);
    assertClose(56879.66, fit.number("percentiles.0.time"), 1e-4);
  }

  @Test
  void boundsOnTheEnergyOfLognormalPseudoTimesAreStudents() {
    Values fit = Engine.values(
        "degrade threshold=2 path=power method=pseudo dist=lognormal" + AT_50, stressed());
    assertArrayEquals(
        new double[] {0.24, 0.8657}, Engine.numbers(fit, "coefficientBounds.celsius"), 0.03);
  }

  @Test
  void aDestructiveTestMatchesNls() {
    Values fit = Engine.values(
        "degrade threshold=9 path=exponential percentiles=10" + AT_50,
        Wearing.example("seal-ageing"));
    assertEquals("destructive", fit.text("method"));
    assertClose(0.7424124, fit.number("coefficients.celsius"), 1e-5);
    assertClose(78.8565995, fit.number("logLikelihood"), 1e-7);
    assertClose(65964.89, fit.number("percentiles.0.time"), 1e-4);
  }

  @Test
  void oneUnitsRemainingLifeHasTheBoundsOfItsLine() {
    Values fit = Engine.values(
        "degrade threshold=3 method=pseudo",
        Wearing.table("cycles,crack / 0,1 / 100,1.3 / 200,1.5 / 300,1.9 / 400,2.1"));
    assertArrayEquals(new double[] {249.6, 398.7}, Engine.numbers(fit, "remaining.0.bounds"), 0.1);
  }

  @Test
  void withHardlyAnyNoiseTheMediansBoundsAreStudents() {
    // The slopes have mean 1 and deviation 0.15811, and t(0.95, 4) is 2.1318.
    String rows = IntStream.range(0, 5)
        .mapToObj(i -> " / U" + i + "," + 0.001 * (i * i % 3) + ","
            + (0.8 + 0.1 * i + 1e-5 * (i - 1)) + "," + (2 * (0.8 + 0.1 * i) - 0.001 * (i * i % 3)))
        .collect(Collectors.joining());
    Values fit = Engine.values(
        "degrade threshold=100 path=linear percentiles=50",
        Wearing.table("unit,t=0,t=1,t=2" + rows));
    double reach = 2.1318 * 0.15811 / Math.sqrt(5);
    assertArrayEquals(
        new double[] {100 / (1 + reach), 100 / (1 - reach)},
        Engine.numbers(fit, "percentiles.0.bounds"),
        2);
  }

  @Test
  void noiseWidensTheBoundsBeyondThoseOfExactTimes() {
    Dataset noisy = Wearing.simulated(15, (age, celsius, deviate) -> age + 0.5 * deviate);
    Values fit = Engine.values(
        "degrade threshold=20 path=linear method=pseudo dist=lognormal percentiles=10", noisy);
    double[] times = fit.list("remaining", Values.class).stream()
        .mapToDouble(unit -> unit.number("crossing"))
        .toArray();
    Values exact = Engine.values("fit dist=lognormal percentiles=10", Engine.times(times));
    assertClose(
        exact.number("fits.0.percentiles.0.bounds.0"), fit.number("percentiles.0.bounds.0"), 0.01);
    assertTrue(fit.number("percentiles.0.bounds.1")
        > 1.02 * exact.number("fits.0.percentiles.0.bounds.1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"random-effects", "pseudo"})
  void theAnswerDependsOnNeitherTheUnitOfTimeNorTheOrderOfRows(String method) {
    Dataset readings = Wearing.table(Wearing.LONG);
    Dataset turned = readings.select(IntStream.range(0, readings.rows())
        .map(row -> readings.rows() - 1 - row)
        .toArray());
    Dataset scaled = Rows.of(turned)
        .with(NumberColumn.of(
            "time", turned.rows(), row -> turned.column("time").number(row) * 3600));
    Values first = Engine.values("degrade threshold=10 method=" + method, readings);
    Values second = Engine.values("degrade threshold=10 method=" + method, scaled);
    for (String key :
        List.of("percentiles.1.time", "percentiles.1.bounds.0", "remaining.0.bounds.1")) {
      assertClose(3600 * first.number(key), second.number(key), 1e-3);
    }
  }

  @Test
  void fallingReadingsMirrorRisingOnes() {
    Dataset rising = Wearing.table(Wearing.LONG);
    Dataset falling = Rows.of(rising)
        .with(NumberColumn.of(
            "value", rising.rows(), row -> 50 - rising.column("value").number(row)));
    assertClose(
        Engine.values("degrade threshold=10", rising).number("percentiles.1.bounds.0"),
        Engine.values("degrade threshold=40", falling).number("percentiles.1.bounds.0"),
        1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"random-effects", "pseudo"})
  void theModelCarriesTheB10LifeAndItsBounds(String method) {
    Result result = Engine.run("degrade threshold=3 percentiles=10 method=" + method, PADS);
    FittedModel model = FittedModel.of(result.models().get(0), Engine.SERVICES);
    Quantity b10 = Quantity.percentile(0.1);
    assertEquals("km", model.unit());
    assertClose(result.values().number("percentiles.0.time"), model.value(b10), 1e-9);
    assertClose(
        result.values().number("percentiles.0.bounds.0"),
        model.bounds(b10, Confidence.twoSided(0.9)).low(),
        0.015);
  }

  @Test
  void manyDifferentlyReadUnitsHaveTheBoundsOfALargeSample() {
    Random random = new Random(3);
    StringBuilder rows = new StringBuilder("unit,time,value");
    for (int unit = 0; unit < 400; unit++) {
      double slope = 1 + 0.2 * random.nextGaussian();
      for (int i = 0; i < 4; i++) {
        double time = i + random.nextDouble();
        rows.append("\n" + unit + "," + time + "," + (slope * time + 0.01 * random.nextGaussian()));
      }
    }
    Values fit = Engine.values(
        "degrade threshold=10 path=linear percentiles=50", Wearing.table(rows.toString()));
    double width = fit.number("percentiles.0.bounds.1") - fit.number("percentiles.0.bounds.0");
    assertClose(2 * 1.645 * 10 * 0.2 / Math.sqrt(400), width, 0.12);
  }
}
