package com.example.goals;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.workbench.ProjectItem;
import org.meantime.workbench.Workbench;

/** Shows how near a goal is, and raises it. */
final class GoalEditor {
  private final ProjectItem item;
  private final Workbench workbench;
  private final Label progress;
  private Object shown;

  GoalEditor(Composite parent, ProjectItem item, Workbench workbench) {
    this.item = item;
    this.workbench = workbench;
    Composite page = new Composite(parent, SWT.NONE);
    page.setLayout(new GridLayout());
    progress = new Label(page, SWT.NONE);
    progress.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
    Button raise = new Button(page, SWT.PUSH);
    raise.setText("Raise the Goal");
    raise.addListener(SWT.Selection, event -> raise());
  }

  void refresh() {
    Object revision = item.revision();
    if (!revision.equals(shown)) {
      shown = revision;
      long goal = goal();
      List<Dataset> data =
          item.basis().stream().flatMap(basis -> basis.dataset().stream()).toList();
      workbench.compute(
          progress,
          "Counting rows",
          monitor -> data.stream().mapToInt(Dataset::rows).sum(),
          rows -> progress.setText(rows + " of " + goal + " rows are in."));
    }
  }

  private long goal() {
    Values content = item.content();
    return content.find(GoalKind.ROWS).isPresent() ? (long) content.number(GoalKind.ROWS) : 0;
  }

  private void raise() {
    long raised = goal() + GoalPreferences.step(workbench);
    item.edit(
        "Raised the goal to " + raised, new Values().put(GoalKind.ROWS, raised), item.basis());
  }
}
