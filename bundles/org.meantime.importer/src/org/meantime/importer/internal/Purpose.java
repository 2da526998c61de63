package org.meantime.importer.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Role;
import org.meantime.data.Contents;
import org.meantime.data.Shape;

/**
 * What a file is read for.
 *
 * @param input the input that will take it; empty for a project, where no analysis is in view
 * @param used the texts of the analysis's options that may name columns, which are then in use; and
 *     its flags that are set
 * @param mode the column of failure modes, or empty
 */
public record Purpose(Optional<Input> input, List<String> used, String mode) {
  public static final Purpose ANY = new Purpose(Optional.empty(), List.of(), "");

  /** For an input of an analysis that has these options. */
  public static Purpose of(Input input, List<Option> declared, Options options) {
    List<String> used = declared.stream()
        .filter(option -> options.has(option.name()))
        .flatMap(option -> switch (option.kind()) {
          case COLUMN -> Stream.of(options.text(option.name()));
          case FLAG ->
            options.flag(option.name()) ? Stream.of("--" + option.name()) : Stream.<String>empty();
          case PAIRS -> options.pairs(option.name()).keySet().stream();
          case TEXT, TEXTS -> options.list(option.name()).stream();
          default -> Stream.<String>empty();
        })
        .toList();
    return new Purpose(Optional.of(input), used, options.asMap().getOrDefault("mode", ""));
  }

  boolean uses(Field field) {
    return used.stream().anyMatch(field.name()::equalsIgnoreCase);
  }

  boolean takes(Shape shape) {
    return input.map(wanted -> wanted.shapes().contains(shape)).orElse(true);
  }

  /** Whether a table's columns may be parts of a time, which the times of a history never have. */
  boolean takesPhases() {
    return takes(Shape.OTHER)
        && input.filter(wanted -> wanted.contents() == Contents.HISTORIES).isEmpty();
  }

  List<Role> roles() {
    return input.map(Input::roles).orElse(List.of());
  }
}
