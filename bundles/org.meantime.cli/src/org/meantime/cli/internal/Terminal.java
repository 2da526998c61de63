package org.meantime.cli.internal;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meantime.analysis.Option;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.TableText;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Json;
import org.meantime.data.internal.Texts;
import org.meantime.report.internal.Reports;

/** Standard output and standard error, and how things look there. */
public final class Terminal {
  private static final int WIDTH = 100;
  private static final int DATA_DIGITS = 6;
  private static final int BAR = 30;
  private static final long QUIET_NANOS = 300_000_000;

  private final PrintStream out;
  private final PrintStream err;
  private final boolean interactive;
  private final long started = System.nanoTime();
  private int percentShown = -1;

  /** A progress bar is only drawn where standard error is an interactive terminal. */
  public Terminal(PrintStream out, PrintStream err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  Progress progress() {
    return interactive ? this::drawBar : Progress.NONE;
  }

  void line(String text) {
    eraseBar();
    out.println(text);
  }

  void paragraph(String text) {
    line(String.join("\n", wrap(text, WIDTH)));
  }

  void warning(String text) {
    paragraph("Warning: " + text);
  }

  void error(String message) {
    eraseBar();
    out.flush();
    err.println(
        "meantime: " + message.lines().map(Texts::oneLine).collect(Collectors.joining("\n")));
  }

  /** Says whether all output was written. */
  boolean flush() {
    eraseBar();
    return !out.checkError();
  }

  void json(Values values) {
    eraseBar();
    try {
      Json.write(values, out, true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void result(Result result, boolean json) {
    result(result, json, true);
  }

  /** Without details, the tables that are such are only named. */
  void result(Result result, boolean json, boolean details) {
    if (json) {
      json(new Values()
          .putAll(result.values())
          .put("findings", result.findings())
          .put("warnings", result.warnings())
          .put("cautions", result.cautions()));
      return;
    }
    result.read().forEach(this::paragraph);
    result.findings().forEach(this::paragraph);
    result.warnings().forEach(this::warning);
    result.tables().stream().filter(table -> !table.detail()).forEach(this::table);
    result.datasets().forEach(data -> table(Reports.table(data), DATA_DIGITS));
    List<Table> further = result.tables().stream().filter(Table::detail).toList();
    if (details) {
      further.forEach(this::table);
    } else if (!further.isEmpty()) {
      line("");
      paragraph("--details adds: " + Reports.titles(further) + ".");
    }
  }

  void table(Table table) {
    table(table, TableText.USUAL_DIGITS);
  }

  private void table(Table table, int digits) {
    TableText shown = TableText.of(table, digits);
    List<List<String>> lines = new ArrayList<>(List.of(shown.headings()));
    int count = table.columns().size();
    IntStream.range(0, table.rows().size())
        .forEach(row -> lines.add(IntStream.range(0, count)
            .mapToObj(column ->
                shown.text(row, column) + " ".repeat(shown.filler(row, column).length()))
            .toList()));
    int[] widths = IntStream.range(0, count)
        .map(column ->
            lines.stream().mapToInt(cells -> cells.get(column).length()).max().orElse(0))
        .toArray();
    line("\n" + Texts.oneLine(table.title()));
    for (List<String> cells : lines) {
      StringBuilder text = new StringBuilder();
      for (int column = 0; column < count; column++) {
        String gap = " ".repeat(widths[column] - cells.get(column).length());
        text.append("  ")
            .append(shown.isNumeric(column) ? gap + cells.get(column) : cells.get(column) + gap);
      }
      line(Texts.oneLine(text.toString()).stripTrailing());
    }
    if (!table.note().isEmpty()) {
      wrap(table.note(), WIDTH).forEach(note -> line("  " + note));
    }
  }

  /** A heading, and under it names with wrapped descriptions. */
  <T> void list(
      String heading, List<T> items, Function<T, String> name, Function<T, String> description) {
    if (items.isEmpty()) {
      return;
    }
    int indent =
        4 + items.stream().mapToInt(item -> name.apply(item).length()).max().orElseThrow();
    line("\n" + heading + (heading.endsWith("?") ? "" : ":"));
    for (T item : items) {
      line(String.format(Locale.ROOT, "  %-" + (indent - 2) + "s", name.apply(item))
          + String.join("\n" + " ".repeat(indent), wrap(description.apply(item), WIDTH - indent)));
    }
  }

  void options(Map<String, List<Option>> groups) {
    groups.forEach((heading, options) -> list(
        heading,
        options,
        Terminal::flag,
        option -> option.help()
            + (option.choices().isEmpty()
                ? ""
                : " From: "
                    + String.join(
                        ", ", option.choices().stream().map(Option.Choice::id).toList()) + ".")
            + (option.defaultText().isEmpty() ? "" : " Default: " + option.defaultText() + ".")));
  }

  private static String flag(Option option) {
    return "--" + option.name()
        + switch (option.kind()) {
          case FLAG -> "";
          case INTEGER -> " N";
          case NUMBER -> " X";
          case NUMBERS -> " X,X";
          case CHOICE -> " A";
          case CHOICES, TEXTS -> " A,B";
          case PAIRS -> " NAME=V";
          case COLUMN -> " COLUMN";
          case TEXT -> " TEXT";
        };
  }

  private static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>(List.of(""));
    for (String word : Texts.oneLine(text).split(" ")) {
      String last = lines.get(lines.size() - 1);
      if (!last.isEmpty() && last.length() + word.length() >= width) {
        lines.add(word);
      } else {
        lines.set(lines.size() - 1, last.isEmpty() ? word : last + " " + word);
      }
    }
    return lines;
  }

  private synchronized void drawBar(double fraction) {
    int percent = (int) Math.min(100, 100 * fraction);
    if (percent > percentShown && System.nanoTime() - started > QUIET_NANOS) {
      percentShown = percent;
      err.print("\r[" + "#".repeat(percent * BAR / 100) + " ".repeat(BAR - percent * BAR / 100)
          + "] " + percent + "%");
      err.flush();
    }
  }

  private synchronized void eraseBar() {
    if (percentShown >= 0) {
      err.print("\r" + " ".repeat(BAR + 8) + "\r");
      err.flush();
      percentShown = -1;
    }
  }
}
