package org.meantime.project.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.Option;
import org.meantime.data.Column;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.Rows;
import org.meantime.data.Shape;
import org.meantime.data.TextColumn;
import org.meantime.data.internal.Edits;
import org.meantime.importer.internal.Answer;
import org.meantime.importer.internal.Hint;
import org.meantime.importer.internal.Meaning;
import org.meantime.importer.internal.NevadaChart;
import org.meantime.importer.internal.Question;
import org.meantime.importer.internal.log.Log;

/** Finds the new rows that tell of the same unit, job or event as an old row, and so replace it. */
public final class Updates {
  public static final Option KEY = Option.of(
      Option.Kind.TEXT,
      "key",
      "Key",
      "The column that names each unit, so that a newer row replaces the older; or none, to add all rows.");

  private final Dataset both;
  private final int split;

  /** The old rows, and from some index on the new. */
  private Updates(Dataset both, int split) {
    this.both = both;
    this.split = split;
  }

  /** For each new row that replaces one, by its index among the new, the old row. */
  static SortedMap<Integer, Integer> of(Data old, Dataset both, String key, String file) {
    Updates updates = new Updates(both, old.rows());
    if (key.equalsIgnoreCase("none")) {
      return new TreeMap<>();
    }
    if (!key.isEmpty()) {
      List<Column> columns = List.of(both.column(key));
      if (!updates.isKey(columns)) {
        throw new InputException(Formats.quote(key)
            + " cannot be the --key: some of its values stand in several rows of one list");
      }
      return updates.match(columns);
    }
    if (NevadaChart.isOne(both)) {
      return updates.ofChart(file);
    }
    if (old.isLog()) {
      return updates.ofLog(Log.of(both, old.source().options()));
    }
    return both.shape() == Shape.HISTORIES ? updates.ofHistories() : updates.ofUnits(old, file);
  }

  /** A newer Nevada chart repeats each cell, and has fewer survivors of each shipment. */
  private SortedMap<Integer, Integer> ofChart(String file) {
    Column shipment = both.column(NevadaChart.SHIPMENT);
    List<Column> labels =
        both.columns().stream().filter(column -> !Edits.hasRole(column.name())).toList();
    SortedMap<Integer, Integer> matched = Stream.of(
            List.of(shipment, both.column(NevadaChart.RETURNED)), labels)
        .filter(this::isKey)
        .findFirst()
        .map(this::match)
        .orElseGet(TreeMap::new);
    Set<String> listed = new HashSet<>();
    IntStream.range(split, both.rows()).forEach(row -> listed.add(shipment.text(row)));
    Set<Integer> replaced = Set.copyOf(matched.values());
    boolean continued = !matched.isEmpty()
        && IntStream.range(0, split)
            .allMatch(row -> replaced.contains(row) || !listed.contains(shipment.text(row)));
    if (!continued) {
      throw new InputException(
          file
              + " does not carry on the earlier chart: it must name its shipments and periods alike, and keep the earlier periods. Import it as a new dataset, or give --key none if its units are further ones");
    }
    return matched;
  }

  /** A job is known by its number, or else by its system and when that failed. */
  private SortedMap<Integer, Integer> ofLog(Log log) {
    Function<List<Meaning>, List<Column>> columns = meanings ->
        meanings.stream().flatMap(meaning -> log.column(meaning).stream()).toList();
    Meaning when = log.has(Meaning.FAILED_ON) ? Meaning.FAILED_ON : Meaning.METER;
    return Stream.concat(
            both.columns().stream()
                .filter(column -> Hint.ORDER.isIn(column.name()) && !Hint.DATE.isIn(column.name()))
                .map(List::of),
            Stream.of(
                columns.apply(List.of(Meaning.SYSTEM, when)),
                columns.apply(List.of(Meaning.SYSTEM, when, Meaning.CODE))))
        .filter(this::isKey)
        .findFirst()
        .map(this::match)
        .orElseGet(TreeMap::new);
  }

  /** An event that is listed again is the same event, and a later end moves the last one. */
  private SortedMap<Integer, Integer> ofHistories() {
    Column system = both.column(Dataset.SYSTEM);
    Column event = both.column(Dataset.EVENT);
    Column time = both.column(Dataset.TIME);
    Map<List<String>, Deque<Integer>> known = new HashMap<>();
    Map<String, Integer> oldEnds = new HashMap<>();
    Map<String, Integer> newEnds = new HashMap<>();
    Set<String> begunAgain = new HashSet<>();
    SortedMap<Integer, Integer> replaced = new TreeMap<>();
    for (int row = 0; row < both.rows(); row++) {
      Deque<Integer> same = known.computeIfAbsent(
          cells(List.of(system, event, time), row), key -> new ArrayDeque<>());
      boolean end = event.text(row).equals("E");
      if (row < split) {
        same.add(row);
      } else if (!same.isEmpty()) {
        replaced.put(row - split, same.remove());
        continue;
      } else if (event.text(row).equals("B")) {
        begunAgain.add(system.text(row));
      }
      if (end) {
        (row < split ? oldEnds : newEnds)
            .merge(system.text(row), row, (a, b) -> time.number(a) > time.number(b) ? a : b);
      }
    }
    Set<Integer> taken = Set.copyOf(replaced.values());
    newEnds.forEach((name, row) -> {
      Integer old = oldEnds.getOrDefault(name, -1);
      if (old >= 0
          && !taken.contains(old)
          && !begunAgain.contains(name)
          && time.number(row) > time.number(old)) {
        replaced.put(row - split, old);
      }
    });
    return replaced;
  }

  /**
   * Units that were running may have aged or failed. Any other change could as well be a second
   * life.
   */
  private SortedMap<Integer, Integer> ofUnits(Data old, String file) {
    for (Column column : both.shape() == Shape.OTHER ? List.<Column>of() : both.columns()) {
      boolean named = old.contents() == Contents.LIVES
          ? isOfUnits(column.name())
          : Hint.ORDER.isIn(column.name());
      boolean unexplained = old.contents() == Contents.LIVES
          && column instanceof TextColumn
          && !Edits.hasRole(column.name())
          && Meaning.withId(column.name()).isEmpty()
          && Stream.of(Hint.COVARIATE, Hint.CODE, Hint.REMARK, Hint.DATE)
              .noneMatch(hint -> hint.isIn(column.name()));
      SortedMap<Integer, Integer> matched = (named || unexplained) && isKey(List.of(column))
          ? match(List.of(column))
          : new TreeMap<>();
      if (matched.isEmpty()) {
        continue;
      }
      if (matched.entrySet().stream()
          .allMatch(pair -> continues(pair.getValue(), split + pair.getKey()))) {
        return matched;
      }
      if (!old.source().earlier()) {
        throw new Question(
                KEY.name(),
                "It shares " + Formats.count(matched.size(), "value") + " of "
                    + Formats.quote(column.name())
                    + " with the earlier rows, but not all of those are running units that have aged. What are its rows?",
                List.of(
                    Answer.of("Newer records of the same units", KEY.name(), column.name()),
                    Answer.of("Further ones", KEY.name(), "none")))
            .ask(file);
      }
    }
    return new TreeMap<>();
  }

  private static boolean isOfUnits(String heading) {
    return Stream.of(Hint.SERIAL, Hint.ASSET, Hint.IDENTIFIER).anyMatch(hint -> hint.isIn(heading))
        && !heading.matches("(?i)(row|line|index|obs|rank).*");
  }

  private boolean continues(int old, int later) {
    List<Column> lives =
        both.columns().stream().filter(column -> Edits.hasRole(column.name())).toList();
    Column age = both.column(both.shape() == Shape.INTERVALS ? Dataset.LOWER : Dataset.TIME);
    // A failure may be reported late, and so come before the age that the last list gave.
    boolean sameStart = both.find(Meaning.IN_SERVICE.id())
        .filter(start -> start.text(old).equals(start.text(later)))
        .isPresent();
    boolean wasRunning = Rows.of(both).isSuspension(old);
    return cells(lives, old).equals(cells(lives, later))
        || wasRunning && (sameStart || age.number(later) >= age.number(old));
  }

  /** Whether no two old rows, and no two new ones, share their cells in these columns. */
  private boolean isKey(List<Column> columns) {
    Set<List<String>> seen = new HashSet<>();
    for (int row = 0; row < both.rows(); row++) {
      if (row == split) {
        seen.clear();
      }
      if (isNamed(columns, row) && !seen.add(cells(columns, row))) {
        return false;
      }
    }
    return !columns.isEmpty();
  }

  private SortedMap<Integer, Integer> match(List<Column> columns) {
    Map<List<String>, Integer> old = new HashMap<>();
    IntStream.range(0, split)
        .filter(row -> isNamed(columns, row))
        .forEach(row -> old.put(cells(columns, row), row));
    SortedMap<Integer, Integer> matched = new TreeMap<>();
    IntStream.range(split, both.rows())
        .filter(row -> old.containsKey(cells(columns, row)))
        .forEach(row -> matched.put(row - split, old.get(cells(columns, row))));
    return matched;
  }

  private static boolean isNamed(List<Column> columns, int row) {
    return columns.stream().anyMatch(column -> !column.text(row).isEmpty());
  }

  static List<String> cells(List<Column> columns, int row) {
    return columns.stream().map(column -> column.text(row)).toList();
  }
}
