package org.meantime.montecarlo.internal;

import java.util.Arrays;

/**
 * Arithmetic on rows that hold one value for each trial of a block. Each loop is short enough for
 * the compiler to give it vector instructions, which unlike the Vector API costs no warming up.
 */
public final class Lanes {
  /** Up to here, five terms of the series for atanh leave an error below 1e-12. */
  private static final double SHORT_STEP = 0.09;

  private Lanes() {}

  /** sums += factor × values. */
  public static void addMultiple(double[] sums, double[] values, double factor) {
    for (int t = 0; t < sums.length; t++) {
      sums[t] += factor * values[t];
    }
  }

  /** Sets the sums to those of the first rows, each times its factor. */
  public static void combine(double[] sums, double[][] rows, double[] factors) {
    Arrays.fill(sums, 0);
    int row = 0;
    for (; row + 4 <= factors.length; row += 4) {
      addFour(sums, rows, factors, row);
    }
    for (; row < factors.length; row++) {
      addMultiple(sums, rows[row], factors[row]);
    }
  }

  /** sums += a × b. */
  public static void addProduct(double[] sums, double[] a, double[] b) {
    for (int t = 0; t < sums.length; t++) {
      sums[t] += a[t] * b[t];
    }
  }

  /** out = a × b. */
  public static void multiply(double[] out, double[] a, double[] b) {
    for (int t = 0; t < out.length; t++) {
      out[t] = a[t] * b[t];
    }
  }

  /** out = factor × values + constant. */
  public static void scale(double[] out, double[] values, double factor, double constant) {
    for (int t = 0; t < out.length; t++) {
      out[t] = factor * values[t] + constant;
    }
  }

  /**
   * Raises positive values by a multiple of some steps, and finds their new logarithms from the
   * old. That is quick where nearly all steps are small beside their values.
   */
  public static void raise(
      double[] values,
      double[] steps,
      double factor,
      double[] oldLogs,
      double[] newLogs,
      double[] scratch) {
    halfRatios(values, steps, factor, scratch);
    addLogRatios(newLogs, oldLogs, scratch);
    for (int t = 0; t < scratch.length; t++) {
      if (scratch[t] > SHORT_STEP) {
        newLogs[t] = Polynomials.log(values[t]);
      }
    }
  }

  private static void halfRatios(double[] values, double[] steps, double factor, double[] ratios) {
    for (int t = 0; t < ratios.length; t++) {
      double step = factor * steps[t];
      double raised = values[t] + step;
      ratios[t] = step / (raised + values[t]);
      values[t] = raised;
    }
  }

  private static void addLogRatios(double[] out, double[] logs, double[] ratios) {
    for (int t = 0; t < out.length; t++) {
      double s = ratios[t];
      double z = s * s;
      out[t] = logs[t] + ((((z * (2.0 / 9) + 2.0 / 7) * z + 2.0 / 5) * z + 2.0 / 3) * z + 2) * s;
    }
  }

  private static void addFour(double[] sums, double[][] rows, double[] factors, int first) {
    double[] a = rows[first];
    double[] b = rows[first + 1];
    double[] c = rows[first + 2];
    double[] d = rows[first + 3];
    double ofA = factors[first];
    double ofB = factors[first + 1];
    double ofC = factors[first + 2];
    double ofD = factors[first + 3];
    for (int t = 0; t < sums.length; t++) {
      sums[t] += ofA * a[t] + ofB * b[t] + (ofC * c[t] + ofD * d[t]);
    }
  }
}
