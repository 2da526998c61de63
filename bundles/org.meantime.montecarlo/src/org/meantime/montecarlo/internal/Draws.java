package org.meantime.montecarlo.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The random numbers of one block of trials, which follow from the seed and its index alone. */
public final class Draws {
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private final UniformRandomProvider bits;
  private final ZigguratSampler.Exponential exponential;

  public Draws(long seed, long block) {
    // Mixing the seed first keeps the blocks of neighbouring seeds apart.
    SplitMix64 spread =
        new SplitMix64(new SplitMix64(new SplitMix64(seed).nextLong() + block * GOLDEN).nextLong());
    bits = new XoShiRo256PlusPlus(
        spread.nextLong(), spread.nextLong(), spread.nextLong(), spread.nextLong());
    exponential = ZigguratSampler.Exponential.of(bits);
  }

  /** Uniform on [0, 1). */
  public double uniform() {
    return bits.nextDouble();
  }

  /** Exponential with mean 1. */
  public double exponential() {
    return exponential.sample();
  }

  public void exponentials(double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = exponential.sample();
    }
  }

  /** A Poisson count. */
  public double poisson(double mean) {
    return PoissonSampler.of(bits, Math.max(Double.MIN_NORMAL, mean)).sample();
  }

  /** A seed for a simulation inside this one. */
  public long seed() {
    return bits.nextLong();
  }
}
