package org.meantime.workbench.internal.views;

import jakarta.inject.Inject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Task;
import org.meantime.workbench.internal.Widgets;

/** The foot of the window: the latest message, and the oldest running task. */
public final class StatusLine {
  @Inject
  public StatusLine(Composite parent, App app) {
    Composite line = Widgets.styled(Widgets.panel(parent, 2, 0), "status");
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 0).applyTo(line);
    Label message = Widgets.across(new Label(line, SWT.NONE));
    Composite tasks = Widgets.panel(line, 1, 0);
    GridDataFactory.swtDefaults().hint(440, 28).applyTo(tasks);
    new TaskRows(
        tasks,
        () -> app.tasks().running().stream().filter(Task::isNoticeable).limit(1).toList(),
        "");
    Runnable fade = Widgets.debounced(line, 10_000, () -> message.setText(""));
    app.workspace().onAnnouncement(text -> {
      if (!message.isDisposed()) {
        message.setText(Widgets.literal(text));
        fade.run();
      }
    });
  }
}
