package org.meantime.montecarlo.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.meantime.data.LifeData;
import org.meantime.data.Tally;
import org.meantime.data.internal.Limits;
import org.meantime.distributions.Distribution;
import org.meantime.montecarlo.Habit;
import org.meantime.montecarlo.Scheme;

/**
 * The scheme of large data with exact times. Its samples can be drawn in groups, so the scheme of
 * every record is made only for one who asks for all their times.
 */
public final class LargeScheme implements Scheme {
  /** With fewer records and failures, a sample is drawn as quickly in full. */
  private static final int FEWEST = 5000;

  private final LifeData data;
  private final String stated;

  private LargeScheme(LifeData data, String stated) {
    this.data = data;
    this.stated = stated;
  }

  /** The scheme of any data, given the value of {@link Schemes#OPTION} and its rounding. */
  public static Scheme of(LifeData data, String stated, Rounding rounding) {
    boolean large = Math.max(data.failed(), data.size()) > FEWEST && data.failed() <= Limits.ROWS;
    boolean exact = rounding.isNone() && data.intervals().isEmpty() && !data.isRightTruncated();
    boolean consistent = !stated.startsWith("type") || Schemes.isSinglyCensored(data);
    return large
            && exact
            && consistent
            && isWhole(data.failures())
            && isWhole(data.suspensions())
            && isWhole(data.entries())
        ? new LargeScheme(data, stated)
        : Schemes.of(data, stated).rounded(rounding);
  }

  /** The sampler in groups, for a scheme that has one. */
  public static Optional<GroupedSampler> grouped(Scheme scheme, Distribution model) {
    return scheme instanceof LargeScheme large
        ? Optional.of(new GroupedSampler(large.data, model))
        : Optional.empty();
  }

  /** The quickest sampler for work that only estimates, which grouping does not disturb. */
  public static Sampler forEstimates(Scheme scheme, Distribution model) {
    return grouped(scheme, model).map(Sampler.class::cast).orElseGet(() -> scheme.sampler(model));
  }

  @Override
  public Scheme rounded(double[] steps, Habit habit, boolean positive) {
    return steps.length == 0 ? this : Schemes.of(data, stated).rounded(steps, habit, positive);
  }

  @Override
  public String description() {
    if (Schemes.isSinglyCensored(data)) {
      return Schemes.of(data, stated).description();
    }
    return Schemes.byRecords(data).description()
        + (data.entries().size() > 0 ? ", left truncated" : "");
  }

  @Override
  public Sampler sampler(Distribution model) {
    return Schemes.of(data, stated).sampler(model);
  }

  private static boolean isWhole(Tally tally) {
    return IntStream.range(0, tally.size())
        .allMatch(i -> tally.count(i) == Math.rint(tally.count(i)));
  }
}
