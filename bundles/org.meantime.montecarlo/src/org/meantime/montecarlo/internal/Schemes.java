package org.meantime.montecarlo.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.meantime.analysis.Option;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.data.Tally;

/**
 * Works out from a dataset how it was censored, so that simulated samples can be censored alike.
 */
public final class Schemes {
  /** The option by which a user says what the data alone cannot. */
  public static final Option OPTION = Option.of(
          Option.Kind.CHOICE,
          "censoring",
          "Censoring",
          "How simulated samples are censored. Suspensions at the last failure's time are read as type II, and at one later time as type I.")
      .withChoices(
          "auto",
          "As the data suggests",
          "type-1",
          "Type I (time)",
          "type-2",
          "Type II (failures)",
          "multiple",
          "Multiple")
      .withDefault("auto")
      .asAdvanced();

  private Schemes() {}

  public static CohortScheme of(LifeData data) {
    return of(data, "auto");
  }

  /** The scheme of the data, given the value of {@link #OPTION}. */
  public static CohortScheme of(LifeData data, String stated) {
    Tally suspensions = data.suspensions();
    if (stated.startsWith("type") && !isSinglyCensored(data)) {
      throw new InputException("--censoring " + stated
          + " needs exact failures, with all suspensions at one time after them");
    }
    if (!data.intervals().isEmpty()) {
      return inspected(data);
    }
    if (data.isComplete()) {
      return CohortScheme.untilFailures(data.units(), data.units());
    }
    if (isSinglyCensored(data) && !stated.equals("multiple")) {
      boolean atFailure = stated.equals("type-2")
          || stated.equals("auto") && suspensions.first() == data.failures().last();
      return atFailure
          ? CohortScheme.untilFailures(data.units(), data.failed())
          : CohortScheme.untilTime(data.units(), suspensions.first());
    }
    return byRecord(data, byRecords(data), o -> Inspection.CONTINUOUS);
  }

  /** The censoring of exact times that are not singly censored. */
  static CohortScheme.Censoring byRecords(LifeData data) {
    return data.suspensions().size() == 0
        ? CohortScheme.Censoring.NONE
        : CohortScheme.Censoring.MULTIPLE;
  }

  /** Whether all failures are exact, none is truncated, and any survivors left together. */
  public static boolean isSinglyCensored(LifeData data) {
    Tally suspensions = data.suspensions();
    return data.intervals().isEmpty()
        && data.entries().size() == 0
        && !data.isRightTruncated()
        && suspensions.size() <= 1
        && suspensions.first() >= data.failures().last();
  }

  /**
   * The last age at which a unit is known to have been watched. An interval that reaches past the
   * last suspension does not count, since its failure may have come before.
   */
  public static double lastWatched(LifeData data) {
    double end = data.suspensions().last();
    List<Observation> intervals = data.intervals();
    boolean outlasted = data.failures().last() > end
        || !intervals.isEmpty() && intervals.get(intervals.size() - 1).lower() >= end;
    return outlasted ? data.lastTime() : end;
  }

  /** The ages at which all units were inspected. Empty if they had no common schedule. */
  public static double[] commonInspections(LifeData data) {
    double[] ages = data.intervals().stream()
        .flatMapToDouble(o -> DoubleStream.of(o.lower(), o.upper()))
        .filter(Double::isFinite)
        .sorted()
        .distinct()
        .toArray();
    boolean common = data.failures().size() == 0
        && data.intervals().stream().allMatch(o -> {
          int upper = Arrays.binarySearch(ages, o.upper());
          return upper == 0 || ages[upper - 1] == o.lower();
        });
    return common ? ages : new double[0];
  }

  private static CohortScheme inspected(LifeData data) {
    double[] ages = commonInspections(data);
    if (ages.length > 0) {
      Inspection schedule = Inspection.at(ages);
      return byRecord(data, CohortScheme.Censoring.INSPECTION, o -> schedule);
    }
    double[] widths = data.intervals().stream()
        .filter(o -> !o.isLeftCensored())
        .mapToDouble(o -> o.upper() - o.lower())
        .sorted()
        .toArray();
    if (widths.length == 0 && data.failures().size() == 0) {
      // Current-status data: each unit was looked at once.
      List<Cohort> cohorts = data.observations().stream()
          .map(o -> o.isRightTruncated()
              ? Cohort.truncated(o, Inspection.at(o.upper()))
              : new Cohort(
                  o.count(),
                  o.entry(),
                  o.isSuspension() ? o.lower() : o.upper(),
                  false,
                  Inspection.at()))
          .toList();
      return CohortScheme.of(CohortScheme.Censoring.INSPECTION, cohorts, CensoringLaw.NEVER);
    }
    Observation first = data.intervals().get(0);
    if (widths.length == 0
        && data.intervals().size() == 1
        && first.upper() <= data.failures().first()) {
      return byRecord(
          data, CohortScheme.Censoring.INSPECTION, o -> Inspection.continuousFrom(first.upper()));
    }
    boolean mostlyExact = widths.length == 0 || 2 * data.failures().total() > data.failed();
    return byRecord(data, CohortScheme.Censoring.INSPECTION, o -> {
      if (o.isExact() || o.isSuspension() && mostlyExact) {
        return Inspection.CONTINUOUS;
      }
      if (o.isLeftCensored()) {
        return mostlyExact || o.upper() <= 0
            ? Inspection.continuousFrom(o.upper())
            : Inspection.every(o.upper(), 0);
      }
      return Inspection.every(
          o.isSuspension() ? widths[widths.length / 2] : o.upper() - o.lower(), o.lower());
    });
  }

  private static CohortScheme byRecord(
      LifeData data,
      CohortScheme.Censoring censoring,
      Function<Observation, Inspection> inspection) {
    double end = lastWatched(data);
    List<Cohort> cohorts = data.observations().stream()
        .map(o -> o.isRightTruncated()
            ? Cohort.truncated(o, inspection.apply(o))
            : new Cohort(
                o.count(),
                o.entry(),
                o.isSuspension() ? o.lower() : Math.min(end, o.upper()),
                !o.isSuspension(),
                inspection.apply(o)))
        .toList();
    return CohortScheme.of(censoring, cohorts, new CensoringLaw(data));
  }
}
