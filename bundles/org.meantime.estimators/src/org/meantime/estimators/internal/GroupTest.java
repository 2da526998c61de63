package org.meantime.estimators.internal;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.data.LifeData;
import org.meantime.distributions.Roots;
import org.meantime.estimators.Comparison;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.Scheme;
import org.meantime.montecarlo.Trials;
import org.meantime.montecarlo.internal.Schemes;

/**
 * A likelihood-ratio test of groups that share some parameters against groups that share none. The
 * chi-square law rejects far too often for small groups, so the p-value is simulated.
 */
final class GroupTest {
  /** A group is drawn this often at most, to get one that has an estimate as the real one has. */
  private static final int MOST_DRAWS = 200;

  /** Fits groups under the hypothesis. */
  @FunctionalInterface
  private interface Hypothesis {
    /** From the groups' separate fits to their fits with parameters in common. */
    Shared fit(List<ModelFit> separate);
  }

  /** The groups' models under the hypothesis, and their log-likelihood in sum. */
  record Shared(List<ModelFit> fits, double logLikelihood) {}

  private final List<ModelFit> separate;
  private final Hypothesis hypothesis;
  private final Shared shared;
  private final double statistic;

  private GroupTest(List<ModelFit> separate, Shared shared, Hypothesis hypothesis) {
    this.separate = separate;
    this.shared = shared;
    this.hypothesis = hypothesis;
    statistic = statistic(separate, shared);
  }

  /** Of one distribution for all groups, which together make up the whole. */
  static GroupTest ofOneDistribution(List<ModelFit> separate, LifeData whole) {
    return new GroupTest(
        separate,
        pooled(separate, whole),
        fits -> pooled(fits, Comparison.pooled(fits.stream().map(ModelFit::data).toList())));
  }

  /** Of one value of a positive parameter for all groups. */
  static GroupTest ofCommon(int parameter, List<ModelFit> separate) {
    return new GroupTest(
        separate, withCommon(parameter, separate), fits -> withCommon(parameter, fits));
  }

  private static Shared pooled(List<ModelFit> separate, LifeData whole) {
    ModelFit pooled = separate.get(0).model().fit(whole);
    return new Shared(Collections.nCopies(separate.size(), pooled), pooled.logLikelihood());
  }

  private static Shared withCommon(int parameter, List<ModelFit> separate) {
    Model model = separate.get(0).model();
    String name = model.family().parameters().get(parameter).name();
    DoubleFunction<Shared> profile = log -> {
      Model held = model.with(model.settings().withFixed(Map.of(name, Math.exp(log))));
      List<ModelFit> fits = separate.stream().map(fit -> held.fit(fit.data())).toList();
      return new Shared(fits, logLikelihood(fits));
    };
    DoubleSummaryStatistics range =
        separate.stream().mapToDouble(fit -> Math.log(fit.values()[parameter])).summaryStatistics();
    return profile.apply(Roots.peak(
        log -> profile.apply(log).logLikelihood(), range.getMin() - 0.01, range.getMax() + 0.01));
  }

  double statistic() {
    return statistic;
  }

  Shared shared() {
    return shared;
  }

  /** The simulated p-value, and the number of trials that had a statistic. */
  record Simulated(double pValue, long trials) {
    double error() {
      return Math.sqrt(pValue * (1 - pValue) / trials);
    }
  }

  /** Draws each group from its model under the hypothesis, censored and rounded like its data. */
  Simulated simulate(Trials trials, Progress progress) {
    List<Scheme> schemes = separate.stream().map(GroupTest::scheme).toList();
    AtomicLong judged = new AtomicLong();
    AtomicLong atLeast = new AtomicLong();
    trials.run(
        () -> {
          List<Scheme.Sampler> samplers = IntStream.range(0, schemes.size())
              .mapToObj(i -> schemes.get(i).sampler(shared.fits().get(i).distribution()))
              .toList();
          return (draws, first, count) -> {
            for (int i = 0; i < count; i++) {
              double drawn = trial(samplers, draws);
              judged.addAndGet(Double.isNaN(drawn) ? 0 : 1);
              atLeast.addAndGet(drawn >= statistic * (1 - 1e-9) ? 1 : 0);
            }
          };
        },
        progress);
    if (judged.get() < trials.count() / 2.0) {
      throw new NoEstimateException("most simulated samples have no estimate");
    }
    return new Simulated((atLeast.get() + 1.0) / (judged.get() + 1), judged.get());
  }

  private static Scheme scheme(ModelFit group) {
    return Schemes.of(Condensed.suspensions(group.data()), group.model().censoring())
        .rounded(group.rounding());
  }

  private double trial(List<Scheme.Sampler> samplers, Draws draws) {
    try {
      List<ModelFit> fits =
          samplers.stream().map(sampler -> drawWithEstimate(sampler, draws)).toList();
      return statistic(fits, hypothesis.fit(fits));
    } catch (NoEstimateException e) {
      return Double.NaN;
    }
  }

  private ModelFit drawWithEstimate(Scheme.Sampler sampler, Draws draws) {
    for (int attempt = 1; ; attempt++) {
      try {
        return separate.get(0).model().fit(sampler.draw(draws));
      } catch (NoEstimateException e) {
        if (attempt == MOST_DRAWS) {
          throw e;
        }
      }
    }
  }

  private static double statistic(List<ModelFit> separate, Shared shared) {
    return Math.max(0, 2 * (logLikelihood(separate) - shared.logLikelihood()));
  }

  private static double logLikelihood(List<ModelFit> fits) {
    return fits.stream().mapToDouble(ModelFit::logLikelihood).sum();
  }
}
