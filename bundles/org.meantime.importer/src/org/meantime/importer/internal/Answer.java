package org.meantime.importer.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meantime.analysis.internal.FormWords;

/** One way to settle a {@link Question}: its words, and the reading options that say it. */
public record Answer(String label, Map<String, String> options) {
  /** An answer with options given as name, value, name, value and so on. */
  public static Answer of(String label, String... namesAndValues) {
    Map<String, String> options = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      options.merge(namesAndValues[i], namesAndValues[i + 1], (a, b) -> a + ";" + b);
    }
    return new Answer(label, options);
  }

  /** The answer that gives a column a role. */
  static Answer column(String label, Meaning meaning, Field field) {
    return of(label, "column", field.as(meaning));
  }

  static Answer stack(List<Field> lists) {
    return of(
        "A group in each column",
        "stack",
        lists.stream().map(Field::reference).collect(Collectors.joining(",")));
  }

  static Answer ignore(Field field) {
    return of("Ignore it", "ignore", field.reference());
  }

  /** As on a command line. */
  public String flags() {
    return options.entrySet().stream()
        .flatMap(option -> (option.getKey().equals("column")
                ? Arrays.stream(option.getValue().split(";"))
                : Stream.of(option.getValue()))
            .map(value -> FormWords.flag(option.getKey(), value)))
        .collect(Collectors.joining(" "));
  }
}
