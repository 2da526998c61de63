package org.meantime.estimators;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertBetween;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.ModelSpec;
import org.meantime.analysis.Option;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.internal.Runner;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.distributions.Distribution;
import org.meantime.testing.Engine;
import org.meantime.testing.Samples;

class FittedModelTest {
  private static final Confidence NINETY = Confidence.twoSided(0.9);
  private static final Quantity B10 = Quantity.percentile(0.1);

  private static ModelSpec yielded(String options, Dataset data) {
    return Engine.run("fit " + options, data).models().get(0);
  }

  private static FittedModel model(ModelSpec spec) {
    return FittedModel.of(spec, Engine.SERVICES);
  }

  private static FittedModel typed(String text) {
    return model(ModelSpec.parse(text));
  }

  private static Dataset hoses() {
    return Engine.example("hose-assemblies");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      25  | dist=weibull,lognormal              | conditional
      25  | dist=exponential                    | exact
      400 | dist=gamma                          | fisher
      400 | dist=weibull unbias=true            | fisher
      25  | dist=inverse-gaussian               | likelihood
      60  | dist=weibull3                       | likelihood
      25  | dist=weibull method=rry trials=500  | bootstrap
      """)
  void aStoredFitCarriesItsDefaultBounds(int size, String options, String method) {
    Result fit = Engine.run("fit percentiles=10 " + options, Samples.ideal(size, "gamma", 4, 100));
    assertEquals(method, fit.values().text("recommended.boundsMethod"));
    double[] own = Engine.numbers(fit.values(), "recommended.percentiles.0.bounds");
    assertArrayEquals(
        own, model(fit.models().get(0)).bounds(B10, NINETY).toArray(), 0.08 * (own[1] - own[0]));
  }

  @Test
  void otherBoundsInTheFitLeaveTheModelAsItIs() {
    assertEquals(yielded("dist=weibull", hoses()), yielded("dist=weibull bounds=none", hoses()));
  }

  @Test
  void theRivalFamilyHasItsShareOfTheDraws() {
    Result fit = Engine.run("fit dist=weibull,lognormal", hoses());
    ModelSpec rival = fit.models().get(0).rivals().get(0);
    assertEquals(
        1000 * fit.values().number("recommended.boundsWeights." + rival.family()),
        rival.draws().size(),
        0.5);
  }

  @Test
  void withoutFailuresTheDrawsSetNoUpperLimit() {
    FittedModel model =
        model(yielded("dist=weibull param=shape=1", Engine.data("time,state / 100,S / 200,S")));
    Interval mean = model.bounds(Quantity.mean(), NINETY);
    assertClose(300 / -Math.log(0.05), mean.low(), 0.01);
    assertTrue(mean.high() > 1e9);
  }

  @Test
  void drawsThatOverflowCanStillBeStored() {
    FittedModel model = model(yielded("dist=weibull method=rrx", Engine.times(3, 900)));
    assertTrue(model.bounds(B10, NINETY).covers(model.value(B10)));
  }

  @Test
  void theShownModelIsTheOneYielded() {
    assertEquals("normal", yielded("dist=weibull,normal show=normal", hoses()).family());
  }

  @Test
  void eachGroupYieldsAModelOfItsName() {
    Dataset lots = Engine.data("time,lot / 3,a / 5,a / 9,a / 30,b / 50,b / 90,b");
    List<ModelSpec> models =
        Engine.run("fit dist=exponential group=lot trials=20", lots).models();
    assertEquals(List.of("a", "b"), models.stream().map(ModelSpec::name).toList());
    assertClose(170.0 / 3, models.get(1).parameters().get("mean"), 1e-9);
  }

  @Test
  void nothingIsYieldedUnlessItIsWanted() {
    Result result = new Runner(Engine.SERVICES, Progress.NONE, false)
        .run(
            Engine.SERVICES.get(Analysis.class, "fit"),
            Map.of(Input.DATA, List.of(hoses())),
            Engine.options("dist=weibull"));
    assertEquals(List.of(), result.models());
  }

  @Test
  void aModelSurvivesItsPlainValues() {
    ModelSpec spec = yielded("dist=weibull,lognormal", hoses());
    assertEquals(spec, model(spec).toSpec(""));
  }

  @Test
  void anInputFitsDataAsFitWould() {
    Analysis passing =
        new DescribedAnalysis(
            "pass", "Pass", 0, "", "", Input.model("life", "Life", Input.Arity.ONE)) {
          @Override
          public List<Option> options(Services services) {
            return List.of();
          }

          @Override
          public Result run(Request request) {
            return new Result.Builder()
                .model(FittedModel.of(request, "life").orElseThrow().toSpec(""))
                .build();
          }
        };
    Result passed = Engine.run(Engine.with(passing), "pass", Map.of("life", List.of(hoses())));
    assertEquals(Engine.run("fit", hoses()).models(), passed.models());
  }

  @Test
  void theDrawsOfTwoModelsAreIndependent() {
    double[][] means = Stream.of("hose-assemblies", "bearings")
        .map(name -> model(yielded("dist=exponential", Engine.example(name))))
        .map(model -> model.draws().stream().mapToDouble(Distribution::mean).toArray())
        .toArray(double[][]::new);
    assertBetween(-0.1, 0.1, new PearsonsCorrelation().correlation(means[0], means[1]));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "weibull",
        "lognormal",
        "normal",
        "gamma",
        "weibull3",
        "inverse-gaussian",
        "generalized-gamma"
      })
  void anotherUnitScalesEveryDraw(String family) {
    FittedModel hours =
        model(yielded("dist=" + family, Engine.example("bearings").withUnit("h")));
    FittedModel minutes = hours.inUnit("minutes");
    assertEquals("min", minutes.unit());
    assertClose(60 * hours.value(B10), minutes.value(B10), 1e-9);
    assertClose(
        60 * hours.draws().get(7).quantile(0.5), minutes.draws().get(7).quantile(0.5), 1e-9);
  }

  @Test
  void unitsOfAnotherKindAreRefused() {
    assertThrows(InputException.class, () -> typed("exponential:mean=5,unit=km").inUnit("h"));
  }

  @Test
  void typedParametersMayComeInAnyOrder() {
    assertArrayEquals(
        new double[] {2, 1000}, typed("weibull:scale=1000,shape=2").values());
  }

  @Test
  void aTypedModelHasNoBounds() {
    assertFalse(typed("weibull:shape=2,scale=1000").bounds(B10, NINETY).isKnown());
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      rayleigh:scale=5               | is not installed. Install the extension
      weibull:shape=2                | needs shape and scale, but has shape
      weibull:beta=2,scale=5         | needs shape and scale, but has beta and scale
      weibull:shape=2,scale=5,rate=1 | but has shape, scale and rate
      weibull:shape=-2,scale=5       | shape must be a positive number
      """)
  void aWrongModelIsRefusedWithItsCause(String text, String cause) {
    assertMentions(assertThrows(InputException.class, () -> typed(text)).getMessage(), cause);
  }
}
