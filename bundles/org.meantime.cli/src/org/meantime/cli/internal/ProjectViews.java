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
import org.meantime.report.internal.ReportPlan;
import org.meantime.report.internal.Reports;

/** The actions of the project command that only read the file, and so need no lock. */
record ProjectViews(Services services, Terminal terminal) {
  private static final String COMMAND = "project";
  private static final Option KEEP = Option.of(
      Option.Kind.FLAG,
      "keep",
      "Keep",
      "Stores these choices in the project, for its later reports here and in the workbench.");
  private static final Option RESET = Option.of(
      Option.Kind.FLAG,
      "reset",
      "Reset",
      "Starts from the usual report, and not from the choices that the project keeps.");

  /** The items that the arguments name from some place on, or else all at the top. */
  static List<Node> chosen(ProjectReader.Opened opened, Arguments arguments, int from) {
    List<Node> named = named(opened, arguments, from);
    return named.isEmpty() ? opened.project().children("") : named;
  }

  private static List<Node> named(ProjectReader.Opened opened, Arguments arguments, int from) {
    return arguments.words().stream().skip(from).map(opened::named).toList();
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
                  result,
                  (asked, file) -> report(
                      asked.plan(
                          file, ReportPlan.of(project), project, named(opened, arguments, 1)),
                      opened,
                      items,
                      arguments)),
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
              opened,
              arguments,
              2);
          terminal.result(
              wrote(opened, arguments, 2),
              arguments.options(List.of(Outputs.JSON)).flag("json"));
        });
  }

  Verb report() {
    List<Option> options = Stream.concat(
            ReportOptions.OPTIONS.stream(), Stream.of(KEEP, RESET, Outputs.JSON))
        .toList();
    return new Verb(
        COMMAND,
        "report",
        "PROJECT FILE [ITEM...]",
        "Writes the stored results of all items, or of those named, to a .pdf, .docx, .html, .xlsx or .csv report.",
        options,
        terminal,
        arguments -> {
          ProjectReader.Opened opened = open(arguments);
          Options given = arguments.options(options);
          ReportPlan plan = new ReportOptions(given)
              .plan(
                  Arguments.path(arguments.words().get(1)),
                  given.flag(RESET.name()) ? ReportPlan.USUAL : ReportPlan.of(opened.project()),
                  opened.project(),
                  named(opened, arguments, 2));
          write(
              report(plan, opened, chosen(opened, arguments, 2), arguments), opened, arguments, 1);
          if (given.flag(KEEP.name())) {
            new ProjectChanges(services, terminal)
                .keep(plan, wrote(opened, arguments, 1), arguments);
          } else {
            terminal.result(wrote(opened, arguments, 1), given.flag("json"));
          }
        });
  }

  private Document report(
      ReportPlan plan, ProjectReader.Opened opened, List<Node> items, Arguments arguments) {
    return ProjectReports.report(
        plan, SafeFiles.stem(file(arguments)), opened.project(), items, opened.damage(), services);
  }

  /** Writes to the file that the argument at some place names. */
  private void write(
      Document document, ProjectReader.Opened opened, Arguments arguments, int place) {
    Path target = Arguments.path(arguments.words().get(place));
    Originals.protect(target, opened.project(), file(arguments));
    Reports.write(document, target, services);
  }

  private static Result wrote(ProjectReader.Opened opened, Arguments arguments, int place) {
    return new Result.Builder()
        .finding("Wrote " + arguments.words().get(place) + ".")
        .build()
        .withWarningsFirst(opened.damage());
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
