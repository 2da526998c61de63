package org.meantime.estimators.internal.study;

import java.util.List;
import java.util.function.BiConsumer;
import org.meantime.montecarlo.Trials;

/** One thread's copy of some cells, whose errors it hands in to the originals. */
abstract class CellWorker implements Trials.Worker {
  private final List<Cell> totals;
  private final List<Cell> own;

  CellWorker(List<Cell> totals) {
    this.totals = totals;
    own = totals.stream().map(Cell::emptyCopy).toList();
  }

  final Cell cell(int index) {
    return own.get(index);
  }

  @Override
  public final void collect() {
    handIn(Errors::moveSumsTo);
  }

  @Override
  public final void finish() {
    handIn(Errors::addCountsTo);
  }

  private void handIn(BiConsumer<Errors, Errors> move) {
    for (int cell = 0; cell < own.size(); cell++) {
      for (int i = 0; i < own.get(cell).errors().size(); i++) {
        move.accept(own.get(cell).errors().get(i), totals.get(cell).errors().get(i));
      }
    }
  }
}
