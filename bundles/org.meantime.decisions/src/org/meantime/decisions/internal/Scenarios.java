package org.meantime.decisions.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNull;
import org.meantime.analysis.Progress;
import org.meantime.distributions.Distribution;
import org.meantime.estimators.FittedModel;

/** The distributions over which a prediction is averaged, each with its weight. */
record Scenarios(List<Distribution> lives, double[] weights) {
  /** With this many, the outer draws on each side are still taken one by one. */
  static final int FEWEST = 160;

  /**
   * A model's draws, or its estimate if it is certain. Where they are too many, they are put in
   * order of severity and one stands for its neighbours: for several in the middle, and for none in
   * the tails, on which the bounds depend.
   */
  static Scenarios of(FittedModel model, int most, Outlook outlook) {
    List<Distribution> draws = model.isCertain() ? List.of(model.distribution()) : model.draws();
    int size = draws.size();
    if (size <= most) {
      return new Scenarios(
          draws, DoubleStream.generate(() -> 1.0 / size).limit(size).toArray());
    }
    double[] severities = draws.stream()
        .mapToDouble(draw -> outlook.severity(Lifetime.rough(draw)))
        .toArray();
    List<Distribution> ordered = IntStream.range(0, size)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> severities[i]))
        .map(draws::get)
        .toList();
    int[] edges = IntStream.rangeClosed(0, most)
        .map(i -> (int) Math.round(size * Math.pow(Math.sin(Math.PI / 2 * i / most), 2)))
        .distinct()
        .toArray();
    return new Scenarios(
        IntStream.range(1, edges.length)
            .mapToObj(i -> ordered.get((edges[i - 1] + edges[i] - i % 2) / 2))
            .toList(),
        IntStream.range(1, edges.length)
            .mapToDouble(i -> (double) (edges[i] - edges[i - 1]) / size)
            .toArray());
  }

  /** Works something out for each, in their order. */
  <@NonNull T> List<T> map(Function<Lifetime, T> work, Progress progress) {
    List<T> results = new ArrayList<>();
    for (Distribution life : lives) {
      progress.report((double) results.size() / lives.size());
      results.add(work.apply(Lifetime.rough(life)));
    }
    return results;
  }

  /** The prediction, from the count under each. */
  Count mix(List<Count> counts) {
    return new Count.Mixture(counts, weights);
  }
}
