package org.meantime.analysis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.meantime.data.Dataset;
import org.meantime.plot.Figure;

/**
 * What an analysis found.
 *
 * @param values the numbers for programs, which {@code --json} prints
 * @param findings the answer in plain sentences, the main one first
 * @param datasets data that the analysis produced, such as a simulated sample
 * @param cautions the stable code of each warning that has one, such as "extrapolation"
 * @param read what data it rests on, in a sentence for each dataset. Meantime adds these.
 * @param models what it fitted, for other analyses to take
 * @param measures its headline figures
 */
public record Result(
    Values values,
    List<String> findings,
    List<String> warnings,
    List<Table> tables,
    List<Figure> figures,
    List<Dataset> datasets,
    List<String> cautions,
    List<String> read,
    List<ModelSpec> models,
    List<Measure> measures) {
  public Result {
    values = values.copy();
    findings = List.copyOf(findings);
    warnings = List.copyOf(warnings);
    tables = List.copyOf(tables);
    figures = List.copyOf(figures);
    datasets = List.copyOf(datasets);
    cautions = cautions.stream().distinct().toList();
    read = List.copyOf(read);
    models = List.copyOf(models);
    measures = List.copyOf(measures);
  }

  /** A result without cautions or models. */
  public Result(
      Values values,
      List<String> findings,
      List<String> warnings,
      List<Table> tables,
      List<Figure> figures,
      List<Dataset> datasets) {
    this(
        values, findings, warnings, tables, figures, datasets, List.of(), List.of(), List.of(),
        List.of());
  }

  /** A copy of its values: changing that leaves the result as it is. */
  @Override
  public Values values() {
    return values.copy();
  }

  /**
   * The same result with other tables.
   *
   * @param others in place of its own
   * @return the changed result
   */
  public Result withTables(List<Table> others) {
    return new Result(
        values, findings, warnings, others, figures, datasets, cautions, read, models, measures);
  }

  /**
   * The same result with other figures.
   *
   * @param others in place of its own
   * @return the changed result
   */
  public Result withFigures(List<Figure> others) {
    return new Result(
        values, findings, warnings, tables, others, datasets, cautions, read, models, measures);
  }

  /**
   * The same result with other datasets.
   *
   * @param others in place of its own
   * @return the changed result
   */
  public Result withDatasets(List<Dataset> others) {
    return new Result(
        values, findings, warnings, tables, figures, others, cautions, read, models, measures);
  }

  /** The same result, with more warnings before its own. */
  public Result withWarningsFirst(List<String> first) {
    return new Result(
        values,
        findings,
        Stream.concat(first.stream(), warnings.stream()).toList(),
        tables,
        figures,
        datasets,
        cautions,
        read,
        models,
        measures);
  }

  /** Collects the parts of a result. */
  public static final class Builder {
    private final Values values = new Values();
    private final List<String> findings = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<String> cautions = new ArrayList<>();
    private final List<String> read = new ArrayList<>();
    private final List<ModelSpec> models = new ArrayList<>();
    private final List<Measure> measures = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    private final List<Dataset> datasets = new ArrayList<>();

    /** The values so far, to add to. */
    public Values values() {
      return values;
    }

    /** Adds a sentence of the answer. The first is the headline. */
    public Builder finding(String sentence) {
      findings.add(sentence);
      return this;
    }

    /** Adds a warning, once however often it is given. */
    public Builder warning(String sentence) {
      warnings.add(sentence);
      return this;
    }

    /**
     * Adds a warning with a code that programs can test for: lower-case words joined by hyphens.
     */
    public Builder caution(String code, String sentence) {
      cautions.add(code);
      return warning(sentence);
    }

    /** Adds the table, unless it has no rows. */
    public Builder table(Table.Builder builder) {
      Table table = builder.build();
      if (!table.rows().isEmpty()) {
        tables.add(table);
      }
      return this;
    }

    /** Adds a figure. The first is the one that opens, and that {@code --plot} writes. */
    public Builder figure(Figure figure) {
      figures.add(figure);
      return this;
    }

    /** Adds data that the user can save, or add to the project. */
    public Builder dataset(Dataset dataset) {
      datasets.add(dataset);
      return this;
    }

    /** Adds a model that other analyses can take. */
    public Builder model(ModelSpec model) {
      models.add(model);
      return this;
    }

    /** Adds a headline figure. Only a result that {@link Request#wantsModels} needs them. */
    public Builder measure(Measure measure) {
      measures.add(measure);
      return this;
    }

    /**
     * Adds the sentences of another result: what it read, its findings, and its warnings with their
     * codes.
     */
    public Builder include(Result other) {
      read.addAll(other.read());
      findings.addAll(other.findings());
      warnings.addAll(other.warnings());
      cautions.addAll(other.cautions());
      return this;
    }

    public Result build() {
      return new Result(
          new Values().putAll(values),
          findings,
          List.copyOf(warnings),
          tables,
          figures,
          datasets,
          cautions,
          read,
          models,
          measures);
    }
  }
}
