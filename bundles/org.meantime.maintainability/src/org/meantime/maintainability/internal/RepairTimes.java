package org.meantime.maintainability.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.NumberColumn;
import org.meantime.data.Rows;
import org.meantime.data.Shape;
import org.meantime.data.Unit;

/**
 * Complete, positive repair times, in the order of their rows.
 *
 * @param phases the total time in each phase, where the times are sums of phases
 */
public record RepairTimes(Dataset rows, LifeData data, Map<String, Double> phases) {
  public static final Option PHASES = Option.of(
          Option.Kind.TEXT,
          "phases",
          "Phase columns",
          "Columns to add up, as in detect,isolate,correct,verify. Without a time column, those with such names are used.")
      .asAdvanced();

  private static final String PHASE_NAMES =
      "(?i).*(detect|isolat|correct|verif|locali[sz]|diagnos|assembl|interchange|align|checkout|prepar).*";
  private static final String DOUBTFUL_NAMES = "(?i).*(repair|replace|test|fix|wait|delay).*";

  /** Whether a dataset may hold repair times, which are never suspended. */
  public static boolean mayBeIn(Dataset dataset) {
    return Rows.of(dataset).suspensions().findAny().isEmpty();
  }

  public static RepairTimes of(Dataset dataset, Options options) {
    List<Column> phases = options.has("phases")
        ? options.list("phases").stream().map(dataset::column).toList()
        : phasesByName(dataset);
    if (dataset.shape() == Shape.OTHER && phases.isEmpty()) {
      throw new InputException(
          dataset.name()
              + " has no time column. Name it with --column time=NAME, or name the phases to add up with --phases");
    }
    List<IntToDoubleFunction> terms =
        phases.stream().map(phase -> phaseTimes(dataset, phase)).toList();
    Dataset rows = phases.isEmpty()
        ? dataset
        : Rows.of(dataset)
            .with(NumberColumn.of(
                Dataset.TIME,
                dataset.rows(),
                row ->
                    terms.stream().mapToDouble(term -> term.applyAsDouble(row)).sum()));
    LifeData data = LifeData.of(rows);
    if (!data.isComplete()) {
      throw new InputException(
          dataset.name()
              + " has suspended or truncated repairs, and this analysis needs every repair finished. Use fit for such data");
    }
    Column times = rows.column(Dataset.TIME);
    IntToDoubleFunction counts = Rows.of(rows)::count;
    IntStream.range(0, rows.rows())
        .filter(row -> times.number(row) <= 0 && counts.applyAsDouble(row) > 0)
        .findFirst()
        .ifPresent(row -> {
          throw new InputException(
              rows.place(row) + ": a repair time must be above 0, but is " + times.text(row));
        });
    Map<String, Double> totals = new LinkedHashMap<>();
    phases.forEach(phase -> totals.put(
        phase.name(),
        IntStream.range(0, rows.rows())
            .mapToDouble(row -> counts.applyAsDouble(row) * phase.number(row))
            .sum()));
    return new RepairTimes(rows, data, totals);
  }

  /** The first times in the order performed, with a counted row standing for as many. */
  public double[] inOrder(int most) {
    Column times = rows.column(Dataset.TIME);
    IntToDoubleFunction counts = Rows.of(rows)::count;
    return IntStream.range(0, rows.rows())
        .boxed()
        .flatMapToDouble(row -> DoubleStream.generate(() -> times.number(row))
            .limit((long) Math.min(most, counts.applyAsDouble(row))))
        .limit(most)
        .toArray();
  }

  /** The phases of a table without times. None if another column may hold a part of the repair. */
  private static List<Column> phasesByName(Dataset dataset) {
    List<Column> phases = dataset.columns().stream()
        .filter(column -> column.name().matches(PHASE_NAMES))
        .toList();
    boolean inDoubt = dataset.columns().stream()
        .filter(column -> column instanceof NumberColumn && !phases.contains(column))
        .anyMatch(column -> column.name().matches(DOUBTFUL_NAMES));
    return dataset.shape() == Shape.OTHER && !inDoubt ? phases : List.of();
  }

  private static IntToDoubleFunction phaseTimes(Dataset dataset, Column phase) {
    String unit = Unit.inHeading(phase.name()).map(Unit::symbol).orElse("");
    return row -> phaseTime(dataset, phase, unit, row);
  }

  private static double phaseTime(Dataset dataset, Column phase, String unit, int row) {
    if (!(phase.number(row) >= 0) || Double.isInfinite(phase.number(row))) {
      throw new InputException(
          dataset.place(row) + ": " + phase.name() + " must be a time of 0 or more, but is "
              + (phase.text(row).isEmpty() ? "blank" : Formats.quote(phase.text(row))));
    }
    if (!unit.isEmpty() && !dataset.unit().isEmpty() && !unit.equals(dataset.unit())) {
      throw new InputException(dataset.name() + ": " + Formats.quote(phase.name()) + " is not in "
          + dataset.unit() + ", as the other times are");
    }
    return phase.number(row);
  }
}
