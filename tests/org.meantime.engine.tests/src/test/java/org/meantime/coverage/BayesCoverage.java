package org.meantime.coverage;

import java.util.Locale;
import java.util.Random;
import org.meantime.analysis.Progress;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Fitting;
import org.meantime.estimators.Interval;
import org.meantime.estimators.Prior;
import org.meantime.estimators.Quantity;
import org.meantime.montecarlo.Trials;
import org.meantime.testing.Engine;

/** How often the 90% credible bounds on the B10 life hold the truth. Argument: the trials. */
public final class BayesCoverage {
  private static final Prior PRIOR = new Prior("shape", 1.5, 4);

  private BayesCoverage() {}

  public static void main(String[] arguments) {
    int trials = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
    System.out.println(
        "True shape | Units | Failures expected | Both bounds | Lower alone | No failures");
    for (double failures : new double[] {1, 3, 10}) {
      run(Double.NaN, 30, failures, trials);
    }
    run(Double.NaN, 1000, 3, trials);
    run(PRIOR.low(), 1000, 3, trials);
    run(PRIOR.high(), 1000, 3, trials);
  }

  /** A shape of NaN is drawn from the prior in each trial. The test ends at the time 1. */
  private static void run(double shape, int units, double failures, int trials) {
    Random random = new Random(1);
    Family weibull = Engine.family("weibull");
    Fitting fitting = Fitting.of(weibull).by(PRIOR.estimator());
    double[] counts = new double[3];
    for (int trial = 0; trial < trials; trial++) {
      double own = Double.isNaN(shape)
          ? PRIOR.median() * Math.exp(PRIOR.deviation() * random.nextGaussian())
          : shape;
      Distribution truth = weibull.of(own, Math.pow(-Math.log1p(-failures / units), -1 / own));
      LifeData.Builder data = new LifeData.Builder();
      for (int i = 0; i < units; i++) {
        double life = truth.sample(random);
        data.add(
            Math.min(1, life), life < 1 ? life : Double.POSITIVE_INFINITY, 1, Observation.FROM_NEW);
      }
      Fit fit = fitting.fit(data.build());
      Interval bounds = fit.bounds(
              Bounds.Method.AUTO, Confidence.twoSided(0.9), new Trials(1, 1, 1), Progress.NONE)
          .on(Quantity.percentile(0.1));
      counts[0] += bounds.covers(truth.quantile(0.1)) ? 1 : 0;
      counts[1] += bounds.low() <= truth.quantile(0.1) ? 1 : 0;
      counts[2] += fit.data().failed() == 0 ? 1 : 0;
    }
    System.out.printf(
        Locale.ROOT,
        "%s | %d | %.0f | %.1f | %.1f | %.1f%n",
        Double.isNaN(shape) ? "From the prior" : shape,
        units,
        failures,
        100 * counts[0] / trials,
        100 * counts[1] / trials,
        100 * counts[2] / trials);
  }
}
