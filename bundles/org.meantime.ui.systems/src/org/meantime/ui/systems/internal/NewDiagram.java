package org.meantime.ui.systems.internal;

import java.util.Optional;
import org.meantime.data.Dataset;
import org.meantime.ui.systems.internal.edits.Equipment;
import org.meantime.workbench.MenuEntry;
import org.meantime.workbench.Selection;
import org.meantime.workbench.Workbench;
import org.osgi.service.component.annotations.Component;

/** Begins a diagram of one block, with its analysis. */
@Component(service = MenuEntry.class)
public final class NewDiagram implements MenuEntry {
  @Override
  public String id() {
    return "new-block-diagram";
  }

  @Override
  public String label() {
    return "New Block Diagram";
  }

  @Override
  public int order() {
    return 10;
  }

  @Override
  public Place place() {
    return Place.EDIT;
  }

  @Override
  public void run(Selection selection, Workbench workbench) {
    Dataset table = Equipment.table("Block diagram", Optional.empty());
    workbench.open(workbench.place().add(table, Results.ANALYSIS));
  }
}
