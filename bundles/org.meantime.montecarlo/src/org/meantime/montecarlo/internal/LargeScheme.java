package org.meantime.montecarlo.internal;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.meantime.analysis.Progress;
import org.meantime.data.LifeData;
import org.meantime.data.Tally;
import org.meantime.data.internal.Limits;
import org.meantime.distributions.Distribution;
import org.meantime.montecarlo.Habit;
import org.meantime.montecarlo.Scheme;
import org.meantime.montecarlo.Trials;

/**
 * The scheme of large data with exact or rounded times. Its samples can be drawn in groups, so the
 * scheme of every record is made only for one who asks for all their times.
 */
public final class LargeScheme implements Scheme {
  /** With fewer records and failures, a sample is drawn as quickly in full. */
  private static final int FEWEST = 5000;

  /** With more cells than this, rounded failures would hardly be fewer for being counted. */
  private static final int MOST_CELLS = 20_000;

  private final LifeData data;
  private final LifeData recorded;
  private final String stated;
  private final Rounding rounding;

  private LargeScheme(LifeData data, LifeData recorded, String stated, Rounding rounding) {
    this.recorded = recorded;
    this.data = data;
    this.stated = stated;
    this.rounding = rounding;
  }

  /** The scheme of any data, given the value of {@link Schemes#OPTION} and its rounding. */
  public static Scheme of(LifeData recorded, String stated, Rounding rounding) {
    LifeData data = rounding.watched(recorded);
    boolean consistent = !stated.startsWith("type") || Schemes.isSinglyCensored(data);
    Optional<Scheme> quick = Optional.empty();
    if (Math.max(data.failed(), data.size()) > FEWEST && consistent && isWhole(data)) {
      if (!data.intervals().isEmpty()) {
        quick = ScheduleScheme.of(data);
      } else if (data.failed() <= Limits.ROWS
          && !data.isRightTruncated()
          && canGroup(data, rounding)) {
        quick = Optional.of(new LargeScheme(data, recorded, stated, rounding));
      }
    }
    return quick.orElseGet(() -> Schemes.of(data, stated).rounded(rounding));
  }

  /** Whether each sample has so many units to draw one by one that it is slow. */
  public static boolean isCostly(Scheme scheme) {
    return scheme instanceof CohortScheme cohorts && cohorts.drawnSingly() > FEWEST;
  }

  /** Runs trials on samples of a scheme, so that even a few costly ones share the threads. */
  public static void run(
      Scheme scheme, Trials trials, Supplier<? extends Trials.Worker> workers, Progress progress) {
    if (isCostly(scheme)) {
      trials.runSingly(workers, progress);
    } else {
      trials.run(workers, progress);
    }
  }

  /** A test that stopped at a rounded failure may have stopped anywhere in its cell. */
  private static boolean canGroup(LifeData data, Rounding rounding) {
    boolean stopped = data.suspensions().size() == 1
        && data.suspensions().first() == data.failures().last();
    double range = data.lastTime() - Math.min(0, data.firstFailure());
    return rounding.isNone()
        || !stopped
            && data.entries().size() == 0
            && range < MOST_CELLS * rounding.steps()[0];
  }

  /** The sampler in groups, for a scheme that has one. */
  public static Optional<GroupedSampler> grouped(Scheme scheme, Distribution model) {
    return scheme instanceof LargeScheme large
        ? Optional.of(new GroupedSampler(
            large.recorded, large.rounding, Periods.of(large.data, model), model))
        : Optional.empty();
  }

  /** The quickest sampler for work that only estimates, which grouping does not disturb. */
  public static Sampler forEstimates(Scheme scheme, Distribution model) {
    return grouped(scheme, model).map(Sampler.class::cast).orElseGet(() -> scheme.sampler(model));
  }

  @Override
  public Scheme rounded(double[] steps, Habit habit, boolean positive) {
    return steps.length == 0 && rounding.isNone()
        ? this
        : Schemes.of(data, stated).rounded(steps, habit, positive);
  }

  @Override
  public String description() {
    if (Schemes.isSinglyCensored(data)) {
      return Schemes.of(data, stated).rounded(rounding).description();
    }
    return Schemes.byRecords(data).description()
        + (data.entries().size() > 0 ? ", left truncated" : "")
        + (rounding.isNone() ? "" : ", rounded");
  }

  @Override
  public Sampler sampler(Distribution model) {
    return Schemes.of(data, stated).rounded(rounding).sampler(model);
  }

  private static boolean isWhole(LifeData data) {
    return isWhole(data.failures())
        && isWhole(data.suspensions())
        && isWhole(data.entries())
        && data.intervals().stream().allMatch(o -> o.count() == Math.rint(o.count()));
  }

  private static boolean isWhole(Tally tally) {
    return IntStream.range(0, tally.size())
        .allMatch(i -> tally.count(i) == Math.rint(tally.count(i)));
  }
}
