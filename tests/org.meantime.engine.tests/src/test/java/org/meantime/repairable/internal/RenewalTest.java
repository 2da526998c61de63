package org.meantime.repairable.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meantime.testing.Checks.assertBetween;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.Unit;
import org.meantime.testing.Engine;
import org.meantime.testing.Samples;

/** Expected values are SciPy's, from Nelder and Mead's search of the whole likelihood. */
class RenewalTest {
  private static final Dataset COMPRESSORS = Engine.example("compressor-repairs");
  private static final Values FITTED = Engine.values("renewal", COMPRESSORS);

  @ParameterizedTest
  @CsvSource({
    "q, 0.5602021",
    "beta, 3.0539726",
    "scale, 2062.3554",
    "logLikelihood, -602.152551",
    "models.1.q, 0.1109060",
    "models.1.beta, 2.0088177",
    "models.1.logLikelihood, -611.710572",
    "models.2.logLikelihood, -615.533707",
    "models.3.logLikelihood, -617.243003",
    "bounds.q.0, 0.4420748",
    "bounds.q.1, 0.6472932"
  })
  void theFitIsThatOfSciPy(String key, double expected) {
    assertClose(expected, FITTED.number(key), 3e-6);
  }

  @Test
  void boundsOnTheShapeAllowForEveryQ() {
    assertArrayEquals(
        new double[] {2.366265, 3.808274}, Engine.numbers(FITTED, "bounds.beta"), 2e-3);
  }

  @Test
  void asBadAsOldIsThePowerLawProcess() {
    assertClose(
        Engine.values("growth trials=1", COMPRESSORS).number("beta"),
        FITTED.number("models.3.beta"),
        1e-8);
  }

  @Test
  void theUnitOfTimeAndTheOrderOfRowsPlayNoPart() {
    int rows = COMPRESSORS.rows();
    Dataset other = Unit.of("s")
        .convert(COMPRESSORS.select(
            IntStream.range(0, rows).map(row -> rows - 1 - row).toArray()));
    assertClose(
        FITTED.number("q"), Engine.values("renewal kind=kijima-2", other).number("q"), 1e-6);
  }

  @Test
  void exponentialGapsCannotTellHowGoodRepairsAre() {
    Result result = Engine.run("renewal between=true", Samples.ideal(30, "exponential", 100));
    assertMentions(result.findings().get(0), "cannot tell");
    assertArrayEquals(new double[] {0, 1}, Engine.numbers(result.values(), "bounds.q"));
  }

  @Test
  void weibullGapsAreAsGoodAsNew() {
    Values values =
        Engine.values("renewal between=true kind=kijima-1", Samples.ideal(60, "weibull", 3, 100));
    assertEquals("as-good-as-new", values.text("verdict"));
  }

  /** By the renewal theorem, a long time holds its length over the mean gap, here 100 Γ(4/3). */
  @Test
  void theFailuresAheadOfARenewalProcessFollowItsMeanGap() {
    Values values = Engine.values(
        "renewal between=true kind=kijima-2 ahead=8930 trials=300",
        Samples.ideal(200, "weibull", 3, 100));
    assertEquals(100, values.number("expected"), 2);
    assertBetween(values.number("interval.0") + 4, values.number("interval.1") - 4, 100);
  }

  @Test
  void tiedFailuresAreOneRepairAndAreReported() {
    Result result = Engine.run("renewal", Engine.times(5, 20, 20, 31, 70, 74, 120));
    assertEquals(6, result.values().number("failures"));
    assertMentions(result.warnings(), "one repair");
  }

  @Test
  void lateEntryIsRefused() {
    assertMentions(
        Engine.refusal("renewal", Engine.data("system,time,event / a,5,B / a,9,F / a,20,E")),
        "from new");
  }

  @Test
  void tooFewFailuresHaveNoEstimate() {
    assertMentions(Engine.noEstimate("renewal", Engine.times(3, 9, 10, 30)), "at least 5");
  }

  @Test
  void evenGapsHaveNoEstimate() {
    assertMentions(
        Engine.noEstimate("renewal", Engine.times(10, 20, 30, 40, 50, 60)), "too regular");
  }

  @Test
  void agesThatAreGivenAsGapsAreQuestioned() {
    assertMentions(
        Engine.run("renewal between=true", Engine.times(50, 94, 196, 268, 290, 329, 332))
            .warnings(),
        "leave out --between");
  }
}
