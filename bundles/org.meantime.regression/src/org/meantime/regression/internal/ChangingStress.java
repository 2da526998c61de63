package org.meantime.regression.internal;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.meantime.distributions.Standard;

/**
 * The likelihood of lives under profiles, by cumulative exposure.
 *
 * @param exposures one for each condition
 * @param ruler whose unit is 1
 */
record ChangingStress(Records records, Standard standard, List<Exposure> exposures, Ruler ruler)
    implements Surface {
  @Override
  public Slope apply(double[] point) {
    if (!(point[point.length - 1] > 0)) {
      return Slope.impossible(point.length);
    }
    Pass pass = new Pass(point);
    for (int condition = 0; condition < records.conditions(); condition++) {
      pass.add(condition);
    }
    return pass.finish();
  }

  /**
   * Sums derivatives by the plain coefficients and 1/sigma, and turns them to the point's at the
   * end.
   */
  private final class Pass {
    private final Kernel kernel = new Kernel(standard);
    private final int last;
    private final double precision;
    private final double[] coefficients;
    private final double[] gradient;
    private final double[][] information;
    private double value;

    Pass(double[] point) {
      last = point.length - 1;
      precision = point[last];
      coefficients = MathArrays.scale(1 / precision, Arrays.copyOf(point, last));
      gradient = new double[point.length];
      information = new double[point.length][point.length];
    }

    void add(int condition) {
      Exposure exposure = exposures.get(condition);
      Exposure.Clock clock = exposure.new Clock(coefficients, ruler.centre());
      Records.Limits times = records.times();
      for (int record = records.first(condition); record < records.first(condition + 1); record++) {
        double count = records.count(record);
        double lower = times.lower()[record];
        if (lower == times.upper()[record]) {
          addFailure(clock.at(lower), exposure.locationAt(lower), count);
        } else {
          addChance(clock, lower, times.upper()[record], count);
        }
        addChance(clock, times.entry(record), times.truncation(record), -count);
      }
    }

    /** The density of time is that of z, times the rate of exposure over sigma and the exposure. */
    private void addFailure(Exposure.Sums sums, Contrast location, double count) {
      double log = Math.log(sums.total());
      kernel.density(precision * log);
      addKernel(sums, count);
      value += count
          * (Math.log(precision)
              - log
              - ruler.centre()
              - location.base()
              - Cholesky.dot(coefficients, location.weights()));
      gradient[last] += count / precision;
      information[last][last] += count / (precision * precision);
      for (int i = 0; i < last; i++) {
        gradient[i] += count * (sums.mean(i) - location.weights()[i]);
        for (int j = 0; j <= i; j++) {
          information[i][j] += count * sums.covariance(i, j);
        }
      }
    }

    private void addChance(Exposure.Clock clock, double lower, double upper, double count) {
      if (lower <= 0 && Double.isInfinite(upper)) {
        return;
      }
      Exposure.Sums start = clock.at(Math.max(0, lower));
      if (Double.isInfinite(upper)) {
        if (start.total() > 0) {
          kernel.above(z(start));
          addKernel(start, count);
        }
        return;
      }
      Exposure.Sums end = clock.at(upper);
      if (start.total() == 0) {
        kernel.below(z(end));
        addKernel(end, count);
        return;
      }
      kernel.between(z(start), z(end) - z(start));
      addKernel(start, count);
      addZ(end, count * kernel.dw);
      addZ(start, -count * kernel.dw);
      double[] byZ = slopeOfZ(start);
      double[] byWidth = Summit.moved(slopeOfZ(end), byZ, -1);
      addProduct(byZ, byWidth, 2 * count * kernel.dzw);
      addProduct(byWidth, byWidth, count * kernel.dww);
    }

    private double z(Exposure.Sums sums) {
      return precision * Math.log(sums.total());
    }

    private double[] slopeOfZ(Exposure.Sums sums) {
      double[] slope = new double[last + 1];
      Arrays.setAll(slope, i -> i < last ? -precision * sums.mean(i) : Math.log(sums.total()));
      return slope;
    }

    private void addKernel(Exposure.Sums sums, double count) {
      value += count * kernel.value;
      addZ(sums, count * kernel.dz);
      double[] slope = slopeOfZ(sums);
      addProduct(slope, slope, count * kernel.dzz);
    }

    /** Adds a multiple of the first and second derivatives of z. */
    private void addZ(Exposure.Sums sums, double weight) {
      gradient[last] += weight * Math.log(sums.total());
      for (int i = 0; i < last; i++) {
        gradient[i] -= weight * precision * sums.mean(i);
        information[last][i] += weight * sums.mean(i);
        for (int j = 0; j <= i; j++) {
          information[i][j] -= weight * precision * sums.covariance(i, j);
        }
      }
    }

    private void addProduct(double[] one, double[] other, double weight) {
      for (int i = 0; i <= last; i++) {
        for (int j = 0; j <= i; j++) {
          information[i][j] -= weight * (one[i] * other[j] + one[j] * other[i]) / 2;
        }
      }
    }

    /** The chain rule, for coefficients that are the point's divided by its last coordinate. */
    Slope finish() {
      double[][] plain = Slope.ofLower(value, gradient, information).information();
      double[] alongLast = new double[last + 1];
      Arrays.setAll(alongLast, i -> i < last ? -coefficients[i] / precision : 1);
      double[] pushed = new double[last + 1];
      Arrays.setAll(pushed, i -> Cholesky.dot(plain[i], alongLast));
      double squared = precision * precision;
      double[] slope = MathArrays.scale(1 / precision, gradient);
      slope[last] = Cholesky.dot(gradient, alongLast);
      double[][] turned = new double[last + 1][];
      Arrays.setAll(turned, i -> MathArrays.scale(1 / squared, plain[i]));
      for (int i = 0; i < last; i++) {
        turned[last][i] = pushed[i] / precision + gradient[i] / squared;
      }
      turned[last][last] =
          Cholesky.dot(pushed, alongLast) - 2 * Cholesky.dot(coefficients, gradient) / squared;
      return Slope.ofLower(value, slope, turned);
    }
  }
}
