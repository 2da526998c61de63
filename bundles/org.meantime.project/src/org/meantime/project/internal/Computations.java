package org.meantime.project.internal;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.internal.FormWords;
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
    Map<Dataset, Provenance> provenance = new IdentityHashMap<>();
    setup
        .inputs()
        .forEach((input, ids) -> data.put(input, datasets(project, ids, provenance, services)));
    Result result = new Runner(services, progress, true)
        .run(analysis, data, setup.options(), provenance::get, Map.of());
    Map<String, String> inForce =
        new Options(Runner.options(analysis, services), setup.options()).asMap();
    return setup.with(new Setup.Outcome(
        Version.NUMBER,
        Project.now(),
        Hashes.of(project, setup),
        inForce,
        Stored.of(result, ResultCodec::write)));
  }

  /** Datasets of one name go by their paths. */
  private static List<Dataset> datasets(
      Project project, List<String> ids, Map<Dataset, Provenance> provenance, Services services) {
    List<Node> nodes = ids.stream()
        .map(id -> project
            .find(id)
            .orElseThrow(
                () -> new InputException("A dataset of this analysis was deleted. Choose another")))
        .toList();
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
