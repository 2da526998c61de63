package org.meantime.data;

/**
 * Replaces each run of neighbouring times by the Gaussian quadrature of its own counts: four times
 * with positive weights, over which any polynomial up to degree 7 has the same sum.
 */
final class GaussNodes {
  private static final int ORDER = 4;

  private final Tally from;
  private final Tally to;

  /** The recurrence of a run's orthogonal polynomials: p(k+1) = (x - shift) p(k) - ratio p(k-1). */
  private final double[] shifts = new double[ORDER];

  private final double[] ratios = new double[ORDER];
  private final double[] nodes = new double[ORDER];

  private GaussNodes(Tally from, Tally to) {
    this.from = from;
    this.to = to;
  }

  /**
   * Fills a tally with the nodes of another. A likelihood bends sharply at time zero, and at the
   * first failure, where a threshold may lie. So runs get shorter towards both. The ends are kept.
   */
  static void condense(Tally from, Tally to, double firstFailure, int runs) {
    GaussNodes rule = new GaussNodes(from, to);
    double growth = growth(runs);
    double widest = 2 * (from.last() - from.first()) / runs;
    int longest = from.size() / runs + 1;
    for (int start = 0, end; start < from.size(); start = end) {
      double time = from.time(start);
      double room = Math.min(
          Math.abs(time - firstFailure), from.first() < 0 ? Double.POSITIVE_INFINITY : time);
      int beyond = from.below(time + Math.min(widest, growth * room));
      end = Math.min(Math.min(beyond, start + longest), from.size() - 1);
      end = start == 0 ? 1 : Math.max(start + 1, end);
      rule.addRun(start, end);
    }
    to.finishAs(from);
  }

  /** The width of a run, as a share of its distance from a sharp bend. */
  static double growth(int runs) {
    return 20.0 / (runs + 20);
  }

  private void addRun(int start, int end) {
    double half = (from.time(end - 1) - from.time(start)) / 2;
    double middle = from.time(start) + half;
    if (end - start <= ORDER || !findRecurrence(start, end, middle, 1 / half)) {
      for (int i = start; i < end; i++) {
        to.add(from.time(i), from.count(i));
      }
      return;
    }
    findNodes();
    for (int k = ORDER - 1; k >= 0; k--) {
      to.add(middle + half * nodes[k], weight(nodes[k]));
    }
  }

  /**
   * Chebyshev's algorithm, from the moments of the run's times scaled to [-1, 1]. False where a few
   * heavy counts leave the higher moments to rounding error.
   */
  private boolean findRecurrence(int start, int end, double middle, double scale) {
    double[] current = moments(start, end, middle, scale);
    double[] before = new double[current.length];
    double total = current[0];
    for (int k = 0; k < ORDER; k++) {
      if (!(current[k] > 1e-9 * total)) {
        return false;
      }
      shifts[k] = current[k + 1] / current[k] - (k == 0 ? 0 : before[k] / before[k - 1]);
      ratios[k] = k == 0 ? total : current[k] / before[k - 1];
      double[] next = new double[current.length];
      for (int power = k + 1; power < current.length - k - 1; power++) {
        next[power] = current[power + 1] - shifts[k] * current[power] - ratios[k] * before[power];
      }
      before = current;
      current = next;
    }
    return true;
  }

  private double[] moments(int start, int end, double middle, double scale) {
    double[] moments = new double[2 * ORDER];
    for (int i = start; i < end; i++) {
      double x = (from.time(i) - middle) * scale;
      double term = from.count(i);
      for (int power = 0; power < 2 * ORDER; power++) {
        moments[power] += term;
        term *= x;
      }
    }
    return moments;
  }

  /**
   * The roots of the last polynomial, from the largest down. All are real, so Newton's method falls
   * steadily to the largest that has not been divided out.
   */
  private void findNodes() {
    for (int found = 0; found < ORDER; found++) {
      double x = 1.5;
      double step = 1;
      for (int attempt = 0; attempt < 200 && Math.abs(step) > 1e-14; attempt++) {
        double slope = logSlope(x);
        for (int k = 0; k < found; k++) {
          slope -= 1 / (x - nodes[k]);
        }
        step = Double.isFinite(slope) ? 1 / slope : 0;
        x -= step;
      }
      nodes[found] = x;
    }
  }

  /** The last polynomial's derivative over its value. */
  private double logSlope(double x) {
    double value = 1;
    double slope = 0;
    double valueBefore = 0;
    double slopeBefore = 0;
    for (int k = 0; k < ORDER; k++) {
      double nextValue = (x - shifts[k]) * value - ratios[k] * valueBefore;
      double nextSlope = value + (x - shifts[k]) * slope - ratios[k] * slopeBefore;
      valueBefore = value;
      slopeBefore = slope;
      value = nextValue;
      slope = nextSlope;
    }
    return slope / value;
  }

  /** Christoffel's number. */
  private double weight(double x) {
    double value = 1;
    double before = 0;
    double norm = 1;
    double sum = 0;
    for (int k = 0; k < ORDER; k++) {
      norm *= ratios[k];
      sum += value * value / norm;
      double next = (x - shifts[k]) * value - ratios[k] * before;
      before = value;
      value = next;
    }
    return 1 / sum;
  }
}
