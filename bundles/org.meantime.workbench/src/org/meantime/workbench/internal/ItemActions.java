package org.meantime.workbench.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.data.Dataset;
import org.meantime.data.internal.Edits;
import org.meantime.data.internal.Units;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.workbench.internal.dialogs.FormDialog;

/** The commands that add, rename, move and delete items. */
public final class ItemActions {
  private static final Map<String, List<String>> COLUMNS = Map.of(
      "times", List.of(Dataset.TIME, Dataset.STATE, Dataset.COUNT),
      "intervals", List.of(Dataset.LOWER, Dataset.UPPER, Dataset.COUNT),
      "histories", List.of(Dataset.SYSTEM, Dataset.TIME, Dataset.EVENT));
  private static final Option UNIT = Option.of(
      Option.Kind.TEXT, "unit", "Unit", "Such as " + String.join(", ", Units.symbols()) + ".");

  private ItemActions() {}

  static void rename(App app, Item item) {
    app.dialogs()
        .askText("Rename", "New name:", item.name())
        .ifPresent(name -> item.owner().edit(project -> project.rename(item.id(), name)));
  }

  static void move(App app, Item item) {
    Project now = item.project();
    List<Option.Choice> places =
        new ArrayList<>(List.of(new Option.Choice("top", item.owner().name())));
    List<Node> moved = now.subtree(now.get(item.id()));
    now.nodes().stream()
        .filter(node -> node.isEquipment() && !moved.contains(node))
        .forEach(node -> places.add(new Option.Choice(node.id(), now.path(node))));
    Option place = Option.of(
            Option.Kind.CHOICE,
            "to",
            "Move to",
            "The equipment that is to hold " + item.name() + ".")
        .withChoices(places)
        .withDefault("top");
    new FormDialog(app, "Move", List.of(place), Map.of())
        .ask()
        .ifPresent(given ->
            item.owner().edit(project -> project.move(item.id(), given.getOrDefault("to", ""))));
  }

  /** It asks nothing, since it can be undone. */
  static void delete(App app) {
    List<Item> doomed = app.workspace().selection().stream()
        .filter(item -> item.node().isPresent())
        .toList();
    doomed.stream()
        .map(Item::owner)
        .distinct()
        .forEach(owner -> owner.edit(start -> {
          Project project = start;
          for (Item item : doomed) {
            project = item.owner() == owner && project.find(item.id()).isPresent()
                ? project.remove(item.id())
                : project;
          }
          return project;
        }));
  }

  static void newEquipment(App app) {
    app.dialogs()
        .askText("New Equipment", "Name of the system, subsystem or component:", "")
        .ifPresent(name -> {
          Item place = app.files().currentOrNew();
          app.editors().open(place.owner().add(place.container(), name, new Node.Equipment()));
        });
  }

  static void newDataset(App app) {
    List<Option> options = List.of(
        Option.of(Option.Kind.TEXT, "name", "Name", "The name of the dataset.").withDefault("Data"),
        Option.of(
                Option.Kind.CHOICE, "kind", "Rows are", "More columns can be added in the editor.")
            .withChoices(
                "times",
                "Lives or repair times",
                "intervals",
                "Inspection intervals",
                "histories",
                "Histories of repairable systems")
            .withDefault("times"),
        UNIT);
    new FormDialog(app, "New Dataset", options, Map.of()).ask().ifPresent(given -> {
      Options values = new Options(options, given);
      Dataset dataset =
          Dataset.of(values.text("name"), Units.symbol(given.getOrDefault("unit", "")), List.of());
      for (String column : COLUMNS.get(values.text("kind"))) {
        dataset = Edits.addColumn(dataset, column);
      }
      Item place = app.files().currentOrNew();
      app.editors()
          .open(place
              .owner()
              .add(
                  place.container(),
                  dataset.name(),
                  Data.of(dataset, "Typed in, " + LocalDate.now(), Map.of())));
    });
  }

  public static void setUnit(App app, Item item) {
    String old = item.project().get(item.id()).data().unit();
    Option how = Option.of(
            Option.Kind.CHOICE,
            "how",
            "The numbers",
            "Correct the label if the numbers were in the new unit all along.")
        .withChoices(
            "convert", "Are converted from " + old, "label", "Stay: only the label was wrong")
        .withDefault("convert");
    new FormDialog(
            app, "Unit", old.isEmpty() ? List.of(UNIT) : List.of(UNIT, how), Map.of("unit", old))
        .ask()
        .ifPresent(given -> {
          String unit = Units.symbol(given.getOrDefault("unit", ""));
          boolean convert = !old.isEmpty() && !given.containsKey("how");
          item.owner()
              .edit(project -> project.edit(
                  item.id(),
                  (convert ? "Converted to " : "Set the unit to ") + unit,
                  dataset -> convert ? Units.convert(dataset, unit) : dataset.withUnit(unit)));
        });
  }
}
