package org.meantime.workbench.internal.views;

import jakarta.inject.Inject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.meantime.data.internal.Texts;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Task;
import org.meantime.workbench.internal.Widgets;

/** The foot of the window: the latest message, and the oldest running task. */
public final class StatusLine {
  private static final int SHOWN_MILLISECONDS = 20_000;

  @Inject
  public StatusLine(Composite parent, App app) {
    Composite line = Widgets.panel(parent, 2, 0);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 0).applyTo(line);
    Composite words = Widgets.across(Widgets.panel(line, 2, 0));
    ((GridData) words.getLayoutData()).widthHint = 100;
    Composite tasks = Widgets.panel(line, 1, 0);
    GridDataFactory.swtDefaults().hint(560, 24).applyTo(tasks);
    new TaskRows(
        tasks,
        () -> app.tasks().running().stream().filter(Task::isNoticeable).limit(1).toList(),
        "");
    Runnable fade = Widgets.debounced(line, SHOWN_MILLISECONDS, () -> Widgets.clear(words));
    app.workspace().onAnnouncement((text, file) -> {
      if (!words.isDisposed()) {
        Widgets.clear(words);
        new Label(words, SWT.NONE).setText(Widgets.literal(Texts.oneLine(text)));
        file.ifPresent(written -> Widgets.link(words, "Open", () -> {
          if (!Program.launch(written.toAbsolutePath().toString())) {
            app.dialogs().warn("No program is set up to open " + written + ".");
          }
        }));
        line.layout(true, true);
        fade.run();
      }
    });
  }
}
