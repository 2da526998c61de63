package org.meantime.importer.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.data.Dataset;
import org.meantime.data.Shape;

/** Finds the columns that count: units, failures beside suspensions, and failures per period. */
final class CountMatching {
  private CountMatching() {}

  /** Failures beside suspensions, units inspected or units at risk. */
  static void matchPair(Mapping mapping) {
    if (mapping.isStated(Meaning.STATE) && mapping.has(Meaning.STATE)) {
      return;
    }
    for (Meaning total : List.of(Meaning.INSPECTED, Meaning.AT_RISK)) {
      mapping.choose(
          total,
          mapping.free(
              field -> field.isWhole() && !field.isFlags() && total.isNamedBy(field.heading())));
    }
    List<Field> survivors = mapping
        .headed(heading ->
            heading.has(Hint.SURVIVOR) && !heading.has(Hint.CUMULATIVE, Hint.MONEY, Hint.DATE))
        .stream()
        .filter(field -> field.isNumeric() || field.words().isEmpty())
        .toList();
    List<Field> failures = mapping.free(field -> isOfFailures(field) && !survivors.contains(field));
    List<Field> counts =
        failures.stream().filter(field -> !field.heading().isOfTime()).toList();
    List<Field> chosen = counts.isEmpty() ? failures : counts;
    if (chosen.size() == 1
        && survivors.size() == 1
        && mapping.isOpen(Meaning.SUSPENSIONS)
        && !mapping.has(Meaning.REMAINING)
        && arePair(chosen.get(0), survivors.get(0))) {
      mapping.assign(meaningOf(survivors.get(0), chosen.get(0), mapping), survivors.get(0));
    }
    if (mapping.countsSurvivors()) {
      mapping.choose(Meaning.FAILURES, chosen);
    }
    if (!mapping.has(Meaning.FAILURES)) {
      mapping.release(Meaning.INSPECTED, Meaning.AT_RISK, Meaning.REMAINING);
    }
  }

  /** "Survivors" may be the units that left at that time, or those that go on. */
  private static Meaning meaningOf(Field survivors, Field failures, Mapping mapping) {
    double[] left = survivors.numbers();
    double[] failed = failures.numbers();
    if (left.length < 2
        || left.length != failed.length
        || !survivors.isWhole()
        || survivors.heading().isOfTime()) {
      return Meaning.SUSPENSIONS;
    }
    double[] lost = IntStream.range(1, left.length)
        .mapToDouble(row -> left[row - 1] - failed[row] - left[row])
        .toArray();
    boolean exact = Arrays.stream(lost).allMatch(units -> units == 0);
    boolean worded = !survivors.heading().words().matches(".*(susp|cens|withdr|zensi|sosp).*");
    if (Arrays.stream(lost).anyMatch(units -> units < 0)
        || !worded && !(exact && lost.length > 2)) {
      return Meaning.SUSPENSIONS;
    }
    if (exact && worded) {
      return Meaning.REMAINING;
    }
    throw new Question(
            survivors.name(),
            survivors.describe() + " falls from row to row. What does it count?",
            List.of(
                Answer.column("The units that leave at that time", Meaning.SUSPENSIONS, survivors),
                Answer.column("The units that are still running", Meaning.REMAINING, survivors)))
        .ask(mapping.body().name());
  }

  /** "Failure time" beside "Censored" with 0 and 1 is a time and its state. */
  private static boolean arePair(Field failures, Field survivors) {
    if (!survivors.isFlags()) {
      return true;
    }
    boolean plural =
        survivors.heading().words().endsWith("s") || survivors.heading().has(Hint.COUNT);
    boolean counted = failures.isWhole() && !failures.heading().isOfTime();
    return counted
        && (plural || failures.isFlags() || failures.heading().words().equals("failed"));
  }

  private static boolean isOfFailures(Field field) {
    Heading heading = field.heading();
    return field.isNumeric()
        && heading.has(Hint.FAILURE)
        && !heading.has(
            Hint.SURVIVOR,
            Hint.CUMULATIVE,
            Hint.CODE,
            Hint.MONEY,
            Hint.DATE,
            Hint.METER,
            Hint.IDENTIFIER)
        && !field.name().contains("%")
        && !(heading.has(Hint.COUNT, Hint.NUMBER) && field.isRowNumber());
  }

  static void matchCount(Mapping mapping) {
    if (!mapping.isOpen(Meaning.COUNT) || mapping.has(Meaning.FAILURES, Meaning.SUSPENSIONS)) {
      return;
    }
    List<Field> named = mapping.headed(heading -> Meaning.COUNT.isNamedBy(heading)).stream()
        .filter(field -> !field.isDates()
            && !field.heading().isOfRate()
            && !(field.heading().words().equals("n") && field.isRowNumber()))
        .toList();
    List<Field> spelledOut = named.stream()
        .filter(field -> field.heading().words().equals(Dataset.COUNT))
        .toList();
    mapping.choose(Meaning.COUNT, spelledOut.isEmpty() ? named : spelledOut);
    if (mapping.isTimed()) {
      mapping.choose(Meaning.COUNT, mapping.free(field -> countsFailures(mapping, field)));
    }
    matchRunningTotal(mapping);
  }

  /** With only 0 and 1, or under "Failed", the numbers may as well be the codes of a state. */
  private static boolean countsFailures(Mapping mapping, Field field) {
    // "Previous failures" is a covariate, so any further word leaves it to the audit.
    boolean bare = Arrays.stream(field.heading().words().split(" "))
        .allMatch(word -> word.matches("of|de|di|observed")
            || Stream.of(Hint.FAILURE, Hint.COUNT, Hint.NUMBER)
                .anyMatch(hint -> hint.isAmong(word)));
    if (!bare || !isOfFailures(field) || !field.isWhole() || field.heading().isOfTime()) {
      return false;
    }
    boolean codes =
        field.words().size() <= 2 && Arrays.stream(field.numbers()).allMatch(value -> value <= 2);
    boolean plural = Meaning.named(field.heading()).isEmpty();
    boolean zeros = Arrays.stream(field.numbers()).anyMatch(value -> value == 0);
    boolean besideState = mapping.has(Meaning.STATE)
        || !mapping
            .free(other -> other != field && Meaning.STATE.isNamedBy(other.heading()))
            .isEmpty();
    if (mapping.holds(Holds.HISTORIES)) {
      return plural || !codes;
    }
    return (plural || !codes) && !(zeros && (codes || besideState));
  }

  /** A column that is the running total of another proves that one to be the count. */
  private static void matchRunningTotal(Mapping mapping) {
    List<Field> whole = mapping.isTimed() ? mapping.free(Field::isWhole) : List.of();
    for (Field total : whole) {
      for (Field count : mapping.has(Meaning.COUNT) ? List.of(mapping.get(Meaning.COUNT)) : whole) {
        if (count != total
            && !total.isRowNumber()
            && !count.heading().isOfTime()
            && isRunningTotal(total, count)) {
          mapping.assign(Meaning.COUNT, count);
          mapping.settle(total);
        }
      }
    }
    if (!mapping.has(Meaning.COUNT) && mapping.isTimed()) {
      mapping.choose(
          Meaning.CUMULATIVE_COUNT,
          mapping.free(field -> field.isWhole()
              && field.heading().has(Hint.CUMULATIVE)
              && field.heading().has(Hint.FAILURE)
              && !field.heading().isOfTime()
              && !field.isRowNumber()
              && isAscending(field.numbers())));
    }
  }

  static boolean isRunningTotal(Field total, Field terms) {
    double[] totals = total.numbers();
    double[] values = terms.numbers();
    return totals.length > 2
        && totals.length == values.length
        && IntStream.range(0, totals.length)
            .allMatch(i ->
                Math.abs(totals[i] - (i == 0 ? 0 : totals[i - 1]) - values[i]) <= 1e-9 * totals[i]);
  }

  /**
   * For one system's growth, failures that are counted at regular times belong to the periods
   * before them.
   */
  static void matchPeriods(Mapping mapping) {
    if (!mapping.holds(Holds.HISTORIES)
        || !mapping.purpose().takes(Shape.INTERVALS)
        || !mayBePeriods(mapping)
        || mapping.isStated(Meaning.TIME) && mapping.isSpelledOut(Meaning.COUNT)) {
      return;
    }
    Field time = mapping.get(Meaning.TIME);
    double[] times = time.numbers();
    boolean even = isEven(times);
    if (!even
        && mapping.isSpelledOut(Meaning.COUNT)
        && !mapping.get(Meaning.COUNT).words().contains("0")) {
      return;
    }
    boolean cumulative = time.heading().has(Hint.CUMULATIVE, Hint.PERIOD)
        || mapping
            .free(field -> field.heading().has(Hint.PERIOD) || field.isDates())
            .isEmpty();
    if (isAscending(times) && !time.repeats() && (cumulative || even)) {
      mapping.move(Meaning.TIME, Meaning.PERIOD_END);
    } else if (!mapping.isStated(Meaning.TIME)) {
      throw new Question(
              time.name(),
              time.describe() + " has failures counted beside it. What does it give?",
              List.of(
                  Answer.column("The length of each period", Meaning.PERIOD_LENGTH, time),
                  Answer.column("The total time at its end", Meaning.PERIOD_END, time),
                  Answer.of(
                      "The age at those failures",
                      "column",
                      time.as(Meaning.TIME),
                      "column",
                      "period-end=none")))
          .ask(mapping.body().name());
    }
  }

  /** Whether the rows are a time and a number of failures, and no more. */
  static boolean mayBePeriods(Mapping mapping) {
    return mapping.has(Meaning.TIME)
        && mapping.isOpen(Meaning.PERIOD_END)
        && !mapping.has(Meaning.STATE, Meaning.SYSTEM, Meaning.LOWER)
        && (mapping.has(Meaning.CUMULATIVE_COUNT)
            || mapping.has(Meaning.COUNT)
                && !mapping.get(Meaning.COUNT).words().equals(List.of("1")))
        && mapping.get(Meaning.TIME).sample().stream().allMatch(cell -> Span.isOne(cell, false));
  }

  /** Whether the values are one step, two steps, three steps and so on. */
  static boolean isEven(double[] values) {
    return values.length > 2
        && IntStream.range(0, values.length)
            .allMatch(i -> Math.abs(values[i] - (i + 1) * values[0]) <= 1e-9 * values[i]);
  }

  static boolean isAscending(double[] values) {
    return IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1]);
  }
}
