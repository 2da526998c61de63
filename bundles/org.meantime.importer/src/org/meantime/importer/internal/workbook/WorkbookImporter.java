package org.meantime.importer.internal.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.internal.NamedService;
import org.meantime.data.InputException;
import org.meantime.data.internal.Limits;
import org.meantime.data.internal.SafeFiles;
import org.meantime.data.internal.Texts;
import org.meantime.importer.Importer;
import org.meantime.importer.internal.TextImporter;
import org.osgi.service.component.annotations.Component;

/**
 * Reads a sheet of an Excel or OpenDocument workbook. Formulas give their stored values; nothing is
 * run.
 */
@Component(service = Importer.class)
public final class WorkbookImporter extends NamedService implements Importer {
  /**
   * Honest workbooks shrink about tenfold. One that shrank by more than this is refused, if large.
   */
  private static final int MOST_COMPRESSION = 200;

  private static final long ALWAYS_ALLOWED = 16 << 20;

  public WorkbookImporter() {
    super("xlsx", "Workbook", 20);
  }

  @Override
  public List<String> extensions() {
    return List.of("xlsx", "xlsm", "xls", "ods");
  }

  @Override
  public List<Option> options() {
    return List.of(Option.of(
            Option.Kind.TEXT,
            "sheet",
            "Sheet",
            "The name or number of a workbook's sheet. By default, the first visible one that has rows of numbers.")
        .withHint("Automatic"));
  }

  @Override
  public void read(Path file, Options options, Rows rows) throws IOException {
    String start;
    try (InputStream in = Files.newInputStream(file)) {
      start = HexFormat.of().formatHex(in.readNBytes(4));
    }
    boolean old = start.equals("d0cf11e0");
    if (!old && !start.startsWith("504b") && SafeFiles.extension(file).equals("xls")) {
      readText(file, start, options, rows);
      return;
    }
    try (Book book =
        old ? new XlsBook(file) : isOpenDocument(file) ? new OdsBook(file) : new XlsxBook(file)) {
      new Pages(book, String.valueOf(file.getFileName()))
          .copy(options.has("sheet") ? options.text("sheet") : "", rows);
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (ZipException | RuntimeException e) {
      throw new IOException(
          "it is not a readable " + SafeFiles.extension(file) + " workbook ("
              + Texts.oneLine(Texts.cause(e)) + ")",
          e);
    }
  }

  /** Many programs export text, or a web page, under the ending .xls. */
  private static void readText(Path file, String start, Options options, Rows rows)
      throws IOException {
    if (start.matches("(efbbbf)?(0d|0a|20)*3c.*")) {
      throw new IOException(
          "it is a web page or XML, and not a workbook. Open it in a spreadsheet, and save it as xlsx");
    }
    new TextImporter().read(file, options, rows);
  }

  private static boolean isOpenDocument(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      requireModestSize(file, zip);
      return zip.getEntry(OdsBook.CONTENT) != null;
    }
  }

  /** Unpacks everything once without keeping it, since the sizes that a zip declares can lie. */
  private static void requireModestSize(Path file, ZipFile zip) throws IOException {
    String name = String.valueOf(file.getFileName());
    long limit = Math.min(
        Limits.UNPACKED_BYTES, Math.max(ALWAYS_ALLOWED, MOST_COMPRESSION * Files.size(file)));
    Limits.require(zip.size(), Limits.ARCHIVE_ENTRIES, name, "parts");
    byte[] buffer = new byte[1 << 16];
    long total = 0;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      try (InputStream in = zip.getInputStream(entry)) {
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
          total += read;
          Limits.require(total, limit, name, "bytes when unpacked");
        }
      }
    }
  }
}
