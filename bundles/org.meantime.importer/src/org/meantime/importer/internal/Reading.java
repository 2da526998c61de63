package org.meantime.importer.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.meantime.analysis.internal.Provenance;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.internal.Exclusions;

/**
 * What was understood of a file.
 *
 * @param faults the cause of each bad row, by its index in the dataset
 * @param notes what was assumed, for the user to see
 * @param leftOut a phrase for each kind of line that is not in the dataset
 * @param roles the heading of the column that was given each role, by the role's id
 * @param options all that is needed to read the next file of the series alike
 */
public record Reading(
    Dataset dataset,
    SortedMap<Integer, String> faults,
    List<String> notes,
    List<String> leftOut,
    Map<String, String> roles,
    Optional<StateWords> words,
    Map<String, String> options) {
  public boolean excludesBadRows() {
    return "true".equals(options.get("exclude-bad-rows"));
  }

  /** The dataset. Bad rows are an error, unless the user chose to keep them as excluded rows. */
  public Dataset accept() {
    if (faults.isEmpty() || excludesBadRows()) {
      return withoutBadRows();
    }
    int first = faults.firstKey();
    Optional<StateWords> unknown = words.filter(known -> !known.unknown().isEmpty());
    String fault = dataset.place(first) + ": " + faults.get(first);
    if (unknown.isPresent()) {
      // Setting such rows aside could drop every survivor, so that is not advised.
      throw new Question(
              unknown.get().column(),
              "Correct it, or say what the words mean.",
              unknown.get().answers(),
              unknown)
          .askAfter(fault);
    }
    throw new InputException(
        faults.size() == 1
            ? fault
            : fault + "\n" + faults.size()
                + " rows are bad in all. Correct them, or set them aside with --exclude-bad-rows"
                + Exclusions.selection(withoutBadRows())
                    .map(caution -> ". But beware: " + caution)
                    .orElse(""));
  }

  /** The dataset with its bad rows excluded. */
  public Dataset withoutBadRows() {
    Map<Integer, String> reasons = new HashMap<>(dataset.exclusions());
    reasons.putAll(faults);
    return dataset.withExclusions(reasons);
  }

  /** How the file was read, for a result to open with. */
  public Provenance provenance() {
    List<String> named = roles.entrySet().stream()
        .filter(role -> !Heading.of(role.getValue()).words().equals(role.getKey())
            && !role.getValue().equalsIgnoreCase(role.getKey())
            && !role.getValue().equalsIgnoreCase(Dataset.EVENT))
        .map(role -> Formats.quote(role.getValue()) + " as " + role.getKey())
        .toList();
    return new Provenance(named.isEmpty() ? "" : Formats.list(named), leftOut, notes);
  }

  Reading withNotes(List<String> more) {
    return new Reading(
        dataset,
        faults,
        Stream.concat(more.stream(), notes.stream()).distinct().toList(),
        leftOut,
        roles,
        words,
        options);
  }
}
