package org.meantime.degradation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.Rows;
import org.meantime.data.TextColumn;
import org.meantime.distributions.Standard;
import org.meantime.testing.Engine;

/** What degrade chooses, warns of and refuses. */
class DegradeChecksTest {
  private static final Dataset PLAIN = Wearing.table(Wearing.LONG);
  private static final Dataset GROWING =
      Wearing.simulated(9, (age, celsius, deviate) -> Math.exp(0.2 * age + 0.01 * deviate));
  private static final String AT_50 = " path=linear stress=celsius=arrhenius use=celsius=50";

  @Test
  void soundReadingsRaiseNoCaution() {
    assertEquals(
        List.of(),
        Engine.run("degrade threshold=3", Wearing.example("brake-pads")).cautions());
  }

  @Test
  void aClearlyBetterPathIsTaken() {
    assertEquals("exponential", Engine.values("degrade threshold=10", GROWING).text("path"));
  }

  @Test
  void theLineIsKeptWhereOnlyTheNoiseGrows() {
    Dataset readings =
        Wearing.simulated(30, (age, celsius, deviate) -> (0.2 + age) * (1 + 0.08 * deviate));
    assertEquals("linear", Engine.values("degrade threshold=20", readings).text("path"));
  }

  @Test
  void aPathThatBendsIsCalledAPoorFit() {
    assertMentions(
        Engine.run("degrade threshold=10 path=linear", GROWING).warnings(), "wear speeds up");
  }

  @Test
  void aLevelOffTheRelationIsFound() {
    Dataset readings = Wearing.simulated(
        12, (age, celsius, deviate) -> age * (celsius == 120 ? 12 : celsius / 80) + 0.05 * deviate);
    assertMentions(
        Engine.run("degrade threshold=100" + AT_50, readings).warnings(),
        "do not follow the relation");
  }

  @Test
  void stressThatMovesTheStartIsFound() {
    Dataset readings = Wearing.simulated(
        12, (age, celsius, deviate) -> celsius / 10 + age * celsius / 80 + 0.05 * deviate);
    assertMentions(
        Engine.run("degrade threshold=100" + AT_50, readings).warnings(), "starting values differ");
  }

  @Test
  void wearAtOneLevelOnlyGivesNoEstimate() {
    Dataset readings = Wearing.simulated(
        12, (age, celsius, deviate) -> (celsius == 120 ? age : 0) + 0.1 * deviate);
    assertMentions(
        Engine.noEstimate("degrade threshold=20" + AT_50, readings), "no limit to its effect");
  }

  @Test
  void aFactorGivesTheLifeOfOneOfItsLevels() {
    Dataset readings = Wearing.simulated(
        12, (age, celsius, deviate) -> age * (celsius == 100 ? 2 : 1) + 0.05 * deviate);
    Values fit = Engine.values(
        "degrade threshold=20 path=linear percentiles=50 stress=celsius=factor use=celsius=100",
        readings);
    assertClose(10, fit.number("percentiles.0.time"), 0.12);
  }

  @Test
  void levelsThatArePooledAreNamed() {
    assertTrue(Engine.run("degrade threshold=10", GROWING).cautions().contains("pooled-levels"));
  }

  @Test
  void aPathThatNeverCrossesIsKeptAsASuspension() {
    Result result = Engine.run(
        "degrade threshold=10 method=pseudo",
        Wearing.table(Wearing.LONG + " / E,0,1.2 / E,250,1.1 / E,500,1.1"));
    assertEquals(5, result.values().number("units"));
    assertMentions(result.warnings(), "No path to the threshold is seen for 'E'");
  }

  @Test
  void twoReadingsEachFallBackOnPseudoTimes() {
    assertEquals(
        "pseudo",
        Engine.values(
                "degrade threshold=8", Wearing.table("unit,t=0,t=1 / A,1,2 / B,1,3 / C,1,2.4"))
            .text("method"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Hours,A,B,C,D,Mean / 0,1,1.1,0.9,1,1 / 250,2,2.3,1.7,2.1,2 / 500,3.1,3.3,2.7,3,3 / 750,3.9,4.6,3.4,,4",
        "Hours,1,2,3,4 / 0,1,1.1,0.9,1 / 250,2,2.3,1.7,2.1 / 500,3.1,3.3,2.7,3 / 750,3.9,4.6,3.4,n/a",
        "Unit,0,250,500,750 / A,1,2,3.1,3.9 / B,1.1,2.3,3.3,4.6 / C,0.9,1.7,2.7,3.4 / D,1,2.1,3,",
        "Probe,Day 0,Day 250,Day 500,Day 750 / A,1,2,3.1,3.9 / B,1.1,2.3,3.3,4.6 / C,0.9,1.7,2.7,3.4 / D,1,2.1,3,",
        "Serial,Age (h),Wear (mm) / A,0,1 / ,250,2 / ,500,3.1 / ,750,3.9 / B,0,1.1 / ,250,2.3 / ,500,3.3 / ,750,4.6"
            + " / C,0,0.9 / ,250,1.7 / ,500,2.7 / ,750,3.4 / D,0,1 / ,250,2.1 / ,500,3 / ,750,",
        "Unit,Date,Wear / A,2020-01-01,1 / A,2020-09-07,2 / A,2021-05-15,3.1 / A,2022-01-20,3.9 / B,2020-01-02,1.1 / B,2020-09-08,2.3 / B,2021-05-16,3.3 / B,2022-01-21,4.6"
            + " / C,2020-01-01,0.9 / C,2020-09-07,1.7 / C,2021-05-15,2.7 / C,2022-01-20,3.4 / D,2020-01-01,1 / D,2020-09-07,2.1 / D,2021-05-15,3"
      })
  void everyLayoutGivesTheSameAnswer(String text) {
    assertClose(
        Engine.values("degrade threshold=10", PLAIN).number("percentiles.1.time"),
        Engine.values("degrade threshold=10", Wearing.table(text)).number("percentiles.1.time"),
        1e-9);
  }

  @Test
  void unitsMayBeNumberedAfreshAtEachLevel() {
    Dataset readings =
        Wearing.simulated(9, (age, celsius, deviate) -> age * celsius / 80 + 0.05 * deviate);
    Dataset afresh =
        Rows.of(readings).with(TextColumn.of("unit", readings.rows(), row -> "No. " + row / 24));
    assertClose(
        Engine.values("degrade threshold=20" + AT_50, readings).number("logLikelihood"),
        Engine.values("degrade threshold=20" + AT_50, afresh).number("logLikelihood"),
        1e-8);
  }

  @Test
  void aThresholdMayBeAPercentOfTheFirstReading() {
    Values fit = Engine.values(
        "degrade threshold=80 relative=percent",
        Wearing.table("unit,t=0,t=10 / A,200,190 / B,50,45 / C,10,9.6"));
    assertEquals(
        List.of(20L, 40L, 50L),
        fit.list("remaining", Values.class).stream()
            .map(unit -> Math.round(unit.number("crossing")))
            .toList());
  }

  @Test
  void aThresholdBehindTheReadingsGivesNoEstimate() {
    assertMentions(
        Engine.noEstimate("degrade threshold=0.5", PLAIN), "rise", "do not move towards");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "path=exponential|unit,time,value / A,0,0 / A,1,2|unit 'A' reads 0 at time 0",
        "path=linear|unit,time,value / A,-1,0 / A,1,2|line 2: the time of a reading",
        "path=linear|time,A,B / 0,1,1 / 1,2,broke / 2,3,3|line 3: the reading in 'B'",
        "path=linear|Pump,time,value / P,0,1 / P,1,2 / Q,0,1 / Q,1,3|--column unit='Pump'",
        "method=pseudo|unit,time,value / A,0,1 / B,1,2 / C,2,3|--method destructive",
        "stress=volts=power use=volts=1|unit,time,value,volts / A,1,1,5 / A,2,2,9|the stress of unit 'A' changes",
        "path=power exponent=2|unit,time,value / A,1,1 / A,2,2|estimates its own"
      })
  void badInputIsRefusedWithItsCause(String options, String text, String cause) {
    assertMentions(Engine.refusal("degrade threshold=10 " + options, Wearing.table(text)), cause);
  }

  /** Lines from 0 with the rates exp(0.5 z), for the normal scores z of 30 units. */
  private static Dataset skewed(double noise) {
    StringBuilder text = new StringBuilder("unit,time,value");
    for (int unit = 0; unit < 30; unit++) {
      double rate = Math.exp(0.5 * Standard.NORMAL.quantile((unit + 0.5) / 30));
      // These errors leave each unit's own line as it is.
      double[] errors = {noise, -noise, -noise, noise};
      for (int time = 1; time <= 4; time++) {
        text.append("\n" + unit + "," + time + "," + (rate * time + errors[time - 1]));
      }
    }
    return Wearing.table(text.toString());
  }

  @Test
  void skewedRatesArePseudoTimesByDefault() {
    Result result = Engine.run("degrade threshold=10 path=linear", skewed(0.01));
    assertEquals("pseudo", result.values().text("method"));
    assertMentions(result.findings(), "too skewed for random effects");
  }

  /** The figures are SciPy's skew without bias, and its one-sided skewtest. */
  @Test
  void randomEffectsWarnOfSkewedRates() {
    Result result =
        Engine.run("degrade threshold=10 path=linear method=random-effects", skewed(0.01));
    assertMentions(result.cautions(), "skewed-rates");
    assertEquals(1.255114, result.values().number("skew.skewness"), 1e-5);
    assertEquals(0.0033180, result.values().number("skew.pValue"), 1e-6);
  }

  @Test
  void noisyReadingsKeepRandomEffectsWithTheCaution() {
    Result result = Engine.run("degrade threshold=10 path=linear", skewed(0.6));
    assertEquals("random-effects", result.values().text("method"));
    assertMentions(result.cautions(), "skewed-rates");
  }
}
