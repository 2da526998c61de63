package org.meantime.estimators.internal.bounds;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Standard;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.estimators.internal.ModelFit;

/**
 * Percentiles of bootstrap replicates: pivotal ones as they are, others with Efron's bias
 * correction.
 */
final class BootstrapBounds extends LinkedBounds {

  private final Replicates replicates;

  BootstrapBounds(ModelFit fit, Replicates replicates, Confidence confidence) {
    super(Method.BOOTSTRAP, fit, confidence);
    this.replicates = replicates;
    if ((replicates.values().size() + 1) * confidence.tail() < 1) {
      throw new NoEstimateException("there are too few trials for this confidence");
    }
    replicates.caution().ifPresent(caution -> warning(fit.family().label() + ": " + caution + "."));
  }

  @Override
  public List<Member> members() {
    return Member.all(fit().family(), replicates.values());
  }

  /** Replicates are in random order already. */
  @Override
  public List<Distribution> draws() {
    return members().stream().map(Member::distribution).toList();
  }

  @Override
  double[] limits(Linked quantity) {
    ToDoubleFunction<double[]> linked = quantity.linked();
    double[] sorted = replicates.values().stream().mapToDouble(linked).sorted().toArray();
    if (Double.isNaN(sorted[sorted.length - 1])) {
      return Interval.UNKNOWN.toArray();
    }
    double estimate = linked.applyAsDouble(fit().values());
    double below = Arrays.stream(sorted)
        .map(value -> value < estimate ? 1 : value == estimate ? 0.5 : 0)
        .sum();
    double bias = replicates.isPivotal()
        ? 0
        : 2 * Standard.NORMAL.quantile((below + 0.5) / (sorted.length + 1));
    double z = confidence().z();
    return DoubleStream.of(bias - z, bias + z)
        .map(deviate -> {
          long rank = Math.round(Math.exp(Standard.NORMAL.logCdf(deviate)) * (sorted.length + 1));
          return sorted[(int) Math.max(1, Math.min(sorted.length, rank)) - 1];
        })
        .toArray();
  }
}
