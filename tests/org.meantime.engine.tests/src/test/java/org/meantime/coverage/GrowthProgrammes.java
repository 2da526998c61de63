package org.meantime.coverage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Runner;
import org.meantime.data.Dataset;
import org.meantime.data.NumberColumn;
import org.meantime.data.TextColumn;
import org.meantime.estimators.Interval;
import org.meantime.montecarlo.Draws;
import org.meantime.testing.Engine;

/**
 * The coverage of the 90% bounds of renewal, projection, one-shot growth and MTBF tests. Its
 * arguments are one of renewal, projection, one-shot, overlay and plan, and the trials of each
 * case.
 */
public final class GrowthProgrammes {
  private static final Runner RUNNER = new Runner(Engine.SERVICES, Progress.NONE, false);

  private final int trials;

  private GrowthProgrammes(int trials) {
    this.trials = trials;
  }

  public static void main(String[] arguments) {
    GrowthProgrammes study =
        new GrowthProgrammes(arguments.length > 1 ? Integer.parseInt(arguments[1]) : 1000);
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("renewal", study::renewal);
    parts.put("projection", study::projection);
    parts.put("one-shot", study::oneShot);
    parts.put("overlay", study::overlay);
    parts.put("plan", study::plan);
    parts.forEach((name, part) -> {
      if (arguments.length == 0 || arguments[0].equals(name)) {
        part.run();
      }
    });
  }

  private void renewal() {
    renewal(1, 0.3, 2.5, 1, 6);
    renewal(1, 0.3, 2.5, 10, 3);
    renewal(2, 0.6, 3, 1, 12);
    renewal(2, 0.6, 3, 10, 4);
    renewal(1, 0, 2, 3, 6);
    renewal(2, 1, 2, 20, 1.2);
    renewal(2, 0.5, 0.7, 5, 10);
    renewal(1, 0.5, 1, 3, 8);
  }

  /** The scale is 1, and the failures of a further quarter of the time are predicted. */
  private void renewal(int kind, double q, double beta, int systems, double end) {
    String name = "Kijima " + kind + ", q " + q + ", β " + beta + ", " + systems + " systems";
    print(name, random -> {
      Records records = new Records();
      int later = 0;
      for (int system = 0; system < systems; system++) {
        double age = 0;
        double time = 0;
        while (time <= 1.25 * end) {
          double gap = Math.pow(Math.pow(age, beta) + random.nextExponential(), 1 / beta) - age;
          time += gap;
          age = kind == 1 ? age + q * gap : q * (age + gap);
          if (time <= end) {
            records.add(system, time, "F", "");
          }
          later += time > end && time <= 1.25 * end ? 1 : 0;
        }
        records.add(system, end, "E", "");
      }
      Values found =
          run("renewal", "trials=399 kind=kijima-" + kind + " ahead=" + end / 4, records.dataset());
      return Map.of(
          "failures", found.number("failures") / 100,
          "q", covers(found, "bounds.q", q),
          "β", covers(found, "bounds.beta", beta),
          "ahead", covers(found, "interval", later),
          "cannot tell", found.text("verdict").equals("cannot-tell") ? 1.0 : 0);
    });
  }

  private void projection() {
    for (int corrected : new int[] {0, 15}) {
      projection(100, 0.5, 12, corrected);
      projection(100, 0.5, 40, corrected);
      projection(300, 0.2, 150, corrected);
      projection(20, 1, 40, corrected);
    }
  }

  /**
   * The rates of the BD modes are gamma, and do not follow the model's power law. The A modes add a
   * quarter as many failures. BC modes thin out as a power law with β = 0.6. The test lasts 1.
   */
  private void projection(int modes, double shape, double delayed, int corrected) {
    String name = modes + " modes of shape " + shape + ", " + delayed + " BD and " + corrected
        + " BC failures";
    double factor = 0.7;
    GammaDistribution rates = GammaDistribution.of(shape, delayed / modes / shape);
    print(name, random -> {
      Records records = new Records();
      records.poisson(random, delayed / 4, 1, "A");
      records.poisson(random, corrected, 0.6, "BC");
      double now = delayed / 4 + 0.6 * corrected;
      double projected = now;
      double potential = now;
      for (int mode = 0; mode < modes; mode++) {
        double rate = rates.createSampler(random::nextLong).sample();
        boolean seen = records.poisson(random, rate, 1, "BD" + mode) > 0;
        now += rate;
        projected += seen ? (1 - factor) * rate : rate;
        potential += (1 - factor) * rate;
      }
      records.add(0, 1, "E", "");
      Values found = run("projection", "assumed=" + factor, records.dataset());
      return Map.of(
          "demonstrated", covers(found, "bounds.demonstratedMtbf", 1 / now),
          "projected", covers(found, "bounds.projectedMtbf", 1 / projected),
          "its lower bound", found.number("bounds.projectedMtbf.0") <= 1 / projected ? 1.0 : 0,
          "estimate/truth", found.number("projectedMtbf") * projected,
          "potential", covers(found, "bounds.potentialMtbf", 1 / potential));
    });
  }

  private void oneShot() {
    for (int[] size : new int[][] {{3, 8}, {4, 20}, {10, 30}, {40, 1}}) {
      int each = size[1];
      DoubleUnaryOperator chance =
          i -> 0.8 * (Math.pow((i + 1) * each, 0.65) - Math.pow(i * each, 0.65)) / each;
      print(size[0] + " configurations of " + each, random -> {
        Dataset table = Dataset.of(
            "trials",
            "",
            List.of(
                NumberColumn.of("trials", size[0], i -> each),
                NumberColumn.of(
                    "failures",
                    size[0],
                    i -> random
                        .doubles(each)
                        .filter(u -> u < chance.applyAsDouble(i))
                        .count())));
        Values found = run("growth", "trials=1", table);
        return Map.of(
            "failures", found.number("failures") / 100,
            "reliability",
                covers(found, "bounds.reliability", 1 - chance.applyAsDouble(size[0] - 1)),
            "β", covers(found, "bounds.beta", 0.65));
      });
    }
  }

  private void overlay() {
    for (int[] size : new int[][] {{2, 5}, {10, 5}, {3, 30}}) {
      print(size[0] + " tests of " + size[1] + " failures", random -> {
        Records records = new Records();
        for (int test = 0; test < size[0]; test++) {
          for (double sum = random.nextExponential();
              sum < size[1];
              sum += random.nextExponential()) {
            records.add(test, Math.pow(sum / size[1], 1 / 0.6), "F", "");
          }
          records.add(test, 1, "E", "");
        }
        Values found = run("growth", "trials=1 group=system", records.dataset());
        boolean rejected =
            found.find("comparison").isPresent() && found.number("comparison.pValue") <= 0.1;
        return Map.of("one β rejected at 10%", rejected ? 1.0 : 0);
      });
    }
  }

  private void plan() {
    for (double mtbf : new double[] {0.7, 1, 2, 3}) {
      print("Sequential test of 1 against 3, true MTBF " + mtbf, random -> {
        Records records = new Records();
        for (double time = mtbf * random.nextExponential();
            time < 30;
            time += mtbf * random.nextExponential()) {
          records.add(0, time, "F", "");
        }
        records.add(0, 30, "E", "");
        Values found = run("plan", "method=sequential mtbf=1 desired=3", records.dataset());
        return Map.of(
            "MTBF",
            covers(found, "bounds", mtbf),
            "accepted",
            found.text("decision").equals("accept") ? 1.0 : 0);
      });
    }
  }

  /** Prints 100 times the mean of each outcome, over the samples that have an estimate. */
  private void print(String name, Function<RandomGenerator, Map<String, Double>> trial) {
    Map<String, Double> sums = new TreeMap<>();
    int usable = 0;
    for (int i = 0; i < trials; i++) {
      try {
        trial
            .apply(new Draws(name.hashCode(), i))
            .forEach((key, value) -> sums.merge(key, value, Double::sum));
        usable++;
      } catch (NoEstimateException e) {
        // Such a sample gives no bounds, so it neither covers nor misses.
      }
    }
    StringBuilder line = new StringBuilder(name + " (" + usable + " of " + trials + ")");
    for (Map.Entry<String, Double> sum : sums.entrySet()) {
      line.append(
          String.format(Locale.ROOT, " | %s %.1f", sum.getKey(), 100 * sum.getValue() / usable));
    }
    System.out.println(line);
  }

  private static Values run(String id, String options, Dataset data) {
    return RUNNER
        .run(
            Engine.SERVICES.get(Analysis.class, id),
            Map.of(Input.DATA, List.of(data)),
            Engine.options(options))
        .values();
  }

  private static double covers(Values found, String path, double truth) {
    double[] ends = Engine.numbers(found, path);
    return new Interval(ends[0], ends[1]).covers(truth) ? 1 : 0;
  }

  /** Rows of histories. */
  private static final class Records {
    private record Row(int system, double time, String event, String mode) {}

    private final List<Row> rows = new ArrayList<>();

    void add(int system, double time, String event, String mode) {
      rows.add(new Row(system, time, event, mode));
    }

    /** Adds a power-law process up to the time 1, and returns its number of failures. */
    int poisson(RandomGenerator random, double mean, double beta, String mode) {
      int before = rows.size();
      for (double sum = random.nextExponential(); sum < mean; sum += random.nextExponential()) {
        add(0, Math.pow(sum / mean, 1 / beta), "F", mode);
      }
      return rows.size() - before;
    }

    Dataset dataset() {
      int size = rows.size();
      return Dataset.of(
          "simulated",
          "",
          List.of(
              NumberColumn.of(Dataset.SYSTEM, size, i -> rows.get(i).system()),
              NumberColumn.of(Dataset.TIME, size, i -> rows.get(i).time()),
              TextColumn.of(Dataset.EVENT, size, i -> rows.get(i).event()),
              TextColumn.of("class", size, i -> rows.get(i).mode())));
    }
  }
}
