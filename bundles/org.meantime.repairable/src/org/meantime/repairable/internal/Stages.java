package org.meantime.repairable.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.Result;
import org.meantime.analysis.Role;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;

/**
 * The trials and failures of a one-shot system's configurations, in the order of testing.
 *
 * @param ends the trials up to and including each configuration
 */
record Stages(List<String> names, double[] ends, double[] failures) {
  static final Role TRIALS = Role.of(
          Role.Type.NUMBER, "trials", "Trials of a one-shot system", "shots", "number of trials")
      .optional();

  private static final int MOST = 5000;
  private static final int LONG_ENOUGH_TO_DOUBT = 4;
  private static final List<String> FAILURES = List.of("failures", "failed", "number of failures");
  private static final List<String> SUCCESSES =
      List.of("successes", "passed", "number of successes");
  private static final List<String> NAMES =
      List.of("configuration", "config", "stage", "phase", "build", "design", "version");
  private static final List<String> OUTCOMES = List.of("outcome", "result");
  private static final List<String> LOST = List.of("f", "fail", "failed", "failure", "miss");
  private static final List<String> WON =
      List.of("s", "success", "p", "pass", "passed", "ok", "hit");

  /** Whether a table has a column of trials, under any of its headings. */
  static boolean mayBeIn(Dataset table) {
    return table.has(TRIALS.id()) || TRIALS.headings().stream().anyMatch(table::has);
  }

  /** Rows of one configuration are added up. Numbered configurations are taken in their order. */
  static Stages read(Dataset table, Result.Builder result) {
    IntFunction<double[]> counts = table.has(TRIALS.id()) ? counts(table) : outcomes(table);
    Optional<Column> named = first(table, NAMES);
    Map<String, double[]> sums = new LinkedHashMap<>();
    String previous = "";
    for (int row : TestingOrder.of(table, named, labels(table), result)) {
      double[] triedAndLost = counts.apply(row);
      String name = named.isPresent() ? named.get().text(row) : String.valueOf(row + 1);
      if (name.isEmpty() || sums.containsKey(name) && !name.equals(previous)) {
        throw new InputException(
            table.place(row)
                + ": each row needs its configuration, and the rows of one must stand together, or be numbered in the order of testing");
      }
      previous = name;
      double[] sum = sums.computeIfAbsent(name, key -> new double[2]);
      sum[0] += triedAndLost[0];
      sum[1] += triedAndLost[1];
      if (sums.size() > MOST) {
        throw new InputException(
            table.name() + " has more than " + MOST
                + " configurations. Give trials of one design the same value in a column 'configuration'");
      }
    }
    double[] ends = sums.values().stream().mapToDouble(sum -> sum[0]).toArray();
    double[] failures = sums.values().stream().mapToDouble(sum -> sum[1]).toArray();
    if (seemCumulative(ends, failures)) {
      result.warning(
          "The trials rise from each row to the next, and the failures never fall. They are read as each configuration's own: if they are running totals, give their differences.");
    }
    for (int i = 1; i < ends.length; i++) {
      ends[i] += ends[i - 1];
    }
    return new Stages(List.copyOf(sums.keySet()), ends, failures);
  }

  int size() {
    return ends.length;
  }

  double start(int stage) {
    return stage == 0 ? 0 : ends[stage - 1];
  }

  double trials(int stage) {
    return ends[stage] - start(stage);
  }

  /** The trials of a configuration, by their numbers. */
  Window span(int stage) {
    return new Window(start(stage), ends[stage]);
  }

  double totalTrials() {
    return ends[ends.length - 1];
  }

  double totalFailures() {
    return Arrays.stream(failures).sum();
  }

  private static boolean seemCumulative(double[] trials, double[] failures) {
    return trials.length >= LONG_ENOUGH_TO_DOUBT
        && IntStream.range(1, trials.length)
            .allMatch(i -> trials[i] > trials[i - 1] && failures[i] >= failures[i - 1]);
  }

  /** The trials and the failures of each row, from their counts. */
  private static IntFunction<double[]> counts(Dataset table) {
    Optional<Column> failed = first(table, FAILURES);
    Optional<Column> passed = first(table, SUCCESSES);
    if (failed.isEmpty() && passed.isEmpty()) {
      throw new InputException(
          table.name()
              + " has trials, but no column of failures or successes. Name it with --column failures=NAME");
    }
    Column trials = table.column(TRIALS.id());
    return row -> {
      double tried = whole(table, trials, row, 1, Double.POSITIVE_INFINITY);
      double lost = failed.isPresent()
          ? whole(table, failed.get(), row, 0, tried)
          : tried - whole(table, passed.get(), row, 0, tried);
      if (passed.isPresent() && passed.get().number(row) != tried - lost) {
        throw new InputException(
            table.place(row) + ": the failures and successes do not add up to the trials");
      }
      return new double[] {tried, lost};
    };
  }

  /** The same where each row is one trial. A 0 or 1 could mean either, so it is refused. */
  private static IntFunction<double[]> outcomes(Dataset table) {
    Column outcomes = first(table, OUTCOMES)
        .orElseThrow(
            () -> new InputException(
                table.name()
                    + " has neither times nor trials. Name its times with --column time=NAME, or for a one-shot system give --column trials=NAME"));
    if (table.has(Dataset.COUNT)) {
      throw new InputException(
          table.name() + " counts its outcomes. Give the trials and the failures a column each");
    }
    return row -> {
      String word = outcomes.text(row).toLowerCase(Locale.ROOT);
      if (!LOST.contains(word) && !WON.contains(word)) {
        throw new InputException(table.place(row) + ": " + outcomes.name()
            + " must be success or failure, but is " + Formats.quote(outcomes.text(row)));
      }
      return new double[] {1, LOST.contains(word) ? 1 : 0};
    };
  }

  private static List<Column> labels(Dataset table) {
    List<String> counted = Stream.of(List.of(TRIALS.id()), FAILURES, SUCCESSES)
        .flatMap(headings -> first(table, headings).stream())
        .map(Column::name)
        .toList();
    return table.columns().stream()
        .filter(column -> !counted.contains(column.name()))
        .toList();
  }

  private static Optional<Column> first(Dataset table, List<String> headings) {
    return headings.stream().flatMap(heading -> table.find(heading).stream()).findFirst();
  }

  private static double whole(Dataset table, Column column, int row, double least, double most) {
    double value = column.number(row);
    if (!(value >= least && value <= most && value == Math.rint(value))) {
      throw new InputException(table.place(row) + ": " + column.name()
          + " must be a whole number from " + Formats.exact(least)
          + (Double.isFinite(most) ? " to the " + Formats.count(most, "trial") : "") + ", but is "
          + Formats.quote(column.text(row)));
    }
    return value;
  }
}
