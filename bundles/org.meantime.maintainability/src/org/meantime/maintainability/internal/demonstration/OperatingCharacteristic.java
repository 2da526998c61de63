package org.meantime.maintainability.internal.demonstration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.distributions.Distribution;
import org.meantime.montecarlo.Measured;
import org.meantime.montecarlo.Trials;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;

/** The chance that a plan accepts, as the times of one distribution are stretched or shrunk. */
final class OperatingCharacteristic {
  private static final int POINTS = 33;

  /** A real risk this many times the stated one is warned of. */
  private static final double WELL_ABOVE = 1.5;

  private final long simulated;
  private final double[] ratios;
  private final Measured[] acceptance;

  OperatingCharacteristic(
      Plan plan, int size, Distribution truth, Trials trials, Progress progress) {
    simulated = trials.count();
    double[] risks = plan.riskPoints(truth);
    double[] curve = Scale.LOG.grid(
        Math.min(0.25, Double.isNaN(risks[0]) ? 1 : risks[0]),
        Math.max(2, Double.isNaN(risks[1]) ? 0 : 1.4 * risks[1]),
        POINTS);
    ratios = DoubleStream.concat(Arrays.stream(risks), Arrays.stream(curve)).toArray();
    // A ratio of 1 is where the tightest requirement is just met.
    double now = plan.requirements().stream()
        .mapToDouble(requirement -> requirement.ratio(truth))
        .max()
        .orElseThrow();
    TaskSampler sampler = new TaskSampler(truth, size);
    AtomicLongArray accepted = new AtomicLongArray(ratios.length);
    trials.run(
        () -> (draws, first, count) -> {
          double[] times = new double[size];
          for (int trial = 0; trial < count; trial++) {
            Progress.checkCancelled();
            Tasks tasks = sampler.draw(draws, times);
            for (int i = 0; i < ratios.length; i++) {
              if (ratios[i] > 0
                  && plan.decide(tasks.stretched(ratios[i] / now), Audit.NONE) == Decision.ACCEPT) {
                accepted.incrementAndGet(i);
              }
            }
          }
        },
        progress);
    acceptance = IntStream.range(0, ratios.length)
        .mapToObj(i -> Measured.share(ratios[i] > 0 ? accepted.get(i) : Double.NaN, trials.count()))
        .toArray(Measured[]::new);
  }

  /** Adds the real risks, and a warning if the consumer's is well above a stated one. */
  void addTo(Result.Builder result, double statedRisk, String model) {
    Measured producer = new Measured(1 - acceptance[0].value(), acceptance[0].error());
    Measured consumer = acceptance[1];
    result
        .values()
        .put("producerRisk", producer.value())
        .put("consumerRisk", consumer.value())
        .put(
            "operatingCharacteristic",
            IntStream.range(2, ratios.length)
                .mapToObj(i ->
                    new Values().put("ratio", ratios[i]).put("acceptance", acceptance[i].value()))
                .toList());
    Table.Builder table = Table.titled(
            "Real risks", "Risk", "True over specified", "Chance", "± MC error")
        .note("Simulated under " + model + ", stretched to each ratio.");
    List<String> stated = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      Measured risk = i == 0 ? producer : consumer;
      if (!Double.isNaN(risk.value())) {
        table.row(
            i == 0
                ? "Producer's: rejecting good equipment"
                : "Consumer's: accepting poor equipment",
            ratios[i],
            risk.value(),
            risk.error());
        stated.add(
            "the " + (i == 0 ? "producer's" : "consumer's") + " risk is " + describe(risk.value()));
      }
    }
    result.finding("Under " + model + ", " + Formats.list(stated) + ".").table(table);
    if (consumer.value() - 2 * consumer.error() > WELL_ABOVE * statedRisk) {
      result.warning("The consumer's real risk of " + describe(consumer.value())
          + " is well above the stated " + Formats.percent(statedRisk) + ".");
    }
    result.figure(new Figure(
        "operating-characteristic",
        "Operating characteristic",
        Axis.log("True over specified value"),
        Axis.linear("Chance of acceptance").between(-0.02, 1.02),
        List.of(
            Series.line(
                "This plan",
                0,
                Arrays.copyOfRange(ratios, 2, ratios.length),
                Arrays.stream(acceptance).skip(2).mapToDouble(Measured::value).toArray()),
            Series.points(
                "Where the risks are stated",
                1,
                Arrays.copyOf(ratios, 2),
                Arrays.stream(acceptance).limit(2).mapToDouble(Measured::value).toArray()))));
  }

  /** A risk that never came up is below 3/trials, with 95% confidence. */
  private String describe(double risk) {
    return risk > 0
        ? Formats.number(100 * risk, 2) + "%"
        : "below " + Formats.number(Math.min(100, 300.0 / simulated), 2) + "%";
  }
}
