package org.meantime.gof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Services;
import org.meantime.analysis.internal.Faults;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.estimators.Fit;
import org.meantime.estimators.internal.Existence;
import org.meantime.estimators.internal.ModelFit;
import org.meantime.gof.internal.Applicability;
import org.meantime.gof.internal.Sample;
import org.meantime.gof.internal.Simulation;
import org.meantime.gof.internal.Tallies;
import org.meantime.montecarlo.Scheme;
import org.meantime.montecarlo.Trials;
import org.meantime.montecarlo.internal.LargeScheme;
import org.meantime.montecarlo.internal.ScheduleScheme;

/**
 * Several tests of one fit. Their p-values come from the same simulated samples, each censored and
 * rounded like the data and refitted by the same estimator. It is immutable.
 */
public final class Battery {
  /** The option {@code level}, which is among {@link #options}. */
  public static final Option LEVEL = Option.of(
          Option.Kind.NUMBER,
          "level",
          "Significance level",
          "A test rejects when its p-value is at most this.")
      .asProbability()
      .withDefault("0.05");

  private static final double USUAL_TRIALS = 10_000;
  private static final double TRIALS_FOR_SEVERAL = 2000;
  private static final double FEWEST_TRIALS = 200;
  private static final double USUAL_DRAWS = 1e7;

  /** An interval takes as long to fit and test as this many more exact times. */
  private static final double INTERVAL_WORK = 12;

  /**
   * Costly samples get this many times the usual work before their trials fall below the fewest.
   */
  private static final double PATIENCE = 4;

  /** With these, a test still has the exact size of 5%, on one side or on two. */
  private static final double FEWEST_COSTLY = 39;

  private final ModelFit fit;
  private final Options options;
  private final List<Outcome> outcomes = new ArrayList<>();
  private final Map<GoodnessTest, String> inapplicable = new LinkedHashMap<>();
  private long unfitted;

  private Battery(ModelFit fit, Options options) {
    this.fit = fit;
    this.options = options;
  }

  /**
   * Computes the statistics. They have no p-values but the textbook's until {@link #simulate}.
   *
   * @param fit what to test
   * @param tests the tests, of which some may not apply
   * @param options among them those of the tests
   * @return their outcomes
   * @throws InputException if a test's option is wrong
   */
  public static Battery of(Fit fit, List<GoodnessTest> tests, Options options) {
    Battery battery = new Battery(ModelFit.of(fit), options);
    battery.observe(tests);
    return battery;
  }

  /**
   * Checks a fit as {@code fit} does: by Anderson-Darling at the 1% level, quickly at any size.
   *
   * @param fit what to check
   * @param trials give the seed and threads; their count is ignored
   * @return the evidence against it, such as "Anderson-Darling, p = 0.005"; nothing if there is too
   *     little, or the data cannot be tested
   */
  public static Optional<String> misfit(Fit fit, Trials trials) {
    return new AndersonDarlingCheck().misfit(ModelFit.of(fit), trials);
  }

  /**
   * Whether {@link #misfit} tests fits to some data at all.
   *
   * @param data the sample
   * @return false for right truncation, a handful of failures, and large data with intervals or
   *     late entry
   */
  public static boolean checksFitsTo(LifeData data) {
    return AndersonDarlingCheck.applies(data);
  }

  /**
   * Enough trials for a few seconds of work, and never fewer than 39. It depends on the data and
   * its rounding alone, so results repeat.
   *
   * @param fit any fit to the sample
   * @param models how many fits to it are tested
   * @return the trials for each
   */
  public static long usualTrials(Fit fit, int models) {
    LifeData data = fit.data();
    Scheme scheme = fit.scheme();
    double records = data.size() + INTERVAL_WORK * data.intervals().size();
    double work = scheme instanceof ScheduleScheme ? records : Math.max(data.failed(), records);
    double affordable = USUAL_DRAWS / models / work;
    double fewest = LargeScheme.isCostly(scheme)
        ? Math.max(FEWEST_COSTLY, Math.min(FEWEST_TRIALS, PATIENCE * affordable))
        : FEWEST_TRIALS;
    return (long)
        Math.max(fewest, Math.min(models > 1 ? TRIALS_FOR_SEVERAL : USUAL_TRIALS, affordable));
  }

  /**
   * The option that chooses tests, the level, and the options of all tests.
   *
   * @param services the installed tests
   * @return the options to declare
   */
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

  /**
   * Reads which tests the user chose.
   *
   * @param request of an analysis that declared {@link #options}
   * @return those tests, or else all
   */
  public static List<GoodnessTest> chosen(Request request) {
    List<String> ids = request.options().list("test");
    return ids.isEmpty()
        ? request.services().all(GoodnessTest.class)
        : ids.stream()
            .distinct()
            .map(id -> request.services().get(GoodnessTest.class, id))
            .toList();
  }

  /**
   * Simulates the p-values.
   *
   * @param trials how many samples to draw
   * @param progress of the simulation
   * @return a battery whose outcomes have p-values
   */
  public Battery simulate(Trials trials, Progress progress) {
    Battery simulated = new Battery(fit, options);
    simulated.outcomes.addAll(outcomes);
    simulated.inapplicable.putAll(inapplicable);
    if (outcomes.isEmpty()) {
      return simulated;
    }
    Scheme scheme = fit.scheme();
    // A test that needs every time of a large sample must not change the samples of the others.
    List<List<Outcome>> sets = List.copyOf(outcomes.stream()
        .collect(Collectors.groupingBy(
            outcome -> scheme instanceof LargeScheme && outcome.test().allowsGrouping(),
            TreeMap::new,
            Collectors.toList()))
        .values());
    for (int step = 0; step < sets.size(); step++) {
      List<Outcome> set = sets.get(step);
      Tallies tallies =
          new Simulation(fit, scheme, set, options).run(trials, progress.step(step, sets.size()));
      simulated.unfitted = Math.max(simulated.unfitted, tallies.unfitted());
      for (int i = 0; i < set.size(); i++) {
        simulated.outcomes.set(
            outcomes.indexOf(set.get(i)),
            set.get(i)
                .withoutTrials()
                .plus(tallies.atLeast(i), tallies.atMost(i), tallies.trials(i)));
      }
    }
    return simulated;
  }

  /**
   * What is tested.
   *
   * @return the fit
   */
  public Fit fit() {
    return fit;
  }

  /**
   * The tests that apply.
   *
   * @return their outcomes, in the order given
   */
  public List<Outcome> outcomes() {
    return Collections.unmodifiableList(outcomes);
  }

  /**
   * The outcome of one test.
   *
   * @param testId its id
   * @return nothing if it does not apply, or was not asked for
   */
  public Optional<Outcome> outcome(String testId) {
    return outcomes.stream()
        .filter(outcome -> outcome.test().id().equals(testId))
        .findFirst();
  }

  /**
   * The tests that do not apply.
   *
   * @return the reason for each, as a clause
   */
  public Map<GoodnessTest, String> inapplicable() {
    return Collections.unmodifiableMap(inapplicable);
  }

  /**
   * The simulated samples for which no estimate existed.
   *
   * @return their number
   */
  public long unfitted() {
    return unfitted;
  }

  /**
   * Whether a test is missing because of a fault in its code, which the user should hear of.
   *
   * @param test one of those that were asked for
   * @return false where it merely does not apply
   */
  public boolean hasFault(GoodnessTest test) {
    return Faults.isReason(inapplicable.getOrDefault(test, ""));
  }

  private void observe(List<GoodnessTest> tests) {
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
}
