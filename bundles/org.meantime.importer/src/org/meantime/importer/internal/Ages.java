package org.meantime.importer.internal;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.NumberColumn;

/**
 * Ages in days, from the dates on which units entered service and failed.
 *
 * @param running the rows that have no failure date
 */
record Ages(Column days, BitSet running, List<Column> dates) {
  /**
   * A unit without a failure date runs until it was last seen, or until the day that the user
   * gives.
   */
  static Ages of(Mapping mapping, Map<Integer, String> faults) {
    Body body = mapping.body();
    List<String> starts = DateMatching.moments(mapping.get(Meaning.IN_SERVICE), body);
    List<String> ends = DateMatching.moments(mapping.get(Meaning.FAILED_ON), body);
    List<String> seen = mapping.has(Meaning.LAST_SEEN)
        ? mapping.get(Meaning.LAST_SEEN).cells()
        : Collections.nCopies(body.rows(), "");
    Dates dates = Dates.of(List.of(starts, ends, seen), body.name(), mapping.options());
    BitSet running = new BitSet();
    IntStream.range(0, body.rows())
        .filter(row -> Cells.isOpen(ends.get(row)) || Dates.isNever(ends.get(row)))
        .forEach(running::set);
    String asOf = Dates.asOf(mapping.options()).orElse("");
    if (asOf.isEmpty() && running.stream().anyMatch(row -> Cells.isOpen(seen.get(row)))) {
      throw new InputException(
          body.name()
              + ": some units have no failure date. Give the day on which they were still running, as in --as-of 2025-06-30");
    }
    if (running.stream().anyMatch(row -> !Cells.isOpen(ends.get(row)))) {
      body.sheet()
          .note("entries such as "
              + Formats.quote(running.stream()
                  .mapToObj(ends::get)
                  .filter(Dates::isNever)
                  .findFirst()
                  .orElseThrow())
              + " are taken to mark units that are still running.");
    }
    double latest =
        Math.max(LocalDate.now().toEpochDay(), asOf.isEmpty() ? 0 : dates.day(asOf)) + 2;
    Column days = NumberColumn.of(Dataset.TIME, body.rows(), row -> {
      String end =
          !running.get(row) ? ends.get(row) : Cells.isOpen(seen.get(row)) ? asOf : seen.get(row);
      double age = Math.rint((dates.day(end) - dates.day(starts.get(row))) * 86_400) / 86_400;
      if (Double.isNaN(age) || Dates.isNever(starts.get(row))) {
        faults.put(
            row,
            StateWords.show(Double.isNaN(dates.day(end)) ? end : starts.get(row))
                + " is not a date");
      } else if (age < 0 || dates.day(end) > latest) {
        faults.put(row, end + (age < 0 ? " is before the in-service date" : " lies in the future"));
      }
      return age;
    });
    return new Ages(
        days,
        running,
        Stream.of(Meaning.IN_SERVICE, Meaning.FAILED_ON, Meaning.LAST_SEEN)
            .filter(mapping::has)
            .map(meaning -> Columns.text(meaning.id(), mapping.get(meaning)))
            .toList());
  }
}
