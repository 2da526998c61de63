package org.meantime.degradation.internal.paths;

import org.meantime.degradation.internal.readings.Conditions;
import org.meantime.distributions.Family;

/** The law of the time at which units reach the threshold, under the conditions of use. */
public interface Life {
  /** The time by which a fraction has reached it: 0 or infinite where it always or never has. */
  double time(double fraction);

  /** The fraction that has reached it by a time. */
  double failed(double time);

  /** The effects of the stresses, as {@link Conditions} takes them. */
  double[] effects();

  /** A life that is one of a family of distributions. */
  record OfFamily(Family family, double[] values, double[] effects) implements Life {
    @Override
    public double time(double fraction) {
      return family.create(values).quantile(fraction);
    }

    @Override
    public double failed(double time) {
      return family.create(values).cdf(time);
    }
  }
}
