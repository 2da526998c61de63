package org.meantime.systems.internal.mission;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.meantime.analysis.Progress;
import org.meantime.montecarlo.Trials;
import org.meantime.systems.internal.model.Model;
import org.meantime.systems.internal.model.Spread;

/**
 * The system solved again for each draw of its fits. A draw is one value of each fit, so blocks
 * that share a fit move together.
 */
final class Uncertainty {
  /** A quantity, from the system's life and a table of that. */
  private interface Quantity extends ToDoubleBiFunction<Life, Life> {}

  private final Questions questions;
  private final List<Spread> spreads = new ArrayList<>();
  private final int draws;

  Uncertainty(
      Solved solved, Questions questions, Answers answers, Trials trials, Progress progress) {
    this.questions = questions;
    List<Model> fits = solved.fits();
    int most = fits.stream().mapToInt(Model::draws).max().orElse(0);
    draws = solved.affordable(most);
    if (draws == 0) {
      return;
    }
    List<Quantity> quantities = quantities(answers, solved.plant().isCoherent());
    double[][] values = new double[quantities.size()][draws];
    trials
        .withCount(draws)
        .run(
            () -> (random, first, count) -> {
              for (int draw = (int) first; draw < first + count; draw++) {
                double[] found =
                    evaluate(quantities, Scenario.ofDraw(draw, Precision.ROUGH), solved.top());
                for (int i = 0; i < found.length; i++) {
                  values[i][draw] = found[i];
                }
              }
            },
            progress);
    if (fits.size() == 1) {
      Arrays.stream(values).forEach(each -> spreads.add(new Spread(each, 0, 0)));
      return;
    }
    double[] central =
        evaluate(quantities, Scenario.ofModels(this::median, Precision.ROUGH), solved.top());
    double[] best =
        evaluate(quantities, Scenario.ofDraw(Model.ESTIMATE, Precision.ROUGH), solved.top());
    for (int i = 0; i < values.length; i++) {
      spreads.add(Spread.about(best[i], central[i], values[i]));
    }
  }

  int draws() {
    return draws;
  }

  Spread.Limits reliability(int time) {
    return spread(time).falling(Life::works);
  }

  /** The limits of the hazard, from which those of a tiny unreliability follow. */
  Spread.Limits unreliability(int time) {
    return chance -> Life.failed(spread(time).limit(chance));
  }

  Spread.Limits plotted(int point) {
    return reliability(questions.times().length + point);
  }

  Spread.Limits life(int percent) {
    return spread(questions.times().length + questions.grid().length + percent).limits();
  }

  Spread.Limits mean() {
    return life(questions.percents().length);
  }

  private Spread spread(int place) {
    return place < spreads.size() ? spreads.get(place) : Spread.NONE;
  }

  private List<Quantity> quantities(Answers answers, boolean coherent) {
    List<Quantity> quantities = new ArrayList<>();
    for (double time : questions.times()) {
      quantities.add((life, table) -> life.hazard(time));
    }
    for (double time : questions.grid()) {
      quantities.add((life, table) -> (coherent ? table : life).hazard(time));
    }
    for (int i = 0; i < questions.percents().length; i++) {
      double target = Questions.hazardOf(questions.percents()[i]);
      double estimate = answers.lives()[i];
      double guess = estimate > 0 && Double.isFinite(estimate) ? estimate : questions.scale();
      quantities.add((life, table) -> table.timeAt(target, guess));
    }
    if (answers.mean() > 0 && Double.isFinite(answers.mean())) {
      quantities.add((life, table) -> MeanLife.of(table, answers.mean(), Precision.ROUGH));
    }
    return quantities;
  }

  private static double[] evaluate(List<Quantity> quantities, Scenario scenario, Term top) {
    Progress.checkCancelled();
    Life life = scenario.life(top);
    Life table = scenario.table(top);
    double[] values = new double[quantities.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = quantities.get(i).applyAsDouble(life, table);
    }
    return values;
  }

  /** The life whose hazard at each time is the median of a fit's draws. */
  private Life median(Model model) {
    if (model.draws() == 0) {
      return Life.of(model.estimate());
    }
    List<Life> lives =
        IntStream.range(0, draws).mapToObj(draw -> Life.of(model.draw(draw))).toList();
    return new Tabulated(
        time ->
            Spread.median(lives.stream().mapToDouble(life -> life.hazard(time)).toArray()),
        Precision.MEDIAN);
  }
}
