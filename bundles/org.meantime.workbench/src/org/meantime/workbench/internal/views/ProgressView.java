package org.meantime.workbench.internal.views;

import jakarta.inject.Inject;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.widgets.Composite;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Task;
import org.meantime.workbench.internal.Widgets;

/** All running tasks. */
public final class ProgressView {
  private final Composite page;

  @Inject
  public ProgressView(Composite parent, App app) {
    page = Widgets.scrolling(parent, 8);
    new TaskRows(
        page,
        () -> app.tasks().running().stream().filter(Task::isNoticeable).toList(),
        "Nothing is running.");
  }

  @Focus
  void focus() {
    page.setFocus();
  }
}
