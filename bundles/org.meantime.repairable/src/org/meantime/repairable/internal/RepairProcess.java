package org.meantime.repairable.internal;

import java.util.function.DoubleConsumer;
import org.meantime.montecarlo.Draws;
import org.meantime.repairable.internal.VirtualAges.Point;

/** Imperfect repair with known parameters, in which a system expects (v/scale)^β failures by v. */
record RepairProcess(Kijima kind, double q, double beta, double scale) {
  /** The fitted process, in the unit of the fit's gaps. */
  static RepairProcess of(ImperfectRepair fit, Point point) {
    return new RepairProcess(
        fit.kind(), point.q(), point.beta(), fit.scale(point) / fit.gaps().unit());
  }

  /** The failures to expect over a gap that starts at a virtual age. */
  double hazard(double age, double gap) {
    return Math.pow((age + gap) / scale, beta) - Math.pow(age / scale, beta);
  }

  /**
   * Simulates one system.
   *
   * @param repaired its virtual age after its last repair
   * @param running how long it has run since
   * @param failures takes the time from now of each failure
   * @return how many fall within the length of time, up to the most
   */
  int run(
      double repaired,
      double running,
      double length,
      int most,
      Draws draws,
      DoubleConsumer failures) {
    double age = repaired;
    double spent = running;
    double clock = -running;
    for (int count = 0; count < most; count++) {
      double hazard = Math.pow((age + spent) / scale, beta) + draws.nextExponential();
      double gap = Math.max(spent, scale * Math.pow(hazard, 1 / beta) - age);
      clock += gap;
      if (clock > length) {
        return count;
      }
      failures.accept(clock);
      age = kind.after(age, gap, q);
      spent = 0;
    }
    return most;
  }
}
