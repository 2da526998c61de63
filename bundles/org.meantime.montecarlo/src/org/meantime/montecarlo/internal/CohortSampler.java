package org.meantime.montecarlo.internal;

import java.util.Arrays;
import org.meantime.analysis.Progress;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.data.internal.Limits;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.internal.LocationScale;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.Scheme;

/** Draws the samples of a {@link Scheme}, reusing its storage. */
final class CohortSampler implements Scheme.Sampler {
  /** Below this many failures, setting up the array kernels costs more than they save. */
  private static final int FEWEST_FOR_KERNELS = 16;

  private final Cohort[] cohorts;
  private final CensoringLaw law;
  private final double stopAfter;
  private final Rounding rounding;
  private final Distribution model;
  private final double[] starts;
  private final double[] limits;
  private final LifeData.Builder out = new LifeData.Builder();
  private final Inspection.Log log = this::addFailure;
  private Cohort failing = Cohort.of(0, 0);
  private double[] times = new double[64];

  CohortSampler(
      Cohort[] cohorts, CensoringLaw law, double stopAfter, Rounding rounding, Distribution model) {
    this.cohorts = cohorts;
    this.law = law;
    this.stopAfter = stopAfter;
    this.rounding = rounding;
    this.model = model;
    starts = Arrays.stream(cohorts)
        .mapToDouble(cohort -> cumulativeHazard(cohort.entry()))
        .toArray();
    limits = Arrays.stream(cohorts)
        .mapToDouble(cohort -> cumulativeHazard(cohort.end()))
        .toArray();
  }

  @Override
  public LifeData draw(Draws draws) {
    Progress.checkCancelled();
    out.clear();
    for (int i = 0; i < cohorts.length; i++) {
      if (cohorts[i].truncated()) {
        drawTruncated(cohorts[i], starts[i], limits[i], draws);
      } else if (cohorts[i].endHidden()) {
        drawSingly(cohorts[i], starts[i], draws);
      } else {
        drawInOrder(cohorts[i], starts[i], limits[i], draws);
      }
    }
    return out.view();
  }

  /**
   * Rényi's representation: the gap in cumulative hazard to the next failure is exponential,
   * divided by the units left. Nothing is sorted, and survivors cost nothing.
   */
  private void drawInOrder(Cohort cohort, double start, double limit, Draws draws) {
    double most = Math.min(cohort.units(), stopAfter);
    int count = 0;
    double hazard = start + draws.nextExponential() / cohort.units();
    while (count < most && hazard <= limit) {
      if (count == times.length) {
        Limits.require(count, Limits.ROWS, "A simulated sample", "failures");
        times = Arrays.copyOf(times, 2 * count);
      }
      times[count++] = hazard;
      hazard += draws.nextExponential() / (cohort.units() - count);
    }
    hazardsToTimes(count);
    double latest = Double.NEGATIVE_INFINITY;
    int failed = 0;
    for (; failed < count && times[failed] < Double.POSITIVE_INFINITY; failed++) {
      double recorded = fail(cohort, times[failed], cohort.end(), draws);
      latest = recorded > latest ? recorded : latest;
    }
    suspend(cohort, Double.isFinite(cohort.end()) ? cohort.end() : latest, cohort.units() - failed);
  }

  private void hazardsToTimes(int count) {
    if (count >= FEWEST_FOR_KERNELS
        && model instanceof LocationScale weibull
        && weibull.isWeibull()) {
      Kernels.log(times, count);
      for (int i = 0; i < count; i++) {
        times[i] = weibull.mu() + weibull.sigma() * times[i];
      }
      Kernels.exp(times, count);
    } else {
      for (int i = 0; i < count; i++) {
        times[i] = model.timeAt(times[i]);
      }
    }
  }

  private void drawSingly(Cohort cohort, double start, Draws draws) {
    for (double unit = 0; unit < cohort.units(); unit++) {
      double end = law.draw(cohort.end(), draws);
      double time = model.timeAt(start + draws.nextExponential());
      if (time <= end && Double.isFinite(time)) {
        fail(cohort, time, end, draws);
      } else {
        suspend(cohort, Double.isFinite(end) ? end : cohort.end(), 1);
      }
    }
  }

  /** Lives drawn from the part of the model between the entry and the truncation. */
  private void drawTruncated(Cohort cohort, double start, double limit, Draws draws) {
    Limits.require((long) cohort.units(), Limits.ROWS, "A simulated sample", "failures");
    double seen = -Math.expm1(start - limit);
    for (double unit = 0; unit < cohort.units(); unit++) {
      double hazard = start - Math.log1p(-seen * (1 - draws.nextDouble()));
      fail(cohort, Math.min(cohort.end(), model.timeAt(hazard)), cohort.end(), draws);
    }
  }

  private double fail(Cohort cohort, double time, double end, Draws draws) {
    boolean rounded = !rounding.isNone() && cohort.inspection() == Inspection.CONTINUOUS;
    double recorded = rounded ? rounding.record(time, draws.nextDouble()) : time;
    recorded = recorded > cohort.entry() ? recorded : Math.nextUp(cohort.entry());
    failing = cohort;
    cohort.inspection().record(recorded, end, log);
    return recorded;
  }

  private void addFailure(double lower, double upper) {
    if (failing.truncated()) {
      out.add(new Observation(lower, upper, 1, failing.entry(), failing.end()));
    } else {
      out.add(lower, upper, 1, failing.entry());
    }
  }

  private void suspend(Cohort cohort, double age, double units) {
    if (Double.isFinite(age)) {
      out.add(age, Double.POSITIVE_INFINITY, units, cohort.entry());
    }
  }

  private double cumulativeHazard(double age) {
    return Double.isFinite(age) ? -model.logSurvival(age) : Math.max(0, age);
  }
}
