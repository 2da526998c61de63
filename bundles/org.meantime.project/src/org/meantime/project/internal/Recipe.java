package org.meantime.project.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meantime.analysis.Input;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Services;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Json;
import org.meantime.data.Contents;
import org.meantime.importer.internal.Imports;
import org.meantime.importer.internal.Reading;

/**
 * Makes the project of a worked example: its datasets, analyses and requirements, and then any
 * later records. An item goes "under" a path of equipment, or else at the top.
 *
 * @param folder where its data files are
 */
public record Recipe(Values json, Path folder, Services services) {
  /** The project, with every result current. */
  public Project build(Progress progress) {
    Project project = Project.EMPTY;
    for (Values data : json.list("datasets", Values.class)) {
      project = add(project, data, dataset(project, data));
    }
    for (Values analysis : json.list("analyses", Values.class)) {
      project = add(
          project,
          analysis,
          new Setup(
              analysis.text("analysis"),
              inputs(project, analysis),
              Json.texts(analysis, "options")));
    }
    List<Values> later = json.list("later", Values.class);
    project = computed(project, progress.step(0, later.size() + 1));
    for (Values required : json.list("requirements", Values.class)) {
      Options options = new Options(Requirement.OPTIONS, Json.texts(required, "options"));
      project = Requirements.add(
          project,
          project.named(required.text("of")).id(),
          Requirement.of(required.text("figure"), options, ""));
    }
    for (Values records : later) {
      project = computed(
          appended(project, records), progress.step(later.indexOf(records) + 1, later.size() + 1));
    }
    return project;
  }

  private Data dataset(Project project, Values data) {
    Map<String, String> options = Json.texts(data, "import");
    if (data.find("log").isPresent()) {
      return Derived.of(project.named(data.text("log")), Contents.LIVES, options);
    }
    Reading reading = new Imports(services, options).read(folder.resolve(data.text("file")));
    return Data.of(reading.accept(), json.text("source"), reading.options());
  }

  private Project appended(Project project, Values records) {
    Node target = project.named(records.text("append"));
    Importing importing = new Importing(services, Optional.of(target));
    Reading reading = importing.read(
        importing.remembered(), imports -> imports.sheet(folder.resolve(records.text("file"))));
    return Appending.of(target, reading.accept(), "")
        .apply(project, Source.of(reading, Optional.empty()), false);
  }

  private Project computed(Project start, Progress progress) {
    List<Node> due = new Graph(start).due(start.nodes(), false);
    Project project = start;
    for (Node node : due) {
      Progress step = progress.step(due.indexOf(node), due.size());
      project = Computations.store(
          project, node.id(), Computations.compute(project, node.setup(), services, step));
    }
    return project;
  }

  private static Project add(Project start, Values item, Node.Content content) {
    if (item.find("under").isEmpty()) {
      return start.add("", item.text("name"), content);
    }
    Derived.Found holder = start.withEquipment(item.text("under"));
    return holder.project().add(holder.node().id(), item.text("name"), content);
  }

  /** The items that an analysis names under "data", and for its other inputs under "inputs". */
  private static Map<String, List<String>> inputs(Project project, Values analysis) {
    Map<String, List<String>> inputs = new LinkedHashMap<>();
    inputs.put(Input.DATA, analysis.list("data", String.class));
    Json.texts(analysis, "inputs").forEach((input, name) -> inputs.put(input, List.of(name)));
    inputs.values().removeIf(List::isEmpty);
    inputs.replaceAll(
        (input, names) -> names.stream().map(name -> project.named(name).id()).toList());
    return inputs;
  }
}
