package org.meantime.repairable.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Shape;
import org.meantime.data.Tally;
import org.meantime.data.internal.LifeRows;
import org.meantime.data.internal.Numbers;
import org.meantime.data.internal.RowRules;
import org.meantime.data.internal.Texts;
import org.meantime.plot.Link;

/** The failures of one system, by its age, from new until the end of its observation. */
record History(String name, Tally failures, double end) {
  static final List<Option> OPTIONS = List.of(
      Option.of(
              Option.Kind.NUMBER,
              "end",
              "End of observation",
              "The age at which observation ended, for systems that have no end in the data. By default, their last failure.")
          .withHint("The last failure")
          .positive()
          .asTime(),
      Option.of(
          Option.Kind.FLAG,
          "between",
          "Times are between failures",
          "The rows are successive times between failures, not ages."));

  /**
   * Whether a dataset may hold histories. Without a column for systems, it has at most one end of
   * observation.
   */
  static boolean mayBeIn(Dataset dataset) {
    return dataset.has(Dataset.SYSTEM)
        || LifeRows.suspendedRows(dataset, 2) < (dataset.shape() == Shape.INTERVALS ? 1 : 2);
  }

  /**
   * The systems of a dataset of histories or of times. In times, a suspension ends the observation.
   */
  static List<History> read(Dataset dataset, Options options) {
    RowRules.require(dataset);
    IntToDoubleFunction entries = LifeRows.numbers(dataset, Dataset.ENTRY, 0);
    IntStream.range(0, dataset.rows())
        .filter(row -> entries.applyAsDouble(row) > 0)
        .findFirst()
        .ifPresent(row -> {
          throw new InputException(dataset.place(row)
              + ": systems must be observed from age 0, but this row has an entry age");
        });
    Map<String, Dataset> systems =
        dataset.has(Dataset.SYSTEM) ? dataset.groups(Dataset.SYSTEM) : Map.of("1", dataset);
    return systems.entrySet().stream()
        .map(system -> read(system.getKey(), system.getValue(), options))
        .toList();
  }

  /** Leads from points at some ages to the rows that were read with these options. */
  static Link link(double[] ages, Options options) {
    return Link.to(ages).withCumulative(options.flag("between"));
  }

  /** Whether observation stopped at a failure, which then is not random but fixes the end. */
  boolean isFailureTerminated() {
    return failures.last() == end;
  }

  /** The number of failures whose times, given the end, are random. */
  double free() {
    return failures.total() - (isFailureTerminated() ? 1 : 0);
  }

  /** A sum over all failures. */
  double sum(DoubleUnaryOperator term) {
    return IntStream.range(0, failures.size())
        .mapToDouble(i -> failures.count(i) * term.applyAsDouble(failures.time(i)))
        .sum();
  }

  /** The sum of ln(end/t), which is all that the failure times say of the shape. */
  double logSum() {
    return sum(time -> Math.log(end / time));
  }

  private static History read(String name, Dataset rows, Options options) {
    Column times = rows.column(Dataset.TIME);
    Optional<Column> states =
        rows.find(rows.shape() == Shape.HISTORIES ? Dataset.EVENT : Dataset.STATE);
    IntToDoubleFunction counts = LifeRows.numbers(rows, Dataset.COUNT, 1);
    LifeData.Builder failures = new LifeData.Builder();
    boolean between = options.flag("between");
    double end = Double.NaN;
    double age = 0;
    for (int i = 0; i < rows.rows(); i++) {
      int row = i;
      if (times.number(row) < 0 || between && counts.applyAsDouble(row) != 1) {
        throw new InputException(
            rows.place(row)
                + (times.number(row) < 0
                    ? ": the time is negative"
                    : ": times between failures cannot be counted together, since their order matters"));
      }
      age = times.number(row) + (between ? age : 0);
      if (states.filter(state -> !state.text(row).equals("F")).isEmpty()) {
        failures.failure(age, counts.applyAsDouble(row));
      } else if (Double.isNaN(end) && counts.applyAsDouble(row) == 1) {
        end = age;
      } else {
        throw new InputException(
            rows.place(row)
                + ": this is a second end of observation for one system. Several systems need a system column");
      }
    }
    Tally tally = failures.build().failures();
    end = Double.isNaN(end) ? options.number("end", tally.last()) : end;
    if (!(end >= tally.last()) || Double.isInfinite(end)) {
      throw new InputException(rows.name() + ": "
          + (rows.has(Dataset.SYSTEM) ? "system " + Texts.quote(name) + " has" : "there is")
          + (tally.size() == 0
              ? " neither a failure nor an end"
              : " a failure at " + Numbers.exact(tally.last())
                  + ", after the end of observation at " + Numbers.exact(end)));
    }
    return new History(name, tally, end);
  }
}
