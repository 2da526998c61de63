package org.meantime.data.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.NumberColumn;
import org.meantime.data.TextColumn;
import org.meantime.data.Unit;

/** The columns of a dataset that are in its unit. */
public final class Units {
  /** The columns of a clean dataset that are in its unit. */
  public static final List<String> TIME_COLUMNS =
      List.of(Dataset.TIME, Dataset.ENTRY, Dataset.LOWER, Dataset.UPPER, Dataset.TRUNCATION);

  private Units() {}

  /** The dataset with its times converted, leaving cells that are not numbers as they are. */
  public static Dataset convertNumbers(Dataset dataset, String unit) {
    DoubleUnaryOperator converter = Unit.of(unit).from(Unit.of(dataset.unit()));
    Dataset converted = dataset.withUnit(Unit.of(unit).symbol());
    for (Column old : dataset.columns()) {
      if (TIME_COLUMNS.contains(old.name())) {
        Column numbers = NumberColumn.of(
            old.name(), old.size(), row -> converter.applyAsDouble(old.number(row)));
        converted = Edits.put(
            converted,
            old instanceof NumberColumn
                ? numbers
                : Edits.narrowed(TextColumn.of(
                    old.name(),
                    old.size(),
                    row -> (Double.isNaN(old.number(row)) ? old : numbers).text(row))));
      }
    }
    return converted;
  }

  /** A column's name, with the dataset's unit if the column is in it. */
  public static String heading(Column column, Dataset dataset) {
    return TIME_COLUMNS.contains(column.name())
        ? Formats.label(column.name(), dataset.unit())
        : column.name();
  }
}
