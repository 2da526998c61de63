package org.meantime.montecarlo.internal;

/** Logs and exponentials of whole arrays, in place. All implementations give the same bits. */
public interface Kernel {
  /** For positive normal numbers. Zero gives about -709. */
  void log(double[] values, int count);

  /** Arguments are held within ±700, so the result is never 0 or infinite. */
  void exp(double[] values, int count);
}
