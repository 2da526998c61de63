package org.meantime.montecarlo.internal;

/**
 * Log and exp by polynomials, within 3 units in the last place. They use only adding, multiplying,
 * dividing and bit operations, which round alike everywhere. The JDK's vector log and exp do not:
 * their results change when the code is compiled, which would make a seed's numbers depend on
 * timing.
 */
final class Polynomials {
  static final long ROOT_HALF = Double.doubleToLongBits(Math.sqrt(0.5));
  static final long TO_ONE = Double.doubleToLongBits(1) - ROOT_HALF;
  static final long MANTISSA = (1L << 52) - 1;

  /** Adding this rounds to a whole number, and leaves that number in the low bits. */
  static final double SHIFTER = 0x1.8p52;

  static final long SHIFTER_BITS = Double.doubleToLongBits(SHIFTER);
  static final double LN_2 = Math.log(2);
  static final double LN_2_HIGH = 0x1.62e42feep-1;
  static final double LN_2_LOW = 0x1.a39ef35793c76p-33;
  static final double REACH = 700;

  private Polynomials() {}

  /**
   * With x = 2^k m and m near 1, ln m = 2 atanh((m - 1)/(m + 1)), by its series in Estrin's form.
   */
  static double log(double x) {
    long bits = Double.doubleToRawLongBits(x) + TO_ONE;
    double k = Double.longBitsToDouble((bits >>> 52) + SHIFTER_BITS) - (SHIFTER + 1023);
    double m = Double.longBitsToDouble((bits & MANTISSA) + ROOT_HALF);
    double s = (m - 1) / (m + 1);
    double z = s * s;
    double w = z * z;
    double even = (((w * (2.0 / 19) + 2.0 / 15) * w + 2.0 / 11) * w + 2.0 / 7) * w + 2.0 / 3;
    double odd = ((w * (2.0 / 17) + 2.0 / 13) * w + 2.0 / 9) * w + 2.0 / 5;
    return ((odd * z + even) * z + 2) * s + k * LN_2;
  }

  /** With x = k ln 2 + r, exp x = 2^k exp r, by Taylor's series split into even and odd terms. */
  static double exp(double x) {
    double held = x > REACH ? REACH : x < -REACH ? -REACH : x;
    double shifted = held * (1 / LN_2) + SHIFTER;
    double k = shifted - SHIFTER;
    double r = held - k * LN_2_HIGH - k * LN_2_LOW;
    double w = r * r;
    double even =
        ((((w * (1.0 / 479_001_600) + 1.0 / 3_628_800) * w + 1.0 / 40_320) * w + 1.0 / 720) * w
                    + 1.0 / 24)
                * w
            + 0.5;
    double odd =
        ((((w * (1.0 / 6_227_020_800L) + 1.0 / 39_916_800) * w + 1.0 / 362_880) * w + 1.0 / 5040)
                        * w
                    + 1.0 / 120)
                * w
            + 1.0 / 6;
    return ((odd * r + even) * w + r + 1)
        * Double.longBitsToDouble(Double.doubleToRawLongBits(shifted) + 1023 << 52);
  }
}
