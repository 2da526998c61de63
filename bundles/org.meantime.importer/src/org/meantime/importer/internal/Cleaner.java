package org.meantime.importer.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.meantime.analysis.Options;
import org.meantime.analysis.Role;
import org.meantime.analysis.internal.Runner;
import org.meantime.data.Column;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.NumberColumn;
import org.meantime.data.TextColumn;
import org.meantime.data.Unit;
import org.meantime.data.internal.Edits;
import org.meantime.data.internal.Numbers;

/** Makes a clean dataset of life data or histories. */
final class Cleaner {
  /**
   * Above this share of rows with known words, the unknown ones are mistakes and not a vocabulary.
   */
  private static final double MOSTLY_KNOWN = 0.8;

  private final Mapping mapping;
  private final Layouts.Records records;
  private final int rows;
  private final NumberStyle style;
  private final Times times;
  private final Optional<StateWords> words;
  private final boolean histories;
  private final List<Column> columns = new ArrayList<>();
  private final SortedMap<Integer, String> faults = new TreeMap<>();

  private Cleaner(Mapping mapping) {
    this.mapping = mapping;
    records = Layouts.of(mapping);
    rows = records.rows().length;
    List<Field> timed = Stream.concat(
            Stream.of(
                    Meaning.TIME,
                    Meaning.LOWER,
                    Meaning.UPPER,
                    Meaning.ENTRY,
                    Meaning.TRUNCATION,
                    Meaning.ORIGIN)
                .filter(records::has)
                .map(records::get),
            mapping.declared().keySet().stream()
                .filter(role -> role.type() == Role.Type.TIME)
                .map(mapping.declared()::get))
        .toList();
    Sheet sheet = mapping.body().sheet();
    style = NumberStyle.of(
        Stream.concat(
                timed.stream(), Stream.of(Meaning.COUNT).filter(records::has).map(records::get))
            .toList(),
        sheet,
        mapping.options());
    times = new Times(
        timed,
        Optional.of(Meaning.UNIT).filter(records::has).map(records::get),
        style,
        sheet,
        mapping.options());
    words = Optional.of(Meaning.STATE).filter(records::has).map(records::get).map(this::words);
    histories = isHistories();
  }

  static Draft clean(Mapping mapping) {
    return new Cleaner(mapping).draft();
  }

  private Draft draft() {
    boolean dated = records.has(Meaning.IN_SERVICE)
        && records.has(Meaning.FAILED_ON)
        && !records.has(Meaning.TIME);
    if (dated) {
      addAges();
    } else {
      addTimes();
    }
    if (records.has(Meaning.COUNT)) {
      columns.add(Columns.numbers(Dataset.COUNT, records.get(Meaning.COUNT), style));
    }
    Stream.of(Meaning.ENTRY, Meaning.TRUNCATION)
        .filter(records::has)
        .forEach(meaning ->
            columns.add(times.read(meaning.id(), records.get(meaning), true).values()));
    if (records.has(Meaning.SYSTEM)) {
      columns.add(Columns.text(Dataset.SYSTEM, records.get(Meaning.SYSTEM)));
    } else if (histories) {
      columns.add(TextColumn.of(Dataset.SYSTEM, rows, row -> "1"));
    }
    records
        .group()
        .ifPresent(names -> columns.add(TextColumn.of(Runner.STACKED, rows, names::get)));
    mapping
        .declared()
        .forEach(
            (role, field) -> columns.add(Columns.declared(role, aligned(field), style, times)));
    mapping.body().fields().stream()
        .filter(this::isKept)
        .map(this::aligned)
        .forEach(this::addOther);
    Dataset dataset = Dataset.of(mapping.body().name(), dated ? "days" : times.unit(), columns)
        .withContents(mapping.holds().map(Holds::contents).orElse(Contents.LIVES));
    int[] lines = records.reshaped()
        ? Arrays.stream(records.rows()).map(row -> mapping.body().lines()[row]).toArray()
        : mapping.body().lines();
    return new Draft(
        dated && mapping.options().has("unit")
            ? Unit.of(mapping.options().text("unit")).convert(dataset)
            : dataset,
        lines,
        faults,
        records.reshaped() ? Optional.empty() : words);
  }

  private StateWords words(Field field) {
    if (records.reshaped()) {
      return StateWords.of(field, Imports.NO_OPTIONS, false);
    }
    Options options = mapping.options();
    StateWords found = StateWords.of(field, options, mapping.holds(Holds.REPAIRS));
    String file = mapping.body().name();
    if (options.has("failed") && !options.has("suspended")) {
      List<String> named = options.list("failed").stream().map(States::key).toList();
      if (field.words().size() > 1
          && found.meaning(State.FAILED).isEmpty()
          && found.meaning(State.LEFT_CENSORED).isEmpty()) {
        throw new InputException(file + ": no row of " + Formats.quote(field.name())
            + " has the --failed value " + Formats.quote(String.join(",", named)));
      }
      if (found.meaning(State.SUSPENDED).size() > 1) {
        mapping
            .body()
            .sheet()
            .note("--failed leaves "
                + Formats.list(found.meaning(State.SUSPENDED).stream()
                    .limit(10)
                    .map(StateWords::show)
                    .toList())
                + " to mean suspended.");
      }
    }
    long unknown = found.unknown().stream()
        .mapToLong(word -> field.tally().getOrDefault(word, 1))
        .sum();
    if (found.unknown().size() == found.meanings().size()
        || found.unknown().size() > 1 && unknown > (1 - MOSTLY_KNOWN) * rows) {
      throw new Question(
              field.name(),
              field.describe() + " has words that could mean failed or suspended. Which is which?",
              Stream.concat(
                      found.answers().stream(),
                      Stream.of(Answer.of("It is not the state", "column", "state=none")))
                  .toList(),
              Optional.of(found))
          .ask(file);
    }
    return found;
  }

  private boolean isHistories() {
    if (words.isEmpty()
        || !records.has(Meaning.TIME)
        || records.has(Meaning.LOWER)
        || records.reshaped()) {
      return false;
    }
    if (Holds.stated(mapping.options())
        .filter(holds -> holds != Holds.HISTORIES)
        .isPresent()) {
      return false;
    }
    return !words.get().meaning(State.BEGINS).isEmpty()
        || records.has(Meaning.SYSTEM)
            && (records.get(Meaning.STATE).heading().words().equals(Dataset.EVENT)
                || records.get(Meaning.STATE).words().stream().anyMatch(States::isEnd));
  }

  /**
   * The state that a row's word gives. Empty where there is no such column, or the word is not
   * known.
   */
  private Optional<State> state(int row) {
    return words.isEmpty()
        ? Optional.empty()
        : words.get().meanings().get(records.get(Meaning.STATE).cells().get(row));
  }

  private boolean is(int row, State state) {
    return state(row).filter(state::equals).isPresent();
  }

  private void addStates(IntPredicate marked, String conflict) {
    String name = histories ? Dataset.EVENT : Dataset.STATE;
    if (words.isEmpty()) {
      columns.add(TextColumn.of(name, rows, row -> marked.test(row) ? "S" : "F"));
      return;
    }
    Map<String, String> letters = new HashMap<>();
    words
        .get()
        .meanings()
        .forEach((word, state) -> letters.put(word, state.map(this::letter).orElse("")));
    IntFunction<String> lettered = records.get(Meaning.STATE).cells().mapped(letters::get);
    columns.add(TextColumn.of(name, rows, row -> {
      String letter = lettered.apply(row);
      if (marked.test(row) && letter.equals("F")) {
        faults.put(row, conflict);
      }
      return letter.isEmpty() ? unknown(row) : letter;
    }));
  }

  private String letter(State state) {
    return switch (state) {
      case FAILED -> "F";
      case SUSPENDED -> histories ? "E" : "S";
      case BEGINS -> "B";
      case LEFT_CENSORED -> "L";
    };
  }

  /** Records the fault, and gives a text that no later reading takes for a state. */
  private String unknown(int row) {
    String cell = records.get(Meaning.STATE).cells().get(row);
    faults.put(
        row,
        StateWords.show(cell) + " in column "
            + Formats.quote(records.get(Meaning.STATE).name()) + " is not a known state");
    return cell.matches("[FSEB]") ? cell + "?" : cell;
  }

  private void addAges() {
    Ages ages = Ages.of(mapping, faults);
    columns.add(ages.days());
    addStates(ages.running()::get, "the state says failed, but there is no failure date");
    columns.addAll(ages.dates());
  }

  private void addTimes() {
    boolean ended = !records.has(Meaning.TIME);
    if (ended && !records.has(Meaning.UPPER)) {
      throw new InputException(
          mapping.body().name() + ": intervals need an end. Name it with --column upper=NAME");
    }
    Times.Read end = times.read(
        Dataset.TIME,
        records.get(ended ? Meaning.UPPER : Meaning.TIME),
        records.has(Meaning.LOWER));
    if (records.has(Meaning.LOWER)
        || end.hasAny(Span.Kind.BEFORE, Span.Kind.BETWEEN)
        || words.filter(known -> !known.meaning(State.LEFT_CENSORED).isEmpty()).isPresent()) {
      addIntervals(end);
      return;
    }
    columns.add(records.has(Meaning.ORIGIN) ? lessOrigin(end.values()) : end.values());
    if (words.isPresent() || end.hasAny(Span.Kind.AFTER)) {
      addStates(
          row -> end.is(row, Span.Kind.AFTER),
          "the time is marked as a suspension, but the state says failed");
    }
  }

  private Column lessOrigin(Column end) {
    Column start =
        times.read(Meaning.ORIGIN.id(), records.get(Meaning.ORIGIN), false).values();
    boolean clocks =
        records.get(Meaning.ORIGIN).isClock() && records.get(Meaning.TIME).isClock();
    double day = clocks ? Unit.of(times.unit()).from(Unit.of("h")).applyAsDouble(24) : 0;
    return NumberColumn.of(Dataset.TIME, rows, row -> {
      // A job may run past midnight.
      double life =
          end.number(row) - start.number(row) + (end.number(row) < start.number(row) ? day : 0);
      if (!(life >= 0)) {
        faults.put(
            row,
            "the meter must rise, but goes from " + StateWords.show(start.text(row)) + " to "
                + StateWords.show(end.text(row)));
      }
      return life;
    });
  }

  private void addIntervals(Times.Read end) {
    Optional<Column> start = Optional.of(Meaning.LOWER)
        .filter(records::has)
        .map(meaning -> times.read(Dataset.LOWER, records.get(meaning), true).values());
    String[] lower = new String[rows];
    String[] upper = new String[rows];
    if (start.isPresent() && words.isEmpty() && end.spans().isEmpty()) {
      columns.addAll(List.of(start.get(), Edits.named(end.values(), Dataset.UPPER)));
      return;
    }
    for (int row = 0; row < rows; row++) {
      upper[row] = end.values().text(row);
      lower[row] = start.isPresent() ? start.get().text(row) : upper[row];
      if (words.isPresent() && state(row).isEmpty()) {
        unknown(row);
      } else if (is(row, State.SUSPENDED) || end.is(row, Span.Kind.AFTER)) {
        requireOneEnd(lower[row], upper[row]);
        lower[row] = upper[row].isEmpty() ? lower[row] : upper[row];
        upper[row] = "";
      } else if (is(row, State.LEFT_CENSORED) || end.is(row, Span.Kind.BEFORE)) {
        upper[row] = upper[row].isEmpty() ? lower[row] : upper[row];
        lower[row] = "0";
      } else if (end.is(row, Span.Kind.BETWEEN)) {
        lower[row] = Formats.exact(end.spans().get(row).low());
      } else if (words.isPresent() && upper[row].isEmpty()) {
        faults.put(row, "a failure needs the end of its interval");
      } else if (words.isPresent()
          && lower[row].equals(upper[row])
          && States.key(records.get(Meaning.STATE).cells().get(row)).matches("i|interval.*")) {
        faults.put(row, "an interval needs a start before its end");
      }
    }
    columns.add(Edits.narrowed(TextColumn.of(Dataset.LOWER, lower)));
    columns.add(Edits.narrowed(TextColumn.of(Dataset.UPPER, upper)));
  }

  /** A survivor with both a start and an end suggests that the start is no inspection. */
  private void requireOneEnd(String lower, String upper) {
    if (records.has(Meaning.UPPER)
        && Numbers.parse(upper) > Numbers.parse(lower)
        && !mapping.isStated(Meaning.LOWER)) {
      Field start = records.get(Meaning.LOWER);
      Field end = records.get(Meaning.UPPER);
      throw new Question(
              start.name(),
              Formats.quote(start.name()) + " and " + Formats.quote(end.name())
                  + " have a state beside them. What lies between them?",
              List.of(
                  Answer.column("The failure, found by inspection", Meaning.LOWER, start),
                  Answer.of(
                      "The ages that were observed",
                      "column",
                      start.as(Meaning.ENTRY),
                      "column",
                      end.as(Meaning.TIME)),
                  Answer.of(
                      "The whole life, by a meter",
                      "column",
                      start.as(Meaning.ORIGIN),
                      "column",
                      end.as(Meaning.TIME))))
          .ask(mapping.body().name());
    }
  }

  /**
   * A column with a role is kept too where it says more than the role does, or an option names it.
   */
  private boolean isKept(Field field) {
    if (mapping.others().contains(field)) {
      return true;
    }
    boolean modes = field == mapping.get(Meaning.STATE)
        && words
            .filter(known ->
                known.meaning(State.FAILED).stream().map(States::key).distinct().count() > 1)
            .isPresent();
    boolean taken =
        columns.stream().anyMatch(column -> column.name().equalsIgnoreCase(field.name()));
    return !taken && !isReserved(field.name()) && (modes || mapping.purpose().uses(field));
  }

  private Field aligned(Field field) {
    return records.reshaped() ? field.select(records.rows()) : field;
  }

  private void addOther(Field field) {
    // A column that lost its role must not regain it through its name.
    boolean taken = isReserved(field.name())
        || columns.stream().anyMatch(column -> column.name().equalsIgnoreCase(field.name()));
    if (Columns.keeps(field, mapping.body(), faults)) {
      columns.add(Columns.plain(field.name() + (taken ? Imports.UNUSED : ""), field, style));
    }
  }

  private static boolean isReserved(String name) {
    return Edits.hasRole(name) && !name.equalsIgnoreCase(Dataset.SYSTEM);
  }
}
