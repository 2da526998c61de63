package org.meantime.coverage;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Runner;
import org.meantime.data.Dataset;
import org.meantime.data.NumberColumn;
import org.meantime.distributions.Standard;
import org.meantime.estimators.Interval;
import org.meantime.testing.Engine;

/**
 * How often the 90% bounds of degrade hold the truth. Arguments: the trials, and words of the cases
 * to run.
 */
public final class DegradeCoverage {
  private static final double THRESHOLD = 10;
  private static final double SLOPE = 0.002;
  private static final double Z10 = Standard.NORMAL.quantile(0.9);
  private static final double[] CELSIUS = {80, 100, 120};
  private static final double USE = 50;
  private static final double ENERGY = 0.6;

  private DegradeCoverage() {}

  /**
   * Linear paths from 0, read for half their life at most.
   *
   * @param skewed whether slopes are lognormal with sigma 0.3, and not normal with a deviation of
   *     20%
   * @param readings of each unit, or 1 for a destructive test
   */
  private record Case(
      String method, int units, int readings, double noise, boolean skewed, boolean stressed) {
    String name() {
      return method + ", " + units + " units, " + readings + " readings, noise " + noise
          + (skewed ? ", lognormal rates" : ", normal rates")
          + (stressed ? ", 3 temperatures" : "");
    }

    double slope(double z) {
      return readings == 1 ? SLOPE : SLOPE * (skewed ? Math.exp(0.3 * z) : 1 + 0.2 * z);
    }

    double life(double z) {
      return (THRESHOLD - (readings == 1 ? noise * z : 0)) / slope(z) / (stressed ? speed(USE) : 1);
    }
  }

  public static void main(String[] arguments) {
    int trials = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
    System.out.println(
        "Case | B10 | B10, lower alone | Median | Remaining life | No estimate | poor-fit");
    Stream.of(
            new Case("random-effects", 5, 5, 0.2, false, false),
            new Case("random-effects", 15, 8, 0.2, false, false),
            new Case("random-effects", 15, 4, 1, false, false),
            new Case("random-effects", 15, 8, 0.2, true, false),
            new Case("random-effects", 12, 5, 0.2, false, true),
            new Case("default", 15, 8, 0.2, true, false),
            new Case("default", 60, 8, 0.2, true, false),
            new Case("pseudo", 5, 5, 0.2, true, false),
            new Case("pseudo", 15, 8, 0.2, true, false),
            new Case("pseudo", 15, 4, 1, true, false),
            new Case("pseudo", 60, 4, 1, true, false),
            new Case("pseudo", 15, 8, 0.2, false, false),
            new Case("pseudo", 12, 5, 0.2, true, true),
            new Case("destructive", 12, 1, 0.6, false, false),
            new Case("destructive", 36, 1, 0.6, false, true))
        .filter(each -> arguments.length < 2 || each.name().contains(arguments[1]))
        .forEach(each -> run(each, trials));
  }

  private static double speed(double celsius) {
    return Math.exp(ENERGY * 11604.518 * (1 / 373.15 - 1 / (celsius + 273.15)));
  }

  private static void run(Case test, int trials) {
    Random random = new Random(test.name().hashCode());
    Map<String, String> options = Engine.options("threshold=10 path=linear percentiles=10,50"
        + (test.method.equals("default") ? "" : " method=" + test.method)
        + (test.stressed ? " stress=celsius=arrhenius use=celsius=50" : ""));
    double[] counts = new double[7];
    for (int trial = 0; trial < trials; trial++) {
      double[] lives = new double[test.units];
      Dataset readings = simulate(test, lives, random);
      try {
        Result result = new Runner(Engine.SERVICES, Progress.NONE, false)
            .run(
                Engine.SERVICES.get(Analysis.class, "degrade"),
                Map.of(Input.DATA, List.of(readings)),
                options);
        Values values = result.values();
        counts[0] += holds(values, "percentiles.0.bounds", test.life(Z10));
        counts[1] += values.number("percentiles.0.bounds.0") <= test.life(Z10) ? 1 : 0;
        counts[2] += holds(values, "percentiles.1.bounds", test.life(0));
        for (Values unit : values.list("remaining", Values.class)) {
          double left = lives[Integer.parseInt(unit.text("unit"))] - unit.number("lastTime");
          if (left > 0 && !unit.get("crossed", Boolean.class)) {
            counts[3] += holds(unit, "bounds", left);
            counts[4]++;
          }
        }
        counts[6] += result.cautions().contains("poor-fit") ? 1 : 0;
      } catch (NoEstimateException e) {
        counts[5]++;
      }
    }
    double answered = (trials - counts[5]) / 100;
    System.out.printf(
        Locale.ROOT,
        "%s | %.1f | %.1f | %.1f | %.1f | %.0f | %.1f%n",
        test.name(),
        counts[0] / answered,
        counts[1] / answered,
        counts[2] / answered,
        100 * counts[3] / counts[4],
        counts[5],
        counts[6] / answered);
  }

  private static int holds(Values values, String path, double truth) {
    return new Interval(values.number(path + ".0"), values.number(path + ".1")).covers(truth)
        ? 1
        : 0;
  }

  /** Writes each unit's true life at its own stress to the array. */
  private static Dataset simulate(Case test, double[] lives, Random random) {
    int rows = test.units * test.readings;
    double[][] cells = new double[4][rows];
    for (int unit = 0; unit < test.units; unit++) {
      double celsius = test.stressed ? CELSIUS[unit % 3] : 100;
      double slope = test.slope(random.nextGaussian()) * speed(celsius);
      lives[unit] = THRESHOLD / slope;
      for (int i = 0; i < test.readings; i++) {
        int row = unit * test.readings + i;
        double time = 2500 * (test.readings == 1 ? unit / 3 % 4 / 3.0 : i / (test.readings - 1.0));
        cells[0][row] = unit;
        cells[1][row] = time;
        cells[2][row] = slope * time + test.noise * random.nextGaussian();
        cells[3][row] = celsius;
      }
    }
    return Dataset.of(
        "readings",
        "h",
        List.of(
            NumberColumn.of("unit", cells[0]),
            NumberColumn.of("time", cells[1]),
            NumberColumn.of("value", cells[2]),
            NumberColumn.of("celsius", cells[3])));
  }
}
