package org.meantime.project.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meantime.analysis.Result;
import org.meantime.project.internal.format.Stored;

/**
 * An analysis in a project.
 *
 * @param analysis the id of the service, which may not be installed
 * @param inputs the ids of the datasets of each input
 */
public record Setup(
    String analysis,
    Map<String, List<String>> inputs,
    Map<String, String> options,
    Optional<Outcome> outcome)
    implements Node.Content {
  /**
   * A stored result, and what made it.
   *
   * @param inputHash of the data and options at the time
   * @param options all that were in force, defaults included
   * @param before the values of its measures, by label, before the last change of its data or
   *     models
   */
  public record Outcome(
      String version,
      String time,
      String inputHash,
      Map<String, String> options,
      Stored<Result> result,
      Map<String, Double> before) {}

  public Setup(String analysis, Map<String, List<String>> inputs, Map<String, String> options) {
    this(analysis, inputs, options, Optional.empty());
  }

  public Setup with(Map<String, List<String>> newInputs, Map<String, String> newOptions) {
    return new Setup(analysis, newInputs, newOptions, outcome);
  }

  public Setup with(Outcome newOutcome) {
    return new Setup(analysis, inputs, options, Optional.of(newOutcome));
  }

  @Override
  public List<String> basis() {
    return inputs.values().stream().flatMap(List::stream).toList();
  }
}
