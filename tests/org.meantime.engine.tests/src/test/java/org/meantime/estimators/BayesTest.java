package org.meantime.estimators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.analysis.ModelSpec;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.testing.Engine;

/** Expected percentiles are from a grid of 241 by 12,001 points in SciPy. */
class BayesTest {
  private static final String FIT = "fit method=bayes percentiles=10 ";
  private static final String B10 = "fits.0.percentiles.0.";
  private static final Dataset NONE = Engine.data("time,state,count / 1000,S,10 / 1500,S,4");
  private static final Dataset TWO =
      Engine.data("time,state,count / 410,F,1 / 930,F,1 / 1000,S,18");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shape=1.5,4|time,state,count / 410,F,1 / 930,F,1 / 1000,S,18|685.65|1076.25|2141.4",
        "shape=1.5,4|time,state,count / 1000,F,1 / 1000,S,9|646.87|1183.28|3581.1",
        "sigma=0.3,1.2|lower,upper,count / 0,500,1 / 500,1000,2 / 1000,,12|449.39|715.36|1104.4"
      })
  void percentilesAreThoseOfThePosterior(
      String prior, String rows, double low, double median, double high) {
    Values values = Engine.values(FIT + "prior=" + prior, Engine.data(rows));
    assertClose(low, values.number(B10 + "bounds.0"), 0.004);
    assertClose(median, values.number(B10 + "time"), 0.004);
    assertClose(high, values.number(B10 + "bounds.1"), 0.008);
  }

  @Test
  void withoutFailuresTheLowerBoundIsWeibayessAveragedOverThePrior() {
    Values values = Engine.values(FIT + "prior=shape=1,3", NONE);
    assertClose(899.32, values.number(B10 + "bounds.0"), 0.003);
    assertClose(1446.69, values.number(B10 + "time"), 0.003);
    assertEquals(Double.POSITIVE_INFINITY, values.number(B10 + "bounds.1"));
  }

  @Test
  void withoutFailuresANarrowPriorIsWeibayes() {
    double held = Engine.values("fit percentiles=10 dist=weibull param=shape=2", NONE)
        .number(B10 + "bounds.0");
    assertClose(
        held, Engine.values(FIT + "prior=shape=1.999,2.001", NONE).number(B10 + "bounds.0"), 0.003);
  }

  @Test
  void withoutFailuresTheModelCarriesTheLowerBoundAlone() {
    FittedModel model =
        FittedModel.of(Engine.run(FIT + "prior=shape=1,3", NONE).models().get(0), Engine.SERVICES);
    Interval bounds = model.bounds(Quantity.percentile(0.1), Confidence.twoSided(0.8));
    assertClose(899.32, bounds.low(), 0.02);
    assertTrue(bounds.high() > 1e6);
  }

  @Test
  void theModelCarriesThePosterior() {
    FittedModel model =
        FittedModel.of(Engine.run(FIT + "prior=shape=1.5,4", TWO).models().get(0), Engine.SERVICES);
    assertClose(
        685.65, model.bounds(Quantity.percentile(0.1), Confidence.twoSided(0.9)).low(), 0.02);
  }

  @Test
  void thePriorsShareIsItsPartOfThePrecision() {
    // Of 100 complete lives, the log of the shape has the variance 0.608/100. So has this prior.
    Values values = Engine.values(FIT + "prior=shape=1.636,2.445", weibull(100));
    assertEquals(0.5, values.number("fits.0.prior.share"), 0.04);
  }

  @Test
  void muchDataOutweighsThePrior() {
    Dataset many = weibull(6000);
    Values plain = Engine.values("fit dist=weibull percentiles=10", many);
    Values values = Engine.values(FIT + "prior=shape=1,5", many);
    assertClose(plain.number(B10 + "bounds.0"), values.number(B10 + "bounds.0"), 0.002);
  }

  @Test
  void dataAtOddsWithThePriorIsSaidToBe() {
    assertTrue(
        Engine.run(FIT + "prior=shape=5,9", weibull(20)).cautions().contains("prior-conflict"));
  }

  @Test
  void theSeedPlaysNoPart() {
    assertEquals(
        Engine.text(Engine.values(FIT + "prior=shape=1,3 seed=1", TWO)),
        Engine.text(Engine.values(FIT + "prior=shape=1,3 seed=2", TWO)));
  }

  @Test
  void boundsThatWouldLeaveOutThePriorGiveWay() {
    assertMentions(
        Engine.run(FIT + "prior=shape=1,3 bounds=bootstrap", TWO).warnings(),
        "credible bounds instead");
  }

  @Test
  void unitsThatHadAllFailedWhenFirstSeenGiveNoEstimate() {
    assertMentions(
        Engine.noEstimate(FIT + "prior=shape=1,3", Engine.data("lower,upper / 0,10 / 0,20")),
        "no lower limit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "method=bayes|needs one --prior",
        "prior=shape=1,3|needs --method bayes",
        "method=bayes prior=shape=3,1|the smaller first",
        "method=bayes prior=shape=2|two positive numbers",
        "method=bayes prior=scale=1,3|left to the data",
        "method=bayes prior=shape=1,3 param=shape=2|--param does not go with"
      })
  void badOptionsAreRefused(String options, String cause) {
    assertMentions(Engine.refusal("fit " + options, TWO), cause);
  }

  /** Evenly spread lives of the shape 2. */
  private static Dataset weibull(int size) {
    return Engine.times(IntStream.range(0, size)
        .mapToDouble(i -> 1000 * Math.sqrt(-Math.log((i + 0.5) / size)))
        .toArray());
  }

  @Test
  void eachGroupHasThePosteriorOfItsOwnRows() {
    Dataset sites = Engine.data(
        "time,state,count,site / 410,F,1,A / 930,F,1,A / 1000,S,18,A / 1000,F,1,B / 1000,S,9,B");
    List<ModelSpec> models =
        Engine.run(FIT + "prior=shape=1.5,4 group=site", sites).models();
    assertClose(1076.25, medianOfB10(models.get(0)), 0.01);
    assertClose(1183.28, medianOfB10(models.get(1)), 0.01);
  }

  @Test
  void eachModeHasThePosteriorWithTheOthersSuspended() {
    Dataset modes = Engine.data(
        "time,state,count,cause / 410,F,1,Seal / 930,F,1,Seal / 1000,F,3,Shaft / 1000,S,15,");
    List<ModelSpec> models =
        Engine.run(FIT + "prior=shape=1.5,4 mode=cause", modes).models();
    assertClose(1076.25, medianOfB10(models.get(0)), 0.01);
  }

  private static double medianOfB10(ModelSpec model) {
    double[] draws = FittedModel.of(model, Engine.SERVICES).overDraws(Quantity.percentile(0.1));
    Arrays.sort(draws);
    return draws[draws.length / 2];
  }

  @Test
  void withoutFailuresNoTableCallsItsBoundsTwoSided() {
    String notes = Engine.run(FIT + "prior=shape=1,3", NONE).tables().stream()
        .map(table -> table.note())
        .toList()
        .toString();
    assertTrue(notes.contains("one-sided, at 90%") && !notes.contains("two-sided"), notes);
  }
}
