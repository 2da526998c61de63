package org.meantime.systems.internal.logic;

import java.util.Locale;
import org.meantime.analysis.Progress;

/**
 * The work that solving may take. It is counted in steps and not in seconds, so that a structure
 * which one machine solves is solved on all.
 */
public final class Budget {
  /** About a minute's work. */
  public static final long USUAL_STEPS = 200_000_000;

  private static final int MOST_NODES = 1 << 24;

  /** A node in each of three attempts, with its tables and their copies while they grow. */
  private static final int BYTES_PER_NODE = 96;

  private final long steps;
  private final Progress progress;
  private long spent;

  public Budget(long steps, Progress progress) {
    this.steps = steps;
    this.progress = progress;
  }

  public long spent() {
    return spent;
  }

  /** The most nodes that one attempt may hold at once: a power of two. */
  static int nodes() {
    return (int)
        Long.highestOneBit(Math.min(MOST_NODES, Runtime.getRuntime().maxMemory() / BYTES_PER_NODE));
  }

  boolean isSpent() {
    return spent > steps;
  }

  void spend(long more) {
    spent += more;
    // The work ahead is not known, so the bar shows how near the limit is.
    progress.report(Math.min(1, (double) spent / steps));
    if (isSpent()) {
      throw new TooLargeException(String.format(Locale.ROOT, "more than %,d steps", steps));
    }
  }
}
