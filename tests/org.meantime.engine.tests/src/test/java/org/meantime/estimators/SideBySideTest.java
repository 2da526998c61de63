package org.meantime.estimators;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meantime.testing.Checks.assertMentions;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.plot.Figure;
import org.meantime.plot.Link;
import org.meantime.plot.Series;
import org.meantime.testing.Engine;

/** Several datasets in one analysis. */
class SideBySideTest {
  private static final Dataset HOURS = Engine.data(
          "time (h),state,lot / 3,F,a / 5,F,b / 9,F,a / 14,F,b / 20,S,a / 11,F,a / 2,F,b")
      .withName("Old");
  private static final Dataset MINUTES =
      Engine.data("time (min),lot / 600,a / 1260,b / 1980,a / 2460,b / 3100,b").withName("New");

  private static List<Series> linked(Figure figure) {
    return figure.series().stream()
        .filter(series -> series.link().times().length > 0)
        .toList();
  }

  @Test
  void theExponentialComparisonHasItsClosedForm() {
    Values values = Engine.values("fit dist=exponential", HOURS, MINUTES);
    double first = 64.0 / 6;
    double second = 9400.0 / 60 / 5;
    double pooled = (64 + 9400.0 / 60) / 11;
    assertEquals(first, values.number("groups.0.fits.0.parameters.mean"), 1e-8);
    assertEquals(second, values.number("groups.1.fits.0.parameters.mean"), 1e-8);
    assertEquals(
        2 * (11 * Math.log(pooled) - 6 * Math.log(first) - 5 * Math.log(second)),
        values.number("comparison.statistic"),
        1e-8);
    assertEquals(
        List.of("Old", "New", "h"),
        List.of(values.text("groups.0.group"), values.text("groups.1.group"), values.text("unit")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fit dist=weibull", "nonparametric"})
  void pointsLeadBackToTheirDatasetInItsOwnUnit(String line) {
    List<Series> series = linked(Engine.run(line, HOURS, MINUTES).figures().get(0));
    assertEquals(
        List.of("Old POINTS 0", "Old RUG 0", "New POINTS 1"),
        series.stream()
            .map(s -> s.name() + " " + s.style() + " " + s.link().dataset())
            .toList());
    assertArrayEquals(new double[] {10, 21, 33, 41, 3100.0 / 60}, series.get(2).x(), 1e-12);
    assertArrayEquals(
        new double[] {600, 1260, 1980, 2460, 3100}, series.get(2).link().times(), 1e-9);
  }

  @Test
  void datasetsAndGroupsCombine() {
    Result result = Engine.run("nonparametric group=lot", HOURS, MINUTES);
    assertEquals(
        List.of("Old: a", "Old: b", "New: a", "New: b"),
        result.values().list("groups", Values.class).stream()
            .map(group -> group.text("group"))
            .toList());
    Link last = linked(result.figures().get(0)).get(4).link();
    assertEquals(List.of(1, "lot", "b"), List.of(last.dataset(), last.column(), last.value()));
  }

  @Test
  void eachFleetKeepsItsOwnMeanCumulativeFunction() {
    Dataset first = Engine.data("system,time,event / A,2,F / A,9,E / B,4,F / B,6,F / B,8,E");
    Dataset second = Engine.data("system,time,event / A,1,F / A,3,F / A,5,F / A,9,E");
    Values values = Engine.values("mcf at=7", first, second);
    assertEquals(1.5, values.number("groups.0.points.0.mcf"), 1e-12);
    assertEquals(3, values.number("groups.1.points.0.mcf"), 1e-12);
    assertEquals("data.csv (2)", values.text("groups.1.group"));
  }

  @Test
  void repairTimesAreShownTogetherAsFarAsTheirUnitsAllow() {
    Figure together = Engine.run(
            "repair trials=9",
            Engine.times(1, 2, 4).withUnit("h"),
            MINUTES,
            Engine.times(5, 6, 9).withUnit("cycles"))
        .figures()
        .get(0);
    assertEquals(2, linked(together).size());
    assertEquals(10, linked(together).get(1).x()[0], 1e-12);
    assertMentions(together.title(), "without the sets in other units");
  }

  @Test
  void unitsThatDoNotGoTogetherAreRefused() {
    assertMentions(
        Engine.refusal("fit", HOURS, MINUTES.withUnit("km")), "New cannot be set beside", "km");
  }

  @Test
  void anUnstatedUnitIsAssumedOpenly() {
    assertMentions(
        Engine.run("fit dist=weibull", MINUTES.withUnit(""), HOURS).warnings(),
        "New does not state its unit, and is taken to be in h");
  }

  @Test
  void aBadRowIsNamedWithItsOwnDataset() {
    assertMentions(
        Engine.refusal("fit dist=weibull rounding=1", HOURS, MINUTES),
        "New, line 6",
        "not a multiple");
    assertMentions(
        Engine.refusal("fit dist=weibull", HOURS, Engine.data("time (h) / 4 / -1")),
        "data.csv, line 3",
        "negative");
  }

  @Test
  void modesTakeOneDataset() {
    assertMentions(Engine.refusal("fit mode=lot", HOURS, MINUTES), "--mode takes one dataset");
  }

  @Test
  void showingAModelThatWasNotFittedKeepsTheComparison() {
    assertEquals(
        "weibull",
        Engine.values("fit dist=weibull show=gamma", HOURS, MINUTES)
            .text("comparison.distribution"));
  }

  @Test
  void theAbsenceOfAComparisonIsSaid() {
    assertMentions(Engine.run("fit dist=exponential2", HOURS, MINUTES).warnings(), "not compared");
  }
}
