package org.meantime.project.internal.format;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.TextColumn;
import org.meantime.data.internal.CsvReader;
import org.meantime.data.internal.CsvWriter;
import org.meantime.data.internal.Edits;
import org.meantime.data.internal.Limits;

/** A dataset's cells as CSV. */
public final class CellsCodec {
  private CellsCodec() {}

  public static void write(List<Column> columns, OutputStream stream) throws IOException {
    Writer out =
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
    CsvWriter.write(Dataset.of("", "", columns), out);
    out.flush();
  }

  /** Reads columns, as numbers where the test says so of their name and they hold nothing else. */
  static List<Column> read(InputStream in, String file, Predicate<String> numeric)
      throws IOException {
    try {
      return read(new CsvReader(text(in), ',', file), file, numeric);
    } catch (CharacterCodingException e) {
      throw new IOException("it is not UTF-8", e);
    }
  }

  /** Strict UTF-8, past the byte-order mark that a spreadsheet may have added. */
  private static Reader text(InputStream in) throws IOException {
    Reader text =
        new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8.newDecoder()));
    text.mark(1);
    if (text.read() != '\uFEFF') {
      text.reset();
    }
    return text;
  }

  private static List<Column> read(CsvReader csv, String file, Predicate<String> numeric)
      throws IOException {
    List<String> row = new ArrayList<>();
    csv.next(row);
    List<String> names = row.stream().map(CsvWriter::unguarded).toList();
    List<List<String>> cells =
        names.stream().<List<String>>map(name -> new ArrayList<>()).toList();
    while (csv.next(row)) {
      if (names.size() > 1 && row.equals(List.of(""))) {
        continue;
      }
      Limits.require(cells.get(0).size() + 1, Limits.ROWS, file, "rows");
      if (row.size() != names.size()) {
        throw new IOException("line " + csv.line() + " has " + row.size() + " cells for "
            + names.size() + " columns");
      }
      for (int column = 0; column < row.size(); column++) {
        cells.get(column).add(CsvWriter.unguarded(row.get(column)));
      }
    }
    return IntStream.range(0, names.size())
        .mapToObj(i -> {
          Column text = TextColumn.of(names.get(i), cells.get(i).size(), cells.get(i)::get);
          return numeric.test(names.get(i)) ? Edits.narrowed(text) : text;
        })
        .toList();
  }
}
