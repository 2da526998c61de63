package org.meantime.regression.internal;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.meantime.distributions.LocationScaleFamily;

/** The likelihood of lives that each had one setting of the stresses throughout. */
final class ConstantStress implements Surface {
  /** The coordinates of each condition. It serves one thread. */
  @FunctionalInterface
  interface Coordinates {
    /**
     * Writes them, and returns the known part of the location, or NaN to leave the condition out.
     */
    double fill(int condition, double[] x);
  }

  private static final long FEWEST_SHARED = 100_000;
  private static final int BLOCKS = 32;

  private final Records records;
  private final LocationScaleFamily family;
  private final Supplier<Coordinates> coordinates;
  private final Ruler ruler;
  private final int stride;
  private final Records.Limits limits;

  /** @param stride 1 for all records, or more for a rough fit to every so many */
  ConstantStress(
      Records records,
      LocationScaleFamily family,
      Supplier<Coordinates> coordinates,
      Ruler ruler,
      int stride) {
    this.records = records;
    this.family = family;
    this.coordinates = coordinates;
    this.ruler = ruler;
    this.stride = stride;
    limits = records.limits(family.isPositive());
  }

  static Supplier<Coordinates> coordinates(Design design, Records records) {
    return () -> {
      double[] setting = new double[design.stresses().size()];
      return (condition, x) -> design.fill(records.setting(condition, setting), x);
    };
  }

  @Override
  public Ruler ruler() {
    return ruler;
  }

  @Override
  public Slope apply(double[] point) {
    if (!(point[point.length - 1] > 0)) {
      return Slope.impossible(point.length);
    }
    if (records.conditions() < FEWEST_SHARED * stride) {
      return sum(point, 0, records.conditions());
    }
    // The blocks are fixed and are added in order, so the sum does not depend on the threads.
    long conditions = records.conditions();
    return IntStream.range(0, BLOCKS)
        .parallel()
        .mapToObj(block -> sum(
            point, (int) (conditions * block / BLOCKS), (int) (conditions * (block + 1) / BLOCKS)))
        .toList()
        .stream()
        .reduce(Slope::plus)
        .orElseThrow();
  }

  private Slope sum(double[] point, int from, int to) {
    Pass pass = new Pass(point);
    int step = records.conditions() == records.size() ? stride : 1;
    for (int condition = from; condition < to; condition += step) {
      pass.add(condition);
    }
    return pass.finish();
  }

  /** The sums of one pass over the records. */
  private final class Pass {
    private final Kernel kernel = new Kernel(family.standard());
    private final boolean logarithms = family.isPositive();
    private final Coordinates source = coordinates.get();
    private final double perUnit = 1 / ruler.unit();
    private final double[] point;
    private final int last;
    private final double precision;
    private final double[] x;
    private final double[] gradient;
    private final double[][] information;
    private double value;
    private double exact;

    // Of the condition at hand.
    private double origin;
    private double location;
    private double pull;
    private double stiffness;
    private double coupling;

    Pass(double[] point) {
      this.point = point;
      last = point.length - 1;
      precision = point[last];
      x = new double[last];
      gradient = new double[point.length];
      information = new double[point.length][point.length];
    }

    void add(int condition) {
      origin = source.fill(condition, x) + ruler.centre();
      if (Double.isNaN(origin)) {
        return;
      }
      location = Cholesky.dot(x, point);
      pull = 0;
      stiffness = 0;
      coupling = 0;
      for (int record = records.first(condition), end = records.first(condition + 1);
          record < end;
          record += stride) {
        addRecord(record, records.count(record));
      }
      for (int i = 0; i < last; i++) {
        if (x[i] != 0) {
          gradient[i] -= pull * x[i];
          information[last][i] += coupling * x[i];
          double weight = -stiffness * x[i];
          double[] row = information[i];
          for (int j = 0; j <= i; j++) {
            row[j] += weight * x[j];
          }
        }
      }
    }

    private void addRecord(int record, double count) {
      if (count == 0) {
        return;
      }
      double lower = limits.lower()[record];
      double upper = limits.upper()[record];
      if (lower == upper) {
        double y = (lower - origin) * perUnit;
        kernel.density(precision * y - location);
        addKernel(y, count);
        exact += count;
        value -= logarithms ? count * lower : 0;
      } else {
        addChance(lower, upper, count);
      }
      addChance(limits.entry(record), limits.truncation(record), -count);
    }

    private void addChance(double lower, double upper, double count) {
      boolean fromStart = lower == Double.NEGATIVE_INFINITY;
      boolean toEnd = upper == Double.POSITIVE_INFINITY;
      if (fromStart && toEnd) {
        return;
      }
      double y = ((fromStart ? upper : lower) - origin) * perUnit;
      double z = precision * y - location;
      if (toEnd) {
        kernel.above(z);
      } else if (fromStart) {
        kernel.below(z);
      } else {
        double width = (upper - lower) * perUnit;
        kernel.between(z, precision * width);
        coupling += count * kernel.dzw * width;
        gradient[last] += count * kernel.dw * width;
        information[last][last] -= count * width * (2 * kernel.dzw * y + kernel.dww * width);
      }
      addKernel(y, count);
    }

    private void addKernel(double y, double count) {
      double first = count * kernel.dz;
      double second = count * kernel.dzz;
      value += count * kernel.value;
      pull += first;
      stiffness += second;
      coupling += second * y;
      gradient[last] += first * y;
      information[last][last] -= second * y * y;
    }

    Slope finish() {
      gradient[last] += exact / precision;
      information[last][last] += exact / (precision * precision);
      return Slope.ofLower(value + exact * Math.log(precision * perUnit), gradient, information);
    }
  }
}
