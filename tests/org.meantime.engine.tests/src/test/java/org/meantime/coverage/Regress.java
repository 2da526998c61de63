package org.meantime.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Runner;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.NumberColumn;
import org.meantime.distributions.Standard;
import org.meantime.testing.Engine;

/**
 * How often the 90% bounds of {@code regress} miss the B10 life in use and the coefficient. The
 * arguments are the trials, the kinds of bounds with commas between, and a word of the cases'
 * names.
 */
public final class Regress {
  /** At a load x, ln life is SLOPE x + SIGMA z. Use is at 0. */
  private static final double SLOPE = -2;

  private static final double SIGMA = 0.5;

  private record Case(
      String name,
      Standard truth,
      String options,
      Function<DoubleUnaryOperator, Map<String, List<Dataset>>> data) {}

  /** Collects rows of intervals, each with a load and another stress that has no effect. */
  private static final class Sample {
    private final List<double[]> rows = new ArrayList<>();

    /** A unit that is watched until an end, and inspected at a step unless that is 0. */
    void add(double life, double end, double step, double load, double other) {
      double lower = step > 0 ? Math.floor(life / step) * step : life;
      rows.add(
          life > end
              ? new double[] {end, Double.NaN, load, other}
              : new double[] {lower, lower + step, load, other});
    }

    Dataset dataset(String... names) {
      List<Column> columns = new ArrayList<>();
      for (String name : names) {
        int place = columns.size();
        columns.add(NumberColumn.of(name, rows.size(), row -> rows.get(row)[place]));
      }
      return Dataset.of("sample", "", columns);
    }
  }

  private Regress() {}

  private static Case levels(
      String name, Standard truth, String options, int each, double end, double step) {
    return new Case(name, truth, options, life -> {
      Sample sample = new Sample();
      for (int unit = 0; unit < 3 * each; unit++) {
        double load = 0.5 + 0.25 * (unit % 3);
        sample.add(life.applyAsDouble(load), end, step, load, unit % 2);
      }
      return Map.of(
          "data",
          List.of(
              options.contains("other")
                  ? sample.dataset("lower", "upper", "load", "other")
                  : sample.dataset("lower", "upper", "load")));
    });
  }

  private static Case field(String name, int units) {
    return new Case(
        name,
        Standard.SEV,
        "dist=weibull stress=load=linear;other=linear use=load=0;other=0.5",
        life -> {
          Sample sample = new Sample();
          for (int unit = 0; unit < units; unit++) {
            double load = (double) unit / units;
            sample.add(
                life.applyAsDouble(load),
                0.4 * (0.5 + unit * 0.618 % 1) / 2,
                0,
                load,
                unit * 0.414 % 1);
          }
          return Map.of("data", List.of(sample.dataset("lower", "upper", "load", "other")));
        });
  }

  private static Case steps(String name, int units, double[] starts, double[] loads) {
    Dataset profile = Dataset.of(
        "profile", "", List.of(NumberColumn.of("start", starts), NumberColumn.of("load", loads)));
    return new Case(name, Standard.SEV, "dist=weibull", life -> {
      Sample sample = new Sample();
      for (int unit = 0; unit < units; unit++) {
        double left = life.applyAsDouble(0);
        int step = 0;
        for (;
            step + 1 < starts.length
                && left > (starts[step + 1] - starts[step]) * Math.exp(-SLOPE * loads[step]);
            step++) {
          left -= (starts[step + 1] - starts[step]) * Math.exp(-SLOPE * loads[step]);
        }
        sample.add(
            starts[step] + left * Math.exp(SLOPE * loads[step]), Double.POSITIVE_INFINITY, 0, 0, 0);
      }
      return Map.of("data", List.of(sample.dataset("lower", "upper")), "profile", List.of(profile));
    });
  }

  private static List<Case> cases() {
    double never = Double.POSITIVE_INFINITY;
    String two = "dist=weibull stress=load=linear;other=linear use=load=0;other=0";
    return List.of(
        levels("Weibull, 9 units, complete", Standard.SEV, "dist=weibull", 3, never, 0),
        levels("Weibull, 12 units, stopped late", Standard.SEV, "dist=weibull", 4, 0.3, 0),
        levels("Lognormal, 18 units, stopped", Standard.NORMAL, "dist=lognormal", 6, 0.22, 0),
        levels("Weibull, 60 units, stopped", Standard.SEV, "dist=weibull", 20, 0.16, 0),
        levels("Weibull, 60 units, stopped early", Standard.SEV, "dist=weibull", 20, 0.09, 0),
        levels(
            "Lognormal, 60 units, stopped early", Standard.NORMAL, "dist=lognormal", 20, 0.13, 0),
        levels("Weibull, 300 units, two stresses", Standard.SEV, two, 100, 0.045, 0),
        levels(
            "Lognormal, 60 units, four inspections",
            Standard.NORMAL,
            "dist=lognormal",
            20,
            0.2,
            0.05),
        field("Weibull, 60 units in the field, two stresses", 60),
        steps("Weibull, 30 units, two steps", 30, new double[] {0, 0.25}, new double[] {0.5, 1.2}),
        steps("Weibull, 20 units, four steps", 20, new double[] {0, 0.2, 0.3, 0.35}, new double[] {
          0.25, 0.5, 0.75, 1
        }),
        levels("Weibull, 60 units, family chosen", Standard.SEV, "", 20, 0.16, 0),
        levels("Lognormal, 60 units, family chosen", Standard.NORMAL, "", 20, 0.18, 0));
  }

  public static void main(String[] arguments) {
    int trials = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
    String[] methods = (arguments.length > 1 ? arguments[1] : "auto").split(",");
    System.out.println(
        "| Test | Bounds | Failures | No estimate | B10 below | B10 above | Coefficient below | Coefficient above |");
    for (Case each : cases()) {
      if (arguments.length < 3 || each.name.contains(arguments[2])) {
        Arrays.stream(methods).forEach(method -> simulate(each, method, trials));
      }
    }
  }

  private static void simulate(Case each, String method, int trials) {
    Random random = new Random(1);
    Map<String, String> options =
        new HashMap<>(Engine.options("stress=load=linear use=load=0 percentiles=10 threads=1"));
    // The checks of the model are not wanted here, so they get one trial.
    options.putAll(Engine.options(
        each.options + " bounds=" + method + " trials=" + (method.equals("bootstrap") ? 99 : 1)));
    double life = Math.exp(SIGMA * each.truth.quantile(0.1));
    double[] counts = new double[6];
    for (int trial = 0; trial < trials; trial++) {
      Map<String, List<Dataset>> data = each.data.apply(
          load -> Math.exp(SLOPE * load + SIGMA * each.truth.at(random.nextExponential())));
      try {
        Values found = new Runner(Engine.SERVICES, Progress.NONE, false)
            .run(Engine.SERVICES.get(Analysis.class, "regress"), data, options)
            .values();
        counts[0]++;
        counts[1] += found.number("failures");
        counts[2] += life >= found.number("percentiles.0.bounds.0") ? 0 : 1;
        counts[3] += life <= found.number("percentiles.0.bounds.1") ? 0 : 1;
        counts[4] += SLOPE >= found.number("coefficientBounds.load.0") ? 0 : 1;
        counts[5] += SLOPE <= found.number("coefficientBounds.load.1") ? 0 : 1;
      } catch (NoEstimateException e) {
        continue;
      }
    }
    System.out.printf(
        "| %s | %s | %.0f | %.1f%% |",
        each.name, method, counts[1] / counts[0], 100 - 100 * counts[0] / trials);
    Arrays.stream(counts, 2, 6)
        .forEach(count -> System.out.printf(" %.1f%% |", 100 * count / counts[0]));
    System.out.println();
  }
}
