package org.meantime.decisions.internal;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;

/** The law of a number of failures. */
interface Count {
  /** Past this variance a count is as good as smooth, and its chances are not listed one by one. */
  double MOST_LISTED_VARIANCE = 400;

  /** Doubles hold every whole number up to about here. */
  double LARGEST = 1e15;

  /** The chance of at most so many. */
  double atMost(double failures);

  /** The expected failures beyond so many: the demands that a stock of that size leaves unmet. */
  double beyond(double failures);

  default double mean() {
    return beyond(0);
  }

  /** The least number that is not exceeded, with some chance. */
  default double quantile(double chance) {
    return least(failures -> atMost(failures) >= chance - 1e-12);
  }

  /** The prediction interval, which holds the count with at least the confidence. */
  default Interval interval(Confidence confidence) {
    return confidence.keep(quantile(confidence.tail()), quantile(1 - confidence.tail()));
  }

  /** The least whole number from which on a test is passed, or infinity. */
  static double least(DoublePredicate enough) {
    double tooFew = -1;
    double passed = 0;
    while (!enough.test(passed)) {
      tooFew = passed;
      passed = 4 * passed + 3;
      if (passed > LARGEST) {
        return Double.POSITIVE_INFINITY;
      }
    }
    while (passed - tooFew > 1) {
      double middle = Math.floor((tooFew + passed) / 2);
      if (enough.test(middle)) {
        passed = middle;
      } else {
        tooFew = middle;
      }
    }
    return passed;
  }

  /** The law of the binomial, Poisson or negative binomial kind that has these moments. */
  static Count withMoments(double mean, double variance) {
    if (variance <= MOST_LISTED_VARIANCE && mean < LARGEST) {
      return CountTable.withMoments(mean, variance);
    }
    double skewness = (2 * variance / mean - 1) / Math.sqrt(variance);
    return skewness > 0.2
        ? new NegativeBinomial(mean * mean / (variance - mean), mean / variance)
        : new Smooth(mean, Math.sqrt(variance), skewness);
  }

  /** A large count, by the first two terms of Edgeworth's series. */
  record Smooth(double mean, double deviation, double skewness) implements Count {
    private static final double FAR = 8;

    @Override
    public double atMost(double failures) {
      double z = (failures + 0.5 - mean) / deviation;
      if (!(Math.abs(z) < FAR)) {
        return z > 0 ? 1 : 0;
      }
      return Math.max(0, Math.min(1, upperTail(-z) - density(z) * skewness / 6 * (z * z - 1)));
    }

    @Override
    public double beyond(double failures) {
      double z = (failures - mean) / deviation;
      if (!(Math.abs(z) < FAR)) {
        return Math.max(0, mean - failures);
      }
      return deviation * Math.max(0, density(z) * (1 + skewness / 6 * z) - z * upperTail(z));
    }

    private static double density(double z) {
      return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    private static double upperTail(double z) {
      return Erfc.value(z / Math.sqrt(2)) / 2;
    }
  }

  /** A Poisson count whose mean follows a gamma law of some shape. */
  record NegativeBinomial(double shape, double chance) implements Count {
    @Override
    public double atMost(double failures) {
      return failures < 0 ? 0 : RegularizedBeta.value(chance, shape, failures + 1);
    }

    @Override
    public double beyond(double failures) {
      double sizeBiased = 1 - new NegativeBinomial(shape + 1, chance).atMost(failures - 1);
      return shape * (1 - chance) / chance * sizeBiased - failures * (1 - atMost(failures));
    }
  }

  /** One of several laws, with weights that add up to 1. */
  record Mixture(List<Count> parts, double[] weights) implements Count {
    @Override
    public double atMost(double failures) {
      return average(part -> part.atMost(failures));
    }

    @Override
    public double beyond(double failures) {
      return average(part -> part.beyond(failures));
    }

    private double average(ToDoubleFunction<Count> value) {
      double sum = 0;
      for (int i = 0; i < weights.length; i++) {
        sum += weights[i] * value.applyAsDouble(parts.get(i));
      }
      return sum;
    }
  }
}
