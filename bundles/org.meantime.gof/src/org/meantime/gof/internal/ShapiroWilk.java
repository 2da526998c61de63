package org.meantime.gof.internal;

import java.util.Arrays;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.meantime.analysis.Options;
import org.meantime.analysis.internal.NamedService;
import org.meantime.data.Tally;
import org.meantime.distributions.Family;
import org.meantime.distributions.Standard;
import org.meantime.estimators.PlottingPosition;
import org.meantime.gof.FittedSample;
import org.meantime.gof.GoodnessTest;
import org.meantime.gof.Statistic;
import org.osgi.service.component.annotations.Component;

/** The W test of normality, by Royston's approximations (1992, 1995). On logs for the lognormal. */
@Component(service = GoodnessTest.class)
public final class ShapiroWilk extends NamedService implements GoodnessTest {
  private static final int LARGEST_SAMPLE = 5000;

  public ShapiroWilk() {
    super("shapiro-wilk", "Shapiro-Wilk", 70);
  }

  @Override
  public Tail tail() {
    return Tail.LOWER;
  }

  @Override
  public Statistic prepare(FittedSample observed, Options options) {
    Family family = observed.family();
    Applicability.require(
        family
            .asLocationScale()
            .filter(scaled -> scaled.standard() == Standard.NORMAL)
            .isPresent(),
        "it tests the normal and the lognormal only");
    Applicability.requireComplete(observed.data());
    Applicability.require(
        observed.data().units() <= LARGEST_SAMPLE,
        "its weights are known for at most " + LARGEST_SAMPLE + " times");
    Applicability.require(
        observed.data().firstFailure() > 0 || !family.isPositive(),
        "it takes logs, and a failure is at time zero");
    double[] weights = weights((int) observed.data().units());
    double[] x = new double[weights.length];
    return new Statistic() {
      @Override
      public double of(FittedSample sample) {
        Tally failures = sample.data().failures();
        failures.copyTo(x, family.isPositive());
        double sum = 0;
        double squares = 0;
        double weighted = 0;
        int rank = 0;
        for (int i = 0; i < failures.size(); i++) {
          double offset = x[i] - x[failures.size() / 2];
          for (int tie = 0; tie < failures.count(i); tie++) {
            sum += offset;
            squares += offset * offset;
            weighted += weights[rank++] * offset;
          }
        }
        return Math.min(1, weighted * weighted / (squares - sum * sum / rank));
      }

      @Override
      public double textbookPValue(double statistic) {
        return pValue(statistic, weights.length);
      }
    };
  }

  /**
   * Normal scores, scaled to unit length, with the outer one or two pairs from Royston's
   * polynomials.
   */
  private static double[] weights(int n) {
    double[] scores = new double[n];
    Arrays.setAll(
        scores, i -> Standard.NORMAL.quantile(PlottingPosition.BLOM.probability(i + 1, n)));
    double squares = Arrays.stream(scores).map(m -> m * m).sum();
    double root = 1 / Math.sqrt(n);
    double[] outer = {
      scores[n - 1] / Math.sqrt(squares)
          + polynomial(root, 0, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056),
      scores[n - 2] / Math.sqrt(squares)
          + polynomial(root, 0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633)
    };
    int pairs = n > 5 ? 2 : n > 3 ? 1 : 0;
    double length = 1;
    for (int k = 0; k < pairs; k++) {
      squares -= 2 * scores[k] * scores[k];
      length -= 2 * outer[k] * outer[k];
    }
    double scale = Math.sqrt(length / squares);
    double[] weights = new double[n];
    Arrays.setAll(
        weights,
        i -> i < pairs ? -outer[i] : i >= n - pairs ? outer[n - 1 - i] : scores[i] * scale);
    return weights;
  }

  private static double pValue(double w, int n) {
    if (n == 3) {
      return Math.max(0, 6 / Math.PI * (Math.asin(Math.sqrt(w)) - Math.PI / 3));
    }
    double y = Math.log1p(-w);
    double z;
    if (n <= 11) {
      double gap = polynomial(n, -2.273, 0.459) - y;
      z = gap <= 0
          ? Double.POSITIVE_INFINITY
          : (-Math.log(gap) - polynomial(n, 0.544, -0.39978, 0.025054, -6.714e-4))
              / Math.exp(polynomial(n, 1.3822, -0.77857, 0.062767, -0.0020322));
    } else {
      z = (y - polynomial(Math.log(n), -1.5861, -0.31082, -0.083751, 0.0038915))
          / Math.exp(polynomial(Math.log(n), -0.4803, -0.082676, 0.0030302));
    }
    return Math.exp(Standard.NORMAL.logSurvival(z));
  }

  private static double polynomial(double x, double... coefficients) {
    return new PolynomialFunction(coefficients).value(x);
  }
}
