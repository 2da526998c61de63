package org.meantime.coverage;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.estimators.Fit;
import org.meantime.gof.Battery;
import org.meantime.gof.GoodnessTest;
import org.meantime.gof.Outcome;
import org.meantime.montecarlo.Trials;
import org.meantime.testing.Engine;
import org.meantime.testing.Fleets;

/**
 * Prints how often the tests of large samples reject a true Weibull at 5%, and their mean p-value.
 * Arguments: the datasets for each row, their units, and the names of some {@link Fleets}.
 */
public final class GroupedTests {
  /** The fewest with which a simulated test has the exact size of 5%. */
  private static final int TRIALS = 19;

  private GroupedTests() {}

  public static void main(String[] arguments) {
    int datasets = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
    int units = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 6000;
    List<GoodnessTest> tests = Engine.SERVICES.all(GoodnessTest.class);
    Options options = new Options(Battery.options(Engine.SERVICES), Map.of());
    List<Fleets> designs = arguments.length > 2
        ? Stream.of(arguments).skip(2).map(Fleets::valueOf).toList()
        : List.of(Fleets.values());
    for (Fleets design : designs) {
      Map<String, double[]> sums = new TreeMap<>();
      for (int seed = 1; seed <= datasets; seed++) {
        Fit fit = design.fit("weibull", units, seed);
        for (Outcome outcome : Battery.of(fit, tests, options)
            .simulate(new Trials(seed, TRIALS, 1), Progress.NONE)
            .outcomes()) {
          double[] sum = sums.computeIfAbsent(outcome.test().id(), id -> new double[2]);
          sum[0] += outcome.rejects(0.05) ? 100.0 / datasets : 0;
          sum[1] += outcome.pValue() / datasets;
        }
      }
      sums.forEach((id, sum) ->
          System.out.printf("%s %s: %.1f%%, mean p %.3f%n", design, id, sum[0], sum[1]));
    }
  }
}
