package org.meantime.gof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Fitting;
import org.meantime.estimators.Interval;
import org.meantime.estimators.Quantity;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.Trials;
import org.meantime.testing.Engine;
import org.meantime.testing.Fleets;

class LargeSampleTest {
  private static final Options OPTIONS = new Options(Battery.options(Engine.SERVICES), Map.of());
  private static final List<GoodnessTest> TESTS = Engine.SERVICES.all(GoodnessTest.class);

  /** A test as an extension would bring it, which is given every time of every sample. */
  private record InFull(GoodnessTest test) implements GoodnessTest {
    @Override
    public String id() {
      return test.id();
    }

    @Override
    public String label() {
      return test.label();
    }

    @Override
    public Tail tail() {
      return test.tail();
    }

    @Override
    public Statistic prepare(FittedSample observed, Options options) {
      return test.prepare(observed, options);
    }
  }

  private static List<Outcome> outcomes(
      String family, LifeData data, List<? extends GoodnessTest> tests, Trials trials) {
    return outcomes(Fitting.of(Engine.family(family)).fit(data), tests, trials);
  }

  private static List<Outcome> outcomes(
      Fit fit, List<? extends GoodnessTest> tests, Trials trials) {
    return Battery.of(fit, List.copyOf(tests), OPTIONS)
        .simulate(trials, Progress.NONE)
        .outcomes();
  }

  @ParameterizedTest
  @EnumSource(names = {"STOPPED", "OF_ALL_AGES", "WITH_FEW_FAILURES", "ROUNDED"})
  void groupedSamplesGiveThePValuesOfFullOnes(Fleets design) {
    Fit fit = design.fit("weibull", 8000, 1);
    Trials trials = new Trials(1, 500, 1);
    List<Outcome> grouped = outcomes(fit, TESTS, trials);
    List<Outcome> full = outcomes(fit, TESTS.stream().map(InFull::new).toList(), trials);
    for (int i = 0; i < full.size(); i++) {
      assertEquals(full.get(i).statistic(), grouped.get(i).statistic());
      assertEquals(
          full.get(i).pValue(),
          grouped.get(i).pValue(),
          4.5 * full.get(i).error(),
          full.get(i).test().id());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"COMPLETE", "ENTERING_LATE"})
  void aWrongFamilyIsRejected(Fleets design) {
    for (Outcome outcome :
        outcomes("lognormal", design.draw(20_000, 2), TESTS, new Trials(1, 39, 1))) {
      assertTrue(outcome.rejects(0.05), outcome.describe());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 90})
  void blocksOfTrialsGiveThePValuesOfSingleOnes(int units) {
    List<GoodnessTest> distances = Stream.of("ks", "anderson-darling", "cramer-von-mises")
        .map(id -> Engine.SERVICES.get(GoodnessTest.class, id))
        .toList();
    LifeData data = Fleets.COMPLETE.draw(units, 4);
    Trials trials = new Trials(1, 5000, 1);
    assertEquals(
        outcomes("weibull", data, distances.stream().map(InFull::new).toList(), trials).stream()
            .map(Outcome::pValue)
            .toList(),
        outcomes("weibull", data, distances, trials).stream()
            .map(Outcome::pValue)
            .toList());
  }

  /**
   * By Dvoretzky, Kiefer and Wolfowitz, thousands of units at risk keep a distance far below 0.04.
   */
  @ParameterizedTest
  @EnumSource(names = {"ROUNDED", "STOPPED_IN_A_CELL"})
  void failuresRoundedPastTheLastSuspensionAreNoMisfit(Fleets design) {
    assertNoMisfit(design.fit("weibull", 100_000, 5));
  }

  @Test
  void intervalsThatReachPastTheLastSuspensionAreNoMisfit() {
    Random random = new Random(6);
    LifeData.Builder fleet = new LifeData.Builder();
    for (int unit = 0; unit < 20_000; unit++) {
      double life = 5000 * Math.pow(random.nextExponential(), 1 / 1.8);
      double age = random.nextDouble(3000, 4000);
      double step = random.nextDouble(50, 100);
      double lower = step * Math.floor(life / step);
      fleet.add(
          life > age ? age : lower > 0 ? lower : Double.NEGATIVE_INFINITY,
          life > age ? Double.POSITIVE_INFINITY : lower + step,
          1,
          Observation.FROM_NEW);
    }
    assertNoMisfit(Fitting.of(Engine.family("weibull")).fit(fleet.build()));
  }

  private static void assertNoMisfit(Fit fit) {
    Outcome found = outcomes(
            fit, List.of(Engine.SERVICES.get(GoodnessTest.class, "ks")), new Trials(1, 39, 1))
        .get(0);
    assertTrue(found.statistic() < 0.04 && !found.rejects(0.025), found.describe());
  }

  /** With thousands of failures, the estimates are normal with Fisher's variance. */
  @ParameterizedTest
  @EnumSource(names = {"INSPECTED", "INSPECTED_APART", "ROUNDED"})
  void theBootstrapOfLargeDataAgreesWithFisher(Fleets design) {
    Fit fit = design.fit("weibull", 30_000, 7);
    Confidence confidence = Confidence.twoSided(0.8);
    Trials trials = new Trials(1, 300, 2);
    Bounds normal = fit.bounds(Bounds.Method.FISHER, confidence, trials, Progress.NONE);
    Bounds bootstrap = fit.bounds(Bounds.Method.BOOTSTRAP, confidence, trials, Progress.NONE);
    for (Quantity quantity : List.of(Quantity.parameter("shape"), Quantity.percentile(0.5))) {
      Interval fisher = normal.on(quantity);
      Interval drawn = bootstrap.on(quantity);
      // Four times the Monte-Carlo error of a 10% point of 300 trials.
      double error = 0.155 * (fisher.high() - fisher.low());
      assertEquals(fisher.low(), drawn.low(), error);
      assertEquals(fisher.high(), drawn.high(), error);
    }
  }

  @Test
  void samplesOfAnInspectedFleetHaveItsUnitsAndItsExpectedFailures() {
    Fit fit = Fleets.INSPECTED.fit("weibull", 200_000, 8);
    LifeData sample = fit.scheme().sampler(fit.distribution()).draw(new Draws(1, 0));
    assertEquals(200_000, sample.units());
    assertEquals(fit.data().failed(), sample.failed(), 4 * Math.sqrt(sample.failed()));
    assertEquals(fit.data().lastTime(), sample.lastTime());
  }

  @ParameterizedTest
  @CsvSource({"COMPLETE, 300", "INSPECTED_APART, 9"})
  void theThreadsChangeNothing(Fleets design, int trials) {
    LifeData data = design.draw(6000, 3);
    assertEquals(
        outcomes("weibull", data, TESTS, new Trials(1, trials, 1)).stream()
            .map(Outcome::pValue)
            .toList(),
        outcomes("weibull", data, TESTS, new Trials(1, trials, 2)).stream()
            .map(Outcome::pValue)
            .toList());
  }
}
