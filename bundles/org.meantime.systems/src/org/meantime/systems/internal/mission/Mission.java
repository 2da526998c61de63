package org.meantime.systems.internal.mission;

import java.util.List;
import java.util.Map;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.estimators.Confidence;
import org.meantime.montecarlo.Trials;
import org.meantime.plot.Figure;
import org.meantime.systems.internal.model.Model;
import org.meantime.systems.internal.model.Part;
import org.meantime.systems.internal.model.Plant;

/** All that is found exactly for a system that is not repaired. */
public final class Mission {
  private final Solved solved;
  private final Request request;
  private final Scenario scenario = Scenario.ofDraw(Model.ESTIMATE, Precision.FINE);
  private final Questions questions;
  private final Importance importance;
  /**
   * Solves the structure.
   *
   * @throws Entangled if a standby group shares a block in a way that has no exact solution here
   */
  public Mission(Plant plant, Request request, Progress progress) {
    this.request = request;
    solved = new Solved(plant, progress);
    questions = Questions.of(plant, life(), request.options(), request.wantsFigures());
    importance = new Importance(solved, scenario, questions);
  }

  public Solved solved() {
    return solved;
  }

  public Map<String, Double> criticalities() {
    return importance.criticalities();
  }

  /** Writes what it finds, and gives its figures. */
  public List<Figure> write(Result.Builder result, Progress progress) {
    Plant plant = solved.plant();
    Confidence confidence = Confidence.of(request.options());
    Answers answers = Answers.of(life(), questions);
    Uncertainty uncertainty =
        new Uncertainty(solved, questions, answers, Trials.of(request, 0), progress);
    LifeReport report = new LifeReport(plant, questions, answers, uncertainty, confidence, result);
    result.values().put("missionTime", questions.mission()).put("exact", true);
    report.write();
    importance.write(result);
    new DataWorth(solved, questions, confidence).write(result);
    if (request.options().has("goal")) {
      new Allocation(solved, questions, request.options()).write(result);
    }
    List<String> beyond = plant.parts().stream()
        .filter(part -> part.life()
            .fit()
            .filter(fit -> fit.data().lastTime() < questions.mission())
            .isPresent())
        .map(Part::name)
        .toList();
    if (!beyond.isEmpty()) {
      result.caution(
          "extrapolation",
          "The data of " + Plant.named(beyond) + " ends before "
              + questions.stated(questions.mission())
              + ". The reliability there rests on the choice of a distribution.");
    }
    return questions.grid().length > 0 ? List.of(report.figure(life())) : List.of();
  }

  private Life life() {
    return scenario.life(solved.top());
  }
}
