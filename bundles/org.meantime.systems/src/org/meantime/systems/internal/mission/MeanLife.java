package org.meantime.systems.internal.mission;

/** The area under a reliability. */
public final class MeanLife {
  private static final double GROWTH = 3;

  /** Past this hazard, what still matters can only be the tail of a power law. */
  private static final double FAR = 45;

  /** Stretches that shrink by less than this are taken not to shrink. */
  private static final double LEVEL = 0.9999;

  private MeanLife() {}

  /** The mean of the life or an age, whichever is less. */
  public static double upTo(Life life, double age) {
    return upTo(life, age, Precision.FINE);
  }

  private static double upTo(Life life, double age, Precision precision) {
    return new Stieltjes(x -> Life.works(life.hazard(age * x * x)), x -> age * x * x)
        .integral(precision.ofIntegral, 0);
  }

  /** The mean, which is infinite if some lives never end, or their tail is too heavy. */
  public static double of(Life life) {
    return of(life, 1, Precision.FINE);
  }

  static double of(Life life, double guess, Precision precision) {
    if (Double.isFinite(life.hazard(Double.POSITIVE_INFINITY))) {
      return Double.POSITIVE_INFINITY;
    }
    double time = life.timeAt(life.hazard(0) + 1, guess);
    if (time == 0) {
      return 0;
    }
    double area = upTo(life, time, precision);
    for (double former = area; time < Double.MAX_VALUE / GROWTH; time *= GROWTH) {
      double from = time;
      double span = (GROWTH - 1) * time;
      double stretch = new Stieltjes(x -> Life.works(life.hazard(from + span * x)), x -> span * x)
          .integral(precision.ofIntegral, area);
      area += stretch;
      double hazard = life.hazard(from + span);
      // Far below the tolerance, since a small share of very long lives may still lie ahead.
      if (Life.works(hazard) * (from + span) < Math.pow(precision.ofIntegral, 2) * area) {
        return area;
      }
      if (hazard > FAR) {
        double ratio = stretch / former;
        return ratio < LEVEL ? area + stretch * ratio / (1 - ratio) : Double.POSITIVE_INFINITY;
      }
      former = stretch;
    }
    return Double.POSITIVE_INFINITY;
  }
}
