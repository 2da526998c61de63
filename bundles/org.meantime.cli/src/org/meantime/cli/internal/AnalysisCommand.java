package org.meantime.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Result;
import org.meantime.analysis.Role;
import org.meantime.analysis.Services;
import org.meantime.analysis.internal.ModelCell;
import org.meantime.analysis.internal.Provenance;
import org.meantime.analysis.internal.Runner;
import org.meantime.analysis.internal.Version;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.internal.Texts;
import org.meantime.importer.internal.Imports;
import org.meantime.importer.internal.Purpose;
import org.meantime.importer.internal.Reading;
import org.meantime.importer.internal.ReadingOptions;
import org.meantime.project.internal.Originals;
import org.meantime.project.internal.Project;
import org.meantime.report.Document;
import org.meantime.report.internal.Reports;

/** Runs any analysis on files. */
record AnalysisCommand(Analysis analysis, Services services, Terminal terminal) implements Command {
  @Override
  public String name() {
    return analysis.id();
  }

  @Override
  public String summary() {
    return analysis.summary();
  }

  @Override
  public void run(List<String> words) {
    List<Option> own = Runner.options(analysis, services);
    List<Option> inputs = InputNames.declare(analysis, "file");
    List<Option> reading = analysis.inputs().isEmpty() ? List.of() : Imports.options(services);
    Map<String, List<Option>> groups = new LinkedHashMap<>();
    groups.put("Inputs", inputs);
    groups.put("Options", own);
    groups.put("Output", Outputs.OPTIONS);
    groups.put("Reading files", reading);
    if (Arguments.asksForHelp(words)) {
      help(groups);
      return;
    }
    Map<String, List<Option>> apart = new LinkedHashMap<>();
    analysis
        .inputs()
        .forEach(input -> apart.put(
            input.name(),
            reading.stream().map(option -> forInput(input, option)).toList()));
    Arguments arguments = new Arguments(
        name(),
        words,
        Stream.concat(groups.values().stream(), apart.values().stream()).toList());
    InputNames named =
        InputNames.of(analysis, arguments.words(), arguments.texts(inputs), arguments.texts(own));
    Options options = new Options(own, named.options());
    Map<String, List<Path>> files = files(named);
    List<Path> sources = files.values().stream().flatMap(List::stream).toList();
    Outputs outputs = new Outputs(
        arguments.options(Outputs.OPTIONS), services, output -> Originals.protect(output, sources));
    Map<Dataset, Provenance> provenance = new IdentityHashMap<>();
    List<Document.Fact> facts = new ArrayList<>();
    Map<String, List<Dataset>> data = new LinkedHashMap<>();
    for (Input input : analysis.inputs()) {
      Imports imports = new Imports(
          services,
          readingOf(input, arguments.texts(reading), arguments.texts(apart.get(input.name()))),
          Purpose.of(input, own, options));
      data.put(input.name(), new ArrayList<>());
      for (Path path : files.getOrDefault(input.name(), List.of())) {
        Reading found = read(imports, path, input);
        Dataset dataset = found.accept();
        provenance.put(dataset, found.provenance());
        facts.addAll(Reports.facts(dataset, String.valueOf(path.getFileName())));
        data.get(input.name()).add(dataset);
        for (ModelCell cell : ModelCell.of(input, dataset)) {
          if (!cell.isTyped() && !data.containsKey(cell.input().name())) {
            Path file = cell.finding(() -> beside(path, cell.text()));
            Reading part = cell.finding(() -> readModel(file, cell.input()));
            outputs.written().forEach(output -> Originals.protect(output, List.of(file)));
            Dataset rows = part.accept();
            provenance.put(rows, part.provenance());
            data.put(cell.input().name(), List.of(rows));
          }
        }
      }
    }
    Result result = new Runner(services, terminal.progress(), outputs.needFigures())
        .run(analysis, data, named.options(), provenance::get, Map.of());
    facts.add(Reports.computed(Version.NUMBER, Project.now()));
    String title = data.values().stream()
        .flatMap(List::stream)
        .findFirst()
        .map(Dataset::name)
        .orElse("Meantime report");
    terminal.result(
        outputs.write(
            result,
            (asked, file) -> asked.report(
                file,
                title,
                Reports.section(
                    analysis.label(), name(), options.asMap(), facts, result, services))),
        arguments.options(Outputs.OPTIONS).flag("json"),
        arguments.options(Outputs.OPTIONS).flag("details"));
  }

  /**
   * A reading option for one input alone, as in --repairs-unit. It is checked with the plain one.
   */
  private static Option forInput(Input input, Option option) {
    return Option.of(
        option.kind(), input.name() + "-" + option.name(), option.label(), option.help());
  }

  /** Plain reading options are for every file, but not for a table that only goes with the data. */
  private Map<String, String> readingOf(
      Input input, Map<String, String> common, Map<String, String> prefixed) {
    Map<String, String> own = new LinkedHashMap<>();
    prefixed.forEach((name, text) -> own.put(name.substring(input.name().length() + 1), text));
    boolean aside = !input.name().equals(Input.DATA)
        && input.contents() == Contents.TABLE
        && !input.roles().isEmpty()
        && main().isPresent();
    return aside ? own : ReadingOptions.merge(common, own);
  }

  /** A question about one of several inputs is answered for that input alone. */
  private static Reading read(Imports imports, Path file, Input input) {
    try {
      Reading reading = imports.read(file);
      reading.accept();
      return reading;
    } catch (InputException e) {
      throw input.name().equals(Input.DATA)
          ? e
          : new InputException(
              Texts.cause(e).replaceAll("(?<= )--(?=[a-z])", "--" + input.name() + "-"), e);
    }
  }

  /** The file that a cell of a table names, from the table's own folder. */
  private static Path beside(Path table, String name) {
    Path file = table.resolveSibling(Arguments.path(name));
    if (!Files.isRegularFile(file)) {
      throw new InputException(Formats.quote(name)
          + " is not a number, a distribution such as weibull:shape=2,scale=1000, or a file beside "
          + table.getFileName());
    }
    return file;
  }

  /** No option is meant for such a file, so a question about it can be answered in a project. */
  private Reading readModel(Path file, Input input) {
    try {
      Reading reading = new Imports(
              services, Map.of(), new Purpose(Optional.of(input), List.of(), ""))
          .read(file);
      reading.accept();
      return reading;
    } catch (InputException e) {
      boolean asks = Texts.cause(e).contains(" --");
      throw asks
          ? new InputException(
              Texts.cause(e) + "\nTo give such options, import the files into a project.", e)
          : e;
    }
  }

  private Map<String, List<Path>> files(InputNames named) {
    List<String> words = named.names().getOrDefault(Input.DATA, List.of());
    if (!words.isEmpty() && main().isEmpty()) {
      throw new InputException(
          name() + " takes no FILE, but was given " + Formats.quote(words.get(0)));
    }
    Map<String, List<Path>> files = new LinkedHashMap<>();
    named
        .names()
        .forEach((input, names) ->
            files.put(input, names.stream().map(Arguments::path).toList()));
    return files;
  }

  private Optional<Input> main() {
    return analysis.inputs().stream()
        .filter(input -> input.name().equals(Input.DATA))
        .findFirst();
  }

  private void help(Map<String, List<Option>> groups) {
    terminal.line("Usage: meantime " + name()
        + main()
            .map(input -> switch (input.arity()) {
              case ONE -> " FILE";
              case OPTIONAL -> " [FILE]";
              case ONE_OR_MORE -> " FILE...";
            })
            .orElse("")
        + " [OPTIONS]\n");
    terminal.paragraph(analysis.summary() + " " + analysis.method());
    terminal.options(groups);
    analysis.inputs().stream()
        .filter(input -> !input.roles().isEmpty())
        .forEach(input -> terminal.list(
            "Roles of the columns of "
                + (input.name().equals(Input.DATA) ? "FILE" : "--" + input.name()),
            input.roles(),
            Role::id,
            role -> role.label() + (role.required() ? "." : ", optional.")));
    analysis.inputs().stream()
        .filter(input -> !input.name().equals(Input.DATA))
        .findFirst()
        .ifPresent(input -> terminal.line(
            "\nA reading option is for one input alone with its name in front, as in --"
                + input.name() + "-unit."));
  }
}
