package org.meantime.importer.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meantime.analysis.Services;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.Shape;
import org.meantime.data.internal.Edits;

/**
 * Keeps the reading of a dataset that release 1.0 imported. That reader passed over what it did not
 * recognise, and jobs that run unattended must go on as they did, but with a warning.
 */
public final class EarlierReading {
  private static final String ADVICE = " To settle that, import its records as a new dataset.";
  private static final int MOST_SETTLED = 5;

  private EarlierReading() {}

  /**
   * Reads the next file of a dataset's series as the dataset's own columns show that it was read.
   */
  public static Reading of(
      Dataset old, Services services, Map<String, String> given, Function<Imports, Sheet> source) {
    Map<String, String> options = given;
    List<String> doubts = new ArrayList<>();
    for (int attempt = 0; ; attempt++) {
      try {
        Imports imports = new Imports(services, options);
        Sheet sheet = source.apply(imports);
        Reading kept = new Imports(
                services, ReadingOptions.merge(pins(old, imports.body(sheet)), options))
            .understand(sheet);
        doubts.addAll(differences(kept, () -> imports.understand(sheet)));
        return new Reading(
                kept.dataset(),
                kept.faults(),
                kept.notes(),
                kept.leftOut(),
                kept.roles(),
                kept.words(),
                given)
            .withNotes(warnings(old, doubts));
      } catch (InputException e) {
        List<Answer> silent = Question.in(e).stream()
            .flatMap(question -> former(question).stream())
            .toList();
        if (silent.isEmpty() || silent.size() < Question.in(e).size() || attempt == MOST_SETTLED) {
          throw e;
        }
        Question.in(e).forEach(question -> doubts.add(question.doubt()));
        options = silent.stream().map(Answer::options).reduce(options, ReadingOptions::merge);
      }
    }
  }

  /** A warning if the columns that a dataset keeps unused would be used, or asked about, today. */
  public static List<String> warnings(Dataset old, Services services) {
    if (old.shape() == Shape.OTHER
        || old.rows() == 0
        || old.columns().stream().allMatch(column -> Edits.hasRole(column.name()))) {
      return List.of();
    }
    Sheet sheet = Sheet.of(old);
    Imports imports =
        new Imports(services, Map.of("decimal", "point", "totals", "keep", "header-line", "1"));
    return warnings(old, differences(old, () -> imports.understand(sheet)));
  }

  private static List<String> warnings(Dataset old, List<String> doubts) {
    return doubts.isEmpty()
        ? List.of()
        : List.of(Formats.quote(old.name())
            + " was imported by an earlier release, and keeps that reading, which may be wrong. "
            + doubts.stream().distinct().collect(Collectors.joining(" ")) + ADVICE);
  }

  private static List<String> differences(Reading kept, Supplier<Reading> afresh) {
    return differences(kept.dataset(), afresh);
  }

  private static List<String> differences(Dataset kept, Supplier<Reading> afresh) {
    try {
      return afresh.get().roles().entrySet().stream()
          .filter(role -> kept.has(role.getValue())
              && !Edits.hasRole(role.getValue())
              && !role.getKey().equals(role.getValue()))
          .map(role -> "The column " + Formats.quote(role.getValue())
              + " is not used, and would now be read as " + role.getKey() + ".")
          .toList();
    } catch (InputException e) {
      return Question.in(e).stream().map(Question::doubt).toList();
    }
  }

  /** What that reader did in place of asking, if it did not refuse. */
  private static Optional<Answer> former(Question question) {
    return question.answers().stream()
        .filter(answer -> answer.options().containsKey("ignore")
            || answer.options().containsKey("sheet")
            || "keep".equals(answer.options().get("totals"))
            || question.subject().equals(NumberStyle.POINTS)
                && answer.options().containsValue("point"))
        .findFirst();
  }

  /**
   * Columns that the dataset has under their own headings had no role. The rest had the roles that
   * it has.
   */
  private static Map<String, String> pins(Dataset old, Body body) {
    Predicate<Field> unused = field -> old.has(field.name() + Imports.UNUSED)
        || old.has(field.name())
            && !Edits.hasRole(field.name())
            && Meaning.withId(field.name()).isEmpty();
    List<Field> used =
        new ArrayList<>(body.fields().stream().filter(unused.negate()).toList());
    Map<String, String> roles = new LinkedHashMap<>();
    Stream.of(Meaning.PERIOD_END, Meaning.SUSPENSIONS, Meaning.TRUNCATION)
        .filter(meaning -> meaning != Meaning.TRUNCATION || !old.has(Dataset.ENTRY))
        .forEach(meaning -> roles.put(meaning.id(), "none"));
    Predicate<Field> counts = field -> Meaning.COUNT.isNamedBy(field.heading())
        || field.heading().words().matches("(number (of )?)?(failures|failed)")
            && Meaning.named(field.heading()).isEmpty();
    if (old.has(Dataset.COUNT)) {
      used.stream()
          .filter(counts)
          .findFirst()
          .ifPresent(field -> roles.put(Dataset.COUNT, field.reference()));
    }
    List<Field> unnamed = used.stream()
        .filter(field -> field.isNumeric()
            && !counts.test(field)
            && Meaning.named(field.heading()).isEmpty())
        .toList();
    boolean named = used.stream().anyMatch(field -> Meaning.TIME.isNamedBy(field.heading()));
    if (old.has(Dataset.TIME)
        && !old.has(Meaning.IN_SERVICE.id())
        && !named
        && unnamed.size() == 1) {
      roles.put(Dataset.TIME, unnamed.get(0).reference());
    }
    Map<String, String> pins =
        new LinkedHashMap<>(Map.of(Holds.OPTION, Holds.of(old.contents()).id()));
    pins.put("column", ReadingOptions.columns(roles));
    pins.put(
        "ignore",
        body.fields().stream()
            .filter(unused)
            .map(Field::reference)
            .collect(Collectors.joining(",")));
    return pins;
  }
}
