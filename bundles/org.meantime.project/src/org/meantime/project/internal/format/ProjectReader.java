package org.meantime.project.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Json;
import org.meantime.analysis.internal.Provenance;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.internal.Edits;
import org.meantime.data.internal.Limits;
import org.meantime.data.internal.SafeFiles;
import org.meantime.data.internal.Texts;
import org.meantime.importer.internal.Holds;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Graph;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.Requirement;
import org.meantime.project.internal.Setup;
import org.meantime.project.internal.Source;

/** Reads a project file, or what is intact of it. It runs nothing, and reads no other file. */
public final class ProjectReader {
  /**
   * A project as far as it could be read.
   *
   * @param damage a sentence for each thing that could not
   */
  public record Opened(Project project, List<String> damage) {
    public Opened {
      damage = damage.stream().distinct().toList();
    }

    /** As {@link Project#named}, but where the item is not found the damage is told too. */
    public Node named(String name) {
      try {
        return project.named(name);
      } catch (InputException e) {
        throw damage.isEmpty()
            ? e
            : new InputException(
                e.getMessage() + ". The file is damaged. "
                    + String.join(" ", damage.subList(0, Math.min(3, damage.size()))),
                e);
      }
    }
  }

  private static final long LARGEST_MANIFEST = 256 << 20;
  private static final Set<String> COMMON_KEYS = Set.of("id", "kind", "name", "parent", "notes");
  private static final Map<String, Set<String>> OWN_KEYS = Map.of(
      "dataset",
      Set.of(
          "file",
          "unit",
          "rows",
          "hash",
          "columns",
          "excluded",
          "origin",
          "import",
          "holds",
          "files",
          "leftOut",
          "assumed",
          "earlierReading",
          "log",
          "links"),
      "equipment",
      Set.of("requirements"),
      "analysis",
      Set.of("analysis", "inputs", "options", "result"));

  private final String name;
  private final Archive archive;
  private final List<String> damage = new ArrayList<>();
  private final Map<String, Node> nodes = new LinkedHashMap<>();

  private ProjectReader(String name, Archive archive) {
    this.name = name;
    this.archive = archive;
  }

  public static Opened read(Path file) {
    SafeFiles.requireReadable(file);
    try {
      return new ProjectReader(String.valueOf(file.getFileName()), Archive.read(file)).read();
    } catch (IOException e) {
      throw SafeFiles.failure("Cannot read", file, e);
    }
  }

  private Opened read() {
    Optional<Values> found = manifest();
    if (found.isEmpty()) {
      return withoutManifest();
    }
    Values manifest = Migrations.RELEASED.upgrade(found.get(), name);
    manifest.list("items", Values.class).forEach(this::readItem);
    List<Project.Change> history = manifest.list("history", Values.class).stream()
        .map(line -> new Project.Change(line.text("time"), line.text("change")))
        .toList();
    repairTree();
    archive
        .broken()
        .forEach(file -> damage.add("The part " + Formats.quote(file) + " is damaged."));
    if (archive.isIndexLost()) {
      damage.add("The file's index is damaged or cut off. Its parts were found by searching.");
    }
    Project project = new Project(
        nodes.values(),
        history,
        without(manifest, Set.of("format", "savedBy", "items", "history")::contains),
        archive.files());
    // Refuses items that rest on each other, as only another program can have made them.
    new Graph(project).inOrder(project.nodes());
    return new Opened(project, damage);
  }

  private Optional<Values> manifest() {
    Optional<Blob> spare = archive.take(ProjectWriter.SPARE_MANIFEST);
    Optional<Values> main = archive.take(ProjectWriter.MANIFEST).flatMap(this::parse);
    if (main.isEmpty()) {
      archive.broken().add(ProjectWriter.MANIFEST);
    }
    return main.or(() -> spare.flatMap(this::parse));
  }

  private Optional<Values> parse(Blob blob) {
    Limits.require(blob.size(), LARGEST_MANIFEST, name, "bytes in its project.json");
    try (InputStream in = blob.open()) {
      return Optional.of(Json.read(in))
          .filter(json -> json.find("format").filter(Double.class::isInstance).isPresent());
    } catch (IOException e) {
      damage.add("The list of items cannot be read: " + Texts.cause(e) + ".");
      return Optional.empty();
    }
  }

  /** The datasets alone, under the names of their files. */
  private Opened withoutManifest() {
    Project project = Project.EMPTY;
    for (Map.Entry<String, Blob> file : archive.files().entrySet()) {
      if (file.getKey().matches("data/.*\\.csv")) {
        List<Column> columns = Stored.in(
                file.getValue(),
                file.getKey(),
                in -> CellsCodec.read(in, file.getKey(), Edits::holdsNumbers))
            .get();
        project = project.add(
            "",
            "Recovered " + file.getKey().substring("data/".length()),
            Data.of(Dataset.of("", "", columns), name, Map.of()));
      }
    }
    if (project.nodes().isEmpty()) {
      throw new InputException(name + " is not a Meantime project, or is damaged beyond reading. "
          + (damage.isEmpty() ? "" : damage.get(0) + " ") + "Its previous version may be in " + name
          + ".bak");
    }
    damage.add(
        "The list of items is lost, and with it names, units, exclusions and analyses. Only the cells of datasets were recovered.");
    return new Opened(project, damage);
  }

  private void readItem(Values item) {
    try {
      String kind = item.text("kind");
      Node.Content content = switch (kind) {
        case "equipment" ->
          new Node.Equipment(item.list("requirements", Values.class).stream()
              .map(Requirement::of)
              .toList());
        case "dataset" -> data(item);
        case "analysis" -> setup(item);
        default -> new Node.Foreign(kind, item.list("restsOn", String.class));
      };
      Values unknown = without(
          item,
          key -> COMMON_KEYS.contains(key)
              || OWN_KEYS.getOrDefault(kind, Set.of("restsOn")).contains(key));
      Node node = new Node(
          item.text("id"),
          item.text("name"),
          item.text("parent"),
          item.text("notes"),
          content,
          unknown);
      if (!node.id().matches("[\\w-]{1,64}") || nodes.containsKey(node.id())) {
        throw new InputException("its id is not valid, or is used twice");
      }
      nodes.put(node.id(), node);
    } catch (InputException e) {
      damage.add("The item " + Formats.quote(String.valueOf(item.find("name").orElse("?")))
          + " is lost: " + e.getMessage() + ".");
    }
  }

  private Data data(Values item) {
    String file = item.text("file");
    Blob blob = take(file).orElseThrow(() -> new InputException(file + " is missing or damaged"));
    List<Data.Heading> headings = item.list("columns", Values.class).stream()
        .map(c -> new Data.Heading(c.text("name"), c.text("type").equals("number")))
        .toList();
    Stored<List<Column>> cells = Stored.in(
        blob,
        file,
        in ->
            CellsCodec.read(in, file, column -> headings.contains(new Data.Heading(column, true))));
    Map<Integer, String> exclusions = new TreeMap<>();
    item.list("excluded", Values.class)
        .forEach(row -> exclusions.put((int) row.number("row") - 1, row.text("reason")));
    Data data = new Data(
        item.find("holds")
            .flatMap(id -> Holds.withId(String.valueOf(id)))
            .map(Holds::contents)
            .orElseGet(() -> Data.withoutRows(headings).contents()),
        item.text("unit"),
        headings,
        (int) item.number("rows"),
        item.text("hash"),
        exclusions,
        new Source(
            item.text("origin"),
            Json.texts(item, "import"),
            item.list("files", String.class),
            new Provenance(
                "", item.list("leftOut", String.class), item.list("assumed", String.class)),
            item.find("earlierReading").equals(Optional.of(true)),
            String.valueOf(item.find("log").orElse("")),
            Json.texts(item, "links")),
        cells);
    return archive.wasRewritten(file) ? reread(data, item.text("name")) : data;
  }

  /** Cells that another program has packed may have been edited, which must make results stale. */
  private Data reread(Data stated, String item) {
    Dataset found = stated.dataset(item);
    Data data = Data.of(found, stated.source()).relinked(stated);
    stated.headings().stream()
        .filter(heading -> !found.has(heading.name()))
        .findFirst()
        .ifPresent(heading -> damage.add(
            Formats.quote(item) + " was changed by another program, and has lost its column "
                + Formats.quote(heading.name()) + "."));
    if (!stated.exclusions().isEmpty() && !data.hash().equals(stated.hash())) {
      damage.add(
          Formats.quote(item)
              + " was changed by another program. Its exclusions go by row number, so check that they are still on the right rows.");
    }
    return data;
  }

  private Setup setup(Values item) {
    Map<String, List<String>> inputs = new LinkedHashMap<>();
    Values json = item.get("inputs", Values.class);
    json.asMap().keySet().forEach(input -> inputs.put(input, json.list(input, String.class)));
    Setup setup = new Setup(item.text("analysis"), inputs, Json.texts(item, "options"));
    if (item.find("result").isEmpty()) {
      return setup;
    }
    Values result = item.get("result", Values.class);
    Optional<Blob> blob = take(result.text("file"));
    if (blob.isEmpty()) {
      damage.add("The stored result of " + Formats.quote(item.text("name"))
          + " is lost. It can be computed again.");
      return setup;
    }
    return setup.with(new Setup.Outcome(
        result.text("version"),
        result.text("time"),
        result.text("inputHash"),
        Json.texts(result, "options"),
        Stored.in(blob.get(), result.text("file"), ResultCodec::read),
        numbers(result, "before")));
  }

  private static Map<String, Double> numbers(Values json, String key) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    if (json.find(key).orElse("") instanceof Values values) {
      values.asMap().forEach((name, value) -> {
        if (value instanceof Double number) {
          numbers.put(name, number);
        }
      });
    }
    return numbers;
  }

  private Optional<Blob> take(String file) {
    archive.broken().remove(file);
    return archive.take(file);
  }

  /**
   * Moves to the top any item whose parent is lost, and refuses a tree that is too deep or
   * circular.
   */
  private void repairTree() {
    for (Node node : List.copyOf(nodes.values())) {
      if (!node.parent().isEmpty()
          && !(nodes.containsKey(node.parent()) && nodes.get(node.parent()).isEquipment())) {
        damage.add("The equipment that held " + Formats.quote(node.name())
            + " is lost, so it is now at the top.");
        nodes.put(node.id(), node.withParent(""));
      }
    }
    for (Node node : List.copyOf(nodes.values())) {
      if (node.content() instanceof Data data
          && data.followsLog()
          && !isLog(data.source().log())) {
        damage.add(
            "The log that " + Formats.quote(node.name()) + " followed is lost. It keeps its rows.");
        nodes.put(node.id(), node.with(data.with(data.source().withLog(""))));
      }
    }
    for (Node node : nodes.values()) {
      int levels = 1;
      for (Node above = node; !above.parent().isEmpty(); above = nodes.get(above.parent())) {
        Limits.require(++levels, Project.DEEPEST, name, "levels in its tree");
      }
    }
  }

  private boolean isLog(String id) {
    return nodes.containsKey(id)
        && nodes.get(id).content() instanceof Data data
        && data.isLog()
        && data.source().log().isEmpty();
  }

  private static Values without(Values json, Predicate<String> known) {
    Values rest = new Values();
    json.asMap().forEach((key, value) -> {
      if (!known.test(key)) {
        Json.put(rest, key, value);
      }
    });
    return rest;
  }
}
