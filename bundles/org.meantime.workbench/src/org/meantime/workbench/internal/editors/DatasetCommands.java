package org.meantime.workbench.internal.editors;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Menu;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.internal.CsvReader;
import org.meantime.data.internal.CsvWriter;
import org.meantime.data.internal.Edits;
import org.meantime.project.internal.DerivedColumn;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.ui.grid.internal.Grid;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Commands;
import org.meantime.workbench.internal.Editing;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Menus;
import org.meantime.workbench.internal.dialogs.FormDialog;

/** The edits of a dataset's grid, with their keys and their menu. Each is one step of undo. */
final class DatasetCommands {
  /** An edit of more rows than this, or in a larger dataset, is worked out in the background. */
  private static final int QUICK_ROWS = 10_000;

  private final App app;
  private final Item item;
  private final Grid grid;
  private final IntUnaryOperator datasetRow;
  private final BiConsumer<Integer, Boolean> sort;

  DatasetCommands(
      App app,
      Item item,
      Grid grid,
      IntUnaryOperator datasetRow,
      BiConsumer<Integer, Boolean> sort) {
    this.app = app;
    this.item = item;
    this.grid = grid;
    this.datasetRow = datasetRow;
    this.sort = sort;
    new Editing(this::cut, this::copy, this::paste, grid::selectAll).attachTo(grid.table());
    Menus.attach(this::fill, grid.table());
    grid.table().addListener(SWT.KeyDown, event -> {
      if (event.keyCode == SWT.DEL && event.stateMask == 0) {
        fillWith("Cleared cells", column -> "");
      } else if (event.keyCode == 'd' && event.stateMask == SWT.MOD1) {
        fillDown();
      }
    });
  }

  /**
   * Writes a block of cells, one list for each of some grid rows, adding rows to the dataset as
   * needed.
   */
  void set(String change, int[] gridRows, int firstColumn, List<List<String>> block) {
    int[] rows = Arrays.stream(gridRows).map(datasetRow).toArray();
    edit(change, rows.length, dataset -> {
      int missing = Arrays.stream(rows).max().orElse(0) + 1 - dataset.rows();
      Dataset edited = missing > 0 ? Edits.insertRows(dataset, dataset.rows(), missing) : dataset;
      int width = block.stream().mapToInt(List::size).max().orElse(0);
      if (firstColumn + width > dataset.columns().size()) {
        throw new InputException(
            "The " + width
                + " pasted columns do not fit from here. Add columns first, or use File > Import from Clipboard");
      }
      for (int column = 0; column < width; column++) {
        Map<Integer, String> cells = new HashMap<>();
        for (int i = 0; i < rows.length; i++) {
          cells.put(rows[i], column < block.get(i).size() ? block.get(i).get(column) : "");
        }
        edited = Edits.set(edited, firstColumn + column, cells);
      }
      return edited;
    });
  }

  private void fill(Menu menu) {
    BitSet chosen = selected();
    boolean rows = !chosen.isEmpty();
    boolean column = grid.selectedColumns().length == 1;
    Menus.item(menu, "Cu&t\tCtrl+X", rows, this::cut);
    Menus.item(menu, "&Copy\tCtrl+C", true, this::copy);
    Menus.item(menu, "&Paste\tCtrl+V", true, () -> app.dialogs().guard(this::paste));
    Menus.item(menu, "Fill &Down\tCtrl+D", rows, this::fillDown);
    Menus.separator(menu);
    Menus.item(menu, "E&xclude Rows…", rows, this::exclude);
    Menus.item(
        menu,
        "I&nclude Rows",
        dataset().exclusions().keySet().stream().anyMatch(chosen::get),
        () -> setExcluded("Included ", Optional.empty()));
    Menus.item(
        menu,
        "&Insert Rows Above",
        rows,
        () -> edit(
            "Inserted " + count(chosen),
            chosen.cardinality(),
            dataset -> Edits.insertRows(dataset, chosen.nextSetBit(0), chosen.cardinality())));
    Menus.item(
        menu,
        "De&lete Rows",
        rows,
        () -> edit(
            "Deleted " + count(chosen),
            chosen.cardinality(),
            dataset -> Edits.deleteRows(dataset, chosen)));
    Menus.separator(menu);
    Menus.item(
        menu, "Sort &Ascending", column, () -> sort.accept(grid.selectedColumns()[0], false));
    Menus.item(
        menu, "Sort D&escending", column, () -> sort.accept(grid.selectedColumns()[0], true));
    Menus.item(menu, "&Original Order", true, () -> sort.accept(-1, false));
    Menus.separator(menu);
    Menus.item(
        menu,
        "Add Colu&mn…",
        true,
        () -> app.dialogs()
            .askText("Add Column", "Name, such as state, count, entry or mode:", "")
            .ifPresent(name -> edit(
                "Added column " + Formats.quote(name),
                dataset().rows(),
                dataset -> Edits.addColumn(dataset, name))));
    Menus.item(menu, "Derive Column…", true, this::deriveColumn);
    Menus.item(menu, "&Rename Column…", column, this::renameColumn);
    Menus.item(menu, "Delete Column", column && dataset().columns().size() > 1, this::deleteColumn);
    app.commands().addTo(menu, Commands.SET_UNIT, "&Unit…");
  }

  private void copy() {
    Editing.toClipboard(app.tasks().await(grid.selectedText()), TextTransfer.getInstance());
  }

  private void cut() {
    copy();
    fillWith("Cut cells", column -> "");
  }

  void deriveColumn() {
    List<Option> form = DerivedColumn.form(dataset());
    Map<String, String> start = new HashMap<>();
    int[] chosen = grid.selectedColumns();
    if (chosen.length > 0) {
      start.put("first", Integer.toString(chosen[chosen.length - 1]));
      start.put("second", chosen.length > 1 ? Integer.toString(chosen[0]) : "number");
    }
    new FormDialog(app, "Derive Column", form, start)
        .askAndDo(given -> change(
            "Derived the column " + Formats.quote(given.getOrDefault("name", "")),
            dataset().rows(),
            dataset -> new DerivedColumn(dataset, new Options(form, given)).added()));
  }

  private void renameColumn() {
    int index = grid.selectedColumns()[0];
    String old = dataset().columns().get(index).name();
    app.dialogs()
        .askText(
            "Rename Column", "New name. One such as time, state or count gives it that role:", old)
        .ifPresent(name -> edit(
            "Renamed column " + Formats.quote(old) + " to " + Formats.quote(name),
            dataset().rows(),
            dataset -> Edits.renameColumn(dataset, index, name)));
  }

  /** Pastes at the selection, or at the end. A single cell fills the whole selection. */
  private void paste() {
    if (app.tasks().isAwaiting()) {
      // A large copy may not have reached the clipboard, which would still hold something else.
      throw new InputException("The last command is not done yet. Paste again in a moment");
    }
    String text = Editing.clipboardText();
    List<List<String>> block = app.tasks().await(() -> cells(text));
    if (block.size() == 1 && block.get(0).size() == 1 && selected().cardinality() > 1) {
      fillWith("Pasted", column -> block.get(0).get(0));
    } else if (!block.isEmpty()) {
      int top = Arrays.stream(grid.selectedRows()).findFirst().orElse(grid.rows() - 1);
      set(
          "Pasted " + Formats.count(block.size(), "row"),
          IntStream.range(top, top + block.size()).toArray(),
          Arrays.stream(grid.selectedColumns()).findFirst().orElse(0),
          block);
    }
  }

  private static List<List<String>> cells(String text) {
    List<List<String>> block = new ArrayList<>();
    CsvReader reader = new CsvReader(new StringReader(text), '\t', "The clipboard");
    try {
      for (List<String> cells = new ArrayList<>(); reader.next(cells); ) {
        block.add(cells.stream().map(cell -> CsvWriter.unguarded(cell.strip())).toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return block;
  }

  private void fillDown() {
    if (selected().cardinality() > 1) {
      int top = datasetRow.applyAsInt(grid.selectedRows()[0]);
      fillWith("Filled down", column -> dataset().columns().get(column).text(top));
    }
  }

  private void fillWith(String change, IntFunction<String> text) {
    Map<Integer, int[]> rows = new TreeMap<>();
    Map<Integer, String> values = new HashMap<>();
    for (int column : grid.selectedColumns()) {
      rows.put(
          column,
          Arrays.stream(grid.selectedRows(column))
              .filter(row -> row < grid.rows() - 1)
              .map(datasetRow)
              .toArray());
      values.put(column, text.apply(column));
    }
    int most =
        rows.values().stream().mapToInt(ofColumn -> ofColumn.length).max().orElse(0);
    if (most > 0) {
      edit(change, most, dataset -> {
        Dataset edited = dataset;
        for (int column : rows.keySet()) {
          edited = Edits.set(
              edited,
              column,
              Arrays.stream(rows.get(column))
                  .boxed()
                  .collect(Collectors.toMap(row -> row, row -> values.get(column))));
        }
        return edited;
      });
    }
  }

  private void exclude() {
    app.dialogs()
        .askText("Exclude Rows", "Reason, which reports will give:", "")
        .ifPresent(reason -> setExcluded("Excluded ", Optional.of(reason)));
  }

  private void setExcluded(String verb, Optional<String> reason) {
    BitSet chosen = selected();
    edit(verb + count(chosen), chosen.cardinality(), dataset -> {
      Map<Integer, String> reasons = new HashMap<>(dataset.exclusions());
      chosen.stream()
          .forEach(row ->
              reason.ifPresentOrElse(text -> reasons.put(row, text), () -> reasons.remove(row)));
      return dataset.withExclusions(reasons);
    });
  }

  private void deleteColumn() {
    Column doomed = dataset().columns().get(grid.selectedColumns()[0]);
    edit(
        "Deleted column " + Formats.quote(doomed.name()),
        0,
        dataset -> dataset.withColumns(
            dataset.columns().stream().filter(column -> column != doomed).toList()));
  }

  /** The dataset's rows that are selected, without the spare row at the end. */
  private BitSet selected() {
    BitSet rows = new BitSet();
    int size = item.project().get(item.id()).data().rows();
    Arrays.stream(grid.selectedRows()).map(datasetRow).filter(row -> row < size).forEach(rows::set);
    return rows;
  }

  private static String count(BitSet rows) {
    return Formats.count(rows.cardinality(), "row");
  }

  private Dataset dataset() {
    return item.project().get(item.id()).dataset();
  }

  private void edit(String change, int rows, UnaryOperator<Dataset> edit) {
    app.dialogs().guard(() -> change(change, rows, edit));
  }

  private void change(String change, int rows, UnaryOperator<Dataset> edit) {
    Node before = item.project().get(item.id());
    UnaryOperator<Project> work = project -> {
      if (project.get(item.id()).content() != before.content()) {
        throw new InputException(
            "The dataset was changed meanwhile, so this edit was not made: " + change);
      }
      return project.edit(item.id(), change, edit);
    };
    if (Math.max(rows, before.data().rows()) > QUICK_ROWS) {
      item.owner().editRows(app.tasks(), work);
    } else {
      item.owner().edit(work);
    }
  }
}
