package org.meantime.estimators;

import static org.meantime.testing.Checks.assertBetween;
import static org.meantime.testing.Checks.assertClose;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.LifeData;
import org.meantime.estimators.internal.Model;
import org.meantime.estimators.internal.Settings;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.Scheme;
import org.meantime.testing.Engine;

class ShapeBiasTest {
  private static final Model PLAIN = Model.of(Engine.family("weibull"));
  private static final Model CORRECTED = PLAIN.with(Settings.PLAIN.withUnbiased(true));

  /** Five or so failures each, where the plain shape is 14% to 67% too large on average. */
  static List<Scheme> schemes() {
    return List.of(
        Scheme.untilFailures(5, 5),
        Scheme.untilFailures(10, 5),
        Scheme.untilFailures(2000, 5),
        Scheme.untilTime(10, 0.83),
        Scheme.untilTime(2000, 0.05),
        Scheme.untilAges(
            IntStream.rangeClosed(1, 100).mapToDouble(i -> 0.004 * i).toArray()));
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void theShapeIsRightOnAverageUnderAnyCensoring(Scheme scheme) {
    Scheme.Sampler sampler = scheme.sampler(Engine.family("weibull").create(new double[] {2, 1}));
    Draws draws = new Draws(1, 0);
    Fitter fitter = CORRECTED.fitter();
    double mean = Stream.generate(() -> sampler.draw(draws))
        .filter(sample -> sample.failed() >= 3)
        .limit(6000)
        .mapToDouble(sample -> fitter.fit(sample)[0])
        .average()
        .orElseThrow();
    assertClose(2, mean, 0.04);
  }

  @ParameterizedTest
  @CsvSource({"89, 3", "100, 4"})
  void underHeavyCensoringTheFactorIsThatOfAPowerLaw(double end, double numerator) {
    // (r - 2)/r for a test that ends at a failure, and (r - 1)/r for one that ends at a time.
    LifeData data = LifeData.of(Engine.data(
        "time,state,count / 20,F,1 / 45,F,1 / 60,F,1 / 80,F,1 / 89,F,1 / " + end + ",S,1e7"));
    assertClose(numerator / 5, CORRECTED.fit(data).values()[0] / PLAIN.fit(data).values()[0], 1e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "rounding=10 habit=up"})
  void theScaleIsTheLikeliestForTheCorrectedShape(String options) {
    Dataset data = Engine.data("time,state,count / 10,F,1 / 20,F,3 / 40,F,2 / 50,S,9");
    String line = "fit dist=weibull bounds=none " + options;
    Values corrected = Engine.values(line + " unbias=true", data);
    Values held =
        Engine.values(line + " param=shape=" + corrected.number("fits.0.parameters.shape"), data);
    assertClose(
        held.number("fits.0.parameters.scale"), corrected.number("fits.0.parameters.scale"), 1e-8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "fisher", "likelihood", "bootstrap"})
  void theCorrectedEstimatesLieWithinTheirBounds(String bounds) {
    Values fit = Engine.values(
        "fit dist=weibull unbias=true bounds=" + bounds,
        Engine.data("time,state,count / 50,F,1 / 70,F,1 / 89,F,1 / 89,S,2000"));
    for (String name : List.of("shape", "scale")) {
      double[] limits = Engine.numbers(fit, "fits.0.bounds." + name);
      assertBetween(limits[0], limits[1], fit.number("fits.0.parameters." + name));
    }
  }
}
