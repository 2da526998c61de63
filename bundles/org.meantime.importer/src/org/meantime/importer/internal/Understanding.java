package org.meantime.importer.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.Options;
import org.meantime.analysis.Role;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.internal.RowRules;
import org.meantime.importer.internal.log.Derivation;
import org.meantime.importer.internal.log.Log;

/**
 * From a sheet's cells to a reading: find the records, give roles, account for the rest, and clean.
 */
record Understanding(
    Options options, Map<String, String> given, Purpose purpose, List<Role> roles) {
  Reading of(Sheet sheet, Header header) {
    Mapping mapping = new Mapping(Body.of(sheet, header, options), options, purpose, roles);
    Matching.complete(mapping);
    boolean log = mapping.holds(Holds.LOG);
    boolean table = mapping.holds(Holds.TABLE) || !log && !mapping.isTimed();
    if (!table && !log) {
      requireOneBlock(mapping);
    }
    List<Question> questions = Audit.questions(mapping);
    Draft draft =
        log ? Tables.log(mapping) : table ? Tables.plain(mapping) : clean(mapping, questions);
    if (!questions.isEmpty()) {
      throw Question.ask(sheet.name(), questions);
    }
    int[] lines = draft.lines();
    Dataset dataset = withHiddenRows(withStoredExclusions(draft.dataset()), lines, sheet, options)
        .withPlaces(row -> "line " + lines[row]);
    Map<String, String> headings = new LinkedHashMap<>();
    mapping.fields().forEach((meaning, field) -> headings.put(meaning.id(), field.name()));
    mapping.declared().forEach((role, field) -> headings.put(role.id(), field.name()));
    Map<String, String> kept = log ? pinned(mapping) : given;
    SortedMap<Integer, String> faults =
        log ? Log.of(dataset, kept).faults() : table ? new TreeMap<>() : RowRules.faults(dataset);
    faults.putAll(draft.faults());
    faults.keySet().removeAll(dataset.exclusions().keySet());
    Reading reading = new Reading(
        dataset, faults, sheet.notes(), mapping.body().leftOut(), headings, draft.words(), kept);
    Optional<Holds> wanted = Holds.stated(options)
        .filter(holds -> holds != Holds.LOG)
        .or(() -> purpose.input().map(input -> Holds.of(input.contents())));
    return log && wanted.filter(holds -> holds != Holds.TABLE).isPresent()
        ? derive(reading, wanted.get())
        : reading;
  }

  /** All questions are put at once, and before a complaint that their answers may remove. */
  private static Draft clean(Mapping mapping, List<Question> open) {
    try {
      return Cleaner.clean(mapping);
    } catch (InputException e) {
      throw open.isEmpty()
          ? e
          : Question.ask(
              mapping.body().name(),
              Stream.concat(Question.in(e).stream(), open.stream()).toList());
    }
  }

  /**
   * A line such as "Suspensions" among the times must not be set aside, for all below it would be
   * failures.
   */
  private static void requireOneBlock(Mapping mapping) {
    Body body = mapping.body();
    if (!mapping.has(Meaning.TIME) || mapping.has(Meaning.STATE)) {
      return;
    }
    List<String> first = body.fields().get(0).cells();
    for (int row = 0; row + 1 < first.size(); row++) {
      String cell = first.get(row);
      boolean title =
          cell.length() > 3 && Character.isLetter(cell.charAt(0)) && Hint.SURVIVOR.isIn(cell);
      if (title && !Cells.isValue(mapping.get(Meaning.TIME).cells().get(row))) {
        throw new InputException(
            body.name() + ", line " + body.lines()[row] + ": " + Formats.quote(cell)
                + " seems to begin a list of suspensions. Put that beside the failures, or give each row its state");
      }
    }
  }

  /** A log keeps its headings, so its options must name every role. */
  private Map<String, String> pinned(Mapping mapping) {
    Map<String, String> columns = new LinkedHashMap<>();
    mapping.fields().forEach((meaning, field) -> columns.put(meaning.id(), field.reference()));
    return ReadingOptions.merge(
        given, Map.of(Holds.OPTION, Holds.LOG.id(), "column", ReadingOptions.columns(columns)));
  }

  private Reading derive(Reading log, Holds wanted) {
    Map<String, String> asked = new HashMap<>(given);
    asked.remove(Holds.OPTION, Holds.LOG.id());
    Derivation.Derived derived = Derivation.of(
        Log.of(log.accept(), log.options()), wanted.contents(), ReadingOptions.of(asked));
    Dataset dataset = derived.dataset();
    SortedMap<Integer, String> faults = RowRules.faults(dataset);
    faults.replaceAll((row, cause) -> dataset.column(Dataset.TIME).text(row));
    return new Reading(
        dataset,
        faults,
        Stream.concat(
                log.notes().stream(),
                derived.notes().stream().map(note -> dataset.name() + ": " + note))
            .toList(),
        Stream.concat(log.leftOut().stream(), derived.leftOut().stream()).toList(),
        log.roles(),
        log.words(),
        given);
  }

  static Dataset withHiddenRows(Dataset dataset, int[] lines, Sheet sheet, Options options) {
    BitSet hidden = sheet.marks().hidden();
    int[] rows = hidden.isEmpty()
        ? new int[0]
        : IntStream.range(0, lines.length).filter(row -> hidden.get(lines[row])).toArray();
    if (rows.length > 0 && !options.has("hidden")) {
      int[] named = Arrays.stream(rows).map(row -> lines[row]).distinct().toArray();
      sheet.note(Formats.count(named.length, "hidden row") + " (" + Body.lines(named)
          + ") read like the others. --hidden exclude sets such rows aside.");
    } else if (rows.length > 0 && options.text("hidden").equals("exclude")) {
      Map<Integer, String> reasons = new HashMap<>(dataset.exclusions());
      Arrays.stream(rows).forEach(row -> reasons.putIfAbsent(row, "Hidden in the workbook"));
      return dataset.withExclusions(reasons);
    }
    return dataset;
  }

  private static Dataset withStoredExclusions(Dataset dataset) {
    if (!dataset.has(Imports.EXCLUDED)) {
      return dataset;
    }
    Column reasons = dataset.column(Imports.EXCLUDED);
    Map<Integer, String> exclusions = new HashMap<>();
    IntStream.range(0, dataset.rows())
        .filter(row -> !reasons.text(row).isEmpty())
        .forEach(row -> exclusions.put(row, reasons.text(row)));
    return dataset
        .withColumns(
            dataset.columns().stream().filter(column -> column != reasons).toList())
        .withExclusions(exclusions);
  }
}
