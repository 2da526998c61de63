package org.meantime.importer.internal.workbook;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meantime.analysis.Progress;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.importer.Importer;
import org.meantime.importer.internal.Answer;
import org.meantime.importer.internal.Cells;
import org.meantime.importer.internal.Hint;
import org.meantime.importer.internal.Question;
import org.meantime.importer.internal.Sheet;

/** Chooses a workbook's sheet, and copies its rows with what the workbook knows of them. */
record Pages(Book book, String file) {
  private static final int SEARCHED_ROWS = 200;

  /** A summary of a range in one column, such as SUM(B2:B9) or of:=AVERAGE([.B2:.B9]). */
  private static final Pattern SUMMARY = Pattern.compile(
      "\\b(?:SUM|SUBTOTAL|AGGREGATE|AVERAGE|MEDIAN|MIN|MAX|COUNT|STDEV|VAR|GEOMEAN|PERCENTILE|QUARTILE)[A-Z.]*"
          + "\\([\\d,; ]*([A-Z]{1,3})(\\d{1,8}):\\1(\\d{1,8})");

  void copy(String wanted, Importer.Rows rows) throws IOException {
    Book.Page page = wanted.isEmpty() ? usual(rows) : named(wanted);
    book.read(page, line -> {
      Progress.checkCancelled();
      rows.add(line.number(), line.values().stream().map(Book.Value::text).toList());
      if (rows instanceof Sheet sheet) {
        mark(line, sheet);
      }
      return true;
    });
  }

  private static void mark(Book.Line line, Sheet sheet) {
    Sheet.Marks marks = sheet.marks();
    marks.hidden().set(line.number(), line.hidden());
    for (int column = 0; column < line.values().size(); column++) {
      Book.Value value = line.values().get(column);
      sheet.storedAs(value.text(), value.typed());
      if (summarises(value.formula(), column, line.number())) {
        marks.totals().set(line.number());
      }
    }
  }

  /**
   * Whether a formula sums up other rows of its own column. A running total sums another column.
   */
  private static boolean summarises(String formula, int column, int row) {
    if (formula.isEmpty()) {
      return false;
    }
    Matcher range =
        SUMMARY.matcher(formula.toUpperCase(Locale.ROOT).replaceAll("[$\\]]|\\[\\.|(?<=:)\\.", ""));
    return range.find()
        && range.group(1).chars().reduce(0, (index, letter) -> 26 * index + letter - 'A' + 1)
            == column + 1
        && (Integer.parseInt(range.group(3)) < row || Integer.parseInt(range.group(2)) > row);
  }

  private Book.Page named(String wanted) {
    return Stream.concat(
            book.pages().stream().filter(page -> page.name().equalsIgnoreCase(wanted)),
            book.pages().stream().filter(page -> wanted.equals(Integer.toString(page.index() + 1))))
        .findFirst()
        .orElseThrow(() -> new InputException(
            file + " has no sheet " + Formats.quote(wanted) + ". Its sheets are " + names()));
  }

  /**
   * The first visible sheet with rows of numbers. A cover or a page of notes may come before it.
   */
  private Book.Page usual(Importer.Rows rows) throws IOException {
    if (book.pages().size() == 1) {
      return book.pages().get(0);
    }
    List<Book.Page> visible =
        book.pages().stream().filter(page -> !page.hidden()).toList();
    Book.Page chosen = visible.isEmpty() ? named("1") : visible.get(0);
    int most = 0;
    for (Book.Page page : visible) {
      int found = most < 2 ? rowsOfValues(page) : 0;
      if (found > most) {
        chosen = page;
        most = found;
      }
    }
    requireOneKind(visible, chosen);
    rows.note("read the sheet " + Formats.quote(chosen.name()) + ". --sheet chooses among "
        + names() + ".");
    return chosen;
  }

  private void requireOneKind(List<Book.Page> visible, Book.Page chosen) throws IOException {
    for (Book.Page page : visible) {
      if (Hint.SURVIVOR.isIn(page.name()) && visible.size() > 1 && rowsOfValues(page) > 0) {
        throw new Question(
                "sheet",
                "The sheet " + Formats.quote(page.name())
                    + " seems to hold the suspensions apart from the failures."
                    + " One sheet is read, so put both on one. Or is one sheet all the data?",
                Stream.of(chosen, page)
                    .distinct()
                    .map(each ->
                        Answer.of("Only " + Formats.quote(each.name()), "sheet", each.name()))
                    .toList())
            .ask(file);
      }
    }
  }

  /** How many of a page's first rows hold numbers or dates, counted up to two. */
  private int rowsOfValues(Book.Page page) throws IOException {
    int[] seen = new int[1];
    int[] found = new int[1];
    book.read(page, line -> {
      found[0] += line.values().stream().anyMatch(value -> Cells.isValue(value.text())) ? 1 : 0;
      return found[0] < 2 && ++seen[0] < SEARCHED_ROWS;
    });
    return found[0];
  }

  private String names() {
    return book.pages().stream()
        .map(page -> page.name() + (page.hidden() ? " (hidden)" : ""))
        .collect(Collectors.joining(", "));
  }
}
