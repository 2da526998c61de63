package org.meantime.studies.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.data.LifeData;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.Measured;
import org.meantime.montecarlo.Scheme;
import org.meantime.montecarlo.Trials;

/** Counts how often each of some events happens in samples of a design. */
final class Tallies {
  /** Judges one sample. */
  @FunctionalInterface
  interface Judge {
    /** Records events. The trials are for any simulation inside this one. */
    void judge(LifeData sample, Trials inner, Tallies tallies);
  }

  private final Map<String, long[]> counts = new TreeMap<>();

  static Tallies run(Design design, Trials trials, long resamples, Judge judge, Progress progress) {
    Tallies total = new Tallies();
    trials.run(
        () -> new Trials.Worker() {
          private final Scheme.Sampler sampler = design.scheme().sampler(design.model());
          private final Tallies own = new Tallies();

          @Override
          public void run(Draws draws, long first, int count) {
            for (int i = 0; i < count; i++) {
              LifeData sample = sampler.draw(draws);
              Trials inner = new Trials(draws.nextLong(), resamples, 1);
              own.attempt(() -> judge.judge(sample, inner, own));
            }
          }

          @Override
          public void finish() {
            own.counts.forEach((event, count) ->
                Arrays.setAll(total.of(event), i -> total.of(event)[i] + count[i]));
          }
        },
        progress);
    return total;
  }

  /** Runs something that may have no answer. What it did not record shows as missing. */
  void attempt(Runnable judging) {
    try {
      judging.run();
    } catch (NoEstimateException e) {
      return;
    }
  }

  void record(String event, boolean happened) {
    of(event)[0] += happened ? 1 : 0;
    of(event)[1]++;
  }

  /** The number of samples in which an event could be judged. */
  long judged(String event) {
    return of(event)[1];
  }

  Measured rate(String event) {
    return Measured.share(of(event)[0], judged(event));
  }

  private long[] of(String event) {
    return counts.computeIfAbsent(event, key -> new long[2]);
  }
}
