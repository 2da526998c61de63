package org.meantime.workbench.internal.editors;

import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.meantime.analysis.Analysis;
import org.meantime.data.Formats;
import org.meantime.importer.internal.Holds;
import org.meantime.project.internal.Node;
import org.meantime.workbench.internal.Analyses;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Logs;
import org.meantime.workbench.internal.Offers;
import org.meantime.workbench.internal.Tasks;
import org.meantime.workbench.internal.Widgets;

/** The side of a dataset's editor: its summary, and the analyses that suit it. */
final class DatasetSide {
  private final App app;
  private final Item item;
  private final Label line;
  private final SketchPane sketch;
  private final Composite statistics;
  private final Composite analyses;
  private final Tasks.Slot choosing;
  private List<Object> basis = List.of();
  private List<Analysis> listed = List.of();
  private Summary summary = Summary.saying("Reading…");
  private int digits;

  DatasetSide(Composite parent, App app, Item item) {
    this.app = app;
    this.item = item;
    Composite page = Widgets.scrolling(parent, 10);
    Widgets.heading(Widgets.text(page, "Summary", ""), 0);
    line = Widgets.text(page, summary.line(), "");
    sketch = new SketchPane(page, app);
    statistics = Widgets.across(Widgets.panel(page, 2, 0));
    ((GridLayout) statistics.getLayout()).verticalSpacing = 2;
    if (item.project().get(item.id()).data().isLog()) {
      ((GridData)
              Widgets.heading(Widgets.text(page, "Take from this log", ""), 0).getLayoutData())
          .verticalIndent = 10;
      for (Holds holds : List.of(Holds.REPAIRS, Holds.HISTORIES, Holds.LIVES)) {
        Widgets.link(
            page,
            holds == Holds.LIVES ? "Lives of a part or code" : holds.label(),
            () -> app.dialogs().guard(() -> Logs.take(app, item, holds)));
      }
    }
    ((GridData) Widgets.heading(Widgets.text(page, "Analyse", ""), 0).getLayoutData())
        .verticalIndent = 10;
    analyses = Widgets.across(Widgets.panel(page, 1, 0));
    choosing = app.tasks().slot(page);
  }

  /** Follows the dataset, the installed analyses and the preferences. */
  void refresh() {
    Node node = item.project().get(item.id());
    List<Analysis> all = app.services().all(Analysis.class);
    if (!basis.equals(List.of(node.data(), all))) {
      basis = List.of(node.data(), all);
      choosing.start(
          "Reading " + node.name(),
          progress -> Offers.taking(all, node),
          this::list,
          error -> list(List.of()));
    }
    if (digits != app.preferences().digits()) {
      show(summary);
    }
  }

  private void list(List<Analysis> suitable) {
    if (!suitable.equals(listed)) {
      listed = suitable;
      Widgets.clear(analyses);
      suitable.forEach(analysis -> Widgets.link(analyses, analysis.label(), () -> {
            app.workspace().select(List.of(item));
            Analyses.add(app, analysis, Map.of());
          })
          .setToolTipText(Widgets.literal(analysis.summary())));
      Widgets.reflow(analyses);
    }
  }

  void show(Summary next) {
    summary = next;
    digits = app.preferences().digits();
    line.setText(Widgets.literal(next.line()));
    sketch.show(next.sketch());
    Widgets.clear(statistics);
    if (!next.heading().isEmpty()) {
      ((GridData) Widgets.text(statistics, next.heading(), "").getLayoutData()).horizontalSpan = 2;
    }
    next.statistics().forEach((name, value) -> {
      Widgets.text(statistics, name, "muted");
      Label number = new Label(statistics, SWT.RIGHT);
      number.setText(Formats.number(value, digits));
      GridDataFactory.fillDefaults().applyTo(number);
    });
    Widgets.show(statistics, !next.heading().isEmpty());
    Widgets.reflow(statistics);
  }
}
