package org.meantime.systems.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.plot.Figure;
import org.meantime.systems.internal.mission.Entangled;
import org.meantime.systems.internal.mission.Mission;
import org.meantime.systems.internal.model.Plant;
import org.meantime.systems.internal.repair.Repairs;
import org.meantime.systems.internal.repair.SimulatedMission;

/**
 * One run of the analysis: the mission and the repairs, with the one that was asked about first.
 */
final class Study {
  private final Request request;
  private final Options options;
  private final Result.Builder result = new Result.Builder();
  private final List<Figure> figures = new ArrayList<>();
  private final Plant plant;
  private int stage;

  Study(Request request) {
    this.request = request;
    options = request.options();
    plant = new Plant(request, result);
  }

  Result result() {
    result.values().put("unit", plant.unit());
    Optional<Mission> mission = solve();
    boolean repairsLead = plant.isRepaired() && !options.has("at");
    if (repairsLead) {
      writeRepairs(mission);
    }
    if (mission.isPresent()) {
      figures.addAll(mission.get().write(result, nextStage()));
    } else {
      new SimulatedMission(plant, request, nextStage()).write(result);
    }
    if (plant.isRepaired() && !repairsLead) {
      writeRepairs(mission);
    }
    warnOfIdleOptions(mission.isEmpty());
    if (request.wantsFigures()) {
      List<Figure> sheets =
          plant.diagram().toFigures(mission.map(Mission::criticalities).orElse(Map.of()));
      Stream.of(sheets.subList(0, 1), figures, sheets.subList(1, sheets.size()))
          .flatMap(List::stream)
          .forEach(result::figure);
    }
    return result.build();
  }

  private Optional<Mission> solve() {
    try {
      return Optional.of(new Mission(plant, request, nextStage()));
    } catch (Entangled e) {
      String cause = "Block " + Formats.quote(String.valueOf(e.getMessage()))
          + " is in a member of a standby group and in another place too";
      if (options.has("goal") || !plant.isCoherent()) {
        throw new InputException(cause + ", so the system can only be simulated, which rules out "
            + (options.has("goal") ? "--goal" : "a 'not' or an 'xor'"));
      }
      result.caution(
          "simulated",
          cause + ", so the reliability is simulated, without importance or bounds. The block ages"
              + " whenever one of its places runs. If you meant separate units, name them apart.");
      return Optional.empty();
    }
  }

  private void writeRepairs(Optional<Mission> mission) {
    figures.add(
        new Repairs(plant, request, result).write(mission.map(Mission::solved), nextStage()));
  }

  private Progress nextStage() {
    return request.progress().step(stage++, plant.isRepaired() ? 3 : 2);
  }

  private void warnOfIdleOptions(boolean simulated) {
    if (!plant.isRepaired()) {
      warn(options.has("crews"), "crews", "no block has a repair time");
      warn(options.has("horizon"), "horizon", "no block has a repair time");
      warn(options.text("when-down").equals("stop"), "when-down", "no block has a repair time");
      warn(options.has("trials") && !simulated, "trials", "the solution is exact");
    }
    if (!options.has("goal")) {
      warn(options.has("hold"), "hold", "there is no --goal");
      warn(options.text("allocate").equals("equal"), "allocate", "there is no --goal");
    }
  }

  private void warn(boolean given, String option, String reason) {
    if (given) {
      result.warning("--" + option + " plays no part, since " + reason + ".");
    }
  }
}
