package org.meantime.workbench.internal.editors;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.meantime.analysis.Table;
import org.meantime.project.internal.Movement;
import org.meantime.ui.grid.internal.Grid;
import org.meantime.ui.grid.internal.GridContent;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Editing;
import org.meantime.workbench.internal.Exports;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Menus;
import org.meantime.workbench.internal.Widgets;

/** A result's tables behind a row of tabs. */
final class TablePane {
  private final App app;
  private final Tabs tabs;
  private final Composite panel;
  private final Grid grid;
  private final Label note;
  private List<Table> tables = List.of();
  private List<Object> look = List.of();

  TablePane(Composite parent, App app, Item item) {
    this.app = app;
    tabs = new Tabs(parent, this::restyle);
    panel = Widgets.panel(tabs.folder(), 1, 0);
    ((GridLayout) panel.getLayout()).verticalSpacing = 2;
    grid = new Grid(panel, false, Optional.empty());
    Widgets.filling(grid.table());
    note = Widgets.text(panel, "", "muted");
    ((GridData) note.getLayoutData()).horizontalIndent = 8;
    Runnable export = () -> Exports.data(app, item);
    Menus.tool(tabs.tools(), "copy", "Copy Table", this::copy);
    Menus.tool(tabs.tools(), "export", "Export All Tables", export);
    Editing.readOnly(this::copy, grid::selectAll).attachTo(grid.table());
    Menus.attach(
        menu -> {
          Menus.item(menu, "&Copy\tCtrl+C", true, this::copy);
          Menus.item(menu, "&Export All Tables…", true, export);
        },
        grid.table());
  }

  Tabs tabs() {
    return tabs;
  }

  void show(List<Table> next) {
    int chosen = toShow(next);
    tables = next;
    look = List.of();
    tabs.set(next.stream().map(Table::title).toList(), chosen, panel);
  }

  void restyle() {
    if (!tables.isEmpty()
        && !look.equals(List.of(tabs.chosen(), app.preferences().digits(), app.palette()))) {
      look = List.of(tabs.chosen(), app.preferences().digits(), app.palette());
      Table table = tables.get(tabs.chosen());
      grid.show(GridContent.of(table, app.preferences().digits()), app.palette());
      note.setText(Widgets.literal(table.note()));
      Widgets.show(note, !table.note().isEmpty());
    }
  }

  private void copy() {
    Editing.toClipboard(app.tasks().await(grid.selectedText()), TextTransfer.getInstance());
  }

  /**
   * What moved, if anything did. Else the table that was showing, unless the change is all in
   * others: then the first of those.
   */
  private int toShow(List<Table> next) {
    if (tables.isEmpty() || next.stream().anyMatch(table -> table.title().equals(Movement.TITLE))) {
      return 0;
    }
    Table current = tables.get(tabs.chosen());
    int same = next.stream().map(Table::title).toList().indexOf(current.title());
    if (same < 0) {
      return next.size() == tables.size() ? tabs.chosen() : 0;
    }
    return next.get(same).equals(current)
        ? IntStream.range(0, next.size())
            .filter(i -> !tables.contains(next.get(i)))
            .findFirst()
            .orElse(same)
        : same;
  }
}
