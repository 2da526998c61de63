package org.meantime.estimators;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.meantime.data.Formats;
import org.meantime.data.Tally;
import org.meantime.montecarlo.Habit;
import org.meantime.montecarlo.internal.Rounding;

/**
 * Signs that failure times were rounded coarsely enough to matter, and the steps that would explain
 * them.
 *
 * @param steps ascending; more than one where some times are heaped on coarser values
 * @param binned whether the times lie halfway between the multiples of their one step
 */
public record Heaping(double[] steps, boolean binned) {
  /**
   * Steps of a third of the deviation add 1% to the variance (Sheppard). Finer ones are harmless.
   */
  private static final double COARSE = 1.0 / 3;

  private static final int FEWEST = 10;

  /** Heaps show well enough among this many distinct times from the middle of the data. */
  private static final int MOST_TIMES = 10_000;

  private static final int[] FIRST_MULTIPLES = {
    4, 5, 6, 7, 10, 12, 15, 20, 24, 25, 30, 50, 60, 100, 500, 1000
  };
  private static final int[] LATER_MULTIPLES = {2, 3, 4, 5, 6, 10, 12};

  /** Copies the steps. */
  public Heaping {
    steps = steps.clone();
  }

  @Override
  public double[] steps() {
    return steps.clone();
  }

  /**
   * Looks for rounding.
   *
   * @param failures the exact times of a sample
   * @return what was found, if it is coarse enough to matter
   */
  public static Optional<Heaping> of(Tally failures) {
    double finest =
        failures.total() < FEWEST || failures.size() < 2 || failures.size() > 0.9 * failures.total()
            ? 0
            : resolution(failures);
    if (finest == 0) {
      return Optional.empty();
    }
    boolean binned = IntStream.range(0, failures.size())
        .allMatch(i -> Math.round(failures.time(i) / finest) % 2 != 0);
    double[] steps = (binned ? List.of(2L) : heapedMultiples(failures, finest))
        .stream()
            .mapToDouble(
                m -> BigDecimal.valueOf(finest).multiply(BigDecimal.valueOf(m)).doubleValue())
            .toArray();
    return Optional.of(new Heaping(steps, binned)).filter(heaping -> heaping.isCoarse(failures));
  }

  /**
   * Where to cut cells or bars, so that no heap is split.
   *
   * @param time a wanted edge
   * @return the first point from there that lies midway between two possible records
   */
  public double edgeAfter(double time) {
    double shift = binned ? 0 : 0.5;
    return (Math.ceil(time / steps[0] - shift) + shift) * steps[0];
  }

  /** Whether the steps blur the times, or their logarithms, by much beside their spread. */
  private boolean isCoarse(Tally failures) {
    Rounding rounding = Rounding.of(steps, Habit.NEAREST, failures);
    DoubleUnaryOperator stepOf = time -> steps[
        IntStream.range(0, steps.length)
            .filter(step -> rounding.divides(step, time))
            .max()
            .orElse(0)];
    if (rootMeanSquare(failures, stepOf) >= COARSE * SampleMoments.of(failures).deviation()) {
      return true;
    }
    return failures.first() > 0
        && rootMeanSquare(failures, time -> stepOf.applyAsDouble(time) / time)
            >= COARSE * SampleMoments.of(failures, Math::log).deviation();
  }

  private static double rootMeanSquare(Tally times, DoubleUnaryOperator function) {
    return Math.sqrt(
        SampleMoments.of(times, t -> Math.pow(function.applyAsDouble(t), 2)).mean());
  }

  /** 1, and the multiples of the finest step on which times are heaped. */
  private static List<Long> heapedMultiples(Tally failures, double finest) {
    Map<Long, Double> counts = new HashMap<>();
    int first = Math.max(0, (failures.size() - MOST_TIMES) / 2);
    for (int i = first; i < Math.min(failures.size(), first + MOST_TIMES); i++) {
      counts.put(Math.round(failures.time(i) / finest), failures.count(i));
    }
    List<Long> multiples = new ArrayList<>(List.of(1L));
    long next = heapedOn(counts, 1);
    while (next > 0 && multiples.size() < 5) {
      multiples.add(next);
      next = heapedOn(counts, next);
    }
    return multiples;
  }

  /**
   * Puts it into words.
   *
   * @return sentences that say what was seen, and what to try
   */
  public String warning() {
    List<String> texts = Arrays.stream(steps).mapToObj(Formats::exact).toList();
    String seen = steps.length == 1
        ? (binned ? "Times look like the midpoints of bins of " : "Times are rounded to ")
            + texts.get(0) + ", which is coarse beside their spread."
        : "Times are heaped on multiples of " + Formats.list(texts.subList(1, texts.size())) + ".";
    return seen + " A fit that takes them as exact can mislead, so also try --rounding "
        + String.join(",", texts) + ".";
  }

  /**
   * The largest decimal step that divides every time, or 0 if there is none of up to six places.
   */
  private static double resolution(Tally failures) {
    double largest = Math.max(Math.abs(failures.first()), Math.abs(failures.last()));
    double unit = Math.pow(10, Math.ceil(Math.log10(largest)) - 8);
    long divisor = 0;
    for (int i = 0; i < failures.size(); i++) {
      double multiple = failures.time(i) / unit;
      if (Math.abs(multiple - Math.rint(multiple)) > 1e-5) {
        return 0;
      }
      divisor = ArithmeticUtils.gcd(divisor, Math.round(multiple));
    }
    return new BigDecimal(divisor * unit).round(new MathContext(9)).doubleValue();
  }

  /**
   * The multiple of a step whose values stand out most above their neighbours, or 0 if none does.
   */
  private static long heapedOn(Map<Long, Double> counts, long step) {
    boolean first = step == 1;
    long best = 0;
    double strongest = first ? 4 : 2.5;
    for (int factor : first ? FIRST_MULTIPLES : LATER_MULTIPLES) {
      long coarse = step * factor;
      Set<Long> places = new HashSet<>();
      for (long at : counts.keySet()) {
        for (long place = at - step; place <= at + step; place += step) {
          if (place != 0 && place % coarse == 0) {
            places.add(place);
          }
        }
      }
      double observed = 0;
      double expected = 0;
      for (long place : places) {
        double below = counts.getOrDefault(place - step, 0.0);
        double above = counts.getOrDefault(place + step, 0.0);
        observed += counts.getOrDefault(place, 0.0);
        // The geometric mean follows a steep tail, but is too low where counts are small.
        expected += Math.min(below, above) >= 3 ? Math.sqrt(below * above) : (below + above) / 2;
      }
      double deviate = (observed - expected) / Math.sqrt(observed + expected / 2);
      if (deviate > strongest
          && observed > 1.5 * expected
          && places.stream().filter(counts::containsKey).count() > 1) {
        best = coarse;
        strongest = deviate;
      }
    }
    return best;
  }
}
