package org.meantime.estimators.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.meantime.distributions.Family;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.distributions.Parameter;
import org.meantime.distributions.Standard;
import org.meantime.estimators.Estimator;
import org.meantime.estimators.Fitting;
import org.meantime.estimators.PlottingPosition;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.Trials;
import org.meantime.montecarlo.internal.CohortScheme;
import org.meantime.montecarlo.internal.Kernels;
import org.meantime.montecarlo.internal.Lanes;

/**
 * Rank regression of a location-scale family under type II censoring, a block of trials at a time.
 * Each array holds one value for each trial, so every loop runs across trials and is vectorised.
 * Regression commutes with location and scale, so one standard sample serves all parameter values,
 * and its first failures serve every degree of suspension.
 */
public final class LineWorker extends CellWorker {
  private static final int BLOCK = Trials.BLOCK;
  private static final int LARGEST_SAMPLE = 5000;

  /** From this rank on, nearly every failure comes soon after the one before. */
  private static final int FIRST_SHORT_STEP = 24;

  /** One estimator on the first failures of one sample size, and the cells that it serves. */
  private record Line(
      double[] centredY, double meanY, double syy, boolean yOnX, List<Integer> cells) {}

  private final LocationScaleFamily family;
  private final boolean weibull;
  private final int contenders;
  private final SortedMap<Integer, SortedMap<Integer, List<Line>>> lines = new TreeMap<>();
  private final double[] trueSigmas;
  private final double[][] spacings;
  private final double[][] z;
  private final double[] hazard = new double[BLOCK];
  private final double[] scratch = new double[BLOCK];
  private final double[] sum = new double[BLOCK];
  private final double[] squares = new double[BLOCK];
  private final double[][] mus;
  private final double[][] sigmas;
  private final double[][][] errors;

  /** The cells of each design must be adjacent, with the same contenders in the same order. */
  public LineWorker(List<Cell> cells, int contenders) {
    super(cells);
    this.contenders = contenders;
    family = cells.get(0).design().family().asLocationScale().orElseThrow();
    weibull = isShapeAndScale(family);
    for (int index = 0; index < cells.size(); index++) {
      CohortScheme test = (CohortScheme) cells.get(index).design().scheme();
      List<Line> here = lines
          .computeIfAbsent((int) test.units(), n -> new TreeMap<>())
          .computeIfAbsent((int) test.failures(), r -> new ArrayList<>());
      if (here.size() < contenders) {
        here.add(line(test, cells.get(index).fitting()));
      }
      here.get(index % contenders).cells().add(index);
    }
    trueSigmas =
        cells.stream().mapToDouble(cell -> family.sigma(cell.design().truth())).toArray();
    spacings =
        new double[lines.values().stream().mapToInt(SortedMap::lastKey).max().orElseThrow()][BLOCK];
    z = new double[spacings.length][BLOCK];
    mus = new double[contenders][BLOCK];
    sigmas = new double[contenders][BLOCK];
    errors = new double[contenders][2][BLOCK];
  }

  /** Whether a cell is a plain regression on the first failures of a test. */
  public static boolean suits(Cell cell) {
    if (!(cell.design().scheme() instanceof CohortScheme test && test.stopsAtFailure())) {
      return false;
    }
    Fitting fitting = cell.fitting();
    boolean plotsAll =
        fitting.ranks() != PlottingPosition.KAPLAN_MEIER || test.failures() < test.units();
    boolean straight = cell.design()
        .family()
        .asLocationScale()
        .filter(family -> family.sigmaIndex() >= 0 && family.parameters().size() == 2)
        .filter(family -> isRelative(family, family.sigmaIndex()))
        .filter(family -> isMuAndSigma(family) || isShapeAndScale(family))
        .isPresent();
    return straight
        && fitting.estimator().regression().isPresent()
        && fitting.held().isEmpty()
        && plotsAll
        && test.rounding().isNone()
        && test.failures() >= 2
        && test.units() <= LARGEST_SAMPLE;
  }

  /** Errors are scored in closed form, so a family with other parameters is fitted as usual. */
  private static boolean isMuAndSigma(LocationScaleFamily family) {
    double[] values = family.values(3, 2);
    return values[family.muIndex()] == 3 && values[family.sigmaIndex()] == 2;
  }

  private static boolean isShapeAndScale(LocationScaleFamily family) {
    double[] values = family.values(3, 2);
    return values[family.muIndex()] == Math.exp(3)
        && values[family.sigmaIndex()] == 0.5
        && isRelative(family, family.muIndex());
  }

  /** Whether a parameter's errors are counted as shares of its true value. */
  private static boolean isRelative(Family family, int parameter) {
    Parameter.Kind kind = family.parameters().get(parameter).kind();
    return kind == Parameter.Kind.SHAPE || kind == Parameter.Kind.SCALE;
  }

  @Override
  public void run(Draws draws, long first, int trials) {
    for (double[] row : spacings) {
      fill(row, draws);
    }
    lines.forEach((size, byFailures) -> {
      Arrays.fill(hazard, 0);
      Arrays.fill(sum, 0);
      Arrays.fill(squares, 0);
      int drawn = 0;
      for (Map.Entry<Integer, List<Line>> stop : byFailures.entrySet()) {
        for (; drawn < stop.getKey(); drawn++) {
          nextFailure(drawn, 1.0 / (size - drawn));
        }
        regress(stop.getValue(), trials);
      }
    });
  }

  private static void fill(double[] row, Draws draws) {
    for (int t = 0; t < row.length; t++) {
      row[t] = draws.nextExponential();
    }
  }

  private Line line(CohortScheme test, Fitting fitting) {
    double[] y = IntStream.rangeClosed(1, (int) test.failures())
        .mapToDouble(rank ->
            family.standard().quantile(fitting.ranks().probability(rank, (int) test.units())))
        .toArray();
    double mean = Arrays.stream(y).average().orElseThrow();
    double[] centred = Arrays.stream(y).map(value -> value - mean).toArray();
    return new Line(
        centred,
        mean,
        Arrays.stream(centred).map(value -> value * value).sum(),
        fitting.estimator().regression().orElseThrow() == Estimator.Regression.Y_ON_X,
        new ArrayList<>());
  }

  /**
   * The next order statistic of every trial, from exponential spacings, so that nothing is sorted.
   */
  private void nextFailure(int rank, double share) {
    double[] out = z[rank];
    if (family.standard() == Standard.SEV && rank >= FIRST_SHORT_STEP) {
      Lanes.raise(hazard, spacings[rank], share, z[rank - 1], out, scratch);
    } else {
      Lanes.addMultiple(hazard, spacings[rank], share);
      System.arraycopy(hazard, 0, out, 0, BLOCK);
      standardise(out);
    }
    Lanes.addMultiple(sum, out, 1);
    Lanes.addProduct(squares, out, out);
  }

  private void standardise(double[] hazards) {
    if (family.standard() == Standard.SEV) {
      Kernels.log(hazards, BLOCK);
    } else {
      Arrays.setAll(hazards, t -> family.standard().at(hazards[t]));
    }
  }

  private void regress(List<Line> estimators, int trials) {
    for (int k = 0; k < contenders; k++) {
      Line line = estimators.get(k);
      Lanes.combine(sigmas[k], z, line.centredY());
      solve(line, mus[k], sigmas[k]);
    }
    for (int truth = 0; truth < estimators.get(0).cells().size(); truth++) {
      for (int k = 0; k < contenders; k++) {
        score(estimators.get(k).cells().get(truth), k, trials);
      }
    }
  }

  /** Turns the sums of products into the standard sample's sigma, in place, and finds its mu. */
  private void solve(Line line, double[] mu, double[] sigma) {
    double share = 1.0 / line.centredY().length;
    boolean yOnX = line.yOnX();
    for (int t = 0; t < BLOCK; t++) {
      double mean = sum[t] * share;
      sigma[t] = yOnX ? (squares[t] - sum[t] * mean) / sigma[t] : sigma[t] / line.syy();
      mu[t] = mean - sigma[t] * line.meanY();
    }
  }

  private void score(int index, int k, int trials) {
    Cell cell = cell(index);
    double sigma = trueSigmas[index];
    double[] ofMu = errors[k][family.muIndex()];
    double[] ofSigma = errors[k][family.sigmaIndex()];
    Lanes.scale(
        ofMu,
        mus[k],
        weibull ? sigma : sigma / cell.errors().get(family.muIndex()).unit(),
        0);
    if (weibull) {
      Kernels.exp(ofMu, BLOCK);
      Lanes.scale(ofMu, ofMu, 1, -1);
      reciprocalsLessOne(ofSigma, sigmas[k]);
    } else {
      Lanes.scale(ofSigma, sigmas[k], 1, -1);
    }
    cell.errors().get(0).add(errors[k][0], errors[0][0], trials);
    cell.errors().get(1).add(errors[k][1], errors[0][1], trials);
  }

  private static void reciprocalsLessOne(double[] out, double[] values) {
    for (int t = 0; t < out.length; t++) {
      out[t] = 1 / values[t] - 1;
    }
  }
}
