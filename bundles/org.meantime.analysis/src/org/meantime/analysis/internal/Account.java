package org.meantime.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meantime.analysis.Input;
import org.meantime.analysis.ModelSpec;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.Rows;
import org.meantime.data.internal.Exclusions;

/**
 * What an analysis was given of one dataset: the sentence that its result opens with, and the same
 * for programs.
 *
 * @param all the dataset with its excluded rows
 * @param kept the rows that the analysis sees
 */
public record Account(Dataset all, Dataset kept, Provenance provenance, Counts counts) {
  public static final String KEY = "read";

  /** What the kept rows stand for. */
  public record Counts(double units, double failures, double censored) {}

  Account(Dataset all, Dataset kept, Provenance provenance) {
    this(all, kept, provenance, counts(kept));
  }

  /** For a dataset that is taken whole. */
  public static Account of(Dataset dataset, Provenance provenance) {
    return new Account(dataset, dataset.included(), provenance);
  }

  /** The sentence, with the warnings that go with it. */
  public Result preface() {
    List<String> warnings = new ArrayList<>(provenance.warnings());
    if (!all.exclusions().isEmpty()) {
      warnings.add(all.name() + ": " + Formats.count(all.exclusions().size(), "excluded row")
          + " left out.");
    }
    Optional<String> selection = Exclusions.selection(all);
    selection.ifPresent(cause -> warnings.add(all.name() + ": " + cause));
    return new Result(
        new Values(),
        List.of(),
        warnings,
        List.of(),
        List.of(),
        List.of(),
        selection.isPresent() ? List.of("selective-exclusion") : List.of(),
        List.of(sentence()),
        List.of(),
        List.of());
  }

  /** The sentence for a model that an input was given in place of data. */
  static Result preface(Input input, ModelSpec model) {
    String parameters = model.parameters().entrySet().stream()
        .map(parameter -> parameter.getKey() + " " + Formats.number(parameter.getValue()))
        .collect(Collectors.joining(", "));
    String sentence = input.label() + ": " + model.family() + " (" + parameters + "), "
        + (model.unit().isEmpty() ? "in no stated unit of time" : "in " + model.unit()) + ", "
        + model.origin()
        + (model.draws().isEmpty() && model.rivals().isEmpty()
            ? ", and taken as certain."
            : ", with its uncertainty.");
    return new Result(
        new Values(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(sentence),
        List.of(),
        List.of());
  }

  private String sentence() {
    List<String> leftOut = leftOut();
    return "Read " + all.name() + ": " + summary() + ". "
        + (leftOut.isEmpty() ? "Nothing is left out." : "Left out: " + Formats.list(leftOut) + ".")
        + (provenance.columns().isEmpty() ? "" : " Columns: " + provenance.columns() + ".");
  }

  /** "6 units, with 3 failures and 3 suspensions, in h". */
  public String summary() {
    Contents contents = kept.contents();
    String events = Formats.count(counts.failures(), contents.event());
    String what = switch (contents) {
      case LIVES ->
        Formats.count(counts.units(), "unit") + ", with " + events + " and "
            + Formats.count(counts.censored(), contents.censored());
      case REPAIR_TIMES ->
        events
            + (counts.censored() > 0
                ? " and " + Formats.count(counts.censored(), contents.censored())
                : "");
      case HISTORIES -> Formats.count(counts.units(), "system") + ", with " + events;
      case TABLE ->
        Formats.count(kept.rows(), "row") + " of "
            + Formats.count(kept.columns().size(), "column");
    };
    return what
        + (!kept.unit().isEmpty()
            ? ", in " + kept.unit()
            : contents == Contents.TABLE ? "" : ", in no stated unit of time");
  }

  Values values() {
    Values values = new Values()
        .put("dataset", all.name())
        .put(
            "holds",
            kept.contents().name().toLowerCase(Locale.ROOT).replace("repair_times", "repairs"));
    if (kept.contents() == Contents.TABLE) {
      values.put("rows", kept.rows());
    } else {
      values
          .put("units", counts.units())
          .put("failures", counts.failures())
          .put("suspensions", counts.censored());
    }
    return values
        .put("unit", kept.unit())
        .put("excluded", all.exclusions().size())
        .put("leftOut", leftOut());
  }

  private List<String> leftOut() {
    List<String> phrases = new ArrayList<>(provenance.leftOut());
    int excluded = all.exclusions().size();
    if (excluded > 0) {
      phrases.add(Formats.count(excluded, "excluded row"));
    }
    if (kept.rows() + excluded < all.rows()) {
      phrases.add(Formats.count(all.rows() - excluded - kept.rows(), "row")
          + " that --where does not keep");
    }
    return phrases;
  }

  private static Counts counts(Dataset kept) {
    IntToDoubleFunction count = Rows.of(kept)::count;
    IntPredicate censored = Exclusions.censored(kept);
    double[] sums = new double[2];
    for (int row = 0, size = kept.contents() == Contents.TABLE ? 0 : kept.rows();
        row < size;
        row++) {
      sums[censored.test(row) ? 1 : 0] += count.applyAsDouble(row);
    }
    if (kept.contents() != Contents.HISTORIES) {
      return new Counts(sums[0] + sums[1], sums[0], sums[1]);
    }
    double systems = kept.find(Dataset.SYSTEM)
        .map(names ->
            IntStream.range(0, kept.rows()).mapToObj(names::text).distinct().count())
        .orElse(1L);
    return new Counts(systems, sums[0], 0);
  }
}
