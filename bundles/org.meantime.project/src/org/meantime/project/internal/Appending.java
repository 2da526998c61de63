package org.meantime.project.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.Rows;
import org.meantime.data.Unit;
import org.meantime.data.internal.Edits;

/**
 * New rows for a dataset, in its unit, set against the rows that it has.
 *
 * @param duplicates for each new row that equals an old one in every column, the old row
 * @param updates for each new row that tells of the same unit as an old one, the old row, which it
 *     replaces
 */
public record Appending(
    Node target,
    Dataset rows,
    SortedMap<Integer, Integer> duplicates,
    SortedMap<Integer, Integer> updates) {
  private static final int MOST_NAMED = 5;

  /** The key is the value of {@link Updates#KEY}, or empty to find one. */
  public static Appending of(Node target, Dataset incoming, String key) {
    Dataset old = target.dataset();
    if (old.shape() != incoming.shape()) {
      throw new InputException(incoming.name() + " holds " + incoming.shape().description()
          + ", but " + Formats.quote(old.name()) + " holds " + old.shape().description());
    }
    if (old.unit().isEmpty() && !incoming.unit().isEmpty()) {
      throw new InputException(incoming.name() + " is in " + incoming.unit() + ", but "
          + Formats.quote(old.name()) + " has no unit. State its unit first");
    }
    Dataset rows = incoming.unit().isEmpty() ? incoming : Unit.of(old.unit()).convert(incoming);
    Dataset both = Edits.append(old, rows);
    Map<List<String>, Integer> known = new HashMap<>();
    SortedMap<Integer, Integer> duplicates = new TreeMap<>();
    for (int row = 0; row < both.rows(); row++) {
      List<String> cells = Updates.cells(both.columns(), row);
      if (row < old.rows()) {
        known.putIfAbsent(cells, row);
      } else if (known.containsKey(cells)) {
        duplicates.put(row - old.rows(), known.get(cells));
      }
    }
    return new Appending(
        target, rows, duplicates, Updates.of(target.data(), both, key, incoming.name()));
  }

  /** Whether the file seems to have been appended before. */
  public boolean isRepeat() {
    return duplicates.size() == rows.rows();
  }

  /** The duplicates that would be added, since nothing shows them to be the same units. */
  public SortedMap<Integer, Integer> ties() {
    SortedMap<Integer, Integer> ties = new TreeMap<>(duplicates);
    ties.keySet().removeAll(updates.keySet());
    return ties;
  }

  /** The number of old rows that change. */
  public int updated() {
    return (int)
        updates.keySet().stream().filter(row -> !duplicates.containsKey(row)).count();
  }

  /** What it does, as in "2 rows added, 1 updated and 3 unchanged". */
  public String describe() {
    return Formats.count(rows.rows() - updates.size(), "row") + " added, " + updated()
        + " updated and " + (updates.size() - updated()) + " unchanged";
  }

  /** A sentence that names the ties. Empty if there are none. */
  public Optional<String> report() {
    SortedMap<Integer, Integer> ties = ties();
    List<String> named = ties.entrySet().stream()
        .limit(MOST_NAMED)
        .map(e -> rows.place(e.getKey()) + " = row " + (e.getValue() + 1))
        .toList();
    return named.isEmpty()
        ? Optional.empty()
        : Optional.of("Duplicates of rows already in " + Formats.quote(target.name()) + ": "
            + ties.size() + " of " + rows.rows() + " (" + String.join("; ", named)
            + (ties.size() > MOST_NAMED ? "; …" : "") + ").");
  }

  /**
   * A sentence on running units that a newer list of the same units leaves out. Empty if there are
   * none.
   */
  public Optional<String> absent() {
    Dataset old = target.dataset();
    Set<Integer> listed = new HashSet<>(updates.values());
    long missing = updates.isEmpty() || old.contents() != Contents.LIVES
        ? 0
        : IntStream.range(0, old.rows())
            .filter(Rows.of(old)::isSuspension)
            .filter(row -> !listed.contains(row))
            .count();
    return missing == 0
        ? Optional.empty()
        : Optional.of(rows.name() + " does not list " + Formats.count(missing, "suspended unit")
            + " of " + Formats.quote(target.name()) + ", whose age stays as it was.");
  }

  /** Updates and appends. Ties may be real, so they are at most excluded, and never dropped. */
  public Project apply(Project project, Source source, boolean excludeTies) {
    Dataset old = target.dataset();
    Map<Integer, String> reasons = new HashMap<>(rows.exclusions());
    if (excludeTies) {
      ties().forEach((row, twin) -> reasons.putIfAbsent(row, "Duplicate of row " + (twin + 1)));
    }
    int[] order = IntStream.concat(
            IntStream.range(0, old.rows()),
            IntStream.range(0, rows.rows())
                .filter(row -> !updates.containsKey(row))
                .map(row -> old.rows() + row))
        .toArray();
    Set<Integer> bad = updates.isEmpty()
        ? Set.of()
        : target.data().faults(old.withExclusions(Map.of())).keySet();
    updates.forEach((row, replaced) -> {
      order[replaced] = old.rows() + row;
      // The user's reason for setting a unit aside outlives its row. A fault of the row does not.
      if (old.exclusions().containsKey(replaced) && !bad.contains(replaced)) {
        reasons.putIfAbsent(row, old.exclusions().get(replaced));
      }
    });
    Dataset both = Edits.append(old, rows.withExclusions(reasons));
    Data data = Data.of(
        updates.isEmpty() ? both : keepOwnColumns(both, order),
        target.data().source().then(source));
    return project.put(
        target.with(data),
        updates.isEmpty()
            ? "Appended " + Formats.count(rows.rows(), "row") + " from " + rows.name() + " to "
                + Formats.quote(target.name())
            : "Updated " + Formats.quote(target.name()) + " from " + rows.name() + ": "
                + describe());
  }

  /**
   * The rows in order. A column that the file lacks, such as the user's own remarks, keeps its old
   * cells.
   */
  private Dataset keepOwnColumns(Dataset both, int[] order) {
    int[] former = IntStream.range(0, order.length)
        .map(row -> row < target.data().rows() ? row : order[row])
        .toArray();
    return both.select(order)
        .withColumns(both.columns().stream()
            .map(column -> column.select(
                rows.has(column.name()) || Edits.hasRole(column.name()) ? order : former))
            .toList());
  }
}
