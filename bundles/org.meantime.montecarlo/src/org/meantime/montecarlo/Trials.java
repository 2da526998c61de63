package org.meantime.montecarlo;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.data.InputException;
import org.meantime.data.internal.Limits;
import org.meantime.montecarlo.internal.Parallel;

/**
 * A simulation on several threads, with progress and cancelling. Trials come in blocks with their
 * own random numbers, and sums are collected in the order of the blocks, so the result does not
 * depend on the threads.
 *
 * @param seed what all its random numbers follow from
 * @param count how many trials to run
 * @param threads the most threads to use
 */
public record Trials(long seed, long count, int threads) {
  /** The most trials in a block. */
  public static final int BLOCK = 256;

  private static final long MOST = 1_000_000_000;

  /** Sums are collected this many times at most, however many trials there are. */
  private static final int BATCHES = 128;

  /** One thread's share of a simulation. */
  public interface Worker {
    /**
     * Runs one block of trials.
     *
     * @param draws the block's random numbers
     * @param first the index of its first trial, from 0
     * @param trials how many it has
     */
    void run(Draws draws, long first, int trials);

    /**
     * Moves floating-point sums to the totals. Calls come one at a time, in the order of blocks.
     */
    default void collect() {}

    /** Moves counts to the totals, once, at the end. Calls come one at a time. */
    default void finish() {}
  }

  /**
   * Checks the numbers.
   *
   * @throws IllegalArgumentException if the count is negative, or there is no thread
   */
  public Trials {
    if (count < 0 || threads < 1) {
      throw new IllegalArgumentException(
          "Cannot run " + count + " trials on " + threads + " threads");
    }
  }

  /**
   * The options of an analysis that simulates, which {@link #of} reads.
   *
   * @param defaultTrials the usual number of trials, or empty to let the analysis choose
   * @param help what a trial is here
   * @return {@code --trials} and {@code --threads}
   */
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

  /**
   * The same options folded away, for an analysis in which simulation is a detail.
   *
   * @param defaultTrials the usual number of trials, or empty to let the analysis choose
   * @param help what a trial is here
   * @return {@code --trials} and {@code --threads}, both advanced
   */
  public static List<Option> advancedOptions(String defaultTrials, String help) {
    return options(defaultTrials, help).stream().map(Option::asAdvanced).toList();
  }

  /**
   * The trials that a request asks for.
   *
   * @param request one to an analysis that declares {@link #options}
   * @param usual the number of trials where it does not say
   * @return trials with the request's seed
   */
  public static Trials of(Request request, long usual) {
    Options options = request.options();
    return new Trials(request.seed(), (long) options.number("trials", usual), (int)
        options.number("threads", Runtime.getRuntime().availableProcessors()));
  }

  /**
   * A longer or shorter simulation.
   *
   * @param trials how many to run
   * @return one whose first trials are the same as this one's
   */
  public Trials withCount(long trials) {
    return new Trials(seed, trials, threads);
  }

  /**
   * One of several simulations that must not share random numbers.
   *
   * @param index which one, from 0
   * @return an independent simulation of the same size
   */
  public Trials stream(int index) {
    return new Trials(new Draws(seed, -1L - index).nextLong(), count, threads);
  }

  /**
   * Runs trials that each give a number, and keeps them all, as for percentiles.
   *
   * @param trial makes each thread's own function, which may therefore keep a sampler or storage
   * @param progress told of each block
   * @return the number of each trial, in order
   * @throws InputException if there are more than ten million trials
   * @throws java.util.concurrent.CancellationException if the user cancels
   */
  public double[] values(Supplier<? extends ToDoubleFunction<Draws>> trial, Progress progress) {
    Limits.require(count, Limits.ROWS, "The simulation", "trials");
    double[] values = new double[(int) count];
    run(
        () -> {
          ToDoubleFunction<Draws> own = trial.get();
          return (draws, first, trials) -> {
            for (int i = 0; i < trials; i++) {
              values[(int) first + i] = own.applyAsDouble(draws);
            }
          };
        },
        progress);
    return values;
  }

  /**
   * Runs trials of any kind, and returns when all are done. An exception in one ends them all, and
   * is thrown here.
   *
   * @param workers makes each thread's worker
   * @param progress told of each block
   * @throws java.util.concurrent.CancellationException if the user cancels
   */
  public void run(Supplier<? extends Worker> workers, Progress progress) {
    new Run(this, BLOCK, workers, progress).await();
  }

  /**
   * The same with one trial in each block, for trials so slow that even a few should share the
   * threads and report progress. They get other random numbers than in {@link #run}.
   *
   * @param workers makes each thread's worker
   * @param progress told of each trial
   * @throws java.util.concurrent.CancellationException if the user cancels
   */
  public void runSingly(Supplier<? extends Worker> workers, Progress progress) {
    new Run(this, 1, workers, progress).await();
  }

  private static final class Run {
    private final Trials trials;
    private final Supplier<? extends Worker> workers;
    private final Progress progress;
    private final int size;
    private final long blocks;
    private final int batches;
    private final AtomicInteger nextBatch = new AtomicInteger();
    private final AtomicLong blocksDone = new AtomicLong();
    private int collected;

    Run(Trials trials, int size, Supplier<? extends Worker> workers, Progress progress) {
      this.trials = trials;
      this.size = size;
      this.workers = workers;
      this.progress = progress;
      blocks = (trials.count() + size - 1) / size;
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
          worker.run(new Draws(trials.seed(), block), block * size, (int)
              Math.min(size, trials.count() - block * size));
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
