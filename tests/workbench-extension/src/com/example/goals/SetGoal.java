package com.example.goals;

import java.util.List;
import org.meantime.analysis.Values;
import org.meantime.workbench.MenuEntry;
import org.meantime.workbench.ProjectItem;
import org.meantime.workbench.Selection;
import org.meantime.workbench.Workbench;

/** Adds a goal that rests on the selected datasets. */
public final class SetGoal implements MenuEntry {
  @Override
  public String id() {
    return "set-goal";
  }

  @Override
  public String label() {
    return "Set a Data Goal";
  }

  @Override
  public Place place() {
    return Place.ANALYSE;
  }

  @Override
  public boolean isEnabled(Selection selection) {
    return !selection.ofKind("dataset").isEmpty();
  }

  @Override
  public void run(Selection selection, Workbench workbench) {
    List<ProjectItem> data = selection.ofKind("dataset");
    ProjectItem first = data.get(0);
    Values content = new Values().put(GoalKind.ROWS, GoalPreferences.step(workbench));
    workbench.open(first.add(GoalKind.ID, "Goal for " + first.name(), content, data));
  }
}
