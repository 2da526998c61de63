package org.meantime.analysis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.Shape;
import org.meantime.data.internal.Texts;

/** Runs any analysis: checks its options and data, sets rows aside, and says that it did. */
public record Runner(Services services, Progress progress, boolean figures) {
  private static final Option WHERE = Option.of(
          Option.Kind.PAIRS,
          "where",
          "Only rows where",
          "COLUMN=VALUE keeps the rows that have this value, or one of VALUE,VALUE.")
      .asAdvanced();

  private record Run(
      Map<String, List<Dataset>> data,
      Options options,
      Services services,
      Progress progress,
      boolean wantsFigures)
      implements Request {
    @Override
    public List<Dataset> datasets(String input) {
      return data.getOrDefault(input, List.of());
    }
  }

  /** An analysis's own options, and those that every analysis has. */
  public static List<Option> options(Analysis analysis, Services services) {
    List<Option> options = new ArrayList<>(analysis.options(services));
    if (!analysis.inputs().isEmpty()) {
      options.add(WHERE);
    }
    options.add(Option.of(
            Option.Kind.INTEGER, "seed", "Seed", "The same seed gives the same simulated numbers.")
        .within(-1e15, 1e15)
        .withDefault("1")
        .asAdvanced());
    return options;
  }

  public Result run(Analysis analysis, Map<String, List<Dataset>> data, Map<String, String> given) {
    Options options = new Options(options(analysis, services), given);
    List<String> warnings = new ArrayList<>();
    Map<String, List<Dataset>> prepared = new HashMap<>();
    for (Input input : analysis.inputs()) {
      List<Dataset> datasets = data.getOrDefault(input.name(), List.of());
      check(analysis, input, datasets);
      prepared.put(
          input.name(),
          datasets.stream().map(dataset -> prepare(dataset, options, warnings)).toList());
    }
    return analysis
        .run(new Run(prepared, options, services, progress, figures))
        .withWarningsFirst(warnings);
  }

  private static void check(Analysis analysis, Input input, List<Dataset> datasets) {
    if (datasets.isEmpty() && input.arity() != Input.Arity.OPTIONAL) {
      throw new InputException(analysis.id() + " needs a file or dataset for its " + input.name());
    }
    if (datasets.size() > 1 && input.arity() != Input.Arity.ONE_OR_MORE) {
      throw new InputException(analysis.id() + " takes one file or dataset for its " + input.name()
          + ", but was given " + datasets.size());
    }
    for (Dataset dataset : datasets) {
      if (!input.shapes().contains(dataset.shape())) {
        throw new InputException(dataset.name() + " holds " + dataset.shape().description()
            + ", but " + analysis.id() + " takes "
            + String.join(
                " or ", input.shapes().stream().map(Shape::description).toList())
            + (dataset.shape() == Shape.OTHER
                ? ". Rename its column of times to 'time', or import it with --column time=NAME"
                : ""));
      }
    }
  }

  private static Dataset prepare(Dataset dataset, Options options, List<String> warnings) {
    Dataset kept = dataset.included();
    if (kept.rows() < dataset.rows()) {
      warnings.add(dataset.name() + ": " + Texts.count(dataset.exclusions().size(), "excluded row")
          + " left out.");
    }
    for (Map.Entry<String, String> condition : options.pairs(WHERE.name()).entrySet()) {
      kept = kept.filter(meets(kept, condition));
      if (kept.rows() == 0) {
        throw new InputException(dataset.name() + " has no row where "
            + kept.column(condition.getKey()).name() + " is " + Texts.quote(condition.getValue()));
      }
    }
    return kept;
  }

  /** Which rows of a dataset an analysis with these options is given. */
  public static IntPredicate analysed(Dataset dataset, Map<String, String> given) {
    return new Options(List.of(WHERE), Map.of(WHERE.name(), given.getOrDefault(WHERE.name(), "")))
        .pairs(WHERE.name()).entrySet().stream()
            .map(condition -> meets(dataset, condition))
            .reduce(row -> !dataset.exclusions().containsKey(row), IntPredicate::and);
  }

  private static IntPredicate meets(Dataset dataset, Map.Entry<String, String> condition) {
    Column column = dataset.column(condition.getKey());
    List<String> wanted = Stream.concat(
            Stream.of(condition.getValue()),
            Arrays.stream(condition.getValue().split(",")).map(String::strip))
        .toList();
    return row -> wanted.contains(column.text(row));
  }
}
