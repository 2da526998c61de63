package com.example.goals;

import org.eclipse.swt.widgets.Composite;
import org.meantime.workbench.ItemKind;
import org.meantime.workbench.ProjectItem;
import org.meantime.workbench.Workbench;

/** A number of rows that some datasets should reach before they are analysed again. */
public final class GoalKind implements ItemKind {
  static final String ID = "data-goal";
  static final String ROWS = "rows";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String label() {
    return "Data Goal";
  }

  @Override
  public Runnable createEditor(Composite parent, ProjectItem item, Workbench workbench) {
    return new GoalEditor(parent, item, workbench)::refresh;
  }
}
