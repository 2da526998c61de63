package org.meantime.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.internal.Account;
import org.meantime.analysis.internal.Runner;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.internal.SafeFiles;
import org.meantime.importer.internal.Imports;
import org.meantime.importer.internal.Reading;
import org.meantime.importer.internal.ReadingOptions;
import org.meantime.project.internal.Appending;
import org.meantime.project.internal.Computations;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Derived;
import org.meantime.project.internal.Graph;
import org.meantime.project.internal.Importing;
import org.meantime.project.internal.Judgement;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.ProjectStore;
import org.meantime.project.internal.Requirement;
import org.meantime.project.internal.Requirements;
import org.meantime.project.internal.Setup;
import org.meantime.project.internal.Source;
import org.meantime.project.internal.Updates;
import org.meantime.project.internal.format.ProjectReader;
import org.meantime.report.internal.ReportPlan;

/** The actions of the project command that write the file. Each saves all of its change or none. */
record ProjectChanges(Services services, Terminal terminal) {
  private static final String COMMAND = "project";

  private static final Option NAME =
      Option.of(Option.Kind.TEXT, "name", "Name", "The name of the new item.");
  private static final Option UNDER = Option.of(
      Option.Kind.TEXT,
      "under",
      "Under",
      "The equipment that holds it, as in Truck/Engine. What is missing is created.");

  /** A change to a project, which says what it did in a result. */
  private interface Change extends BiFunction<Project, Result.Builder, Project> {}

  Verb create() {
    return new Verb(
        COMMAND,
        "new",
        "PROJECT",
        "Creates an empty project.",
        List.of(Outputs.JSON),
        terminal,
        arguments ->
            saveAsNew(Project.EMPTY, arguments.words().get(0), new Result.Builder(), arguments));
  }

  Verb recover() {
    return new Verb(
        COMMAND,
        "recover",
        "PROJECT NEW",
        "Saves what is intact of a damaged project, or of an autosave, as a new project.",
        List.of(Outputs.JSON),
        terminal,
        arguments -> {
          ProjectReader.Opened opened =
              ProjectReader.read(Arguments.path(arguments.words().get(0)));
          Result.Builder result = new Result.Builder();
          opened.damage().forEach(result::warning);
          saveAsNew(opened.project(), arguments.words().get(1), result, arguments);
        });
  }

  Verb importData() {
    List<Option> own = List.of(
        NAME,
        UNDER,
        Option.of(
            Option.Kind.TEXT,
            "append",
            "Append to",
            "Appends to this dataset, reading the file as its last one was read."),
        Option.of(
                Option.Kind.CHOICE,
                "duplicates",
                "Duplicates",
                "What becomes of appended rows that equal earlier ones. They are always reported, and kept by default.")
            .withChoices("keep", "Keep", "exclude", "Exclude"));
    List<Option> reading = Stream.concat(Stream.of(Updates.KEY), Imports.options(services).stream())
        .toList();
    return verb(
        "import",
        "PROJECT FILE",
        "Imports a file as a new dataset, or appends it to one. Newer rows of the same units or jobs replace the older.",
        List.of(own, reading),
        arguments -> (project, result) -> {
          Options options = arguments.options(own);
          Path file = Arguments.path(arguments.words().get(1));
          Optional<Node> target = options.has("append")
              ? Optional.of(project.named(options.text("append")))
              : Optional.empty();
          Importing importing = new Importing(services, target);
          Map<String, String> how =
              ReadingOptions.merge(importing.remembered(), arguments.texts(reading));
          Reading found = importing.read(how, imports -> imports.sheet(file));
          Dataset dataset = found.accept();
          result.include(Account.of(dataset, found.provenance()).preface());
          result.values().put("rows", dataset.rows());
          Source source = Source.of(found, Optional.of(file));
          if (target.isEmpty()) {
            return place(project, options, SafeFiles.stem(file), Data.of(dataset, source));
          }
          String key = how.getOrDefault(Updates.KEY.name(), "");
          return append(
              project,
              Appending.of(target.get(), dataset, key),
              source.withKey(key),
              options,
              result);
        });
  }

  Verb derive() {
    List<Option> own = List.of(NAME, UNDER);
    return verb(
        "derive",
        "PROJECT LOG",
        "Adds the repair times, the histories or the lives of a part from a maintenance log, as a dataset that follows it.",
        List.of(own, Derived.OPTIONS),
        arguments -> (project, result) -> {
          Node log = project.named(arguments.words().get(1));
          Map<String, String> given = arguments.texts(Derived.OPTIONS);
          Data data =
              Derived.of(log, given.containsKey("part") ? Contents.LIVES : Contents.TABLE, given);
          result.include(
              Account.of(data.dataset(log.name()), data.source().provenance()).preface());
          return place(project, arguments.options(own), Derived.name(log, data), data);
        });
  }

  Verb add(Optional<Analysis> chosen) {
    List<Option> own = List.of(NAME, UNDER);
    List<Option> inputs =
        chosen.map(analysis -> InputNames.declare(analysis, "dataset")).orElse(List.of());
    List<Option> options =
        chosen.map(analysis -> Runner.options(analysis, services)).orElse(List.of());
    String summary =
        "Adds an analysis of the named datasets or fits, and computes it. It takes the options of the analysis's own command, after the analysis's name.";
    return verb(
        "add",
        "PROJECT ANALYSIS [DATASET...]",
        summary,
        List.of(
            own,
            inputs,
            options,
            chosen.filter(analysis -> !analysis.inputs().isEmpty()).isPresent()
                ? Derived.OPTIONS
                : List.of()),
        arguments -> (opened, result) -> {
          Analysis analysis = chosen.orElseThrow(
              () -> new InputException("Give the project and the analysis before any option"));
          InputNames named = InputNames.of(
              analysis,
              arguments.words().stream().skip(2).toList(),
              arguments.texts(inputs),
              arguments.texts(options));
          Map<String, List<String>> data = new LinkedHashMap<>();
          Project project = opened;
          for (Map.Entry<String, List<String>> input : named.names().entrySet()) {
            for (String name : input.getValue()) {
              Derived.Found found = Derived.forInput(
                  project,
                  project.named(name),
                  analysis,
                  input.getKey(),
                  arguments.texts(Derived.OPTIONS));
              project = found.project();
              data.computeIfAbsent(input.getKey(), key -> new ArrayList<>())
                  .add(found.node().id());
            }
          }
          Setup setup = new Setup(analysis.id(), data, named.options());
          project = Computations.prepare(project, setup, services, terminal.progress());
          Setup computed = Computations.compute(project, setup, services, terminal.progress());
          result.include(computed.outcome().orElseThrow().result().get());
          return place(project, arguments.options(own), analysis.label(), computed);
        });
  }

  Verb require() {
    List<Option> own = List.of(
        Option.of(
            Option.Kind.TEXT,
            "from",
            "From",
            "The one analysis to judge it by. By default, all that the equipment holds."),
        Option.of(
            Option.Kind.FLAG,
            "drop",
            "Drop",
            "Removes the equipment's requirements on this figure."));
    return verb(
        "require",
        "PROJECT EQUIPMENT FIGURE",
        "States a requirement on a figure of the equipment's results, such as MTBF. 'show' lists the figures, and judges it.",
        List.of(Requirement.OPTIONS, own),
        arguments -> (project, result) -> {
          Options options = arguments.options(own);
          Node node = project.named(arguments.words().get(1));
          String figure = arguments.words().get(2);
          if (options.flag("drop")) {
            return Requirements.dropAll(project, node.id(), figure);
          }
          String source =
              options.has("from") ? project.named(options.text("from")).id() : "";
          Project changed = Requirements.add(
              project,
              node.id(),
              Requirement.of(figure, arguments.options(Requirement.OPTIONS), source));
          List<Judgement> all = Judgement.of(changed, changed.get(node.id()));
          Judgement added = all.get(all.size() - 1);
          result.finding(added.verdict().label() + ". " + added.reason());
          return changed;
        });
  }

  Verb remove() {
    return verb(
        "remove",
        "PROJECT ITEM",
        "Removes an item, and all that is below it.",
        List.of(),
        arguments -> (project, result) -> {
          Node node = project.named(arguments.words().get(1));
          new Graph(project).loss(project.subtree(node)).ifPresent(result::warning);
          return project.remove(node.id());
        });
  }

  Verb recompute() {
    List<Option> own = List.of(Outputs.JSON, ProjectRun.ALL);
    return new Verb(
        COMMAND,
        "run",
        "PROJECT [ITEM...]",
        "Recomputes the stale analyses, of all items or of those named, and shows what moved.",
        own,
        terminal,
        arguments -> {
          ProjectRun run = new ProjectRun(services, terminal.progress());
          change(
              arguments,
              (project, result) -> run.recompute(
                  project,
                  ProjectViews.chosen(new ProjectReader.Opened(project, List.of()), arguments, 1),
                  arguments.options(own).flag("all"),
                  result));
          run.requireSuccess();
        });
  }

  private static Project append(
      Project project, Appending found, Source source, Options options, Result.Builder result) {
    // Whoever insists on a repeated file wants its rows a second time.
    Appending appending = found.isRepeat()
            && options.has("duplicates")
            && options.text("duplicates").equals("keep")
        ? new Appending(found.target(), found.rows(), found.duplicates(), new TreeMap<>())
        : found;
    if (appending.isRepeat() && !options.has("duplicates")) {
      throw new InputException("Every row of " + appending.rows().name()
          + " is a duplicate of one in " + Formats.quote(appending.target().name())
          + ". To append it all the same, give --duplicates keep");
    }
    boolean exclude = options.has("duplicates") && options.text("duplicates").equals("exclude");
    appending
        .report()
        .ifPresent(report -> result.warning(report
            + (exclude
                ? " They are excluded."
                : " They are kept; --duplicates exclude sets such rows aside.")));
    result.values().put("duplicates", appending.ties().size()).put("updated", appending.updated());
    appending.absent().ifPresent(result::warning);
    return appending.apply(project, source, exclude);
  }

  /** Adds an item where the options say, or else beside its data. */
  private static Project place(
      Project start, Options options, String usualName, Node.Content content) {
    Project project = start;
    String parent =
        content.basis().stream().findFirst().map(id -> start.get(id).parent()).orElse("");
    if (options.has("under")) {
      Derived.Found holder = start.withEquipment(options.text("under"));
      project = holder.project();
      parent = holder.node().id();
    }
    if (options.has("name")
        && project.children(parent).stream()
            .anyMatch(node -> node.name().equals(options.text("name")))) {
      throw new InputException(
          "There is already an item " + Formats.quote(options.text("name")) + " here");
    }
    return project.add(parent, options.has("name") ? options.text("name") : usualName, content);
  }

  private Verb verb(
      String name,
      String usage,
      String summary,
      List<List<Option>> groups,
      Function<Arguments, Change> change) {
    List<Option> options = Stream.concat(
            groups.stream().flatMap(List::stream), Stream.of(Outputs.JSON))
        .toList();
    return new Verb(
        COMMAND,
        name,
        usage,
        summary,
        options,
        terminal,
        arguments -> change(arguments, change.apply(arguments)));
  }

  /** Stores the choices of a report, and says so after what was said of the report itself. */
  void keep(ReportPlan plan, Result written, Arguments arguments) {
    change(arguments, (project, result) -> {
      result.include(written);
      return plan.keptIn(project);
    });
  }

  private void change(Arguments arguments, Change change) {
    Path file = Arguments.path(arguments.words().get(0));
    SafeFiles.requireReadable(file);
    try (ProjectStore store = ProjectStore.claim(file)) {
      Project before = store.load().project();
      store.requireWritable();
      Result.Builder result = new Result.Builder();
      store
          .recovery()
          .ifPresent(autosave -> result.warning(autosave.getFileName()
              + " holds unsaved work from a workbench that did not close. It lacks this change."));
      Project after = change.apply(before, result);
      if (after != before) {
        store.save(after, false);
      }
      after.history().stream()
          .skip(before.history().size())
          .forEach(line -> result.finding(line.text() + "."));
      print(result, arguments);
    }
  }

  private void saveAsNew(Project project, String name, Result.Builder result, Arguments arguments) {
    Path file = Arguments.path(name);
    if (Files.exists(file)) {
      throw new InputException(file + " exists already, and was not overwritten");
    }
    try (ProjectStore store = ProjectStore.claim(file)) {
      store.save(project, false);
    }
    print(result.finding("Created " + file + "."), arguments);
  }

  private void print(Result.Builder result, Arguments arguments) {
    terminal.result(result.build(), arguments.options(List.of(Outputs.JSON)).flag("json"));
  }
}
