package org.meantime.importer.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;

/**
 * What was understood of a file.
 *
 * @param faults the cause of each bad row, by its index in the dataset
 * @param notes what was assumed, for the user to see
 * @param roles the heading of the column that was given each role
 */
public record Reading(
    Dataset dataset,
    SortedMap<Integer, String> faults,
    List<String> notes,
    Map<Role, String> roles,
    boolean excludesBadRows) {
  /** The dataset. Bad rows are an error, unless the user chose to keep them as excluded rows. */
  public Dataset accept() {
    if (faults.isEmpty() || excludesBadRows) {
      Map<Integer, String> reasons = new HashMap<>(dataset.exclusions());
      reasons.putAll(faults);
      return dataset.withExclusions(reasons);
    }
    int first = faults.firstKey();
    throw new InputException(dataset.place(first) + ": " + faults.get(first)
        + (faults.size() > 1
            ? "\n" + faults.size()
                + " rows are bad in all. Correct them, or set them aside with --exclude-bad-rows"
            : ""));
  }
}
