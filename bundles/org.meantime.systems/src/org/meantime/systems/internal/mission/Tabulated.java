package org.meantime.systems.internal.mission;

import org.eclipse.jdt.annotation.Nullable;
import org.meantime.analysis.Progress;

/**
 * A costly life made cheap: ln H against ln t, in Chebyshev panels that are filled and halved only
 * where they are asked for. A Weibull life is a straight line there. It is for one thread.
 */
final class Tabulated implements Life {
  private static final double WIDTH = 2;
  private static final int PANELS = 750;
  private static final int MOST_HALVINGS = 24;

  /** Outside these logs of the hazard, the life is as good as certain, and no digits matter. */
  private static final double LOWEST = -150;

  private static final double HIGHEST = Math.log(60);

  private final Life life;
  private final Precision precision;
  private final @Nullable Panel[] panels = new @Nullable Panel[PANELS];
  private double atStart = Double.NaN;
  private double atEnd = Double.NaN;

  /** The log of a time before which nothing fails, so that nested tables do not dig ever deeper. */
  private double quietUntil = Double.NEGATIVE_INFINITY;

  Tabulated(Life life, Precision precision) {
    this.life = life;
    this.precision = precision;
  }

  @Override
  public double hazard(double time) {
    if (time == 0) {
      atStart = Double.isNaN(atStart) ? life.hazard(time) : atStart;
      return atStart;
    }
    if (time == Double.POSITIVE_INFINITY) {
      atEnd = Double.isNaN(atEnd) ? life.hazard(time) : atEnd;
      return atEnd;
    }
    double log = Math.log(time);
    if (log < quietUntil) {
      return 0;
    }
    int place = (int) Math.floor(log / WIDTH);
    Panel panel = panels[place + PANELS / 2];
    if (panel == null) {
      panel = new Panel(WIDTH * (place + 0.5), WIDTH / 2, 0);
      panels[place + PANELS / 2] = panel;
    }
    return Math.exp(panel.value(log));
  }

  private final class Panel {
    private final double middle;
    private final double reach;
    private final int halvings;
    private final double[] values = new double[precision.degree + 1];
    private final double[] terms = new double[values.length];
    private final boolean smooth;
    private final boolean coarse;
    private final @Nullable Panel[] halves = new @Nullable Panel[2];

    Panel(double middle, double reach, int halvings) {
      Progress.checkCancelled();
      this.middle = middle;
      this.reach = reach;
      this.halvings = halvings;
      int degree = precision.degree;
      for (int i = 0; i <= degree; i++) {
        values[i] = Math.log(life.hazard(Math.exp(middle + reach * precision.cosines[i])));
      }
      for (int order = 0; order <= degree; order++) {
        for (int i = 0; i <= degree; i++) {
          terms[order] += (i % degree == 0 ? 1 : 2) * values[i] * precision.cosines[order * i];
        }
        terms[order] /= (order % degree == 0 ? 2 : 1) * degree;
      }
      for (int i = 0; i <= degree; i++) {
        if (values[i] < 2 * LOWEST) {
          quietUntil = Math.max(quietUntil, middle + reach * precision.cosines[i]);
        }
      }
      // The allowance grows as panels shrink, so that the noise of an integral ends the halving.
      smooth = Math.abs(terms[degree]) + Math.abs(terms[degree - 1])
          <= precision.ofTable * (1 + halvings);
      coarse = values[0] < LOWEST || values[degree] > HIGHEST || halvings == MOST_HALVINGS;
    }

    double value(double log) {
      double x = (log - middle) / reach;
      if (smooth) {
        return series(x);
      }
      if (coarse) {
        return between(x);
      }
      int side = x < 0 ? 0 : 1;
      Panel half = halves[side];
      if (half == null) {
        half = new Panel(middle + reach * (side - 0.5), reach / 2, halvings + 1);
        halves[side] = half;
      }
      return half.value(log);
    }

    /** Clenshaw's recurrence. */
    private double series(double x) {
      double next = 0;
      double afterNext = 0;
      for (int order = terms.length - 1; order > 0; order--) {
        double sum = 2 * x * next - afterNext + terms[order];
        afterNext = next;
        next = sum;
      }
      return x * next - afterNext + terms[0];
    }

    private double between(double x) {
      double[] places = precision.cosines;
      int below = 1;
      while (below < precision.degree && places[below] > x) {
        below++;
      }
      double rise = values[below - 1] - values[below];
      double share = (x - places[below]) / (places[below - 1] - places[below]);
      return values[below] + (Double.isFinite(rise) ? share * rise : 0);
    }
  }
}
