package org.meantime.workbench.internal.editors;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabFolder2Listener;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.data.internal.Texts;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Movement;
import org.meantime.project.internal.Node;
import org.meantime.report.internal.Images;
import org.meantime.ui.charts.internal.ChartInput;
import org.meantime.ui.charts.internal.FigureChart;
import org.meantime.ui.grid.internal.Grid;
import org.meantime.ui.grid.internal.GridContent;
import org.meantime.workbench.internal.Action;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Exports;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Widgets;
import org.meantime.workbench.internal.Workspace;

/**
 * A result on screen: its findings first, then its figures and its tables, each behind a row of
 * tabs.
 */
final class ResultPane {
  private static final int TALLEST_FINDINGS = 130;

  private final App app;
  private final Item item;
  private final Composite findings;
  private final SashForm sash;
  private final CTabFolder figureTabs;
  private final CTabFolder tableTabs;
  private final FigureChart chart;
  private final ChartInput input;
  private final Composite tablePanel;
  private final Grid grid;
  private final Label note;
  private Result result = new Result.Builder().build();

  ResultPane(Composite parent, App app, Item item) {
    this.app = app;
    this.item = item;
    findings = Widgets.scrolling(parent, 8);
    Widgets.across(findings.getParent());
    parent.addListener(SWT.Resize, event -> fitFindings());
    sash = Widgets.filling(new SashForm(parent, SWT.VERTICAL));
    figureTabs = new CTabFolder(sash, SWT.FLAT);
    chart = new FigureChart(figureTabs);
    input = new ChartInput(chart, this::pick);
    tableTabs = new CTabFolder(sash, SWT.FLAT);
    tablePanel = Widgets.panel(tableTabs, 1, 0);
    grid = new Grid(tablePanel, false, Optional.empty());
    Widgets.filling(grid.table());
    note = Widgets.text(tablePanel, "", "muted");
    ((GridData) note.getLayoutData()).horizontalIndent = 8;
    sash.setWeights(67, 33);
    sash.setVisible(false);
    figureTabs.addListener(SWT.Selection, event -> restyle());
    tableTabs.addListener(SWT.Selection, event -> restyle());
    addEnlarging(figureTabs);
    addEnlarging(tableTabs);
    Control plot = chart.chart().getPlotArea().getControl();
    Widgets.contextMenu(this::fillChartMenu, chart.chart(), plot);
    Widgets.setEditing(plot, new Widgets.Editing(() -> Exports.copyImage(chart), () -> {}));
    Widgets.setEditing(grid.table(), new Widgets.Editing(this::copyTable, () -> {}));
    Widgets.contextMenu(
        menu -> {
          Widgets.item(menu, "&Copy\tCtrl+C", true, this::copyTable);
          Action.EXPORT.addTo(menu, "&Export All Tables…", app);
        },
        grid.table());
    app.workspace().onPick(sash, this::mark);
    app.workspace().pick().ifPresent(this::mark);
  }

  void show(Result next) {
    int table = tableToShow(next);
    int figure = result.figures().isEmpty()
        ? 0
        : next.figures().stream()
            .map(Figure::id)
            .toList()
            .indexOf(result.figures().get(figureTabs.getSelectionIndex()).id());
    result = next;
    Widgets.clear(findings);
    next.findings().forEach(finding -> Widgets.text(findings, finding, "finding"));
    if (!next.findings().isEmpty() && findings.getChildren()[0] instanceof Label first) {
      Widgets.heading(first, 0);
    }
    next.warnings().forEach(warning -> Widgets.text(findings, "⚠ " + warning, "warning"));
    next.datasets()
        .forEach(dataset -> Widgets.button(
            findings,
            Widgets.literal("Add " + Texts.quote(dataset.name()) + " to the Project"),
            () -> app.editors()
                .open(item.owner()
                    .add(
                        item.container(),
                        dataset.name(),
                        Data.of(
                            dataset,
                            "Made by " + item.name() + ", " + LocalDate.now(),
                            Map.of())))));
    setTabs(
        figureTabs,
        next.figures().stream().map(ResultPane::shortTitle).toList(),
        figure,
        chart.chart());
    setTabs(tableTabs, next.tables().stream().map(Table::title).toList(), table, tablePanel);
    arrange();
    sash.setVisible(!next.figures().isEmpty() || !next.tables().isEmpty());
    restyle();
    fitFindings();
  }

  /** Shows the chosen figure and table, in the present theme and digits. */
  void restyle() {
    if (!result.figures().isEmpty()) {
      chart.show(result.figures().get(figureTabs.getSelectionIndex()), app.palette());
    }
    if (!result.tables().isEmpty()) {
      Table table = result.tables().get(tableTabs.getSelectionIndex());
      grid.show(GridContent.of(table, app.preferences().digits()), app.palette());
      note.setText(Widgets.literal(table.note()));
      Widgets.show(note, !table.note().isEmpty());
    }
  }

  void focus() {
    if (!chart.chart().getPlotArea().getControl().setFocus()) {
      findings.getParent().getParent().getParent().setFocus();
    }
  }

  /** A button, and a double click on the tabs, give the figures or the tables all the room. */
  private void addEnlarging(CTabFolder folder) {
    Runnable toggle = () -> {
      folder.setMaximized(!folder.getMaximized());
      arrange();
    };
    folder.setMaximizeVisible(true);
    folder.addCTabFolder2Listener(CTabFolder2Listener.maximizeAdapter(event -> toggle.run()));
    folder.addCTabFolder2Listener(CTabFolder2Listener.restoreAdapter(event -> toggle.run()));
    folder.addListener(SWT.MouseDoubleClick, event -> toggle.run());
  }

  private void arrange() {
    boolean tablesOnly = result.figures().isEmpty()
        || tableTabs.getMaximized() && !result.tables().isEmpty();
    sash.setMaximizedControl(
        tablesOnly
            ? tableTabs
            : result.tables().isEmpty() || figureTabs.getMaximized() ? figureTabs : null);
  }

  /**
   * What moved, if anything did. Else the table that was showing, unless the change is all in
   * others: then the first of those.
   */
  private int tableToShow(Result next) {
    if (result.tables().isEmpty()
        || next.tables().stream().anyMatch(table -> table.title().equals(Movement.TITLE))) {
      return 0;
    }
    Table current = result.tables().get(tableTabs.getSelectionIndex());
    int same = next.tables().stream().map(Table::title).toList().indexOf(current.title());
    int changed = IntStream.range(0, next.tables().size())
        .filter(i -> !result.tables().contains(next.tables().get(i)))
        .findFirst()
        .orElse(same);
    if (same < 0) {
      return next.tables().size() == result.tables().size() ? tableTabs.getSelectionIndex() : 0;
    }
    return next.tables().get(same).equals(current) ? changed : same;
  }

  private static String shortTitle(Figure figure) {
    return figure.id().length() == 2
        ? figure.id().toUpperCase(Locale.ROOT).replaceFirst("(.)", "$1-")
        : figure.id().length() == 3
            ? figure.id().toUpperCase(Locale.ROOT)
            : Texts.capitalize(figure.id().replace('-', ' '));
  }

  /** All tabs show one control, which is filled for the tab that is chosen. */
  private static void setTabs(
      CTabFolder folder, List<String> titles, int selected, Control shared) {
    while (folder.getItemCount() > titles.size()) {
      folder.getItem(folder.getItemCount() - 1).dispose();
    }
    for (int i = 0; i < titles.size(); i++) {
      CTabItem tab = i < folder.getItemCount() ? folder.getItem(i) : new CTabItem(folder, SWT.NONE);
      tab.setText(Widgets.literal(Texts.oneLine(titles.get(i))));
      tab.setControl(shared);
    }
    if (!titles.isEmpty()) {
      folder.setSelection(Math.max(0, selected));
      shared.setVisible(true);
    }
  }

  private void fitFindings() {
    Composite scroller = findings.getParent();
    int needed = findings.computeSize(
            Math.max(100, scroller.getParent().getClientArea().width - 16), SWT.DEFAULT)
        .y;
    ((GridData) scroller.getLayoutData()).heightHint = Math.min(
        needed, Math.max(TALLEST_FINDINGS, scroller.getParent().getClientArea().height / 4));
    scroller.getParent().layout(true, true);
    Widgets.reflow(findings);
  }

  private void fillChartMenu(Menu menu) {
    Widgets.item(menu, "&Copy Image\tCtrl+C", true, () -> Exports.copyImage(chart));
    Images.FORMATS.forEach(format -> Widgets.item(
        menu,
        "Export as " + format.toUpperCase(Locale.ROOT) + "…",
        true,
        () -> Exports.image(app, chart, format)));
    Widgets.separator(menu);
    Widgets.item(menu, "&Reset Zoom\tHome", true, input::reset);
    Widgets.separator(menu);
    chart.figure().series().stream()
        .map(Series::name)
        .distinct()
        .filter(name -> !name.isEmpty())
        .forEach(name -> Widgets.item(
            menu,
            (chart.view().hidden().contains(name) ? "Show " : "Hide ") + Widgets.literal(name),
            true,
            () -> chart.setView(chart.view().toggle(name))));
  }

  private void copyTable() {
    Widgets.copy(grid.selectedText(), TextTransfer.getInstance());
  }

  private void pick(double time) {
    for (Node node : item.datasets()) {
      app.editors().openBehind(item.sibling(node.id()));
      app.workspace().pick(new Workspace.Pick(item.sibling(node.id()), Set.of(time), true));
    }
  }

  private void mark(Workspace.Pick pick) {
    if (item.datasets().stream().anyMatch(node -> item.sibling(node.id()).equals(pick.dataset()))) {
      chart.mark(pick.times());
    }
  }
}
