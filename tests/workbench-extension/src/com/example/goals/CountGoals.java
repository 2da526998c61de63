package com.example.goals;

import jakarta.inject.Named;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.services.IServiceConstants;
import org.meantime.workbench.Selection;
import org.meantime.workbench.Workbench;

/** An ordinary Eclipse handler, which fragment.e4xmi puts in the Edit menu. */
public final class CountGoals {
  @Execute
  void execute(
      @Named(IServiceConstants.ACTIVE_SELECTION) Selection selection, Workbench workbench) {
    workbench.announce("Goals among the " + selection.items().size() + " selected: "
        + selection.ofKind(GoalKind.ID).size());
  }
}
