package org.meantime.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.internal.Runner;
import org.meantime.analysis.internal.Version;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.internal.Texts;
import org.meantime.importer.internal.Imports;
import org.meantime.importer.internal.Reading;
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

  /** An option for each of an analysis's inputs that is not its FILE argument. */
  static List<Option> inputOptions(Analysis analysis, String kind) {
    return analysis.inputs().stream()
        .filter(input -> !input.name().equals(Input.DATA))
        .map(input -> Option.of(
            Option.Kind.TEXT,
            input.name(),
            input.label(),
            "The " + kind + " of " + input.label().toLowerCase(Locale.ROOT) + "."))
        .toList();
  }

  @Override
  public void run(List<String> words) {
    List<Option> own = Runner.options(analysis, services);
    List<Option> inputs = inputOptions(analysis, "file");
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
    Arguments arguments = new Arguments(name(), words, groups.values());
    Options options = arguments.options(own);
    Map<String, List<Path>> files = files(arguments, inputs);
    Outputs outputs = new Outputs(
        arguments.options(Outputs.OPTIONS),
        services,
        files.values().stream().flatMap(List::stream).toList());
    Imports imports = new Imports(services, arguments.texts(reading));
    List<String> notes = new ArrayList<>();
    List<Document.Fact> facts = new ArrayList<>();
    Map<String, List<Dataset>> data = new LinkedHashMap<>();
    files.forEach((input, paths) -> data.put(
        input,
        paths.stream()
            .map(path -> {
              Reading found = imports.read(path);
              Dataset dataset = found.accept();
              notes.addAll(found.notes());
              facts.addAll(Reports.facts(dataset, path.toString()));
              return dataset;
            })
            .toList()));
    Result result = new Runner(services, terminal.progress(), outputs.needFigures())
        .run(analysis, data, arguments.texts(own))
        .withWarningsFirst(notes);
    facts.add(Reports.computed(Version.NUMBER, Project.now()));
    String title = data.values().stream()
        .flatMap(List::stream)
        .findFirst()
        .map(Dataset::name)
        .orElse("Meantime report");
    terminal.result(
        outputs.write(
            title,
            result,
            () -> Reports.section(
                analysis.label(), name(), options.asMap(), facts, result, services)),
        arguments.options(Outputs.OPTIONS).flag("json"));
  }

  private Map<String, List<Path>> files(Arguments arguments, List<Option> inputs) {
    Map<String, List<Path>> files = new LinkedHashMap<>();
    if (!arguments.words().isEmpty() && main().isEmpty()) {
      throw new InputException(name() + " takes no FILE, but was given "
          + Texts.quote(arguments.words().get(0)));
    }
    files.put(Input.DATA, arguments.words().stream().map(Arguments::path).toList());
    arguments
        .texts(inputs)
        .forEach((input, file) -> files.put(input, List.of(Arguments.path(file))));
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
  }
}
