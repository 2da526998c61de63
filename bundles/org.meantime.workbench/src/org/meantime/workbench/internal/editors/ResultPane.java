package org.meantime.workbench.internal.editors;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Sash;
import org.meantime.analysis.Result;
import org.meantime.project.internal.Movement;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Menus;
import org.meantime.workbench.internal.Widgets;

/** A result's figures above its tables. Either can be given all the room. */
final class ResultPane {
  private static final int FIGURE_SHARE = 62;

  /** In a pane that is lower than this, the tables begin folded away to their tabs. */
  private static final int ROOM_FOR_BOTH = 640;

  private final SashForm sash;
  private final FigurePane figures;
  private final TablePane tables;
  private Result result = new Result.Builder().build();
  private Optional<Boolean> folded = Optional.empty();
  private Optional<Tabs> enlarged = Optional.empty();

  ResultPane(Composite parent, App app, Item item) {
    sash = Widgets.filling(new SashForm(parent, SWT.VERTICAL));
    figures = new FigurePane(sash, app, item);
    tables = new TablePane(sash, app, item);
    sash.setWeights(FIGURE_SHARE, 100 - FIGURE_SHARE);
    sash.addListener(SWT.Resize, event -> share());
    tables.tabs().folder().addListener(SWT.Selection, event -> fold(false));
    tables.tabs().folder().addListener(SWT.MouseDown, event -> fold(false));
    Menus.tool(tables.tabs().tools(), "fold", "Fold or Unfold the Tables", () -> fold(!isFolded()));
    // The form makes its sash as it is first laid out. Once that is dragged, it stays where it is.
    Listener dragged = event -> {
      if (event.widget instanceof Sash moved && moved.getParent() == sash) {
        folded = Optional.of(false);
      }
    };
    Display display = sash.getDisplay();
    display.addFilter(SWT.Selection, dragged);
    sash.addListener(SWT.Dispose, event -> display.removeFilter(SWT.Selection, dragged));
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
    if (next.tables().stream().anyMatch(table -> table.title().equals(Movement.TITLE))) {
      fold(false);
    }
    arrange();
    share();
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

  private boolean isFolded() {
    return folded.orElse(sash.getSize().y < ROOM_FOR_BOTH);
  }

  private void fold(boolean wanted) {
    if (wanted != isFolded()) {
      folded = Optional.of(wanted);
      sash.setWeights(FIGURE_SHARE, 100 - FIGURE_SHARE);
      share();
    }
  }

  /** Folded tables keep the height of their tabs, whatever that of the pane. */
  private void share() {
    int room = sash.getSize().y - sash.getSashWidth();
    int tabs = tables.tabs().folder().getTabHeight() + 4;
    if (isFolded() && room > 2 * tabs) {
      sash.setWeights(room - tabs, tabs);
    } else if (folded.isEmpty()) {
      sash.setWeights(FIGURE_SHARE, 100 - FIGURE_SHARE);
    }
  }

  private void arrange() {
    Optional<Tabs> alone = result.figures().isEmpty()
        ? Optional.of(tables.tabs())
        : result.tables().isEmpty() ? Optional.of(figures.tabs()) : enlarged;
    sash.setMaximizedControl(alone.isPresent() ? alone.get().folder() : null);
  }
}
