package org.meantime.studies;

import static org.meantime.testing.Checks.assertBetween;
import static org.meantime.testing.Checks.assertMentions;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.testing.Engine;

/** Findings claim no more than the numbers show. */
class StudyFindingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "power dist=exponential model=weibull sizes=15 trials=60 test=ks | No test was seen to tell",
        "study dist=normal sizes=20 trials=200 estimators=mle,sample | errors of mu are too close to call"
      })
  void theFindingSays(String line, String words) {
    assertMentions(Engine.run(line).findings(), words);
  }

  @Test
  void aSmallLevelGetsEnoughResamplesToBeReached() {
    String line = "power dist=weibull param=shape=8 model=exponential sizes=20 trials=20";
    assertBetween(
        0.9, 1, Engine.values(line + " test=bartlett level=0.01").number("cells.0.rejectionRate"));
  }

  @Test
  void negativeSimulatedLivesArePointedOut() {
    assertMentions(
        Engine.run("generate dist=normal param=mu=1;sigma=2").warnings(), "are negative");
  }
}
