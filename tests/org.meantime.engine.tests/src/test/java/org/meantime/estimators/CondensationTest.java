package org.meantime.estimators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertClose;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.data.Tally;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.estimators.internal.Settings;
import org.meantime.estimators.internal.mle.MaximumLikelihood;
import org.meantime.testing.Engine;

class CondensationTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private static LifeData fleet(String kind, int units, double shape) {
    Random random = new Random(3);
    LifeData.Builder fleet = new LifeData.Builder();
    for (int i = 0; i < units; i++) {
      double life = 5000 * Math.pow(random.nextExponential(), 1 / shape);
      double age = random.nextDouble(100, 12_000);
      double step = random.nextDouble(50, 400);
      double seen = Math.floor(life / step) * step;
      double entry = kind.equals("late") ? age * random.nextDouble() : Observation.FROM_NEW;
      if (life < entry || kind.equals("returned") && life > age) {
        continue;
      }
      if (life > age) {
        fleet.add(age, NEVER, 1, entry);
      } else if (kind.equals("inspected")) {
        fleet.add(seen > 0 ? seen : Double.NEGATIVE_INFINITY, seen + step, 1, entry);
      } else {
        fleet.add(new Observation(life, life, 1, entry, kind.equals("returned") ? age : NEVER));
      }
    }
    return fleet.build();
  }

  private static double logLikelihood(Distribution model, LifeData data) {
    double sum = 0;
    for (Observation o : data.observations()) {
      sum += o.count()
          * (o.isExact()
              ? model.logDensity(o.lower())
              : model.logProbability(o.lower(), o.upper()));
    }
    Tally entries = data.entries();
    for (int i = 0; i < entries.size(); i++) {
      sum -= entries.count(i) * model.logSurvival(entries.time(i));
    }
    return sum
        - data.windows().stream()
            .mapToDouble(o -> o.count() * model.logCdf(o.upper()))
            .sum();
  }

  @ParameterizedTest
  @CsvSource({"plain,1.8", "plain,0.3", "plain,12", "late,1.8", "returned,1.8", "inspected,1.8"})
  void aFewNodesGiveTheLikelihoodOfEveryRecord(String kind, double shape) {
    LifeData data = fleet(kind, 30_000, shape);
    LifeData nodes = data.condensed(64);
    assertTrue(nodes.size() < data.size() / 5, nodes.size() + " nodes");
    assertEquals(data.units(), nodes.units());
    assertEquals(data.firstFailure(), nodes.firstFailure());
    for (Distribution model : List.of(
        Engine.family("weibull").of(shape, 5000), Engine.family("lognormal").of(8, 1 / shape))) {
      assertEquals(logLikelihood(model, data), logLikelihood(model, nodes), 1e-4);
    }
  }

  @Test
  void aFewHeavyCountsDoNotSpoilTheNodes() {
    LifeData.Builder builder = new LifeData.Builder();
    for (int i = 1; i <= 5000; i++) {
      builder.failure(i, i % 97 == 0 ? 1e9 : 1);
    }
    LifeData data = builder.build();
    Distribution model = Engine.family("weibull").of(2, 3000);
    assertClose(logLikelihood(model, data), logLikelihood(model, data.condensed(64)), 1e-13);
  }

  @ParameterizedTest
  @CsvSource({
    "weibull,plain",
    "lognormal,late",
    "weibull3,plain",
    "gamma,returned",
    "loglogistic,inspected"
  })
  void theFitIsThatOfEveryRecord(String id, String kind) {
    LifeData data = fleet(kind, 8000, 1.8);
    Family family = Engine.family(id);
    Fit fit = Fitting.of(family).fit(data);
    double[] direct = new MaximumLikelihood().prepare(family, Settings.PLAIN).fit(data);
    assertNotSame(data, fit.condensed());
    assertEquals(logLikelihood(family.of(direct), data), fit.logLikelihood(), 1e-6);
    assertClose(direct[0], fit.values()[0], 1e-6);
  }

  @Test
  void aModelThatBendsWithinARunIsNotSummedOverIt() {
    Random random = new Random(5);
    LifeData.Builder builder = new LifeData.Builder().failure(1, 1);
    for (int i = 0; i < 4000; i++) {
      builder.suspension(random.nextDouble(1, 1000), 100);
    }
    LifeData data = builder.failure(500, 1).build();
    Fit fit = Fitting.of(Engine.family("logistic"))
        .holding(Map.of("mu", 500.0, "sigma", 0.01))
        .fit(data);
    assertSame(data, fit.condensed());
  }

  @Test
  void straightnessIsThatOfEveryPoint() {
    Fit fit = Fitting.of(Engine.family("lognormal")).fit(fleet("plain", 40_000, 1.8));
    ProbabilityPlot plot = ProbabilityPlot.of(fit);
    double[] x =
        plot.points().stream().mapToDouble(point -> Math.log(point.time())).toArray();
    double[] y = plot.points().stream()
        .mapToDouble(point -> Math.log(fit.distribution().quantile(point.probability())))
        .toArray();
    assertEquals(
        Math.pow(new PearsonsCorrelation().correlation(x, y), 2),
        plot.rSquared(fit.fitting().estimator()),
        1e-6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.11, 0.5, 1, 3, 17.5, 199})
  void theGammasTailsAreThoseOfCommonsMath(double shape) {
    Distribution gamma = Engine.family("gamma").of(shape, 1);
    for (double x = shape / 3; x < 3 * shape + 30; x *= 1.1) {
      assertClose(Gamma.regularizedGammaP(shape, x), Math.exp(gamma.logCdf(x)), 1e-11);
      assertClose(Gamma.regularizedGammaQ(shape, x), Math.exp(gamma.logSurvival(x)), 1e-11);
    }
  }
}
