package org.meantime.montecarlo;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.distributions.Distribution;
import org.meantime.montecarlo.internal.CohortScheme;
import org.meantime.montecarlo.internal.Schemes;

/**
 * How units are put on test, censored and recorded: all that a sample needs but its true model. A
 * scheme is immutable, and comes from one of the factories here.
 */
public interface Scheme {
  /** Draws samples of one model, on one thread. */
  @FunctionalInterface
  interface Sampler {
    /**
     * Draws a sample.
     *
     * @param draws the random numbers
     * @return a sample that is valid until the next is drawn, which reuses its storage
     * @throws java.util.concurrent.CancellationException if the user cancels
     */
    LifeData draw(Draws draws);
  }

  /**
   * A test that stops at a failure: type II censoring.
   *
   * @param units how many are on test
   * @param failures how many of them fail, which may be all
   * @return the scheme
   * @throws IllegalArgumentException unless there are from 1 to {@code units} failures
   */
  static Scheme untilFailures(double units, double failures) {
    if (!(failures >= 1 && failures <= units)) {
      throw new IllegalArgumentException(units + " units cannot have " + failures + " failures");
    }
    return CohortScheme.untilFailures(units, failures);
  }

  /**
   * A test that stops at a time: type I censoring.
   *
   * @param units how many are on test
   * @param end when it stops
   * @return the scheme
   */
  static Scheme untilTime(double units, double end) {
    return CohortScheme.untilTime(units, end);
  }

  /**
   * A fleet in which each unit is watched until an age of its own.
   *
   * @param ends that age, for each unit
   * @return the scheme
   */
  static Scheme untilAges(double[] ends) {
    return CohortScheme.untilAges(ends);
  }

  /**
   * Units that are all inspected at the same ages, and not after the last.
   *
   * @param units how many there are
   * @param ages the ages of the inspections
   * @return the scheme
   * @throws IllegalArgumentException if there are no ages, or they do not ascend
   */
  static Scheme inspectedAt(double units, double[] ages) {
    if (ages.length == 0 || IntStream.range(1, ages.length).anyMatch(i -> ages[i] < ages[i - 1])) {
      throw new IllegalArgumentException("Inspections must ascend: " + Arrays.toString(ages));
    }
    return CohortScheme.inspectedAt(units, ages);
  }

  /**
   * The scheme that some data suggests, as for a bootstrap.
   *
   * @param data any life data
   * @return a scheme with its size, censoring, inspections and truncation
   */
  static Scheme like(LifeData data) {
    return Schemes.of(data);
  }

  /**
   * The same scheme with failure times rounded as they are recorded.
   *
   * @param steps the steps, one of which is chosen for each record with equal chances. None leaves
   *     times exact
   * @param habit how a time is brought to its step
   * @param positive whether records must be positive, so that none is rounded to 0
   * @return the scheme
   * @throws InputException if there are more than eight steps
   */
  Scheme rounded(double[] steps, Habit habit, boolean positive);

  /** {@return words for its samples, such as "type II censored"} */
  String description();

  /**
   * Prepares to draw samples.
   *
   * @param model the true distribution of lives
   * @return a sampler for one thread
   */
  Sampler sampler(Distribution model);
}
