package org.meantime.workbench.internal.editors;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.meantime.analysis.Input;
import org.meantime.analysis.internal.Records;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;
import org.meantime.project.internal.ChartSettings;
import org.meantime.project.internal.Node;
import org.meantime.report.internal.Images;
import org.meantime.ui.charts.internal.ChartInput;
import org.meantime.ui.charts.internal.FigureChart;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Editing;
import org.meantime.workbench.internal.Exports;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Menus;
import org.meantime.workbench.internal.Tasks;
import org.meantime.workbench.internal.Widgets;
import org.meantime.workbench.internal.Workspace;
import org.meantime.workbench.internal.dialogs.ChartDialog;

/** A result's figures behind a row of tabs, tied to the rows that their points stand for. */
final class FigurePane {
  private static final int MOST_PICKED = 5000;

  private final App app;
  private final Item item;
  private final Tabs tabs;
  private final FigureChart chart;
  private final ChartInput input;
  private final Tasks.Slot linking;
  private List<Figure> figures = List.of();
  private Optional<Figure> plain = Optional.empty();
  private ChartSettings applied = ChartSettings.PLAIN;

  FigurePane(Composite parent, App app, Item item) {
    this.app = app;
    this.item = item;
    tabs = new Tabs(parent, this::restyle);
    chart = new FigureChart(tabs.folder());
    input = new ChartInput(chart, this::pick);
    linking = app.tasks().slot(chart.chart());
    Menus.attach(this::fillMenu, chart.chart(), plot());
    Menus.attach(this::addExports, tabs.tools());
    Menus.tool(tabs.tools(), "properties", "Edit Chart", this::edit);
    Menus.tool(tabs.tools(), "whole", "Show All (Home)", input::reset);
    Menus.tool(tabs.tools(), "copy", "Copy Image", this::copy);
    Menus.tool(tabs.tools(), "export", "Export Figure", () -> Menus.drop(tabs.tools()));
    Editing.readOnly(this::copy, () -> {}).attachTo(plot());
    app.workspace().onPick(chart.chart(), pick -> mark());
  }

  Tabs tabs() {
    return tabs;
  }

  /** Stays at the figure that was showing, if there still is one like it. */
  void show(List<Figure> next) {
    int chosen = figures.isEmpty()
        ? 0
        : next.stream()
            .map(Figure::id)
            .toList()
            .indexOf(figures.get(tabs.chosen()).id());
    figures = next;
    tabs.set(next.stream().map(Figure::label).toList(), chosen, chart.chart());
  }

  void restyle() {
    if (!figures.isEmpty()) {
      Figure figure = figures.get(tabs.chosen());
      ChartSettings settings =
          item.node().map(node -> ChartSettings.of(node, figure.id())).orElse(applied);
      boolean other = plain.filter(shown -> shown == figure).isEmpty() || !settings.equals(applied);
      plain = Optional.of(figure);
      applied = settings;
      chart.show(
          other
              ? item.node().map(node -> ChartSettings.dressed(node, figure)).orElse(figure)
              : chart.figure(),
          app.palette());
      if (other) {
        mark();
      }
    }
  }

  boolean focus() {
    return plot().setFocus();
  }

  private Control plot() {
    return chart.chart().getPlotArea().getControl();
  }

  private void edit() {
    plain.ifPresent(figure -> app.dialogs().guard(() -> ChartDialog.ask(app, item, figure)));
  }

  private void copy() {
    Exports.copyImage(chart);
  }

  private void fillMenu(Menu menu) {
    Menus.item(menu, "&Edit Chart…", true, this::edit);
    Menus.item(menu, "&Copy Image\tCtrl+C", true, this::copy);
    addExports(menu);
    Menus.separator(menu);
    Menus.item(menu, "Show &All\tHome", true, input::reset);
    Menus.separator(menu);
    chart.figure().series().stream()
        .filter(
            series -> series.style() != Series.Style.NOTE && series.style() != Series.Style.LABEL)
        .map(Series::name)
        .distinct()
        .filter(name -> !name.isEmpty())
        .forEach(name -> Menus.item(
            menu,
            (chart.view().hidden().contains(name) ? "Show " : "Hide ") + Widgets.literal(name),
            true,
            () -> chart.setView(chart.view().toggle(name))));
  }

  private void addExports(Menu menu) {
    Images.FORMATS.forEach(format -> Menus.item(
        menu,
        "Export as " + format.toUpperCase(Locale.ROOT) + "…",
        true,
        () -> Exports.image(app, chart, format)));
  }

  /** The dataset that a series is linked to, if the project still has it. */
  private Optional<Node> source(Series series) {
    return item.node().stream()
        .flatMap(node -> node.setup().inputs().getOrDefault(Input.DATA, List.of()).stream())
        .skip(series.link().dataset())
        .findFirst()
        .flatMap(item.project()::find);
  }

  private void pick(Series series, int point) {
    Map<String, String> options = item.project().get(item.id()).setup().options();
    source(series)
        .ifPresent(node -> linking.start(
            "Finding rows",
            progress -> new Records(node.dataset(), options)
                .rowsOf(series, point)
                .limit(MOST_PICKED)
                .toArray(),
            rows -> {
              if (rows.length == 0) {
                app.workspace().announce("No row of " + node.name() + " has this time.");
              } else if (item.sibling(node.id()).exists()) {
                app.editors().openBehind(item.sibling(node.id()));
                app.workspace().pick(new Workspace.Pick(item.sibling(node.id()), rows, true));
                app.workspace()
                    .announce("Selected row " + (rows[0] + 1)
                        + (rows.length > 1 ? " and " + (rows.length - 1) + " more" : "") + " of "
                        + node.name());
              }
            },
            app.dialogs()::report));
  }

  /** Rings the points of the rows that were last picked. */
  private void mark() {
    Map<Series, int[]> marked = new IdentityHashMap<>();
    app.workspace()
        .pick()
        .filter(
            pick -> item.isAnalysis() && !item.project().isStale(item.project().get(item.id())))
        .ifPresent(pick -> {
          Map<String, String> options = item.project().get(item.id()).setup().options();
          for (Series series : chart.figure().series()) {
            source(series)
                .filter(node -> series.link().times().length > 0
                    && item.sibling(node.id()).equals(pick.dataset()))
                .ifPresent(node -> marked.put(
                    series,
                    new Records(node.dataset(), options)
                        .pointsOf(series, pick.rows())
                        .toArray()));
          }
        });
    chart.mark(marked);
  }
}
