package org.meantime.testing;

import java.util.Random;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;

/** Large samples of a Weibull life, each unit drawn by itself. */
public enum Fleets {
  COMPLETE,
  STOPPED,
  OF_ALL_AGES,
  ENTERING_LATE,
  WITH_FEW_FAILURES;

  public LifeData draw(int units, long seed) {
    Random random = new Random(seed * 0x9e3779b97f4a7c15L);
    LifeData.Builder fleet = new LifeData.Builder();
    for (int kept = 0; kept < units; ) {
      double life = 5000 * Math.pow(random.nextExponential(), 1 / 1.8);
      double end = switch (this) {
        case COMPLETE -> Double.POSITIVE_INFINITY;
        case STOPPED -> 8000;
        case WITH_FEW_FAILURES -> random.nextDouble(10, 500);
        default -> random.nextDouble(100, 5500);
      };
      double entry = this == ENTERING_LATE ? end * random.nextDouble() : Observation.FROM_NEW;
      if (life > entry) {
        fleet.add(Math.min(life, end), life <= end ? life : Double.POSITIVE_INFINITY, 1, entry);
        kept++;
      }
    }
    return fleet.build();
  }
}
