package org.meantime.estimators;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.LifeData;
import org.meantime.distributions.Distribution;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.Habit;
import org.meantime.montecarlo.internal.CohortScheme;
import org.meantime.montecarlo.internal.Rounding;
import org.meantime.testing.Engine;

class RoundingTest {
  private static final Distribution TRUTH =
      Engine.family("lognormal").create(new double[] {-0.7, 0.9});

  private static Rounding rounding(Habit habit) {
    return Rounding.of(new double[] {0.1, 0.25, 1}, habit, 0.1)
        .withShares(new double[] {0.3, 0.3, 0.4});
  }

  @ParameterizedTest
  @CsvSource({"fine-when-short, -723.67, 0.625", "up, -731.19, 0.39", "nearest, -739.14, 0.48"})
  void theTruckRepairsAgreeWithScipyUnderEachHabit(
      String habit, double logLikelihood, double mean) {
    Values values = Engine.values(
        "fit dist=lognormal rounding=0.1,0.5,1 habit=" + habit,
        Engine.example("m151a1-truck-repairs"));
    assertEquals(logLikelihood, values.number("fits.0.logLikelihood"), 0.005);
    assertEquals(mean, values.number("fits.0.mean.value"), 0.005);
  }

  @Test
  void theOtherHabitsAreShownBesideTheChosenOne() {
    Result result = Engine.run(
        "fit dist=lognormal rounding=0.1,0.5,1 habit=up", Engine.example("m151a1-truck-repairs"));
    assertEquals(
        List.of("up", "fine-when-short", "nearest"),
        result.values().list("habits", Values.class).stream()
            .map(each -> each.text("habit"))
            .toList());
    assertMentions(result.warnings(), "likelier with --habit fine-when-short");
  }

  @ParameterizedTest
  @EnumSource(Habit.class)
  void simulatedRecordsHaveTheProbabilitiesOfTheLikelihood(Habit habit) {
    Rounding rounding = rounding(habit);
    double units = 100_000;
    LifeData sample = CohortScheme.untilFailures(units, units)
        .rounded(rounding)
        .sampler(TRUTH)
        .draw(new Draws(1, 0));
    double below = 0;
    for (int i = 0; i < sample.failures().size(); i++) {
      double time = sample.failures().time(i);
      double cells = IntStream.range(0, rounding.size())
          .filter(step -> rounding.lower(step, time) < rounding.upper(step, time))
          .mapToDouble(step -> rounding.shares()[step]
              * Math.exp(
                  TRUTH.logProbability(rounding.lower(step, time), rounding.upper(step, time))))
          .sum();
      double atMost = rounding.recordedCdf(TRUTH, time, true);
      assertEquals(atMost - rounding.recordedCdf(TRUTH, time, false), cells, 1e-12);
      below += sample.failures().count(i) / units;
      assertEquals(atMost, below, 0.005);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"weibull", "gamma", "weibull3"})
  void binMidpointsAreTheSameAsTheirBins(String family) {
    Values bins = Engine.values(
        "fit dist=" + family,
        Engine.data("lower,upper,count / 2,4,9 / 4,6,60 / 6,8,48 / 8,10,22 / 10,12,8 / 12,14,3"));
    Values midpoints = Engine.values(
        "fit rounding=2 dist=" + family,
        Engine.data("time,count / 3,9 / 5,60 / 7,48 / 9,22 / 11,8 / 13,3"));
    assertClose(
        bins.number("fits.0.logLikelihood"), midpoints.number("fits.0.logLikelihood"), 1e-9);
    assertClose(
        bins.number("fits.0.bounds.shape.0"), midpoints.number("fits.0.bounds.shape.0"), 1e-3);
  }

  @Test
  void binMidpointsAreRecognised() {
    Result result =
        Engine.run("fit dist=weibull", Engine.data("time,count / 3,9 / 5,60 / 7,48 / 9,22"));
    assertMentions(result.warnings(), "midpoints", "--rounding 2.");
  }

  @Test
  void aHabitNeedsSteps() {
    assertMentions(Engine.refusal("fit habit=up", Engine.times(1, 2, 3)), "--rounding");
  }

  @Test
  void noTimeIsRoundedUpToZero() {
    assertMentions(
        Engine.refusal("fit rounding=1 habit=up", Engine.times(0, 2, 3)), "rounded up to 0");
  }

  @ParameterizedTest
  @CsvSource({"m151a1-truck-repairs, true", "gsa51-repairs, false"})
  void onlyHeapsThatAreCoarseBesideTheSpreadRaiseACaution(String example, boolean raised) {
    assertEquals(
        raised,
        Engine.run("fit dist=lognormal", Engine.example(example)).cautions().contains("heaping"));
  }

  @Test
  void aStepMattersWhereManyTimesAreOnlyOneStepLong() {
    LifeData data =
        LifeData.of(Engine.data("time,count / 1,30 / 2,14 / 3,8 / 4,5 / 6,3 / 9,2 / 17,1 / 38,1"));
    assertArrayEquals(
        new double[] {1}, Heaping.of(data.failures()).orElseThrow().steps());
  }
}
