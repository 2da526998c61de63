package org.meantime.importer.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.meantime.analysis.Options;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;

/**
 * The records of a sheet: its rows below the header, less totals, footnotes and repeated headers.
 *
 * @param lines the line of each row
 * @param leftOut a phrase for each kind of row that is not a record
 */
record Body(Sheet sheet, Header header, List<Field> fields, int[] lines, List<String> leftOut) {
  private static final int MOST_LINES_NAMED = 5;

  /** With fewer terms, a row that looks like the others too often equals their sum by chance. */
  private static final int FEWEST_SUMMED = 4;

  private static final Pattern FOOTNOTE = Pattern.compile(
      "(?i)[*#†‡¹²³].*\\p{L}.*|\\(?\\w\\) .*|(notes?|source|legend|key|remarks?|quelle|hinweis|nota|fuente|fonte)\\b.*");

  static Body of(Sheet sheet, Header header, Options options) {
    int first = header.firstRow();
    List<Field> fields = IntStream.range(0, sheet.width())
        .mapToObj(i -> new Field(i, Heading.of(header.names().get(i)), sheet.column(i, first)))
        .toList();
    Map<String, BitSet> kinds = new LinkedHashMap<>();
    if (!Header.headsTree(header.names())
        && fields.stream().anyMatch(field -> field.isNumeric() || field.isDates())) {
      BitSet footnotes = footnotes(sheet, first);
      kinds.put(
          "total",
          totals(sheet, first, footnotes.previousClearBit(sheet.size() - 1) + 1, fields, options));
      kinds.put("note", footnotes);
      kinds.put("repeated header", repeatedHeaders(sheet, header));
    }
    BitSet dropped = new BitSet();
    List<String> leftOut = new ArrayList<>();
    kinds.forEach((kind, rows) -> {
      dropped.or(rows);
      if (!rows.isEmpty()) {
        leftOut.add(Formats.count(rows.cardinality(), kind) + " ("
            + lines(rows.stream().map(sheet::line).toArray()) + ")");
      }
    });
    Body body = new Body(sheet, header, fields, sheet.lines(first), leftOut);
    if (dropped.cardinality() == body.rows()) {
      throw new InputException(sheet.name() + " has no rows of data");
    }
    return dropped.isEmpty()
        ? body
        : body.select(IntStream.range(0, body.rows())
            .filter(row -> !dropped.get(first + row))
            .toArray());
  }

  /** "line 7", or "lines 7, 8 and 12". */
  static String lines(int[] lines) {
    List<String> named = new ArrayList<>(
        Arrays.stream(lines).limit(MOST_LINES_NAMED).mapToObj(Integer::toString).toList());
    if (lines.length > MOST_LINES_NAMED) {
      named.add(lines.length - MOST_LINES_NAMED + " more");
    }
    return (lines.length == 1 ? "line " : "lines ") + Formats.list(named);
  }

  int rows() {
    return lines.length;
  }

  String name() {
    return sheet.name();
  }

  /** The given rows in the given order. */
  Body select(int[] rows) {
    return new Body(
        sheet,
        header,
        fields.stream().map(field -> field.select(rows)).toList(),
        Arrays.stream(rows).map(row -> lines[row]).toArray(),
        leftOut);
  }

  /** The column that an option names, by its heading or its number. */
  Field field(String name) {
    return fields.get(header
        .find(name)
        .orElseThrow(() -> new InputException(name() + " has no column " + Formats.quote(name)
            + ". Its columns are " + String.join(", ", header.names()))));
  }

  private static BitSet totals(
      Sheet sheet, int first, int end, List<Field> fields, Options options) {
    String stated = options.has("totals") ? options.text("totals") : "";
    if (stated.equals("keep")) {
      return new BitSet();
    }
    Totals totals = new Totals(sheet, first, end, fields);
    List<Field> labels = fields.stream()
        .filter(field -> !field.isNumeric() || field.isRowNumber())
        .toList();
    boolean standsOut = labels.stream().anyMatch(field -> !hasUsualLabel(field, end - 1 - first));
    boolean unnamed = labels.stream()
        .anyMatch(
            field -> !field.repeats() || field.cells().get(end - 1 - first).isEmpty());
    totals.doubtful(standsOut && unnamed ? 2 : FEWEST_SUMMED).ifPresent(row -> {
      String doubt = "line " + sheet.line(row) + " is the sum of the lines above it";
      if (stated.equals("skip")) {
        totals.rows().set(row);
      } else if (!standsOut
          && (!labels.isEmpty()
              || List.of(Dataset.TIME, Header.unnamed(0)).contains(fields.get(0).name()))) {
        sheet.note(doubt + ", and is read as a record. If it is a total, give --totals skip.");
      } else {
        throw new Question(
                "totals",
                Formats.capitalize(doubt) + ". Is it a total?",
                List.of(
                    Answer.of("It is a total", "totals", "skip"),
                    Answer.of("It is a record", "totals", "keep")))
            .ask(sheet.name());
      }
    });
    return totals.rows();
  }

  /**
   * Whether a row's label has the form of one of the first, as WO-7 has that of WO-1, and S that of
   * F.
   */
  private static boolean hasUsualLabel(Field field, int row) {
    UnaryOperator<String> form = cell ->
        cell.length() == 1 || States.usual(cell).isPresent() ? "F" : cell.replaceAll("\\d+", "0");
    String own = form.apply(field.cells().get(row));
    return field.cells().stream().limit(Math.min(row, 1000)).map(form).anyMatch(own::equals);
  }

  /** Remarks that begin with a mark such as * or #, and the lines of text that follow the table. */
  private static BitSet footnotes(Sheet sheet, int first) {
    BitSet notes = new BitSet();
    int top = sheet.size();
    while (top - 1 > first && sheet.row(top - 1).stream().noneMatch(Cells::isValue)) {
      top--;
    }
    IntStream.range(top, sheet.size())
        .filter(row -> beginsNotes(sheet, row))
        .findFirst()
        .ifPresent(row -> notes.set(row, sheet.size()));
    for (int row = sheet.nextLabelled(first); row < top; row = sheet.nextLabelled(row + 1)) {
      String cell = sheet.cell(row, 0);
      if ((cell.startsWith("# ") || cell.startsWith("* "))
          && !Hint.SURVIVOR.isIn(cell)
          && sheet.row(row).stream().noneMatch(Cells::isValue)) {
        notes.set(row);
      }
    }
    return notes;
  }

  private static boolean beginsNotes(Sheet sheet, int row) {
    List<String> cells = sheet.row(row).stream().filter(cell -> !cell.isEmpty()).toList();
    String text = cells.get(0);
    if (FOOTNOTE.matcher(text).matches()) {
      return !text.matches("#[A-Z/0]+[!?]?");
    }
    boolean setApart =
        sheet.line(row) > sheet.line(row - 1) + 1 && (sheet.width() > 1 || text.contains(" "));
    return cells.size() == 1
        && !Hint.SURVIVOR.isIn(text)
        && States.usual(text).isEmpty()
        && (setApart || text.split(" ").length > 3);
  }

  private static BitSet repeatedHeaders(Sheet sheet, Header header) {
    BitSet repeats = new BitSet();
    if (!header.given()) {
      return repeats;
    }
    List<String> cells = sheet.row(header.row());
    IntUnaryOperator next =
        CellColumn.looksLikeNumber(cells.get(0)) ? row -> row : sheet::nextLabelled;
    for (int row = next.applyAsInt(header.firstRow());
        row < sheet.size();
        row = next.applyAsInt(row + 1)) {
      if (sheet.cell(row, 0).equals(cells.get(0)) && sheet.row(row).equals(cells)) {
        repeats.set(row);
      }
    }
    return repeats;
  }
}
