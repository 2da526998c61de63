package org.meantime.importer.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.Options;
import org.meantime.data.Column;
import org.meantime.data.Formats;

/**
 * What each word of a state column was taken to mean.
 *
 * @param meanings for each text of the column, in order of appearance; empty where it is not known
 */
public record StateWords(String column, Map<String, Optional<State>> meanings) {
  /** In {@code --failed} or {@code --suspended}, every word that the other does not name. */
  static final String OTHERS = "all-others";

  /** "Censor" is not here: Minitab marks suspensions in it with 0, and JMP with 1. */
  private static final Pattern YES_IS_SUSPENDED = Pattern.compile(
      "(is |right )?(censored|suspended|suspension|survived|running|still running|zensiert|censure|censurado|censurato)");

  private static final Pattern YES_IS_FAILED = Pattern.compile(
      "(is |has )?(failed|failure|fail|event|delta|ausfall|ausgefallen|defaillant|defaillance|fallo|guasto)");
  private static final Pattern LEGEND =
      Pattern.compile("(\\w+)\\s*=\\s*(\\p{L}[\\p{L} ]*?)(?=\\s*(?:[,;/)\\]]|\\w+\\s*=|$))");
  private static final int MOST_OFFERED = 4;

  /** The meanings that the user's options, the heading and the words themselves give. */
  public static StateWords of(Column column, Options options) {
    return of(
        new Field(
            0,
            Heading.of(column.name()),
            IntStream.range(0, column.size()).mapToObj(column::text).toList()),
        options,
        false);
  }

  /** Whether a word, such as "PM" or "Scheduled", says wherever it stands that nothing failed. */
  public static boolean isUsualSurvivor(String word) {
    return word.length() > 1 && States.usual(word).equals(Optional.of(State.SUSPENDED));
  }

  static StateWords of(Field field, Options options, boolean repairs) {
    Stated stated = new Stated(keys(options, "failed"), keys(options, "suspended"));
    Function<String, Optional<State>> evident = evident(field, repairs);
    Map<String, Optional<State>> meanings = new LinkedHashMap<>();
    field.distinct().forEach(cell -> meanings.put(cell, stated.meaning(cell, evident.apply(cell))));
    return new StateWords(field.name(), meanings);
  }

  private static List<String> keys(Options options, String name) {
    return options.list(name).stream().map(States::key).toList();
  }

  /** The words that the user gave for failed and for suspended. */
  private record Stated(List<String> failed, List<String> suspended) {
    Optional<State> meaning(String cell, Optional<State> evident) {
      if (failed.contains(States.key(cell))) {
        return evident.filter(State.LEFT_CENSORED::equals).or(() -> Optional.of(State.FAILED));
      }
      if (suspended.contains(States.key(cell))) {
        return Optional.of(State.SUSPENDED);
      }
      if (cell.isEmpty() || evident.equals(Optional.of(State.BEGINS))) {
        return evident;
      }
      if (failed.contains(States.key(OTHERS))) {
        return evident.or(() -> Optional.of(State.FAILED));
      }
      boolean restSuspended =
          !failed.isEmpty() && (suspended.isEmpty() || suspended.contains(States.key(OTHERS)));
      return restSuspended ? Optional.of(State.SUSPENDED) : evident;
    }
  }

  /** The words that are not known. */
  public List<String> unknown() {
    return meanings.keySet().stream()
        .filter(word -> meanings.get(word).isEmpty())
        .toList();
  }

  /** The words that mean something. */
  List<String> meaning(State state) {
    return meanings.keySet().stream()
        .filter(word -> meanings.get(word).equals(Optional.of(state)))
        .toList();
  }

  /** The same, with some words given a meaning. */
  public StateWords with(List<String> words, State state) {
    Map<String, Optional<State>> changed = new LinkedHashMap<>(meanings);
    words.forEach(word -> changed.put(word, Optional.of(state)));
    return new StateWords(column, changed);
  }

  /**
   * The options that say all this. They name the suspensions too, so that a new word in a later
   * file is not taken for one.
   */
  public Answer answer(String label) {
    List<String> failed = Stream.concat(
            meaning(State.FAILED).stream(), meaning(State.LEFT_CENSORED).stream())
        .toList();
    String suspended = meaning(State.SUSPENDED).isEmpty() ? "S" : list(meaning(State.SUSPENDED));
    String column = "state=" + Header.reference(column());
    return failed.isEmpty()
        ? Answer.of(label, "column", column, "suspended", suspended)
        : Answer.of(
            label,
            "column",
            column,
            "failed",
            failed.size() > 2 * MOST_OFFERED && unknown().isEmpty() ? OTHERS : list(failed),
            "suspended",
            suspended);
  }

  /** The likely ways to settle the unknown words: each is a choice of those that mean suspended. */
  List<Answer> answers() {
    List<String> open = unknown();
    List<String> likely = open.stream()
        .filter(word -> suggestsNoFailure(word) || open.size() > 2 && word.equals("0"))
        .toList();
    boolean someKnown = open.size() < meanings.size();
    Set<List<String>> choices = new LinkedHashSet<>();
    if (!likely.isEmpty() || someKnown) {
      choices.add(likely);
    }
    if (open.size() <= (likely.isEmpty() ? MOST_OFFERED : 2)) {
      open.forEach(word -> choices.add(List.of(word)));
      open.forEach(
          word -> choices.add(open.stream().filter(other -> !other.equals(word)).toList()));
    }
    if (someKnown || choices.isEmpty()) {
      choices.addAll(List.of(List.of(), open));
    }
    return choices.stream()
        .map(words -> with(open, State.FAILED).with(words, State.SUSPENDED))
        .map(settled -> settled.answer(settled.label()))
        .toList();
  }

  private static boolean suggestsNoFailure(String word) {
    return Cells.isOpen(word) && !States.isTick(word)
        || Hint.SPARED.isIn(word)
        || Hint.SURVIVOR.isIn(word)
        || States.key(word).matches("none|keine?r?|aucune?|ninguno|nessuno");
  }

  private String label() {
    List<String> survivors = meaning(State.SUSPENDED);
    String named = Formats.list(
        survivors.stream().limit(MOST_OFFERED).map(StateWords::show).toList(), "or");
    return survivors.isEmpty()
        ? "All are failures"
        : "Suspended where it is " + named + (survivors.size() > MOST_OFFERED ? ", …" : "");
  }

  /** A word for a sentence. */
  public static String show(String word) {
    return word.isEmpty() ? "blank" : Formats.quote(word);
  }

  private static String list(List<String> words) {
    return words.stream()
        .map(word -> word.isEmpty() ? "blank" : word.replace(',', ' '))
        .distinct()
        .collect(Collectors.joining(","));
  }

  /** What the column says of itself. */
  private static Function<String, Optional<State>> evident(Field field, boolean repairs) {
    Set<String> keys = field.words().stream().map(States::key).collect(Collectors.toSet());
    Map<String, String> legend = new HashMap<>();
    LEGEND
        .matcher(field.name())
        .results()
        .forEach(pair -> legend.put(States.key(pair.group(1)), pair.group(2)));
    Optional<State> yes = yes(field.heading());
    Optional<State> no = yes.map(StateWords::opposite);
    boolean ticked = keys.size() == 1
        && field.words().stream()
            .allMatch(word -> States.isTick(word) || States.isYes(word) && !field.isNumeric());
    // R writes FALSE as F beside T, where it does not mean a failure.
    boolean logical = keys.contains("t");
    Function<String, Optional<State>> plain = cell -> {
      String key = States.key(cell);
      if (ticked || States.isFlag(cell) || logical && key.equals("f")) {
        return States.isYes(cell) || States.isTick(cell) ? yes : no;
      }
      return inCompany(key, keys)
          .or(() -> States.usual(cell))
          .or(() -> repairs ? States.ofJob(cell) : Optional.empty());
    };
    if (!field.name().contains("=")) {
      return plain;
    }
    Optional<State> rest = legend.size() == 1 && keys.size() <= 2
        ? plain.apply(legend.values().iterator().next()).map(StateWords::opposite)
        : Optional.empty();
    return cell -> legend.containsKey(States.key(cell))
        ? plain.apply(legend.get(States.key(cell)))
        : rest.filter(state -> !cell.isEmpty());
  }

  /** Letters that mean something only beside certain others. */
  private static Optional<State> inCompany(String key, Set<String> keys) {
    if (key.equals("p") && keys.equals(Set.of("f", "p"))) {
      return Optional.of(State.SUSPENDED);
    }
    if (key.equals("b") && keys.contains("e") && Set.of("f", "e", "b").containsAll(keys)) {
      return Optional.of(State.BEGINS);
    }
    if (keys.containsAll(Set.of("i", "r")) && Set.of("l", "i", "r", "f").containsAll(keys)) {
      return Optional.ofNullable(
          Map.of("l", State.LEFT_CENSORED, "i", State.FAILED, "r", State.SUSPENDED)
              .get(key));
    }
    return Optional.empty();
  }

  private static Optional<State> yes(Heading heading) {
    if (YES_IS_FAILED.matcher(heading.words()).matches()) {
      return Optional.of(State.FAILED);
    }
    return YES_IS_SUSPENDED.matcher(heading.words()).matches()
        ? Optional.of(State.SUSPENDED)
        : Optional.empty();
  }

  private static State opposite(State state) {
    return state == State.SUSPENDED ? State.FAILED : State.SUSPENDED;
  }
}
