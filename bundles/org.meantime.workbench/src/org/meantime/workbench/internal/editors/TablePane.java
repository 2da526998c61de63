package org.meantime.workbench.internal.editors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

/** A result's tables behind a row of tabs. A last tab opens those that are detail. */
final class TablePane {
  private final App app;
  private final Tabs tabs;
  private final Composite panel;
  private final Grid grid;
  private final Label note;
  private List<Table> tables = List.of();
  private List<Table> folded = List.of();
  private boolean unfolded;
  private List<Object> look = List.of();

  TablePane(Composite parent, App app, Item item) {
    this.app = app;
    tabs = new Tabs(parent, this::choose);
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

  void show(List<Table> all) {
    List<Table> main = all.stream().filter(table -> !table.detail()).toList();
    List<Table> details = all.stream().filter(Table::detail).toList();
    boolean open = unfolded || main.isEmpty();
    List<Table> next = open ? Stream.concat(main.stream(), details.stream()).toList() : main;
    set(next, open ? List.of() : details, toShow(next));
  }

  private void set(List<Table> shown, List<Table> hidden, int chosen) {
    tables = shown;
    folded = hidden;
    look = List.of();
    List<String> titles = new ArrayList<>(shown.stream().map(Table::title).toList());
    if (!hidden.isEmpty()) {
      titles.add("Details…");
    }
    tabs.set(titles, chosen, panel);
  }

  private void choose() {
    if (tabs.chosen() == tables.size()) {
      unfolded = true;
      set(Stream.concat(tables.stream(), folded.stream()).toList(), List.of(), tables.size());
    }
    restyle();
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
