package org.meantime.regression;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.NumberColumn;
import org.meantime.testing.Engine;

class ProfilesTest {
  private static final String LINE = "stress=kV=power use=kV=15 dist=weibull";
  private static final Dataset CABLES = Engine.example("cable-step-test");
  private static final String STEPS =
      "start,end,kV / 0,400,30 / 400,600,40 / 600,700,50 / 700,760,60";

  /** By nlm and optimHess in R. */
  @Test
  void stepsAgreeWithADirectSearch() {
    Values found = Studies.values(LINE, CABLES, Studies.table(STEPS));
    assertClose(-3.039655613, found.number("coefficients.kV"), 1e-4);
    assertClose(-257.2549649, found.number("logLikelihood"), 1e-8);
    assertClose(1.220803146, found.number("standardErrors.kV"), 1e-3);
  }

  @Test
  void constantProfilesAreConstantStresses() {
    Dataset data = Engine.data(
        "lower,upper,entry,x / 900,900,0,1 / 1200,1800,500,1 / 2100,,0,1 / 420,420,100,2 / 0,380,0,2 / 700,800,0,2 / 95,95,0,3 / 210,,0,3");
    Dataset named = data.withColumns(List.of(
        data.column("lower"),
        data.column("upper"),
        data.column("entry"),
        NumberColumn.of("profile", 8, data.column("x")::number)));
    String line = "stress=x=linear use=x=0 dist=lognormal bounds=fisher";
    assertClose(
        Studies.values(line, data).number("percentiles.1.bounds.0"),
        Studies.values(line, named, Studies.table("profile,start,x / 1,0,1 / 2,0,2 / 3,0,3"))
            .number("percentiles.1.bounds.0"),
        1e-5);
  }

  /**
   * Under a ramp of the rate R from 0 and the exponent -n, lives are Weibull with a scale of R to
   * the power -n/(n + 1).
   */
  @Test
  void rampsFromZeroAreAWeibullRegressionOnTheirRates() {
    Dataset rates =
        Engine.data("time,x / 900,1 / 1100,1 / 1000,1 / 520,2 / 480,2 / 600,2 / 330,4 / 290,4");
    Dataset named = rates.withColumns(
        List.of(rates.column("time"), NumberColumn.of("profile", 8, rates.column("x")::number)));
    Values plain = Studies.values("stress=x=power dist=weibull", rates);
    Values ramped = Studies.values(
        LINE,
        named,
        Studies.table(
            "profile,start,end,kV,kV end / 1,0,2000,0,2000 / 2,0,1000,0,2000 / 4,0,500,0,2000"));
    assertClose(plain.number("logLikelihood"), ramped.number("logLikelihood"), 1e-8);
    assertClose(
        plain.number("coefficients.x") / (1 + plain.number("coefficients.x")),
        ramped.number("coefficients.kV"),
        1e-4);
  }

  @Test
  void oneRampFromZeroCannotTellTheExponentFromTheShape() {
    Dataset ramp = Studies.table("start,end,kV,kV end / 0,760,0,60");
    assertMentions(
        assertThrows(NoEstimateException.class, () -> Studies.run(LINE, CABLES, ramp))
            .reason(),
        "cannot tell");
  }

  @Test
  void nothingAgesDuringARest() {
    Dataset later = Studies.with(CABLES, "time", row -> CABLES.column("time").number(row) + 100);
    Dataset rested = Studies.table("start,kV / 0,0 / 100,30 / 500,40 / 700,50 / 800,60");
    assertClose(-257.2549649, Studies.values(LINE, later, rested).number("logLikelihood"), 1e-8);
  }

  @Test
  void aProfileIsConvertedToTheUnitOfTheData() {
    Dataset minutes =
        Studies.table("start,kV / 0,30 / 24000,40 / 36000,50 / 42000,60").withUnit("min");
    assertClose(-257.2549649, Studies.values(LINE, CABLES, minutes).number("logLikelihood"), 1e-8);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      start,end,kV / 0,400,30 / 450,760,40            | must start at 400
      start,end,kV / 0,400,30 / 400,700,40            | after the end of the profile
      start,end,kV,last kV / 0,760,30,60              | 'last kV' plays no part
      start,end,volts / 0,760,30                      | none of the columns of --stress
      start,end,kV / 0,400,0 / 400,760,40             | failed while the stress was 0
      profile,start,end,kV / A,0,760,30 / B,0,760,40  | needs a column 'profile'
      """)
  void aProfileThatCannotBeRightIsRefused(String text, String words) {
    assertMentions(
        assertThrows(InputException.class, () -> Studies.run(LINE, CABLES, Studies.table(text)))
            .getMessage(),
        words);
  }
}
