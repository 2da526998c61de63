package org.meantime.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Json;
import org.meantime.data.Formats;
import org.meantime.data.internal.SafeFiles;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Graph;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Originals;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.Setup;
import org.meantime.project.internal.Standing;
import org.meantime.project.internal.format.ProjectReader;
import org.meantime.report.Document;
import org.meantime.report.internal.ProjectReports;
import org.meantime.report.internal.Reports;

/** The actions of the project command that only read the file, and so need no lock. */
record ProjectViews(Services services, Terminal terminal) {
  private static final String COMMAND = "project";

  /** The items that the arguments name from some place on, or else all at the top. */
  static List<Node> chosen(ProjectReader.Opened opened, Arguments arguments, int from) {
    List<Node> named = arguments.words().stream().skip(from).map(opened::named).toList();
    return named.isEmpty() ? opened.project().children("") : named;
  }

  Verb show() {
    List<Option> options = Stream.concat(
            Outputs.OPTIONS.stream(),
            Stream.of(Option.of(
                Option.Kind.FLAG, "history", "History", "Lists the changes to the project.")))
        .toList();
    return new Verb(
        COMMAND,
        "show",
        "PROJECT [ITEM]",
        "Shows the tree of a project, the figures and requirements of equipment, or the stored result of an analysis.",
        options,
        terminal,
        arguments -> {
          ProjectReader.Opened opened = open(arguments);
          Project project = opened.project();
          Options given = arguments.options(options);
          List<Node> items = chosen(opened, arguments, 1);
          boolean analysis =
              arguments.words().size() > 1 && items.get(0).content() instanceof Setup;
          Result result = (analysis
                  ? ProjectReports.result(project, items.get(0))
                  : tree(project, items, arguments.words().size() > 1, given.flag("history")))
              .withWarningsFirst(opened.damage());
          Outputs outputs = new Outputs(
              given, services, output -> Originals.protect(output, project, file(arguments)));
          terminal.result(
              outputs.write(
                  SafeFiles.stem(file(arguments)),
                  result,
                  () -> ProjectReports.sections(project, items, services).get(0),
                  opened.damage()),
              given.flag("json"),
              given.flag("details"));
        });
  }

  Verb export() {
    return new Verb(
        COMMAND,
        "export",
        "PROJECT ITEM FILE",
        "Writes a dataset, or the result of an analysis, to a .csv or .xlsx file.",
        List.of(Outputs.JSON),
        terminal,
        arguments -> {
          ProjectReader.Opened opened = open(arguments);
          Node node = opened.named(arguments.words().get(1));
          write(
              ProjectReports.export(opened.project(), node, opened.damage(), services),
              arguments.words().get(2),
              opened,
              arguments);
        });
  }

  Verb report() {
    List<Option> options = List.of(Outputs.TITLE, Outputs.MARKING, Outputs.JSON);
    return new Verb(
        COMMAND,
        "report",
        "PROJECT FILE [ITEM...]",
        "Writes the stored results of all items, or of those named, to an .html, .pdf or .xlsx report.",
        options,
        terminal,
        arguments -> {
          ProjectReader.Opened opened = open(arguments);
          Document frame = Outputs.document(
              arguments.options(options), SafeFiles.stem(file(arguments)), List.of());
          write(
              ProjectReports.report(
                  frame, opened.project(), chosen(opened, arguments, 2), opened.damage(), services),
              arguments.words().get(1),
              opened,
              arguments);
        });
  }

  private void write(
      Document document, String name, ProjectReader.Opened opened, Arguments arguments) {
    Originals.protect(Arguments.path(name), opened.project(), file(arguments));
    Reports.write(document, Arguments.path(name), services);
    terminal.result(
        new Result.Builder()
            .finding("Wrote " + name + ".")
            .build()
            .withWarningsFirst(opened.damage()),
        arguments.options(List.of(Outputs.JSON)).flag("json"));
  }

  private Result tree(Project project, List<Node> tops, boolean named, boolean history) {
    Result.Builder result = new Result.Builder();
    // The figures of a whole project would bury its tree, and mean reading every result.
    if (named || project.nodes().stream().anyMatch(node -> !node.requirements().isEmpty())) {
      Standing.describe(Standing.of(project, tops), named, result);
    }
    Table.Builder table = Table.titled("Items", "Name", "Kind", "Details", "Rests on");
    Graph graph = new Graph(project);
    List<Values> items = new ArrayList<>();
    for (Node node : tops.stream().flatMap(top -> project.subtree(top).stream()).toList()) {
      Values item = new Values()
          .put("path", project.path(node))
          .put("name", node.name())
          .put("kind", project.kind(node));
      String details = "";
      if (node.content() instanceof Data data) {
        item.put("rows", data.rows())
            .put("unit", data.unit())
            .put("excluded", data.exclusions().size())
            .put("origin", data.source().origin())
            .put("holds", data.holds().id());
        details = data.holds().label() + ": " + data.describe();
      } else if (node.content() instanceof Setup setup) {
        boolean installed = services.find(Analysis.class, setup.analysis()).isPresent();
        item.put("analysis", setup.analysis())
            .put("options", Json.object(setup.options()))
            .put("stale", project.isStale(node))
            .put("installed", installed);
        details = setup.analysis()
            + (project.isStale(node) ? ", stale" : "")
            + (installed ? "" : ", not installed");
      }
      items.add(
          item.put("restsOn", graph.basis(node).stream().map(project::path).toList())
              .put("usedBy", graph.users(node).stream().map(project::path).toList()));
      table.row(
          "  ".repeat(project.depth(node)) + node.name(),
          project.kind(node),
          details,
          graph.names(graph.basis(node)));
    }
    result
        .finding(Formats.count(items.size(), "item") + ".")
        .table(table)
        .values()
        .put("items", items);
    if (history) {
      Table.Builder changes = Table.titled("History", "Time", "Change");
      project.history().forEach(change -> changes.row(change.time(), change.text()));
      result
          .table(changes)
          .values()
          .put("history", project.history().stream().map(Project.Change::values).toList());
    }
    return result.build();
  }

  private static ProjectReader.Opened open(Arguments arguments) {
    return ProjectReader.read(file(arguments));
  }

  private static Path file(Arguments arguments) {
    return Arguments.path(arguments.words().get(0));
  }
}
