package org.meantime.gof.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.data.LifeData;
import org.meantime.estimators.Fitter;
import org.meantime.estimators.internal.ModelFit;
import org.meantime.gof.Outcome;
import org.meantime.gof.Statistic;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.Scheme;
import org.meantime.montecarlo.Trials;
import org.meantime.montecarlo.internal.GroupedSampler;
import org.meantime.montecarlo.internal.LargeScheme;

/** Sets some tests of a fit against the same simulated samples, in the quickest way that suits. */
public record Simulation(ModelFit fit, Scheme scheme, List<Outcome> outcomes, Options options) {
  public Tallies run(Trials trials, Progress progress) {
    Optional<double[]> grouped = groupedStatistics();
    Tallies total = new Tallies(grouped.orElseGet(
        () -> outcomes.stream().mapToDouble(Outcome::statistic).toArray()));
    Function<Sample, Scheme.Sampler> samplers =
        grouped.isPresent() ? this::groupedSampler : sample -> scheme.sampler(fit.distribution());
    boolean inBlocks = ExtremeValueWorker.suits(this, trials);
    LargeScheme.run(
        scheme,
        trials,
        () -> inBlocks ? new ExtremeValueWorker(this, total) : new Worker(samplers, total),
        progress);
    return total;
  }

  /**
   * The statistics of large data once it is grouped as its samples will be, so that grouping cannot
   * shift a p-value. Chi-square alone undoes the grouping of each sample at its own edges.
   */
  private Optional<double[]> groupedStatistics() {
    if (!outcomes.stream().allMatch(outcome -> outcome.test().allowsGrouping())) {
      return Optional.empty();
    }
    try {
      return LargeScheme.grouped(scheme, fit.distribution())
          .flatMap(GroupedSampler::observed)
          .map(this::statisticsOf)
          .filter(values -> Arrays.stream(values).noneMatch(Double::isNaN));
    } catch (NoEstimateException e) {
      return Optional.empty();
    }
  }

  private double[] statisticsOf(LifeData grouped) {
    Sample sample = new Sample(fit);
    Statistic[] statistics = prepare(sample);
    sample.replace(grouped, fit.refitter().fit(grouped));
    double[] values = new double[statistics.length];
    Arrays.setAll(
        values,
        i -> statistics[i] instanceof Cells
            ? outcomes.get(i).statistic()
            : statistics[i].of(sample));
    return values;
  }

  private Scheme.Sampler groupedSampler(Sample sample) {
    GroupedSampler sampler = LargeScheme.grouped(scheme, fit.distribution()).orElseThrow();
    sample.setMisplaced(sampler::misplacedBelow);
    return sampler;
  }

  private Statistic[] prepare(Sample observed) {
    return outcomes.stream()
        .map(outcome -> outcome.test().prepare(observed, options))
        .toArray(Statistic[]::new);
  }

  private final class Worker implements Trials.Worker {
    private final Fitter fitter = fit.refitter();
    private final Sample sample = new Sample(fit);
    private final Statistic[] statistics = prepare(sample);
    private final Scheme.Sampler sampler;
    private final Tallies total;
    private final Tallies own;

    Worker(Function<Sample, Scheme.Sampler> samplers, Tallies total) {
      this.total = total;
      own = total.emptyCopy();
      sampler = samplers.apply(sample);
    }

    @Override
    public void run(Draws draws, long first, int trials) {
      for (int trial = 0; trial < trials; trial++) {
        LifeData data = sampler.draw(draws);
        try {
          sample.replace(data, fitter.fit(data));
          for (int i = 0; i < statistics.length; i++) {
            own.add(i, statistics[i].of(sample));
          }
        } catch (NoEstimateException e) {
          own.addUnfitted();
        }
      }
    }

    @Override
    public void finish() {
      own.addTo(total);
    }
  }
}
