package org.meantime.systems.internal.mission;

/**
 * How closely lives are integrated and tabulated. The true errors are well below these estimates.
 */
enum Precision {
  /** For estimates. */
  FINE(12, 1e-6, 1e-8),
  /** For each of the draws behind bounds. */
  ROUGH(6, 4e-3, 1e-3),
  /** For a median of draws, which has a kink wherever two of them cross. */
  MEDIAN(4, 5e-2, 1e-3);

  final int degree;
  final double ofTable;
  final double ofIntegral;

  /** The cosines of the multiples of pi/degree. */
  final double[] cosines;

  Precision(int degree, double ofTable, double ofIntegral) {
    this.degree = degree;
    this.ofTable = ofTable;
    this.ofIntegral = ofIntegral;
    cosines = new double[degree * degree + 1];
    for (int i = 0; i < cosines.length; i++) {
      cosines[i] = Math.cos(Math.PI * i / degree);
    }
  }
}
