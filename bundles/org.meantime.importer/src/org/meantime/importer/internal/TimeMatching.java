package org.meantime.importer.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.data.Formats;
import org.meantime.data.internal.Numbers;

/** Finds the times of a file in which no heading names them outright. */
final class TimeMatching {
  private static final int MOST_OFFERED = 6;

  private TimeMatching() {}

  static void match(Mapping mapping) {
    Body body = mapping.body();
    List<Field> candidates = mapping.free(
        field -> field.isNumeric() && mayBeTime(field) && !mapping.purpose().uses(field));
    if (mapping.hasLists()) {
      matchBesideCounts(mapping, candidates);
    } else if (body.fields().size() == 1
        && !body.fields().get(0).isDates()
        && (!candidates.isEmpty() || isBare(body.fields().get(0)))) {
      mapping.assign(Meaning.TIME, body.fields().get(0));
    } else if (!body.header().given() && candidates.size() > 1) {
      matchUnnamed(mapping, candidates);
    } else if (areGroups(candidates)
        && !mapping.has(Meaning.STATE, Meaning.COUNT)
        && (mapping.holds(Holds.LIVES) || candidates.stream().anyMatch(Field::endsEarly))) {
      mapping.stack(candidates);
    } else {
      matchAmong(mapping, candidates);
    }
  }

  /** The one column of a file is its times, even 1, 2, 3, unless its heading says otherwise. */
  private static boolean isBare(Field field) {
    return !field.heading().isOfIdentifier() && !field.heading().has(Hint.METER, Hint.MONEY);
  }

  private static boolean mayBeTime(Field field) {
    Heading heading = field.heading();
    return !field.isIdentifier()
        && !heading.has(Hint.METER, Hint.MONEY, Hint.DATE, Hint.CODE)
        && (heading.isOfTime() || !heading.has(Hint.COUNT, Hint.NUMBER) && !field.isFlags());
  }

  private static void matchAmong(Mapping mapping, List<Field> candidates) {
    List<Field> timely =
        candidates.stream().filter(field -> field.heading().isOfTime()).toList();
    List<Field> unexplained =
        candidates.stream().filter(field -> !field.heading().isOfCovariate()).toList();
    if (mayBePhases(mapping, candidates)) {
      // Among "Detect", "Isolate" and "Repair time", the last is no more the whole than the others.
      if (timely.size() == 1 && timely.containsAll(unexplained)) {
        mapping.assign(Meaning.TIME, timely.get(0));
      }
      return;
    }
    List<Field> likely = Stream.of(timely, unexplained)
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(candidates);
    boolean wanted = mapping.holds().isPresent() || mapping.has(Meaning.STATE);
    // With no analysis in view, several measures beside labels are a plain table.
    boolean suggestive = !unexplained.isEmpty()
        && (candidates.size() == 1 || mapping.free(field -> !field.isNumeric()).isEmpty());
    if (likely.size() == 1 && (wanted || !timely.isEmpty())) {
      mapping.assign(Meaning.TIME, likely.get(0));
    } else if (!candidates.isEmpty() && (wanted || suggestive)) {
      ask(mapping, candidates);
    } else if (wanted && !usesNumbers(mapping)) {
      ask(mapping, mapping.free(Field::isNumeric));
    }
  }

  /** Several full columns of numbers can stay a table, for an analysis that adds them up. */
  private static boolean mayBePhases(Mapping mapping, List<Field> candidates) {
    return candidates.size() > 1
        && !mapping.has(Meaning.STATE)
        && mapping.purpose().takesPhases()
        && candidates.stream().noneMatch(Field::endsEarly);
  }

  /** Whether the options of an analysis of tables have named its numbers. */
  private static boolean usesNumbers(Mapping mapping) {
    return mapping.purpose().takesPhases()
        && !mapping
            .free(field -> field.isNumeric() && mapping.purpose().uses(field))
            .isEmpty();
  }

  /** Failures and suspensions are counts if something else is their time. */
  private static void matchBesideCounts(Mapping mapping, List<Field> candidates) {
    List<Field> pair = Stream.of(Meaning.FAILURES, Meaning.SUSPENSIONS)
        .filter(mapping::has)
        .map(mapping::get)
        .toList();
    if (pair.stream()
        .allMatch(field -> field.isWhole() && !field.heading().isOfTime() && !field.endsEarly())) {
      List<Field> numbered =
          mapping.free(field -> field.isRowNumber() && field.heading().has(Hint.PERIOD));
      mapping.choose(
          Meaning.TIME,
          candidates.isEmpty()
              ? numbered
              : candidates.stream()
                  .filter(field -> !field.heading().isOfCovariate())
                  .toList());
    }
  }

  /** Headings such as "Supplier A" and "Supplier B", which name levels of one factor. */
  private static boolean areGroups(List<Field> fields) {
    Set<String> stems = fields.stream()
        .map(field -> Heading.plain(field.name()).replaceAll("\\d+|\\b[a-z]\\b|\\b[ivx]+\\b", "#"))
        .collect(Collectors.toSet());
    Set<String> shared = new HashSet<>(
        fields.isEmpty() ? List.of() : List.of(fields.get(0).heading().words().split(" ")));
    fields.forEach(field -> shared.retainAll(List.of(field.heading().words().split(" "))));
    boolean ofOneFactor = shared.stream()
        .anyMatch(word -> word.matches(
            "supplier|vendor|design|lot|batch|group|model|plant|site|material|version|type"));
    return fields.size() > 1
        && (ofOneFactor
            || stems.size() == 1
                && !(fields.size() == 2 && mayBeIntervals(fields.get(0), fields.get(1)))
                && fields.stream().noneMatch(field -> field.mayBeCounts()))
        && fields.stream()
            .noneMatch(field -> field.heading().words().length() < 2
                || field.heading().words().matches("column \\d+|.*\\b[fs]")
                || field.heading().has(Hint.FAILURE, Hint.SURVIVOR, Hint.COUNT));
  }

  private static boolean mayBeIntervals(Field first, Field second) {
    return IntStream.range(0, first.cells().size())
        .noneMatch(row ->
            Numbers.parse(first.cells().get(row)) > Numbers.parse(second.cells().get(row)));
  }

  /** Without a header, the order of a clean file is assumed, if the contents allow nothing else. */
  private static void matchUnnamed(Mapping mapping, List<Field> numeric) {
    Field time = numeric.get(0);
    Field count = numeric.get(1);
    double[] times = time.numbers();
    double[] counts = count.numbers();
    boolean intervals = !mapping.has(Meaning.STATE) && mayBeIntervals(time, count);
    boolean clean = numeric.size() == 2
        && time.index() == 0
        && count.cells().stream().allMatch(cell -> cell.matches("[1-9]\\d{0,8}"))
        && count.mayBeCounts()
        && (mapping.has(Meaning.STATE) || count.words().size() > 2)
        && !(time.isWhole()
            && Arrays.stream(times).max().orElse(0)
                <= Arrays.stream(counts).max().orElse(0));
    if (intervals || !clean) {
      ask(mapping, numeric);
    }
    mapping.assign(Meaning.TIME, time);
    mapping.assign(Meaning.COUNT, count);
  }

  private static void ask(Mapping mapping, List<Field> candidates) {
    if (candidates.isEmpty()) {
      return;
    }
    List<Answer> answers = new ArrayList<>();
    candidates.stream()
        .limit(MOST_OFFERED)
        .forEach(
            field -> answers.add(Answer.column(Formats.quote(field.name()), Meaning.TIME, field)));
    if (candidates.size() == 2 && !mapping.has(Meaning.STATE)) {
      Field first = candidates.get(0);
      Field second = candidates.get(1);
      answers.add(Answer.of(
          "Failures, then suspensions",
          "column",
          first.as(Meaning.FAILURES),
          "column",
          second.as(Meaning.SUSPENSIONS)));
      answers.add(Answer.of(
          "Suspensions, then failures",
          "column",
          second.as(Meaning.FAILURES),
          "column",
          first.as(Meaning.SUSPENSIONS)));
    }
    if (candidates.size() == 2) {
      answers.add(Answer.of(
          "The ends of intervals",
          "column",
          candidates.get(0).as(Meaning.LOWER),
          "column",
          candidates.get(1).as(Meaning.UPPER)));
      answers.add(Answer.of(
          "The second less the first",
          "column",
          candidates.get(0).as(Meaning.ORIGIN),
          "column",
          candidates.get(1).as(Meaning.TIME)));
    }
    if (candidates.size() > 1 && !mapping.has(Meaning.STATE)) {
      answers.add(Answer.stack(candidates));
    }
    if (mapping.purpose().input().isEmpty()) {
      answers.add(Holds.TABLE.answer());
    }
    throw new Question(
            Meaning.TIME.id(),
            (mapping.body().header().given() ? "No heading says" : "It has no header to say")
                + " which column holds the times."
                + (candidates.stream().anyMatch(TimeMatching::mayBeTime)
                    ? ""
                    : " Identifiers, meters and amounts are not taken for them.")
                + " Where are they?",
            answers)
        .ask(mapping.body().name());
  }
}
