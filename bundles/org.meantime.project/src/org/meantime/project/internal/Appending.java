package org.meantime.project.internal;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.internal.Edits;
import org.meantime.data.internal.Texts;
import org.meantime.data.internal.Units;

/**
 * New rows for a dataset, in its unit, set against the rows that it has.
 *
 * @param duplicates for each new row that equals an old one in every column, the old row
 */
public record Appending(Node target, Dataset rows, SortedMap<Integer, Integer> duplicates) {
  private static final int MOST_NAMED = 5;

  public static Appending of(Node target, Dataset incoming) {
    Dataset old = target.dataset();
    if (old.shape() != incoming.shape()) {
      throw new InputException(incoming.name() + " holds " + incoming.shape().description()
          + ", but " + Texts.quote(old.name()) + " holds " + old.shape().description());
    }
    if (old.unit().isEmpty() && !incoming.unit().isEmpty()) {
      throw new InputException(incoming.name() + " is in " + incoming.unit() + ", but "
          + Texts.quote(old.name()) + " has no unit. State its unit first");
    }
    Dataset rows = incoming.unit().isEmpty() ? incoming : Units.convert(incoming, old.unit());
    Dataset both = Edits.append(old, rows);
    Map<List<String>, Integer> known = new HashMap<>();
    SortedMap<Integer, Integer> duplicates = new TreeMap<>();
    for (int i = 0; i < both.rows(); i++) {
      int row = i;
      List<String> cells =
          both.columns().stream().map(column -> column.text(row)).toList();
      if (row < old.rows()) {
        known.putIfAbsent(cells, row);
      } else if (known.containsKey(cells)) {
        duplicates.put(row - old.rows(), known.get(cells));
      }
    }
    return new Appending(target, rows, duplicates);
  }

  /** Whether the file seems to have been appended before. */
  public boolean isRepeat() {
    return duplicates.size() == rows.rows();
  }

  /** A sentence that names the duplicates. Empty if there are none. */
  public Optional<String> report() {
    List<String> named = duplicates.entrySet().stream()
        .limit(MOST_NAMED)
        .map(e -> rows.place(e.getKey()) + " = row " + (e.getValue() + 1))
        .toList();
    return named.isEmpty()
        ? Optional.empty()
        : Optional.of("Duplicates of rows already in " + Texts.quote(target.name()) + ": "
            + duplicates.size() + " of " + rows.rows() + " (" + String.join("; ", named)
            + (duplicates.size() > MOST_NAMED ? "; …" : "") + ").");
  }

  /**
   * Appends all rows. Duplicates may be real ties, so they are at most excluded, and never dropped.
   */
  public Project apply(
      Project project,
      String origin,
      Map<String, String> importOptions,
      boolean excludeDuplicates) {
    Map<Integer, String> reasons = new HashMap<>(rows.exclusions());
    if (excludeDuplicates) {
      duplicates.forEach((row, old) -> reasons.putIfAbsent(row, "Duplicate of row " + (old + 1)));
    }
    Data data = Data.of(
        Edits.append(target.dataset(), rows.withExclusions(reasons)),
        target.data().origin() + "; " + origin,
        importOptions);
    return project.put(
        target.with(data),
        "Appended " + Texts.count(rows.rows(), "row") + " from " + rows.name() + " to "
            + Texts.quote(target.name()));
  }

  /** The origin to record for a file that is imported now. */
  public static String origin(String source) {
    return source + ", imported " + LocalDate.now();
  }
}
