package org.meantime.planning.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongPredicate;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.meantime.analysis.NoEstimateException;
import org.meantime.data.Formats;
import org.meantime.distributions.Roots;

/**
 * A reliability demonstration: a product passes with no more than some failures, and one that only
 * just has the required reliability passes with a chance of 1 - confidence.
 */
final class TestPlan {
  private static final long MOST = 1_000_000_000;

  private final String method;
  private final Map<String, Double> values;

  TestPlan(String method, Map<String, Double> values) {
    this.method = method;
    this.values = new LinkedHashMap<>(values);
  }

  double get(String name) {
    return values.get(name);
  }

  Map<String, Double> values() {
    return values;
  }

  TestPlan with(String name, double value) {
    TestPlan changed = new TestPlan(method, values);
    changed.values.put(name, value);
    return changed;
  }

  /** The chance that a product of the plan's reliability, or MTBF, fails the test. */
  double confidence() {
    double allowed = get("failures");
    if (method.equals("exponential")) {
      return RegularizedGamma.P.value(allowed + 1, get("time") / get("mtbf"));
    }
    // A Weibull unit tested for k missions has k^shape times the cumulative hazard of one.
    double hazard = -Math.log(get("reliability"))
        * (method.equals("weibull") ? Math.pow(get("time") / get("mission"), get("shape")) : 1);
    return get("units") <= allowed
        ? 0
        : RegularizedBeta.value(-Math.expm1(-hazard), allowed + 1, get("units") - allowed);
  }

  /** The plan with one unknown found, given the confidence that is wanted. */
  TestPlan solve(String unknown, double wanted) {
    double found = switch (unknown) {
      case "units" -> firstWhole(units -> with(unknown, units).confidence() >= wanted - 1e-12);
      case "failures" ->
        firstWhole(failures -> with(unknown, failures).confidence() < wanted - 1e-12) - 1;
      case "reliability" ->
        Math.exp(-Roots.positive(
            hazard -> with(unknown, Math.exp(-hazard)).confidence() - wanted, 1e-15, 700));
      default -> Roots.positive(value -> with(unknown, value).confidence() - wanted, 1e-100, 1e100);
    };
    if (!(found >= 0)) {
      throw new NoEstimateException("No value of " + unknown + " gives " + Formats.percent(wanted)
          + " confidence with the others as they are. Test more units, or for longer");
    }
    return with(unknown, found);
  }

  /**
   * The least whole number that passes a test which stays passed, by bisection. NaN if it is too
   * large.
   */
  static double firstWhole(LongPredicate test) {
    if (!test.test(MOST)) {
      return Double.NaN;
    }
    long below = -1;
    long at = MOST;
    while (at - below > 1) {
      long middle = (below + at) / 2;
      if (test.test(middle)) {
        at = middle;
      } else {
        below = middle;
      }
    }
    return at;
  }
}
