package org.meantime.workbench.internal.api;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Options;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Json;
import org.meantime.analysis.internal.Runner;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.project.internal.Computations;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Graph;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.Setup;
import org.meantime.workbench.ProjectItem;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Item;

/** An {@link Item} as extensions see it. */
record PublicItem(App app, Item item) implements ProjectItem {
  /** The key of an extension's values, among those that the project keeps without knowing them. */
  private static final String CONTENT = "content";

  static Item unwrap(ProjectItem given) {
    return ((PublicItem) given).item();
  }

  @Override
  public boolean exists() {
    return app.workspace().projects().contains(item.owner()) && item.exists();
  }

  @Override
  public String name() {
    return exists() ? item.name() : "";
  }

  @Override
  public String kind() {
    return exists() ? item.kind() : "";
  }

  @Override
  public ProjectItem project() {
    return new PublicItem(app, item.owner().root());
  }

  @Override
  public List<ProjectItem> children() {
    return item.project().children(item.id()).stream()
        .map(child -> sibling(child.id()))
        .toList();
  }

  @Override
  public List<ProjectItem> basis() {
    return item.node().stream()
        .flatMap(node -> node.basis().stream())
        .map(this::sibling)
        .toList();
  }

  @Override
  public Object revision() {
    List<Node> below = item.tops().stream()
        .flatMap(top -> item.project().subtree(top).stream())
        .toList();
    return exists() ? new Graph(item.project()).inOrder(below) : List.of();
  }

  @Override
  public Optional<Dataset> dataset() {
    return item.node()
        .filter(node -> item.isDataset())
        .map(node -> node.dataset().included());
  }

  @Override
  public Optional<Result> result() {
    return item.node()
        .filter(node -> item.isAnalysis() && !item.project().isStale(node))
        .flatMap(node -> node.setup().outcome())
        .map(outcome -> outcome.result().get());
  }

  @Override
  public Values content() {
    return item.node()
        .filter(node -> item.isForeign())
        .flatMap(node -> node.unknown().find(CONTENT))
        .filter(Values.class::isInstance)
        .map(stored -> asStored((Values) stored))
        .orElseGet(Values::new);
  }

  @Override
  public void edit(String change, Values content, List<ProjectItem> basis) {
    requireExists();
    if (!item.isForeign()) {
      throw new InputException(Formats.quote(name()) + " cannot be edited by an extension");
    }
    Node changed =
        holding(item.project().get(item.id()), content).with(new Node.Foreign(kind(), ids(basis)));
    item.owner().edit(project -> project.put(changed, change + " in " + Formats.quote(name())));
  }

  @Override
  public ProjectItem add(String kind, String name, Values content, List<ProjectItem> basis) {
    requireExists();
    if (Kinds.find(app, kind).isEmpty()) {
      throw new InputException("No kind of item " + Formats.quote(kind) + " is installed");
    }
    Project grown = item.project().add(item.container(), name, new Node.Foreign(kind, ids(basis)));
    Node added = holding(grown.newest(), content);
    // Its content is part of the adding, and gets no line of its own in the history.
    List<Node> nodes = new ArrayList<>(grown.nodes());
    nodes.set(nodes.size() - 1, added);
    item.owner()
        .edit(
            project -> new Project(nodes, grown.history(), grown.unknown(), grown.foreignFiles()));
    return sibling(added.id());
  }

  @Override
  public String reference() {
    String name = name();
    long namesakes =
        item.project().nodes().stream().filter(node -> node.name().equals(name)).count();
    return item.node().filter(node -> namesakes > 1).map(item.project()::path).orElse(name);
  }

  @Override
  public Optional<Contents> model() {
    if (item.isDataset()) {
      return Optional.of(node().data().contents())
          .filter(contents -> contents == Contents.LIVES || contents == Contents.REPAIR_TIMES);
    }
    if (!item.isAnalysis() || !Computations.yieldsModel(node(), app.services())) {
      return Optional.empty();
    }
    boolean repairs = Stream.concat(
            item.datasets().stream().map(data -> data.data().contents()),
            installed(node().setup().analysis()).inputs().stream().limit(1).map(Input::contents))
        .anyMatch(Contents.REPAIR_TIMES::equals);
    return Optional.of(repairs ? Contents.REPAIR_TIMES : Contents.LIVES);
  }

  @Override
  public Optional<Dataset> table() {
    return item.node().filter(node -> item.isDataset()).map(Node::dataset);
  }

  @Override
  public void edit(String change, Dataset table) {
    requireExists();
    item.owner().edit(project -> project.edit(item.id(), change, old -> table));
  }

  @Override
  public ProjectItem add(Dataset dataset, String... analyses) {
    requireExists();
    Data data = Data.of(dataset, "Made in the workbench, " + LocalDate.now(), Map.of());
    Project grown = item.project().add(item.container(), dataset.name(), data);
    Node added = grown.newest();
    for (String analysis : analyses) {
      grown = withAnalysis(grown, added, analysis);
    }
    Project whole = grown;
    item.owner().edit(project -> whole);
    return sibling(added.id());
  }

  @Override
  public List<ProjectItem> analyses(String analysis) {
    return item.project().nodes().stream()
        .filter(node -> node.content() instanceof Setup setup
            && setup.analysis().equals(analysis)
            && setup.inputs().getOrDefault(Input.DATA, List.of()).contains(item.id()))
        .map(node -> sibling(node.id()))
        .toList();
  }

  @Override
  public ProjectItem addAnalysis(String analysis) {
    requireExists();
    if (!item.isDataset()) {
      throw new InputException(Formats.quote(name()) + " is not a dataset");
    }
    Project grown = withAnalysis(item.project(), node(), analysis);
    item.owner().edit(project -> grown);
    return sibling(grown.newest().id());
  }

  @Override
  public Map<String, String> options() {
    return item.isAnalysis() ? Map.copyOf(node().setup().options()) : Map.of();
  }

  @Override
  public void setOptions(Map<String, String> options) {
    requireExists();
    Setup setup = node().setup();
    Map<String, String> given = new LinkedHashMap<>(options);
    // Reading them refuses a bad value before it is stored.
    new Options(Runner.options(installed(setup.analysis()), app.services()), given).asMap();
    if (!given.equals(setup.options())) {
      Setup changed = setup.with(setup.inputs(), given);
      item.owner()
          .edit(project -> Computations.change(project, item.id(), changed, app.services()));
    }
  }

  private Project withAnalysis(Project project, Node data, String analysis) {
    return project.add(
        data.parent(),
        installed(analysis).label() + ": " + data.name(),
        new Setup(analysis, Map.of(Input.DATA, List.of(data.id())), Map.of()));
  }

  private Analysis installed(String analysis) {
    return app.services().get(Analysis.class, analysis);
  }

  private Node node() {
    return item.project().get(item.id());
  }

  private void requireExists() {
    if (!exists()) {
      throw new InputException("The item is no longer in an open project");
    }
  }

  private ProjectItem sibling(String id) {
    return new PublicItem(app, item.sibling(id));
  }

  private List<String> ids(List<ProjectItem> basis) {
    List<Item> items = basis.stream().map(PublicItem::unwrap).toList();
    if (items.stream()
        .anyMatch(other -> other.owner() != item.owner() || other.id().isEmpty())) {
      throw new InputException("An item can rest only on items of its own project");
    }
    return items.stream().map(Item::id).toList();
  }

  private static Node holding(Node node, Values content) {
    Values kept = new Values().putAll(node.unknown()).put(CONTENT, asStored(content));
    return new Node(node.id(), node.name(), node.parent(), node.notes(), node.content(), kept);
  }

  /** A deep copy, as the file would give it back. No extension can then change a state of undo. */
  private static Values asStored(Values values) {
    try {
      ByteArrayOutputStream json = new ByteArrayOutputStream();
      Json.write(values, json, false);
      return Json.read(new ByteArrayInputStream(json.toByteArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
