package org.meantime.workbench.internal.editors;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.meantime.data.Dataset;
import org.meantime.data.internal.LifeRows;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Node;
import org.meantime.ui.grid.internal.DatasetContent;
import org.meantime.ui.grid.internal.Grid;
import org.meantime.ui.grid.internal.RowOrder;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Dialogs;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Tasks;
import org.meantime.workbench.internal.Widgets;
import org.meantime.workbench.internal.Workspace;
import org.meantime.workbench.internal.views.ExplorerView;

/** A dataset in a grid, with a filter above it and its summary below. */
final class DatasetPage implements ItemEditor.Page {
  private static final int MOST_PICKED = 5000;

  private record Shown(Dataset dataset, int[] order) {}

  private final App app;
  private final Item item;
  private final Grid grid;
  private final Label summary;
  private final DatasetCommands commands;
  private final Tasks.Slot arranging;
  private final Tasks.Slot summarising;
  private RowOrder order = RowOrder.AS_STORED;
  private Shown shown = new Shown(Dataset.of("", "", List.of()), new int[0]);
  private DatasetContent content =
      new DatasetContent(shown.dataset(), shown.order(), Map.of(), false);
  private Optional<Data> source = Optional.empty();
  private boolean following;

  DatasetPage(Composite parent, App app, Item item) {
    this.app = app;
    this.item = item;
    Composite page = Widgets.panel(parent, 1, 6);
    Composite bar = Widgets.across(Widgets.panel(page, 2, 0));
    Text filter = Widgets.search(bar, "Filter rows: any text, or a condition such as time > 100");
    Button analyse = Widgets.button(bar, "Analyse…", () -> {});
    Widgets.contextMenu(menu -> ExplorerView.addAnalyses(menu, app), analyse);
    analyse.addListener(SWT.Selection, event -> {
      app.workspace().select(List.of(item));
      analyse.getMenu().setLocation(analyse.toDisplay(0, analyse.getSize().y));
      analyse.getMenu().setVisible(true);
    });
    grid = new Grid(page, true, Optional.of(this::typed));
    Widgets.filling(grid.table());
    summary = Widgets.text(page, "Reading…", "muted");
    commands = new DatasetCommands(app, item, grid, row -> content.datasetRow(row), this::sort);
    arranging = app.tasks().slot(page);
    summarising = app.tasks().slot(page);
    Runnable filtered = Widgets.debounced(
        filter,
        250,
        () -> arrange(new RowOrder(filter.getText(), order.column(), order.descending())));
    filter.addListener(SWT.Modify, event -> filtered.run());
    grid.onHeading(column -> sort(column, column == order.column() && !order.descending()));
    Runnable announce = Widgets.debounced(page, 100, this::announceSelection);
    grid.onSelection(() -> {
      if (!following) {
        announce.run();
      }
    });
    app.workspace().onPick(page, this::follow);
  }

  @Override
  public void refresh() {
    Node node = item.project().get(item.id());
    grid.show(content, app.palette());
    if (source.filter(known -> known == node.data()).isPresent()) {
      return;
    }
    source = Optional.of(node.data());
    if (node.data().cells().isDecoded()
        && (order.equals(RowOrder.AS_STORED)
            || node.data().rows() == shown.dataset().rows())) {
      // A row that is being edited stays where it is, even if it no longer sorts or filters there.
      show(new Shown(
          node.dataset(),
          order.equals(RowOrder.AS_STORED) ? order.rows(node.dataset()) : shown.order()));
    } else {
      arrange(order);
    }
  }

  @Override
  public void focus() {
    grid.table().setFocus();
  }

  private void typed(int row, int column, String text) {
    if (!text.equals(content.text(row, column))) {
      commands.set("Edited a cell", new int[] {row}, column, List.of(List.of(text)));
    }
  }

  private void sort(int column, boolean descending) {
    arrange(new RowOrder(order.filter(), column, descending));
  }

  private void arrange(RowOrder wanted) {
    order = wanted;
    Node node = item.project().get(item.id());
    arranging.start(
        "Arranging " + node.name(),
        progress -> new Shown(node.dataset(), wanted.rows(node.dataset())),
        arranged -> {
          show(arranged);
          app.workspace().pick().ifPresent(this::follow);
        },
        this::fail);
  }

  private void show(Shown arranged) {
    arranging.abandon();
    shown = arranged;
    content = new DatasetContent(arranged.dataset(), arranged.order(), Map.of(), true);
    following = true;
    grid.show(content, app.palette());
    following = false;
    String part = arranged.order().length < arranged.dataset().rows()
        ? "Showing " + arranged.order().length + " of "
        : "";
    summarising.start(
        "Summarising " + item.name(),
        progress -> part + Summary.of(arranged.dataset()),
        this::setSummary,
        this::fail);
  }

  private void fail(Throwable error) {
    setSummary(Dialogs.explain(error));
  }

  private void setSummary(String text) {
    summary.setText(Widgets.literal(text));
    summary.requestLayout();
  }

  private void announceSelection() {
    IntToDoubleFunction times = times();
    Set<Double> picked = Arrays.stream(grid.selectedRows())
        .limit(MOST_PICKED)
        .map(content::datasetRow)
        .filter(row -> row < shown.dataset().rows())
        .mapToDouble(times)
        .boxed()
        .collect(Collectors.toSet());
    app.workspace().pick(new Workspace.Pick(item, picked, false));
  }

  private void follow(Workspace.Pick pick) {
    if (pick.fromChart() && pick.dataset().equals(item)) {
      IntToDoubleFunction times = times();
      int[] rows = Arrays.stream(
              content.gridRows(row -> pick.times().contains(times.applyAsDouble(row))))
          .limit(MOST_PICKED)
          .toArray();
      following = true;
      grid.selectRows(rows);
      following = false;
      if (rows.length > 0) {
        app.workspace()
            .announce("Selected row " + content.rowLabel(rows[0])
                + (rows.length > 1 ? " and " + (rows.length - 1) + " more" : "") + " of "
                + item.name());
      }
    }
  }

  /** The time at which each row is plotted. */
  private IntToDoubleFunction times() {
    Dataset dataset = shown.dataset();
    IntToDoubleFunction time = LifeRows.numbers(
        dataset, dataset.has(Dataset.TIME) ? Dataset.TIME : Dataset.UPPER, Double.NaN);
    IntToDoubleFunction lower = LifeRows.numbers(dataset, Dataset.LOWER, Double.NaN);
    return row -> Double.isFinite(time.applyAsDouble(row))
        ? time.applyAsDouble(row)
        : lower.applyAsDouble(row);
  }
}
