package org.meantime.regression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.meantime.testing.Checks.assertMentions;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Options;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.testing.Engine;

class StressTest {
  private static Stress stress(String heading) {
    return Stress.of(new Options(Stress.options(), Map.of("stress", heading + "=arrhenius")))
        .get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "celsius, 100",
    "Temp (°C), 100",
    "temp_C, 100",
    "TempC, 100",
    "degC, 100",
    "Oven deg F, 212",
    "Temp [F], 212",
    "T (K), 373.15",
    "Kelvin, 373.15"
  })
  void theHeadingGivesTheScale(String heading, double boiling) {
    assertEquals(373.15, stress(heading).kelvin(boiling), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"temperature", "Tc", "T_c", "rack", "temp spec", "celsius or kelvin"})
  void anyOtherHeadingLeadsToAQuestion(String heading) {
    assertMentions(
        assertThrows(InputException.class, () -> stress(heading)).getMessage(), "--degrees");
  }

  @Test
  void celsiusThatIsCalledKelvinRaisesACaution() {
    Dataset data = Studies.with(
        Studies.COMPLETE, "temp", row -> 40 + 20 * Studies.COMPLETE.column("x").number(row));
    assertMentions(
        Studies.run("stress=temp=arrhenius degrees=kelvin", data).cautions(), "temperature-scale");
  }

  @Test
  void theReciprocalOfCelsiusRaisesACaution() {
    assertMentions(
        Studies.run("stress=celsius=reciprocal;volts=power", Studies.CAPACITORS).cautions(),
        "temperature-scale");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      dist=weibull                                     | has 'celsius' and 'volts'
      stress=heat=linear                               | no column 'heat'
      stress=time=linear                               | part of the life data
      stress=volts=cubic                               | must be arrhenius, eyring
      stress=celsius=arrhenius degrees=kelvin          | says °C
      stress=volts=power degrees=kelvin                | plays a part only
      stress=volts=power use=volts=0                   | above 0 for the power relation
      stress=celsius=arrhenius use=celsius=-300        | above absolute zero
      stress=volts=power use=celsius=40                | not one of the --stress columns
      stress=volts=power;celsius=arrhenius use=volts=3 | needs a value for 'celsius'
      stress=volts=factor use=volts=40                 | must be one of '35' or '50'
      stress=volts=power at=100                        | --at needs --use
      stress=volts=power interaction=volts*heat        | has 'heat'
      stress=volts=power param=heat=1                  | names 'heat'
      stress=volts=power param=shape=2 dist=lognormal  | lognormal does not have
      stress=celsius=eyring dist=normal                | and not normal
      stress=volts=power dist=cox,weibull              | name it alone
      """)
  void badOptionsAreRefused(String options, String words) {
    assertMentions(Engine.refusal("regress " + options, Studies.CAPACITORS), words);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      time,load / 5,1.5 / 7, / 9,2.5  | line 3: 'load' is blank
      time,load / 5,1.5 / 7,-1 / 9,2  | line 3: 'load' must be above 0
      time,load / 5,1.5 / 0,2 / 9,2.5 | line 3: the weibull distribution allows no failure at time 0
      """)
  void aBadRowIsNamed(String text, String words) {
    assertMentions(Engine.refusal("regress stress=load=power", Engine.data(text)), words);
  }

  @Test
  void aStressWithOneLevelHasNoEffectToFind() {
    assertMentions(
        Engine.noEstimate("regress " + Studies.BOTH + "where=volts=35", Studies.CAPACITORS),
        "'volts' is the same for all units");
  }

  @Test
  void stressesThatRiseTogetherCannotBeToldApart() {
    Dataset data = Studies.with(
        Studies.COMPLETE, "y", row -> 7 - 2 * Studies.COMPLETE.column("x").number(row));
    assertMentions(
        Engine.noEstimate("regress stress=x=linear;y=linear", data), "'y' changes only together");
  }
}
