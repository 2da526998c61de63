package org.meantime.ui.grid.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.AbstractUiBindingConfiguration;
import org.eclipse.nebula.widgets.nattable.config.DefaultNatTableStyleConfiguration;
import org.eclipse.nebula.widgets.nattable.config.IEditableRule;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.coordinate.Range;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.edit.EditConfigAttributes;
import org.eclipse.nebula.widgets.nattable.edit.action.KeyEditAction;
import org.eclipse.nebula.widgets.nattable.edit.action.MouseEditAction;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditConfiguration;
import org.eclipse.nebula.widgets.nattable.edit.editor.TextCellEditor;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultCornerDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.LabelStack;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectAllCommand;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectRowsCommand;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.nebula.widgets.nattable.ui.binding.UiBindingRegistry;
import org.eclipse.nebula.widgets.nattable.ui.matcher.CellEditorMouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.LetterOrDigitKeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.meantime.analysis.Table;
import org.meantime.data.internal.CsvWriter;
import org.meantime.plot.internal.Palette;

/** A NatTable that shows a {@link GridContent}. Only the cells in view are ever asked for. */
public final class Grid {
  private static final int MEASURED_ROWS = 60;
  private static final int WIDEST = 520;

  /** Hears of a cell that the user has typed into. */
  @FunctionalInterface
  public interface CellListener {
    void typed(int row, int column, String text);
  }

  private final NatTable table;
  private final DataLayer body;
  private final DataLayer rowLabels;
  private final SelectionLayer selection;
  private final boolean numbered;
  private final int narrowest;
  private GridContent content = GridContent.of(Table.titled("").build(), 1);
  private List<String> headings = List.of();
  private int sorted = -1;
  private String sortMark = "";

  /** A grid with row numbers, which can be edited if there is a listener; or a plain table. */
  public Grid(Composite parent, boolean numbered, Optional<CellListener> listener) {
    this.numbered = numbered;
    narrowest = numbered ? 90 : 40;
    IDataProvider cells = new Provider(
        () -> headings.size(),
        () -> content.rows(),
        (column, row) -> content.text(row, column) + content.room(row, column),
        listener.orElse((row, column, text) -> {}));
    IDataProvider top = new Provider(
        () -> headings.size(),
        () -> 1,
        (column, row) -> headings.get(column) + (column == sorted ? sortMark : ""),
        (row, column, text) -> {});
    IDataProvider side = new Provider(
        () -> numbered ? 1 : 0,
        () -> content.rows(),
        (column, row) -> content.rowLabel(row),
        (row, column, text) -> {});
    int height = textExtent(parent, "Xg").y + 6;
    body = new DataLayer(cells, narrowest, height);
    body.setConfigLabelAccumulator((labels, column, row) -> {
      labels.addLabel(content.mark(row, column).name());
      labels.addLabel(content.isNumeric(column) ? GridLook.NUMERIC : "text");
    });
    selection = new SelectionLayer(body);
    ViewportLayer viewport = new ViewportLayer(selection);
    DataLayer topLayer = new DataLayer(top, narrowest, height + 2);
    topLayer.setConfigLabelAccumulator((labels, column, row) ->
        labels.addLabelOnTop(content.isNumeric(column) ? GridLook.NUMERIC : "text"));
    rowLabels = new DataLayer(side, 50, height);
    ColumnHeaderLayer columnHeader = new ColumnHeaderLayer(topLayer, viewport, selection);
    RowHeaderLayer rowHeader = new RowHeaderLayer(rowLabels, viewport, selection);
    GridLayer layers = new GridLayer(
        viewport,
        columnHeader,
        rowHeader,
        new CornerLayer(
            new DataLayer(new DefaultCornerDataProvider(top, side)), rowHeader, columnHeader),
        false);
    table = new NatTable(parent, layers, false);
    table.setScrollbarsMode(SWT.NONE);
    table.addConfiguration(new DefaultNatTableStyleConfiguration());
    if (listener.isPresent()) {
      layers.addConfiguration(new DefaultEditConfiguration());
      table.addConfiguration(new Typing());
    }
    table.configure();
    table
        .getConfigRegistry()
        .registerConfigAttribute(
            EditConfigAttributes.CELL_EDITABLE_RULE,
            listener.isPresent() ? IEditableRule.ALWAYS_EDITABLE : IEditableRule.NEVER_EDITABLE);
    table
        .getConfigRegistry()
        .registerConfigAttribute(EditConfigAttributes.CELL_EDITOR, new TextCellEditor(true, true));
    // Tab moves between the cells of an editor, so there it takes Ctrl+Tab to leave.
    table.addListener(
        SWT.Traverse,
        event -> event.doit = event.detail != SWT.TRAVERSE_ARROW_NEXT
            && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS
            && (listener.isEmpty() || event.stateMask == SWT.MOD1)
            && event.character == SWT.TAB);
    table.addListener(SWT.MouseHover, this::showTip);
  }

  public NatTable table() {
    return table;
  }

  /** Shows other content. If its shape is the same, the selection stays and columns only widen. */
  public void show(GridContent shown, Palette palette) {
    boolean sameColumns = shown.headings().equals(headings);
    boolean sameRows = shown.rows() == content.rows();
    PositionCoordinate anchor = new PositionCoordinate(
        selection,
        selection.getSelectionAnchor().columnPosition,
        selection.getSelectionAnchor().rowPosition);
    boolean other = shown != content;
    content = shown;
    headings = shown.headings();
    GridLook.apply(table, palette);
    if (!sameColumns || !sameRows) {
      table.refresh(false);
      sizeColumns(false);
      if (sameColumns && anchor.rowPosition >= 0 && shown.rows() > 0) {
        selection.selectCell(
            anchor.columnPosition, Math.min(anchor.rowPosition, shown.rows() - 1), false, false);
      }
    } else if (other) {
      sizeColumns(true);
    }
  }

  /** The selected rows, ascending. */
  public int[] selectedRows() {
    BitSet rows = new BitSet();
    for (Range range : selection.getSelectedRowPositions()) {
      rows.set(Math.min(range.start, content.rows()), Math.min(range.end, content.rows()));
    }
    return rows.stream().toArray();
  }

  public int[] selectedColumns() {
    return Arrays.stream(selection.getSelectedColumnPositions())
        .filter(column -> column < headings.size())
        .sorted()
        .toArray();
  }

  public int rows() {
    return content.rows();
  }

  /** The selected rows of one column, ascending. */
  public int[] selectedRows(int column) {
    BitSet rows = new BitSet();
    selection.getSelectionModel().getSelections().stream()
        .filter(area -> area.x <= column && column - area.x < area.width)
        .forEach(area -> rows.set(Math.min(area.y, content.rows()), (int)
            Math.min((long) area.y + area.height, content.rows())));
    return rows.stream().toArray();
  }

  public void selectRows(int[] rows) {
    selection.clear();
    if (rows.length > 0) {
      selection.doCommand(new SelectRowsCommand(selection, 0, rows, false, true, rows[0]));
    }
  }

  public void selectAll() {
    selection.doCommand(new SelectAllCommand());
  }

  /** Marks the heading of the column that the rows are sorted by. With -1, none. */
  public void markSorted(int column, boolean descending) {
    sorted = column;
    sortMark = descending ? " ▾" : " ▴";
  }

  public void onSelection(Runnable listener) {
    selection.addLayerListener(event -> {
      if (event instanceof ISelectionEvent) {
        listener.run();
      }
    });
  }

  /** The listener hears the index of a column whose heading is double-clicked. */
  public void onHeading(IntConsumer listener) {
    table
        .getUiBindingRegistry()
        .registerDoubleClickBinding(
            MouseEventMatcher.columnHeaderLeftClick(SWT.NONE),
            (source, event) -> listener.accept(
                table.getColumnIndexByPosition(table.getColumnPositionByX(event.x))));
  }

  /**
   * The selected cells as a spreadsheet takes them. With nothing selected, all of them under their
   * headings. The text is made when asked for, on any thread.
   */
  public Supplier<String> selectedText() {
    int[] rows = selectedRows();
    boolean all = rows.length == 0;
    GridContent cells = content;
    int[] columns = all ? IntStream.range(0, headings.size()).toArray() : selectedColumns();
    Function<IntFunction<String>, String> line = cell -> Arrays.stream(columns)
        .mapToObj(cell)
        .map(CsvWriter::text)
        .collect(Collectors.joining("\t", "", "\n"));
    return () -> (all ? line.apply(cells.headings()::get) : "")
        + (all ? IntStream.range(0, cells.rows()) : Arrays.stream(rows))
            .filter(row -> row < cells.filledRows())
            .mapToObj(row -> line.apply(column -> cells.text(row, column)))
            .collect(Collectors.joining());
  }

  private void sizeColumns(boolean onlyWiden) {
    GC gc = new GC(table);
    gc.setFont(table.getDisplay().getSystemFont());
    for (int i = 0; i < headings.size(); i++) {
      int column = i;
      int widest = IntStream.range(0, Math.min(MEASURED_ROWS, content.rows()))
          .map(row -> gc.stringExtent(content.text(row, column) + content.room(row, column)).x)
          .max()
          .orElse(0);
      int width = Math.min(
          WIDEST,
          Math.max(
              narrowest,
              Math.max(widest, gc.stringExtent(headings.get(column)).x + (numbered ? 14 : 0))
                  + 22));
      if (!onlyWiden || width > body.getColumnWidthByPosition(column)) {
        body.setColumnWidthByPosition(column, width);
      }
    }
    rowLabels.setColumnWidthByPosition(0, gc.stringExtent("00" + content.rows()).x + 18);
    gc.dispose();
    if (!onlyWiden) {
      table.refresh(false);
    }
  }

  private void showTip(Event event) {
    LabelStack region = table.getRegionLabelsByXY(event.x, event.y);
    String tip = region == null || !region.hasLabel(GridRegion.BODY)
        ? ""
        : content.tip(
            table.getRowIndexByPosition(table.getRowPositionByY(event.y)),
            table.getColumnIndexByPosition(table.getColumnPositionByX(event.x)));
    table.setToolTipText(tip.isEmpty() ? null : tip.replace("&", "&&"));
  }

  private static Point textExtent(Control control, String text) {
    GC gc = new GC(control);
    gc.setFont(control.getDisplay().getSystemFont());
    Point extent = gc.stringExtent(text);
    gc.dispose();
    return extent;
  }

  @NonNullByDefault({})
  private record Provider(
      IntSupplier columns,
      IntSupplier rows,
      BiFunction<Integer, Integer, String> cells,
      CellListener listener)
      implements IDataProvider {
    @Override
    public Object getDataValue(int column, int row) {
      return column < columns.getAsInt() && row < rows.getAsInt() ? cells.apply(column, row) : "";
    }

    @Override
    public void setDataValue(int column, int row, Object value) {
      listener.typed(row, column, value == null ? "" : value.toString().strip());
    }

    @Override
    public int getColumnCount() {
      return columns.getAsInt();
    }

    @Override
    public int getRowCount() {
      return rows.getAsInt();
    }
  }

  /** As in a spreadsheet: one click selects, and typing, F2 or a double click edits. */
  @NonNullByDefault({})
  private static final class Typing extends AbstractUiBindingConfiguration {
    @Override
    public void configureUiBindings(UiBindingRegistry bindings) {
      bindings.registerDoubleClickBinding(
          new CellEditorMouseEventMatcher(GridRegion.BODY), new MouseEditAction());
      bindings.registerKeyBinding(new KeyEventMatcher(SWT.NONE, SWT.F2), new KeyEditAction());
      bindings.registerKeyBinding(new LetterOrDigitKeyEventMatcher(), new KeyEditAction());
      bindings.registerKeyBinding(new LetterOrDigitKeyEventMatcher(SWT.MOD2), new KeyEditAction());
    }
  }
}
