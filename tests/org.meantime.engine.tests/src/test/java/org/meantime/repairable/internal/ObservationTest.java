package org.meantime.repairable.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertBetween;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.LifeData;
import org.meantime.data.NumberColumn;
import org.meantime.data.TextColumn;
import org.meantime.data.internal.Numbers;
import org.meantime.estimators.Confidence;
import org.meantime.montecarlo.Draws;
import org.meantime.testing.Engine;

/** Late entry, windows and missing ends. */
class ObservationTest {
  private static final String HEADER = "system,time,event ";
  private static final String WINDOWS = "a,10,F a,25,F a,30,E a,50,B a,70,F a,100,E"
      + " b,20,B b,40,F b,60,F b,90,E c,5,B c,25,F c,45,E c,80,B c,100,E d,60,B d,75,F d,85,E";

  /** A clean dataset, from a header and rows that are set apart by spaces. */
  private static Dataset rows(String text) {
    List<String[]> lines =
        Arrays.stream(text.split(" ")).map(line -> line.split(",", -1)).toList();
    List<Column> columns = new ArrayList<>();
    for (String name : lines.get(0)) {
      int at = columns.size();
      int size = lines.size() - 1;
      columns.add(
          name.equals("system") || name.equals("event")
              ? TextColumn.of(name, size, row -> lines.get(row + 1)[at])
              : NumberColumn.of(name, size, row -> Numbers.parse(lines.get(row + 1)[at])));
    }
    return Dataset.of("fleet", "", columns);
  }

  /** R's survfit of the counting process, with id and robust = TRUE. */
  @ParameterizedTest
  @CsvSource({
    "25, 3, 1.16666666667, 0.446177177895",
    "60, 2, 2.16666666667, 0.490653381463",
    "70, 3, 2.5, 0.549971940923",
    "85, 4, 2.83333333333, 0.464811125852"
  })
  void theFunctionOfWindowsAgreesWithR(int age, int atRisk, double mean, double error) {
    Values values = Engine.values("mcf at=" + age, rows(HEADER + WINDOWS));
    assertEquals(atRisk, values.number("points.0.atRisk"));
    assertClose(mean, values.number("points.0.mcf"), 1e-10);
    assertClose(error, values.number("points.0.standardError"), 1e-10);
  }

  /** The likelihood, maximised and profiled by R's optimize and uniroot. */
  @Test
  void thePowerLawOfWindowsAgreesWithR() {
    Values values = Engine.values("growth", rows(HEADER + WINDOWS));
    assertClose(0.7992497634, values.number("beta"), 1e-6);
    assertClose(0.0779302703, values.number("lambda"), 1e-6);
    assertClose(0.2536747376, values.number("trend.statistic"), 1e-6);
    assertClose(0.3269322407, values.number("bounds.beta.0"), 1e-6);
    assertClose(1.5481405660, values.number("bounds.beta.1"), 1e-6);
    assertClose(17.73033361, values.number("bounds.mtbf.0"), 1e-6);
    assertClose(103.83248948, values.number("bounds.mtbf.1"), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mcf", "growth"})
  void theOrderOfRowsDoesNotMatter(String command) {
    List<String> lines = Arrays.asList(WINDOWS.split(" "));
    Collections.shuffle(lines, new Random(1));
    assertSameResult(command, HEADER + WINDOWS, HEADER + String.join(" ", lines));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "system,time,event,entry a,10,F,0 a,99,E,0 b,70,F,60 b,90,F,60 b,100,E,60",
        "system,time,event,entry a,10,F, a,99,E, b,70,F, b,90,F, b,100,E,60",
        "system,time,event,entry a,10,F,0 a,99,E,10 b,70,F,60 b,90,F,70 b,100,E,90",
        "system,time,event,entry a,10,F, a,99,E, b,60,B,60 b,70,F,60 b,90,F,60 b,100,E,60",
        "system,time,event a,10,F a,50,B a,50,E a,99,E b,60,B b,70,F b,90,F b,100,E",
        "system,time,event,count a,10,F,1 a,99,E,0 b,60,B,0 b,70,F,1 b,90,F,1 b,100,E,0",
        "system,time,count,entry a,10,1, a,20,0, a,99,0, b,70,1,60 b,90,1,60 b,100,0,60"
      })
  void everyWayOfWritingAnObservationReadsAlike(String written) {
    String plain = HEADER + "a,10,F a,99,E b,60,B b,70,F b,90,F b,100,E";
    assertSameResult("mcf", plain, written);
    assertSameResult("growth", plain, written);
  }

  @Test
  void aFailureAtTheBeginningOfAWindowCounts() {
    Values values = Engine.values("mcf", rows(HEADER + "a,90,E b,60,B b,60,F b,90,E"));
    assertEquals(0.5, values.number("points.0.mcf"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,5,F a,8,B a,20,E | row 1 | before observation begins at 8",
        "a,5,E a,7,F a,8,B a,20,E | row 2 | after the end of observation at 5 and before",
        "a,2,B a,4,F a,8,B a,20,E | row 3 | second beginning of observation at 8",
        "a,2,B a,4,F a,8,E a,20,E | row 4 | second end of observation at 20",
        "a,4,F a,8,E a,20,B | row 3 | neither a failure nor an end"
      })
  void aContradictionIsRefusedWithItsRow(String lines, String place, String cause) {
    assertMentions(Engine.refusal("mcf", rows(HEADER + lines)), place, "'a'", cause);
  }

  @Test
  void anEntryAfterTheRowsOwnTimeIsRefused() {
    assertMentions(
        Engine.refusal("mcf", rows("system,time,event,entry a,5,F,8 a,20,E,8")), "row 1", "entry");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mcf", "growth"})
  void agesThatNobodyObservedAreNamed(String command) {
    Result result =
        Engine.run(command, rows(HEADER + "a,10,B a,15,F a,30,E b,50,B b,55,F b,90,F b,100,E"));
    assertEquals(List.of("unobserved-ages"), result.cautions());
    assertMentions(result.warnings(), "from 0 to 10 and from 30 to 50", "30%");
  }

  @Test
  void theFunctionIsUnknownBeforeAnySystemWasObserved() {
    Values values = Engine.values("mcf at=5", rows(HEADER + "a,10,B a,15,F a,30,E"));
    assertTrue(Double.isNaN(values.number("points.0.mcf")));
  }

  @Test
  void oldSystemsBoundTheirMtbfNowButNotThatSinceNew() {
    Values values =
        Engine.values("growth", rows(HEADER + "a,900,B a,915,F a,940,F a,965,F a,990,F a,1000,E"));
    assertEquals(0, values.number("bounds.beta.0"));
    assertEquals(0, values.number("bounds.cumulativeMtbf.0"));
    assertBetween(1, 25, values.number("bounds.mtbf.0"));
    assertBetween(25, 200, values.number("bounds.mtbf.1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mcf | a,4,F a,9,F b,3,F b,7,F | true",
        "growth | a,4,F a,9,F b,3,F b,7,F | true",
        "mcf | a,4,F a,9,E b,3,F b,7,F | true",
        "growth | a,4,F a,9,E b,3,F b,7,F | true",
        "growth end=10 | a,4,F a,9,F b,3,F b,7,F | false",
        "growth | a,4,F a,9,F a,9,E b,3,F b,7,E | false",
        "growth | a,4,F a,9,F a,11,F | false"
      })
  void aFleetThatLacksEndsGetsACaution(String command, String lines, boolean expected) {
    Result result = Engine.run(command, rows(HEADER + lines));
    assertEquals(expected, result.cautions().contains("no-ends"));
    assertEquals(expected, result.findings().get(0).contains("observation really ended"));
  }

  @Test
  void theHeadlineIsNotForAnAgeThatOneSystemReached() {
    Result result =
        Engine.run("mcf", rows(HEADER + "a,4,F a,10,E b,10,E c,6,F c,10,E d,50,F d,60,F d,70,E"));
    assertMentions(result.findings().get(0), "age of 10", "0.5 failures");
    assertMentions(result.findings().get(1), "2.5 by 70", "one system");
  }

  @Test
  void withWindowsTheBoundsAndTestsHoldTheirLevels() {
    Draws draws = new Draws(3, 0);
    Confidence ninety = Confidence.twoSided(0.9);
    int trials = 600;
    List<String> keys = List.of("trend", "laplace", "chiSquare", "commonRate");
    double[] rejected = new double[keys.size()];
    double covered = 0;
    for (int trial = 0; trial < trials; trial++) {
      List<History> systems = new ArrayList<>();
      for (int system = 0; system < 12; system++) {
        double start = 5 * system;
        systems.add(atConstantRate(
            List.of(new Window(start, start + 10), new Window(start + 30, start + 45)), draws));
      }
      PowerLawProcess process = PowerLawProcess.of(systems);
      GrowthTests tests =
          FleetTests.forWindows(systems, process).with(FleetTests.commonRate(systems, process));
      for (int i = 0; i < rejected.length; i++) {
        rejected[i] += tests.pValue(keys.get(i)) <= 0.1 ? 1 : 0;
      }
      covered += process.bounds(process.instantaneousMtbf(100), ninety).covers(5) ? 1 : 0;
    }
    Arrays.stream(rejected).forEach(count -> assertBetween(0.06, 0.14, count / trials));
    assertBetween(0.86, 0.94, covered / trials);
  }

  @ParameterizedTest
  @CsvSource({"5, 0.74, 0.83", "20, 0.85, 0.92"})
  void robustBoundsCoverAsTheManualSays(int size, double low, double high) {
    Draws draws = new Draws(4, 0);
    double covered = 0;
    int trials = 1000;
    for (int trial = 0; trial < trials; trial++) {
      MeanCumulativeFunction mcf = MeanCumulativeFunction.of(Stream.generate(
              () -> atConstantRate(List.of(new Window(0, 25)), draws))
          .limit(size)
          .toList());
      covered += mcf.bounds(mcf.stepAt(25), Confidence.twoSided(0.9)).covers(5) ? 1 : 0;
    }
    assertBetween(low, high, covered / trials);
  }

  @Test
  void theBoundsOfASmallFleetComeWithAWarning() {
    assertMentions(Engine.run("mcf", rows(HEADER + WINDOWS)).warnings(), "too narrow");
  }

  @Test
  void systemsWithUnlikeRatesAreNoticed() {
    String header = "system,time,event,count ";
    String first = "a,20,F,6 a,50,F,6 a,80,F,6 a,100,E,0 ";
    assertMentions(
        Engine.run("growth", rows(header + first + "b,50,F,1 b,100,E,0")).warnings(),
        "more often than others");
    assertFalse(Engine.run(
            "growth", rows(header + first + first.replace("a,", "b,").strip()))
        .warnings()
        .toString()
        .contains("more often"));
  }

  /** A system with an MTBF of 5. */
  private static History atConstantRate(List<Window> windows, Draws draws) {
    LifeData.Builder failures = new LifeData.Builder();
    for (Window window : windows) {
      double age = window.start() + 5 * draws.nextExponential();
      while (age < window.end()) {
        failures.failure(age, 1);
        age += 5 * draws.nextExponential();
      }
    }
    return new History("", failures.build().failures(), windows, true);
  }

  private static void assertSameResult(String command, String expected, String found) {
    assertEquals(
        Engine.text(Engine.values(command, rows(expected))),
        Engine.text(Engine.values(command, rows(found))));
  }
}
