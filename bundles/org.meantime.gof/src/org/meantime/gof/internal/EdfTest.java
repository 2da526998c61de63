package org.meantime.gof.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Options;
import org.meantime.analysis.internal.NamedService;
import org.meantime.data.LifeData;
import org.meantime.gof.FittedSample;
import org.meantime.gof.GoodnessTest;
import org.meantime.gof.Statistic;

/** A test of the distance between the sample's distribution function and the fitted one. */
abstract class EdfTest extends NamedService implements GoodnessTest {
  private static final int NODES = 48;
  private static final int MOST_TERMS = 400;

  private final ToDoubleFunction<Edf> distance;

  EdfTest(String id, String label, int order, ToDoubleFunction<Edf> distance) {
    super(id, label, order);
    this.distance = distance;
  }

  /** The p-value for a complete sample and parameters that were known beforehand. */
  abstract double tabled(double statistic, double size);

  @Override
  public final boolean allowsGrouping() {
    return true;
  }

  @Override
  public final Statistic prepare(FittedSample observed, Options options) {
    LifeData data = observed.data();
    if (data.failures().size() + data.intervals().size() <= observed.estimated()) {
      throw new NoEstimateException(
          "it needs more distinct failure records than estimated parameters");
    }
    boolean hasTable = data.isComplete() && !observed.isRounded();
    double size = data.units();
    return new Statistic() {
      @Override
      public double of(FittedSample sample) {
        return distance.applyAsDouble(((Sample) sample).edf());
      }

      @Override
      public double textbookPValue(double statistic) {
        return hasTable ? Math.max(0, Math.min(1, tabled(statistic, size))) : Double.NaN;
      }
    };
  }

  /**
   * Smirnov's formula for the upper tail of a sum of chi-squares divided by the roots of a Fredholm
   * determinant. The cosine substitution removes the singularity at each end of each integral.
   */
  static double smirnov(
      double statistic, IntToDoubleFunction root, DoubleUnaryOperator determinant) {
    double sum = 0;
    for (int k = 1; k < MOST_TERMS; k++) {
      double from = root.applyAsDouble(2 * k - 1);
      double half = (root.applyAsDouble(2 * k) - from) / 2;
      double term = 0;
      for (int node = 0; node < NODES; node++) {
        double angle = Math.PI * (node + 0.5) / NODES;
        double x = from + half * (1 - Math.cos(angle));
        term += Math.exp(-statistic * x / 2)
            * half
            * Math.sin(angle)
            / (x * Math.sqrt(Math.abs(determinant.applyAsDouble(x))) * NODES);
      }
      sum += k % 2 == 1 ? term : -term;
      if (term <= 1e-12 * sum) {
        return sum;
      }
    }
    return 1;
  }
}
