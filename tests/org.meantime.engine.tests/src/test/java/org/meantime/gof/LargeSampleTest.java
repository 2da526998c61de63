package org.meantime.gof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.data.LifeData;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Fitting;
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
    Fit fit = Fitting.of(Engine.family(family)).fit(data);
    return Battery.of(fit, List.copyOf(tests), OPTIONS)
        .simulate(trials, Progress.NONE)
        .outcomes();
  }

  @ParameterizedTest
  @EnumSource(names = {"STOPPED", "OF_ALL_AGES", "WITH_FEW_FAILURES"})
  void groupedSamplesGiveThePValuesOfFullOnes(Fleets design) {
    LifeData data = design.draw(6000, 1);
    Trials trials = new Trials(1, 500, 1);
    List<Outcome> grouped = outcomes("weibull", data, TESTS, trials);
    List<Outcome> full =
        outcomes("weibull", data, TESTS.stream().map(InFull::new).toList(), trials);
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

  @Test
  void theThreadsChangeNothing() {
    LifeData data = Fleets.COMPLETE.draw(5100, 3);
    assertEquals(
        outcomes("weibull", data, TESTS, new Trials(1, 300, 1)).stream()
            .map(Outcome::pValue)
            .toList(),
        outcomes("weibull", data, TESTS, new Trials(1, 300, 2)).stream()
            .map(Outcome::pValue)
            .toList());
  }
}
