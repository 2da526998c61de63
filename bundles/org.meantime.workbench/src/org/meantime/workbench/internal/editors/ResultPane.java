package org.meantime.workbench.internal.editors;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.meantime.analysis.Result;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Widgets;

/** A result's figures above its tables. Either can be given all the room. */
final class ResultPane {
  private final SashForm sash;
  private final FigurePane figures;
  private final TablePane tables;
  private Result result = new Result.Builder().build();
  private Optional<Tabs> enlarged = Optional.empty();

  ResultPane(Composite parent, App app, Item item) {
    sash = Widgets.filling(new SashForm(parent, SWT.VERTICAL));
    figures = new FigurePane(sash, app, item);
    tables = new TablePane(sash, app, item);
    sash.setWeights(67, 33);
    sash.setVisible(false);
    for (Tabs tabs : List.of(figures.tabs(), tables.tabs())) {
      tabs.onEnlarge(() -> {
        enlarged = enlarged.isPresent() ? Optional.empty() : Optional.of(tabs);
        arrange();
      });
    }
  }

  void show(Result next) {
    result = next;
    figures.show(next.figures());
    tables.show(next.tables());
    arrange();
    sash.setVisible(!next.figures().isEmpty() || !next.tables().isEmpty());
    restyle();
  }

  /** Shows the chosen figure and table, in the present theme and digits. */
  void restyle() {
    figures.restyle();
    tables.restyle();
  }

  boolean focus() {
    return figures.focus();
  }

  private void arrange() {
    Optional<Tabs> alone = result.figures().isEmpty()
        ? Optional.of(tables.tabs())
        : result.tables().isEmpty() ? Optional.of(figures.tabs()) : enlarged;
    sash.setMaximizedControl(alone.isPresent() ? alone.get().folder() : null);
  }
}
