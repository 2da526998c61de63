package org.meantime.workbench.internal.editors;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.meantime.data.internal.SafeFiles;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Commands;
import org.meantime.workbench.internal.Example;
import org.meantime.workbench.internal.Widgets;

/** The first thing a newcomer sees: ways to start, recent projects and examples. */
public final class WelcomePage {
  private final App app;
  private final Composite page;
  private final Composite recent;
  private List<Path> listed = List.of(Path.of(""));

  @Inject
  public WelcomePage(Composite parent, App app) {
    this.app = app;
    page = Widgets.scrolling(parent, 32);
    Widgets.heading(Widgets.text(page, "Meantime", "accent"), 12);
    Widgets.text(page, "From failure and repair times to a decision that you can sign.", "muted");
    Composite columns = Widgets.across(Widgets.panel(page, 2, 0));
    ((GridLayout) columns.getLayout()).makeColumnsEqualWidth = true;
    ((GridLayout) columns.getLayout()).horizontalSpacing = 40;
    Composite left = column(columns);
    section(left, "Start");
    link(
        left,
        "Import a spreadsheet or CSV file…",
        "Or drop the file on this window.",
        () -> app.commands().run(Commands.IMPORT));
    link(
        left,
        "Paste cells from the clipboard…",
        "Copy them in your spreadsheet first.",
        () -> app.commands().run(Commands.IMPORT_CLIPBOARD));
    link(
        left,
        "Type a new dataset…",
        "Lives, repair times, intervals or system histories.",
        () -> app.commands().run(Commands.NEW_DATASET));
    link(
        left,
        "Open a project…",
        "One file holds a system's data and results.",
        () -> app.commands().run(Commands.OPEN));
    recent = Widgets.across(Widgets.panel(left, 1, 0));
    Composite right = column(columns);
    section(right, "Worked examples");
    List<Example> examples = Example.all();
    // The first tells the whole story. The others each show one method.
    examples.stream()
        .limit(1)
        .forEach(first -> link(right, first.name(), first.summary(), () -> first.open(app)));
    Composite others = Widgets.across(Widgets.panel(right, 1, 0));
    ((GridLayout) others.getLayout()).verticalSpacing = 3;
    examples.stream()
        .skip(1)
        .forEach(each -> Widgets.link(others, each.name(), () -> each.open(app))
            .setToolTipText(Widgets.literal(each.summary())));
    app.workspace().listen(page, this::listRecent);
    listRecent();
  }

  @Focus
  void focus() {
    page.setFocus();
  }

  private void listRecent() {
    if (!listed.equals(app.preferences().recent())) {
      listed = app.preferences().recent();
      Widgets.clear(recent);
      if (!listed.isEmpty()) {
        section(recent, "Recent projects");
      }
      listed.forEach(file -> link(
          recent,
          SafeFiles.stem(file),
          String.valueOf(file.getParent()),
          () -> app.dialogs().guard(() -> app.files().open(file))));
      Widgets.reflow(page);
    }
  }

  private static Composite column(Composite parent) {
    Composite column = Widgets.panel(parent, 1, 0);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(column);
    return column;
  }

  private static void section(Composite parent, String title) {
    ((GridData) Widgets.heading(Widgets.text(parent, title, ""), 2).getLayoutData())
        .verticalIndent = 20;
  }

  private static void link(Composite parent, String label, String explanation, Runnable action) {
    Composite entry = Widgets.across(Widgets.panel(parent, 1, 0));
    GridLayoutFactory.fillDefaults().spacing(0, 1).extendedMargins(0, 0, 4, 4).applyTo(entry);
    Widgets.link(entry, label, action);
    Widgets.text(entry, explanation, "muted");
  }
}
