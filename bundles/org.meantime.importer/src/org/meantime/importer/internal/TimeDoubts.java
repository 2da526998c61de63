package org.meantime.importer.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meantime.data.Formats;

/** Judges whether a column without a role could hold times that matter. */
record TimeDoubts(Mapping mapping, boolean stateIsKnown) {
  /** A list of suspensions begins within this many times the last failure. */
  private static final double NEAR = 50;

  /** A second list of times: the suspensions, or another group. */
  Optional<Doubt> asList(Field field) {
    boolean list = mapping.has(Meaning.TIME)
        && mapping.isOpen(Meaning.STATE)
        && !mapping.has(Meaning.COUNT, Meaning.FAILURES, Meaning.SUSPENSIONS);
    if (!list || mapping.holds(Holds.LOG) || !field.isNumeric()) {
      return Optional.empty();
    }
    Field time = mapping.get(Meaning.TIME);
    boolean alike = field.endsEarly()
        || time.hasBlanks()
        || !stateIsKnown && !mapping.isStated(Meaning.TIME) && isNear(field, time);
    if (!field.heading().has(Hint.SURVIVOR) && !(alike && isUnexplained(field, time))) {
      return Optional.empty();
    }
    return Doubt.of(
        "be a second list of times",
        List.of(
            Answer.of(
                "The suspensions",
                "column",
                "time=none",
                "column",
                time.as(Meaning.FAILURES),
                "column",
                field.as(Meaning.SUSPENSIONS)),
            Answer.stack(List.of(time, field))));
  }

  private static boolean isUnexplained(Field field, Field time) {
    Heading heading = field.heading();
    boolean otherMeasure = Matching.isOfRepairs(time) && heading.isOfTime();
    return !otherMeasure
        && !heading.isOfCovariate()
        && !field.isIdentifier()
        && !heading.has(Hint.METER, Hint.CODE, Hint.ASSET, Hint.DATE, Hint.PERIOD, Hint.COUNT);
  }

  private static boolean isNear(Field field, Field time) {
    DoubleSummaryStatistics own = Arrays.stream(field.numbers()).summaryStatistics();
    DoubleSummaryStatistics times = Arrays.stream(time.numbers()).summaryStatistics();
    return own.getMax() >= (field.isLevels() ? times.getMax() : times.getMin())
        && own.getMin() <= NEAR * times.getMax();
  }

  /** Another measure of time, or the age at which the row's observation began or had to end. */
  Optional<Doubt> asBetter(Field field) {
    Heading heading = field.heading();
    if (!field.isNumeric()
        || field.isIdentifier()
        || heading.has(Hint.MONEY)
        || DateMatching.isTimeOfDay(field, mapping.body())) {
      return Optional.empty();
    }
    if (mapping.holds(Holds.LOG)) {
      return inLog(field);
    }
    boolean unlimited = mapping.has(Meaning.TIME)
        && !mapping.has(Meaning.ENTRY, Meaning.TRUNCATION, Meaning.LOWER, Meaning.ORIGIN)
        && !mapping.holds(Holds.REPAIRS);
    if (unlimited && (heading.has(Hint.START) || heading.words().startsWith("last insp"))) {
      return Doubt.of(
          "limit the ages at which a unit was watched",
          List.of(
              Answer.column("The age at entry", Meaning.ENTRY, field),
              Answer.column("The age last seen working", Meaning.LOWER, field),
              Answer.column("To be taken from the time", Meaning.ORIGIN, field),
              Answer.column(
                  "The last age at which a failure could be seen", Meaning.TRUNCATION, field)));
    }
    return isTimeSettled() || !isRival(field)
        ? Optional.empty()
        : Doubt.of(
            "be the time, in place of "
                + (mapping.has(Meaning.TIME)
                    ? Formats.quote(mapping.get(Meaning.TIME).name())
                    : "the dates"),
            List.of(Answer.column("The time", Meaning.TIME, field)));
  }

  /** Whether the user or a clean file's headings chose the time, or the layout has several. */
  private boolean isTimeSettled() {
    return mapping.isSpelledOut(Meaning.TIME)
            && (mapping.isSpelledOut(Meaning.STATE) || mapping.isSpelledOut(Meaning.COUNT))
        || mapping.isStated(
            Meaning.TIME, Meaning.IN_SERVICE, Meaning.PERIOD_END, Meaning.PERIOD_LENGTH)
        || !mapping.stacked().isEmpty()
        || mapping.has(Meaning.LOWER)
        || mapping.hasLists();
  }

  /** A repair time rivals only the times of repairs, and only a repair time rivals one. */
  private boolean isRival(Field field) {
    if (Matching.isOfRepairs(field)) {
      return mapping.holds(Holds.REPAIRS) && field.heading().isOfTime();
    }
    boolean suits = mapping.holds(Holds.REPAIRS)
        && mapping.has(Meaning.TIME)
        && Matching.isOfRepairs(mapping.get(Meaning.TIME));
    return !suits && field.heading().isOfTime() && !field.heading().has(Hint.METER, Hint.SURVIVOR);
  }

  private Optional<Doubt> inLog(Field field) {
    List<Answer> answers = new ArrayList<>();
    if (field.heading().isOfTime()
        && !field.heading().words().matches(".*\\b(labou?r|man|wait\\w*|delay)\\b.*")) {
      if (mapping.isOpen(Meaning.TIME)) {
        answers.add(Answer.column("The repair time", Meaning.TIME, field));
      }
      if (mapping.isOpen(Meaning.METER) && !Matching.isOfRepairs(field)) {
        answers.add(Answer.column("The meter at failure", Meaning.METER, field));
      }
    }
    return Doubt.of("be a time that the log needs", answers);
  }

  /** A third date may be the day on which each running unit was last seen. */
  Optional<Doubt> asDate(Field field) {
    if (mapping.holds(Holds.LOG)
        || !field.isDates()
        || !mapping.has(Meaning.FAILED_ON)
        || !mapping.isOpen(Meaning.LAST_SEEN)) {
      return Optional.empty();
    }
    List<String> ends = mapping.get(Meaning.FAILED_ON).cells();
    boolean fillsGaps = IntStream.range(0, ends.size())
        .allMatch(
            row -> Cells.isOpen(ends.get(row)) || Cells.isOpen(field.cells().get(row)));
    return fillsGaps
        ? Doubt.of(
            "end the lives of units that did not fail",
            List.of(Answer.column("The date last seen", Meaning.LAST_SEEN, field)))
        : Optional.empty();
  }
}
