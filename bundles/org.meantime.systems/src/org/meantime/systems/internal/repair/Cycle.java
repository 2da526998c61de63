package org.meantime.systems.internal.repair;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.meantime.distributions.Distribution;
import org.meantime.plot.Scale;
import org.meantime.systems.internal.mission.Life;
import org.meantime.systems.internal.mission.MeanLife;
import org.meantime.systems.internal.model.Model;
import org.meantime.systems.internal.model.Part;

/** A part's round of working and being restored, under one draw of its models. */
final class Cycle {
  /** What makes two parts alike. */
  private record Key(Model life, Optional<Model> repair, Model delay, double age, Model time) {}

  private static final int CELLS = 128;
  private static final double[] EDGES = DoubleStream.concat(
          DoubleStream.of(0), Arrays.stream(Scale.LOG.grid(1e-4, 30, CELLS)))
      .toArray();

  final Distribution life;
  final Distribution delay;
  final Distribution repair;
  final Distribution replacement;
  final boolean isRepaired;
  final boolean isChance;
  final boolean isDelayed;
  final double replaceAt;

  /** The chance that a round ends in a failure, and not in a planned replacement. */
  final double failing;

  /** The mean operating time of a round. */
  final double up;

  /** The mean time of a round in a crew's hands. */
  final double work;

  /** The mean downtime of a round, if nothing is waited for but the delay. */
  final double down;

  /** The mean downtime of a failure or of a replacement, whichever is longer. */
  final double longest;

  /** For each cell of the life's hazard, the operating time that is spent in those up to it. */
  private double[] spent = {};

  private Cycle(Part part, int draw, boolean repairing) {
    life = part.life().draw(draw);
    isChance = part.life().isChance();
    isRepaired = repairing && part.repair().isPresent();
    delay = part.delay().draw(draw);
    repair = part.repair().orElse(part.delay()).draw(draw);
    replacement = part.replaceTime().draw(draw);
    replaceAt = isRepaired ? part.replaceAt() : Double.POSITIVE_INFINITY;
    boolean replaced = Double.isFinite(replaceAt);
    failing = replaced ? life.cdf(replaceAt) : 1;
    if (isChance) {
      up = Double.POSITIVE_INFINITY;
    } else {
      up = replaced ? MeanLife.upTo(Life.of(life), replaceAt) : mean(life);
    }
    double repairs = mean(repair);
    double delays = mean(delay);
    double replacements = mean(replacement);
    isDelayed = delays > 0;
    work = failing * repairs + (1 - failing) * replacements;
    down = work + failing * delays;
    longest = Math.max(repairs + delays, replacements);
  }

  /** The cycle of each part. Like parts share one. */
  static Cycle[] of(List<Part> parts, int draw, boolean repairing) {
    Map<Key, Cycle> shared = new HashMap<>();
    Cycle[] cycles = new Cycle[parts.size()];
    for (int i = 0; i < cycles.length; i++) {
      Part part = parts.get(i);
      cycles[i] = shared.computeIfAbsent(
          new Key(part.life(), part.repair(), part.delay(), part.replaceAt(), part.replaceTime()),
          key -> new Cycle(part, draw, repairing));
    }
    return cycles;
  }

  /** The mean, with any times below zero counted as zero. */
  static double mean(Distribution times) {
    return times.cdf(-Double.MIN_NORMAL) > 0 ? MeanLife.of(Life.of(times)) : times.mean();
  }

  static double sample(Distribution times, RandomGenerator random) {
    return Math.max(0, times.sample(random));
  }

  /** Rounds in a unit of time. */
  double rate() {
    return 1 / (up + down);
  }

  boolean hasLongRun() {
    return isChance || isRepaired && Double.isFinite(up + down);
  }

  /** The life that is under way at a moment of the long run, where long ones are likelier. */
  double lifeUnderWay(RandomGenerator random) {
    double[] sums = spent();
    int found = Arrays.binarySearch(sums, random.nextDouble() * sums[CELLS - 1]);
    int cell = Math.min(CELLS - 1, found < 0 ? -found - 1 : found);
    return Math.max(0, life.timeAt(hazardIn(cell, random.nextDouble())));
  }

  private synchronized double[] spent() {
    if (spent.length == 0) {
      spent = new double[CELLS];
      for (int cell = 0; cell < CELLS; cell++) {
        double span = Math.min(replaceAt, Math.max(0, life.timeAt(hazardIn(cell, 0.5))));
        double chance = Math.exp(-EDGES[cell]) - Math.exp(-EDGES[cell + 1]);
        spent[cell] = (cell == 0 ? 0 : spent[cell - 1]) + chance * span;
      }
    }
    return spent;
  }

  /** The hazard below which a share of a cell's lives end. */
  private static double hazardIn(int cell, double share) {
    return EDGES[cell] - Math.log1p(share * Math.expm1(EDGES[cell] - EDGES[cell + 1]));
  }
}
