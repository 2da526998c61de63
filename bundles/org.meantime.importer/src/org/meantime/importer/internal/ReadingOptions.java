package org.meantime.importer.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.data.internal.Limits;

/** The reader's own options. */
public final class ReadingOptions {
  private static final String LOGS = "From a maintenance log";

  /** Those that say what to take from a maintenance log. */
  public static final List<Option> OF_LOGS = List.of(
      Option.of(
              Option.Kind.TEXT,
              "part",
              "Part or code",
              "Of a maintenance log, only the rows with this failure code, or COLUMN=VALUE, or all. Each begins a new life of that part.")
          .withHint("Such as SEAL, or all")
          .inGroup(LOGS),
      Option.of(
              Option.Kind.CHOICE,
              "clock",
              "Ages by",
              "Whether a maintenance log's ages go by its meter or its dates.")
          .withHint("Automatic")
          .withChoices("meter", "The meter", "calendar", "The calendar")
          .inGroup(LOGS),
      Option.of(
              Option.Kind.TEXT,
              "since",
              "Log is whole since",
              "From when a maintenance log holds every failure: new, first (its first entry) or a date.")
          .withHint("new, first or a date")
          .inGroup(LOGS));

  public static final Option HOLDS = Option.of(
          Option.Kind.CHOICE,
          Holds.OPTION,
          "Holds",
          "What the file holds, or what to take from a maintenance log.")
      .withHint("Automatic")
      .withChoices(Arrays.stream(Holds.values())
          .map(holds -> new Option.Choice(holds.id(), holds.label()))
          .toList());

  public static final Option UNIT = Option.of(
          Option.Kind.TEXT,
          "unit",
          "Unit",
          "The unit of the times, such as h. If the file states another, they are converted.")
      .withHint("Such as h or km");

  static final List<Option> ALL = Stream.concat(
          Stream.of(
              HOLDS,
              Option.of(
                  Option.Kind.PAIRS,
                  "column",
                  "Columns",
                  "ROLE=NAME gives a column, by name or number, a role such as time, state, count, entry or system. NAME may be none."),
              Option.of(
                  Option.Kind.TEXTS,
                  "ignore",
                  "Ignored columns",
                  "Columns that play no part, though they might."),
              Option.of(
                  Option.Kind.TEXTS,
                  "stack",
                  "A group in each column",
                  "Columns that each list the times of one group."),
              UNIT,
              Option.of(
                      Option.Kind.TEXTS,
                      "failed",
                      "Words for failed",
                      "The values of the state column that mean failed. Unless --suspended is given, all others mean suspended.")
                  .withHint("Such as 1"),
              Option.of(
                  Option.Kind.TEXTS,
                  "suspended",
                  "Words for suspended",
                  "The values of the state column that mean suspended. 'blank' stands for an empty cell."),
              Option.of(
                      Option.Kind.CHOICE,
                      "decimal",
                      "Decimal mark",
                      "Needed where every number is like 1,234.")
                  .withHint("Automatic")
                  .withChoices("point", "Point: 1,234.5", "comma", "Comma: 1.234,5"),
              Option.of(
                  Option.Kind.FLAG,
                  "exclude-bad-rows",
                  "Keep bad rows as excluded",
                  "Sets bad rows aside, each with its reason, and goes on."),
              Option.of(
                      Option.Kind.CHOICE,
                      "dates",
                      "Date order",
                      "Needed where every date is like 01/02/2024.")
                  .withHint("Automatic")
                  .withChoices("dmy", "Day first", "mdy", "Month first"),
              Option.of(
                      Option.Kind.TEXT,
                      "as-of",
                      "Still running on",
                      "The date, as 2025-06-30, up to which units without a failure date have run.")
                  .withHint("As in 2025-06-30"),
              Option.of(
                      Option.Kind.INTEGER,
                      "header-line",
                      "Header line",
                      "The line that holds the headings, or 0 if there is none.")
                  .withHint("Automatic")
                  .within(0, Limits.ROWS),
              Option.of(
                      Option.Kind.CHOICE,
                      "totals",
                      "Totals",
                      "What to make of rows that look like totals.")
                  .withHint("Automatic")
                  .withChoices("skip", "Leave them out", "keep", "Read them as records"),
              Option.of(
                      Option.Kind.CHOICE,
                      "hidden",
                      "Hidden rows",
                      "What to make of a workbook's hidden rows. They are read by default.")
                  .withHint("Read, with a warning")
                  .withChoices("keep", "Read them", "exclude", "Exclude them"),
              NevadaChart.RETURNS),
          OF_LOGS.stream())
      .toList();

  private ReadingOptions() {}

  /** The reader's own options among those given. */
  public static Options of(Map<String, String> given) {
    Map<String, String> own = new LinkedHashMap<>(given);
    own.keySet().retainAll(ALL.stream().map(Option::name).toList());
    return new Options(ALL, own);
  }

  /** Earlier options with later ones laid over them. Roles and ignored columns add up. */
  public static Map<String, String> merge(Map<String, String> earlier, Map<String, String> later) {
    Map<String, String> merged = new LinkedHashMap<>(earlier);
    merged.putAll(later);
    if (earlier.containsKey("ignore") && later.containsKey("ignore")) {
      merged.put(
          "ignore",
          Stream.concat(of(earlier).list("ignore").stream(), of(later).list("ignore").stream())
              .distinct()
              .collect(Collectors.joining(",")));
    }
    if (earlier.containsKey("column") && later.containsKey("column")) {
      Map<String, String> roles = of(earlier).pairs("column");
      Map<String, String> changed = of(later).pairs("column");
      roles
          .values()
          .removeIf(name ->
              !name.equals("none") && changed.values().stream().anyMatch(name::equalsIgnoreCase));
      roles.putAll(changed);
      merged.put("column", columns(roles));
    }
    return merged;
  }

  /** The value of {@code --column} for these headings by role. */
  public static String columns(Map<String, String> roles) {
    return roles.entrySet().stream()
        .map(role -> role.getKey() + "=" + role.getValue())
        .collect(Collectors.joining(";"));
  }
}
