package org.meantime.repairable.internal;

import java.util.List;
import java.util.Optional;
import org.meantime.analysis.Measure;
import org.meantime.analysis.Services;
import org.meantime.distributions.Family;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;

/** A fitted power-law process, with the best bounds that its data allows on β and the MTBF. */
record Tracking(PowerLawProcess process, Optional<Exact> exact) {
  /** What Crow's exact bounds need. */
  record Exact(HistoryTests tests, boolean atFailure, Family gamma) {}

  static Tracking of(List<History> systems, Services services) {
    PowerLawProcess process = PowerLawProcess.of(systems);
    boolean atFailure = systems.stream().anyMatch(History::isFailureTerminated);
    boolean oneEnd = systems.size() == 1
        || !atFailure && systems.stream().allMatch(system -> system.end() == process.end());
    boolean isExact = oneEnd
        && systems.stream().allMatch(History::isWhole)
        && process.failures() <= CrowBounds.MOST_FAILURES;
    return isExact
        ? new Tracking(
            process,
            Optional.of(new Exact(
                new HistoryTests(systems), atFailure, services.get(Family.class, "gamma"))))
        : of(process);
  }

  /** With likelihood-ratio bounds. */
  static Tracking of(PowerLawProcess process) {
    return new Tracking(process, Optional.empty());
  }

  double mtbf(double age) {
    return process.value(process.instantaneousMtbf(age));
  }

  boolean isExactAt(double age) {
    return exact.isPresent() && age == process.end();
  }

  Interval shapeBounds(Confidence confidence) {
    return exact.isPresent()
        ? exact.get().tests().shapeBounds(confidence)
        : process.shapeBounds(confidence);
  }

  Interval mtbfBounds(double age, Confidence confidence) {
    if (!isExactAt(age)) {
      return process.bounds(process.instantaneousMtbf(age), confidence);
    }
    Interval multiples = exact.get().atFailure()
        ? CrowBounds.failureTerminated(
            process.failures(), confidence, exact.get().gamma())
        : CrowBounds.timeTerminated(process.failures(), confidence);
    return new Interval(mtbf(age) * multiples.low(), mtbf(age) * multiples.high());
  }

  /** The MTBF at the end of the data, and β. */
  List<Measure> measures(String unit) {
    double end = process.end();
    return List.of(
        Headline.of(
            Measure.Kind.RELIABILITY,
            "Current MTBF",
            mtbf(end),
            unit,
            confidence -> mtbfBounds(end, confidence)),
        Headline.of(Measure.Kind.TREND, "Trend β", process.beta(), "", this::shapeBounds));
  }
}
