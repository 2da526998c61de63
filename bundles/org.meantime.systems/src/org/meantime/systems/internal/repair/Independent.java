package org.meantime.systems.internal.repair;

import java.util.Arrays;
import java.util.List;
import org.meantime.analysis.Progress;
import org.meantime.montecarlo.Trials;
import org.meantime.systems.internal.logic.Influence;
import org.meantime.systems.internal.logic.Solution;
import org.meantime.systems.internal.mission.Solved;
import org.meantime.systems.internal.model.Model;
import org.meantime.systems.internal.model.Part;
import org.meantime.systems.internal.model.Spread;
import org.meantime.systems.internal.repair.Sums.Estimate;

/**
 * The exact long run of parts that never wait for one another. Each is up for its own share of the
 * time, and brings the system down at its own rate times its Birnbaum importance.
 */
final class Independent {
  /** The system's shares of time up and down, and its failures and outages in a unit of time. */
  private record Figures(double up, double down, double failures, double outages) {
    double odds() {
      return down / up;
    }

    double rate() {
      return failures / up;
    }
  }

  private Independent() {}

  static Steady solve(Solved solved, Trials draws, Progress progress) {
    List<Part> parts = solved.parts();
    Solution.Evaluation evaluation = solved.solution().evaluation();
    Figures best = figures(evaluation, Pace.of(parts, Model.ESTIMATE));
    int count = (int) draws.count();
    Spread odds = Spread.NONE;
    Spread rates = Spread.NONE;
    if (count > 0) {
      Pace.Draws paces = new Pace.Draws(parts, count);
      Figures[] drawn = new Figures[count];
      draws.run(
          () -> {
            Solution.Evaluation own = solved.solution().evaluation();
            return (random, first, size) -> {
              for (int draw = (int) first; draw < first + size; draw++) {
                Progress.checkCancelled();
                drawn[draw] = figures(own, paces.at(draw));
              }
            };
          },
          progress);
      Figures central = figures(evaluation, paces.medians());
      odds = Spread.about(
          best.odds(),
          central.odds(),
          Arrays.stream(drawn).mapToDouble(Figures::odds).toArray());
      rates = Spread.about(
          best.rate(),
          central.rate(),
          Arrays.stream(drawn).mapToDouble(Figures::rate).toArray());
    }
    return new Steady(
        new Estimate(best.down(), 0),
        new Estimate(1 / best.rate(), 0),
        new Estimate(best.down() / best.outages(), 0),
        odds,
        rates);
  }

  private static Figures figures(Solution.Evaluation evaluation, Pace[] paces) {
    for (int part = 0; part < paces.length; part++) {
      evaluation.set(part, paces[part].up(), paces[part].down());
    }
    evaluation.run();
    List<Influence> influences = evaluation.influences();
    double failures = 0;
    double outages = 0;
    for (int part = 0; part < paces.length; part++) {
      double critical = influences.get(part).slope() * paces[part].up();
      failures += critical * paces[part].failures();
      outages += critical * paces[part].outages();
    }
    return new Figures(evaluation.works(), evaluation.failed(), failures, outages);
  }
}
