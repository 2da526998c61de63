package org.meantime.regression.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.meantime.analysis.Progress;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.Scheme;
import org.meantime.montecarlo.Trials;

/** Refits a regression to data that is made to be like its own. */
final class Resampling {
  private Resampling() {}

  /**
   * Gives something of each refit, in the order of the trials. Those without an estimate are left
   * out. Groups are simulated from the model under their own censoring. Where each unit has a
   * setting of its own, and so shows no scheme, the records get random weights.
   */
  static <T> List<T> run(
      Regression fit, Trials trials, Progress progress, Function<Regression, T> outcome) {
    List<List<T>> outcomes = new ArrayList<>(Collections.nCopies((int) trials.count(), List.of()));
    Supplier<Function<Draws, Records>> sources =
        fit.study().isGrouped() ? simulation(fit) : () -> draws -> weighted(fit.records(), draws);
    trials.run(
        () -> {
          Function<Draws, Records> source = sources.get();
          return (draws, first, count) -> {
            for (int i = 0; i < count; i++) {
              Records records = source.apply(draws);
              if (records.failures() > 0) {
                outcomes.set(
                    (int) first + i, fit.refit(records).stream().map(outcome).toList());
              }
            }
          };
        },
        progress);
    return outcomes.stream().flatMap(List::stream).toList();
  }

  private static Supplier<Function<Draws, Records>> simulation(Regression fit) {
    Records records = fit.records();
    List<Scheme> schemes = IntStream.range(0, records.conditions())
        .mapToObj(records::lives)
        .map(Scheme::like)
        .toList();
    return () -> {
      List<Scheme.Sampler> samplers = IntStream.range(0, schemes.size())
          .mapToObj(condition -> schemes.get(condition).sampler(fit.life(condition)))
          .toList();
      return draws -> records.with(
          samplers.stream().map(sampler -> sampler.draw(draws).observations()).toList());
    };
  }

  private static Records weighted(Records records, Draws draws) {
    return records.weighted(record -> records.count(record) == 1
        ? draws.nextExponential()
        : AhrensDieterMarsagliaTsangGammaSampler.of(draws::nextLong, records.count(record), 1)
            .sample());
  }
}
