package org.meantime.project.internal.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Json;
import org.meantime.analysis.internal.Version;
import org.meantime.importer.internal.Holds;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.Requirement;
import org.meantime.project.internal.Setup;
import org.meantime.project.internal.Source;

/** Writes a project as a zip. What was read and has not changed is copied byte for byte. */
public final class ProjectWriter {
  static final String MANIFEST = "project.json";

  /** A second copy, at the other end of the file, so that no one damaged spot loses the tree. */
  static final String SPARE_MANIFEST = "project-copy.json";

  private ProjectWriter() {}

  public static void write(Project project, OutputStream out) throws IOException {
    Map<String, Blob> parts = new LinkedHashMap<>();
    Values manifest = new Values()
        .put("format", Migrations.RELEASED.currentVersion())
        .put("savedBy", Version.NUMBER)
        .put("items", project.nodes().stream().map(node -> item(node, parts)).toList())
        .put("history", project.history().stream().map(Project.Change::values).toList())
        .putAll(project.unknown());
    Map<String, Blob> files = new LinkedHashMap<>();
    files.put(MANIFEST, Blob.of(stream -> Json.write(manifest, stream, true)));
    files.putAll(parts);
    project.foreignFiles().forEach(files::putIfAbsent);
    files.put(SPARE_MANIFEST, files.get(MANIFEST));
    Archive.write(files, out);
  }

  private static Values source(Source source) {
    return new Values()
        .put("origin", source.origin())
        .put("import", Json.object(source.options()))
        .put("files", source.files())
        .put("leftOut", source.provenance().leftOut())
        .put("assumed", source.provenance().warnings())
        .put("earlierReading", source.earlier())
        .put("log", source.log())
        .put("links", Json.object(source.links()));
  }

  private static Values item(Node node, Map<String, Blob> files) {
    Values item = new Values()
        .put("id", node.id())
        .put("kind", "equipment")
        .put("name", node.name())
        .put("parent", node.parent())
        .put("notes", node.notes());
    if (node.content() instanceof Data data) {
      String file = "data/" + node.id() + ".csv";
      files.put(file, data.cells().blob());
      item.put("kind", "dataset")
          .put("file", file)
          .put("unit", data.unit())
          .put("rows", data.rows())
          .put("hash", data.hash())
          .put(
              "columns",
              data.headings().stream()
                  .map(heading -> new Values()
                      .put("name", heading.name())
                      .put("type", heading.numeric() ? "number" : "text"))
                  .toList())
          .put(
              "excluded",
              data.exclusions().entrySet().stream()
                  .map(e -> new Values().put("row", e.getKey() + 1).put("reason", e.getValue()))
                  .toList())
          .put("holds", Holds.of(data.contents()).id())
          .putAll(source(data.source()));
    } else if (node.content() instanceof Setup setup) {
      Values inputs = new Values();
      setup.inputs().forEach(inputs::put);
      item.put("kind", "analysis")
          .put("analysis", setup.analysis())
          .put("inputs", inputs)
          .put("options", Json.object(setup.options()));
      setup.outcome().ifPresent(outcome -> {
        String file = "results/" + node.id() + ".json";
        files.put(file, outcome.result().blob());
        Values before = new Values();
        outcome.before().forEach(before::put);
        item.put(
            "result",
            new Values()
                .put("file", file)
                .put("version", outcome.version())
                .put("time", outcome.time())
                .put("inputHash", outcome.inputHash())
                .put("options", Json.object(outcome.options()))
                .put("before", before));
      });
    } else if (node.content() instanceof Node.Foreign foreign) {
      item.put("kind", foreign.kind());
      if (!foreign.basis().isEmpty()) {
        item.put("restsOn", foreign.basis());
      }
    }
    if (!node.requirements().isEmpty()) {
      item.put(
          "requirements", node.requirements().stream().map(Requirement::values).toList());
    }
    return item.putAll(node.unknown());
  }
}
