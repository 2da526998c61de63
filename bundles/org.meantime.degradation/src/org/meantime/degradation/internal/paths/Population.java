package org.meantime.degradation.internal.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.montecarlo.Draws;
import org.meantime.plot.Scale;

/**
 * Random effects by maximum likelihood: every unit has a path of its own, from one normal law. In a
 * destructive test the units share the slope, and all scatter is taken as that between units.
 *
 * <p>Bounds come from the posterior under Jeffreys's prior. Where the paths are read without noise,
 * those are the exact bounds of the noncentral t, however few the units.
 */
public final class Population implements Wear {
  private static final int SWEEPS = 2000;
  private static final int DRAWS = 4000;

  /** With more different designs than this there are so many units that the posterior is normal. */
  private static final int MANY_DESIGNS = 120;

  /** The most passes over units, in all, that the draws and the units' paths may each take. */
  private static final int MOST_WORK = 20_000_000;

  private static final int DRAWS_FOR_PATHS = 400;

  /** An effect of this size makes lives differ ten million times over between two levels. */
  private static final double LARGEST_EFFECT = 8;

  /** A likelihood that is this little lower at the largest effect sets no limit to it. */
  private static final double LEAST_FALL = 3;

  private final Study study;
  private final MixedModel model;
  private final int variations;
  private final double[] peak;
  private final MixedModel.Solution best;

  /** Throws a {@link NoEstimateException} that names a way out, if there is no estimate. */
  public Population(Study study) {
    this.study = study;
    obstacle(study).ifPresent(reason -> {
      throw new NoEstimateException(reason);
    });
    model = new MixedModel(study);
    variations = study.readings().destructive() ? 0 : 3;
    // With stress there can be two peaks: a misfit passes for noise, or for variation between
    // units.
    Optional<double[]> guess = variations > 0 ? guessEffects() : Optional.empty();
    boolean scans = guess.isEmpty() || guess.get().length > 0 && model.size() <= MANY_DESIGNS;
    peak = Stream.concat(guess.stream(), scans ? Stream.of(scanEffects()) : Stream.empty())
        .flatMap(effects -> climb(effects).stream())
        .max(Comparator.comparingDouble(point -> model.logLikelihood(solve(point))))
        .orElseThrow(Search::noPeak);
    best = solve(peak);
    if (!Double.isFinite(logLikelihood())
        || !(best.squares() > 1e-20 * model.readings() * Math.pow(best.mean().slope(), 2))) {
      throw new NoEstimateException(
          "The readings lie exactly on one path, so they show no variation between units");
    }
    requireLimitedEffects();
  }

  /** From the units' own lines. Nothing if some level shows no wear. */
  private Optional<double[]> guessEffects() {
    Path path = study.path();
    double[] rates = new double[study.conditions().size()];
    double[] counts = new double[rates.length];
    List<Trace> sloped = study.traces().stream().filter(Trace::hasSlope).toList();
    double slope = sloped.stream().mapToDouble(Trace::slope).average().orElseThrow();
    for (Trace trace : sloped) {
      // A power path's clock shows in its height, and that of the others in their slope.
      rates[trace.specimen().level()] +=
          path.hasLogTime() ? trace.level() / slope - trace.centre() : trace.slope();
      counts[trace.specimen().level()]++;
    }
    double[] effects = study.conditions().effectsNearest(level -> {
      double mean = rates[level] / counts[level];
      return path.hasLogTime() ? -mean : -Math.log(mean) / path.exponent();
    });
    return Optional.of(effects)
        .filter(
            found -> Arrays.stream(found).allMatch(effect -> Math.abs(effect) < LARGEST_EFFECT));
  }

  /** The best of a coarse scan, as if units were alike. */
  private double[] scanEffects() {
    Search search =
        new Search(effects -> model.logLikelihood(model.solve(MixedModel.Variation.NONE, effects)));
    double[] effects = new double[study.conditions().terms().size()];
    for (int step = 0; step < 2 * effects.length; step++) {
      search.scan(
          effects,
          Scale.LINEAR.grid(-LARGEST_EFFECT / 2, LARGEST_EFFECT / 2, 33),
          step % effects.length);
    }
    return effects;
  }

  private Optional<double[]> climb(double[] effects) {
    Search search = new Search(point -> model.logLikelihood(solve(point)));
    double[] point = DoubleStream.concat(
            Arrays.stream(new double[variations]), Arrays.stream(effects))
        .toArray();
    if (variations > 0) {
      // At 0 the likelihood is level in a deviation, so no search would leave it.
      double[] deviations = Scale.LOG.grid(0.1, 1e7, 17);
      search.scan(point, deviations, 0, 2);
      search.scan(point, deviations, 2);
      search.scan(point, deviations, 0);
    }
    try {
      return Optional.of(search.peak(point));
    } catch (NoEstimateException e) {
      return Optional.empty();
    }
  }

  /** Why the method does not apply, if it does not. */
  public static Optional<String> obstacle(Study study) {
    int terms = study.conditions().terms().size();
    if (study.readings().destructive()) {
      long cells = study.readings().specimens().stream()
          .mapToLong(level -> Arrays.stream(level.times())
                  .filter(time -> time > 0)
                  .distinct()
                  .limit(2)
                  .count()
              + (level.times()[0] == 0 ? 1 : 0))
          .sum();
      return study.readings().size() < 4 + terms || cells < 2 + terms
          ? Optional.of("A destructive test needs at least " + (4 + terms) + " readings, at "
              + (2 + terms) + " or more different times" + (terms > 0 ? " and levels" : ""))
          : Optional.empty();
    }
    if (study.traces().stream().filter(Trace::hasSlope).count() < 3 + terms) {
      return Optional.of("Random effects need at least " + (3 + terms)
          + " units that were read more than once. Use --method pseudo");
    }
    return study.showsNoise()
        ? Optional.empty()
        : Optional.of(
            "Random effects need readings that scatter about their paths, and so units with three or more. Use --method pseudo");
  }

  @Override
  public Study study() {
    return study;
  }

  @Override
  public Paths life() {
    return new Paths(
        study, best, best.mean().level(), best.mean().slope(), best.squares() / model.readings());
  }

  @Override
  public double logLikelihood() {
    return model.logLikelihood(best);
  }

  @Override
  public Outlook outlook(long seed, Progress progress) {
    Draws random = new Draws(seed, 0);
    List<double[]> points = new Search(this::logPosterior)
        .draws(firstDraw(), SWEEPS, model.size() > MANY_DESIGNS, random, progress.step(0, 2));
    int used = Math.min(points.size(), Math.max(100, MOST_WORK / model.size()));
    List<Paths> draws = new ArrayList<>();
    for (int i = 0; i < used; i++) {
      progress.step(1, 2).report((double) i / used);
      MixedModel.Solution solution =
          solve(fromLogs(points.get((int) ((i + 0.5) * points.size() / used))));
      for (int pair = 0; pair < DRAWS / 2 / used; pair++) {
        addMirroredDraws(solution, random, draws);
      }
    }
    int forPaths =
        Math.max(20, Math.min(DRAWS_FOR_PATHS, MOST_WORK / 10 / study.traces().size()));
    // An odd stride takes both halves of the mirrored pairs in turn.
    int stride = draws.size() / forPaths - 1 | 1;
    List<Paths> few =
        IntStream.range(0, forPaths).mapToObj(i -> draws.get(i * stride)).toList();
    List<Line> paths = study.traces().stream()
        .map(trace -> variations == 0 ? life().at(trace.specimen().level()) : pathOf(trace, few))
        .toList();
    return new Outlook(List.copyOf(draws), paths, study.spare());
  }

  /** The unit's best path, with the doubt that the readings leave, about it and about all units. */
  private Line pathOf(Trace trace, List<Paths> draws) {
    Progress.checkCancelled();
    Line estimate = life().given(trace);
    double levels = 0;
    double products = 0;
    double slopes = 0;
    for (Paths draw : draws) {
      Line line = draw.given(trace);
      double level = line.level() - estimate.level();
      double slope = line.slope() - estimate.slope();
      levels += line.levelVariance() + level * level;
      products += line.covariance() + level * slope;
      slopes += line.slopeVariance() + slope * slope;
    }
    int count = draws.size();
    return new Line(
        trace.centre(),
        estimate.level(),
        estimate.slope(),
        levels / count,
        products / count,
        slopes / count);
  }

  private void addMirroredDraws(MixedModel.Solution solution, Draws random, List<Paths> draws) {
    Line mean = solution.mean();
    double noise = solution.squares() / Search.chiSquare(freedom(), random);
    double slope = random.nextGaussian() * Math.sqrt(noise * mean.slopeVariance());
    double following = mean.covariance() / mean.slopeVariance();
    double rest = Math.max(0, mean.levelVariance() - following * mean.covariance());
    double level = following * slope + random.nextGaussian() * Math.sqrt(noise * rest);
    draws.add(new Paths(study, solution, mean.level() + level, mean.slope() + slope, noise));
    draws.add(new Paths(study, solution, mean.level() - level, mean.slope() - slope, noise));
  }

  /** Of the noise. The mean path takes two, and the prior on the variation gives them back. */
  private double freedom() {
    return model.readings() - (variations == 0 ? 2 : 0);
  }

  /** With the mean path and the noise integrated out, in the variables of {@link #fromLogs}. */
  private double logPosterior(double[] logs) {
    if (Arrays.stream(logs, variations, logs.length)
        .anyMatch(effect -> Math.abs(effect) > LARGEST_EFFECT)) {
      return Double.NaN;
    }
    MixedModel.Solution solution = solve(fromLogs(logs));
    Line mean = solution.mean();
    double ofMean =
        mean.levelVariance() * mean.slopeVariance() - mean.covariance() * mean.covariance();
    double integrated =
        (Math.log(ofMean) - solution.logDeterminant() - freedom() * Math.log(solution.squares()))
            / 2;
    if (variations == 0) {
      return integrated;
    }
    // The prior is the inverse square of the determinant of the covariance of a usual unit's line.
    MixedModel.Variation variation = solution.variation();
    double ofNoise = 1 / model.readingsPerUnit();
    double ofLine = variation.determinant()
        + ofNoise * (variation.levelVariance() + variation.slope() * variation.slope() + ofNoise);
    double logJacobian = 4 * logs[0] + 2 * logs[2];
    return integrated - 2 * Math.log(ofLine) + logJacobian;
  }

  /** From variables that are nearly independent: two log deviations, and a regression between. */
  private double[] fromLogs(double[] logs) {
    double[] point = logs.clone();
    if (variations > 0) {
      point[0] = Math.exp(logs[0]);
      point[1] = logs[1] * point[0];
      point[2] = Math.exp(logs[2]);
    }
    return point;
  }

  private double[] firstDraw() {
    double[] logs = peak.clone();
    if (variations > 0) {
      double slope = Math.copySign(Math.max(0.1, Math.abs(peak[0])), peak[0]);
      logs[0] = Math.log(Math.abs(slope));
      logs[1] = peak[1] / slope;
      logs[2] = Math.log(Math.max(0.1, Math.abs(peak[2])));
    }
    return logs;
  }

  private MixedModel.Solution solve(double[] point) {
    return model.solve(
        variations == 0
            ? MixedModel.Variation.NONE
            : new MixedModel.Variation(point[0], point[1], point[2]),
        Arrays.copyOfRange(point, variations, point.length));
  }

  /** Where only the harshest level shows wear, any larger effect of stress fits as well. */
  private void requireLimitedEffects() {
    double[] effects = best.effects();
    double largest = Arrays.stream(effects).map(Math::abs).max().orElse(0);
    if (largest == 0) {
      return;
    }
    double[] extreme = peak.clone();
    Arrays.setAll(extreme, i -> i < variations ? peak[i] : peak[i] / largest * LARGEST_EFFECT);
    if (largest >= LARGEST_EFFECT
        || model.logLikelihood(solve(extreme)) > logLikelihood() - LEAST_FALL) {
      throw new NoEstimateException(
          "Too few levels of stress show clear wear, so the readings set no limit to its effect. Test for longer, or analyse one level with --where");
    }
  }
}
