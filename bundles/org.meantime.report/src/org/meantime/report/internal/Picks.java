package org.meantime.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.report.Document;

/**
 * How a report's parts differ from the usual ones. Only differences are held, so a table that next
 * month's data brings is not missed. A part's own name outweighs its group's, and that "all".
 */
public record Picks(List<String> include, List<String> omit) {
  public static final Picks USUAL = new Picks(List.of(), List.of());

  private static final int MOST_NAMES_LISTED = 30;

  /** The facts that remain without the data and method: they say what a reader is looking at. */
  private static final List<String> ALWAYS =
      List.of(Document.Fact.NOTES, Reports.ANALYSIS, Reports.COMPUTED);

  public Picks {
    include = include.stream().map(Part::name).toList();
    omit = omit.stream().map(Part::name).toList();
  }

  static Picks read(Values stored) {
    return new Picks(stored.list("include", String.class), stored.list("omit", String.class));
  }

  Values values() {
    return new Values().put("include", include).put("omit", omit);
  }

  /** These, unless they are the usual ones. */
  Picks or(Picks other) {
    return equals(USUAL) ? other : this;
  }

  /**
   * Whether a report has a part.
   *
   * @param brief whether it is for reading. Any other usually has everything.
   */
  public boolean has(Part part, boolean brief) {
    return Stream.of(part.name(), part.group(), Part.ALL)
        .filter(name -> include.contains(name) || omit.contains(name))
        .findFirst()
        .map(name -> !omit.contains(name))
        .orElse(part.usual() || !brief);
  }

  /** The same, but for one part, which a report is to have or not whatever its format. */
  public Picks with(Part part, boolean wanted) {
    List<String> included = new ArrayList<>(include);
    List<String> omitted = new ArrayList<>(omit);
    included.remove(part.name());
    omitted.remove(part.name());
    (wanted ? included : omitted).add(part.name());
    return new Picks(included, omitted);
  }

  /** Refuses a name that none of some results knows, or one that is both included and omitted. */
  public void requireKnown(List<Result> results) {
    List<String> known = Stream.concat(
            Part.GROUPS.stream(),
            results.stream().flatMap(result -> Part.of(result).stream()).map(Part::name))
        .distinct()
        .toList();
    for (String name : Stream.concat(include.stream(), omit.stream()).toList()) {
      if (include.contains(name) && omit.contains(name)) {
        throw new InputException("--include and --omit both name " + Formats.quote(name));
      }
      if (!known.contains(name)) {
        throw new InputException((omit.contains(name) ? "--omit" : "--include")
            + ": the report has no part " + Formats.quote(name) + ". It has "
            + String.join(", ", known.stream().limit(MOST_NAMES_LISTED).toList())
            + (known.size() > MOST_NAMES_LISTED ? " and others" : ""));
      }
    }
  }

  /** A section with only the chosen parts, which says what it lacks. */
  public Document.Section applyTo(Document.Section section, boolean brief) {
    Result whole = section.result();
    boolean method = has(Part.METHOD, brief);
    List<Document.Fact> facts = new ArrayList<>(section.facts().stream()
        .filter(fact -> method || ALWAYS.contains(fact.label()))
        .toList());
    List<Part> lacking =
        Part.of(whole).stream().filter(part -> !has(part, brief)).toList();
    if (!lacking.isEmpty()) {
      facts.add(new Document.Fact("Not shown", describe(lacking)));
    }
    Result chosen = whole
        .withTables(
            whole.tables().stream().filter(table -> has(Part.of(table), brief)).toList())
        .withFigures(whole.figures().stream()
            .filter(figure -> has(Part.of(figure, whole), brief))
            .toList())
        .withDatasets(
            omit.contains(Part.TABLES) || omit.contains(Part.ALL) ? List.of() : whole.datasets());
    return new Document.Section(section.heading(), facts, method ? section.method() : "", chosen);
  }

  private static String describe(List<Part> parts) {
    long figures =
        parts.stream().filter(part -> part.group().equals(Part.FIGURES)).count();
    boolean method = parts.contains(Part.METHOD);
    long tables = parts.size() - figures - (method ? 1 : 0);
    return Formats.capitalize(Formats.list(Stream.of(
            figures > 0 ? Formats.count(figures, "figure") : "",
            tables > 0 ? Formats.count(tables, "table") : "",
            method ? "the data and method" : "")
        .filter(words -> !words.isEmpty())
        .toList()));
  }
}
