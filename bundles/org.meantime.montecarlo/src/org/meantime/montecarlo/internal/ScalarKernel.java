package org.meantime.montecarlo.internal;

/**
 * The arithmetic of {@link Polynomials} in plain loops, each short enough for the compiler to
 * unroll.
 */
public final class ScalarKernel implements Kernel {
  private static final int CHUNK = 256;
  private static final ThreadLocal<double[][]> SCRATCH =
      ThreadLocal.withInitial(() -> new double[4][CHUNK]);

  @Override
  public void log(double[] values, int count) {
    double[][] scratch = SCRATCH.get();
    for (int start = 0; start < count; start += CHUNK) {
      int size = Math.min(CHUNK, count - start);
      split(values, start, size, scratch[0], scratch[1]);
      reduce(size, scratch[0], scratch[2]);
      evenLogTerms(size, scratch[2], scratch[3]);
      addOddLogTerms(size, scratch[2], scratch[3]);
      joinLog(size, scratch[0], scratch[1], scratch[2], scratch[3]);
      System.arraycopy(scratch[0], 0, values, start, size);
    }
  }

  @Override
  public void exp(double[] values, int count) {
    double[][] scratch = SCRATCH.get();
    for (int start = 0; start < count; start += CHUNK) {
      int size = Math.min(CHUNK, count - start);
      System.arraycopy(values, start, scratch[0], 0, size);
      remainder(size, scratch[0], scratch[1]);
      oddExpTerms(size, scratch[0], scratch[2]);
      addEvenExpTerms(size, scratch[0], scratch[2]);
      for (int i = 0; i < size; i++) {
        double r = scratch[0][i];
        values[start + i] = (scratch[2][i] * (r * r) + r + 1)
            * Double.longBitsToDouble(Double.doubleToRawLongBits(scratch[1][i]) + 1023 << 52);
      }
    }
  }

  private static void split(double[] values, int start, int size, double[] m, double[] k) {
    for (int i = 0; i < size; i++) {
      long bits = Double.doubleToRawLongBits(values[start + i]) + Polynomials.TO_ONE;
      k[i] = (int) (bits >>> 52) - 1023;
      m[i] = Double.longBitsToDouble((bits & Polynomials.MANTISSA) + Polynomials.ROOT_HALF);
    }
  }

  private static void reduce(int size, double[] s, double[] z) {
    for (int i = 0; i < size; i++) {
      double ratio = (s[i] - 1) / (s[i] + 1);
      s[i] = ratio;
      z[i] = ratio * ratio;
    }
  }

  private static void evenLogTerms(int size, double[] z, double[] series) {
    for (int i = 0; i < size; i++) {
      double w = z[i] * z[i];
      series[i] = (((w * (2.0 / 19) + 2.0 / 15) * w + 2.0 / 11) * w + 2.0 / 7) * w + 2.0 / 3;
    }
  }

  private static void addOddLogTerms(int size, double[] z, double[] series) {
    for (int i = 0; i < size; i++) {
      double w = z[i] * z[i];
      series[i] += (((w * (2.0 / 17) + 2.0 / 13) * w + 2.0 / 9) * w + 2.0 / 5) * z[i];
    }
  }

  private static void joinLog(int size, double[] s, double[] k, double[] z, double[] series) {
    for (int i = 0; i < size; i++) {
      s[i] = (series[i] * z[i] + 2) * s[i] + k[i] * Polynomials.LN_2;
    }
  }

  private static void remainder(int size, double[] r, double[] shifted) {
    for (int i = 0; i < size; i++) {
      r[i] = Math.max(-Polynomials.REACH, Math.min(Polynomials.REACH, r[i]));
    }
    for (int i = 0; i < size; i++) {
      double rounded = r[i] * (1 / Polynomials.LN_2) + Polynomials.SHIFTER;
      double k = rounded - Polynomials.SHIFTER;
      shifted[i] = rounded;
      r[i] = r[i] - k * Polynomials.LN_2_HIGH - k * Polynomials.LN_2_LOW;
    }
  }

  private static void oddExpTerms(int size, double[] r, double[] series) {
    for (int i = 0; i < size; i++) {
      double w = r[i] * r[i];
      series[i] =
          (((((w * (1.0 / 6_227_020_800L) + 1.0 / 39_916_800) * w + 1.0 / 362_880) * w + 1.0 / 5040)
                              * w
                          + 1.0 / 120)
                      * w
                  + 1.0 / 6)
              * r[i];
    }
  }

  private static void addEvenExpTerms(int size, double[] r, double[] series) {
    for (int i = 0; i < size; i++) {
      double w = r[i] * r[i];
      series[i] +=
          ((((w * (1.0 / 479_001_600) + 1.0 / 3_628_800) * w + 1.0 / 40_320) * w + 1.0 / 720) * w
                      + 1.0 / 24)
                  * w
              + 0.5;
    }
  }
}
