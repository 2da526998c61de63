package org.meantime.repairable.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.meantime.analysis.NoEstimateException;
import org.meantime.distributions.Roots;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.montecarlo.Draws;

/**
 * Crow's growth model for one-shot systems: the first T trials expect λT^β failures, and those of
 * each configuration are binomial. Trials are taken as fractions of all, where θ = λT^β.
 */
final class OneShotGrowth {
  private static final double FLATTEST = 1e-3;
  private static final double STEEPEST = 30;
  private static final int MOST_STEPS = 100;
  private static final double SETTLED = 1e-12;
  private static final int CONTOUR_POINTS = 48;

  /** The search stops just short of a certain failure, and the gap is no reliability. */
  private static final double CERTAIN = 1 - 1e-9;

  /** The least and the most that θ may be at one β. */
  private record Chord(double beta, double low, double high) {}

  private final Stages stages;
  private final double[] logEnds;
  private final double beta;
  private final double theta;
  private final double peak;
  private final Map<Confidence, List<Chord>> contours = new HashMap<>();

  OneShotGrowth(Stages stages) {
    this.stages = stages;
    double failures = stages.totalFailures();
    if (stages.size() < 2) {
      throw new NoEstimateException("No estimate exists: one configuration says nothing of growth");
    }
    if (failures == 0 || failures == stages.totalTrials()) {
      throw new NoEstimateException(
          "No estimate exists: " + (failures == 0 ? "no" : "every") + " trial failed");
    }
    if (failures == stages.failures()[0] || failures == stages.failures()[stages.size() - 1]) {
      throw new NoEstimateException(
          "No estimate exists: only the "
              + (failures == stages.failures()[0] ? "first" : "last")
              + " configuration had failures, so no power law describes them. A binomial test plan says what the trials of one configuration demonstrate");
    }
    logEnds = Arrays.stream(stages.ends())
        .map(end -> Math.log(end / stages.totalTrials()))
        .toArray();
    // At β = 1 the likeliest failure moves from the first trial to the last, so each side may peak.
    DoubleUnaryOperator height = log -> new Slice(Math.exp(log)).height();
    double growing = Roots.peak(height, Math.log(FLATTEST), 0);
    double worsening = Roots.peak(height, 0, Math.log(STEEPEST));
    beta = Math.exp(
        height.applyAsDouble(growing) >= height.applyAsDouble(worsening) ? growing : worsening);
    if (beta < 1.01 * FLATTEST || beta > 0.99 * STEEPEST) {
      throw new NoEstimateException(
          "No estimate exists: the failures crowd so closely to one end that no power law describes them");
    }
    Slice top = new Slice(beta);
    theta = top.best;
    peak = top.height();
  }

  Stages stages() {
    return stages;
  }

  double beta() {
    return beta;
  }

  double lambda() {
    return theta / Math.pow(stages.totalTrials(), beta);
  }

  /** The mean chance of failure over some trials. */
  double chance(Window trials) {
    return chance(trials, theta, beta);
  }

  /** Twice the fall in the profile log-likelihood at a shape. */
  double deviance(double shape) {
    return Math.max(0, 2 * (peak - new Slice(shape).height()));
  }

  Interval shapeBounds(Confidence confidence) {
    double allowed = Math.pow(confidence.z(), 2);
    DoubleUnaryOperator excess = shape -> deviance(shape) - allowed;
    double low = Roots.positive(excess, FLATTEST, beta);
    double high = Roots.positive(excess, beta, STEEPEST);
    return new Interval(
        Double.isNaN(low) ? 0 : low, Double.isNaN(high) ? Double.POSITIVE_INFINITY : high);
  }

  /** Likelihood-ratio bounds on the mean chance of failure: its extremes along the contour. */
  Interval bounds(Window trials, Confidence confidence) {
    List<Chord> contour = contours.computeIfAbsent(confidence, this::contour);
    return new Interval(
        -highest(contour, chord -> -chance(trials, chord.low(), chord.beta())),
        highest(contour, chord -> chance(trials, chord.high(), chord.beta())));
  }

  /** Pearson's statistic, with the binomial variance. */
  double chiSquare() {
    double sum = 0;
    for (int i = 0; i < stages.size(); i++) {
      double chance = chance(stages.span(i));
      double expected = stages.trials(i) * chance;
      double variance = expected * (1 - chance);
      sum += variance > SETTLED ? Math.pow(stages.failures()[i] - expected, 2) / variance : 0;
    }
    return sum;
  }

  /** The same trials with failures drawn from the fitted model. */
  Stages resample(Draws draws) {
    return new Stages(
        stages.names(),
        stages.ends(),
        IntStream.range(0, stages.size())
            .mapToDouble(
                i -> BinomialDistribution.of((int) stages.trials(i), chance(stages.span(i)))
                    .inverseCumulativeProbability(draws.nextDouble()))
            .toArray());
  }

  private double chance(Window trials, double scale, double shape) {
    double logEnd = Math.log(trials.end() / stages.totalTrials());
    double part = -Math.expm1(-shape * Math.log1p(trials.length() / trials.start()));
    double chance = scale * Math.exp(shape * logEnd) * part / trials.length();
    return chance > CERTAIN ? 1 : chance;
  }

  /** The chords crowd towards both ends of β, at even steps of an angle around the contour. */
  private List<Chord> contour(Confidence confidence) {
    Interval shapes = shapeBounds(confidence);
    double low = Math.log(Math.max(FLATTEST, shapes.low()));
    double high = Math.log(Math.min(STEEPEST, shapes.high()));
    double floor = peak - Math.pow(confidence.z(), 2) / 2;
    return IntStream.rangeClosed(0, CONTOUR_POINTS)
        .mapToDouble(i -> low + (high - low) * (1 - Math.cos(Math.PI * i / CONTOUR_POINTS)) / 2)
        .mapToObj(log -> new Slice(Math.exp(log)).chord(floor))
        .toList();
  }

  /** The largest value along the contour, by a parabola through the best three chords. */
  private static double highest(List<Chord> contour, ToDoubleFunction<Chord> value) {
    double[] values = contour.stream().mapToDouble(value).toArray();
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      best = values[i] > values[best] ? i : best;
    }
    if (best == 0 || best == values.length - 1 || values[best] == 1) {
      return values[best];
    }
    double bend = 2 * values[best] - values[best - 1] - values[best + 1];
    return Math.min(
        1, values[best] + Math.pow(values[best + 1] - values[best - 1], 2) / (8 * bend));
  }

  /**
   * The likelihood at one β, where it is concave in θ, up to the θ that makes a failure certain.
   */
  private final class Slice {
    private final double shape;
    private final double[] rates = new double[stages.size()];
    private final double total = stages.totalFailures();
    private final double logRates;
    private final double most;
    private final double best;

    Slice(double shape) {
      this.shape = shape;
      double before = 0;
      double logs = 0;
      double highest = 0;
      for (int i = 0; i < rates.length; i++) {
        double upTo = Math.exp(shape * logEnds[i]);
        rates[i] = (upTo - before) / stages.trials(i);
        before = upTo;
        highest = Math.max(highest, rates[i]);
        logs += stages.failures()[i] > 0 ? stages.failures()[i] * Math.log(rates[i]) : 0;
      }
      logRates = logs;
      most = (1 - SETTLED) / highest;
      best = climb();
    }

    double height() {
      return at(best);
    }

    Chord chord(double floor) {
      if (height() - floor <= SETTLED * Math.abs(floor)) {
        return new Chord(shape, best, best);
      }
      DoubleUnaryOperator above = scale -> at(Math.min(scale, most)) - floor;
      double high = above.applyAsDouble(most) < 0 ? Roots.positive(above, best, most) : most;
      return new Chord(shape, Roots.positive(above, best * SETTLED, best), high);
    }

    private double at(double scale) {
      double sum = total * Math.log(scale) + logRates;
      for (int i = 0; i < rates.length; i++) {
        sum += (stages.trials(i) - stages.failures()[i]) * Math.log1p(-scale * rates[i]);
      }
      return sum;
    }

    /**
     * Newton's method on a score that falls ever faster, so that a step from below overshoots, and
     * steps from above settle. One that would pass the limit goes most of the way there.
     */
    private double climb() {
      double scale = Math.min(total, most / 2);
      for (int step = 0; step < MOST_STEPS; step++) {
        double score = total;
        double slope = 0;
        for (int i = 0; i < rates.length; i++) {
          double inverse = 1 / (1 - scale * rates[i]);
          double weight = (stages.trials(i) - stages.failures()[i]) * rates[i] * inverse;
          score -= weight * scale;
          slope += weight * inverse;
        }
        double next = Math.min(scale + score / slope, most - (most - scale) / 8);
        if (Math.abs(next - scale) < SETTLED * scale) {
          return next;
        }
        scale = next;
      }
      return scale;
    }
  }
}
