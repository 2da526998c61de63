package org.meantime.workbench.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.data.Dataset;
import org.meantime.data.Shape;
import org.meantime.data.Unit;
import org.meantime.data.internal.Edits;
import org.meantime.importer.internal.Holds;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Graph;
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
      Option.Kind.TEXT,
      "unit",
      "Unit",
      "Such as " + String.join(", ", Unit.known().stream().map(Unit::symbol).toList()) + ".");

  private ItemActions() {}

  public static void rename(App app, Item item) {
    app.dialogs()
        .askText("Rename", "New name:", item.name())
        .ifPresent(name -> item.owner().edit(project -> project.rename(item.id(), name)));
  }

  public static void move(App app, Item item) {
    Map<String, Item> places = new LinkedHashMap<>();
    List<Option.Choice> choices = new ArrayList<>();
    List<Node> moved = item.project().subtree(item.project().get(item.id()));
    for (OpenProject open : Stream.concat(
            Stream.of(item.owner()), app.workspace().projects().stream())
        .distinct()
        .toList()) {
      Stream.concat(
              Stream.of(open.root()),
              open.project().nodes().stream()
                  .filter(node -> node.isEquipment() && !moved.contains(node))
                  .map(node -> new Item(open, node.id())))
          .forEach(place -> {
            String path = place
                .node()
                .map(open.project()::path)
                .orElse(open == item.owner() ? open.name() : "");
            choices.add(new Option.Choice(
                Integer.toString(places.size()),
                open == item.owner()
                    ? path
                    : "Copy to " + open.name() + (path.isEmpty() ? "" : "/" + path)));
            places.put(Integer.toString(places.size()), place);
          });
    }
    Option place = Option.of(
            Option.Kind.CHOICE,
            "to",
            "Move to",
            "The equipment that is to hold " + item.name() + ".")
        .withChoices(choices)
        .withDefault("0");
    new FormDialog(app, "Move", List.of(place), Map.of())
        .ask()
        .ifPresent(given -> drop(List.of(item), places.get(given.getOrDefault("to", "0"))));
  }

  /**
   * Puts items into the equipment at or around a target. Those of its own project are moved, and
   * others are copied.
   */
  public static void drop(List<Item> dragged, Item target) {
    Map<OpenProject, List<String>> ids = dragged.stream()
        .filter(item -> item.node().isPresent() && !item.equals(target))
        .collect(Collectors.groupingBy(
            Item::owner, LinkedHashMap::new, Collectors.mapping(Item::id, Collectors.toList())));
    target.owner().edit(start -> {
      Project project = start;
      for (Map.Entry<OpenProject, List<String>> from : ids.entrySet()) {
        if (from.getKey() != target.owner()) {
          project = project.copyFrom(from.getKey().project(), from.getValue(), target.container());
          continue;
        }
        for (String id : from.getValue()) {
          project = project.move(id, target.container());
        }
      }
      return project;
    });
  }

  /** It asks nothing, since it can be undone. */
  public static void delete(App app) {
    List<Item> doomed = app.workspace().selection().stream()
        .filter(item -> item.node().isPresent())
        .toList();
    String loss = doomed.stream()
        .findFirst()
        .flatMap(first -> new Graph(first.project())
            .loss(doomed.stream()
                .filter(item -> item.owner() == first.owner())
                .flatMap(item -> item.project().subtree(item.project().get(item.id())).stream())
                .toList()))
        .map(sentence -> " " + sentence)
        .orElse("");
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
    app.workspace()
        .announce("Deleted " + (doomed.size() == 1 ? "an item" : doomed.size() + " items")
            + ". Edit > Undo takes that back." + loss);
  }

  public static void newEquipment(App app) {
    app.dialogs()
        .askText("New Equipment", "Name of the system, subsystem or component:", "")
        .ifPresent(
            name -> app.editors().add(app.files().currentOrNew(), name, new Node.Equipment()));
  }

  public static void newDataset(App app) {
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
      Dataset dataset = Dataset.of(
          values.text("name"), Unit.of(given.getOrDefault("unit", "")).symbol(), List.of());
      for (String column : COLUMNS.get(values.text("kind"))) {
        dataset = Edits.addColumn(dataset, column);
      }
      app.editors()
          .add(
              app.files().currentOrNew(),
              dataset.name(),
              Data.of(dataset, "Typed in, " + LocalDate.now(), Map.of()));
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
    Data data = item.project().get(item.id()).data();
    List<Option> options = new ArrayList<>(old.isEmpty() ? List.of(UNIT) : List.of(UNIT, how));
    if (!data.isLog() && Data.withoutRows(data.headings()).shape() != Shape.OTHER) {
      options.add(Option.of(
              Option.Kind.CHOICE,
              Holds.OPTION,
              "Holds",
              "What its rows are, which decides the words of results and the analyses on offer.")
          .withChoices(Stream.of(Holds.LIVES, Holds.REPAIRS, Holds.HISTORIES, Holds.TABLE)
              .map(holds -> new Option.Choice(holds.id(), holds.label()))
              .toList())
          .withDefault(data.holds().id()));
    }
    new FormDialog(app, "Unit and Contents", options, Map.of("unit", old))
        .ask()
        .ifPresent(given -> {
          String unit = Unit.of(given.getOrDefault("unit", "")).symbol();
          boolean convert = !old.isEmpty() && !given.containsKey("how");
          Holds holds = Holds.withId(given.getOrDefault(Holds.OPTION, "")).orElse(data.holds());
          String change = unit.equals(old)
              ? "Set the contents to " + holds.contents().description()
              : (convert ? "Converted to " : "Set the unit to ") + unit;
          item.owner()
              .editRows(
                  app.tasks(),
                  project -> project.edit(item.id(), change, dataset -> {
                    Dataset held = dataset.withContents(holds.contents());
                    return convert ? Unit.of(unit).convert(held) : held.withUnit(unit);
                  }));
        });
  }
}
