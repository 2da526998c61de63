package org.meantime.estimators.internal;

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
import org.apache.commons.math3.util.ArithmeticUtils;
import org.meantime.data.Tally;
import org.meantime.data.internal.Numbers;
import org.meantime.data.internal.Texts;
import org.meantime.estimators.internal.rank.SampleMoments;

/**
 * Signs that failure times were rounded, and the steps that would explain them.
 *
 * @param steps ascending; more than one where some times are heaped on coarser values
 */
public record Heaping(double[] steps) {
  private static final int FEWEST = 10;

  /** Heaps show well enough among this many distinct times from the middle of the data. */
  private static final int MOST_TIMES = 10_000;

  private static final int[] FIRST_MULTIPLES = {
    4, 5, 6, 7, 10, 12, 15, 20, 24, 25, 30, 50, 60, 100, 500, 1000
  };
  private static final int[] LATER_MULTIPLES = {2, 3, 4, 5, 6, 10, 12};

  public static Optional<Heaping> of(Tally failures) {
    double finest =
        failures.total() < FEWEST || failures.size() < 2 || failures.size() > 0.9 * failures.total()
            ? 0
            : resolution(failures);
    if (finest == 0) {
      return Optional.empty();
    }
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
    if (multiples.size() == 1 && finest < SampleMoments.of(failures).deviation() / 3) {
      return Optional.empty();
    }
    return Optional.of(new Heaping(multiples.stream()
        .mapToDouble(
            m -> BigDecimal.valueOf(finest).multiply(BigDecimal.valueOf(m)).doubleValue())
        .toArray()));
  }

  public String warning() {
    List<String> texts = Arrays.stream(steps).mapToObj(Numbers::exact).toList();
    String seen = steps.length == 1
        ? "Times are rounded to " + texts.get(0) + ", which is coarse beside their spread."
        : "Times are heaped on multiples of " + Texts.list(texts.subList(1, texts.size())) + ".";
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
