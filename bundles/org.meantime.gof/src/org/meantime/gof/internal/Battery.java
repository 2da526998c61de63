package org.meantime.gof.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Services;
import org.meantime.analysis.internal.Faults;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.estimators.Fitter;
import org.meantime.estimators.internal.Existence;
import org.meantime.estimators.internal.Fit;
import org.meantime.gof.GoodnessTest;
import org.meantime.gof.Statistic;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.Scheme;
import org.meantime.montecarlo.Trials;

/**
 * Several tests of one fit. Their p-values come from the same simulated samples, each censored and
 * rounded like the data and refitted by the same estimator.
 */
public final class Battery {
  public static final Option LEVEL = Option.of(
          Option.Kind.NUMBER,
          "level",
          "Significance level",
          "A test rejects when its p-value is at most this.")
      .asProbability()
      .withDefault("0.05");

  /** Statistics that differ by rounding error alone are ties. */
  private static final double TIE = 1e-9;

  private final Fit fit;
  private final Options options;
  private final List<Outcome> outcomes = new ArrayList<>();
  private final Map<GoodnessTest, String> inapplicable = new LinkedHashMap<>();
  private long unfitted;

  public Battery(Fit fit, List<GoodnessTest> tests, Options options) {
    this.fit = fit;
    this.options = options;
    Sample sample = new Sample(fit);
    for (GoodnessTest test : tests) {
      try {
        Existence.requireFailures(fit.data());
        Statistic statistic = test.prepare(sample, options);
        double value = statistic.of(sample);
        Applicability.require(!Double.isNaN(value), "its statistic is not defined for this data");
        outcomes.add(new Outcome(test, statistic, value, 0, 0, 0));
      } catch (NoEstimateException e) {
        inapplicable.put(test, e.reason());
      } catch (InputException e) {
        throw e;
      } catch (RuntimeException | LinkageError e) {
        inapplicable.put(test, Faults.reason(e));
      }
    }
  }

  /** The option that chooses tests, and the options of all tests. */
  public static List<Option> options(Services services) {
    List<GoodnessTest> tests = services.all(GoodnessTest.class);
    List<Option> options = new ArrayList<>(List.of(
        Option.of(
                Option.Kind.CHOICES,
                "test",
                "Tests",
                "The tests to run. With none chosen: all that apply.")
            .withHint("All that apply")
            .withServices(tests),
        LEVEL));
    tests.forEach(test -> options.addAll(test.options()));
    return options;
  }

  public static List<GoodnessTest> chosen(Request request) {
    List<String> ids = request.options().list("test");
    return ids.isEmpty()
        ? request.services().all(GoodnessTest.class)
        : ids.stream()
            .distinct()
            .map(id -> request.services().get(GoodnessTest.class, id))
            .toList();
  }

  public Battery simulate(Trials trials, Progress progress) {
    if (!outcomes.isEmpty()) {
      Scheme scheme = fit.scheme();
      List<Outcome> observed = List.copyOf(outcomes);
      trials.run(() -> new Worker(scheme, observed), progress);
    }
    return this;
  }

  public Fit fit() {
    return fit;
  }

  public List<Outcome> outcomes() {
    return Collections.unmodifiableList(outcomes);
  }

  public Optional<Outcome> outcome(String testId) {
    return outcomes.stream()
        .filter(outcome -> outcome.test().id().equals(testId))
        .findFirst();
  }

  /** The reason for each test that does not apply. */
  public Map<GoodnessTest, String> inapplicable() {
    return Collections.unmodifiableMap(inapplicable);
  }

  /** The number of simulated samples for which no estimate existed. */
  public long unfitted() {
    return unfitted;
  }

  private final class Worker implements Trials.Worker {
    private final Scheme.Sampler sampler;
    private final Fitter fitter = fit.refitter();
    private final Sample sample = new Sample(fit);
    private final Statistic[] statistics;
    private final double[] observed;
    private final long[][] counts;
    private long failed;

    Worker(Scheme scheme, List<Outcome> tests) {
      sampler = scheme.sampler(fit.distribution());
      statistics = tests.stream()
          .map(outcome -> outcome.test().prepare(sample, options))
          .toArray(Statistic[]::new);
      observed = tests.stream().mapToDouble(Outcome::statistic).toArray();
      counts = new long[observed.length][3];
    }

    @Override
    public void run(Draws draws, long first, int trials) {
      for (int trial = 0; trial < trials; trial++) {
        LifeData data = sampler.draw(draws);
        try {
          sample.replace(data, fitter.fit(data));
          compare();
        } catch (NoEstimateException e) {
          failed++;
        }
      }
    }

    @Override
    public void finish() {
      unfitted += failed;
      for (int i = 0; i < counts.length; i++) {
        Outcome sum = outcomes.get(i);
        outcomes.set(
            i,
            new Outcome(
                sum.test(),
                sum.observed(),
                sum.statistic(),
                sum.atLeast() + counts[i][0],
                sum.atMost() + counts[i][1],
                sum.trials() + counts[i][2]));
      }
    }

    private void compare() {
      for (int i = 0; i < statistics.length; i++) {
        double value = statistics[i].of(sample);
        double margin = Double.isFinite(observed[i]) ? TIE * Math.abs(observed[i]) : 0;
        counts[i][0] += value >= observed[i] - margin ? 1 : 0;
        counts[i][1] += value <= observed[i] + margin ? 1 : 0;
        counts[i][2] += Double.isNaN(value) ? 0 : 1;
      }
    }
  }
}
