package org.meantime.regression.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.meantime.data.Observation;

/**
 * Cox's partial likelihood, with Efron's ties and late entry. The intercept and sigma play no part:
 * the first is kept at 0 by a penalty of its own, and the caller holds the second at 1.
 */
final class PartialLikelihood implements Surface {
  private final Study study;
  private final Records records;
  private final int size;

  /** The distinct times of failure. */
  private final double[] times;

  private final double[] failures;

  /** For each record, how many of those times came up to its entry, and up to its exit. */
  private final int[] entered;

  private final int[] left;

  PartialLikelihood(Study study) {
    this.study = study;
    records = study.records();
    size = study.design().size();
    double[] exits = records.times().lower();
    double[] all = IntStream.range(0, exits.length)
        .filter(records::isFailure)
        .mapToDouble(record -> exits[record])
        .sorted()
        .toArray();
    times = IntStream.range(0, all.length)
        .filter(i -> i == 0 || all[i] > all[i - 1])
        .mapToDouble(i -> all[i])
        .toArray();
    entered = IntStream.range(0, exits.length)
        .map(record -> passed(records.times().entry(record)))
        .toArray();
    left = Arrays.stream(exits).mapToInt(this::passed).toArray();
    failures = new double[times.length];
    IntStream.range(0, exits.length)
        .filter(records::isFailure)
        .forEach(record -> failures[left[record] - 1] += records.count(record));
  }

  /** How many times of failure there are up to a time. */
  int passed(double time) {
    int place = time == Observation.FROM_NEW ? -1 : Arrays.binarySearch(times, time);
    return place < 0 ? -place - 1 : place + 1;
  }

  double[] times() {
    return times;
  }

  @Override
  public Ruler ruler() {
    return new Ruler(0, 1);
  }

  @Override
  public Slope apply(double[] point) {
    Slope slope = new RiskSets(point).slope(time -> 1);
    slope.gradient()[0] = -point[0];
    slope.information()[0][0] = 1;
    return new Slope(
        slope.value() - point[0] * point[0] / 2, slope.gradient(), slope.information());
  }

  /**
   * The score test of Grambsch and Therneau, against effects that drift with the fraction failed.
   */
  Ratio proportionality(double[] point) {
    double[] atRisk = new double[times.length + 1];
    for (int record = 0; record < left.length; record++) {
      atRisk[entered[record]] += records.count(record);
      atRisk[left[record]] -= records.count(record);
    }
    double[] drift = new double[times.length];
    double surviving = 1;
    for (int time = 0; time < times.length; time++) {
      drift[time] = 1 - surviving;
      surviving *= 1 - failures[time] / atRisk[time];
      atRisk[time + 1] += atRisk[time];
    }
    RiskSets sets = new RiskSets(point);
    List<Slope> slopes = IntStream.range(0, 3)
        .mapToObj(power -> sets.slope(time -> Math.pow(drift[time], power)))
        .toList();
    int free = size - 1;
    double[] score = new double[2 * free];
    double[][] information = new double[2 * free][2 * free];
    for (int i = 0; i < 2 * free; i++) {
      score[i] = slopes.get(i / free).gradient()[1 + i % free];
      for (int j = 0; j < 2 * free; j++) {
        information[i][j] =
            slopes.get(i / free + j / free).information()[1 + i % free][1 + j % free];
      }
    }
    return Cholesky.of(information, -1e-10)
        .map(factor -> new Ratio(factor.variance(score), free, 1))
        .orElse(Ratio.NONE);
  }

  /**
   * The cumulative hazard at a setting after each time of failure, and the standard error of its
   * logarithm.
   */
  record Curve(double[] hazards, double[] errors) {}

  Curve curve(Estimate estimate, Contrast setting) {
    RiskSets sets = new RiskSets(estimate.point());
    double[] x = setting.weights();
    double risk = Math.exp(Cholesky.dot(x, estimate.point()) + setting.base() - sets.highest);
    double[] hazards = new double[times.length];
    double[] errors = new double[times.length];
    double[] pull = new double[size];
    double hazard = 0;
    double variance = 0;
    for (int time = 0; time < times.length; time++) {
      Ties ties = sets.ties(time);
      hazard += ties.hazard;
      variance += ties.squares;
      for (int i = 1; i < size; i++) {
        pull[i] += x[i] * ties.hazard
            - sets.atRisk[i][time] * ties.squares
            + sets.failing[i][time] * ties.mixed;
      }
      hazards[time] = risk * hazard;
      errors[time] = Math.sqrt(variance + estimate.summit().factor().variance(pull)) / hazard;
    }
    return new Curve(hazards, errors);
  }

  /**
   * Sums over the failures at one time, as each takes a further share f of their risk out of the
   * risk set, which leaves D: of ln D, 1/D, f/D, 1/D², f/D² and f²/D².
   */
  private record Ties(
      double logs,
      double hazard,
      double spared,
      double squares,
      double mixed,
      double sparedSquares) {}

  /** The sums of risk times each coordinate at each time of failure. The first is of risk alone. */
  private final class RiskSets {
    private final double[][] atRisk = new double[size][times.length];
    private final double[][] failing = new double[size][times.length];
    private final double[] scores = new double[records.conditions()];
    private final ConstantStress.Coordinates coordinates =
        ConstantStress.coordinates(study.design(), records).get();
    private final double[] x = new double[size];
    private final double highest;

    RiskSets(double[] point) {
      Arrays.setAll(scores, condition -> coordinates.fill(condition, x) + Cholesky.dot(x, point));
      highest = Arrays.stream(scores).max().orElseThrow();
      for (int condition = 0; condition < scores.length; condition++) {
        coordinates.fill(condition, x);
        double risk = Math.exp(scores[condition] - highest);
        for (int record = records.first(condition);
            record < records.first(condition + 1);
            record++) {
          double weight = records.count(record) * risk;
          if (left[record] > entered[record]) {
            add(atRisk, left[record] - 1, weight);
            add(atRisk, entered[record] - 1, -weight);
            add(failing, records.isFailure(record) ? left[record] - 1 : -1, weight);
          }
        }
      }
      for (double[] sums : atRisk) {
        for (int time = times.length - 2; time >= 0; time--) {
          sums[time] += sums[time + 1];
        }
      }
    }

    private void add(double[][] sums, int time, double weight) {
      for (int i = 0; i < size && time >= 0; i++) {
        sums[i][time] += weight * x[i];
      }
    }

    Ties ties(int time) {
      double logs = 0;
      double hazard = 0;
      double spared = 0;
      double squares = 0;
      double mixed = 0;
      double sparedSquares = 0;
      for (int gone = 0; gone < failures[time]; gone++) {
        double share = gone / failures[time];
        double inverse = 1 / (atRisk[0][time] - share * failing[0][time]);
        logs -= Math.log(inverse);
        hazard += inverse;
        spared += share * inverse;
        squares += inverse * inverse;
        mixed += share * inverse * inverse;
        sparedSquares += share * share * inverse * inverse;
      }
      return new Ties(logs, hazard, spared, squares, mixed, sparedSquares);
    }

    /** The likelihood with a weight on each time's part of it. */
    Slope slope(IntToDoubleFunction weights) {
      double value = 0;
      double[] gradient = new double[size + 1];
      double[][] information = new double[size + 1][size + 1];
      double[] cumulative = new double[times.length + 1];
      double[] spared = new double[times.length];
      for (int time = 0; time < times.length; time++) {
        Ties ties = ties(time);
        double weight = weights.applyAsDouble(time);
        value -= weight * ties.logs;
        cumulative[time + 1] = cumulative[time] + weight * ties.hazard;
        spared[time] = weight * ties.spared;
        for (int i = 1; i < size; i++) {
          double byAll = atRisk[i][time] * ties.squares - failing[i][time] * ties.mixed;
          double byFailing = failing[i][time] * ties.sparedSquares - atRisk[i][time] * ties.mixed;
          for (int j = 1; j <= i; j++) {
            information[i][j] -= weight * (byAll * atRisk[j][time] + byFailing * failing[j][time]);
          }
        }
      }
      for (int condition = 0; condition < scores.length; condition++) {
        double observed = 0;
        double expected = 0;
        for (int record = records.first(condition);
            record < records.first(condition + 1);
            record++) {
          expected +=
              records.count(record) * (cumulative[left[record]] - cumulative[entered[record]]);
          if (records.isFailure(record)) {
            observed += records.count(record) * weights.applyAsDouble(left[record] - 1);
            expected -= records.count(record) * spared[left[record] - 1];
          }
        }
        expected *= Math.exp(scores[condition] - highest);
        value += observed * (scores[condition] - highest);
        coordinates.fill(condition, x);
        for (int i = 1; i < size; i++) {
          gradient[i] += (observed - expected) * x[i];
          for (int j = 1; j <= i; j++) {
            information[i][j] += expected * x[i] * x[j];
          }
        }
      }
      return Slope.ofLower(value, gradient, information);
    }
  }
}
