package org.meantime.gof;

import java.util.List;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Service;

/**
 * A goodness-of-fit test. Register one as an OSGi service, and it becomes a {@code --test}. It only
 * has to compute its statistic: the p-value is simulated for it.
 */
public interface GoodnessTest extends Service {
  /** Which values of a statistic speak against the model. */
  enum Tail {
    UPPER,
    LOWER,
    BOTH
  }

  /**
   * Prepares the statistic for the observed sample and for samples like it.
   *
   * @throws org.meantime.analysis.NoEstimateException with the reason, if the test does not apply
   */
  Statistic prepare(FittedSample observed, Options options);

  /** Which values of its statistic speak against the model. By default, large ones. */
  default Tail tail() {
    return Tail.UPPER;
  }

  /**
   * Whether the statistic hardly changes when neighbouring failures of a large sample are given one
   * time, as for a distance or a moment but not a test of spacings. Then its p-value for thousands
   * of failures compares the data with samples that are all so grouped, which is many times
   * quicker.
   */
  default boolean allowsGrouping() {
    return false;
  }

  /** Options of its own, which are added to those of the analyses that run tests. */
  default List<Option> options() {
    return List.of();
  }
}
