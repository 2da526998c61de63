package org.meantime.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.ModelSpec;
import org.meantime.analysis.Option;

/**
 * What a command names for an analysis's inputs: files, or items of a project.
 *
 * @param names by input
 * @param options the analysis's own, among which a typed distribution stays
 */
record InputNames(Map<String, List<String>> names, Map<String, String> options) {
  /** An option for each input that is neither the FILE argument nor a model, which has its own. */
  static List<Option> declare(Analysis analysis, String kind) {
    return analysis.inputs().stream()
        .filter(input -> !input.name().equals(Input.DATA) && !input.takesModel())
        .map(input -> Option.of(
            Option.Kind.TEXT,
            input.name(),
            input.label(),
            "The " + kind + " of " + input.label().toLowerCase(Locale.ROOT) + "."))
        .toList();
  }

  /**
   * From the words that name the data, the texts of the declared options, and those of the
   * analysis's own.
   */
  static InputNames of(
      Analysis analysis, List<String> words, Map<String, String> inputs, Map<String, String> own) {
    Map<String, List<String>> names = new LinkedHashMap<>(Map.of(Input.DATA, words));
    inputs.forEach((input, name) -> names.put(input, List.of(name)));
    Map<String, String> options = new LinkedHashMap<>(own);
    for (Input input : analysis.inputs().stream().filter(Input::takesModel).toList()) {
      if (input.name().equals(Input.DATA) && words.size() == 1 && ModelSpec.isTyped(words.get(0))) {
        options.put(Input.DATA, names.remove(Input.DATA).get(0));
      } else if (options.containsKey(input.name())
          && !ModelSpec.isTyped(options.get(input.name()))) {
        names.put(input.name(), List.of(options.remove(input.name())));
      }
    }
    return new InputNames(names, options);
  }
}
