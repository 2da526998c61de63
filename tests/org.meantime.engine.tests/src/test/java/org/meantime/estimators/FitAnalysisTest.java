package org.meantime.estimators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertBetween;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Input;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.LifeData;
import org.meantime.distributions.Family;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;
import org.meantime.plot.internal.Viewport;
import org.meantime.testing.Engine;
import org.meantime.testing.Rayleigh;

class FitAnalysisTest {
  @Test
  void ranksByAicc() {
    Result result = Engine.run(
        "fit dist=exponential,weibull,gamma,normal,truncated-normal,lognormal",
        Engine.example("m151a1-truck-repairs"));
    assertEquals(
        List.of("lognormal", "gamma", "weibull", "truncated-normal", "exponential", "normal"),
        result.values().list("fits", Values.class).stream()
            .map(fit -> fit.text("distribution"))
            .toList());
    double deviance = -2 * result.values().number("fits.0.logLikelihood");
    assertClose(deviance + 4 + 12.0 / 363, result.values().number("fits.0.aicc"), 1e-12);
    assertClose(deviance + 2 * Math.log(366), result.values().number("fits.0.bic"), 1e-12);
  }

  @Test
  void aCloseRunnerUpIsNamed() {
    assertMentions(
        Engine.run("fit dist=weibull,gamma", Engine.example("light-bulbs")).findings(),
        "cannot tell it apart");
  }

  @Test
  void aFitHasEightFigures() {
    Result result = Engine.run("fit dist=lognormal", Engine.example("m151a1-truck-repairs"));
    assertEquals(
        List.of("probability", "density", "cdf", "reliability", "hazard", "pp", "qq", "contours"),
        result.figures().stream().map(Figure::id).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "every kind",
        "5 among 105",
        "28 among 4156",
        "scale of 1e21",
        "heavy ties",
        "below 1",
        "six decades",
        "wide intervals",
        "one failure, then survivors"
      })
  void everyModelHasAnAnswerWithFiguresOrAReason(String name) {
    Dataset data = Engine.reference(name);
    Values all = Engine.values("fit trials=100", data);
    assertEquals(
        Engine.SERVICES.all(Family.class).size(),
        all.list("fits", Values.class).size()
            + all.list("noEstimate", Values.class).size());
    assertFalse(Engine.text(all).contains("its code failed"), Engine.text(all));
    for (Values fit : all.list("fits", Values.class)) {
      assertTrue(Double.isFinite(fit.number("logLikelihood")));
      for (Figure figure :
          Engine.run("fit trials=100 dist=" + fit.text("distribution"), data).figures()) {
        Viewport view = Viewport.whole(figure);
        assertTrue(
            view.x().length() > 0
                && view.y().length() > 0
                && Double.isFinite(view.x().length() + view.y().length()),
            fit.text("distribution") + " " + figure.id());
      }
    }
  }

  @Test
  void aModelIsStraightOnItsOwnPaper() {
    for (String family :
        List.of("weibull", "gamma", "lev", "exponential", "truncated-normal", "weibull3")) {
      Figure plot = Engine.run(
              "fit bounds=none dist=" + family,
              Engine.reference(family.endsWith("3") ? "located" : "every kind"))
          .figures()
          .get(0);
      Series line = plot.series().get(1);
      IntToDoubleFunction slope = i -> (plot.y().scale().position(line.y()[i + 30])
              - plot.y().scale().position(line.y()[i]))
          / (plot.x().scale().position(line.x()[i + 30]) - plot.x().scale().position(line.x()[i]));
      assertClose(slope.applyAsDouble(30), slope.applyAsDouble(110), 0.01);
    }
  }

  @Test
  void heapingIsSuggestedButNeverApplied() {
    Result plain = Engine.run("fit dist=lognormal", Engine.example("m151a1-truck-repairs"));
    assertMentions(plain.warnings(), "--rounding 0.1,0.5,1");
    assertEquals(Optional.empty(), plain.values().find("fits.0.rounding"));
    Values rounded = Engine.values(
        "fit dist=lognormal rounding=0.1,0.5,1", Engine.example("m151a1-truck-repairs"));
    assertEquals(
        plain.values().number("fits.0.parameters.mu"),
        rounded.number("fits.0.plainFit.parameters.mu"));
  }

  @Test
  void aTimeThatNoRoundingStepDividesIsRefused() {
    assertMentions(
        Engine.refusal("fit rounding=0.5", Engine.example("m151a1-truck-repairs")),
        "line 2",
        "not a multiple");
  }

  @Test
  void smoothDataIsSeldomCalledHeaped() {
    Random random = new Random(8);
    long alarms = IntStream.range(0, 300)
        .filter(i -> Heaping.of(LifeData.complete(DoubleStream.generate(
                        () -> Math.rint(30 * Math.exp(0.6 * random.nextGaussian())) + 1)
                    .limit(20 + 5L * i)
                    .toArray())
                .failures())
            .isPresent())
        .count();
    assertBetween(0, 3, alarms);
  }

  @Test
  void oneRoundingStepIsTheSameAsIntervals() {
    for (String family : List.of("weibull", "gamma")) {
      double rounded = Engine.values(
              "fit rounding=2 dist=" + family, Engine.data("time,count / 2,5 / 4,7 / 8,2"))
          .number("fits.0.logLikelihood");
      assertClose(
          Engine.values(
                  "fit dist=" + family, Engine.data("lower,upper,count / 0,3,5 / 3,5,7 / 7,9,2"))
              .number("fits.0.logLikelihood"),
          rounded,
          1e-9);
    }
    assertClose(
        Engine.values("fit dist=weibull", Engine.data("lower,upper,count / 0,1,2 / 1,3,5 / 3,5,7"))
            .number("fits.0.logLikelihood"),
        Engine.values("fit dist=weibull rounding=2", Engine.data("time,count / 0,2 / 2,5 / 4,7"))
            .number("fits.0.logLikelihood"),
        1e-9);
  }

  @Test
  void groupsAreComparedAsRComparesThem() {
    Values values = Engine.values("fit dist=weibull group=lot", BoundsTest.withoutEntries());
    assertClose(
        Engine.REFERENCE.number("survival.oneDistribution"),
        values.number("comparison.statistic"),
        1e-6);
    assertClose(
        Engine.REFERENCE.number("survival.oneShape"),
        values.number("comparison.commonShape.statistic"),
        1e-5);
    assertEquals(
        values.number("groups.1.fits.0.logLikelihood"),
        Engine.values("fit dist=weibull where=lot=b", BoundsTest.withoutEntries())
            .number("fits.0.logLikelihood"));
  }

  @Test
  void eachModeSuspendsTheOthers() {
    Values values = Engine.values(
        "fit dist=exponential mode=cause at=50",
        Engine.data("time,state,cause / 10,F,seal / 20,F,gear / 30,F,seal / 40,S,"));
    assertClose(100, values.number("modes.0.fits.0.parameters.mean"), 1e-9);
    assertClose(50, values.number("modes.1.fits.0.parameters.mean"), 1e-9);
    assertClose(Math.exp(-1.5), values.number("system.0.reliability"), 1e-9);
    assertMentions(
        Engine.refusal("fit mode=cause", Engine.data("time,state,cause / 10,F,seal / 20,F,")),
        "line 3",
        "no cause");
  }

  @Test
  void aTrendInTheRowsIsWarnedOf() {
    assertMentions(
        Engine.run(
                "fit dist=weibull",
                Engine.times(300, 420, 250, 180, 200, 90, 60, 75, 30, 41, 12, 20, 9, 5))
            .warnings(),
        "get shorter",
        "growth");
    assertEquals(
        List.of(), Engine.run("fit dist=normal", Engine.example("bearings")).warnings());
  }

  @Test
  void aThirdPartysFamilyGetsBounds() {
    Services services = Engine.with(new Rayleigh());
    Map<String, List<Dataset>> data = Map.of(Input.DATA, List.of(Engine.example("switches")));
    for (String line : List.of("fit bounds=likelihood", "fit bounds=fisher")) {
      assertClose(
          Engine.run(services, line + " dist=weibull param=shape=2", data)
              .values()
              .number("fits.0.bounds.scale.0"),
          Engine.run(services, line + " dist=rayleigh", data)
              .values()
              .number("fits.0.bounds.scale.0"),
          1e-5);
    }
  }

  @Test
  void aThirdPartysFamilyGetsTests() {
    Services services = Engine.with(new Rayleigh());
    Map<String, List<Dataset>> data = Map.of(Input.DATA, List.of(Engine.example("switches")));
    assertClose(
        Engine.run(services, "gof test=ks trials=500 dist=weibull param=shape=2", data)
            .values()
            .number("tests.0.pValue"),
        Engine.run(services, "gof test=ks trials=500 dist=rayleigh", data)
            .values()
            .number("tests.0.pValue"),
        0.01);
  }

  @Test
  void aThirdPartysFamilyGetsStudies() {
    Services services = Engine.with(new Rayleigh());
    // The estimate of scale² is the mean of n exponentials, so that of the scale has a relative
    // error near 1/(2√n).
    assertClose(
        0.1,
        Engine.run(
                services,
                "study dist=rayleigh param=scale=1 sizes=25 estimators=mle trials=2000",
                Map.of())
            .values()
            .number("cells.0.rmse.scale"),
        0.06);
  }

  @Test
  void theCalculatorAnswersInASentence() {
    // The exponential's mean is 10, so R(5) = exp(-0.5).
    assertMentions(
        Engine.run("fit dist=exponential at=5", Engine.times(4, 10, 16)).findings(),
        "Reliability at 5 is 60.7% (");
  }

  @Test
  void modelsFittedSideBySideOnLargeDataAreThoseFittedAlone() {
    Dataset data = Engine.run("generate sizes=5000 suspended=30 scheme=multiple")
        .datasets()
        .get(0);
    for (Values fit : Engine.values("fit dist=weibull,lognormal,gamma,weibull3,normal", data)
        .list("fits", Values.class)) {
      assertEquals(
          Engine.text(Engine.values("fit dist=" + fit.text("distribution"), data)
              .get("fits.0", Values.class)),
          Engine.text(fit));
    }
  }
}
