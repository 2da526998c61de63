package org.meantime.regression.internal;

import java.util.List;

/** The settings of the stresses that a design must tell apart. */
interface Settings {
  int conditions();

  /** Writes one setting, and returns the array that it was given. */
  double[] setting(int condition, double[] into);

  static Settings of(List<double[]> settings) {
    return new Settings() {
      @Override
      public int conditions() {
        return settings.size();
      }

      @Override
      public double[] setting(int condition, double[] into) {
        System.arraycopy(settings.get(condition), 0, into, 0, into.length);
        return into;
      }
    };
  }
}
