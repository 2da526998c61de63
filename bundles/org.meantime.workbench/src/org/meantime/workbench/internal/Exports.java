package org.meantime.workbench.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.meantime.plot.Figure;
import org.meantime.plot.internal.Box;
import org.meantime.plot.internal.Viewport;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Originals;
import org.meantime.project.internal.Project;
import org.meantime.report.internal.Images;
import org.meantime.report.internal.ProjectReports;
import org.meantime.report.internal.ReportPlan;
import org.meantime.report.internal.Reports;
import org.meantime.ui.charts.internal.FigureChart;
import org.meantime.workbench.internal.dialogs.ReportDialog;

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
    new ReportDialog(app, item).ask().ifPresent(choice -> {
      ReportPlan plan = choice.plan();
      if (!plan.equals(ReportPlan.of(item.project()))) {
        item.owner().edit(plan::keptIn);
      }
      Project project = item.project();
      List<Node> tops = choice.scope().tops();
      List<String> damage = item.owner().damage();
      app.dialogs()
          .save(
              "Save Report",
              plan.setting("title", choice.title()),
              List.of(plan.setting("format", "pdf")))
          .ifPresent(file -> write(
              app,
              file,
              () -> Reports.write(
                  ProjectReports.report(
                      plan, choice.title(), project, tops, damage, app.services()),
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
