package org.meantime.workbench.internal.editors;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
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

/** A dataset in a grid, with a filter above it and its summary beside it. */
final class DatasetPage implements ItemEditor.Page {
  private static final int MOST_PICKED = 5000;

  private record Shown(Dataset dataset, int[] order) {}

  private final App app;
  private final Item item;
  private final Grid grid;
  private final DatasetSide side;
  private final Label filtered;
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
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    Composite page = Widgets.panel(sash, 1, 6);
    Composite bar = Widgets.across(Widgets.panel(page, 3, 0));
    Text filter = Widgets.search(bar, "Filter rows: any text, or a condition such as time > 100");
    filtered = Widgets.styled(new Label(bar, SWT.NONE), "muted");
    grid = new Grid(page, true, Optional.of(this::typed));
    Widgets.filling(grid.table());
    side = new DatasetSide(sash, app, item);
    Widgets.keepWidth(sash, sash.getChildren()[1], 33);
    commands = new DatasetCommands(app, item, grid, row -> content.datasetRow(row), this::sort);
    Widgets.show(
        Widgets.link(bar, "Derive a column…", commands::deriveColumn),
        !item.project().get(item.id()).data().followsLog());
    arranging = app.tasks().slot(page);
    summarising = app.tasks().slot(page);
    Runnable refilter = Widgets.debounced(
        filter,
        250,
        () -> arrange(new RowOrder(filter.getText(), order.column(), order.descending())));
    filter.addListener(SWT.Modify, event -> refilter.run());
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
    side.refresh();
    if (source.filter(known -> known == node.data()).isPresent()) {
      return;
    }
    source = Optional.of(node.data());
    if (node.data().headings().size() != shown.dataset().columns().size()) {
      order = new RowOrder(order.filter(), -1, false);
    }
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
    content = new DatasetContent(
        arranged.dataset(),
        arranged.order(),
        Map.of(),
        source.filter(Data::followsLog).isEmpty());
    grid.markSorted(order.column(), order.descending());
    following = true;
    grid.show(content, app.palette());
    following = false;
    filtered.setText(
        arranged.order().length < arranged.dataset().rows()
            ? "Showing " + arranged.order().length + " of "
                + Formats.count(arranged.dataset().rows(), "row")
            : "");
    filtered.requestLayout();
    Data data = source.orElseThrow();
    summarising.start(
        "Summarising " + item.name(),
        progress -> Summary.of(data, arranged.dataset()),
        side::show,
        this::fail);
  }

  private void fail(Throwable error) {
    side.show(Summary.saying(Dialogs.explain(error)));
  }

  private void announceSelection() {
    app.workspace()
        .pick(new Workspace.Pick(
            item,
            Arrays.stream(grid.selectedRows())
                .limit(MOST_PICKED)
                .map(content::datasetRow)
                .toArray(),
            false));
  }

  private void follow(Workspace.Pick pick) {
    if (pick.fromChart() && pick.dataset().equals(item)) {
      BitSet picked = new BitSet();
      Arrays.stream(pick.rows()).forEach(picked::set);
      following = true;
      grid.selectRows(content.gridRows(picked::get));
      following = false;
    }
  }
}
