package org.meantime.workbench.internal.views;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.ToolBar;
import org.meantime.workbench.internal.Menus;
import org.meantime.workbench.internal.Task;
import org.meantime.workbench.internal.Widgets;

/**
 * A bar and a cancel button for each running task. Tasks are polled, so that reporting progress
 * costs them nothing.
 */
final class TaskRows {
  private static final int POLL_MILLISECONDS = 120;

  private final Composite parent;
  private final Supplier<List<Task<?>>> tasks;
  private final String idleText;
  private final Map<Task<?>, ProgressBar> bars = new LinkedHashMap<>();

  TaskRows(Composite parent, Supplier<List<Task<?>>> tasks, String idleText) {
    this.parent = parent;
    this.tasks = tasks;
    this.idleText = idleText;
    rebuild(List.of());
    poll();
  }

  private void poll() {
    if (parent.isDisposed()) {
      return;
    }
    List<Task<?>> now = tasks.get();
    if (!now.equals(List.copyOf(bars.keySet()))) {
      rebuild(now);
    }
    bars.forEach((task, bar) -> bar.setSelection((int) (100 * task.fraction())));
    parent.getDisplay().timerExec(POLL_MILLISECONDS, this::poll);
  }

  private void rebuild(List<Task<?>> now) {
    Widgets.clear(parent);
    bars.clear();
    if (now.isEmpty()) {
      Widgets.text(parent, idleText, "muted");
    }
    for (Task<?> task : now) {
      Composite row = Widgets.across(Widgets.panel(parent, 3, 0));
      Label name = Widgets.across(
          new Label(row, parent.getParent() instanceof ScrolledComposite ? SWT.WRAP : SWT.NONE));
      ((GridData) name.getLayoutData()).widthHint = 40;
      name.setText(Widgets.literal(task.name()));
      bars.put(task, new ProgressBar(row, SWT.SMOOTH));
      GridDataFactory.swtDefaults().hint(80, SWT.DEFAULT).applyTo(bars.get(task));
      Menus.tool(new ToolBar(row, SWT.FLAT), "cancel", "Cancel", task::cancel);
    }
    parent.layout(true, true);
    Widgets.reflow(parent);
  }
}
