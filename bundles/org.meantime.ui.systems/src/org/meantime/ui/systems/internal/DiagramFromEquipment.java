package org.meantime.ui.systems.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.meantime.data.Dataset;
import org.meantime.ui.systems.internal.edits.Equipment;
import org.meantime.workbench.MenuEntry;
import org.meantime.workbench.ProjectItem;
import org.meantime.workbench.Selection;
import org.meantime.workbench.Workbench;
import org.osgi.service.component.annotations.Component;

/** Begins a diagram with the selected equipment in series, and with the fits that it has. */
@Component(service = MenuEntry.class)
public final class DiagramFromEquipment implements MenuEntry {
  @Override
  public String id() {
    return "diagram-from-equipment";
  }

  @Override
  public String label() {
    return "New Diagram from Equipment";
  }

  @Override
  public int order() {
    return 11;
  }

  @Override
  public Place place() {
    return Place.EDIT;
  }

  @Override
  public boolean isEnabled(Selection selection) {
    return top(selection).isPresent();
  }

  @Override
  public void run(Selection selection, Workbench workbench) {
    ProjectItem top = top(selection).orElseThrow();
    Dataset table = Equipment.table(top.name() + " diagram", Optional.of(top));
    workbench.open(top.add(table, Results.ANALYSIS));
    workbench.announce(
        "Every part is in series. Select redundant ones, and group them in parallel.");
  }

  /** The selected equipment if it has parts, or else that of the whole project. */
  private static Optional<ProjectItem> top(Selection selection) {
    return selection.items().stream()
        .limit(1)
        .flatMap(item -> {
          List<ProjectItem> systems = Equipment.parts(item.project());
          Stream<ProjectItem> selected = Stream.of(item).filter(Equipment::isEquipment);
          return Stream.of(
                  selected,
                  systems.stream().filter(only -> systems.size() == 1),
                  Stream.of(item.project()))
              .flatMap(candidates -> candidates);
        })
        .filter(item -> !Equipment.parts(item).isEmpty())
        .findFirst();
  }
}
