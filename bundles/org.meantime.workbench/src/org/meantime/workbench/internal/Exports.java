package org.meantime.workbench.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.plot.Figure;
import org.meantime.plot.internal.Box;
import org.meantime.plot.internal.Viewport;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Originals;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.Setup;
import org.meantime.report.Document;
import org.meantime.report.Exporter;
import org.meantime.report.internal.Images;
import org.meantime.report.internal.ProjectReports;
import org.meantime.report.internal.Reports;
import org.meantime.ui.charts.internal.FigureChart;
import org.meantime.workbench.internal.dialogs.FormDialog;

/** The commands that write data, reports and images. */
public final class Exports {
  private Exports() {}

  public static void data(App app, Item item) {
    Project project = item.project();
    Node node = project.get(item.id());
    List<String> damage = item.owner().damage();
    app.dialogs()
        .save("Export", item.name(), List.of("csv", "xlsx"))
        .ifPresent(file -> write(
            app,
            file,
            () -> Reports.write(
                ProjectReports.export(project, node, damage, app.services()),
                file,
                app.services())));
  }

  public static void report(App app, Item item) {
    boolean part = item.node()
        .filter(node -> item.project().subtree(node).stream()
            .anyMatch(below -> below.content() instanceof Setup))
        .isPresent();
    List<Option> options = new ArrayList<>(List.of(
        Option.of(Option.Kind.TEXT, "title", "Title", "The title on the first page.")
            .withDefault(
                item.owner().isUntitled() && part ? item.name() : item.owner().name()),
        Option.of(
                Option.Kind.TEXT,
                "marking",
                "Marking",
                "Text for the head and foot of every page, such as a classification.")
            .withHint("None"),
        Option.of(
                Option.Kind.CHOICE,
                "format",
                "Format",
                "A workbook also holds the points of each figure. CSV holds text and tables alone.")
            .withServices(app.services().all(Exporter.class))
            .withDefault("pdf")));
    if (part) {
      options.add(
          0,
          Option.of(
                  Option.Kind.CHOICE,
                  "scope",
                  "Report on",
                  "Reports give stored results, and mark those that are stale.")
              .withChoices("item", item.name(), "project", "The whole project")
              .withDefault("item"));
    }
    new FormDialog(app, "Report", options, item.owner().reportOptions()).ask().ifPresent(given -> {
      item.owner().rememberReportOptions(given);
      Options values = new Options(options, given);
      Project project = item.project();
      List<String> damage = item.owner().damage();
      List<Node> tops =
          (part && values.text("scope").equals("item") ? item : item.owner().root()).tops();
      app.dialogs()
          .save("Save Report", values.text("title"), List.of(values.text("format")))
          .ifPresent(file -> write(
              app,
              file,
              () -> Reports.write(
                  ProjectReports.report(
                      new Document(
                          values.text("title"), given.getOrDefault("marking", ""), List.of()),
                      project,
                      tops,
                      damage,
                      app.services()),
                  file,
                  app.services())));
    });
  }

  public static void image(App app, FigureChart chart, String format) {
    Figure figure = chart.figure();
    Viewport view = chart.view();
    Box size = chart.size();
    app.dialogs()
        .save("Export Figure", figure.title(), List.of(format))
        .ifPresent(file -> write(app, file, () -> Images.write(figure, view, size, file)));
  }

  /** Writes a whole figure, in the format that the user's name for it ends in. */
  public static void image(App app, Figure figure, Box size) {
    app.dialogs()
        .save("Export Figure", figure.title(), List.of("svg", "pdf", "png"))
        .ifPresent(file ->
            write(app, file, () -> Images.write(figure, Viewport.whole(figure), size, file)));
  }

  public static void copyImage(FigureChart chart) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      Images.write(chart.figure(), chart.view(), chart.size(), "png", png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Editing.toClipboard(
        new ImageData(new ByteArrayInputStream(png.toByteArray())), ImageTransfer.getInstance());
  }

  private static void write(App app, Path file, Runnable writing) {
    app.workspace()
        .projects()
        .forEach(open -> Originals.protect(file, open.project(), open.store().file()));
    app.tasks()
        .start(
            "Writing " + file.getFileName(),
            progress -> {
              writing.run();
              return file;
            },
            app.workspace()::announceWritten);
  }
}
