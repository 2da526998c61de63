package org.meantime.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.meantime.data.InputException;
import org.meantime.data.internal.SafeFiles;
import org.meantime.plot.Figure;
import org.meantime.plot.internal.Box;
import org.meantime.plot.internal.Viewport;

/** Writes a figure as PNG, SVG or PDF. */
public final class Images {
  public static final List<String> FORMATS = List.of("png", "svg", "pdf");
  public static final Box USUAL = new Box(0, 0, 760, 500);

  private Images() {}

  public static void requireFormat(Path file) {
    if (!FORMATS.contains(SafeFiles.extension(file))) {
      throw new InputException(
          "Cannot write " + file + ": the name of a plot must end in .png, .svg or .pdf");
    }
  }

  public static void write(Figure figure, Viewport view, Box size, Path file) {
    requireFormat(file);
    SafeFiles.write(file, out -> write(figure, view, size, SafeFiles.extension(file), out));
  }

  public static void write(Figure figure, Viewport view, Box size, String format, OutputStream out)
      throws IOException {
    switch (format) {
      case "png" -> PngSurface.write(figure, view, size, out);
      case "svg" -> out.write(SvgSurface.draw(figure, view, size).getBytes(StandardCharsets.UTF_8));
      default -> {
        try (PdfSurface pdf = new PdfSurface(figure.title(), size)) {
          pdf.newPage();
          pdf.paint(figure, view, size);
          pdf.save(out);
        }
      }
    }
  }
}
