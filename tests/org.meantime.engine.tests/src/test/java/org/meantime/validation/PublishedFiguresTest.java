package org.meantime.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.testing.Engine;

/**
 * Keeps docs/validation.md true: each row's figure is recomputed, and compared with what was
 * printed.
 */
class PublishedFiguresTest {
  private static final Map<String, Values> RESULTS = new HashMap<>();

  static Stream<List<String>> rows() throws IOException {
    return Files.readAllLines(Engine.ROOT.resolve("docs/validation.md")).stream()
        .filter(line -> line.matches("\\|.*\\| `.*` \\| `.*` \\|"))
        .map(line -> Arrays.stream(line.replace("`", "").split("\\|"))
            .skip(1)
            .map(String::strip)
            .toList());
  }

  /**
   * The columns are the figure, as printed, ours, the reason for a difference, the command and the
   * key.
   */
  @ParameterizedTest
  @MethodSource("rows")
  void oursIsAsStatedAndAnyDifferenceHasAReason(List<String> row) {
    double value =
        RESULTS.computeIfAbsent(row.get(4), PublishedFiguresTest::run).number(row.get(5));
    assertEquals(Double.parseDouble(row.get(2)), value, lastPlace(row.get(2)) / 2, row.toString());
    double apart = Math.abs(value - Double.parseDouble(row.get(1))) / lastPlace(row.get(1));
    assertTrue(row.get(3).isEmpty() ? apart <= 1 : apart > 0.5, row.toString());
  }

  private static double lastPlace(String number) {
    return new BigDecimal(number).ulp().doubleValue();
  }

  private static Values run(String command) {
    String[] words = command.split(" ");
    boolean hasFile = !words[1].startsWith("--");
    String line =
        (hasFile ? command.replace(" " + words[1], "") : command).replaceAll("--(\\S+) ", "$1=");
    return Engine.values(line, hasFile ? new Dataset[] {Engine.example(words[1])} : new Dataset[0]);
  }
}
