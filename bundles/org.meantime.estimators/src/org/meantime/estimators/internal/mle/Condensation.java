package org.meantime.estimators.internal.mle;

import java.util.function.Function;
import org.meantime.data.LifeData;
import org.meantime.data.Tally;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.montecarlo.internal.Rounding;

/**
 * A large sample's likelihood, summed over a few weighted records in place of all. An estimate from
 * them stands only if one pass over every record finds the same log-likelihood there.
 */
public record Condensation(Family family, Rounding rounding, LifeData data) {
  /** The fineness of the stand-ins that are tried in turn. */
  private static final int[] RUNS = {64, 512};

  /** A hundredth of what moves a parameter by half its standard error. */
  private static final double TOLERANCE = 1e-3;

  /** Estimates, with the log-likelihood of all the records there. */
  public record Solution(double[] values, double logLikelihood) {}

  /** Whether data is large enough to gain. */
  public static boolean suits(LifeData data) {
    return data.condensed(RUNS[0]) != data;
  }

  /** Solves on the coarsest stand-in that proves right, or else on the data itself. */
  public Solution solve(Function<LifeData, double[]> solver) {
    for (int runs : RUNS) {
      LifeData nodes = nodes(runs);
      if (nodes != data) {
        Solution solution = solution(solver.apply(nodes));
        if (agrees(nodes, solution)) {
          return solution;
        }
      }
    }
    return solution(solver.apply(data));
  }

  /** The coarsest stand-in that is right at some estimates, or else the data itself. */
  public LifeData near(Solution solution) {
    for (int runs : RUNS) {
      LifeData nodes = nodes(runs);
      if (nodes == data || agrees(nodes, solution)) {
        return nodes;
      }
    }
    return data;
  }

  /** Some estimates, with the log-likelihood of all the records. */
  public Solution solution(double[] values) {
    if (!suits(data) || !rounding.isNone()) {
      return new Solution(values, FamilyLikelihood.of(family, data, rounding).at(values));
    }
    // For one value, this saves the copy of the data that a location-scale likelihood makes.
    Distribution model = family.create(values);
    return new Solution(values, Terms.exact(model, data) + Terms.censored(model, data));
  }

  private boolean agrees(LifeData nodes, Solution solution) {
    double exact = solution.logLikelihood();
    double gap = FamilyLikelihood.of(family, nodes, rounding).at(solution.values()) - exact;
    return Double.isFinite(exact) && Math.abs(gap) <= TOLERANCE + 1e-12 * Math.abs(exact);
  }

  /** Rounded failures are known by their own values, and by their own truncation. */
  private LifeData nodes(int runs) {
    LifeData nodes = data.condensed(runs);
    if (rounding.isNone() || nodes == data) {
      return nodes;
    }
    if (data.entries().size() > 0 || data.isRightTruncated()) {
      return data;
    }
    LifeData.Builder kept = new LifeData.Builder();
    Tally failures = data.failures();
    for (int i = 0; i < failures.size(); i++) {
      kept.failure(failures.time(i), failures.count(i));
    }
    for (int i = 0; i < nodes.suspensions().size(); i++) {
      kept.suspension(nodes.suspensions().time(i), nodes.suspensions().count(i));
    }
    data.intervals().forEach(kept::add);
    return kept.build();
  }
}
