package org.meantime.importer.internal;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.meantime.analysis.Options;
import org.meantime.data.InputException;
import org.meantime.data.internal.Texts;

/** Reads failed-or-suspended as people and other programs write it. */
final class States {
  private static final Set<String> FAILED = Set.of(
      "f", "fail", "failed", "failure", "dead", "broken", "exact", "event", "uncensored", "repair");
  private static final Set<String> SUSPENDED = Set.of(
      "s",
      "c",
      "e",
      "susp",
      "suspended",
      "suspension",
      "censored",
      "right censored",
      "right-censored",
      "rc",
      "survived",
      "survivor",
      "running",
      "still running",
      "in service",
      "alive",
      "unfailed",
      "not failed",
      "end");
  private static final Set<String> YES = Set.of("1", "1.0", "y", "yes", "true", "t");
  private static final Set<String> NO = Set.of("0", "0.0", "n", "no", "false");

  /** "Censor" is not here: Minitab marks suspensions in it with 0, and JMP with 1. */
  private static final Set<String> YES_IS_SUSPENDED =
      Set.of("censored", "is censored", "right censored", "suspended");

  private static final Set<String> YES_IS_FAILED =
      Set.of("failed", "failure", "fail", "event", "delta");
  private static final int MOST_KINDS = 1000;

  private States() {}

  static boolean isWord(String cell) {
    return FAILED.contains(lower(cell)) || SUSPENDED.contains(lower(cell));
  }

  static boolean isFlag(String cell) {
    return YES.contains(lower(cell)) || NO.contains(lower(cell));
  }

  /** Whether some cell marks the end of a system's observation. */
  static boolean hasEnds(List<String> cells) {
    return cells.stream()
        .anyMatch(cell -> cell.equalsIgnoreCase("e") || cell.equalsIgnoreCase("end"));
  }

  /**
   * A reader that gives "F" or the word for a survivor. A cell that it does not know stays as it
   * is, to be reported.
   */
  static UnaryOperator<String> reader(
      String heading, List<String> cells, String survivor, String file, Options options) {
    Set<String> kinds = new LinkedHashSet<>();
    for (int row = 0; row < cells.size() && kinds.size() < MOST_KINDS; row++) {
      kinds.add(cells.get(row));
    }
    Predicate<String> failed = failed(heading, kinds, file, options);
    boolean coded = options.has("failed");
    Map<String, String> states = new HashMap<>();
    for (String kind : kinds) {
      if (coded && !kind.isEmpty() || isWord(kind) || isFlag(kind)) {
        states.put(kind, failed.test(lower(kind)) ? "F" : survivor);
      }
    }
    return cell -> states.getOrDefault(cell, cell);
  }

  private static Predicate<String> failed(
      String heading, Set<String> kinds, String file, Options options) {
    if (options.has("failed")) {
      List<String> values = options.list("failed").stream().map(States::lower).toList();
      if (kinds.size() > 1 && kinds.stream().map(States::lower).noneMatch(values::contains)) {
        throw new InputException(file + ": no row of " + Texts.quote(heading)
            + " has the --failed value " + Texts.quote(options.text("failed")));
      }
      return values::contains;
    }
    if (kinds.stream().noneMatch(States::isFlag)) {
      return FAILED::contains;
    }
    String words = Role.words(heading);
    // R writes FALSE as F beside T, where it does not mean a failure.
    boolean letters = kinds.stream().anyMatch("t"::equalsIgnoreCase);
    if (YES_IS_FAILED.contains(words)) {
      return cell -> YES.contains(cell) || FAILED.contains(cell) && !letters;
    }
    if (YES_IS_SUSPENDED.contains(words)) {
      return cell -> NO.contains(cell) || FAILED.contains(cell);
    }
    String example = kinds.stream().filter(States::isFlag).findFirst().orElseThrow();
    throw new InputException(
        file + ": in column " + Texts.quote(heading) + ", " + Texts.quote(example)
            + " could mean failed or suspended. Give the value that means failed, as in --failed 1 or --failed 0");
  }

  private static String lower(String cell) {
    return cell.toLowerCase(Locale.ROOT);
  }
}
