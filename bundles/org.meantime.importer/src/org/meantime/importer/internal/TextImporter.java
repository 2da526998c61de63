package org.meantime.importer.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.channels.Channels;
import java.nio.channels.ClosedByInterruptException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.internal.NamedService;
import org.meantime.data.internal.CsvReader;
import org.meantime.importer.Importer;
import org.osgi.service.component.annotations.Component;

/** Reads CSV, TSV, plain lists and pasted text. */
@Component(service = Importer.class)
public final class TextImporter extends NamedService implements Importer {
  private static final int SAMPLE = 1 << 15;
  private static final Map<String, Character> DELIMITERS = Map.of(
      "comma",
      ',',
      "semicolon",
      ';',
      "tab",
      '\t',
      "bar",
      '|',
      "space",
      CsvReader.BLANKS,
      "none",
      CsvReader.NONE);

  public TextImporter() {
    super("text", "Text and CSV", 10);
  }

  @Override
  public List<String> extensions() {
    return List.of("csv", "tsv", "txt", "dat");
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.of(
                Option.Kind.CHOICE,
                "delimiter",
                "Delimiter",
                "What separates the cells of a text file.")
            .withHint("Automatic")
            .withChoices(
                "comma",
                "Comma",
                "semicolon",
                "Semicolon",
                "tab",
                "Tab",
                "bar",
                "Vertical bar",
                "space",
                "Spaces",
                "none",
                "None: one column")
            .asAdvanced(),
        Option.of(
                Option.Kind.TEXT,
                "encoding",
                "Encoding",
                "The encoding of a text file, such as windows-1251.")
            .withHint("Automatic")
            .asAdvanced());
  }

  @Override
  public void read(Path file, Options options, Rows rows) throws IOException {
    Charset charset =
        Encodings.of(file, options.has("encoding") ? options.text("encoding") : "", rows);
    try (Reader in =
        Channels.newReader(Files.newByteChannel(file), charset.newDecoder(), 2 * SAMPLE)) {
      read(in, String.valueOf(file.getFileName()), options, rows);
    } catch (ClosedByInterruptException e) {
      throw new CancellationException("Cancelled");
    } catch (CharacterCodingException e) {
      throw new IOException("it is not valid " + charset + "; give its --encoding", e);
    }
  }

  static void read(Reader source, String name, Options options, Rows rows) throws IOException {
    BufferedReader in = new BufferedReader(source, 2 * SAMPLE);
    in.mark(1);
    if (in.read() != '\ufeff') {
      in.reset();
    }
    in.mark(SAMPLE + 1);
    char[] head = new char[SAMPLE];
    String sample = new String(head, 0, Math.max(0, in.read(head)));
    in.reset();
    boolean declared = sample.matches("(?si)sep=.[\\r\\n].*");
    char delimiter = options.has("delimiter")
        ? DELIMITERS.get(options.text("delimiter"))
        : declared ? sample.charAt(4) : Delimiters.of(sample, name, options);
    CsvReader csv = new CsvReader(in, delimiter, name);
    List<String> cells = new ArrayList<>();
    if (declared) {
      csv.next(cells);
    }
    if (rows instanceof Sheet sheet) {
      sheet.delimiter(delimiter);
      sheet.addAll(csv);
    } else {
      while (csv.next(cells)) {
        rows.add(csv.line(), cells);
      }
    }
  }
}
