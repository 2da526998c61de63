package org.meantime.testing;

import java.util.Random;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Fitting;
import org.meantime.montecarlo.Habit;

/** Large samples of a Weibull life, each unit drawn by itself. */
public enum Fleets {
  COMPLETE,
  STOPPED,
  OF_ALL_AGES,
  ENTERING_LATE,
  WITH_FEW_FAILURES,
  /** Inspected every 500, until one of those ages. */
  INSPECTED,
  /** Each at steps of its own, until one of them. */
  INSPECTED_APART,
  /** Of all ages, with failures written to the nearest 10 or 100. */
  ROUNDED,
  /** Complete, and written up to the next 1,000. */
  ROUNDED_UP,
  /** Of all ages, with failures written up to the next 100. */
  ALL_AGES_ROUNDED_UP,
  /** Stopped at 4,700, with failures written to the nearest 1,000. */
  STOPPED_IN_A_CELL;

  /** Fits a family to a sample, allowing for its rounding. */
  public Fit fit(String family, int units, long seed) {
    Fitting plain = Fitting.of(Engine.family(family));
    Fitting fitting = switch (this) {
      case ROUNDED -> plain.withRounding(new double[] {10, 100}, Habit.NEAREST, true);
      case ROUNDED_UP -> plain.withRounding(new double[] {1000}, Habit.UP, true);
      case ALL_AGES_ROUNDED_UP -> plain.withRounding(new double[] {100}, Habit.UP, true);
      case STOPPED_IN_A_CELL -> plain.withRounding(new double[] {1000}, Habit.NEAREST, true);
      default -> plain;
    };
    return fitting.fit(draw(units, seed));
  }

  public LifeData draw(int units, long seed) {
    Random random = new Random(seed * 0x9e3779b97f4a7c15L);
    LifeData.Builder fleet = new LifeData.Builder();
    for (int kept = 0; kept < units; ) {
      double life = 5000 * Math.pow(random.nextExponential(), 1 / 1.8);
      double end = switch (this) {
        case COMPLETE, ROUNDED_UP -> Double.POSITIVE_INFINITY;
        case STOPPED -> 8000;
        case STOPPED_IN_A_CELL -> 4700;
        case WITH_FEW_FAILURES -> random.nextDouble(10, 500);
        default -> random.nextDouble(100, 5500);
      };
      double entry = this == ENTERING_LATE ? end * random.nextDouble() : Observation.FROM_NEW;
      if (life > entry) {
        fleet.add(record(life, end, entry, random));
        kept++;
      }
    }
    return fleet.build();
  }

  private Observation record(double life, double end, double entry, Random random) {
    double step = switch (this) {
      case INSPECTED -> 500;
      case INSPECTED_APART -> random.nextDouble(50, 400);
      case ROUNDED -> random.nextBoolean() ? 10 : 100;
      case ALL_AGES_ROUNDED_UP -> 100;
      default -> 1000;
    };
    boolean inspected = this == INSPECTED || this == INSPECTED_APART;
    double last = inspected ? step * Math.ceil(end / step) : end;
    if (life > last) {
      return new Observation(last, Double.POSITIVE_INFINITY, 1, entry);
    }
    double next = Math.ceil(life / step);
    if (inspected) {
      return new Observation(
          next == 1 ? Double.NEGATIVE_INFINITY : step * (next - 1), step * next, 1, entry);
    }
    double time = switch (this) {
      case ROUNDED, STOPPED_IN_A_CELL -> step * Math.max(1, Math.rint(life / step));
      case ROUNDED_UP, ALL_AGES_ROUNDED_UP -> step * next;
      default -> life;
    };
    return new Observation(time, time, 1, entry);
  }
}
