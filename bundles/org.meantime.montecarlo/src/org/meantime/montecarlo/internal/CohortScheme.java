package org.meantime.montecarlo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meantime.data.Observation;
import org.meantime.distributions.Distribution;
import org.meantime.montecarlo.Habit;
import org.meantime.montecarlo.Scheme;

/** A scheme made of cohorts of units that are observed alike. */
public final class CohortScheme implements Scheme {
  /** The kinds of censoring. */
  public enum Censoring {
    NONE("complete"),
    TYPE_1("type I censored"),
    TYPE_2("type II censored"),
    MULTIPLE("multiply censored"),
    INSPECTION("inspection");

    private final String description;

    Censoring(String description) {
      this.description = description;
    }

    public String description() {
      return description;
    }
  }

  private final Censoring censoring;
  private final Cohort[] cohorts;
  private final CensoringLaw law;
  private final double stopAfter;
  private final Rounding rounding;

  CohortScheme(
      Censoring censoring,
      List<Cohort> cohorts,
      CensoringLaw law,
      double stopAfter,
      Rounding rounding) {
    this.censoring = censoring;
    this.cohorts = cohorts.toArray(new Cohort[0]);
    this.law = law;
    this.stopAfter = stopAfter;
    this.rounding = rounding;
  }

  /** A test of some units that stops at a number of failures, which may be all of them. */
  public static CohortScheme untilFailures(double units, double failures) {
    return new CohortScheme(
        failures < units ? Censoring.TYPE_2 : Censoring.NONE,
        List.of(Cohort.of(units, Double.POSITIVE_INFINITY)),
        CensoringLaw.NEVER,
        failures,
        Rounding.NONE);
  }

  /** A test of some units that stops at a time. */
  public static CohortScheme untilTime(double units, double end) {
    return of(Censoring.TYPE_1, List.of(Cohort.of(units, end)), CensoringLaw.NEVER);
  }

  /** A fleet in which each unit is watched until an age of its own. */
  public static CohortScheme untilAges(double[] ends) {
    return of(
        Censoring.MULTIPLE,
        Arrays.stream(ends).mapToObj(end -> Cohort.of(1, end)).toList(),
        CensoringLaw.NEVER);
  }

  /** Units that are all inspected at the same ascending ages, and not after the last. */
  public static CohortScheme inspectedAt(double units, double[] ages) {
    return of(
        Censoring.INSPECTION,
        List.of(new Cohort(
            units,
            Observation.FROM_NEW,
            ages[ages.length - 1],
            false,
            Inspection.at(ages.clone()))),
        CensoringLaw.NEVER);
  }

  static CohortScheme of(Censoring censoring, List<Cohort> cohorts, CensoringLaw law) {
    return new CohortScheme(censoring, cohorts, law, Double.POSITIVE_INFINITY, Rounding.NONE);
  }

  public CohortScheme rounded(Rounding steps) {
    return new CohortScheme(censoring, List.of(cohorts), law, stopAfter, steps);
  }

  @Override
  public CohortScheme rounded(double[] steps, Habit habit, boolean positive) {
    return rounded(
        steps.length == 0 ? Rounding.NONE : Rounding.of(steps, habit, positive ? 1 : -1));
  }

  /** Whether it is a test of new units that stops at a set number of {@link #failures}. */
  public boolean stopsAtFailure() {
    return Double.isFinite(stopAfter);
  }

  public double failures() {
    return stopAfter;
  }

  public double units() {
    return Arrays.stream(cohorts).mapToDouble(Cohort::units).sum();
  }

  /** About how many units or cohorts a sample draws one by one. */
  double drawnSingly() {
    return Arrays.stream(cohorts)
        .mapToDouble(
            each -> each.endHidden() || each.truncated() || !rounding.isNone() ? each.units() : 1)
        .sum();
  }

  /** An even share of the units, of a scheme that does not stop at a failure. */
  public CohortScheme thinned(double share) {
    List<Cohort> kept = new ArrayList<>();
    double before = 0;
    for (Cohort each : cohorts) {
      double units = Math.round(share * (before + each.units())) - Math.round(share * before);
      before += each.units();
      if (units > 0) {
        kept.add(new Cohort(
            units,
            each.entry(),
            each.end(),
            each.endHidden(),
            each.inspection(),
            each.truncated()));
      }
    }
    return new CohortScheme(censoring, kept, law, stopAfter, rounding);
  }

  public Censoring censoring() {
    return censoring;
  }

  public Rounding rounding() {
    return rounding;
  }

  @Override
  public String description() {
    boolean truncated =
        Arrays.stream(cohorts).anyMatch(cohort -> cohort.entry() != Observation.FROM_NEW);
    return censoring.description()
        + (truncated ? ", left truncated" : "")
        + (Arrays.stream(cohorts).anyMatch(Cohort::truncated) ? ", right truncated" : "")
        + (rounding.isNone() ? "" : ", rounded");
  }

  @Override
  public Sampler sampler(Distribution model) {
    return new CohortSampler(cohorts, law, stopAfter, rounding, model);
  }
}
