package org.meantime.launcher;

import java.util.List;

/**
 * Loads the matrices of Commons Math while the framework starts. Nearly every fit uses them, and
 * their class files are too old for Java to archive.
 */
final class Preloader extends Thread {
  Preloader() {
    super("Preloader");
    setDaemon(true);
  }

  @Override
  public void run() {
    for (String name : List.of(
        "Array2DRowRealMatrix",
        "MatrixUtils",
        "LUDecomposition",
        "CholeskyDecomposition",
        "ArrayRealVector")) {
      try {
        Class.forName("org.apache.commons.math3.linear." + name);
      } catch (ClassNotFoundException e) {
        // Whatever needs the class will say that it is missing.
        return;
      }
    }
  }
}
