package org.meantime.estimators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Input;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Result;
import org.meantime.analysis.Service;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.LifeData;
import org.meantime.distributions.Ageing;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.distributions.Parameter;
import org.meantime.distributions.Sketch;
import org.meantime.distributions.Standard;
import org.meantime.distributions.TwoParts;
import org.meantime.testing.Engine;
import org.meantime.testing.Samples;

/** Families and estimators that are written against the API alone are treated as ours are. */
class CapabilitiesTest {
  /** The Weibull by the location and scale of its log times, in the other order. */
  private record LogWeibull(String id, String label) implements LocationScaleFamily {
    @Override
    public List<Parameter> parameters() {
      return List.of(
          new Parameter("b", Parameter.Kind.SHAPE),
          new Parameter("u", Parameter.Kind.LOG_LOCATION));
    }

    @Override
    public Standard standard() {
      return Standard.SEV;
    }

    @Override
    public int muIndex() {
      return 1;
    }

    @Override
    public int sigmaIndex() {
      return 0;
    }

    @Override
    public double mu(double[] values) {
      return values[1];
    }

    @Override
    public double sigma(double[] values) {
      return values[0];
    }

    @Override
    public void assign(double mu, double sigma, double[] values) {
      values[0] = sigma;
      values[1] = mu;
    }
  }

  /** One of our families behind another class, with only the capabilities that it declares. */
  private record Twin(String id, String label, Family ours) implements Family {
    @Override
    public List<Parameter> parameters() {
      return ours.parameters();
    }

    @Override
    public Distribution create(double[] values) {
      return ours.create(values);
    }

    @Override
    public boolean isPositive() {
      return ours.isPositive();
    }

    @Override
    public List<double[]> starts(Sketch sketch) {
      return ours.starts(sketch);
    }

    @Override
    public Optional<Family> withoutThreshold() {
      return ours.withoutThreshold();
    }

    @Override
    public Optional<TwoParts> parts() {
      return ours.parts();
    }

    @Override
    public Ageing ageing() {
      return ours.ageing();
    }
  }

  /** One of our estimators behind another class. */
  private record Borrowed(String id, String label, Estimator ours) implements Estimator {
    @Override
    public Fitter prepare(Family family, FitSettings settings) {
      return ours.prepare(family, settings);
    }

    @Override
    public boolean maximisesLikelihood() {
      return ours.maximisesLikelihood();
    }

    @Override
    public Optional<Regression> regression() {
      return ours.regression();
    }
  }

  private static Result run(Service theirs, String line) {
    return Engine.run(
        Engine.with(theirs), line, Map.of(Input.DATA, List.of(Engine.example("bearings"))));
  }

  private static Service twin(String id) {
    return new Twin("theirs", "Theirs", Engine.family(id));
  }

  private static Service borrowed(String id) {
    return new Borrowed("theirs", "Theirs", Engine.SERVICES.get(Estimator.class, id));
  }

  private static void assertSameAnswer(Service service, String ours, String theirs) {
    Values expected = run(service, "fit percentiles=10 " + ours).values();
    Values found = run(service, "fit percentiles=10 " + theirs).values();
    assertEquals(expected.text("fits.0.boundsMethod"), found.text("fits.0.boundsMethod"));
    for (String key : List.of("time", "bounds.0", "bounds.1")) {
      assertClose(
          expected.number("fits.0.percentiles.0." + key),
          found.number("fits.0.percentiles.0." + key),
          1e-4);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bounds=auto",
        "bounds=fisher",
        "bounds=likelihood",
        "bounds=bootstrap trials=200",
        "method=rrx trials=200"
      })
  void aLocationScaleFamilyHasEveryKindOfBoundsAndRegression(String options) {
    assertSameAnswer(
        new LogWeibull("theirs", "Theirs"), "dist=weibull " + options, "dist=theirs " + options);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gamma", "weibull3", "exponential2"})
  void aShapeOrAThresholdIsTreatedAsOursIs(String id) {
    assertSameAnswer(twin(id), "trials=200 dist=" + id, "trials=200 dist=theirs");
  }

  @ParameterizedTest
  @CsvSource({
    "exponential, assumes random failures",
    "gamma, cannot tell whether these are early failures"
  })
  void theMeaningFollowsFromTheDeclaredAgeing(String id, String meaning) {
    Map<String, List<Dataset>> data =
        Map.of(Input.DATA, List.of(Samples.ideal(15, "exponential", 100)));
    assertMentions(Engine.run(Engine.with(twin(id)), "fit dist=theirs", data).findings(), meaning);
  }

  @Test
  void aConstantRateHasTheTestsOfTheExponential() {
    String line = "gof test=bartlett trials=20 dist=";
    assertClose(
        run(twin("exponential"), line + "exponential").values().number("tests.0.statistic"),
        run(twin("exponential"), line + "theirs").values().number("tests.0.statistic"),
        1e-6);
  }

  @Test
  void aSpuriousSecondPartIsRefused() {
    Fitting mixture = Fitting.of((Family) twin("weibull-mixture"));
    LifeData data = LifeData.complete(Samples.quantiles(6, "weibull", 2, 100));
    assertMentions(
        assertThrows(NoEstimateException.class, () -> mixture.fit(data)).reason(),
        "two distinct Weibulls");
  }

  @Test
  void anEstimatorThatMaximisesTheLikelihoodHasItsBounds() {
    assertSameAnswer(borrowed("mle"), "dist=weibull", "dist=weibull method=theirs");
  }

  @Test
  void anEstimatorThatRegressesHasTheWorkedTable() {
    Result fit = run(borrowed("rry"), "fit dist=weibull method=theirs bounds=none trials=50");
    assertMentions(fit.tables().stream().map(Table::title).toList(), "Regression on Weibull paper");
  }
}
