package org.meantime.importer.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.Unit;
import org.meantime.data.internal.Limits;

/**
 * Turns each layout of life data into the long one: a row for each time, with its state and count.
 */
final class Layouts {
  /**
   * Life data with one time or interval in each row.
   *
   * @param rows the row of the body that each came from
   * @param fields as long as {@code rows}
   * @param group the column that each came from, where every group had its own
   */
  record Records(
      int[] rows, Map<Meaning, Field> fields, Optional<List<String>> group, boolean reshaped) {
    boolean has(Meaning meaning) {
      return fields.containsKey(meaning);
    }

    Field get(Meaning meaning) {
      return fields.get(meaning);
    }
  }

  private final Mapping mapping;
  private final Body body;
  private final IntStream.Builder rows = IntStream.builder();
  private final Map<Meaning, List<String>> cells = new EnumMap<>(Meaning.class);

  private Layouts(Mapping mapping) {
    this.mapping = mapping;
    body = mapping.body();
  }

  static Records of(Mapping mapping) {
    Layouts layouts = new Layouts(mapping);
    if (!mapping.stacked().isEmpty()) {
      return layouts.groups();
    }
    if (mapping.hasLists()) {
      return layouts.lists();
    }
    if (mapping.countsSurvivors()) {
      return layouts.lifeTable();
    }
    Map<Meaning, Field> fields = new EnumMap<>(Meaning.class);
    fields.putAll(mapping.fields());
    if (mapping.has(Meaning.FAILURES)) {
      fields.put(Meaning.COUNT, fields.remove(Meaning.FAILURES));
    }
    if (mapping.has(Meaning.CUMULATIVE_COUNT)) {
      fields.put(Meaning.COUNT, layouts.differences(fields.remove(Meaning.CUMULATIVE_COUNT)));
    }
    if (mapping.has(Meaning.PERIOD_END, Meaning.PERIOD_LENGTH)) {
      layouts.periods(fields);
    }
    return new Records(
        IntStream.range(0, layouts.body.rows()).toArray(), fields, Optional.empty(), false);
  }

  private Records groups() {
    List<String> names = new ArrayList<>();
    for (Field list : mapping.stacked()) {
      addList(list, "F");
      names.addAll(Collections.nCopies(cells.get(Meaning.TIME).size() - names.size(), list.name()));
    }
    cells.remove(Meaning.STATE);
    return records(unit(mapping.stacked()), Optional.of(names));
  }

  private Records lists() {
    List<Field> lists = Stream.of(Meaning.FAILURES, Meaning.SUSPENSIONS)
        .filter(mapping::has)
        .map(mapping::get)
        .toList();
    boolean bothInRow = lists.size() == 2
        && IntStream.range(0, body.rows())
            .anyMatch(row ->
                lists.stream().noneMatch(list -> Cells.isOpen(list.cells().get(row))));
    Optional<Field> label = mapping.free(field -> !field.isRowNumber()).stream().findFirst();
    if (bothInRow
        && label.isPresent()
        && !mapping.isStated(Meaning.FAILURES, Meaning.SUSPENSIONS)) {
      throw new Question(
              Meaning.SUSPENSIONS.id(),
              "Some rows have both " + Formats.quote(lists.get(0).name()) + " and "
                  + Formats.quote(lists.get(1).name()) + " beside one "
                  + Formats.quote(label.get().name())
                  + ". If they are counts, they need a column of times. Are they times?",
              List.of(
                  Answer.of(
                      "Two lists of times",
                      "column",
                      "time=none",
                      "column",
                      lists.get(0).as(Meaning.FAILURES),
                      "column",
                      lists.get(1).as(Meaning.SUSPENSIONS)),
                  Answer.column(
                      "Counts at the times of " + Formats.quote(label.get().name()),
                      Meaning.TIME,
                      label.get())))
          .ask(body.name());
    }
    lists.forEach(list -> addList(list, list == mapping.get(Meaning.FAILURES) ? "F" : "S"));
    return records(unit(lists), Optional.empty());
  }

  private void addList(Field list, String state) {
    String unit =
        Unit.of(list.heading().unit()).isKnown() ? " " + list.heading().unit() : "";
    cells.putIfAbsent(Meaning.TIME, new ArrayList<>());
    for (int row = 0; row < body.rows(); row++) {
      String cell = list.cells().get(row);
      if (!Cells.isOpen(cell)) {
        // Each list may have a unit of its own.
        boolean bare = Character.isDigit(cell.charAt(cell.length() - 1)) && !Cells.isDuration(cell);
        add(
            row,
            Map.of(
                Meaning.TIME,
                bare ? cell + unit : cell,
                Meaning.STATE,
                Cells.isMarked(cell) ? "S" : state));
      }
    }
  }

  /** Failures and survivors, each counted at the row's time. */
  private Records lifeTable() {
    List<Field> counts = mapping.free(field -> field.isWhole() && !field.isIdentifier());
    if (!mapping.has(Meaning.FAILURES) && !counts.isEmpty()) {
      throw new Question(
              Meaning.FAILURES.id(),
              "Which column counts the failures?",
              counts.stream()
                  .map(field -> Answer.column(Formats.quote(field.name()), Meaning.FAILURES, field))
                  .toList())
          .ask(body.name());
    }
    if (!mapping.has(Meaning.FAILURES) || !mapping.has(Meaning.TIME, Meaning.UPPER)) {
      throw new InputException(
          body.name()
              + ": counted units need a column of failures and one of times. Name them with --column failures=NAME and --column time=NAME");
    }
    boolean intervals = mapping.has(Meaning.LOWER);
    Field time = mapping.get(mapping.has(Meaning.TIME) ? Meaning.TIME : Meaning.UPPER);
    double[] failures = counts(mapping.get(Meaning.FAILURES));
    double[] survivors = survivors(failures);
    for (int row = 0; row < body.rows(); row++) {
      String end = time.cells().get(row);
      String start = intervals ? mapping.get(Meaning.LOWER).cells().get(row) : "";
      String last = Cells.isOpen(end) ? start : Span.end(end);
      if (failures[row] > 0) {
        addCount(
            row,
            start,
            end,
            mapping.has(Meaning.INSPECTED) && !intervals ? "left" : "F",
            failures[row]);
      }
      if (survivors[row] > 0) {
        addCount(row, last, last, "S", survivors[row]);
      }
    }
    if (intervals || time.sample().stream().anyMatch(cell -> !Span.end(cell).equals(cell))) {
      body.sheet().note("units that left during an interval are taken to have run to its end.");
    }
    if (!intervals) {
      cells.remove(Meaning.LOWER);
    }
    return records(time.heading().unit(), Optional.empty());
  }

  private void addCount(int row, String start, String end, String state, double count) {
    add(
        row,
        Map.of(
            Meaning.LOWER,
            start,
            Meaning.TIME,
            end,
            Meaning.STATE,
            state,
            Meaning.COUNT,
            Formats.exact(count)));
  }

  private double[] survivors(double[] failures) {
    double[] stated =
        mapping.has(Meaning.SUSPENSIONS) ? counts(mapping.get(Meaning.SUSPENSIONS)) : new double[0];
    if (!mapping.has(Meaning.INSPECTED, Meaning.AT_RISK, Meaning.REMAINING)) {
      return stated;
    }
    Field field = mapping.get(Stream.of(Meaning.INSPECTED, Meaning.AT_RISK, Meaning.REMAINING)
        .filter(mapping::has)
        .findFirst()
        .orElseThrow());
    double[] units = counts(field);
    if (field == mapping.get(Meaning.REMAINING)) {
      Arrays.setAll(units, row -> units[row] + failures[row]);
    }
    boolean followed = !mapping.has(Meaning.INSPECTED);
    double[] survivors = new double[units.length];
    for (int row = 0; row < units.length; row++) {
      boolean goOn = followed && row + 1 < units.length;
      survivors[row] = units[row] - failures[row] - (goOn ? units[row + 1] : 0);
      boolean lastAtRisk = followed && !goOn;
      if (survivors[row] < 0
          || stated.length > 0
              && (lastAtRisk ? survivors[row] < stated[row] : survivors[row] != stated[row])) {
        throw new InputException(body.name() + ", line " + body.lines()[row] + ": the "
            + Formats.exact(units[row]) + " under " + Formats.quote(field.name())
            + " do not add up with the other counts" + (goOn ? " and the next line" : ""));
      }
    }
    return survivors;
  }

  /**
   * One bad count makes its whole line doubtful, so it is not a row to set aside. A blank is none.
   */
  private double[] counts(Field field) {
    NumberStyle style = NumberStyle.of(List.of(field), body.sheet(), mapping.options());
    return IntStream.range(0, body.rows())
        .mapToDouble(row -> {
          String cell = field.cells().get(row);
          double count = cell.isEmpty() || cell.equals("-") ? 0 : style.parse(cell);
          if (!(count >= 0) || count != Math.rint(count)) {
            throw new InputException(
                body.name() + ", line " + body.lines()[row] + ": " + Formats.quote(field.name())
                    + " must be a whole number of units, but is " + Formats.quote(cell));
          }
          return count;
        })
        .toArray();
  }

  private Field differences(Field totals) {
    double[] values = counts(totals);
    return Field.made(
        Dataset.COUNT,
        "",
        IntStream.range(0, values.length)
            .mapToObj(row -> Formats.exact(values[row] - (row == 0 ? 0 : values[row - 1])))
            .toList());
  }

  /** Each period runs from the end of the one before. */
  private void periods(Map<Meaning, Field> fields) {
    boolean lengths = mapping.has(Meaning.PERIOD_LENGTH);
    Field given = fields.remove(lengths ? Meaning.PERIOD_LENGTH : Meaning.PERIOD_END);
    NumberStyle style = NumberStyle.of(List.of(given), body.sheet(), mapping.options());
    List<String> ends = new ArrayList<>(List.of("0"));
    double end = 0;
    for (int row = 0; row < body.rows(); row++) {
      double start = end;
      end = style.parse(given.cells().get(row)) + (lengths ? start : 0);
      if (!(end > start)) {
        throw new InputException(body.name() + ", line " + body.lines()[row]
            + ": a period must end after the one before, but " + Formats.quote(given.name())
            + " is "
            + StateWords.show(given.cells().get(row)));
      }
      ends.add(
          lengths
              ? Formats.exact(end).replace('.', style.decimal())
              : given.cells().get(row));
    }
    fields.remove(Meaning.TIME);
    fields.put(
        Meaning.LOWER,
        Field.made(Dataset.LOWER, given.heading().unit(), ends.subList(0, body.rows())));
    fields.put(
        Meaning.UPPER,
        Field.made(Dataset.UPPER, given.heading().unit(), ends.subList(1, ends.size())));
  }

  private void add(int row, Map<Meaning, String> values) {
    rows.add(row);
    values.forEach((meaning, cell) ->
        cells.computeIfAbsent(meaning, key -> new ArrayList<>()).add(cell));
  }

  private Records records(String unit, Optional<List<String>> group) {
    int[] source = rows.build().toArray();
    if (source.length == 0) {
      throw new InputException(body.name() + " has no units");
    }
    Limits.require(source.length, Limits.ROWS, body.name(), "rows");
    Map<Meaning, Field> fields = new EnumMap<>(Meaning.class);
    Stream.of(
            Meaning.ENTRY,
            Meaning.TRUNCATION,
            Meaning.SYSTEM,
            Meaning.UNIT,
            Meaning.COUNT,
            Meaning.ORIGIN)
        .filter(mapping::has)
        .forEach(meaning -> fields.put(meaning, mapping.get(meaning).select(source)));
    cells.forEach((meaning, made) ->
        fields.put(meaning, Field.made(meaning.id(), meaning == Meaning.COUNT ? "" : unit, made)));
    return new Records(source, fields, group, true);
  }

  private static String unit(List<Field> lists) {
    return lists.stream()
        .map(list -> list.heading().unit())
        .filter(word -> Unit.of(word).isKnown())
        .findFirst()
        .orElse("");
  }
}
