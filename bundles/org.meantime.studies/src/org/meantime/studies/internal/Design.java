package org.meantime.studies.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.meantime.analysis.Values;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.Parameter;
import org.meantime.estimators.EstimatorStudy;
import org.meantime.montecarlo.Scheme;

/**
 * A true model and a way of sampling it.
 *
 * @param suspended the percentage of units that the scheme suspends
 */
record Design(Family family, double[] truth, int size, double suspended, Scheme scheme) {
  Distribution model() {
    return family.of(truth);
  }

  EstimatorStudy.Case toCase() {
    return new EstimatorStudy.Case(family, truth, scheme);
  }

  /** The number of failures under type II censoring. */
  int failures() {
    return failures(size, suspended);
  }

  static int failures(int size, double suspended) {
    return (int) Math.floor(size * (100 - suspended) / 100 + 1e-9);
  }

  Values values() {
    return new Values()
        .put("parameters", family.named(truth))
        .put("n", size)
        .put("suspendedPercent", suspended);
  }

  /** The first cells of a table's row, under {@link #headings}. */
  List<Object> cells(Object... more) {
    return Stream.of(Arrays.stream(truth).boxed(), Stream.of(size, suspended), Arrays.stream(more))
        .<Object>flatMap(part -> part)
        .toList();
  }

  List<String> headings(String... more) {
    return Stream.of(
            family.parameters().stream().map(Parameter::name),
            Stream.of("n", "Suspended (%)"),
            Arrays.stream(more))
        .flatMap(part -> part)
        .toList();
  }
}
