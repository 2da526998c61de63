package org.meantime.estimators;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.LifeData;
import org.meantime.data.NumberColumn;
import org.meantime.data.Observation;
import org.meantime.data.Rows;
import org.meantime.distributions.Distribution;
import org.meantime.estimators.internal.Model;
import org.meantime.estimators.internal.ModelFit;
import org.meantime.estimators.internal.Settings;
import org.meantime.estimators.internal.bounds.FitPeak;
import org.meantime.estimators.internal.bounds.Peak;
import org.meantime.estimators.internal.mle.Curvature;
import org.meantime.estimators.internal.mle.FamilyLikelihood;
import org.meantime.estimators.internal.rank.RankedPoints;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.Habit;
import org.meantime.montecarlo.internal.Rounding;
import org.meantime.montecarlo.internal.Schemes;
import org.meantime.testing.Engine;
import org.meantime.testing.Samples;

class RightTruncationTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** Simulated lives with intervals and late entry, in which 0 stands for no truncation. */
  private static LifeData reference() {
    List<Column> columns = Stream.of(
            Dataset.LOWER, Dataset.UPPER, Dataset.ENTRY, Dataset.TRUNCATION)
        .<Column>map(name -> NumberColumn.of(
            name,
            Arrays.stream(Engine.REFERENCE.text("rightTruncated." + name).split(" "))
                .mapToDouble(text -> text.equals("0") ? Double.NaN : Double.parseDouble(text))
                .toArray()))
        .toList();
    return Rows.of(Dataset.of("reference", "", columns)).lifeData();
  }

  private static Dataset truncatedAt(double limit, double... times) {
    return Dataset.of(
        "returns",
        "h",
        List.of(
            NumberColumn.of(Dataset.TIME, times),
            NumberColumn.of(Dataset.TRUNCATION, times.length, row -> limit)));
  }

  static List<Values> fits() {
    return Engine.REFERENCE.list("rightTruncated.fits", Values.class);
  }

  @ParameterizedTest
  @MethodSource("fits")
  void agreesWithScipy(Values expected) {
    ModelFit fit = Model.of(Engine.family(expected.text("family"))).fit(reference());
    assertEquals(expected.number("logLikelihood"), fit.logLikelihood(), 1e-6);
    double[] parameters = Engine.numbers(expected, "parameters");
    IntStream.range(0, parameters.length)
        .forEach(i -> assertClose(parameters[i], fit.values()[i], 1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"weibull", "lognormal", "logistic"})
  void analyticInformationIsTheCurvatureOfTheLikelihood(String id) {
    Peak peak = FitPeak.of(Model.of(Engine.family(id)).fit(reference()));
    double[] step = {1e-3, -1e-3};
    double[] ahead = Curvature.moved(peak.point(), step, 1);
    double[] behind = Curvature.moved(peak.point(), step, -1);
    assertClose(
        (peak.deviance(ahead) + peak.deviance(behind)) / 2, peak.quadraticDeviance(ahead), 1e-4);
  }

  @Test
  void theExponentialHasAnEstimateJustWhenTheMeanTimeIsBelowHalfTheLimit() {
    // Deemer and Votaw (1955).
    SplittableRandom random = new SplittableRandom(1);
    for (int sample = 0; sample < 300; sample++) {
      double[] times = random.doubles(8, 0, 100).toArray();
      double average = Arrays.stream(times).average().orElseThrow();
      LifeData data = Rows.of(truncatedAt(100, times)).lifeData();
      Model model = Model.of(Engine.family("exponential"));
      if (average < 50) {
        double mean = model.fit(data).values()[0];
        assertClose(average, mean - 100 / Math.expm1(100 / mean), 1e-6);
      } else {
        assertMentions(
            assertThrows(NoEstimateException.class, () -> model.fit(data)).reason(),
            "no interior maximum",
            "suspensions");
      }
    }
  }

  @Test
  void theFractionThatNeverFailsHasNoEstimate() {
    assertMentions(
        Engine.noEstimate("fit dist=weibull-limited", truncatedAt(100, 3, 8, 12, 20, 41)),
        "never fail");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gof", "nonparametric", "repair", "recommend", "fit mode=time"})
  void analysesThatCannotAllowForItRefuse(String line) {
    assertMentions(Engine.refusal(line, truncatedAt(100, 3, 8, 12, 20, 41)), "right truncated");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "method=rry",
        "method=rrx",
        "method=moments",
        "method=sample dist=normal",
        "unbias=true dist=weibull"
      })
  void methodsThatCannotAllowForItHaveNoEstimate(String options) {
    assertMentions(
        Engine.noEstimate("fit " + options, truncatedAt(100, 3, 8, 12, 20, 41)), "truncation");
  }

  @Test
  void theFitSaysHowMuchOfItselfCouldNotBeSeen() {
    Result result = Engine.run("fit dist=exponential", truncatedAt(100, 3, 8, 12, 20, 41, 90));
    assertClose(
        Math.exp(-100 / result.values().number("fits.0.parameters.mean")),
        result.values().number("truncation.beyondHorizon"),
        1e-9);
    assertMentions(result.cautions(), "truncation");
  }

  @Test
  void aRoundedTimeStandsOnlyForWhatCouldHaveBeenRecorded() {
    LifeData data =
        new LifeData.Builder().add(new Observation(10, 10, 1, 9, 11)).build();
    for (double[] steps : new double[][] {{10}, {5, 10}}) {
      Rounding rounding = Rounding.of(steps, Habit.NEAREST, 10);
      assertEquals(
          0,
          FamilyLikelihood.of(Engine.family("weibull"), data, rounding).at(new double[] {2, 20}),
          1e-9);
    }
  }

  @Test
  void simulatedSamplesKeepEachWindowAndRecoverTheModel() {
    LifeData.Builder builder = new LifeData.Builder()
        .add(new Observation(50, 50, 10_000, Observation.FROM_NEW, 90))
        .add(new Observation(50, 50, 10_000, 40, 150));
    LifeData data = builder.build();
    Distribution truth = Engine.family("weibull").create(new double[] {2, 100});
    LifeData sample = Schemes.of(data).sampler(truth).draw(new Draws(1, 0));
    assertEquals(data.windows(), sample.windows());
    assertArrayEquals(
        new double[] {1, 1},
        ratios(Model.of(Engine.family("weibull")).fit(sample).values(), 2, 100),
        0.03);
  }

  private static double[] ratios(double[] values, double shape, double scale) {
    return new double[] {values[0] / shape, values[1] / scale};
  }

  @Test
  void plottingPositionsFollowTheTruthUpToTheHorizon() {
    SplittableRandom random = new SplittableRandom(2);
    LifeData.Builder builder = new LifeData.Builder();
    for (int unit = 0; unit < 20_000; unit++) {
      double life = random.nextExponential();
      double limit = 0.5 * random.nextInt(1, 4);
      builder.add(new Observation(life, life, life <= limit ? 1 : 0, Observation.FROM_NEW, limit));
    }
    LifeData data = builder.build();
    RankedPoints points = new RankedPoints(PlottingPosition.BENARD).load(data);
    SurvivalCurve curve = SurvivalCurve.forFigures(data).orElseThrow();
    assertEquals(data.failed(), points.size());
    for (int i = 0; i < points.size(); i++) {
      double truth = Math.expm1(-points.time(i)) / Math.expm1(-1.5);
      assertEquals(truth, points.probability(i), 0.02);
      assertEquals(truth, 1 - curve.reliability(i), 0.02);
    }
  }

  @Test
  void largeDataGivesThePeakOfItsWholeLikelihood() {
    SplittableRandom random = new SplittableRandom(3);
    LifeData.Builder builder = new LifeData.Builder();
    for (int unit = 0; unit < 6000; unit++) {
      double life = random.nextExponential();
      double limit = unit % 9 == 0 ? NEVER : 3 * random.nextDouble();
      builder.add(new Observation(life, life, life <= limit ? 1 : 0, Observation.FROM_NEW, limit));
    }
    LifeData data = builder.build();
    // A gamma of shape 1 is the exponential, but is found by a search on condensed data.
    Model searched =
        Model.of(Engine.family("gamma")).with(Settings.PLAIN.withFixed(Map.of("shape", 1.0)));
    assertClose(
        Model.of(Engine.family("exponential")).fit(data).values()[0],
        searched.fit(data).values()[1],
        1e-6);
  }

  @Test
  void withSuspensionsTooThereAreNoPlottingPositions() {
    LifeData data = new LifeData.Builder()
        .add(new Observation(5, 5, 3, Observation.FROM_NEW, 9))
        .add(7, NEVER, 2, Observation.FROM_NEW)
        .build();
    assertEquals(0, new RankedPoints(PlottingPosition.BENARD).load(data).size());
  }

  @Test
  void theTruncationSurvivesWritingAndAChangeOfUnit() {
    LifeData data = reference();
    LifeData back = Rows.of(Rows.write("copy", "", data.map(time -> 2 * time)))
        .lifeData()
        .map(time -> time / 2);
    assertEquals(data.observations(), back.observations());
  }

  @Test
  void aClearFavouriteIsSaidToBeUntested() {
    String rows = Arrays.stream(Samples.quantiles(150, "weibull", 4, 50))
        .mapToObj(time -> time + ",100")
        .collect(Collectors.joining(" / ", "time,truncation / ", ""));
    assertMentions(
        Engine.run("fit dist=weibull,lognormal", Engine.data(rows)).findings().get(0),
        "clearly favours",
        "was not tested");
  }
}
