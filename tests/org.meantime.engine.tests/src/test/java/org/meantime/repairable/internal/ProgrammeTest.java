package org.meantime.repairable.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.analysis.Input;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;
import org.meantime.testing.Engine;

class ProgrammeTest {
  private static final Dataset TEST = Engine.example("growth-test");
  private static final Dataset FIXES = Engine.example("growth-fixes");
  private static final String PLAN = "growth-plan initial=50 goal=115 phases=2000,5000,9000";
  private static final String HEADER = "system,time,event,class,mode / ";

  private static Result run(String line, Dataset data, String input, Dataset table) {
    return Engine.run(
        Engine.SERVICES, line, Map.of(Input.DATA, List.of(data), input, List.of(table)));
  }

  /** From the model's formulas in NumPy, and SciPy's chi-square. */
  @ParameterizedTest
  @CsvSource({
    "demonstratedMtbf, 52.631579",
    "projectedMtbf, 93.331395",
    "potentialMtbf, 137.457045",
    "bounds.demonstratedMtbf.0, 40.153818",
    "bounds.demonstratedMtbf.1, 70.274295"
  })
  void aProjectionOfDelayedFixes(String key, double expected) {
    assertClose(
        expected, run("projection", TEST, "effectiveness", FIXES).values().number(key), 1e-7);
  }

  @Test
  void fixesDuringTheTestMakeTheDemonstratedRateThatOfThePowerLaw() {
    Values values = Engine.values(
        "projection assumed=0.5",
        Engine.data(HEADER + "1,10,F,BC,x / 1,20,F,BD,y / 1,50,F,BD,z / 1,80,F,A, / 1,100,E,,"));
    double demonstrated = 4 * 3 / Math.log(10 * 5 * 2 * 1.25);
    assertClose(100 / demonstrated, values.number("demonstratedMtbf"), 1e-12);
    assertClose(
        100 / (demonstrated - 1 + 0.5 * 2 / Math.log(5 * 2)),
        values.number("projectedMtbf"),
        1e-12);
  }

  @Test
  void uselessFixesLeaveTheDemonstratedMtbfAndItsBounds() {
    Values values = Engine.values("projection assumed=0", TEST);
    assertArrayEquals(
        Engine.numbers(values, "bounds.demonstratedMtbf"),
        Engine.numbers(values, "bounds.projectedMtbf"),
        1e-9);
  }

  @Test
  void systemsSideBySideAreOneTestOfTheirTotalTime() {
    Dataset two =
        Engine.data(HEADER + "a,10,F,BD,x / a,30,E,, / b,20,F,BD,y / b,50,F,BD,z / b,70,E,,");
    Dataset one = Engine.data(HEADER + "1,20,F,BD,x / 1,40,F,BD,y / 1,80,F,BD,z / 1,100,E,,");
    assertClose(
        Engine.values("projection assumed=0.7", one).number("projectedMtbf"),
        Engine.values("projection assumed=0.7", two).number("projectedMtbf"),
        1e-12);
  }

  @Test
  void modesAreRankedByWhatTheirFixesLeave() {
    Dataset data =
        Engine.data(HEADER + "1,5,F,BD,1 / 1,9,F,BD,1 / 1,12,F,BD,1 / 1,30,F,BD,2 / 1,40,E,,");
    Values values = run(
            "projection",
            data,
            "effectiveness",
            Engine.data("mode,effectiveness / BD1,0.9 / 2,0.5"))
        .values();
    assertEquals("BD2", values.text("modes.0.mode"));
    assertClose(0.3 / 40, values.number("modes.1.rateAfter"), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"60, meets", "100, undecided", "200, short"})
  void aRequirementIsJudgedOnTheBounds(int required, String verdict) {
    assertEquals(
        verdict,
        run("projection requirement=" + required, TEST, "effectiveness", FIXES)
            .values()
            .text("verdict"));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      1,5,F,B,x / 1,9,E,,                | the class must be
      1,5,F,BD, / 1,9,F,A,y              | needs its mode
      1,5,F,BD,x / 1,7,F,A,X / 1,9,E,,   | of class BD before
      1,5,F,BD,x / 1,9,E,,               | no effectiveness for the fix of 'x'
      """)
  void badModesAreRefused(String rows, String cause) {
    assertMentions(Engine.refusal("projection", Engine.data(HEADER + rows)), cause);
  }

  @Test
  void aMixtureOfSharesAndPercentsIsRefused() {
    Dataset percents = Engine.data("mode,effectiveness / Fan noise,70 / Pump leak,0.7");
    assertMentions(
        assertThrows(
            InputException.class, () -> run("projection", TEST, "effectiveness", percents)),
        "from 0 to 1");
  }

  @Test
  void aTrendWithoutFixesInTheTestRaisesACaution() {
    Dataset early =
        Engine.data(HEADER + "1,1,F,BD,x / 1,2,F,BD,y / 1,4,F,A, / 1,7,F,BD,x / 1,1000,E,,");
    assertMentions(
        Engine.run("projection assumed=0.7", early).warnings(), "rate changed during the test");
  }

  /** With Sd = 0.5, a quarter of the rate is removed at bt = 1, and three eighths at bt = 3. */
  @Test
  void thePlannedCurveRunsFromTheInitialMtbfToTheGoal() {
    Values plan = Engine.values(
        "growth-plan initial=30 goal=48 time=900 strategy=1 effectiveness=0.5 at=0,300,900");
    assertArrayEquals(
        new double[] {30, 40, 48},
        plan.list("points", Values.class).stream()
            .mapToDouble(point -> point.number("mtbf"))
            .toArray(),
        1e-10);
    assertClose(60, plan.number("potentialMtbf"), 1e-12);
    assertClose(10 * Math.log(4), plan.number("expectedModes"), 1e-12);
  }

  @Test
  void aPhaseRunsWithTheFixesOfModesSeenBeforeTheLag() {
    Values plan = Engine.values(
        "growth-plan initial=30 goal=48 phases=400,1000 lag=100 strategy=1 effectiveness=0.5");
    assertClose(30, plan.number("phases.0.mtbf"), 1e-12);
    assertClose(40, plan.number("phases.1.mtbf"), 1e-12);
    assertClose(48, plan.number("phases.1.mtbfAfterFixes"), 1e-12);
  }

  @Test
  void aGoalPastThePotentialSaysWhatItWouldTake() {
    assertMentions(
        Engine.noEstimate("growth-plan initial=30 goal=80 time=900 strategy=1 effectiveness=0.5"),
        "--initial above 40");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      goal=20 time=900             | above --initial
      goal=48 phases=500,300       | must ascend
      goal=48 phases=500 time=400  | past the --time
      goal=48 time=90 lag=90       | shorter than
      goal=48 time=90 end=5        | no data
      """)
  void badPlansAreRefused(String options, String cause) {
    assertMentions(Engine.refusal("growth-plan initial=30 " + options), cause);
  }

  /** The bounds on the MTBF of the first phase are 40 to 70. */
  @ParameterizedTest
  @CsvSource({"39, ahead", "50, consistent", "75, behind"})
  void theTestIsJudgedAgainstItsPhase(int initial, String standing) {
    assertEquals(
        standing,
        Engine.values("growth-plan goal=115 phases=2000,9000 initial=" + initial, TEST)
            .text("standing"));
  }

  @Test
  void countedFailuresAreTrackedByPhase() {
    Values values = Engine.values(
        PLAN, Engine.data("lower,upper,count / 0,1000,25 / 1000,2000,15 / 2000,3000,10"));
    assertClose(50, values.number("phases.0.observedMtbf"), 1e-12);
    assertClose(100, values.number("phases.1.observedMtbf"), 1e-12);
  }

  @Test
  void oneChartHoldsThePlanTheTestTheProjectionAndTheRequirement() {
    Figure chart =
        run(PLAN + " requirement=100", TEST, "fixes", FIXES).figures().get(0);
    assertMentions(
        chart.series().stream().map(Series::name).toList(),
        "Planned in each phase",
        "Tracked",
        "Projected",
        "Requirement");
  }

  @ParameterizedTest
  @CsvSource({"80, 60", "80%, 60 %", "0.8, 60%"})
  void effectivenessMayBeInPercent(String x, String y) {
    Dataset data = Engine.data(HEADER + "1,5,F,BD,x / 1,9,F,BD,y / 1,40,E,,");
    Result result = run(
        "projection",
        data,
        "effectiveness",
        Engine.data("mode,effectiveness / x," + x + " / y," + y));
    assertClose(40 / (0.2 + 0.4), result.values().number("potentialMtbf"), 1e-12);
  }

  @Test
  void aProjectionBelowTheDemonstratedMtbfIsNotToBeReliedOn() {
    Dataset late = Engine.data(HEADER + "1,90,F,BD,x / 1,95,F,BD,y / 1,98,F,BD,z / 1,100,E,,");
    assertMentions(Engine.run("projection assumed=0.7", late).warnings(), "Do not rely");
  }

  @Test
  void aModeIsFoundWhateverKindOfSpaceItHas() {
    assertEquals(FailureModes.spelling("Seal leak"), FailureModes.spelling("seal\u00a0leak"));
  }
}
