package org.meantime.degradation.internal.paths;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meantime.analysis.ModelSpec;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Services;
import org.meantime.data.Contents;
import org.meantime.data.LifeData;
import org.meantime.distributions.Family;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.distributions.Standard;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Fit;
import org.meantime.estimators.FittedModel;
import org.meantime.estimators.Fitting;
import org.meantime.estimators.Ranking;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.Trials;

/**
 * A distribution fitted to the times at which the units' own lines reach the threshold.
 *
 * <p>The noise of the readings scatters those times more than the true ones, and lengthens them. So
 * the half of the draws that lies towards the truth loses what the noise explains, and the other
 * half stays as it is: the bounds then hold the estimate, and the truth too.
 */
public final class PseudoTimes implements Wear {
  private static final int DRAWS = 3000;

  /** The log-likelihood by which the second family must lead the first, as in {@code fit}. */
  private static final double HEAD_START = 1;

  /** Of a spread that the noise could explain altogether, this share is left. */
  private static final double LEAST_SPREAD = 0.05;

  /** Past this, the expansion that gives the bias of one time no longer holds. */
  private static final double LARGEST_BIAS = 0.5;

  private final Study study;
  private final Services services;
  private final List<Crossing> crossings;
  private final Life.OfFamily life;
  private final double logLikelihood;
  private final Optional<Ranking> ranking;
  private final List<StressedTimes> regressions = new ArrayList<>();

  /** The families are one that the user chose, or the usual one and its rival. */
  public PseudoTimes(Study study, List<Family> families, Services services) {
    this.study = study;
    this.services = services;
    crossings = Crossing.all(study);
    if (crossings.stream().filter(Crossing::isExact).count() < 2) {
      throw new NoEstimateException(
          "Pseudo times need at least 2 units whose paths reach the threshold");
    }
    if (study.conditions().terms().isEmpty()) {
      try {
        LifeData times = Crossing.inUse(crossings, study.conditions(), new double[0]);
        // Like repair times, and unlike lives, times to a threshold are usually taken as lognormal.
        ranking =
            Optional.of(Fitting.of(families).rank(times, Contents.REPAIR_TIMES, Progress.NONE));
      } catch (NoEstimateException e) {
        throw new NoEstimateException("The pseudo failure times cannot be fitted. "
            + e.reason().replaceFirst("; hold .*", ""));
      }
      Fit fit = ranking.orElseThrow().recommended();
      life = new Life.OfFamily(fit.family(), fit.values(), new double[0]);
      logLikelihood = fit.logLikelihood();
    } else {
      ranking = Optional.empty();
      families.forEach(
          family -> regressions.add(new StressedTimes(family, study.conditions(), crossings)));
      StressedTimes chosen = regressions.get(weightOfFirst() >= 0.5 ? 0 : 1);
      life = chosen.life();
      logLikelihood = chosen.logLikelihood();
    }
  }

  @Override
  public Study study() {
    return study;
  }

  @Override
  public Life.OfFamily life() {
    return life;
  }

  @Override
  public double logLikelihood() {
    return logLikelihood;
  }

  public List<Crossing> crossings() {
    return crossings;
  }

  /** The share of the variance of the pseudo times that the noise of the readings explains. */
  public double noiseShare() {
    return life.family()
        .asLocationScale()
        .map(family -> Math.min(
            1,
            noiseOfTimes(family)
                / Math.pow(family.sigma(life.values()) * family.standard().deviation(), 2)))
        .orElse(Double.NaN);
  }

  @Override
  public Outlook outlook(long seed, Progress progress) {
    Draws random = new Draws(seed, 0);
    List<Life.OfFamily> draws = new ArrayList<>();
    ranking.ifPresent(fits -> {
      Trials trials = new Trials(seed, Bounds.USUAL_TRIALS, 1);
      Bounds bounds = fits.bounds(
          fits.recommended(), Bounds.Method.AUTO, Confidence.twoSided(0.9), trials, progress);
      ModelSpec spec = FittedModel.of(bounds, "", "").toSpec("");
      Stream.concat(Stream.of(spec), spec.rivals().stream()).forEach(each -> {
        Family family = services.get(Family.class, each.family());
        each.draws()
            .forEach(draw -> draws.add(new Life.OfFamily(
                family, draw.stream().mapToDouble(Double::doubleValue).toArray(), new double[0])));
      });
    });
    for (int i = 0; i < regressions.size(); i++) {
      int count = (int) Math.round(DRAWS * (i == 0 ? weightOfFirst() : 1 - weightOfFirst()));
      draws.addAll(regressions.get(i).draws(count, random, progress.step(i, regressions.size())));
    }
    List<Life> lives = new ArrayList<>();
    draws.stream()
        .collect(
            Collectors.groupingBy(Life.OfFamily::family, LinkedHashMap::new, Collectors.toList()))
        .forEach((family, own) -> lives.addAll(family
            .asLocationScale()
            .filter(scaled -> scaled.sigmaIndex() >= 0 && study.showsNoise())
            .map(scaled -> withoutNoise(scaled, own, random))
            .orElse(own)));
    return Outlook.ofOwnLines(study, lives);
  }

  private double weightOfFirst() {
    return regressions.size() == 1
        ? 1
        : 1
            / (1
                + Math.exp(regressions.get(1).logLikelihood()
                    - regressions.get(0).logLikelihood()
                    - HEAD_START));
  }

  private List<Life.OfFamily> withoutNoise(
      LocationScaleFamily family, List<Life.OfFamily> draws, Draws random) {
    double[] spreads =
        draws.stream().mapToDouble(draw -> family.sigma(draw.values())).sorted().toArray();
    double median = spreads[spreads.length / 2];
    Standard standard = family.standard();
    double noise = noiseOfTimes(family) / (standard.deviation() * standard.deviation());
    int spare = study.spare();
    double[] locations =
        draws.stream().mapToDouble(draw -> family.mu(draw.values())).sorted().toArray();
    double bias = family.isPositive() ? biasOfLogTimes() : 0;
    return draws.stream()
        .map(draw -> {
          double spread = family.sigma(draw.values());
          double explained = spread < median ? noise * spare / Search.chiSquare(spare, random) : 0;
          double left =
              Math.sqrt(Math.max(Math.pow(LEAST_SPREAD * spread, 2), spread * spread - explained));
          double location = family.mu(draw.values());
          boolean towardsTruth = (location - locations[locations.length / 2]) * bias < 0;
          double moved = location + (spread - left) * standard.mean() - (towardsTruth ? bias : 0);
          return new Life.OfFamily(family, HandedOn.values(family, moved, left), draw.effects());
        })
        .toList();
  }

  /** Dividing by a noisy slope lengthens the times, on average by this much in their logs. */
  private double biasOfLogTimes() {
    Path path = study.path();
    double noise = study.noise();
    return crossings.stream()
        .filter(Crossing::isExact)
        .mapToDouble(crossing -> {
          Line line = crossing.trace().line(noise);
          double x = path.x(crossing.lower());
          double squaredSlope = line.slope() * line.slope();
          double ofX = (x - line.centre()) * line.slopeVariance() / squaredSlope;
          double ofLog = path.hasLogTime()
              ? ofX
              : (ofX / x - line.variance(x) / (2 * squaredSlope * x * x)) / path.exponent();
          return Math.max(-LARGEST_BIAS, Math.min(LARGEST_BIAS, ofLog));
        })
        .average()
        .orElseThrow();
  }

  /** The mean variance of a pseudo time about the true one, on the family's scale. */
  private double noiseOfTimes(LocationScaleFamily family) {
    // A nearly level path has a variance without limit, but adds no more than it strayed.
    double spread = life.family()
        .asLocationScale()
        .map(own -> own.sigma(life.values()) * own.standard().deviation())
        .orElse(Double.POSITIVE_INFINITY);
    double most = Math.pow(2 * spread, 2);
    Path path = study.path();
    double noise = study.noise();
    return crossings.stream()
        .filter(Crossing::isExact)
        .mapToDouble(crossing -> {
          Line line = crossing.trace().line(noise);
          double x = path.x(crossing.lower());
          double perLogTime = line.slope() * (path.hasLogTime() ? 1 : path.exponent() * x);
          double perStep = family.isPositive() ? perLogTime : perLogTime / crossing.lower();
          return Math.min(most, line.variance(x) / (perStep * perStep));
        })
        .average()
        .orElseThrow();
  }
}
