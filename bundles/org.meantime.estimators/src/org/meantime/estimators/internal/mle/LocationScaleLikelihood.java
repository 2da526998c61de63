package org.meantime.estimators.internal.mle;

import java.util.List;
import org.meantime.analysis.Progress;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.data.Tally;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.distributions.Standard;
import org.meantime.distributions.internal.Tails;
import org.meantime.montecarlo.internal.Kernels;

/**
 * The likelihood of a location-scale family, with exact derivatives. It works in a = mu/sigma and b
 * = 1/sigma of standardised times, where without truncation it is concave (Burridge, 1981), so that
 * Newton's method cannot go astray. It can be loaded again and again without allocating.
 */
public final class LocationScaleLikelihood implements FamilyLikelihood {
  /**
   * An interval narrower than this many sigmas is taken at its midpoint, since its tails cancel.
   */
  private static final double NARROW = 1e-4;

  double value;
  double da;
  double db;
  double daa;
  double dab;
  double dbb;

  private final LocationScaleFamily family;
  private final Standard standard;
  private final Group failures = new Group();
  private final Group suspensions = new Group();
  private final Group entries = new Group();
  private final Group lowers = new Group();
  private final Group uppers = new Group();
  private final Group opens = new Group();
  private final Group closes = new Group();
  private final Group[] records = {failures, suspensions, lowers, uppers};
  private final Group[] groups = {failures, suspensions, lowers, uppers, entries, opens, closes};
  private double centre;
  private double spread;
  private double failed;
  private double exact;
  private double failuresAtZero;
  private double sumOfExact;
  private double constant;

  public LocationScaleLikelihood(LocationScaleFamily family) {
    this.family = family;
    standard = family.standard();
  }

  public LocationScaleLikelihood load(LifeData data) {
    boolean logs = family.isPositive();
    failures.load(data.failures(), logs);
    suspensions.load(data.suspensions(), logs);
    entries.load(data.entries(), logs);
    lowers.loadLimits(data.intervals(), true, logs);
    uppers.loadLimits(data.intervals(), false, logs);
    opens.loadLimits(data.windows(), true, logs);
    closes.loadLimits(data.windows(), false, logs);
    standardise();
    failed = data.failed();
    exact = 0;
    sumOfExact = 0;
    for (int i = 0; i < failures.size; i++) {
      exact += failures.counts[i];
      sumOfExact += failures.counts[i] * failures.x[i];
    }
    Tally times = data.failures();
    failuresAtZero = 0;
    for (int i = 0; i < times.size() - failures.size; i++) {
      failuresAtZero += times.count(i);
    }
    constant = -exact * Math.log(spread) - (logs ? exact * centre + spread * sumOfExact : 0);
    return this;
  }

  @Override
  public double at(double[] values) {
    double b = b(family.sigma(values));
    evaluate(b * standardised(family.mu(values)), b);
    return value;
  }

  /** The observed information for (mu, ln sigma) at a maximum. */
  public double[][] information(double[] values) {
    at(values);
    double b = b(family.sigma(values));
    double a = b * standardised(family.mu(values));
    double perMu = b / spread;
    double cross = perMu * (a * daa + b * dab);
    return new double[][] {
      {-perMu * perMu * daa, cross}, {cross, -(a * a * daa + 2 * a * b * dab + b * b * dbb)}
    };
  }

  double standardised(double mu) {
    return (mu - centre) / spread;
  }

  double mu(double a, double b) {
    return centre + spread * a / b;
  }

  /** Converts sigma to b, and b to sigma. */
  double b(double sigma) {
    return spread / sigma;
  }

  /** The largest distance of a standardised time from 0. */
  double reach() {
    double reach = 0;
    for (Group group : groups) {
      for (int i = 0; group != closes && i < group.size; i++) {
        reach = Double.isFinite(group.x[i]) ? Math.max(reach, Math.abs(group.x[i])) : reach;
      }
    }
    return reach;
  }

  /**
   * A first a for a given b. For the extreme value it is the maximum, unless there are intervals.
   */
  double firstA(double b) {
    if (standard != Standard.SEV) {
      return -standard.quantile(Math.min(0.5, failed / (failed + suspensions.total() + 1)));
    }
    double top = Math.max(Math.max(failures.largest(), suspensions.largest()), uppers.largest());
    double exposure = failures.exposure(b, top)
        + suspensions.exposure(b, top)
        + uppers.exposure(b, top)
        - entries.exposure(b, top);
    return b * top + Math.log(exposure / failed);
  }

  /** Sets the value and its derivatives. */
  void evaluate(double a, double b) {
    Progress.checkCancelled();
    value = constant + exact * Math.log(b);
    da = 0;
    db = exact / b;
    daa = 0;
    dab = 0;
    dbb = -exact / (b * b);
    if (standard == Standard.SEV) {
      value += b * sumOfExact - a * exact;
      da -= exact;
      db += sumOfExact;
      addExposure(failures, a, b, -1);
      addExposure(suspensions, a, b, -1);
      addExposure(entries, a, b, 1);
    } else {
      for (int i = 0; i < failures.size; i++) {
        addDensity(failures.x[i], failures.counts[i], a, b);
      }
      addSurvivals(suspensions, a, b, 1);
      addSurvivals(entries, a, b, -1);
    }
    for (int i = 0; i < lowers.size; i++) {
      addInterval(lowers.x[i], uppers.x[i], lowers.counts[i], a, b);
    }
    for (int i = 0; i < opens.size; i++) {
      addWindow(opens.x[i], closes.x[i], opens.counts[i], a, b);
    }
    if (failuresAtZero > 0) {
      // Only the exponential has a density there, which is 1/mean.
      value -= family.sigmaIndex() < 0 ? failuresAtZero * mu(a, b) : Double.POSITIVE_INFINITY;
      da -= failuresAtZero;
    }
  }

  /**
   * For the extreme value ln R is -exp(z), so one exponential gives the term and both derivatives.
   */
  private void addExposure(Group group, double a, double b, int sign) {
    double[] x = group.x;
    double[] counts = group.counts;
    double[] powers = group.powers(a, b);
    double sum = 0;
    double first = 0;
    double second = 0;
    for (int i = 0; i < group.size; i++) {
      double term = counts[i] * powers[i];
      sum += term;
      first += term * x[i];
      second += term * x[i] * x[i];
    }
    value += sign * sum;
    da -= sign * sum;
    db += sign * first;
    daa += sign * sum;
    dab -= sign * first;
    dbb += sign * second;
  }

  private void addDensity(double x, double count, double a, double b) {
    double z = b * x - a;
    double slope = standard.slope(z);
    value += count * standard.logDensity(z);
    addDerivatives(x, count * slope, count * standard.curvature(slope));
  }

  private void addSurvivals(Group group, double a, double b, int sign) {
    for (int i = 0; i < group.size; i++) {
      addSurvival(group.x[i], sign * group.counts[i], a, b);
    }
  }

  private void addSurvival(double x, double count, double a, double b) {
    double z = b * x - a;
    double logSurvival = standard.logSurvival(z);
    value += count * logSurvival;
    addLimit(x, z, -1, count, logSurvival);
  }

  /** Divides by the chance of failing within a window, in place of that of surviving to it. */
  private void addWindow(double open, double close, double count, double a, double b) {
    addInterval(open, close, -count, a, b);
    if (open > Double.NEGATIVE_INFINITY) {
      addSurvival(open, count, a, b);
    }
  }

  private void addInterval(double lower, double upper, double count, double a, double b) {
    double from = b * lower - a;
    double to = b * upper - a;
    if (to - from < NARROW) {
      addDensity((lower + upper) / 2, count, a, b);
      value += count * Math.log(b * (upper - lower));
      db += count / b;
      dbb -= count / (b * b);
      return;
    }
    double outer = from > 0 ? standard.logSurvival(from) : standard.logCdf(to);
    double inner = from > 0 ? standard.logSurvival(to) : standard.logCdf(from);
    double logProbability = outer + Tails.logComplement(inner - outer);
    value += count * logProbability;
    double cross = -count
        * addLimit(upper, to, 1, count, logProbability)
        * addLimit(lower, from, -1, count, logProbability);
    if (cross != 0) {
      daa += 2 * cross;
      dab -= cross * (lower + upper);
      dbb += 2 * cross * lower * upper;
    }
  }

  /** Adds the derivatives of a log probability through one of its limits, and returns the first. */
  private double addLimit(double x, double z, int side, double count, double logProbability) {
    double ratio = side * Math.exp(standard.logDensity(z) - logProbability);
    if (ratio != 0) {
      addDerivatives(x, count * ratio, count * ratio * (standard.slope(z) - ratio));
    }
    return ratio;
  }

  private void addDerivatives(double x, double first, double second) {
    da -= first;
    db += first * x;
    daa += second;
    dab -= second * x;
    dbb += second * x * x;
  }

  /** Centres and scales the distinct times, so that nothing depends on their unit. */
  private void standardise() {
    double origin = Math.max(Math.max(failures.largest(), uppers.largest()), suspensions.largest());
    double number = 0;
    double sum = 0;
    double squares = 0;
    for (Group group : records) {
      for (int i = 0; i < group.size; i++) {
        double offset = group.x[i] - origin;
        if (Double.isFinite(offset)) {
          number++;
          sum += offset;
          squares += offset * offset;
        }
      }
    }
    centre = number == 0 ? 0 : origin + sum / number;
    spread = Math.sqrt(squares / number - sum * sum / (number * number));
    if (!(spread > 0)) {
      spread = family.isPositive() || centre == 0 ? 1 : Math.abs(centre);
    }
    double scale = 1 / spread;
    for (Group group : groups) {
      for (int i = 0; i < group.size; i++) {
        group.x[i] = (group.x[i] - centre) * scale;
      }
    }
  }

  /** Times or log times, with their counts. */
  private static final class Group {
    private double[] x = new double[0];
    private double[] counts = new double[0];
    private double[] powers = new double[0];
    private int size;

    /** Leaves out times that have no logarithm: surviving to them is certain. */
    void load(Tally tally, boolean logs) {
      reserve(tally.size());
      tally.copyTo(x, logs);
      size = 0;
      for (int i = 0; i < tally.size(); i++) {
        if (x[i] > Double.NEGATIVE_INFINITY) {
          x[size] = x[i];
          counts[size++] = tally.count(i);
        }
      }
    }

    void loadLimits(List<Observation> intervals, boolean lower, boolean logs) {
      size = intervals.size();
      reserve(size);
      for (int i = 0; i < size; i++) {
        double limit = lower ? intervals.get(i).lower() : intervals.get(i).upper();
        x[i] = logs ? Math.log(Math.max(0, limit)) : limit;
        counts[i] = intervals.get(i).count();
      }
    }

    double total() {
      double total = 0;
      for (int i = 0; i < size; i++) {
        total += counts[i];
      }
      return total;
    }

    double largest() {
      double largest = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < size; i++) {
        largest = x[i] > largest ? x[i] : largest;
      }
      return largest;
    }

    double exposure(double b, double top) {
      powers(b * top, b);
      double sum = 0;
      for (int i = 0; i < size; i++) {
        sum += counts[i] * powers[i];
      }
      return sum;
    }

    /** exp(b x - a) for each x, in an array that the next call reuses. */
    double[] powers(double a, double b) {
      for (int i = 0; i < size; i++) {
        powers[i] = b * x[i] - a;
      }
      Kernels.exp(powers, size);
      return powers;
    }

    private void reserve(int needed) {
      if (x.length < needed) {
        x = new double[Math.max(needed, 2 * x.length)];
        counts = new double[x.length];
        powers = new double[x.length];
      }
    }
  }
}
