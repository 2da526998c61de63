package org.meantime.estimators;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Digamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.LifeData;
import org.meantime.distributions.Family;
import org.meantime.estimators.internal.Model;
import org.meantime.estimators.internal.ModelFit;
import org.meantime.estimators.internal.Settings;
import org.meantime.estimators.internal.bounds.FitPeak;
import org.meantime.estimators.internal.bounds.Peak;
import org.meantime.estimators.internal.mle.Curvature;
import org.meantime.testing.Engine;

class MaximumLikelihoodTest {
  static List<Values> fits() {
    return Engine.REFERENCE.list("fits", Values.class);
  }

  @ParameterizedTest
  @MethodSource("fits")
  void agreesWithScipy(Values expected) {
    ModelFit fit = Model.of(Engine.family(expected.text("family")))
        .fit(LifeData.of(Engine.reference(expected.text("data"))));
    String name =
        expected.text("family") + " on " + expected.text("data") + ": " + fit.describeParameters();
    assertEquals(expected.number("logLikelihood"), fit.logLikelihood(), 1e-7, name);
    double[] parameters = Engine.numbers(expected, "parameters");
    IntStream.range(0, parameters.length)
        .forEach(i ->
            assertEquals(parameters[i], fit.values()[i], 5e-5 * Math.abs(parameters[i]), name));
  }

  @ParameterizedTest
  @MethodSource("fits")
  void holdingAParameterAtItsEstimateChangesNothing(Values expected) {
    Family family = Engine.family(expected.text("family"));
    LifeData data = LifeData.of(Engine.reference(expected.text("data")));
    double[] free = Model.of(family).fit(data).values();
    for (int i = 0; i < free.length; i++) {
      ModelFit held = Model.of(family)
          .with(Settings.PLAIN.withFixed(Map.of(family.parameters().get(i).name(), free[i])))
          .fit(data);
      assertEquals(
          expected.number("logLikelihood"),
          held.logLikelihood(),
          1e-6,
          family.id() + " holding " + i + " on " + expected.text("data"));
    }
  }

  @ParameterizedTest
  @MethodSource("fits")
  void unitsAndRowOrderChangeNothing(Values expected) {
    Dataset dataset = Engine.reference(expected.text("data"));
    Model model = Model.of(Engine.family(expected.text("family")));
    ModelFit plain = model.fit(LifeData.of(dataset));
    Random random = new Random(expected.text("data").hashCode());
    List<Integer> rows =
        new ArrayList<>(IntStream.range(0, dataset.rows()).boxed().toList());
    Collections.shuffle(rows, random);
    assertArrayEquals(
        plain.values(),
        model
            .fit(LifeData.of(dataset.select(rows.stream().mapToInt(row -> row).toArray())))
            .values());
    for (double factor : new double[] {1e-9 * (1 + random.nextDouble()), 3600, 1e21}) {
      ModelFit scaled = model.fit(plain.data().map(time -> factor * time));
      assertEquals(
          plain.logLikelihood() - plain.data().failures().total() * Math.log(factor),
          scaled.logLikelihood(),
          1e-6);
      assertClose(
          factor * plain.distribution().quantile(0.004),
          scaled.distribution().quantile(0.004),
          2e-5);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exponential",
        "weibull",
        "normal",
        "lognormal",
        "loglogistic",
        "logistic",
        "sev",
        "lev"
      })
  void analyticInformationIsTheCurvatureOfTheLikelihood(String id) {
    ModelFit fit = Model.of(Engine.family(id)).fit(LifeData.of(Engine.reference("every kind")));
    Peak peak = FitPeak.of(fit);
    for (int sign : new int[] {1, -1}) {
      double[] step = new double[peak.point().length];
      Arrays.setAll(step, i -> i == 0 ? 1e-3 : sign * 1e-3);
      double[] ahead = Curvature.moved(peak.point(), step, 1);
      assertClose(
          (peak.deviance(ahead) + peak.deviance(Curvature.moved(peak.point(), step, -1))) / 2,
          peak.quadraticDeviance(ahead),
          1e-4);
    }
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      weibull          | time,state / 10,S / 20,S / 30,F   | only failure is the largest time
      lognormal        | time / 7                          | only one failure
      gamma            | time / 7 / 7 / 7                  | all failure times are equal
      weibull          | time,state / 10,S / 20,S          | no failures
      exponential      | time,state / 10,S / 20,S          | no failures
      weibull          | time / 0 / 3 / 9                  | time zero
      weibull          | lower,upper / 0,10 / 5,20         | every interval
      weibull          | lower,upper / 0,10 / 20,          | no interior maximum
      weibull3         | time / 110 / 120 / 130 / 140      | location
      lognormal3       | time / 1 / 7 / 9 / 10 / 10.5      | location
      weibull-limited  | time / 3 / 5 / 8 / 13 / 21        | fraction rises to 1
      truncated-normal | time / 1 / 2 / 3 / 5 / 40 / 300   | no interior maximum
      weibull-mixture  | time / 3 / 5 / 8 / 13 / 21 / 21.1 | two distinct Weibulls
      """)
  void saysWhyNoEstimateExists(String family, String data, String reason) {
    assertMentions(
        Engine.noEstimate("fit dist=" + family, Engine.data(data)), "No estimate exists", reason);
  }

  @Test
  void negativeTimesAreNamedOrLeftToModelsThatHaveThem() {
    Dataset data = Engine.data("time / 4 / -2 / 9 / 1 / 6");
    assertMentions(Engine.refusal("fit dist=weibull", data), "line 3", "negative");
    Result all = Engine.run("fit dist=weibull,normal", data);
    assertClose(3.6, all.values().number("fits.0.parameters.mu"), 1e-9);
    assertMentions(all.warnings(), "line 3", "No estimate exists for weibull");
  }

  @Test
  void theExponentialIsTotalTimeOverFailuresEvenWithZerosAndOneFailure() {
    assertClose(
        4,
        Engine.values("fit dist=exponential", Engine.times(0, 3, 9))
            .number("fits.0.parameters.mean"),
        1e-9);
    assertClose(
        7,
        Engine.values("fit dist=exponential", Engine.times(7)).number("fits.0.parameters.mean"),
        1e-9);
    assertClose(
        45,
        Engine.values("fit dist=exponential", Engine.data("time,state,entry / 30,F,5 / 20,S,0"))
            .number("fits.0.parameters.mean"),
        1e-9);
  }

  @Test
  void theTwoParameterExponentialStartsAtTheFirstFailureAndNeverWins() {
    Values values =
        Engine.values("fit dist=exponential2,exponential", Engine.times(100, 103, 104, 109, 124));
    assertEquals("exponential", values.text("fits.0.distribution"));
    assertEquals(100, values.number("fits.1.parameters.location"));
    assertClose(8, values.number("fits.1.parameters.mean"), 1e-9);
    assertTrue(values.number("fits.1.logLikelihood") > values.number("fits.0.logLikelihood"));
  }

  @Test
  void countsAreNeverExpanded() {
    Values few = Engine.values(
        "fit dist=weibull", Engine.data("time,state,count / 10,F,2 / 25,F,3 / 40,S,5"));
    Values many = Engine.values(
        "fit dist=weibull", Engine.data("time,state,count / 10,F,2e13 / 25,F,3e13 / 40,S,5e13"));
    assertClose(
        few.number("fits.0.parameters.shape"), many.number("fits.0.parameters.shape"), 1e-9);
  }

  @Test
  void largeDataGivesTheSameGammaByItsScoreEquation() {
    SplittableRandom random = new SplittableRandom(3);
    double[] times = DoubleStream.generate(
            () -> random.nextExponential() + random.nextExponential())
        .limit(20_000)
        .toArray();
    double[] values =
        Model.of(Engine.family("gamma")).fit(LifeData.complete(times)).values();
    assertClose(Arrays.stream(times).average().orElseThrow(), values[0] * values[1], 1e-7);
    assertClose(
        Arrays.stream(times).map(Math::log).average().orElseThrow(),
        Digamma.value(values[0]) + Math.log(values[1]),
        1e-6);
  }
}
