package org.meantime.montecarlo.internal;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;

/**
 * Runs a simulation on several threads. Trials come in blocks with their own random numbers, and
 * sums are collected in the order of the blocks, so the result does not depend on the threads.
 */
public record Trials(long seed, long count, int threads) {
  public static final int BLOCK = 256;
  public static final long MOST = 1_000_000_000;

  /** Sums are collected this many times at most, however many trials there are. */
  private static final int BATCHES = 128;

  /** One thread's share of a simulation. */
  public interface Worker {
    /** Runs the trials of one block, the first of which has the given index. */
    void run(Draws draws, long first, int trials);

    /**
     * Moves floating-point sums to the totals. Calls come one at a time, in the order of blocks.
     */
    default void collect() {}

    /** Moves counts to the totals, once, at the end. Calls come one at a time. */
    default void finish() {}
  }

  /** The options of an analysis that simulates. An empty default lets the analysis choose. */
  public static List<Option> options(String defaultTrials, String help) {
    return List.of(
        Option.of(Option.Kind.INTEGER, "trials", "Trials", help)
            .withHint("Automatic")
            .within(1, MOST)
            .withDefault(defaultTrials),
        Option.of(
                Option.Kind.INTEGER,
                "threads",
                "Threads",
                "Threads to use; all cores by default. The numbers do not depend on it.")
            .withHint("All cores")
            .within(1, 1024)
            .asAdvanced());
  }

  /** The same, folded away, for an analysis in which simulation is a detail. */
  public static List<Option> advancedOptions(String defaultTrials, String help) {
    return options(defaultTrials, help).stream().map(Option::asAdvanced).toList();
  }

  /** The trials that a request asks for, or a number of them where it does not say. */
  public static Trials of(Request request, long usual) {
    Options options = request.options();
    return new Trials(request.seed(), (long) options.number("trials", usual), (int)
        options.number("threads", Runtime.getRuntime().availableProcessors()));
  }

  public Trials withCount(long trials) {
    return new Trials(seed, trials, threads);
  }

  /** An independent simulation of the same size. */
  public Trials stream(int index) {
    return new Trials(new Draws(seed, -1L - index).seed(), count, threads);
  }

  public void run(Supplier<? extends Worker> workers, Progress progress) {
    new Run(this, workers, progress).await();
  }

  private static final class Run {
    private final Trials trials;
    private final Supplier<? extends Worker> workers;
    private final Progress progress;
    private final long blocks;
    private final int batches;
    private final AtomicInteger nextBatch = new AtomicInteger();
    private final AtomicLong blocksDone = new AtomicLong();
    private int collected;

    Run(Trials trials, Supplier<? extends Worker> workers, Progress progress) {
      this.trials = trials;
      this.workers = workers;
      this.progress = progress;
      blocks = (trials.count() + BLOCK - 1) / BLOCK;
      batches = (int) Math.min(blocks, BATCHES);
    }

    void await() {
      int threads = Math.max(1, Math.min(trials.threads(), batches));
      Parallel.map(threads, threads, thread -> work());
    }

    private Worker work() {
      Worker worker = workers.get();
      for (int batch = nextBatch.getAndIncrement();
          batch < batches;
          batch = nextBatch.getAndIncrement()) {
        for (long block = blocks * batch / batches;
            block < blocks * (batch + 1) / batches;
            block++) {
          worker.run(new Draws(trials.seed(), block), block * BLOCK, (int)
              Math.min(BLOCK, trials.count() - block * BLOCK));
          progress.report((double) blocksDone.incrementAndGet() / blocks);
        }
        collectInTurn(worker, batch);
      }
      synchronized (this) {
        worker.finish();
      }
      return worker;
    }

    private synchronized void collectInTurn(Worker worker, int batch) {
      try {
        while (collected < batch) {
          wait();
        }
      } catch (InterruptedException e) {
        throw Parallel.cancelled();
      }
      worker.collect();
      collected++;
      notifyAll();
    }
  }
}
