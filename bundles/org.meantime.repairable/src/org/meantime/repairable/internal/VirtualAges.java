package org.meantime.repairable.internal;

/**
 * The likelihood of imperfect repair at one q. It is that of a power-law process seen through
 * windows of virtual age, so λ has a closed form, and what remains is concave in β.
 */
final class VirtualAges {
  static final double FLATTEST = 0.01;
  static final double STEEPEST = 100;

  private static final int MOST_STEPS = 100;
  private static final double SETTLED = 1e-6;

  /**
   * The likelihood at one q and β, with the best λ.
   *
   * @param height the log-likelihood, on the data's own scale of time
   * @param exposure the log of the failures expected for λ = 1, and its two derivatives by β
   * @param error the standard error of β, were q known
   */
  record Point(double q, double beta, double height, double[] exposure, double error) {
    /** That log at a nearby β. */
    double logExposure(double shape) {
      double step = shape - beta;
      return exposure[0] + step * (exposure[1] + step * exposure[2] / 2);
    }
  }

  private final Gaps gaps;
  private final double q;
  private final double[] logEnds;

  /** ln(end/start) of each window, which is infinite for one from new. */
  private final double[] logSpans;

  private int size;
  private double logOldest = Double.NEGATIVE_INFINITY;
  private double failureLogs;

  VirtualAges(Gaps gaps, Kijima kind, double q) {
    this.gaps = gaps;
    this.q = q;
    logEnds = new double[gaps.failures() + gaps.systems()];
    logSpans = new double[logEnds.length];
    for (int system = 0; system < gaps.systems(); system++) {
      double[] own = gaps.of(system);
      double age = 0;
      for (int i = 0; i < own.length && own[i] > 0; i++) {
        double ratio = own[i] / age;
        logEnds[size] = Math.log(age + own[i]);
        // The JDK's log1p and expm1 are slow, so they are kept for where digits would cancel.
        logSpans[size] = ratio < 1e-3 ? Math.log1p(ratio) : Math.log(1 + ratio);
        logOldest = Math.max(logOldest, logEnds[size]);
        failureLogs += i < own.length - 1 ? logEnds[size] : 0;
        size++;
        age = kind.after(age, own[i], q);
      }
    }
  }

  /** The best β, by Newton's method within a bracket. It may be one of the two limits. */
  Point climb(double start) {
    double low = FLATTEST;
    double high = STEEPEST;
    Point point = at(start);
    for (int i = 0; i < MOST_STEPS; i++) {
      double beta = point.beta();
      double score = gaps.failures() * (1 / beta - point.exposure()[1]) + failureLogs;
      double step = score * point.error() * point.error();
      low = score > 0 ? beta : low;
      high = score > 0 ? high : beta;
      if (Math.abs(step) < SETTLED * beta) {
        double[] moved = point.exposure().clone();
        moved[0] = point.logExposure(beta + step);
        moved[1] += step * moved[2];
        return new Point(q, beta + step, point.height() + score * step / 2, moved, point.error());
      }
      if (high - low < SETTLED * beta) {
        break;
      }
      point = at(beta + step > low && beta + step < high ? beta + step : Math.sqrt(low * high));
    }
    return point;
  }

  Point at(double beta) {
    double sum = 0;
    double first = 0;
    double second = 0;
    for (int i = 0; i < size; i++) {
      double end = logEnds[i] - logOldest;
      double span = logSpans[i];
      double byEnd = Math.exp(beta * end);
      double inside = byEnd;
      if (span < Double.POSITIVE_INFINITY) {
        inside *= beta * span < 1e-3 ? -Math.expm1(-beta * span) : 1 - Math.exp(-beta * span);
        first += (byEnd - inside) * span;
        second += (byEnd - inside) * span * (2 * end - span);
      }
      sum += inside;
      first += inside * end;
      second += inside * end * end;
    }
    double mean = first / sum;
    double[] exposure = {
      Math.log(sum) + beta * logOldest, mean + logOldest, second / sum - mean * mean
    };
    double n = gaps.failures();
    double height =
        n * (Math.log(n * beta / gaps.unit()) - exposure[0] - 1) + (beta - 1) * failureLogs;
    double information = n * (1 / (beta * beta) + exposure[2]);
    return new Point(q, beta, height, exposure, 1 / Math.sqrt(Math.max(1e-300, information)));
  }
}
