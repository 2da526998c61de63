package org.meantime.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.Table;
import org.meantime.analysis.TableText;
import org.meantime.analysis.internal.Estimated;

/**
 * A table fitted to the width of a page, in points. Headings wrap first, then text, and then the
 * letters shrink. What is still too wide goes on in further bands, so no number is ever broken.
 */
final class TableFit {
  static final double GUTTER = 10;

  private static final double[] SIZES = {8.5, 7.5};

  /** The letters in a line of a heading, and in a line of text, from roomy to tight. */
  private static final int[][] LINES = {{99, 999}, {16, 999}, {0, 999}, {0, 60}, {0, 36}, {0, 20}};

  private final Table table;
  private final TableText shown;
  private final double room;
  private double size;
  private double[] widths = {};

  TableFit(Table table, double room) {
    this.table = table;
    this.room = room;
    shown = TableText.of(table);
    for (double tried : SIZES) {
      for (int[] lines : LINES) {
        if (measure(tried, lines[0], lines[1]) <= room) {
          return;
        }
      }
    }
    measure(SIZES[0], 0, 36);
  }

  TableText shown() {
    return shown;
  }

  /** The size of its letters. */
  double size() {
    return size;
  }

  /** Whether its letters had to shrink. */
  boolean isSmall() {
    return size < SIZES[0];
  }

  /** The width of a column, with the gutter after it. */
  double width(int column) {
    return widths[column];
  }

  /** The columns of each band. An estimate stays in one band with its bounds and its error. */
  List<List<Integer>> bands() {
    List<Integer> attached = Estimated.in(table).stream()
        .flatMap(group -> Stream.concat(group.bounds().stream(), group.errors().stream()))
        .toList();
    List<Integer> names = names();
    List<List<Integer>> bands = new ArrayList<>(List.of(new ArrayList<>(names)));
    int start = names.size();
    while (start < widths.length) {
      int end = start + 1;
      while (attached.contains(end) && width(names) + width(range(start, end + 1)) <= room) {
        end++;
      }
      List<Integer> last = bands.get(bands.size() - 1);
      if (width(last) + width(range(start, end)) > room + 1e-6 && last.size() > names.size()) {
        bands.add(new ArrayList<>(names));
      }
      bands.get(bands.size() - 1).addAll(range(start, end));
      start = end;
    }
    return widths.length == 0 ? List.of() : bands;
  }

  /** The columns that name the rows, with which each band begins: those up to the first of text. */
  private List<Integer> names() {
    int text = IntStream.range(0, widths.length)
        .filter(column -> !shown.isNumeric(column))
        .findFirst()
        .orElse(0);
    List<Integer> names = range(0, Math.min(widths.length, text + 1));
    return width(names) <= room / 2 ? names : List.of(0);
  }

  private double width(List<Integer> columns) {
    return columns.stream().mapToDouble(this::width).sum();
  }

  private static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  /** The title of a band. */
  String title(int band) {
    return table.title() + (band > 0 ? " (continued)" : "");
  }

  private double measure(double points, int headingLetters, int textLetters) {
    size = points;
    Pattern heading = lines(headingLetters);
    Pattern text = lines(textLetters);
    // Two columns must fit side by side, however long their words.
    double widest = table.columns().size() > 1 && textLetters < 60 ? room / 2 : Double.MAX_VALUE;
    widths = IntStream.range(0, table.columns().size())
        .mapToDouble(column -> Math.max(
            longest(shown.headings().get(column), heading, Typeface.BOLD),
            IntStream.range(0, table.rows().size())
                .mapToDouble(row -> longest(
                    shown.text(row, column) + shown.filler(row, column), text, Typeface.PLAIN))
                .max()
                .orElse(0)))
        .map(width -> Math.min(widest, width + GUTTER + 1))
        .toArray();
    return Arrays.stream(widths).sum();
  }

  private double longest(String text, Pattern lines, Typeface face) {
    return lines
        .matcher(text)
        .results()
        .mapToDouble(line -> face.width(line.group(), size))
        .max()
        .orElse(0);
  }

  /** Matches as many whole words as fit in a line, and at least one. */
  private static Pattern lines(int letters) {
    return Pattern.compile("\\S(.{0," + letters + "}(?= |$)|\\S*)");
  }
}
