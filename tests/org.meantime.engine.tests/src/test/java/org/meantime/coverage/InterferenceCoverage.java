package org.meantime.coverage;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.ModelSpec;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Provenance;
import org.meantime.analysis.internal.Runner;
import org.meantime.data.LifeData;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.Standard;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Fit;
import org.meantime.estimators.FittedModel;
import org.meantime.estimators.Fitting;
import org.meantime.montecarlo.Trials;
import org.meantime.testing.Engine;

/**
 * How often the 90% bounds of interference hold the truth, for two normals. Argument: the trials.
 */
public final class InterferenceCoverage {
  private InterferenceCoverage() {}

  public static void main(String[] arguments) {
    int trials = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
    System.out.println("Values of each | True chance | Both bounds | Upper alone");
    run(5, 1e-2, trials);
    run(20, 1e-2, trials);
    run(20, 1e-6, trials);
  }

  private static void run(int size, double chance, int trials) {
    Random random = new Random(1);
    double gap = -Standard.NORMAL.quantile(chance) * Math.hypot(10, 6);
    Family normal = Engine.family("normal");
    double both = 0;
    double upper = 0;
    for (int trial = 0; trial < trials; trial++) {
      Map<String, List<ModelSpec>> models = Map.of(
          "stress", List.of(fitted(normal, normal.of(100, 10), size, random)),
          "strength", List.of(fitted(normal, normal.of(100 + gap, 6), size, random)));
      Values values = new Runner(Engine.SERVICES, Progress.NONE, false)
          .run(
              Engine.SERVICES.get(Analysis.class, "interference"),
              Map.of(),
              Map.of(),
              dataset -> Provenance.NONE,
              models)
          .values();
      upper += values.number("bounds.1") >= chance ? 1 : 0;
      both += values.number("bounds.1") >= chance && values.number("bounds.0") <= chance ? 1 : 0;
    }
    System.out.printf(
        Locale.ROOT,
        "%d | %s | %.1f | %.1f%n",
        size,
        chance,
        100 * both / trials,
        100 * upper / trials);
  }

  private static ModelSpec fitted(Family family, Distribution truth, int size, Random random) {
    Fit fit = Fitting.of(family)
        .fit(LifeData.complete(
            DoubleStream.generate(() -> truth.sample(random)).limit(size).toArray()));
    Bounds bounds = fit.bounds(
        Bounds.Method.AUTO, Confidence.twoSided(0.9), new Trials(1, 1, 1), Progress.NONE);
    return FittedModel.of(bounds, "", "simulated").toSpec("");
  }
}
