package org.meantime.studies.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.data.InputException;
import org.meantime.distributions.Family;
import org.meantime.estimators.EstimatorStudy;
import org.meantime.montecarlo.Trials;

/** Estimators under designs: a cell for each pair, with the contenders of a design adjacent. */
record Study(List<Cell> cells, List<Contender> contenders, Trials trials) {
  private static final int MOST_CELLS = 10_000;

  static Study run(
      List<Design> designs,
      List<Contender> contenders,
      List<ToDoubleFunction<double[]>> targets,
      Trials trials,
      Progress progress) {
    if ((long) designs.size() * contenders.size() > MOST_CELLS) {
      throw new InputException(
          "The study has more than " + MOST_CELLS + " cells, which is the limit");
    }
    for (Contender contender : contenders) {
      try {
        contender.fitting().fitter();
      } catch (NoEstimateException e) {
        throw new InputException(
            contender.id() + " cannot estimate " + designs.get(0).family().id() + ": " + e.reason(),
            e);
      }
    }
    EstimatorStudy simulated = EstimatorStudy.run(
        designs.stream().map(Design::toCase).toList(),
        contenders.stream().map(Contender::fitting).toList(),
        targets,
        trials,
        progress);
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < designs.size(); i++) {
      for (int k = 0; k < contenders.size(); k++) {
        cells.add(new Cell(designs.get(i), contenders.get(k), simulated.accuracy(i, k)));
      }
    }
    return new Study(cells, contenders, trials);
  }

  Family family() {
    return cells.get(0).design().family();
  }

  /** The cells of each design. */
  List<List<Cell>> byDesign() {
    int each = contenders.size();
    return IntStream.range(0, cells.size() / each)
        .mapToObj(i -> cells.subList(i * each, (i + 1) * each))
        .toList();
  }
}
