package org.meantime.importer.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meantime.analysis.internal.FormWords;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.Shape;
import org.meantime.data.Unit;

/**
 * Gives columns the roles that their headings and contents prove. What it leaves, {@link Audit}
 * looks at.
 */
final class Matching {
  private static final int MOST_STATE_WORDS = 20;

  private final Mapping mapping;

  private Matching(Mapping mapping) {
    this.mapping = mapping;
  }

  static void complete(Mapping mapping) {
    if (mapping.holds().isEmpty() && mapping.fields().isEmpty() && isLinked(mapping.body())) {
      mapping.hold(Holds.TABLE);
    }
    if (isOfTrials(mapping)) {
      mapping.hold(Holds.TABLE);
    }
    if (!mapping.holds(Holds.TABLE)) {
      new Matching(mapping).complete();
    }
  }

  /** Pass-or-fail trials are counted, and neither of their columns is a time. */
  private static boolean isOfTrials(Mapping mapping) {
    if (mapping.declared().keySet().stream().anyMatch(role -> role.id().equals("trials"))) {
      return mapping.purpose().takes(Shape.OTHER) && !mapping.isStated(Meaning.TIME);
    }
    return mapping.holds().isEmpty()
        && mapping.fields().isEmpty()
        && mapping.headed(Heading::isOfTime).isEmpty()
        && !mapping.headed(heading -> heading.words().matches("trials|shots")).isEmpty()
        && !mapping
            .headed(heading -> heading.words().matches("failures|successes"))
            .isEmpty();
  }

  /** Whether one column's names refer to the rows of the first, as in a tree or a network. */
  private static boolean isLinked(Body body) {
    if (Header.headsTree(body.header().names())) {
      return true;
    }
    Field names = body.fields().get(0);
    return !names.isNumeric()
        && !names.isDates()
        && body.fields().stream()
            .skip(1)
            .anyMatch(field -> field.hasBlanks()
                && !field.words().isEmpty()
                && names.words().containsAll(field.words())
                && field.words().stream().noneMatch(word -> States.usual(word).isPresent()));
  }

  private void complete() {
    matchUnits();
    if (mapping.stacked().isEmpty()) {
      CountMatching.matchPair(mapping);
      DateMatching.matchClocks(mapping);
      matchHeadings();
      DateMatching.match(mapping);
    }
    if (!mapping.holds(Holds.LOG)) {
      matchRepairs();
      CountMatching.matchCount(mapping);
    }
    matchState();
    if (mapping.holds(Holds.LOG)) {
      return;
    }
    if ((!mapping.isTimed() || mapping.hasLists()) && !mapping.isStated(Meaning.TIME)) {
      TimeMatching.match(mapping);
      matchRepairs();
    }
    matchSystem();
    CountMatching.matchPeriods(mapping);
    requireAges();
    if (!mapping.isTimed()) {
      mapping.release(Meaning.values());
    }
  }

  /** Times between failures that happen to ascend would pass for ages. */
  private void requireAges() {
    boolean gaps = mapping.has(Meaning.TIME)
        && mapping
            .get(Meaning.TIME)
            .heading()
            .words()
            .matches(".*\\b(tbf|between|inter ?arrival)\\b.*");
    if (gaps
        && mapping.holds(Holds.HISTORIES)
        && mapping.purpose().input().isPresent()
        && !mapping.isStated(Meaning.TIME)
        && !mapping.purpose().used().contains("--between")) {
      throw new InputException(
          mapping.body().name() + ": " + Formats.quote(mapping.get(Meaning.TIME).name())
              + " seems to hold times between failures. Give --between, or "
              + FormWords.flag("column", mapping.get(Meaning.TIME).as(Meaning.TIME))
              + " if they are ages");
    }
  }

  private void matchUnits() {
    mapping.free(Matching::isOfUnits).stream()
        .findFirst()
        .ifPresent(field -> mapping.assign(Meaning.UNIT, field));
  }

  /**
   * Words such as "S", "Min" and "day" are units only in good company, or under a heading that says
   * so.
   */
  private static boolean isOfUnits(Field field) {
    List<String> words =
        field.words().stream().filter(word -> !Cells.isOpen(word)).toList();
    if (words.size() > MOST_STATE_WORDS
        || words.stream().noneMatch(word -> Unit.of(word).isKnown())) {
      return false;
    }
    boolean clear = words.stream()
        .anyMatch(
            word -> Unit.of(word).isKnown() && !word.matches("[sSyYDH]|(?i)day|week|month|year"));
    boolean mostly =
        2 * words.stream().filter(word -> Unit.of(word).isKnown()).count() > words.size();
    return field
            .heading()
            .words()
            .matches("(.* )?(units?|uom|\\w*einheit|unite|unidad|unita)( .*)?")
        ? clear || mostly
        : clear && mostly;
  }

  private void matchHeadings() {
    for (Meaning meaning : List.of(
        Meaning.ENTRY,
        Meaning.TRUNCATION,
        Meaning.LOWER,
        Meaning.UPPER,
        Meaning.SYSTEM,
        Meaning.TIME)) {
      if (mapping.isOpen(meaning)
          && !(meaning == Meaning.TIME && mapping.has(Meaning.PERIOD_END, Meaning.PERIOD_LENGTH))) {
        mapping.choose(meaning, best(meaning, named(meaning)));
      }
    }
    settleIntervals();
    settleTruncation();
  }

  private List<Field> named(Meaning meaning) {
    return mapping.headed(heading -> meaning.isNamedBy(heading)).stream()
        .filter(field -> suits(meaning, field))
        .toList();
  }

  /** Headings such as "Start", "Month" or "From" also stand over dates, names and years. */
  private boolean suits(Meaning meaning, Field field) {
    boolean spelledOut = field.heading().words().equals(meaning.id());
    if (field.isDates() || meaning == Meaning.SYSTEM) {
      return !field.isDates();
    }
    if (meaning == Meaning.TIME && DateMatching.isTimeOfDay(field, mapping.body())) {
      return false;
    }
    boolean open = meaning != Meaning.TIME && field.sample().stream().anyMatch(Cells::isNumber);
    return spelledOut
        || !field.isYears() && (field.sample().isEmpty() || field.isNumeric() || open);
  }

  /** The role's own name wins. Among times, so does the only one that suits the purpose. */
  private List<Field> best(Meaning meaning, List<Field> named) {
    List<Predicate<Field>> preferences = List.of(
        field -> field.heading().words().equals(meaning.id()),
        field -> mapping.holds(Holds.REPAIRS) && field.heading().has(Hint.REPAIR),
        field -> !(field.heading().has(Hint.PERIOD) && field.isRowNumber())
            || mapping.holds(Holds.HISTORIES));
    return preferences.stream()
        .map(preferred -> named.stream().filter(preferred).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(named);
  }

  private void settleIntervals() {
    if (mapping.has(Meaning.TIME)
        && mapping.has(Meaning.LOWER)
        && mapping.get(Meaning.TIME).heading().words().equals("stop")
        && !mapping.has(Meaning.ENTRY)
        && !mapping.isStated(Meaning.LOWER)) {
      // R's Surv(start, stop, event), in which start is the age at entry.
      mapping.move(Meaning.LOWER, Meaning.ENTRY);
    }
    boolean lower = mapping.has(Meaning.LOWER);
    boolean upper = mapping.has(Meaning.UPPER);
    boolean timed = mapping.has(Meaning.TIME);
    boolean inspected = lower
        && timed
        && !upper
        && (mapping.isStated(Meaning.LOWER)
            || mapping.get(Meaning.LOWER).heading().words().startsWith("last insp"));
    if (!inspected && (lower != upper || timed && mapping.isStated(Meaning.TIME))) {
      mapping.release(Meaning.LOWER, Meaning.UPPER);
    }
    if (mapping.has(Meaning.LOWER) && mapping.has(Meaning.UPPER) && timed) {
      if (!mapping.isStated(Meaning.LOWER)) {
        throw new Question(
                Meaning.TIME.id(),
                "It has both a time and intervals. Which is to be read?",
                List.of(
                    Answer.column("The time", Meaning.TIME, mapping.get(Meaning.TIME)),
                    Answer.of("The intervals", "column", "time=none")))
            .ask(mapping.body().name());
      }
      mapping.release(Meaning.TIME);
    }
  }

  /** A bare "truncation" is the age at entry where it comes before the times. */
  private void settleTruncation() {
    if (!mapping.isSpelledOut(Meaning.TRUNCATION)
        || mapping.isStated(Meaning.TRUNCATION)
        || !mapping.has(Meaning.TIME, Meaning.UPPER)) {
      return;
    }
    double[] times =
        mapping.get(mapping.has(Meaning.TIME) ? Meaning.TIME : Meaning.UPPER).numbers();
    boolean early =
        Arrays.stream(mapping.get(Meaning.TRUNCATION).numbers()).average().orElse(0)
            < Arrays.stream(times).average().orElse(0);
    if (early && mapping.isOpen(Meaning.ENTRY)) {
      mapping.move(Meaning.TRUNCATION, Meaning.ENTRY);
    }
  }

  /** A heading such as "Downtime" says that the times are of repairs. */
  private void matchRepairs() {
    boolean unsaid = Holds.stated(mapping.options()).isEmpty()
        && (mapping.holds().isEmpty() || mapping.holds(Holds.LIVES));
    if (unsaid && mapping.has(Meaning.TIME) && isOfRepairs(mapping.get(Meaning.TIME))) {
      mapping.hold(Holds.REPAIRS);
    }
  }

  static boolean isOfRepairs(Field time) {
    return time.heading().has(Hint.REPAIR)
        && !time.heading().words().matches(".*\\b(since|between|before|until|at|after)\\b.*");
  }

  private void matchState() {
    if (!mapping.isOpen(Meaning.STATE)
        || mapping.has(Meaning.FAILURES, Meaning.SUSPENSIONS)
        || !mapping.stacked().isEmpty()) {
      return;
    }
    List<Field> headed = mapping.headed(heading -> Meaning.STATE.isNamedBy(heading)).stream()
        .filter(this::mayBeHeadedState)
        .toList();
    List<Field> worded = mapping.free(field -> !headed.contains(field) && hasStateWords(field));
    List<Field> all = Stream.concat(headed.stream(), worded.stream()).toList();
    List<Field> telling =
        all.stream().filter(field -> tellsApart(mapping, field)).toList();
    List<Field> spelledOut = headed.stream()
        .filter(field -> field.heading().words().equals(Dataset.STATE) && isKnown(field))
        .toList();
    if (!spelledOut.isEmpty() || !telling.isEmpty()) {
      // Where several tell them apart, the audit sees whether they agree.
      mapping.assign(Meaning.STATE, (spelledOut.isEmpty() ? telling : spelledOut).get(0));
    } else {
      mapping.choose(
          Meaning.STATE,
          headed.isEmpty() ? worded.stream().limit(1).toList() : best(Meaning.STATE, headed));
    }
  }

  /**
   * "Failure" and "Event" also stand over descriptions, and a log's "Status" is that of the job.
   */
  private boolean mayBeHeadedState(Field field) {
    boolean descriptive = field.heading().has(Hint.FAILURE)
        && !field.isNumeric()
        && field.words().stream().noneMatch(word -> States.isFlag(word) || States.isTick(word));
    return !field.isDates()
        && (isKnown(field)
            || !descriptive && !mapping.holds(Holds.LOG)
            || mapping.options().has("failed"));
  }

  private boolean isKnown(Field field) {
    return field.words().stream()
        .anyMatch(word ->
            States.usual(word).isPresent() || States.isFlag(word) && !mapping.holds(Holds.LOG));
  }

  /** Whether most of a column's cells are words for states, whatever its heading. */
  private boolean hasStateWords(Field field) {
    if (field.isNumeric()
        || field.words().size() > MOST_STATE_WORDS
        || field.isSeries()
        || field.heading().has(Hint.REMARK)) {
      return false;
    }
    Set<String> keys = field.words().stream().map(States::key).collect(Collectors.toSet());
    if (Set.of("left", "right").containsAll(keys)) {
      return field.heading().has(Hint.STATE) && keys.size() == 2;
    }
    boolean kinds = mapping.holds(Holds.REPAIRS)
        && keys.stream().noneMatch(key -> key.matches("s|susp.*|cens.*"));
    // Single letters are as often labels.
    boolean labelling = field.heading().isOfCovariate()
        || field.heading().isOfIdentifier()
        || field.heading().has(Hint.ASSET);
    boolean letters = keys.stream().allMatch(key -> key.length() < 3)
        && (labelling
            ? !keys.equals(Set.of("f", "s"))
            : Stream.of("f", "s", "ok", "cm").noneMatch(keys::contains));
    long known = field.sample().stream()
        .filter(cell -> States.usual(cell).isPresent() || keys.equals(Set.of("f", "p")))
        .count();
    return !kinds && !letters && 2 * known >= field.sample().size() && known > 0;
  }

  /** Whether a column, read as the state, has both failures and suspensions. */
  static boolean tellsApart(Mapping mapping, Field field) {
    StateWords words = StateWords.of(field, mapping.options(), mapping.holds(Holds.REPAIRS));
    return !words.meaning(State.SUSPENDED).isEmpty()
        && words.meaning(State.FAILED).size()
                + words.meaning(State.LEFT_CENSORED).size()
            > 0;
  }

  /** A column of assets is the system where histories are wanted, or where the rows mark ends. */
  private void matchSystem() {
    boolean ends = mapping.has(Meaning.STATE)
        && mapping.get(Meaning.STATE).words().stream().anyMatch(States::isEnd);
    if (mapping.holds(Holds.HISTORIES)
        || ends && Holds.stated(mapping.options()).isEmpty()) {
      mapping.choose(Meaning.SYSTEM, assets(mapping));
    }
  }

  /**
   * The columns that name repairable systems. Serial numbers that never repeat are those of parts.
   */
  static List<Field> assets(Mapping mapping) {
    List<Field> found = mapping.free(field -> !field.isDates()
        && !field
            .heading()
            .has(
                Hint.TIME,
                Hint.METER,
                Hint.COUNT,
                Hint.COVARIATE,
                Hint.STATE,
                Hint.CODE,
                Hint.REMARK)
        && !field.heading().words().matches(".*\\b(type|typ|tipo)")
        && (field.heading().has(Hint.ASSET) || field.heading().has(Hint.SERIAL) && field.repeats())
        && (!field.isNumeric() || field.isWhole()));
    List<Field> repeating = found.stream().filter(Field::repeats).toList();
    return repeating.isEmpty() ? found : repeating;
  }
}
