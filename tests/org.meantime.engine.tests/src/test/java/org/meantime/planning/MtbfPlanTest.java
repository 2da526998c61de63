package org.meantime.planning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.montecarlo.Draws;
import org.meantime.testing.Engine;

class MtbfPlanTest {
  private static final String FIXED = "plan method=fixed mtbf=1 desired=2";
  private static final String WALD = "plan method=sequential mtbf=1 desired=2";
  private static final String OWN = WALD + " accept=1,2 reject=0,0.5";

  /**
   * From SciPy's chi-square and Poisson laws: 13 failures would leave a producer's risk of 0.1006.
   */
  @ParameterizedTest
  @CsvSource({
    "failures, 14",
    "time, 20.128012",
    "producerRisk, 0.08683443",
    "consumerRisk, 0.1",
    "expectedTime.required, 14.762699"
  })
  void theFixedTestIsTheShortestThatHoldsBothRisks(String key, double expected) {
    assertClose(expected, Engine.values(FIXED).number(key), 1e-7);
  }

  @Test
  void aGivenTimeAllowsTheFailuresThatHoldTheConsumersRisk() {
    Result result = Engine.run(FIXED + " time=19.5");
    assertEquals(13, result.values().number("failures"));
    assertEquals(List.of("risk-exceeded"), result.cautions());
  }

  @Test
  void theSequentialTestHasWaldsLines() {
    Values plan = Engine.values(WALD);
    assertClose(2 * Math.log(9), plan.number("boundaries.0.accept"), 1e-12);
    assertClose(2 * Math.log(32.0 / 9), plan.number("boundaries.5.reject"), 1e-12);
  }

  @Test
  void theRisksAndLengthAreThoseOfSimulatedTests() {
    Values plan = Engine.values(WALD + " producer-risk=0.2 consumer-risk=0.05 at=1.4");
    List<Values> rows = plan.list("boundaries", Values.class);
    double[] accept = rows.stream().mapToDouble(row -> row.number("accept")).toArray();
    double[] reject = rows.stream().mapToDouble(row -> row.number("reject")).toArray();
    Draws draws = new Draws(1, 0);
    int tests = 100_000;
    double accepted = 0;
    double length = 0;
    for (int test = 0; test < tests; test++) {
      double time = 0;
      for (int failures = 0; !(time <= reject[failures]); failures++) {
        time += 1.4 * draws.nextExponential();
        if (time > accept[failures]) {
          time = accept[failures];
          accepted++;
          break;
        }
      }
      length += time;
    }
    assertEquals(accepted / tests, plan.number("points.0.acceptance"), 0.005);
    assertClose(length / tests, plan.number("points.0.expectedTime"), 0.006);
  }

  /** It accepts with no failure by 1, or with one between 0.5 and 1 and no other by 2. */
  @Test
  void ownBoundariesHaveTheirExactRisk() {
    assertClose(
        Math.exp(-1) + 0.5 * Math.exp(-2), Engine.values(OWN).number("consumerRisk"), 1e-12);
  }

  @Test
  void boundariesMayBeMultiplesOfTheMtbf() {
    Values plan = Engine.values(
        "plan method=sequential mtbf=50 desired=100 accept=1,2 reject=0,0.5 multiples=true");
    assertClose(Engine.values(OWN).number("producerRisk"), plan.number("producerRisk"), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      0.5       | 3   | reject   | 0.5
      0.6       | 1.9 | continue | 1.9
      0.6       | 2   | accept   | 2
      0.6 / 1.5 | 3   | reject   | 1.5
      0.6 / 0.6 | 3   | reject   | 0.6
      1.1 / 1.2 | 3   | accept   | 1
      """)
  void theFirstBoundaryThatIsMetDecides(String times, double end, String decision, double time) {
    Values values = Engine.values(OWN + " end=" + end, Engine.data("time / " + times));
    assertEquals(decision, values.text("decision"));
    assertEquals(time, values.number("observedTime"));
  }

  @Test
  void anEndAloneIsATestWithoutFailures() {
    assertEquals("accept", Engine.values(WALD + " end=4.4").text("decision"));
  }

  @Test
  void theTimesOfSeveralSystemsAddUp() {
    Values values =
        Engine.values(FIXED, Engine.data("system,time,event / a,1,F / a,2,E / b,3,F / b,5,E"));
    assertEquals(7, values.number("observedTime"));
  }

  /** χ²(0.95; 6) = 12.591587 and χ²(0.05; 4) = 0.710723. */
  @Test
  void theBoundsInAFixedTestAreChiSquare() {
    assertArrayEquals(
        new double[] {20 / 12.591587, 20 / 0.710723},
        Engine.numbers(Engine.values(FIXED + " end=10", Engine.times(2, 7)), "bounds"),
        1e-5);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      desired=0.5                         | above --mtbf
      desired=1.001                       | so close
      desired=2 accept=3,2                | must not fall
      desired=2 accept=1,2,3 reject=0.5   | a time for each
      desired=2 accept=1,2 reject=0,2     | must be before
      desired=2 accept=1,2 time=5         | leave out --time
      desired=2 reject=0,1                | needs --accept
      """)
  void badPlansAreRefused(String options, String cause) {
    assertMentions(Engine.refusal("plan method=sequential mtbf=1 " + options), cause);
  }

  @Test
  void anOptionOfAnotherKindOfTestIsReported() {
    assertMentions(Engine.run(FIXED + " accept=1,2").warnings(), "--accept plays no part");
  }

  @ParameterizedTest
  @CsvSource({"plan mtbf=1, --method exponential", "plan mtbf=1 desired=2, --method fixed"})
  void anMtbfWithoutAMethodIsToldWhichToChoose(String line, String advice) {
    assertMentions(Engine.refusal(line), advice);
  }

  @Test
  void aConfidenceThatDoesNotShapeThePlanIsPointedOut() {
    assertMentions(Engine.run(FIXED + " confidence=0.8").warnings(), "--consumer-risk 0.2");
  }
}
