package org.meantime.project.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.NumberColumn;
import org.meantime.data.Unit;
import org.meantime.data.internal.Edits;
import org.meantime.importer.internal.Dates;

/** A column that is worked out, once, from one or two others. A blank cell gives a blank. */
public record DerivedColumn(Dataset dataset, Options options) {
  private static final double SECONDS_A_DAY = 86_400;
  private static final String HOW = "how";
  private static final String NUMBER = "number";
  private static final String CONVERT = "convert";
  private static final String SINCE = "since";

  /** The form for a dataset. Its columns go by their places. */
  public static List<Option> form(Dataset dataset) {
    List<Option.Choice> columns = IntStream.range(0, dataset.columns().size())
        .mapToObj(place -> new Option.Choice(
            Integer.toString(place), dataset.columns().get(place).name()))
        .toList();
    List<Option.Choice> others = new ArrayList<>(columns);
    others.add(new Option.Choice(NUMBER, "A number"));
    return List.of(
        Option.of(
            Option.Kind.TEXT,
            "name",
            "Name",
            "One such as time or entry gives it that role. Its values are worked out once, and do not follow later edits."),
        Option.of(Option.Kind.CHOICE, "first", "Is", "The column to start from.")
            .withChoices(columns)
            .withDefault("0"),
        Option.of(Option.Kind.CHOICE, HOW, "Operation", "What is done with it.")
            .withChoices(
                "minus",
                "minus",
                "plus",
                "plus",
                "times",
                "times",
                "over",
                "divided by",
                SINCE,
                "the time since the date in",
                CONVERT,
                "in another unit")
            .withDefault("minus"),
        Option.of(Option.Kind.CHOICE, "second", "Other", "The other column, or a number.")
            .withChoices(others)
            .withDefault(others.get(1).id())
            .onlyWith(HOW, "minus", "plus", "times", "over", SINCE),
        Option.of(Option.Kind.NUMBER, NUMBER, "Number", "The same for every row.")
            .onlyWith("second", NUMBER),
        Option.of(
                Option.Kind.TEXT, "from", "From unit", "The unit of the first column, such as min.")
            .onlyWith(HOW, CONVERT),
        Option.of(Option.Kind.TEXT, "to", "Unit", "The unit of the new column, such as h or days.")
            .onlyWith(HOW, CONVERT, SINCE));
  }

  /** The dataset with the new column at its end. */
  public Dataset added() {
    String name = text("name", "a name").strip();
    if (dataset.has(name)) {
      throw new InputException(dataset.name() + " already has a column " + Formats.quote(name));
    }
    Dataset grown = Edits.put(dataset, NumberColumn.of(name, values()));
    grown = Edits.renameColumn(grown, grown.columns().size() - 1, name);
    boolean hasUnit = List.of(CONVERT, SINCE).contains(options.text(HOW));
    if (!hasUnit
        || !Edits.holdsNumbers(name.toLowerCase(Locale.ROOT))
        || name.equalsIgnoreCase(Dataset.COUNT)) {
      return grown;
    }
    String unit = Unit.of(options.text("to")).symbol();
    if (!dataset.unit().isEmpty() && !dataset.unit().equals(unit)) {
      throw new InputException("The times of " + dataset.name() + " are in " + dataset.unit()
          + ", so " + Formats.quote(name) + " cannot be in " + unit);
    }
    return grown.withUnit(unit);
  }

  private double[] values() {
    String how = options.text(HOW);
    if (how.equals(CONVERT)) {
      DoubleUnaryOperator convert = unit("to").from(unit("from"));
      return Arrays.stream(cells("first", false)).map(convert).toArray();
    }
    DoubleBinaryOperator operation = operation(how);
    double[] first = cells("first", how.equals(SINCE));
    double[] second = cells("second", how.equals(SINCE));
    double[] values = new double[first.length];
    for (int row = 0; row < values.length; row++) {
      values[row] = operation.applyAsDouble(first[row], second[row]);
      if (!Double.isFinite(values[row])
          && !Double.isNaN(first[row])
          && !Double.isNaN(second[row])) {
        throw new InputException(dataset.place(row) + ": " + Formats.number(first[row]) + " and "
            + Formats.number(second[row]) + " give no number");
      }
    }
    return values;
  }

  private DoubleBinaryOperator operation(String how) {
    return switch (how) {
      case "plus" -> (a, b) -> tidy(a + b, a, b);
      case "times" -> (a, b) -> a * b;
      case "over" -> (a, b) -> a / b;
      case SINCE -> {
        DoubleUnaryOperator fromSeconds = unit("to").from(Unit.of("s"));
        yield (a, b) -> fromSeconds.applyAsDouble(Math.rint((a - b) * SECONDS_A_DAY));
      }
      default -> (a, b) -> tidy(a - b, a, b);
    };
  }

  /** Without the noise of binary fractions, so that 1000.3 - 1000.1 is 0.2 and ties stay ties. */
  private static double tidy(double result, double a, double b) {
    double scale = Math.pow(10, 13 - Math.ceil(Math.log10(Math.max(Math.abs(a), Math.abs(b)))));
    return Double.isFinite(scale) && scale >= 1 ? Math.rint(result * scale) / scale : result;
  }

  private double[] cells(String which, boolean dates) {
    double[] values = new double[dataset.rows()];
    if (options.text(which).equals(NUMBER)) {
      if (dates || !options.has(NUMBER)) {
        throw new InputException(dates ? "Choose a column of dates" : "Give the number");
      }
      Arrays.fill(values, options.number(NUMBER));
      return values;
    }
    Column column = dataset.columns().get(Integer.parseInt(options.text(which)));
    for (int row = 0; row < values.length; row++) {
      values[row] = dates ? day(column.text(row)) : column.number(row);
      if (Double.isNaN(values[row])
          && !column.text(row).isBlank()
          && !dataset.exclusions().containsKey(row)) {
        throw new InputException(dataset.place(row) + ": " + Formats.quote(column.text(row))
            + " in " + Formats.quote(column.name()) + " is not "
            + (dates ? "a date such as 2025-03-31" : "a number"));
      }
    }
    return values;
  }

  /** Only a date that cannot be read in two ways. */
  private static double day(String cell) {
    return Dates.isIso(cell) ? Dates.ISO.day(cell) : Double.NaN;
  }

  private Unit unit(String option) {
    return Unit.of(text(option, "its units"));
  }

  private String text(String option, String what) {
    if (!options.has(option)) {
      throw new InputException("The new column needs " + what);
    }
    return options.text(option);
  }
}
