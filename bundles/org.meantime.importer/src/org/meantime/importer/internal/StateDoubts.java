package org.meantime.importer.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Judges whether a column without a role could tell failures from suspensions. */
final class StateDoubts {
  private static final int MOST_STATES = 3;

  private final Mapping mapping;
  private final boolean repairs;
  private final boolean ofJobs;
  private final boolean known;

  StateDoubts(Mapping mapping) {
    this.mapping = mapping;
    repairs = mapping.holds(Holds.REPAIRS);
    ofJobs = repairs || mapping.holds(Holds.LOG);
    known = findKnown();
  }

  /** Whether the file is already known to tell failures from suspensions, or said not to. */
  boolean isKnown() {
    return known;
  }

  Optional<Doubt> of(Field field) {
    if (mapping.isStated(Meaning.STATE) || mapping.countsSurvivors()) {
      return Optional.empty();
    }
    if (!contradicts(field) && (known || !looksLikeStates(field))) {
      return Optional.empty();
    }
    StateWords words = StateWords.of(field, mapping.options(), repairs);
    return Doubt.of(
        repairs ? "tell finished repairs from unfinished ones" : "tell failures from suspensions",
        words.unknown().isEmpty() ? List.of(words.answer("The state")) : words.answers());
  }

  /** Which rows the reading so far takes for failures. */
  IntPredicate readAsFailed() {
    if (mapping.has(Meaning.STATE)) {
      Field state = mapping.get(Meaning.STATE);
      List<String> survivors =
          StateWords.of(state, mapping.options(), repairs).meaning(State.SUSPENDED);
      return row -> !survivors.contains(state.cells().get(row));
    }
    if (mapping.has(Meaning.UPPER, Meaning.FAILED_ON)) {
      List<String> ends = mapping
          .get(mapping.has(Meaning.UPPER) ? Meaning.UPPER : Meaning.FAILED_ON)
          .cells();
      return row -> !Cells.isOpen(ends.get(row)) && !Dates.isNever(ends.get(row));
    }
    return row -> !mapping.has(Meaning.TIME)
        || !Cells.isMarked(mapping.get(Meaning.TIME).cells().get(row));
  }

  private boolean findKnown() {
    if (mapping.isStated(Meaning.STATE)
        || mapping.isSpelledOut(Meaning.STATE)
        || mapping.countsSurvivors()
        || mapping.has(Meaning.PERIOD_END, Meaning.PERIOD_LENGTH)) {
      return true;
    }
    if (mapping.has(Meaning.STATE)) {
      return Matching.tellsApart(mapping, mapping.get(Meaning.STATE));
    }
    if (mapping.holds(Holds.LOG) || mapping.has(Meaning.UPPER)) {
      return mapping.has(Meaning.UPPER);
    }
    // A date of failure is one, but a date of removal need not be.
    return mapping.has(Meaning.FAILED_ON)
            && mapping.get(Meaning.FAILED_ON).heading().has(Hint.FAILURE)
        || !mapping.has(Meaning.FAILED_ON)
            && !IntStream.range(0, mapping.body().rows()).allMatch(readAsFailed());
  }

  /** Whether a column calls some row a survivor that is read as a failure. */
  private boolean contradicts(Field field) {
    if (field.isNumeric()
        || field.isDates()
        || mapping.isSpelledOut(Meaning.STATE)
        || (known || ofJobs) && field.heading().has(Hint.REMARK)) {
      return false;
    }
    Set<String> surviving = field.words().stream()
        .filter(word -> isOfSurvivor(word, field.heading()))
        .collect(Collectors.toSet());
    return !surviving.isEmpty()
        && IntStream.range(0, field.cells().size())
            .filter(row -> surviving.contains(field.cells().get(row)))
            .anyMatch(readAsFailed());
  }

  private boolean isOfSurvivor(String word, Heading heading) {
    if (repairs) {
      return Hint.SURVIVOR.isIn(word) || States.ofJob(word).equals(Optional.of(State.SUSPENDED));
    }
    boolean usual = StateWords.isUsualSurvivor(word)
        && !States.key(word).matches("right|end|fin")
        && !heading.isOfCovariate();
    return usual || Hint.SURVIVOR.isIn(word) || Hint.SPARED.isIn(word);
  }

  /** A few codes, a tick, or failure modes or dates with gaps. */
  private boolean looksLikeStates(Field field) {
    Heading heading = field.heading();
    boolean gaps = field.cells().stream().anyMatch(Cells::isOpen)
        || field.words().stream().anyMatch(word -> States.key(word).matches("none|0"));
    if (field.isDates()) {
      return gaps
          && !ofJobs
          && !mapping.has(Meaning.FAILED_ON)
          && DateMatching.isOfFailure(heading);
    }
    boolean modes = heading.has(Hint.CODE) && !ofJobs
        || field.name().equalsIgnoreCase(mapping.purpose().mode());
    if (modes && gaps) {
      return true;
    }
    if (mapping.purpose().uses(field) || field.tally().size() < 2) {
      return false;
    }
    return ofJobs && !field.isNumeric()
        ? tellsOfJobs(field)
        : hasCodes(field, gaps) || marksTheLongest(field);
  }

  /** Jobs have many kinds and stages, so only a column of states with unknown words is in doubt. */
  private static boolean tellsOfJobs(Field field) {
    return field.heading().has(Hint.STATE)
        && field.words().stream()
            .noneMatch(word -> States.ofJob(word).or(() -> States.usual(word)).isPresent());
  }

  private static boolean hasCodes(Field field, boolean gaps) {
    Heading heading = field.heading();
    boolean few = field.words().size() <= MOST_STATES;
    boolean codes = field.isNumeric()
        ? few
            && !field.isRowNumber()
            && Arrays.stream(field.numbers())
                .allMatch(value -> Math.abs(value) <= MOST_STATES && value == Math.rint(value))
        : few && field.repeats() || gaps;
    if (heading.has(Hint.STATE, Hint.SURVIVOR, Hint.FAILURE)
        && !heading.has(Hint.CODE, Hint.REMARK)) {
      return codes || !field.isNumeric() && heading.has(Hint.STATE);
    }
    return codes && !isExplained(field);
  }

  private static boolean isExplained(Field field) {
    Heading heading = field.heading();
    if (heading.words().matches("class|category|code")) {
      return field.isSeries()
          || !field.isNumeric() && field.words().stream().anyMatch(word -> word.length() <= 2);
    }
    return field.isSeries()
        || heading.isOfCovariate()
        || heading.isOfIdentifier()
        || heading.isOfTime()
        || heading.has(Hint.ASSET, Hint.REMARK, Hint.CODE, Hint.PERIOD, Hint.COUNT);
  }

  /**
   * Whether one word stands on the rows that share the longest time, and only on those, as when a
   * test is stopped.
   */
  private boolean marksTheLongest(Field field) {
    if (field.isNumeric()
        || !mapping.has(Meaning.TIME)
        || mapping.get(Meaning.TIME).sample().size() != field.cells().size()) {
      return false;
    }
    double[] times = mapping.get(Meaning.TIME).numbers();
    double longest = Arrays.stream(times).max().orElse(0);
    Map<Boolean, List<String>> words = IntStream.range(0, times.length)
        .boxed()
        .collect(Collectors.partitioningBy(
            row -> times[row] == longest,
            Collectors.mapping(field.cells()::get, Collectors.toList())));
    List<String> last = words.get(true);
    return last.size() > 1
        && Set.copyOf(last).size() == 1
        && !words.get(false).contains(last.get(0));
  }
}
