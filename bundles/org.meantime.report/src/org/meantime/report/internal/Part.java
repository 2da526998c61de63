package org.meantime.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.plot.Figure;

/**
 * Something of an analysis that a report may hold or leave out. Its findings and cautions are not
 * among these: they are always there.
 *
 * @param name by which a command line, and a project, ask for it
 * @param group the name of all parts of its kind
 * @param usual whether a report for reading has it, unless the user says otherwise
 */
public record Part(String name, String label, String group, boolean usual) {
  static final String ALL = "all";
  static final String FIGURES = "figures";
  static final String TABLES = "tables";
  static final String DETAILS = "details";
  static final Part METHOD = new Part("method", "Data and method", "method", true);
  static final List<String> GROUPS = List.of(ALL, FIGURES, TABLES, DETAILS, METHOD.name);

  /** A longer table is one to look things up in, and would bury the rest. */
  private static final int MOST_USUAL_ROWS = 100;

  /** All the parts of a result, in the order of a report. */
  public static List<Part> of(Result result) {
    List<Part> parts = new ArrayList<>();
    List<Part> figures = result.figures().stream().map(each -> of(each, result)).toList();
    figures.stream().limit(1).forEach(parts::add);
    result.tables().stream().filter(table -> !table.detail()).map(Part::of).forEach(parts::add);
    figures.stream().skip(1).forEach(parts::add);
    parts.add(METHOD);
    result.tables().stream().filter(Table::detail).map(Part::of).forEach(parts::add);
    return parts;
  }

  static Part of(Figure figure, Result result) {
    return new Part(
        name(figure.id()), figure.label(), FIGURES, figure == result.figures().get(0));
  }

  /** Its name says "table", since a figure often has the title of the table of its points. */
  static Part of(Table table) {
    String name = name(table.title());
    return new Part(
        name.contains("table") ? name : name + "-table",
        table.title(),
        table.detail() ? DETAILS : TABLES,
        !table.detail() && table.rows().size() <= MOST_USUAL_ROWS);
  }

  /** Some words as a name: "Models by AICc" gives "models-by-aicc". */
  static String name(String words) {
    return words
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]+", " ")
        .strip()
        .replace(' ', '-');
  }

  /** Such as "Figure: Hazard". */
  public String describe() {
    return (group.equals(FIGURES) ? "Figure: " : equals(METHOD) ? "" : "Table: ") + label;
  }
}
