package org.meantime.regression;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertClose;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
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
import org.meantime.distributions.Distribution;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.FittedModel;
import org.meantime.estimators.Interval;
import org.meantime.estimators.Quantity;
import org.meantime.testing.Engine;

/**
 * Expected values are those of survreg in R, or of nlm on the likelihood where survreg has no such
 * model.
 */
class EstimatesTest {
  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      dist=weibull                           | 0.5364183018  | 0.4425240881 | -682.2890592 | 0.04168389332
      dist=lognormal                         | 0.5273489321  | 0.5696589056 | -686.6204232 | 0.04284479164
      dist=loglogistic                       | 0.5447009263  | 0.3253195724 | -686.7377421 | 0.04459619846
      dist=exponential                       | 0.6691717291  | 1            | -714.6973104 | 0.07970650183
      dist=normal                            | 749.5643784   | 904.3286696  | -710.831763  | 63.94867334
      dist=logistic                          | 774.7557953   | 506.3687566  | -709.5342333 | 62.63391357
      dist=sev                               | 828.2789951   | 739.7704156  | -709.1970717 | 62.33252558
      stress=celsius=eyring;volts=reciprocal | 0.5039836682  | 0.4422889688 | -682.2624253 | 0.04163442587
      stress=celsius=linear;volts=factor     | -0.0440699266 | 0.4357243387 | -681.5305194 | 0.00328737559
      interaction=celsius*volts              | -0.4502340494 | 0.4324923839 | -681.6181435 | 0.8317766315
      param=shape=2                          | 0.5507826124  | 0.5          | -683.2879548 | 0.04457616784
      """)
  void aFitAgreesWithSurvreg(
      String options, double coefficient, double sigma, double logLikelihood, double error) {
    Values found = Studies.values(Studies.BOTH + "dist=weibull " + options, Studies.CAPACITORS);
    assertClose(coefficient, found.number("coefficients.celsius"), 1e-6);
    assertClose(sigma, found.number("sigma"), 1e-6);
    assertClose(logLikelihood, found.number("logLikelihood"), 1e-8);
    assertClose(error, found.number("standardErrors.celsius"), 1e-4);
  }

  @Test
  void aHeldCoefficientIsAnOffset() {
    Values found =
        Studies.values(Studies.BOTH + "dist=weibull param=celsius=0.7", Studies.CAPACITORS);
    assertClose(-3.28859209, found.number("coefficients.volts"), 1e-6);
    assertClose(-1.865891297, found.number("intercept"), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "weibull, 0.5029521806, -167.9762837, 0.04375913556",
    "lognormal, 0.5023855582, -172.4699946, 0.04651177684"
  })
  void inspectionsAgreeWithSurvreg(
      String family, double coefficient, double logLikelihood, double error) {
    Dataset data = Studies.CAPACITORS;
    IntToDoubleFunction lower = row -> Math.floor(data.column("time").number(row) / 500) * 500;
    Dataset inspected = data.withColumns(List.of(
        NumberColumn.of("lower", data.rows(), lower),
        NumberColumn.of(
            "upper",
            data.rows(),
            row -> Rows.of(data).isSuspension(row) ? Double.NaN : lower.applyAsDouble(row) + 500),
        data.column("count"),
        data.column("celsius"),
        data.column("volts")));
    Values found = Studies.values(Studies.BOTH + "dist=" + family, inspected);
    assertClose(coefficient, found.number("coefficients.celsius"), 1e-6);
    assertClose(logLikelihood, found.number("logLikelihood"), 1e-8);
    assertClose(error, found.number("standardErrors.celsius"), 1e-4);
  }

  @Test
  void lateEntryIsAllowedFor() {
    Values found = Studies.values(Studies.BOTH + "dist=weibull", Studies.tiedAndLate());
    assertClose(0.4889184673, found.number("coefficients.celsius"), 1e-4);
    assertClose(-681.9978241, found.number("logLikelihood"), 1e-8);
  }

  /** The likelihood is that of the estimates, divided by each unit's chance of being recorded. */
  @Test
  void rightTruncationIsAllowedFor() {
    Dataset data = Engine.data(
        "time,truncation,x / 5,10,1 / 7,10,1 / 3,12,1 / 9,12,1 / 2,10,2 / 4,10,2 / 1,12,2 / 3,9,2 / 1,9,3 / 0.5,9,3 / 2,9,3");
    Values found = Studies.values("stress=x=linear dist=weibull", data);
    double expected = 0;
    for (int row = 0; row < data.rows(); row++) {
      double scale = Math.exp(found.number("intercept")
          + found.number("coefficients.x") * data.column("x").number(row));
      Distribution life = Engine.family("weibull").of(found.number("shape"), scale);
      expected += life.logDensity(data.column("time").number(row))
          - life.logCdf(data.column("truncation").number(row));
    }
    assertClose(expected, found.number("logLikelihood"), 1e-8);
    assertTrue(found.number("coefficientBounds.x.1") > found.number("coefficients.x"));
  }

  @Test
  void fisherBoundsAgreeWithSurvreg() {
    Values found = Studies.values(
        Studies.IN_USE + "dist=weibull bounds=fisher percentiles=10", Studies.CAPACITORS);
    assertArrayEquals(
        new double[] {36496.62575, 98164.02}, Engine.numbers(found, "percentiles.0.bounds"), 0.5);
  }

  @Test
  void likelihoodBoundsAreWhereAHeldFitFallsByHalfOfChiSquare() {
    Values found =
        Studies.values(Studies.BOTH + "dist=weibull bounds=likelihood", Studies.CAPACITORS);
    assertArrayEquals(
        new double[] {0.4687882667, 0.6068385552},
        Engine.numbers(found, "coefficientBounds.celsius"),
        1e-6);
  }

  /** Student's t bounds the slope, and the noncentral t a percentile. */
  @ParameterizedTest
  @CsvSource({"auto, 1, 0.02", "bootstrap, 4000, 0.06"})
  void completeLognormalDataGetsItsExactBounds(String method, int trials, double tolerance) {
    Values found = Studies.values(
        "stress=x=linear use=x=0 dist=lognormal percentiles=10 bounds=" + method + " trials="
            + trials,
        Studies.COMPLETE);
    assertClose(-1.508014828, found.number("coefficientBounds.x.0"), tolerance);
    assertClose(1015.792221, found.number("percentiles.0.bounds.0"), tolerance);
    assertClose(5098.570036, found.number("percentiles.0.bounds.1"), tolerance);
  }

  /** A survivor of age 1 tells nothing, but makes the data censored. */
  @Test
  void theCorrectionForCensoringComesCloseToExactBounds() {
    Dataset data = Engine.data(
        "time,state,x / 900,F,1 / 1500,F,1 / 2100,F,1 / 420,F,2 / 380,F,2 / 800,F,2 / 95,F,3 / 210,F,3 / 1,S,1");
    Values found = Studies.values("stress=x=linear use=x=0 dist=lognormal", data);
    assertEquals("corrected-likelihood", found.text("boundsMethod"));
    assertArrayEquals(
        new double[] {-1.508014828, -0.7783060402},
        Engine.numbers(found, "coefficientBounds.x"),
        0.02);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"dist=weibull bounds=likelihood", "dist=weibull", "dist=weibull,lognormal"})
  void boundsOnAPercentileAndOnReliabilityAgree(String options) {
    String line = "stress=x=linear use=x=0 percentiles=10 " + options;
    double lower = Studies.values(line, Studies.COMPLETE).number("percentiles.0.bounds.0");
    assertEquals(
        0.9,
        Studies.values(line + " at=" + lower, Studies.COMPLETE).number("at.0.reliabilityBounds.0"),
        1e-4);
  }

  @Test
  void theAccelerationFactorFollowsFromTheCoefficients() {
    double expected =
        Math.exp(0.5364183018 * 11604.518 * (1 / 318.15 - 1 / 398.15)) * Math.pow(2, 2.972584879);
    assertClose(
        expected,
        Studies.values(Studies.IN_USE + "dist=weibull", Studies.CAPACITORS)
            .number("levels.6.accelerationFactor"),
        1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "fisher"})
  void theModelThatIsHandedOnCarriesTheBounds(String method) {
    Result result = Engine.run(
        "regress " + Studies.IN_USE + "percentiles=10 trials=1 bounds=" + method,
        Studies.CAPACITORS);
    Interval drawn = FittedModel.of(result.models().get(0), Engine.SERVICES)
        .bounds(Quantity.percentile(0.1), Confidence.twoSided(0.9));
    assertClose(result.values().number("percentiles.0.bounds.0"), drawn.low(), 0.04);
    assertClose(result.values().number("percentiles.0.bounds.1"), drawn.high(), 0.04);
  }

  @Test
  void theHeadlineMeasureHasTheLimitsOfTheFinding() {
    Result result =
        Engine.run("regress stress=x=linear use=x=0 percentiles=10 trials=1", Studies.COMPLETE);
    assertClose(
        result.values().number("percentiles.0.bounds.0"),
        result.measures().get(0).limit(0.05).orElseThrow(),
        1e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dist=weibull", "dist=normal", "dist=weibull bounds=bootstrap trials=99"})
  void neitherTheUnitOfTimeNorTheOrderOfRowsMatters(String options) {
    Dataset data = Studies.CAPACITORS;
    Dataset other = Studies.with(
            data, "time", row -> 3.6e6 * data.column("time").number(row))
        .select(
            IntStream.range(0, data.rows()).map(row -> data.rows() - 1 - row).toArray());
    String line = Studies.IN_USE + options;
    assertClose(
        3.6e6 * Studies.values(line, data).number("percentiles.1.bounds.0"),
        Studies.values(line, other).number("percentiles.1.bounds.0"),
        1e-5);
  }

  /** Large data is started from a sample, summed in blocks, and checked by score tests. */
  @Test
  void largeDataGivesBackItsTruth() {
    int rows = 120_000;
    Random random = new Random(1);
    double[] loads = random.doubles(rows).toArray();
    Dataset data = Dataset.of(
        "large",
        "",
        List.of(
            NumberColumn.of(
                "time",
                rows,
                row -> Math.exp(5 - 2 * loads[row]) * Math.sqrt(random.nextExponential())),
            NumberColumn.of("load", loads)));
    Result result = Studies.run("stress=load=linear dist=weibull", data);
    assertEquals(-2, result.values().number("coefficients.load"), 0.02);
    assertEquals(List.of(), result.cautions());
  }
}
