package org.meantime.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Progress;
import org.meantime.distributions.Family;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.distributions.Parameter;
import org.meantime.distributions.Standard;
import org.meantime.estimators.Estimator;
import org.meantime.estimators.EstimatorStudy;
import org.meantime.estimators.Fitting;
import org.meantime.montecarlo.Measured;
import org.meantime.montecarlo.Scheme;
import org.meantime.montecarlo.Trials;
import org.meantime.testing.Engine;

class EstimatorStudyTest {

  /** A third party's normal, whose second parameter is the deviation to some power. */
  private record OwnNormal(double power) implements LocationScaleFamily {
    @Override
    public String id() {
      return "own-normal";
    }

    @Override
    public String label() {
      return "Own normal";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(
          new Parameter("centre", Parameter.Kind.LOCATION),
          new Parameter("spread", Parameter.Kind.SCALE));
    }

    @Override
    public boolean isPositive() {
      return false;
    }

    @Override
    public Standard standard() {
      return Standard.NORMAL;
    }

    @Override
    public double sigma(double[] values) {
      return Math.pow(values[1], 1 / power);
    }

    @Override
    public void assign(double mu, double sigma, double[] values) {
      values[0] = mu;
      values[1] = Math.pow(sigma, power);
    }
  }

  private static EstimatorStudy run(
      Family truth, Family fitted, List<ToDoubleFunction<double[]>> targets) {
    Fitting onY = Fitting.of(fitted).by(Engine.SERVICES.get(Estimator.class, "rry"));
    EstimatorStudy.Case only =
        new EstimatorStudy.Case(truth, new double[] {50, 4}, Scheme.untilFailures(10, 10));
    return EstimatorStudy.run(
        List.of(only), List.of(onY), targets, new Trials(1, 4000, 1), Progress.NONE);
  }

  /** With a target, each sample is fitted by itself. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 2})
  void aThirdPartysFamilyIsJudgedInItsOwnParameters(double power) {
    Family family = new OwnNormal(power);
    Measured quick = run(family, family, List.of()).accuracy(0, 0).get(1).rmse();
    Measured plain =
        run(family, family, List.of(values -> values[1])).accuracy(0, 0).get(2).rmse();
    assertEquals(plain.value(), quick.value(), 4 * Math.hypot(plain.error(), quick.error()));
  }

  /** A line through a complete, symmetric plot passes through the sample's mean. */
  @Test
  void theCentreOfANormalHasTheErrorOfAMean() {
    Family family = new OwnNormal(1);
    Measured rmse = run(family, family, List.of()).accuracy(0, 0).get(0).rmse();
    assertEquals(4 / Math.sqrt(10), rmse.value(), 4 * rmse.error());
  }

  @Test
  void estimatorsOfAnotherFamilyAreRefused() {
    assertThrows(
        IllegalArgumentException.class,
        () -> run(new OwnNormal(1), Engine.family("normal"), List.of()));
  }
}
