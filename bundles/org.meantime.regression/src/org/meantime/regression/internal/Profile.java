package org.meantime.regression.internal;

import java.util.Arrays;
import java.util.List;
import org.meantime.analysis.Input;
import org.meantime.analysis.Role;
import org.meantime.regression.Relation;

/**
 * How stresses changed with time for some units: steps and ramps that follow each other from time
 * 0.
 *
 * @param name empty where all units share one profile
 */
record Profile(String name, List<Step> steps) {
  static final String INPUT = "profile";

  static final Input DECLARATION = Input.table(
      INPUT,
      "Stress profile",
      Input.Arity.OPTIONAL,
      Role.of(Role.Type.TIME, "start", "Start", "from", "begin", "start time"),
      Role.of(Role.Type.TIME, "end", "End", "to", "until", "stop", "end time").optional(),
      Role.of(Role.Type.TEXT, INPUT, "Profile").optional());

  /**
   * Holds in (start, end], with each stress changing evenly between two levels. The levels are in
   * the units of their columns, and NaN for stresses that the data gives.
   */
  record Step(double start, double end, double[] from, double[] to) {
    boolean isRamp() {
      return !Arrays.equals(from, to);
    }

    double level(int stress, double time) {
      double share = isRamp() ? (time - start) / (end - start) : 0;
      return from[stress] + share * (to[stress] - from[stress]);
    }

    /** The setting at a time, with the stresses that do not change taken from a condition's. */
    double[] setting(Stresses stresses, double[] constant, double time) {
      double[] setting = Arrays.copyOf(constant, stresses.size());
      for (int stress = 0; stress < setting.length; stress++) {
        if (!Double.isNaN(from[stress])) {
          setting[stress] = stresses.get(stress).transform(level(stress, time));
        }
      }
      return setting;
    }

    /** Whether a stress of a power relation is at 0 throughout, so that nothing ages. */
    boolean isRest(Stresses stresses) {
      return stresses
          .measured()
          .anyMatch(
              i -> stresses.get(i).relation() == Relation.POWER && from[i] == 0 && to[i] == 0);
    }
  }

  double end() {
    return steps.get(steps.size() - 1).end;
  }

  /** The step that holds at a time. */
  Step at(double time) {
    int low = 0;
    int high = steps.size() - 1;
    while (low < high) {
      int middle = (low + high) / 2;
      if (steps.get(middle).end < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return steps.get(low);
  }
}
