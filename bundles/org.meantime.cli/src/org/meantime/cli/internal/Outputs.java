package org.meantime.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.data.InputException;
import org.meantime.data.internal.SafeFiles;
import org.meantime.plot.Figure;
import org.meantime.plot.internal.Viewport;
import org.meantime.report.Document;
import org.meantime.report.internal.Images;
import org.meantime.report.internal.Reports;

/** The files that a result can be written to, and the options that ask for them. */
final class Outputs {
  static final Option JSON = Option.of(
      Option.Kind.FLAG,
      "json",
      "JSON",
      "Prints one JSON document, with numbers at full precision.");
  static final Option DETAILS = Option.of(
      Option.Kind.FLAG,
      "details",
      "Details",
      "Also prints the tables of working, such as the cells of a chi-square test.");
  static final List<Option> OPTIONS = Stream.of(
          List.of(
              JSON,
              DETAILS,
              Option.of(
                  Option.Kind.TEXT,
                  "plot",
                  "Plot",
                  "Writes the first figure to a .png, .svg or .pdf file."),
              Option.of(
                  Option.Kind.TEXT,
                  "figure",
                  "Figure",
                  "Which figure --plot writes. With 'all', each goes to a file with its name added."),
              Option.of(
                  Option.Kind.TEXT,
                  "report",
                  "Report",
                  "Writes a report to an .pdf, .docx, .html, .xlsx or .csv file.")),
          ReportOptions.OPTIONS,
          List.of(Option.of(
              Option.Kind.TEXT,
              "output",
              "Output",
              "Writes the data that the analysis produced to a .csv or .xlsx file.")))
      .flatMap(List::stream)
      .toList();

  private final Options options;
  private final Services services;
  private final Consumer<Path> guard;

  /**
   * Checks the names now, so that a mistake does not show only after a long computation. The guard
   * refuses files that must not be overwritten.
   */
  Outputs(Options options, Services services, Consumer<Path> guard) {
    this.guard = guard;
    this.options = options;
    this.services = services;
    file("plot").ifPresent(Images::requireFormat);
    Stream.of("report", "output")
        .flatMap(name -> file(name).stream())
        .forEach(file -> Reports.exporter(file, services));
    written().forEach(guard);
    if (options.has("figure") && !options.has("plot")) {
      throw new InputException("--figure needs --plot FILE");
    }
    for (String name : List.of("text", "include", "omit")) {
      if (options.has(name) && !options.has("report")) {
        throw new InputException("--" + name + " needs --report FILE");
      }
    }
  }

  List<Path> written() {
    return Stream.of("plot", "report", "output")
        .flatMap(name -> file(name).stream())
        .toList();
  }

  boolean needFigures() {
    return options.has("plot") || options.has("report");
  }

  /** Writes the files, and returns the result less any data that went to a file. */
  Result write(Result result, BiFunction<ReportOptions, Path, Document> report) {
    file("plot").ifPresent(file -> plot(result.figures(), file));
    file("report")
        .ifPresent(
            file -> Reports.write(report.apply(new ReportOptions(options), file), file, services));
    if (!options.has("output")) {
      return result;
    }
    if (result.datasets().isEmpty()) {
      throw new InputException(
          "This analysis produces no data for --output. Use --report for its tables");
    }
    Reports.write(Reports.of(result.datasets()), file("output").orElseThrow(), services);
    return result.withDatasets(List.of());
  }

  private void plot(List<Figure> figures, Path file) {
    String wanted = options.has("figure") ? options.text("figure") : "";
    List<Figure> chosen = figures.stream()
        .filter(
            figure -> wanted.isEmpty() || wanted.equals("all") || figure.id().equals(wanted))
        .toList();
    if (chosen.isEmpty()) {
      throw new InputException(
          figures.isEmpty()
              ? "This result has no figure for --plot"
              : "--figure must be one of all, "
                  + String.join(", ", figures.stream().map(Figure::id).toList()));
    }
    for (Figure figure : wanted.equals("all") ? chosen : chosen.subList(0, 1)) {
      Path target = wanted.equals("all")
          ? file.resolveSibling(
              SafeFiles.stem(file) + "-" + figure.id() + "." + SafeFiles.extension(file))
          : file;
      guard.accept(target);
      Images.write(figure, Viewport.whole(figure), Images.USUAL, target);
    }
  }

  private Optional<Path> file(String option) {
    return options.has(option)
        ? Optional.of(Arguments.path(options.text(option)))
        : Optional.empty();
  }
}
