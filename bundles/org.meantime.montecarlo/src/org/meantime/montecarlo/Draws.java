package org.meantime.montecarlo;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The random numbers of one block of trials, which follow from the seed and its index alone. They
 * are for one thread.
 */
public final class Draws implements RandomGenerator {
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private final UniformRandomProvider bits;
  private final ZigguratSampler.Exponential exponential;

  /**
   * Starts a sequence. {@link Trials} does this for each block.
   *
   * @param seed the simulation's seed
   * @param block which of that seed's independent sequences
   */
  public Draws(long seed, long block) {
    // Mixing the seed first keeps the blocks of neighbouring seeds apart.
    SplitMix64 spread =
        new SplitMix64(new SplitMix64(new SplitMix64(seed).nextLong() + block * GOLDEN).nextLong());
    bits = new XoShiRo256PlusPlus(
        spread.nextLong(), spread.nextLong(), spread.nextLong(), spread.nextLong());
    exponential = ZigguratSampler.Exponential.of(bits);
  }

  @Override
  public long nextLong() {
    return bits.nextLong();
  }

  @Override
  public double nextDouble() {
    return bits.nextDouble();
  }

  @Override
  public double nextExponential() {
    return exponential.sample();
  }

  /**
   * A Poisson count.
   *
   * @param mean its mean, from 0
   * @return a whole number
   */
  public double nextPoisson(double mean) {
    return PoissonSampler.of(bits, Math.max(Double.MIN_NORMAL, mean)).sample();
  }
}
