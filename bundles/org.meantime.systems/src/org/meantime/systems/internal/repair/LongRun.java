package org.meantime.systems.internal.repair;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.montecarlo.Trials;
import org.meantime.systems.internal.model.Spread;
import org.meantime.systems.internal.repair.Sums.Estimate;

/** The simulated long run, with as much effort as its precision calls for. */
final class LongRun {
  static final int USUAL_HISTORIES = 100;

  /** The first effort, and the most that is made unasked, for the usual number of histories. */
  private static final double FIRST_EVENTS = 400_000;

  private static final double MOST_EVENTS = 8_000_000;

  /** The relative error that is aimed at, of the downtime and of the count of failures. */
  private static final double AIM = 0.01;

  private static final int FEWEST_DRAWS = 200;
  private static final double OUTAGES_PER_DRAW = 150;
  private static final double FEWEST_OUTAGES_PER_DRAW = 10;

  private final Simulation simulation;
  private final Trials histories;
  private final double allowance;
  private Sums sums;
  private double length;

  /**
   * Simulates.
   *
   * @param refine whether to go on where the first effort leaves the figures rough
   */
  LongRun(
      Simulation simulation, Trials histories, Options options, boolean refine, Progress progress) {
    this.simulation = simulation;
    this.histories = histories;
    double eventRate = simulation.eventRate();
    allowance = MOST_EVENTS * histories.count() / USUAL_HISTORIES / eventRate;
    length = Math.max(
        FIRST_EVENTS / USUAL_HISTORIES / eventRate,
        Math.max(2 * simulation.settling(), options.number("horizon", 0)));
    sums = simulation.longRun(length, histories, progress.step(0, 2));
    double rough = Math.max(roughness(Count.DOWNTIME), roughness(Count.FAILURES));
    double wanted = Math.min(length * Math.pow(rough / AIM, 2), allowance / histories.count());
    if (refine && wanted > 2 * length) {
      length = wanted;
      sums = simulation.longRun(length, histories.stream(0), progress.step(1, 2));
    }
  }

  Sums sums() {
    return sums;
  }

  /** The time that each history counted. */
  double length() {
    return length;
  }

  double outages() {
    return sums.total(Count.OUTAGES.ofSystem());
  }

  /** The figures, with bounds if there are draws, and outages enough to tell those apart. */
  Steady steady(Progress progress) {
    Estimate downtime = sums.mean(Count.DOWNTIME.ofSystem());
    Estimate outagesPerDowntime = sums.share(Count.OUTAGES.ofSystem());
    Estimate meanDowntime = new Estimate(
        1 / outagesPerDowntime.value(),
        outagesPerDowntime.error() / Math.pow(outagesPerDowntime.value(), 2));
    Estimate mtbf = sums.restPer(length, Count.FAILURES.ofSystem());
    Spread odds = Spread.NONE;
    Spread rates = Spread.NONE;
    double gap = length * sums.count() / sums.total(Count.FAILURES.ofSystem());
    double each = Math.max(
        2 * simulation.settling(), Math.min(OUTAGES_PER_DRAW * gap, allowance / FEWEST_DRAWS));
    if (simulation.draws() > 0 && each >= FEWEST_OUTAGES_PER_DRAW * gap) {
      double affordable = allowance / 4 / (each + simulation.warmUp(each));
      int count = (int) Math.min(simulation.draws(), Math.max(FEWEST_DRAWS, affordable));
      double[][] halves =
          simulation.overDraws(each, histories.stream(1).withCount(count), progress);
      double[] down = denoised(halves, 0);
      double[] failures = denoised(halves, 1);
      Pace.Draws paces = new Pace.Draws(simulation.wiring.parts, count);
      odds = new Spread(
          Arrays.stream(down).map(share -> share / Math.max(0, 1 - share)).toArray(),
          downtime.value() / (length - downtime.value()),
          drift(paces, count, Count.DOWNTIME_CAUSED, Pace::odds));
      rates = new Spread(
          IntStream.range(0, count)
              .mapToDouble(draw -> failures[draw] / Math.max(Double.MIN_NORMAL, 1 - down[draw]))
              .toArray(),
          1 / mtbf.value(),
          drift(paces, count, Count.FAILURES_CAUSED, Pace::failures));
    }
    return new Steady(downtime.times(1 / length), mtbf, meanDowntime, odds, rates);
  }

  private double roughness(Count count) {
    Estimate mean = sums.mean(count.ofSystem());
    return mean.value() > 0 ? mean.error() / mean.value() : Double.POSITIVE_INFINITY;
  }

  /**
   * A figure for each draw, drawn towards their mean by as much as chance has scattered them. The
   * two halves of each history show that scatter, which is even on the scale of square roots.
   */
  private static double[] denoised(double[][] halves, int figure) {
    double[] roots = Arrays.stream(halves)
        .mapToDouble(draw -> Math.sqrt((draw[figure] + draw[figure + 2]) / 2))
        .toArray();
    double noise = Arrays.stream(halves)
        .mapToDouble(draw -> Math.pow(Math.sqrt(draw[figure]) - Math.sqrt(draw[figure + 2]), 2) / 4)
        .sum();
    double mean = Arrays.stream(roots).average().orElseThrow();
    double scatter = Arrays.stream(roots).map(root -> Math.pow(root - mean, 2)).sum();
    // Where chance causes most of the scatter, the rest is poorly known, so some is left in.
    double kept = scatter > 0 ? Math.sqrt(Math.max(0.25, 1 - noise / scatter)) : 1;
    return Arrays.stream(roots)
        .map(root -> Math.pow(mean + kept * (root - mean), 2))
        .toArray();
  }

  /** The drift of the parts' own figures, each weighted by what it caused in the simulation. */
  private double drift(Pace.Draws paces, int count, Count caused, ToDoubleFunction<Pace> figure) {
    Pace[] medians = paces.medians();
    ToDoubleFunction<Pace[]> weighted = drawn -> IntStream.range(0, drawn.length)
        .filter(part -> figure.applyAsDouble(medians[part]) > 0)
        .mapToDouble(part -> sums.total(caused.of(part))
            * figure.applyAsDouble(drawn[part])
            / figure.applyAsDouble(medians[part]))
        .sum();
    return Spread.drift(
        IntStream.range(0, count).mapToObj(paces::at).mapToDouble(weighted).toArray(),
        weighted.applyAsDouble(medians));
  }
}
