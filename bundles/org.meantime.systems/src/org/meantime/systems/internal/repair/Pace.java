package org.meantime.systems.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.meantime.analysis.Progress;
import org.meantime.systems.internal.model.Model;
import org.meantime.systems.internal.model.Part;
import org.meantime.systems.internal.model.Spread;

/** A part's downtime, failures and outages for each unit of its uptime, if it never has to wait. */
record Pace(double odds, double failures, double outages) {
  static Pace[] of(List<Part> parts, int draw) {
    return Arrays.stream(Cycle.of(parts, draw, true)).map(Pace::of).toArray(Pace[]::new);
  }

  private static Pace of(Cycle cycle) {
    if (cycle.isChance) {
      return new Pace(Math.expm1(-cycle.life.logSurvival(0)), 0, 0);
    }
    double outages = cycle.replacement.cdf(0) < 1 ? 1 : cycle.failing;
    return new Pace(cycle.down / cycle.up, cycle.failing / cycle.up, outages / cycle.up);
  }

  double up() {
    return 1 / (1 + odds);
  }

  double down() {
    return 1 / (1 + 1 / odds);
  }

  /** The paces of some parts over the draws of their fits. Like parts are worked out once. */
  static final class Draws {
    private final int[] kinds;
    private final Pace[][] paces;

    Draws(List<Part> parts, int count) {
      Cycle[] cycles = Cycle.of(parts, Model.ESTIMATE, true);
      Map<Cycle, Integer> numbers = new HashMap<>();
      List<Part> distinct = new ArrayList<>();
      kinds = new int[cycles.length];
      for (int part = 0; part < kinds.length; part++) {
        kinds[part] = numbers.computeIfAbsent(cycles[part], cycle -> distinct.size());
        if (kinds[part] == distinct.size()) {
          distinct.add(parts.get(part));
        }
      }
      paces = new Pace[count][];
      for (int draw = 0; draw < count; draw++) {
        Progress.checkCancelled();
        paces[draw] = of(distinct, draw);
      }
    }

    Pace[] at(int draw) {
      return spread(paces[draw]);
    }

    Pace[] medians() {
      Pace[] medians = new Pace[paces[0].length];
      Arrays.setAll(
          medians,
          kind -> new Pace(
              median(kind, Pace::odds), median(kind, Pace::failures), median(kind, Pace::outages)));
      return spread(medians);
    }

    private double median(int kind, ToDoubleFunction<Pace> figure) {
      return Spread.median(Arrays.stream(paces)
          .mapToDouble(draw -> figure.applyAsDouble(draw[kind]))
          .toArray());
    }

    private Pace[] spread(Pace[] byKind) {
      Pace[] byPart = new Pace[kinds.length];
      Arrays.setAll(byPart, part -> byKind[kinds[part]]);
      return byPart;
    }
  }
}
