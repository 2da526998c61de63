package org.meantime.regression.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.meantime.distributions.Roots;
import org.meantime.distributions.Standard;

/** The uncertainty of one {@link Target}, on its scale without limits. */
interface Marginal {
  /**
   * The limit that the truth lies below with the chance of a normal deviate. It may be infinite.
   */
  double limit(double deviate);

  /** The inverse of {@link #limit}, or NaN where it cannot be followed. */
  double deviate(double value);

  /**
   * Where a rising function crosses 0 between a limit that is too narrow and one that is too wide.
   * Where it cannot be followed it counts as not yet there, so that the answer errs towards the
   * wide one.
   */
  static double crossing(
      DoubleUnaryOperator function, double narrow, double wide, double tolerance) {
    double unknown = Math.signum(narrow - wide);
    double root = Roots.between(
        value -> {
          double found = function.applyAsDouble(value);
          return Double.isNaN(found) ? unknown : found;
        },
        narrow,
        wide,
        tolerance);
    return Double.isNaN(root) ? wide : root;
  }

  static Marginal normal(double estimate, double standardError) {
    return new Marginal() {
      @Override
      public double limit(double deviate) {
        return estimate + deviate * standardError;
      }

      @Override
      public double deviate(double value) {
        return (value - estimate) / standardError;
      }
    };
  }

  /** From equally plausible values. A limit that they are too few for is NaN. */
  static Marginal ofDraws(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return new Marginal() {
      @Override
      public double limit(double deviate) {
        long rank = Math.round(Chances.below(deviate) * (sorted.length + 1));
        return rank < 1 || rank > sorted.length ? Double.NaN : sorted[(int) rank - 1];
      }

      @Override
      public double deviate(double value) {
        int place = Arrays.binarySearch(sorted, value);
        double rank = place < 0 ? -place - 0.5 : place + 1;
        return Standard.NORMAL.quantile(rank / (sorted.length + 1));
      }
    };
  }
}
