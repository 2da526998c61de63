package org.meantime.montecarlo.internal;

import java.util.Arrays;
import java.util.List;
import org.meantime.analysis.Progress;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.distributions.Distribution;

/** How units are put on test, censored and recorded: all that a sample needs but its true model. */
public final class Scheme {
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

  /** Draws samples of one model. It is for one thread, and each sample replaces the last. */
  @FunctionalInterface
  public interface Sampler {
    LifeData draw(Draws draws);
  }

  private final Censoring censoring;
  private final Cohort[] cohorts;
  private final CensoringLaw law;
  private final double stopAfter;
  private final Rounding rounding;

  Scheme(Censoring censoring, List<Cohort> cohorts, CensoringLaw law, double stopAfter, Rounding rounding) {
    this.censoring = censoring;
    this.cohorts = cohorts.toArray(new Cohort[0]);
    this.law = law;
    this.stopAfter = stopAfter;
    this.rounding = rounding;
  }

  /** A test of some units that stops at a number of failures, which may be all of them. */
  public static Scheme untilFailures(double units, double failures) {
    return new Scheme(failures < units ? Censoring.TYPE_2 : Censoring.NONE, List.of(Cohort.of(units, Double.POSITIVE_INFINITY)), CensoringLaw.NEVER, failures, Rounding.NONE);
  }

  /** A test of some units that stops at a time. */
  public static Scheme untilTime(double units, double end) {
    return of(Censoring.TYPE_1, List.of(Cohort.of(units, end)), CensoringLaw.NEVER);
  }

  /** A fleet in which each unit is watched until an age of its own. */
  public static Scheme untilAges(double[] ends) {
    return of(Censoring.MULTIPLE, Arrays.stream(ends).mapToObj(end -> Cohort.of(1, end)).toList(), CensoringLaw.NEVER);
  }

  /** Units that are all inspected at the same ascending ages, and not after the last. */
  public static Scheme inspectedAt(double units, double[] ages) {
    return of(Censoring.INSPECTION, List.of(new Cohort(units, Observation.FROM_NEW, ages[ages.length - 1], false, Inspection.at(ages.clone()))), CensoringLaw.NEVER);
  }

  static Scheme of(Censoring censoring, List<Cohort> cohorts, CensoringLaw law) {
    return new Scheme(censoring, cohorts, law, Double.POSITIVE_INFINITY, Rounding.NONE);
  }

  public Scheme rounded(Rounding steps) {
    return new Scheme(censoring, List.of(cohorts), law, stopAfter, steps);
  }

  public Censoring censoring() {
    return censoring;
  }

  public Rounding rounding() {
    return rounding;
  }

  public String description() {
    boolean truncated = Arrays.stream(cohorts).anyMatch(cohort -> cohort.entry() != Observation.FROM_NEW);
    return censoring.description() + (truncated ? ", left truncated" : "") + (rounding.isNone() ? "" : ", rounded");
  }

  public Sampler sampler(Distribution model) {
    LifeData.Builder out = new LifeData.Builder();
    double[] starts = Arrays.stream(cohorts).mapToDouble(c -> cumulativeHazard(model, c.entry())).toArray();
    double[] ends = Arrays.stream(cohorts).mapToDouble(c -> cumulativeHazard(model, c.end())).toArray();
    return draws -> {
      Progress.checkCancelled();
      out.clear();
      for (int i = 0; i < cohorts.length; i++) {
        if (cohorts[i].endHidden()) {
          drawSingly(cohorts[i], model, starts[i], draws, out);
        } else {
          drawInOrder(cohorts[i], model, starts[i], ends[i], draws, out);
        }
      }
      return out.view();
    };
  }

  /**
   * Rényi's representation: the gap in cumulative hazard to the next failure is exponential, divided
   * by the units left. Nothing is sorted, and survivors cost nothing.
   */
  private void drawInOrder(Cohort cohort, Distribution model, double start, double limit, Draws draws, LifeData.Builder out) {
    double left = cohort.units();
    double hazard = start;
    double latest = Double.NEGATIVE_INFINITY;
    while (left > 0 && cohort.units() - left < stopAfter) {
      hazard += draws.exponential() / left;
      double time = hazard > limit ? Double.POSITIVE_INFINITY : model.timeAt(hazard);
      if (time == Double.POSITIVE_INFINITY) {
        break;
      }
      latest = Math.max(latest, fail(cohort, time, cohort.end(), draws, out));
      left--;
    }
    suspend(cohort, Double.isFinite(cohort.end()) ? cohort.end() : latest, left, out);
  }

  private void drawSingly(Cohort cohort, Distribution model, double start, Draws draws, LifeData.Builder out) {
    for (double unit = 0; unit < cohort.units(); unit++) {
      double end = law.draw(cohort.end(), draws);
      double time = model.timeAt(start + draws.exponential());
      if (time <= end && Double.isFinite(time)) {
        fail(cohort, time, end, draws, out);
      } else {
        suspend(cohort, Double.isFinite(end) ? end : cohort.end(), 1, out);
      }
    }
  }

  private double fail(Cohort cohort, double time, double end, Draws draws, LifeData.Builder out) {
    boolean rounded = !rounding.isNone() && cohort.inspection() == Inspection.CONTINUOUS;
    double recorded = Math.max(rounded ? rounding.record(time, draws.uniform()) : time, Math.nextUp(cohort.entry()));
    cohort.inspection().record(recorded, end, cohort.entry(), out);
    return recorded;
  }

  private static void suspend(Cohort cohort, double age, double units, LifeData.Builder out) {
    if (Double.isFinite(age)) {
      out.add(age, Double.POSITIVE_INFINITY, units, cohort.entry());
    }
  }

  private static double cumulativeHazard(Distribution model, double age) {
    return Double.isFinite(age) ? -model.logSurvival(age) : Math.max(0, age);
  }
}
