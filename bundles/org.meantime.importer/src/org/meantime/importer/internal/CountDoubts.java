package org.meantime.importer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.data.Formats;

/** Judges whether a column without a role could count units. */
record CountDoubts(Mapping mapping, StateDoubts states) {
  /** Suspensions that have this many times the failures' numbers suggest rows of many units. */
  private static final double HEAVIER = 5;

  Optional<Doubt> of(Field field) {
    Heading heading = field.heading();
    boolean other = heading.isOfTime()
        || heading.isOfIdentifier()
        || heading.has(Hint.CODE, Hint.METER, Hint.DATE);
    if (other
        || mapping.holds(Holds.LOG)
        || mapping.countsSurvivors()
        || !field.isWhole()
        || field.words().equals(List.of("1"))) {
      return Optional.empty();
    }
    if (mapping.has(Meaning.COUNT, Meaning.FAILURES)) {
      return besideCount(field);
    }
    if (!mapping.isOpen(Meaning.COUNT)
        || mapping.has(Meaning.CUMULATIVE_COUNT)
        || !mayCount(field)) {
      return Optional.empty();
    }
    List<Answer> answers =
        new ArrayList<>(List.of(Answer.column("The count", Meaning.COUNT, field)));
    if (mayBeLifeTable()
        && (heading.has(Hint.SURVIVOR) || mapping.free(Field::isWhole).size() > 1)) {
      answers.add(withTime(Answer.column("The number suspended", Meaning.SUSPENSIONS, field)));
    }
    return Doubt.of("count the units of each row", answers);
  }

  private boolean mayCount(Field field) {
    return isOfOutcome(field)
        || isOfCount(field)
        || isUnexplained(field) && field.mayBeCounts() && !field.isFlags()
        || weighsOnSurvivors(field);
  }

  private boolean mayBeLifeTable() {
    return !mapping.has(Meaning.STATE) && !mapping.holds(Holds.REPAIRS);
  }

  private static boolean isOfOutcome(Field field) {
    return field.heading().has(Hint.FAILURE, Hint.SURVIVOR)
        && !field.heading().has(Hint.MONEY, Hint.CUMULATIVE)
        && !field.isRowNumber();
  }

  /** "Weight" and "Lot size" may count, unless they have a unit. */
  private static boolean isOfCount(Field field) {
    Heading heading = field.heading();
    return heading.has(Hint.COUNT)
        && !field.isRowNumber()
        && (!heading.isOfCovariate()
            || heading.unit().isEmpty()
                && (field.mayBeCounts() || heading.words().endsWith(" size")));
  }

  private static boolean isUnexplained(Field field) {
    return !field.isIdentifier()
        && !field.heading().isOfCovariate()
        && !field.heading().has(Hint.ASSET, Hint.PERIOD);
  }

  private boolean weighsOnSurvivors(Field field) {
    if (!states.isKnown()
        || !field.heading().unit().isEmpty()
        || field.heading().has(Hint.MONEY)
        || field.isIdentifier()
        || field.hasBlanks()) {
      return false;
    }
    double[] values = field.numbers();
    IntPredicate failed = states.readAsFailed();
    double ofFailures = IntStream.range(0, values.length)
        .filter(failed)
        .mapToDouble(row -> values[row])
        .average()
        .orElse(0);
    double ofSurvivors = IntStream.range(0, values.length)
        .filter(failed.negate())
        .mapToDouble(row -> values[row])
        .average()
        .orElse(0);
    return ofFailures > 0 && ofSurvivors > HEAVIER * ofFailures;
  }

  /** A second count makes a life table, or the record of an inspection. */
  private Optional<Doubt> besideCount(Field field) {
    Field count = mapping.get(mapping.has(Meaning.COUNT) ? Meaning.COUNT : Meaning.FAILURES);
    boolean complete =
        mapping.holds(Holds.HISTORIES) || states.isKnown() && mapping.isSpelledOut(Meaning.COUNT);
    boolean counts = isOfCount(field)
        || isUnexplained(field) && (field.mayBeCounts() || isNeverBelow(field, count));
    if (!mayBeLifeTable() || !isOfOutcome(field) && (complete || !counts)) {
      return Optional.empty();
    }
    Field failures = isOfOutcome(field) && !field.heading().has(Hint.SURVIVOR) ? field : count;
    Field other = failures == field ? count : field;
    return Doubt.of(
        "be a second count beside " + Formats.quote(count.name()),
        Stream.of(Meaning.SUSPENSIONS, Meaning.INSPECTED, Meaning.AT_RISK, Meaning.REMAINING)
            .map(meaning -> withTime(Answer.of(
                Formats.quote(other.name()) + " counts the "
                    + meaning.label().toLowerCase(Locale.ROOT),
                "column",
                "count=none",
                "column",
                failures.as(Meaning.FAILURES),
                "column",
                other.as(meaning))))
            .toList());
  }

  private boolean isNeverBelow(Field field, Field count) {
    double[] values = field.numbers();
    double[] counts = count.numbers();
    return !mapping.isSpelledOut(Meaning.COUNT)
        && values.length == counts.length
        && IntStream.range(0, values.length).allMatch(row -> values[row] >= counts[row]);
  }

  /**
   * Counts without a time would be lists of times, so an answer that names them names the time too.
   */
  private Answer withTime(Answer answer) {
    boolean evident = !mapping.has(Meaning.TIME)
        || Meaning.named(mapping.get(Meaning.TIME).heading()).isPresent();
    return evident
        ? answer
        : new Answer(
            answer.label(),
            ReadingOptions.merge(
                answer.options(), Map.of("column", mapping.get(Meaning.TIME).as(Meaning.TIME))));
  }
}
