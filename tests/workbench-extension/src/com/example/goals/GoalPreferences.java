package com.example.goals;

import java.util.List;
import org.meantime.analysis.Option;
import org.meantime.workbench.PreferencePage;
import org.meantime.workbench.Workbench;

/** The size of a new goal, and of each rise. */
public final class GoalPreferences implements PreferencePage {
  private static final String ID = "data-goals";

  static long step(Workbench workbench) {
    return workbench.preferences(ID).integer("step");
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String label() {
    return "Data Goals";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.of(Option.Kind.INTEGER, "step", "Step", "The rows of a new goal, and of each rise.")
            .within(1, 1000)
            .withDefault("30"));
  }
}
