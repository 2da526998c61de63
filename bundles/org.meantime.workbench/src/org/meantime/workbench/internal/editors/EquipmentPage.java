package org.meantime.workbench.internal.editors;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.meantime.analysis.Measure;
import org.meantime.data.Formats;
import org.meantime.project.internal.Evidence;
import org.meantime.project.internal.Judgement;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.Requirements;
import org.meantime.project.internal.Standing;
import org.meantime.workbench.internal.Analyses;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Dialogs;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Tasks;
import org.meantime.workbench.internal.Widgets;
import org.meantime.workbench.internal.dialogs.RequirementDialog;

/** How some equipment stands: its requirements, its latest figures, and those of its parts. */
final class EquipmentPage implements ItemEditor.Page {
  private static final int MOST_FIGURES = 12;
  private static final int MOST_PARTS = 60;

  private final App app;
  private final Item item;
  private final Composite page;
  private final Tasks.Slot reading;
  private Optional<Project> shown = Optional.empty();

  EquipmentPage(Composite parent, App app, Item item) {
    this.app = app;
    this.item = item;
    page = Widgets.scrolling(parent, 20);
    reading = app.tasks().slot(page);
    // Behind another editor it falls behind, since building it would hold up that one's redraw.
    page.addListener(SWT.Paint, event -> {
      if (item.exists()) {
        refresh();
      }
    });
  }

  @Override
  public void refresh() {
    Project project = item.project();
    if (shown.isEmpty() || shown.get() != project && page.isVisible()) {
      shown = Optional.of(project);
      reading.start(
          "Reading the results of " + item.name(),
          progress -> Standing.below(project, item.id()),
          this::show,
          error -> {
            Widgets.clear(page);
            Widgets.text(page, Dialogs.explain(error), "warning");
            Widgets.reflow(page);
          });
    }
  }

  @Override
  public void focus() {
    page.setFocus();
  }

  private void show(List<Standing> standings) {
    Standing own = standings.get(0);
    Widgets.clear(page);
    Widgets.heading(Widgets.text(page, item.name(), "accent"), 6);
    List<Item> stale = Analyses.stale(item);
    if (!stale.isEmpty()) {
      Composite row = grid(2);
      cell(
          row,
          "⚠ " + Formats.count(stale.size(), "result") + (stale.size() == 1 ? " is" : " are")
              + " stale.",
          "warning");
      Widgets.link(row, "Recompute", () -> Analyses.recompute(app, stale));
    }
    requirements(own);
    figures(own);
    parts(standings);
    Widgets.reflow(page);
  }

  private void requirements(Standing own) {
    section("Requirements");
    for (Judgement judgement : own.judgements()) {
      Composite row = grid(4);
      ((GridLayout) row.getLayout()).verticalSpacing = 0;
      Label verdict = Widgets.heading(verdict(row, judgement.verdict()), 0);
      GridData width = new GridData();
      width.widthHint = Widgets.textWidth(verdict, "? Not yet shown ");
      verdict.setLayoutData(width);
      cell(row, judgement.requirement().describe(), "");
      link(
          row,
          "Change…",
          () -> RequirementDialog.ask(
              app, item, own.figures(), Optional.of(judgement.requirement())));
      link(
          row,
          "Remove",
          () -> item.owner()
              .edit(project -> Requirements.drop(project, item.id(), judgement.requirement())));
      cell(row, "", "");
      ((GridData) Widgets.text(row, judgement.reason(), "muted").getLayoutData()).horizontalSpan =
          3;
    }
    link(
        page,
        "Add a requirement…",
        () -> RequirementDialog.ask(app, item, own.figures(), Optional.empty()));
  }

  private void figures(Standing own) {
    section("Latest figures");
    if (own.figures().isEmpty()) {
      Widgets.text(
          page,
          "None yet. The results of the analyses that " + item.name() + " holds appear here.",
          "muted");
      return;
    }
    Composite table = grid(7);
    List.of(
            "",
            "Figure",
            "Estimate",
            Formats.percent(Evidence.CONFIDENCE) + " bounds",
            "Before",
            "From",
            "")
        .forEach(heading -> cell(table, heading, "muted"));
    for (Measure.Kind kind : Measure.Kind.values()) {
      List<Evidence> all =
          own.figures().stream().filter(each -> each.measure().kind() == kind).toList();
      for (int place = 0; place < Math.min(MOST_FIGURES, all.size()); place++) {
        Evidence figure = all.get(place);
        cell(table, place == 0 ? Standing.heading(kind) : "", "accent");
        cell(table, figure.measure().label(), "");
        Widgets.heading(cell(table, figure.estimate(), figure.stale() ? "muted" : ""), 0);
        cell(table, figure.bounds(), "");
        cell(table, figure.before().map(figure::text).orElse(""), "muted");
        open(table, figure.source().name(), figure.source().id());
        cell(table, figure.remarks().isEmpty() ? "" : "⚠ " + figure.remarks(), "warning");
      }
      if (all.size() > MOST_FIGURES) {
        cell(table, "", "");
        cell(table, "and " + (all.size() - MOST_FIGURES) + " more, in the report", "muted")
            .setLayoutData(new GridData(SWT.BEGINNING, SWT.CENTER, false, false, 6, 1));
      }
    }
  }

  private void parts(List<Standing> standings) {
    List<Standing> parts =
        standings.stream().skip(1).filter(each -> !each.isEmpty()).toList();
    if (parts.isEmpty()) {
      return;
    }
    section("Parts");
    Composite table = grid(3);
    int prefix = standings.get(0).path().length() + 1;
    for (Standing part : parts.subList(0, Math.min(MOST_PARTS, parts.size()))) {
      open(table, part.path().substring(prefix), part.id());
      cell(
          table,
          String.join(
              "; ",
              part.figures().stream()
                  .limit(2)
                  .map(each -> each.measure().label() + " " + each.estimate()
                      + (each.stale() ? " (stale)" : ""))
                  .toList()),
          "");
      part.judgements().stream()
          .map(Judgement::verdict)
          .sorted()
          .findFirst()
          .ifPresentOrElse(worst -> verdict(table, worst), () -> cell(table, "", ""));
    }
    if (parts.size() > MOST_PARTS) {
      Widgets.text(page, "and " + (parts.size() - MOST_PARTS) + " more, in the report", "muted");
    }
  }

  private static Label verdict(Composite parent, Judgement.Verdict verdict) {
    return switch (verdict) {
      case MET -> cell(parent, "✓ " + verdict.label(), "good");
      case NOT_MET -> cell(parent, "✗ " + verdict.label(), "bad");
      case NOT_YET_SHOWN -> cell(parent, "? " + verdict.label(), "warning");
    };
  }

  private void section(String title) {
    ((GridData) Widgets.heading(Widgets.text(page, title, ""), 2).getLayoutData()).verticalIndent =
        12;
  }

  private Composite grid(int columns) {
    Composite grid = Widgets.across(Widgets.panel(page, columns, 0));
    ((GridLayout) grid.getLayout()).horizontalSpacing = 18;
    ((GridLayout) grid.getLayout()).verticalSpacing = 4;
    return grid;
  }

  private static Label cell(Composite parent, String text, String cssClass) {
    Label label = Widgets.styled(new Label(parent, SWT.NONE), cssClass);
    label.setText(Widgets.literal(text));
    return label;
  }

  private void open(Composite parent, String name, String id) {
    link(parent, name, () -> app.editors().open(item.sibling(id)));
  }

  private void link(Composite parent, String label, Runnable action) {
    Control link = Widgets.link(parent, label, () -> app.dialogs().guard(action));
    link.setLayoutData(new GridData());
  }
}
