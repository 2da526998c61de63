package org.meantime.studies.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.data.InputException;
import org.meantime.distributions.Family;
import org.meantime.montecarlo.Trials;

/** Estimators under designs: a cell for each pair, with the contenders of a design adjacent. */
record Study(List<Cell> cells, List<Contender> contenders, Trials trials) {
  private static final int MOST_CELLS = 10_000;

  static Study run(
      List<Design> designs,
      List<Contender> contenders,
      List<Cell.Target> targets,
      Trials trials,
      Progress progress) {
    if ((long) designs.size() * contenders.size() > MOST_CELLS) {
      throw new InputException(
          "The study has more than " + MOST_CELLS + " cells, which is the limit");
    }
    for (Contender contender : contenders) {
      try {
        contender.model(designs.get(0).family()).fitter();
      } catch (NoEstimateException e) {
        throw new InputException(
            contender.id() + " cannot estimate " + designs.get(0).family().id() + ": " + e.reason(),
            e);
      }
    }
    List<Cell> cells = designs.stream()
        .flatMap(design ->
            contenders.stream().map(contender -> Cell.empty(design, contender, targets.size())))
        .toList();
    int each = contenders.size();
    List<Cell> inBlocks = new ArrayList<>();
    for (int i = 0; i < designs.size(); i++) {
      List<Cell> ofDesign = cells.subList(i * each, (i + 1) * each);
      if (targets.isEmpty()
          && ofDesign.stream()
              .allMatch(cell -> LineWorker.suits(cell.design(), cell.contender()))) {
        inBlocks.addAll(ofDesign);
      } else {
        trials.run(() -> new FittingWorker(ofDesign, targets), progress.step(i, designs.size()));
      }
    }
    if (!inBlocks.isEmpty()) {
      trials.run(() -> new LineWorker(inBlocks, each), progress);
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
