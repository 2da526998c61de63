package org.meantime.repairable.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.meantime.analysis.Options;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Rows;
import org.meantime.data.Shape;
import org.meantime.data.Tally;

/** Makes a history of one system's rows, in any order, and refuses rows that contradict. */
final class HistoryReader {
  /** An age, and the row that gives it. */
  private record Mark(double age, int row) {}

  private static final Comparator<Mark> BY_AGE = Comparator.comparingDouble(Mark::age);

  private final String name;
  private final Dataset rows;
  private final Options options;
  private final double[] ages;
  private final List<Mark> begins = new ArrayList<>();
  private final List<Mark> ends = new ArrayList<>();
  private final IntToDoubleFunction counts;
  private final Optional<Column> events;
  private final Tally failures;
  private final double[] failureAges;

  private HistoryReader(String name, Dataset rows, Options options) {
    this.name = name;
    this.rows = rows;
    this.options = options;
    ages = new double[rows.rows()];
    counts = Rows.of(rows)::count;
    events = rows.find(rows.shape() == Shape.HISTORIES ? Dataset.EVENT : Dataset.STATE);
    failures = readRows();
    failureAges = new double[failures.size()];
    failures.copyTo(failureAges, false);
  }

  static History read(String name, Dataset rows, Options options) {
    return new HistoryReader(name, rows, options).read();
  }

  private History read() {
    if (rows.has(Dataset.ENTRY)) {
      readEntries();
    }
    begins.sort(BY_AGE);
    ends.sort(BY_AGE);
    if (startsNew()) {
      begins.add(0, new Mark(0, 0));
    }
    requireAlternation();
    boolean hasEnd = ends.size() == begins.size() || addEndWithoutFailure();
    List<Window> windows = new ArrayList<>();
    for (int i = 0; i < begins.size(); i++) {
      double start = begins.get(i).age();
      double end = i < ends.size() ? ends.get(i).age() : missingEnd(begins.get(i));
      if (i > 0 && start == ends.get(i - 1).age()) {
        start = windows.remove(windows.size() - 1).start();
      } else if (start > 0 && hasFailureAt(start)) {
        // Its own failure shows that the system was already observed at this age.
        start = Math.nextDown(start);
      }
      windows.add(new Window(start, end));
    }
    requireObserved(windows);
    return new History(name, failures, windows, hasEnd);
  }

  private Tally readRows() {
    Column times = rows.column(Dataset.TIME);
    boolean between = options.flag("between");
    LifeData.Builder failed = new LifeData.Builder();
    for (int row = 0; row < ages.length; row++) {
      double count = counts.applyAsDouble(row);
      if (times.number(row) < 0) {
        throw new InputException(rows.place(row) + ": the time is negative");
      }
      ages[row] = times.number(row) + (between && row > 0 ? ages[row - 1] : 0) + 0.0;
      String event = event(row);
      if (event.equals("F")) {
        if (between && count > 1) {
          throw new InputException(rows.place(row)
              + ": times between failures cannot be counted together, since their order matters");
        }
        failed.failure(ages[row], count);
      } else if (count > 1) {
        throw contradiction(
            row,
            "can begin or end its observation only once at an age, but the count is "
                + Formats.exact(count));
      } else {
        (event.equals("B") ? begins : ends).add(new Mark(ages[row], row));
      }
    }
    return failed.build().failures();
  }

  /**
   * Each distinct entry age begins a window, except where it goes on from a failure, as it does in
   * rows that each run from one event to the next.
   */
  private void readEntries() {
    Column column = rows.column(Dataset.ENTRY);
    SortedMap<Double, Mark> entries = new TreeMap<>();
    for (int row = 0; row < ages.length; row++) {
      double entry = column.number(row) + 0.0;
      if (entry > 0 && options.flag("between")) {
        throw new InputException(rows.place(row)
            + ": an entry age needs the times as ages, so it cannot be used with --between");
      }
      if (entry >= 0 && entry <= ages[row]) {
        entries.putIfAbsent(entry, new Mark(entry, row));
      } else if (!Double.isNaN(entry) || !column.text(row).isEmpty()) {
        throw new InputException(rows.place(row)
            + ": entry must be an age from 0 to the row's own time, but is "
            + Formats.quote(column.text(row)));
      }
    }
    List<Double> stated = begins.stream().map(Mark::age).toList();
    for (Mark entry : entries.values()) {
      boolean goesOn = entry.age() > entries.firstKey()
          && hasFailureAt(entry.age())
          && ends.stream().noneMatch(end -> end.age() == entry.age());
      if (!goesOn && !stated.contains(entry.age())) {
        begins.add(entry);
      }
    }
  }

  /** Whether the first window has no beginning in the data, and so begins at age 0. */
  private boolean startsNew() {
    if (begins.isEmpty() || ends.isEmpty()) {
      return begins.isEmpty();
    }
    double begin = begins.get(0).age();
    double end = ends.get(0).age();
    return end < begin || end == begin && (ends.size() > begins.size() || failures.first() < end);
  }

  private void requireAlternation() {
    for (int i = 0; i < Math.max(ends.size(), begins.size() - 1); i++) {
      boolean hasEnd = i < ends.size();
      if (hasEnd && (i >= begins.size() || ends.get(i).age() < begins.get(i).age())) {
        throw contradiction(
            ends.get(i).row(),
            "has a second end of observation at " + Formats.exact(ends.get(i).age())
                + ", with no beginning since the end at "
                + Formats.exact(ends.get(i - 1).age()));
      }
      if (i + 1 < begins.size()
          && (!hasEnd || begins.get(i + 1).age() < ends.get(i).age())) {
        throw contradiction(
            begins.get(i + 1).row(),
            "has a second beginning of observation at "
                + Formats.exact(begins.get(i + 1).age()) + ", with no end since the one at "
                + Formats.exact(begins.get(i).age()));
      }
    }
  }

  /** A last row with a count of 0 says that the system was observed up to there, and no further. */
  private boolean addEndWithoutFailure() {
    int last = 0;
    for (int row = 1; row < ages.length; row++) {
      boolean tiedWithZero = ages[row] == ages[last] && counts.applyAsDouble(row) == 0;
      last = ages[row] > ages[last] || tiedWithZero ? row : last;
    }
    boolean isEnd = event(last).equals("F") && counts.applyAsDouble(last) == 0;
    if (isEnd) {
      ends.add(new Mark(ages[last], last));
    }
    return isEnd;
  }

  private double missingEnd(Mark begin) {
    double end = options.number("end", failures.last());
    if (end < begin.age()) {
      throw contradiction(
          begin.row(),
          "is observed from " + Formats.exact(begin.age())
              + (options.has("end")
                  ? ", which is after the --end of " + Formats.exact(end)
                  : ", but has neither a failure nor an end after that"));
    }
    return end;
  }

  private void requireObserved(List<Window> windows) {
    double[] limits = windows.stream().mapToDouble(Window::end).toArray();
    for (int row = 0; row < ages.length; row++) {
      int next = Ages.before(limits, ages[row]);
      boolean observed = next < limits.length && windows.get(next).hasStartedBy(ages[row]);
      if (!observed && event(row).equals("F") && counts.applyAsDouble(row) > 0) {
        List<String> sides = new ArrayList<>();
        if (next > 0) {
          sides.add("after the end of observation at " + Formats.exact(limits[next - 1]));
        }
        if (next < limits.length) {
          sides.add(
              "before observation begins at " + Formats.number(windows.get(next).start()));
        }
        throw contradiction(
            row, "has a failure at " + Formats.exact(ages[row]) + ", " + Formats.list(sides));
      }
    }
  }

  private String event(int row) {
    return events.isPresent() ? events.get().text(row) : "F";
  }

  private boolean hasFailureAt(double age) {
    return Arrays.binarySearch(failureAges, age) >= 0;
  }

  private InputException contradiction(int row, String predicate) {
    return new InputException(rows.place(row) + ": "
        + (rows.has(Dataset.SYSTEM)
            ? "system " + Formats.quote(name) + " " + predicate
            : "the system " + predicate + ". Several systems need a system column"));
  }
}
