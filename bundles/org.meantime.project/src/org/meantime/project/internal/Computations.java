package org.meantime.project.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Measure;
import org.meantime.analysis.ModelSpec;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.internal.FormWords;
import org.meantime.analysis.internal.ModelCell;
import org.meantime.analysis.internal.Provenance;
import org.meantime.analysis.internal.Runner;
import org.meantime.analysis.internal.Version;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.importer.internal.EarlierReading;
import org.meantime.project.internal.format.ResultCodec;
import org.meantime.project.internal.format.Stored;

/** Runs a project's analyses. Nothing here is called unless the user asks for it. */
public final class Computations {
  private Computations() {}

  /** The setup with a fresh result. */
  public static Setup compute(Project project, Setup setup, Services services, Progress progress) {
    Analysis analysis = services
        .find(Analysis.class, setup.analysis())
        .orElseThrow(() -> new InputException("The analysis " + Formats.quote(setup.analysis())
            + " is not installed. Its stored result is kept"));
    Map<String, List<Dataset>> data = new LinkedHashMap<>();
    Map<String, List<ModelSpec>> models = new LinkedHashMap<>();
    Map<Dataset, Provenance> provenance = new IdentityHashMap<>();
    List<String> inherited = new ArrayList<>();
    withNamedModels(project, setup, analysis).forEach((input, ids) -> {
      boolean takesModel = analysis.inputs().stream()
          .noneMatch(each -> each.name().equals(input) && !each.takesModel());
      Map<Boolean, List<Node>> given = ids.stream()
          .map(id -> project
              .find(id)
              .orElseThrow(() -> new InputException(
                  "A dataset or fit of this analysis was deleted. Choose another")))
          .collect(
              Collectors.partitioningBy(node -> takesModel && node.content() instanceof Setup));
      data.put(input, datasets(project, given.get(false), provenance, services));
      models.put(
          input,
          given.get(true).stream().map(fit -> model(project, fit, inherited)).toList());
    });
    Result result = new Runner(services, progress, true)
        .run(analysis, data, setup.options(), provenance::get, models)
        .withWarningsFirst(inherited.stream().distinct().toList());
    Map<String, String> inForce =
        new Options(Runner.options(analysis, services), setup.options()).asMap();
    String hash = Hashes.of(project, setup);
    return setup.with(new Setup.Outcome(
        Version.NUMBER,
        Project.now(),
        hash,
        inForce,
        Stored.of(result, ResultCodec::write),
        setup
            .outcome()
            .filter(old -> old.options().equals(inForce))
            .map(old -> before(old, hash, result))
            .orElse(Map.of())));
  }

  /** The headline figures that new data has replaced. Computing the same again keeps them. */
  private static Map<String, Double> before(Setup.Outcome old, String hash, Result now) {
    if (old.inputHash().equals(hash)) {
      return old.before();
    }
    Map<String, Double> values = new LinkedHashMap<>();
    try {
      for (Measure measure : old.result().get().measures()) {
        boolean comparable = now.measures().stream()
            .anyMatch(
                each -> each.label().equals(measure.label()) && each.unit().equals(measure.unit()));
        if (comparable && Double.isFinite(measure.value())) {
          values.put(measure.label(), measure.value());
        }
      }
    } catch (InputException damaged) {
      // A stored result that cannot be read must not stand in the way of its replacement.
      return Map.of();
    }
    return values;
  }

  /** The items of each input, and of each cell of its tables that names a model. */
  private static Map<String, List<String>> withNamedModels(
      Project project, Setup setup, Analysis analysis) {
    Map<String, List<String>> inputs = new LinkedHashMap<>(setup.inputs());
    for (Input input :
        analysis.inputs().stream().filter(each -> !each.roles().isEmpty()).toList()) {
      List<Node> tables = setup.inputs().getOrDefault(input.name(), List.of()).stream()
          .flatMap(id -> project.find(id).stream())
          .filter(node -> node.content() instanceof Data)
          .toList();
      for (Node table : tables) {
        for (ModelCell cell : ModelCell.of(input, table.dataset())) {
          if (!cell.isTyped()) {
            Node target = cell.finding(() -> Links.target(project, table, cell));
            inputs.put(cell.input().name(), List.of(target.id()));
          }
        }
      }
    }
    return inputs;
  }

  /** An analysis with a fresh result, after the stale ones that it rests on: each by its id. */
  public static Map<String, Setup> computeWithBasis(
      Project start, Node node, Services services, Progress progress) {
    Project prepared = prepare(start, node.setup(), services, progress);
    Map<String, Setup> computed = new LinkedHashMap<>();
    new Graph(prepared)
        .inOrder(List.of(node)).stream()
            .filter(below -> below.content() != start.get(below.id()).content())
            .forEach(below -> computed.put(below.id(), below.setup()));
    computed.put(node.id(), compute(prepared, node.setup(), services, progress));
    return computed;
  }

  /** A project in which the fits that a setup rests on are current, and hold their models. */
  public static Project prepare(Project start, Setup setup, Services services, Progress progress) {
    Graph graph = new Graph(start);
    List<Node> fits =
        setup.basis().stream().flatMap(id -> start.find(id).stream()).toList();
    Project project = start;
    for (Node node : graph.inOrder(fits)) {
      if (start.isStale(node) || lacksModel(node, services)) {
        project = store(project, node.id(), compute(project, node.setup(), services, progress));
      }
    }
    return project;
  }

  /** Results of release 1.0 were stored without their models. */
  private static boolean lacksModel(Node node, Services services) {
    return yieldsModel(node, services)
        && node.setup()
            .outcome()
            .filter(outcome -> outcome.result().get().models().isEmpty())
            .isPresent();
  }

  /** Whether an item is an analysis that an input can take its model from. */
  public static boolean yieldsModel(Node node, Services services) {
    return node.content() instanceof Setup setup
        && services
            .find(Analysis.class, setup.analysis())
            .filter(Analysis::yieldsModel)
            .isPresent();
  }

  /** The model of a fit's stored result. What the fit was cautioned about goes to the warnings. */
  private static ModelSpec model(Project project, Node fit, List<String> warnings) {
    String name = Formats.quote(fit.name());
    if (project.isStale(fit)) {
      throw new InputException(
          "It takes its model from " + name + ", which is stale. Recompute that first");
    }
    Result result = fit.setup().outcome().orElseThrow().result().get();
    if (result.models().size() != 1) {
      throw new InputException(name
          + (result.models().isEmpty()
              ? " holds no model"
              : " holds a model for each of " + result.models().size()
                  + " groups. Take a fit of one of them, chosen with --where"));
    }
    if (!result.cautions().isEmpty()) {
      warnings.add(name + " has cautions of its own, which bear on this result too: "
          + String.join(", ", result.cautions()) + ".");
    }
    return result.models().get(0).withOrigin("from the fit " + name);
  }

  /** Datasets of one name go by their paths. */
  private static List<Dataset> datasets(
      Project project, List<Node> nodes, Map<Dataset, Provenance> provenance, Services services) {
    boolean distinct = nodes.stream().map(Node::name).distinct().count() == nodes.size();
    return nodes.stream()
        .map(node -> {
          Dataset dataset = node.data().dataset(distinct ? node.name() : project.path(node));
          Source source = node.data().source();
          provenance.put(
              dataset,
              source.earlier()
                  ? new Provenance(
                      "", source.provenance().leftOut(), EarlierReading.warnings(dataset, services))
                  : source.provenance());
          return dataset;
        })
        .toList();
  }

  /** Stores a computed setup. */
  public static Project store(Project project, String id, Setup computed) {
    return project.put(
        project.get(id).with(computed),
        "Computed " + Formats.quote(project.get(id).name()));
  }

  /** Stores other inputs or options, with a line of history that names them as the form does. */
  public static Project change(Project project, String id, Setup changed, Services services) {
    Node node = project.get(id);
    Map<String, String> before = node.setup().options();
    FormWords words = FormWords.of(changed.analysis(), services);
    Stream<String> options = Stream.concat(
            before.keySet().stream(), changed.options().keySet().stream())
        .distinct()
        .filter(
            name -> !before.getOrDefault(name, "").equals(changed.options().getOrDefault(name, "")))
        .map(name -> changed.options().containsKey(name)
            ? words.settings(Map.of(name, changed.options().get(name)))
            : words.text("--" + name) + " to its default");
    Stream<String> data =
        node.setup().inputs().equals(changed.inputs()) ? Stream.empty() : Stream.of("other data");
    return project.put(
        node.with(changed),
        "Set " + Formats.list(Stream.concat(data, options).toList()) + " in "
            + Formats.quote(node.name()));
  }
}
