package org.meantime.data.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.meantime.data.Column;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.Rows;
import org.meantime.data.Shape;

/**
 * Sees whether the rows that were set aside fall on one kind of unit, which biases what is left.
 */
public final class Exclusions {
  /** A kind of unit is singled out if it loses this many times the share that the other loses. */
  private static final double LOPSIDED = 2;

  /** A smaller share of a kind moves no estimate by much. */
  private static final double NOTICEABLE = 0.01;

  private static final int FAILED = 0;
  private static final int CENSORED = 1;
  private static final int UNKNOWN = 2;

  private Exclusions() {}

  /** Which rows are not failures: suspensions, or the ends and beginnings of observation. */
  public static IntPredicate censored(Dataset dataset) {
    if (dataset.shape() != Shape.HISTORIES) {
      return Rows.of(dataset)::isSuspension;
    }
    Column events = dataset.column(Dataset.EVENT);
    return row -> !events.text(row).equals("F");
  }

  /** A sentence, without its capital, if the exclusions are selective or may be. */
  public static Optional<String> selection(Dataset dataset) {
    if (dataset.exclusions().isEmpty() || dataset.shape() == Shape.OTHER) {
      return Optional.empty();
    }
    double[] all = new double[3];
    double[] lost = new double[3];
    IntToDoubleFunction counts = Rows.of(dataset)::count;
    IntUnaryOperator kinds = kinds(dataset);
    boolean histories = dataset.shape() == Shape.HISTORIES;
    for (int row = 0; row < dataset.rows(); row++) {
      double count = histories ? 1 : Math.max(0, counts.applyAsDouble(row));
      all[kinds.applyAsInt(row)] += count;
      lost[kinds.applyAsInt(row)] += dataset.exclusions().containsKey(row) ? count : 0;
    }
    Contents contents = dataset.contents();
    if (lost[UNKNOWN] > NOTICEABLE * Arrays.stream(all).sum()) {
      return Optional.of("it is not known whether " + Formats.count(lost[UNKNOWN], "excluded unit")
          + " had failed. If they were survivors, the lives that are left are too short.");
    }
    for (int kind :
        all[FAILED] > 0 && all[CENSORED] > 0 ? new int[] {CENSORED, FAILED} : new int[0]) {
      double share = lost[kind] / all[kind];
      if (share >= NOTICEABLE
          && lost[kind] > lost[1 - kind]
          && share > LOPSIDED * lost[1 - kind] / all[1 - kind]) {
        return Optional.of("the exclusions fall mainly on one kind of row: "
            + ofAll(lost, all, CENSORED, contents) + " and " + ofAll(lost, all, FAILED, contents)
            + ". What is left " + effect(kind, contents) + ".");
      }
    }
    return Optional.empty();
  }

  private static String ofAll(double[] lost, double[] all, int kind, Contents contents) {
    String noun = kind == FAILED
        ? contents.event()
        : contents == Contents.HISTORIES ? "end" : contents.censored();
    return Formats.exact(lost[kind]) + " of " + Formats.count(all[kind], noun);
  }

  private static String effect(int kind, Contents contents) {
    if (contents == Contents.REPAIR_TIMES) {
      return "may make repairs look " + (kind == CENSORED ? "quicker" : "slower")
          + " than they are";
    }
    return "may make the equipment look " + (kind == CENSORED ? "less" : "more")
        + " reliable than it is";
  }

  /** Without a state, a life whose time cannot be read is often one that has not ended. */
  private static IntUnaryOperator kinds(Dataset dataset) {
    IntPredicate censored = censored(dataset);
    Optional<Column> states =
        dataset.find(dataset.shape() == Shape.HISTORIES ? Dataset.EVENT : Dataset.STATE);
    Optional<Column> times = dataset
        .find(Dataset.TIME)
        .filter(column -> states.isEmpty() && dataset.contents() == Contents.LIVES);
    Set<String> known = Set.of("F", "S", "E", "B");
    return row -> {
      if (states.filter(column -> !known.contains(column.text(row))).isPresent()
          || times.filter(column -> Double.isNaN(column.number(row))).isPresent()) {
        return UNKNOWN;
      }
      return censored.test(row) ? CENSORED : FAILED;
    };
  }
}
