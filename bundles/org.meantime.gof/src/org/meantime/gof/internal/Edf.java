package org.meantime.gof.internal;

import java.util.Arrays;
import java.util.Optional;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.data.Tally;
import org.meantime.data.internal.RiskSets;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.distributions.Standard;
import org.meantime.estimators.SurvivalCurve;
import org.meantime.montecarlo.internal.Kernels;
import org.meantime.montecarlo.internal.Schemes;

/**
 * A sample's distribution function against the model's probability u: a staircase that a perfect
 * fit would lay along the diagonal. It is the product-limit estimate, so one set of integrals gives
 * the classical statistics for complete data, and Pettitt and Stephens's for censored data.
 * Failures that are only known to a cell or interval are spread evenly over its range of u.
 */
final class Edf {
  private static final int MOST_STAIRS_PER_CELL = 64;

  private double[] u = new double[0];
  private double[] logU = new double[0];
  private double[] logSurvival = new double[0];
  private double[] level = new double[0];
  private double[] atRisk = new double[0];
  private double[] times = new double[0];
  private int size;
  private double units;
  private double logAtOrigin;

  void load(Sample sample) {
    LifeData data = sample.data();
    units = data.units();
    logAtOrigin = data.origin() == Observation.FROM_NEW
        ? 0
        : sample.distribution().logSurvival(data.origin());
    size = 0;
    add(0, 0);
    double reached = data.intervals().isEmpty() ? loadFailures(sample) : loadIntervals(sample);
    double last = level[size - 1];
    double end = last >= 1 ? Double.NEGATIVE_INFINITY : reached - logAtOrigin;
    add(Math.min(end, logSurvival[size - 1]), last);
    System.arraycopy(logSurvival, 0, u, 0, size);
    Kernels.exp(u, size);
    for (int i = 0; i < size; i++) {
      u[i] = u[i] < 0.999 ? 1 - u[i] : -Math.expm1(logSurvival[i]);
    }
  }

  /** The largest vertical distance from the diagonal. */
  double kolmogorov() {
    double largest = 0;
    for (int i = 1; i < size; i++) {
      double before = Math.abs(u[i] - level[i - 1]);
      double after = Math.abs(u[i] - level[i]);
      largest = before > largest ? before : largest;
      largest = after > largest ? after : largest;
    }
    return largest;
  }

  /** n times the integral of the squared distance. */
  double cramerVonMises() {
    double sum = 0;
    for (int i = 1; i < size; i++) {
      double from = u[i - 1] - level[i - 1];
      double to = u[i] - level[i - 1];
      sum += to * to * to - from * from * from;
    }
    return units * sum / 3;
  }

  /**
   * The same with the weight 1/(u(1 - u)), whose integral at level c is c² ln u - (1 - c)² ln(1 -
   * u) - u.
   */
  double andersonDarling() {
    System.arraycopy(u, 0, logU, 0, size);
    Kernels.log(logU, size);
    double sum = -u[size - 1];
    for (int i = 1; i < size; i++) {
      double before = level[i - 1];
      double after = i < size - 1 ? level[i] : 0;
      double afterLeft = i < size - 1 ? 1 - after : 0;
      if (before != after) {
        sum += (before * before - after * after) * logU[i];
      }
      if (1 - before != afterLeft) {
        sum -= ((1 - before) * (1 - before) - afterLeft * afterLeft) * logSurvival[i];
      }
    }
    return units * sum;
  }

  /**
   * Failures that were rounded past the last suspension would be alone at risk, and are left off.
   *
   * @return the model's ln R where the staircase ends
   */
  private double loadFailures(Sample sample) {
    Tally failures = sample.data().failures();
    int placed = failures.size() - sample.rounding().overhanging(sample.data());
    atRisk = RiskSets.of(sample.data(), atRisk);
    if (!sample.isRounded()) {
      fillLogSurvivals(sample);
    }
    double surviving = 1;
    for (int i = 0; i < placed; i++) {
      surviving *= 1 - failures.count(i) / atRisk[i];
      if (sample.isRounded()) {
        double time = failures.time(i);
        spread(
            Math.log1p(-sample.recordedBelow(time)),
            Math.log1p(-sample.rounding().recordedCdf(sample.distribution(), time, true)),
            1 - surviving);
      } else {
        add(times[i] - logAtOrigin, 1 - surviving);
      }
    }
    return placed < failures.size()
        ? Math.log1p(-sample.recordedBelow(failures.time(placed)))
        : sample.distribution().logSurvival(sample.data().lastTime());
  }

  /**
   * Puts the model's ln R at each failure in {@code times}, from the logs that the fit already
   * took.
   */
  private void fillLogSurvivals(Sample sample) {
    Tally failures = sample.data().failures();
    times = times.length < failures.size() ? new double[2 * failures.size()] : times;
    Optional<LocationScaleFamily> scaled = sample.locationScale();
    if (scaled.isPresent()) {
      LocationScaleFamily family = scaled.get();
      double mu = family.mu(sample.values());
      double scale = 1 / family.sigma(sample.values());
      failures.copyTo(times, family.isPositive());
      for (int i = 0; i < failures.size(); i++) {
        times[i] = (times[i] - mu) * scale;
      }
      boolean extreme = family.standard() == Standard.SEV && times[0] > Double.NEGATIVE_INFINITY;
      if (extreme) {
        Kernels.exp(times, failures.size());
      }
      for (int i = 0; i < failures.size(); i++) {
        times[i] = extreme ? -times[i] : family.standard().logSurvival(times[i]);
      }
    } else {
      for (int i = 0; i < failures.size(); i++) {
        times[i] = sample.distribution().logSurvival(failures.time(i));
      }
    }
  }

  /**
   * Turnbull's estimate lets the last survivors fail in any interval that reaches past them.
   * Nothing is known there, so the staircase ends before it.
   *
   * @return the model's ln R where it ends
   */
  private double loadIntervals(Sample sample) {
    double end = Schemes.lastWatched(sample.data());
    SurvivalCurve curve = sample.turnbull();
    Distribution model = sample.distribution();
    for (int step = 0; step < curve.size() && curve.time(step) <= end; step++) {
      spread(
          Double.isFinite(curve.start(step)) ? model.logSurvival(curve.start(step)) : 0,
          model.logSurvival(curve.time(step)),
          1 - curve.reliability(step));
    }
    return model.logSurvival(end);
  }

  private void spread(double logFrom, double logTo, double levelAfter) {
    double before = level[size - 1];
    double from = Math.exp(Math.min(logFrom - logAtOrigin, logSurvival[size - 1]));
    double to = Math.min(from, Math.exp(logTo - logAtOrigin));
    long stairs =
        Math.max(1, Math.min(MOST_STAIRS_PER_CELL, Math.round(units * (levelAfter - before))));
    for (int k = 1; k <= stairs; k++) {
      add(
          Math.log(from + (to - from) * (k - 0.5) / stairs),
          k == stairs ? levelAfter : before + (levelAfter - before) * k / stairs);
    }
  }

  private void add(double logOfSurvival, double levelAfter) {
    if (size == u.length) {
      u = new double[2 * size + 32];
      logU = new double[u.length];
      logSurvival = Arrays.copyOf(logSurvival, u.length);
      level = Arrays.copyOf(level, u.length);
    }
    // A boundary fit puts its first failure at u = 0, where the weight of Anderson and Darling has
    // no integral.
    double bounded = size > 0 && logOfSurvival == 0 ? -1e-3 / units : logOfSurvival;

    logSurvival[size] = bounded;
    level[size++] = levelAfter;
  }
}
