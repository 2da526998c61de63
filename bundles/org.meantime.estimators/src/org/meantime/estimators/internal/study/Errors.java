package org.meantime.estimators.internal.study;

import java.util.Arrays;
import org.meantime.estimators.EstimatorStudy;
import org.meantime.montecarlo.Measured;

/**
 * The errors of one estimator in one quantity, in constant memory: sums of powers, and a histogram
 * of sizes for the median. Squared errors are also paired with a rival's on the same samples.
 */
public final class Errors implements EstimatorStudy.Accuracy {
  private static final int BIN_SHIFT = 52 - 5;
  private static final int BINS = 48 << 5;

  private final double unit;
  private final long firstBin = Double.doubleToRawLongBits(0x1p-28) >>> BIN_SHIFT;
  private final int[] bins = new int[BINS];
  private double count;
  private double sum;
  private double squares;
  private double fourths;
  private double pairs;
  private double gaps;
  private double gapSquares;

  /**
   * Errors are given in some unit near the size of the quantity, which keeps their powers in range.
   */
  Errors(double unit) {
    this.unit = unit;
  }

  double unit() {
    return unit;
  }

  /** Adds a block of errors, in which NaN stands for a failed fit. */
  void add(double[] errors, double[] rivals, int size) {
    double n = 0;
    double first = 0;
    double second = 0;
    double fourth = 0;
    for (int i = 0; i < size; i++) {
      double error = errors[i];
      if (!Double.isNaN(error)) {
        double square = error * error;
        n++;
        first += error;
        second += square;
        fourth += square * square;
        bins[
            Math.max(0, Math.min(BINS - 1, (int)
                ((Double.doubleToRawLongBits(error) << 1 >>> BIN_SHIFT + 1) - firstBin)))]++;
      }
    }
    count += n;
    sum += first;
    squares += second;
    fourths += fourth;
    if (rivals != errors) {
      addPairs(errors, rivals, size);
    }
  }

  void moveSumsTo(Errors total) {
    total.count += count;
    total.sum += sum;
    total.squares += squares;
    total.fourths += fourths;
    total.pairs += pairs;
    total.gaps += gaps;
    total.gapSquares += gapSquares;
    count = 0;
    sum = 0;
    squares = 0;
    fourths = 0;
    pairs = 0;
    gaps = 0;
    gapSquares = 0;
  }

  void addCountsTo(Errors total) {
    Arrays.setAll(total.bins, i -> total.bins[i] + bins[i]);
  }

  @Override
  public double count() {
    return count;
  }

  @Override
  public Measured bias() {
    return Measured.mean(count, sum, squares).times(unit);
  }

  @Override
  public Measured rmse() {
    double root = Math.sqrt(squares / count);
    return new Measured(
        unit * root, unit * Measured.mean(count, squares, fourths).error() / (2 * root));
  }

  /** Its error is half the range of one binomial deviation either side. */
  @Override
  public Measured median() {
    double margin = 0.5 / Math.sqrt(count);
    return new Measured(quantile(0.5), (quantile(0.5 + margin) - quantile(0.5 - margin)) / 2);
  }

  @Override
  public Measured excess() {
    return Measured.mean(pairs, gaps, gapSquares).times(unit * unit);
  }

  @Override
  public boolean isDominated() {
    return count >= 1000 && !(fourths <= 0.04 * squares * squares);
  }

  private void addPairs(double[] errors, double[] rivals, int size) {
    double n = 0;
    double first = 0;
    double second = 0;
    for (int i = 0; i < size; i++) {
      double gap = errors[i] * errors[i] - rivals[i] * rivals[i];
      if (!Double.isNaN(gap)) {
        n++;
        first += gap;
        second += gap * gap;
      }
    }
    pairs += n;
    gaps += first;
    gapSquares += second;
  }

  private double quantile(double fraction) {
    double left = fraction * count;
    for (int bin = 0; bin < BINS - 1; bin++) {
      if (bins[bin] > 0 && left <= bins[bin]) {
        double from = bin == 0 ? 0 : Double.longBitsToDouble(firstBin + bin << BIN_SHIFT);
        return unit
            * (from
                + (Double.longBitsToDouble(firstBin + bin + 1 << BIN_SHIFT) - from)
                    * left
                    / bins[bin]);
      }
      left -= bins[bin];
    }
    return Double.NaN;
  }
}
