package org.meantime.estimators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertMentions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.plot.Figure;
import org.meantime.testing.Engine;
import org.meantime.testing.Samples;

/** The model that fit recommends, and what it says of it. */
class FirstAnswerTest {
  /** 8 failures among 1,000 units, which Weibull and lognormal explain alike. */
  private static final Dataset YOUNG_FLEET =
      Samples.stoppedAt(90, Samples.quantiles(1000, "weibull", 2, 1000));

  private static String recommended(String line, Dataset data) {
    return Engine.values(line + " bounds=none", data).text("recommended.distribution");
  }

  private static void assertSilent(Object subject, String pattern) {
    assertFalse(Pattern.compile(pattern).matcher(subject.toString()).find(), subject.toString());
  }

  @Test
  void theWeibullIsRecommendedThoughAnotherIsSlightlyAhead() {
    Result result = Engine.run("fit", Engine.example("switches"));
    assertEquals("weibull-competing", result.values().text("fits.0.distribution"));
    assertEquals("weibull", result.values().text("recommended.distribution"));
    assertMentions(result.findings().get(0), "Weibull (shape 2.287", "cannot tell it apart");
    assertEquals("Weibull probability plot", result.figures().get(0).title());
    assertEquals("Weibull estimates", result.tables().get(0).title());
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 14, 20, 30, 60})
  void theRivalNeedsTwoPoints(int size) {
    for (Contents contents : List.of(Contents.LIVES, Contents.REPAIR_TIMES)) {
      List<String> order = contents == Contents.LIVES
          ? List.of("weibull", "lognormal")
          : List.of("lognormal", "weibull");
      Dataset data = Samples.ideal(size, order.get(1), 2, 1).withContents(contents);
      Values values = Engine.values("fit bounds=none dist=weibull,lognormal", data);
      assertEquals(order.get(1), values.text("fits.0.distribution"));
      double lead = values.number("fits.1.aicc") - values.number("fits.0.aicc");
      assertEquals(order.get(lead > 2 ? 1 : 0), values.text("recommended.distribution"));
    }
  }

  @Test
  void anotherFamilyNeedsTenPoints() {
    String line = "fit dist=weibull,lognormal,weibull-limited";
    assertEquals(
        "weibull-limited",
        recommended(
            line, Samples.stoppedAt(900, Samples.quantiles(200, "weibull-limited", 2, 100, 0.2))));
    assertEquals(
        "weibull", recommended("fit dist=weibull,gamma", Samples.ideal(60, "gamma", 5, 10)));
  }

  @Test
  void theExponentialIsNeverRecommendedBesideTheWeibull() {
    // With four units the AICc's correction alone puts it more than 10 points ahead.
    assertEquals("weibull", recommended("fit", Engine.times(3, 8, 9, 20)));
  }

  @Test
  void gofAndRecommendTakeTheSameModel() {
    Dataset switches = Engine.example("switches");
    Values gof = Engine.values("gof test=ks trials=20", switches);
    assertEquals(
        List.of("weibull", "weibull", "weibull"),
        List.of(
            gof.text("recommended.distribution"),
            gof.text("distribution"),
            Engine.values("recommend trials=20", switches).text("distribution")));
  }

  @Test
  void aClearLeadIsCalledSo() {
    assertMentions(
        Engine.run("fit dist=weibull,lognormal", Samples.ideal(150, "lognormal", 3, 1))
            .findings()
            .get(0),
        "clearly favours Lognormal");
  }

  @ParameterizedTest
  @CsvSource({
    "0.5,40,These are early failures",
    "1,100,look random",
    "3,40,This is wear-out",
    "1.3,8,cannot tell whether"
  })
  void theShapeIsReadAsFarAsItsBoundsAllow(double shape, int size, String meaning) {
    assertMentions(
        Engine.run("fit dist=weibull", Samples.ideal(size, "weibull", shape, 100))
            .findings(),
        meaning);
  }

  @Test
  void aRateThatTheFamilyDictatesIsCalledAnAssumption() {
    assertMentions(
        Engine.run("fit dist=normal", Engine.example("bearings")).findings(), "assumes wear-out");
  }

  @Test
  void aYoungFleetLeadsWithWhatItsDataShows() {
    Result result = Engine.run("fit dist=weibull,lognormal", YOUNG_FLEET);
    assertMentions(result.findings().get(1), "the share failed by 90", "0.8%");
    assertMentions(
        result.findings().get(2), "beyond the data", "B10 life", "plausible models give");
    assertEquals(List.of("extrapolation", "model-choice"), result.cautions());
    assertTrue(result.values().get("recommended.percentiles.2.extrapolated", Boolean.class));
  }

  @Test
  void completeDataOfTheModelRaisesNoWarning() {
    assertEquals(
        List.of(), Engine.run("fit", Samples.ideal(40, "weibull", 2, 100)).warnings());
  }

  @Test
  void aTimeAskedForBeyondTheDataIsAnExtrapolation() {
    Dataset data = Samples.ideal(40, "weibull", 2, 100);
    assertEquals(List.of(), Engine.run("fit dist=weibull at=100", data).cautions());
    assertEquals(
        List.of("extrapolation"), Engine.run("fit dist=weibull at=500", data).cautions());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fit dist=weibull,lognormal,weibull-mixture bounds=fisher",
        "gof dist=weibull,lognormal trials=200"
      })
  void aModelThatDoesNotFitIsNotFavoured(String line) {
    double[] threeClusters = DoubleStream.of(100, 400, 1500)
        .flatMap(scale -> Arrays.stream(Samples.quantiles(40, "weibull", 12, scale)))
        .toArray();
    Result result = Engine.run(line, Engine.times(threeClusters));
    assertMentions(result.cautions(), "poor-fit");
    assertMentions(result.findings().get(0), "does not describe the data well");
    assertSilent(result.findings(), "favours|wear-out");
  }

  @Test
  void largeDataIsCheckedToo() {
    Dataset data = Samples.ideal(20_000, "lognormal", 3, 1);
    assertEquals(List.of("poor-fit"), Engine.run("fit dist=weibull", data).cautions());
    assertEquals(List.of(), Engine.run("fit dist=lognormal", data).cautions());
  }

  @Test
  void negativeLivesAreNamedInTheHeadline() {
    // The mean is 10, and the variance with divisor n is 89.
    Result result = Engine.run("fit dist=normal", Engine.times(2, 2, 26, 20, 5, 5));
    double share = NormalDistribution.of(10, Math.sqrt(89)).cumulativeProbability(0);
    assertMentions(
        result.findings().get(0), "puts " + Formats.percent(share) + " of the lives below zero");
    assertMentions(result.cautions(), "negative-times");
  }

  @Test
  void modelsThatAreNotShownRaiseNoWarnings() {
    assertSilent(
        Engine.run("fit bounds=exact", YOUNG_FLEET).warnings(), "with location|Gamma has no");
  }

  @Test
  void adviceDoesNotRepeatWhatWasDone() {
    Dataset three = Engine.times(12, 30, 41);
    assertMentions(Engine.run("fit dist=weibull", three).warnings(), "--param");
    assertSilent(
        Engine.run("fit dist=weibull3 param=shape=2 bounds=likelihood", three).warnings(),
        "hold it|--bounds|Fisher");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fit at=5 age=1",
        "fit group=crew trials=20",
        "gof trials=20",
        "recommend trials=20"
      })
  void repairsAreNotCalledFailures(String line) {
    Dataset repairs = Engine.data(
            "time,state,crew / 2,F,a / 3,F,b / 5,F,a / 4,F,b / 9,F,a / 12,S,b / 7,F,b")
        .withContents(Contents.REPAIR_TIMES);
    Result result = Engine.run(line, repairs);
    List<Object> said = new ArrayList<>(List.of(result.findings(), result.warnings()));
    // The studies count failed fits.
    result.tables().forEach(table -> said.add(line.startsWith("recommend") ? table.note() : table));
    for (Figure figure : result.figures()) {
      said.addAll(List.of(figure.title(), figure.x().label(), figure.y().label()));
      figure.series().forEach(series -> said.add(series.name()));
    }
    assertMentions(said, "Lognormal");
    assertSilent(said, "(?i)fail|suspen|B\\d+ life|B-li|reliab|hazard");
  }
}
