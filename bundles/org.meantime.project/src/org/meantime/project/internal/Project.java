package org.meantime.project.internal;

import java.text.Normalizer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.internal.Limits;
import org.meantime.importer.internal.log.Log;
import org.meantime.project.internal.format.Blob;

/**
 * An immutable project. Every edit returns a new one, with a line in its history, which is all that
 * undo needs.
 */
public final class Project {
  public static final int DEEPEST = 50;
  public static final Project EMPTY = new Project(List.of(), List.of(), new Values(), Map.of());

  /** A line of the history. */
  public record Change(String time, String text) {
    public Values values() {
      return new Values().put("time", time).put("change", text);
    }
  }

  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final List<Change> history;
  private final Values unknown;
  private final Map<String, Blob> foreignFiles;

  /** The unknown keys and foreign files are what this version does not understand, and keeps. */
  public Project(
      Collection<Node> nodes,
      List<Change> history,
      Values unknown,
      Map<String, Blob> foreignFiles) {
    nodes.forEach(node -> this.nodes.put(node.id(), node));
    this.history = List.copyOf(history);
    this.unknown = unknown;
    this.foreignFiles = foreignFiles;
  }

  public List<Node> nodes() {
    return List.copyOf(nodes.values());
  }

  public List<Change> history() {
    return history;
  }

  public Values unknown() {
    return unknown;
  }

  public Map<String, Blob> foreignFiles() {
    return foreignFiles;
  }

  public Optional<Node> find(String id) {
    return nodes.containsKey(id) ? Optional.of(nodes.get(id)) : Optional.empty();
  }

  public Node get(String id) {
    return find(id).orElseThrow(() -> new InputException("The item is no longer in the project"));
  }

  /**
   * The item with this path, or with this name if only one has it. Accents may be composed either
   * way.
   */
  public Node named(String name) {
    String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
    List<Node> exact = matching(name::equals);
    List<Node> found = exact.isEmpty()
        ? matching(text -> Normalizer.normalize(text, Normalizer.Form.NFC).equals(composed))
        : exact;
    if (found.size() != 1) {
      throw new InputException(
          found.isEmpty()
              ? "The project has no item " + Formats.quote(name)
              : "Several items are named " + Formats.quote(name) + ". Give one of "
                  + String.join(", ", found.stream().map(this::path).toList()));
    }
    return found.get(0);
  }

  private List<Node> matching(Predicate<String> wanted) {
    List<Node> byPath =
        nodes.values().stream().filter(node -> wanted.test(path(node))).toList();
    return byPath.isEmpty()
        ? nodes.values().stream().filter(node -> wanted.test(node.name())).toList()
        : byPath;
  }

  public List<Node> children(String parent) {
    return nodes.values().stream().filter(node -> node.parent().equals(parent)).toList();
  }

  /** An item and all that is below it, parents first. */
  public List<Node> subtree(Node top) {
    return Stream.concat(
            Stream.of(top),
            top.isEquipment()
                ? children(top.id()).stream().flatMap(child -> subtree(child).stream())
                : Stream.<Node>empty())
        .toList();
  }

  /** "Truck/Engine/Repairs". */
  public String path(Node node) {
    return find(node.parent()).map(parent -> path(parent) + "/").orElse("") + node.name();
  }

  /** Its name, or its path where another item has that name too. */
  public String shortName(Node node) {
    long alike = nodes.values().stream()
        .filter(other -> other.name().equals(node.name()))
        .count();
    return alike > 1 ? path(node) : node.name();
  }

  public int depth(Node node) {
    return find(node.parent()).map(parent -> depth(parent) + 1).orElse(0);
  }

  /** "system", "subsystem", "component", "dataset", "analysis", or a foreign kind. */
  public String kind(Node node) {
    if (node.content() instanceof Node.Foreign foreign) {
      return foreign.kind();
    }
    if (node.isEquipment()) {
      return List.of("system", "subsystem", "component").get(Math.min(2, depth(node)));
    }
    return node.content() instanceof Data ? "dataset" : "analysis";
  }

  /**
   * Whether an analysis has no result for its present data and options, or rests on one that has
   * none.
   */
  public boolean isStale(Node node) {
    return node.content() instanceof Setup
        && new Graph(this).inOrder(List.of(node)).stream().anyMatch(this::isOutdated);
  }

  private boolean isOutdated(Node node) {
    return node.content() instanceof Setup setup
        && setup
            .outcome()
            .filter(outcome -> outcome.inputHash().equals(Hashes.of(this, setup)))
            .isEmpty();
  }

  /** The item that was added last. */
  public Node newest() {
    return nodes().get(nodes.size() - 1);
  }

  /** Adds an item, under a name that none of its siblings has. */
  public Project add(String parent, String name, Node.Content content) {
    Node node = new Node(freshId(), freeName(parent, name), parent, "", content, new Values());
    requirePlace(node, 0);
    return put(node, "Added " + kind(node) + " " + Formats.quote(node.name()));
  }

  /** The equipment at a path such as "Truck/Engine", in a project that has all of that path. */
  public Derived.Found withEquipment(String path) {
    Project project = this;
    String parent = "";
    for (String name : path.split("/")) {
      Optional<Node> existing = project.children(parent).stream()
          .filter(node -> node.name().equals(name.strip()))
          .findFirst();
      project = existing.isPresent() ? project : project.add(parent, name, new Node.Equipment());
      parent = existing.orElse(project.newest()).id();
    }
    return new Derived.Found(project, project.get(parent));
  }

  /** Replaces an item by a changed one. The datasets that follow a log change with it. */
  public Project put(Node given, String change) {
    Node node = given.content() instanceof Data data
        ? given.with(data.relinked(
            find(given.id()).map(Node::content).orElse(data) instanceof Data old ? old : data))
        : given;
    Map<String, Node> changed = new LinkedHashMap<>(nodes);
    changed.put(node.id(), node);
    if (node.content() instanceof Data
        && find(node.id())
            .filter(old -> old.content() != node.content() || !old.name().equals(node.name()))
            .isPresent()) {
      Derived.again(nodes.values(), node).forEach(follower -> changed.put(follower.id(), follower));
    }
    Project edited = changed(changed.values(), change);
    if (!node.basis().equals(find(node.id()).map(Node::basis).orElse(List.of()))) {
      // Refuses a cycle, and names it from the item that would close it.
      new Graph(edited)
          .inOrder(Stream.concat(Stream.of(node), edited.nodes().stream()).toList());
    }
    return edited;
  }

  /** Changes a dataset's cells, unit or exclusions. */
  public Project edit(String id, String change, UnaryOperator<Dataset> edit) {
    Node node = get(id);
    requireEditable(node);
    Data edited = node.data().with(edit.apply(node.dataset()));
    if (edited.isLog()) {
      Log.of(edited.dataset(node.name()), edited.source().options()).requireColumns();
    }
    return put(node.with(edited), change + " in " + Formats.quote(node.name()));
  }

  static void requireEditable(Node dataset) {
    if (!dataset.data().source().log().isEmpty()) {
      throw new InputException(
          Formats.quote(dataset.name()) + " follows a maintenance log. Make the change in the log");
    }
  }

  public Project rename(String id, String name) {
    Node node = get(id);
    if (!node.name().equals(name.strip()) && !freeName(node.parent(), name).equals(name.strip())) {
      throw new InputException("There is already an item " + Formats.quote(name) + " here");
    }
    return put(
        node.withName(name.strip()),
        "Renamed " + Formats.quote(node.name()) + " to " + Formats.quote(name.strip()));
  }

  public Project move(String id, String parent) {
    Node node = get(id);
    List<Node> moved = subtree(node);
    if (moved.stream().anyMatch(below -> below.id().equals(parent))) {
      throw new InputException(Formats.quote(node.name()) + " cannot be moved into itself");
    }
    Node placed = parent.equals(node.parent())
        ? node
        : node.withName(freeName(parent, node.name())).withParent(parent);
    requirePlace(placed, moved.stream().mapToInt(this::depth).max().orElseThrow() - depth(node));
    return put(
        placed,
        "Moved " + Formats.quote(node.name()) + " to "
            + find(parent).map(to -> Formats.quote(path(to))).orElse("the top"));
  }

  /**
   * Removes an item and all below it. Analyses elsewhere that read its data keep their results, as
   * stale, and datasets that followed its log keep their rows.
   */
  public Project remove(String id) {
    Map<String, Node> kept = new LinkedHashMap<>(nodes);
    subtree(get(id)).forEach(node -> kept.remove(node.id()));
    kept.replaceAll((key, node) -> node.content() instanceof Data data
            && data.followsLog()
            && !kept.containsKey(data.source().log())
        ? node.with(data.with(data.source().withLog("")))
        : node);
    return changed(kept.values(), "Deleted " + Formats.quote(get(id).name()));
  }

  /** Copies an item and all below it. Copied analyses read the copied datasets. */
  public Project duplicate(String id) {
    Node top = get(id);
    return withCopies(subtree(top), top.parent(), "Duplicated " + Formats.quote(top.name()));
  }

  /**
   * Copies items of another project into this one, with all below them and with all that they rest
   * on.
   */
  public Project copyFrom(Project other, List<String> ids, String parent) {
    List<Node> chosen =
        ids.stream().flatMap(id -> other.subtree(other.get(id)).stream()).toList();
    Stream<Node> judged = chosen.stream()
        .flatMap(node -> node.requirements().stream())
        .flatMap(requirement -> other.find(requirement.source()).stream());
    List<Node> needed =
        new Graph(other).inOrder(Stream.concat(chosen.stream(), judged).toList());
    needed.stream()
        .filter(node -> node.references().anyMatch(id -> !other.nodes.containsKey(id)))
        .findFirst()
        .ifPresent(node -> {
          throw new InputException(Formats.quote(node.name())
              + " rests on an item that was deleted, and cannot be copied to another project");
        });
    Project grown = withCopies(
        Stream.concat(chosen.stream(), needed.stream()).distinct().toList(),
        parent,
        "Copied in "
            + Formats.list(
                ids.stream().map(id -> Formats.quote(other.get(id).name())).toList()));
    grown.nodes.values().forEach(node -> grown.requirePlace(node, 0));
    return grown;
  }

  /** Originals whose own parents are not among them go to the given one. */
  private Project withCopies(List<Node> originals, String parent, String change) {
    Map<String, String> copies = new HashMap<>();
    long first = Long.parseLong(freshId());
    originals.forEach(node -> copies.put(node.id(), Long.toString(first + copies.size())));
    Project grown = new Project(nodes.values(), history, unknown, foreignFiles);
    for (Node node : originals) {
      Node.Content content = Copies.of(node.content(), old -> copies.getOrDefault(old, old));
      String id = copies.get(node.id());
      grown.nodes.put(
          id,
          new Node(
              id,
              copies.containsKey(node.parent()) ? node.name() : grown.freeName(parent, node.name()),
              copies.getOrDefault(node.parent(), parent),
              node.notes(),
              content,
              node.unknown()));
    }
    return changed(grown.nodes.values(), change);
  }

  /** The time as the history and results record it. */
  public static String now() {
    return Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
  }

  private Project changed(Collection<Node> newNodes, String change) {
    List<Change> longer = new ArrayList<>(history);
    longer.add(new Change(now(), change));
    Project edited = new Project(newNodes, longer, unknown, foreignFiles);
    return new Project(Links.mended(edited), longer, unknown, foreignFiles);
  }

  private void requirePlace(Node node, int levelsBelow) {
    if (!node.parent().isEmpty() && !get(node.parent()).isEquipment()) {
      throw new InputException(Formats.quote(get(node.parent()).name())
          + " is not equipment, and cannot hold other items");
    }
    Limits.require(depth(node) + levelsBelow + 1L, DEEPEST, "The equipment tree", "levels");
  }

  private String freeName(String parent, String wanted) {
    if (wanted.isBlank()) {
      throw new InputException("A name must not be empty");
    }
    Set<String> taken = children(parent).stream().map(Node::name).collect(Collectors.toSet());
    String name = wanted.strip();
    for (int copy = 2; taken.contains(name); copy++) {
      name = wanted.strip() + " (" + copy + ")";
    }
    return name;
  }

  /**
   * An id that no item has, that no analysis still refers to, and that no foreign file is named
   * after.
   */
  private String freshId() {
    Stream<String> referred = nodes.values().stream().flatMap(node -> node.references());
    Stream<String> files = foreignFiles.keySet().stream().map(file -> file.replaceAll("\\D", ""));
    return Long.toString(1
        + Stream.of(nodes.keySet().stream(), referred, files)
            .flatMap(ids -> ids)
            .filter(id -> id.matches("\\d{1,15}"))
            .mapToLong(Long::parseLong)
            .max()
            .orElse(0));
  }
}
