package org.meantime.project.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.NumberColumn;
import org.meantime.data.Shape;
import org.meantime.data.TextColumn;
import org.meantime.data.internal.Texts;
import org.meantime.project.internal.format.CellsCodec;
import org.meantime.project.internal.format.Stored;

/**
 * A dataset in a project. All that the tree needs is here, so the cells are only read when used.
 *
 * @param hash of the cells
 * @param importOptions how its file was read, so that the next one can be read alike
 */
public record Data(
    String unit,
    List<Heading> headings,
    int rows,
    String hash,
    Map<Integer, String> exclusions,
    String origin,
    Map<String, String> importOptions,
    Stored<List<Column>> cells)
    implements Node.Content {
  /** A column's name and type. */
  public record Heading(String name, boolean numeric) {}

  public static Data of(Dataset dataset, String origin, Map<String, String> importOptions) {
    List<Column> columns = dataset.columns();
    return new Data(
        dataset.unit(),
        columns.stream()
            .map(column -> new Heading(column.name(), column instanceof NumberColumn))
            .toList(),
        dataset.rows(),
        Hashes.of(columns),
        dataset.exclusions(),
        origin,
        new LinkedHashMap<>(importOptions),
        Stored.of(columns, CellsCodec::write));
  }

  public Dataset dataset(String name) {
    return Dataset.of(name, unit, cells.get()).withExclusions(exclusions);
  }

  public Shape shape() {
    return Dataset.of(
            "",
            unit,
            headings.stream()
                .<Column>map(heading -> TextColumn.of(heading.name()))
                .toList())
        .shape();
  }

  /** "366 rows in h, 2 excluded". */
  public String describe() {
    return Texts.count(rows, "row")
        + (unit.isEmpty() ? "" : " in " + unit)
        + (exclusions.isEmpty() ? "" : ", " + exclusions.size() + " excluded");
  }

  /** The same record with other contents. Cells that did not change keep their encoded form. */
  public Data with(Dataset edited) {
    if (edited.columns().equals(cells.get())) {
      return new Data(
          edited.unit(), headings, rows, hash, edited.exclusions(), origin, importOptions, cells);
    }
    return of(edited, origin, importOptions);
  }
}
