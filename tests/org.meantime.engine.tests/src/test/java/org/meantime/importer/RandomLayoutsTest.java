package org.meantime.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.importer.internal.Question;
import org.meantime.importer.internal.ReadingOptions;

/**
 * One sample, written in random layouts with invented words: each is read rightly, or asked about.
 */
class RandomLayoutsTest {
  private static final int TRIALS = Integer.getInteger("meantime.layouts", 1500);
  private static final int MOST_QUESTIONS = 4;

  private record Row(double time, boolean failed, int count) {}

  private final Random random = new Random(12);

  @Test
  void noLayoutGivesAnotherAnswerAndEveryQuestionHasARightOne() {
    int direct = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      List<Row> sample = sample();
      LifeData.Builder expected = new LifeData.Builder();
      sample.forEach(row -> expected.add(
          row.time,
          row.failed ? row.time : Double.POSITIVE_INFINITY,
          row.count,
          Observation.FROM_NEW));
      List<Observation> right = expected.build().observations();
      String text = write(layout(sample));
      try {
        assertEquals(right, read(text, Map.of()), text);
        direct++;
      } catch (InputException e) {
        assertTrue(
            canBeSettled(text, Map.of(), right, MOST_QUESTIONS), text + "\n" + e.getMessage());
      }
    }
    assertTrue(direct > TRIALS / 5 && direct < TRIALS, "Read directly: " + direct);
  }

  private static List<Observation> read(String text, Map<String, String> options) {
    return LifeData.of(Read.of("fit", text, options).accept()).observations();
  }

  private static boolean canBeSettled(
      String text, Map<String, String> options, List<Observation> right, int left) {
    try {
      return read(text, options).equals(right);
    } catch (InputException e) {
      return left > 0
          && Question.in(e).stream()
              .flatMap(question -> question.answers().stream())
              .anyMatch(answer -> canBeSettled(
                  text, ReadingOptions.merge(options, answer.options()), right, left - 1));
    }
  }

  private List<Row> sample() {
    double scale = Math.pow(10, 1 + random.nextInt(4));
    double step = random.nextBoolean() ? 1 : 4;
    SortedSet<Double> times = new TreeSet<>();
    for (int size = 5 + random.nextInt(20); times.size() < size; ) {
      times.add(Math.ceil(10 * scale * Math.sqrt(-Math.log(random.nextDouble())) * step) / step);
    }
    boolean counted = random.nextBoolean();
    List<Row> rows = new ArrayList<>();
    for (double time : times) {
      boolean failed = rows.size() < 2 || rows.size() < times.size() - 2 && random.nextBoolean();
      rows.add(new Row(time, failed, counted ? 1 + random.nextInt(failed ? 3 : 40) : 1));
    }
    if (random.nextBoolean()) {
      Collections.shuffle(rows, random);
    }
    return rows;
  }

  /** Columns by heading. */
  private Map<String, List<String>> layout(List<Row> sample) {
    Map<String, List<String>> columns = new LinkedHashMap<>();
    boolean counted = sample.stream().anyMatch(row -> row.count > 1);
    String time = pick("time", "Hours", "Age", "Laufzeit", "Life (cycles)");
    int kind = random.nextInt(5);
    if (kind == 0 && !counted) {
      columns.put(
          pick("Failures", "Failure times"),
          cells(sample.stream().filter(Row::failed).toList(), row -> Formats.exact(row.time)));
      columns.put(
          pick("Suspensions", "Survivors"),
          cells(
              sample.stream().filter(row -> !row.failed).toList(), row -> Formats.exact(row.time)));
      return columns;
    }
    String mark = kind == 2 ? pick(List.of("%s+", ">%s")) : "%s";
    columns.put(
        time, cells(sample, row -> (row.failed ? "%s" : mark).formatted(Formats.exact(row.time))));
    if (kind == 1) {
      columns.put(
          pick("Failures", "Number failed"),
          cells(sample, row -> row.failed ? "" + row.count : "0"));
      columns.put(
          pick("Suspensions", "No. censored"),
          cells(sample, row -> row.failed ? "0" : "" + row.count));
    } else if (kind != 2) {
      List<String> words = List.of(pick(List.of(
              "F/S",
              "Fail/Pass",
              "1/0",
              "0/1",
              "2/1",
              "x/",
              "/x",
              "Failed/" + word(),
              word() + "/Running",
              word() + "/" + word(),
              "yes/no"))
          .split("/", -1));
      columns.put(
          pick("Status", "Result", "Type", "state"),
          cells(sample, row -> words.get(row.failed ? 0 : 1)));
    }
    if (counted && kind != 1) {
      columns.put(
          pick("count", "Qty", "No. of units", "Anzahl"), cells(sample, row -> "" + row.count));
    }
    if (random.nextInt(3) == 0) {
      int[] serial = {10_000 + random.nextInt(1000)};
      columns.put(
          pick("Serial", "Work order"),
          cells(sample, row -> "" + (serial[0] += 1 + random.nextInt(5))));
    }
    if (random.nextInt(3) == 0) {
      columns.put("Temperature", cells(sample, row -> pick(List.of("40", "60", "80"))));
    }
    return columns;
  }

  private String write(Map<String, List<String>> columns) {
    List<String> headings = new ArrayList<>(columns.keySet());
    Collections.shuffle(headings, random);
    String delimiter = pick(List.of(",", ";", "\t"));
    int rows = columns.values().stream().mapToInt(List::size).max().orElseThrow();
    StringBuilder text = new StringBuilder(random.nextInt(4) == 0 ? "Endurance test\n\n" : "")
        .append(String.join(delimiter, headings));
    for (int i = 0; i < rows; i++) {
      int row = i;
      text.append('\n')
          .append(headings.stream()
              .map(columns::get)
              .map(cells -> row < cells.size() ? cells.get(row) : "")
              .collect(Collectors.joining(delimiter)));
    }
    return text.append(random.nextInt(4) == 0 ? "\n\nNote: ended early" : "").toString();
  }

  private static List<String> cells(List<Row> rows, Function<Row, String> cell) {
    return rows.stream().map(cell).toList();
  }

  /** A usual heading, or one in three times an invented one. */
  private String pick(String... usual) {
    return random.nextInt(3) == 0 ? word() : pick(List.of(usual));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String word() {
    StringBuilder word = new StringBuilder("Q");
    for (int i = 0; i < 3; i++) {
      word.append("aeiou".charAt(random.nextInt(5))).append("bdgkpvz".charAt(random.nextInt(7)));
    }
    return word.toString();
  }
}
