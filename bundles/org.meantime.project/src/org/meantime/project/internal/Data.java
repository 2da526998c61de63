package org.meantime.project.internal;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.meantime.data.Column;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.NumberColumn;
import org.meantime.data.Shape;
import org.meantime.data.TextColumn;
import org.meantime.data.internal.RowRules;
import org.meantime.importer.internal.Holds;
import org.meantime.importer.internal.log.Log;
import org.meantime.project.internal.format.CellsCodec;
import org.meantime.project.internal.format.Stored;

/**
 * A dataset in a project. All that the tree needs is here, so the cells are only read when used.
 *
 * @param hash of the cells
 */
public record Data(
    Contents contents,
    String unit,
    List<Heading> headings,
    int rows,
    String hash,
    Map<Integer, String> exclusions,
    Source source,
    Stored<List<Column>> cells)
    implements Node.Content {
  /** A column's name and type. */
  public record Heading(String name, boolean numeric) {}

  /** Data that no file gave. */
  public static Data of(Dataset dataset, String origin, Map<String, String> options) {
    return of(dataset, Source.of(origin, options));
  }

  public static Data of(Dataset dataset, Source source) {
    List<Column> columns = dataset.columns();
    return new Data(
        dataset.contents(),
        dataset.unit(),
        columns.stream()
            .map(column -> new Heading(column.name(), column instanceof NumberColumn))
            .toList(),
        dataset.rows(),
        Hashes.of(columns),
        dataset.exclusions(),
        source,
        Stored.of(columns, CellsCodec::write));
  }

  public Dataset dataset(String name) {
    return Dataset.of(name, unit, cells.get()).withContents(contents).withExclusions(exclusions);
  }

  public Shape shape() {
    return withoutRows(headings).withContents(contents).shape();
  }

  /** A dataset with these columns, from which its shape follows. */
  public static Dataset withoutRows(List<Heading> headings) {
    return Dataset.of(
        "",
        "",
        headings.stream().<Column>map(heading -> TextColumn.of(heading.name())).toList());
  }

  @Override
  public List<String> basis() {
    return followsLog()
        ? List.of(source.log())
        : source.links().values().stream().filter(id -> !id.equals(Links.NONE)).toList();
  }

  /** Whether its rows come from a maintenance log, and change only with that. */
  public boolean followsLog() {
    return !source.log().isEmpty();
  }

  public boolean isLog() {
    return Log.isRead(source.options());
  }

  /** What it holds, by the name that the user chooses it by. */
  public Holds holds() {
    return isLog() ? Holds.LOG : Holds.of(contents);
  }

  /** The cause of each bad row of some version of its cells, but for those that are excluded. */
  public SortedMap<Integer, String> faults(Dataset version) {
    SortedMap<Integer, String> faults = isLog()
        ? Log.of(version, source.options()).faults()
        : contents == Contents.TABLE ? new TreeMap<>() : RowRules.faults(version);
    faults.keySet().removeAll(version.exclusions().keySet());
    return faults;
  }

  /** "366 rows in h, 2 excluded". */
  public String describe() {
    return Formats.count(rows, "row")
        + (unit.isEmpty() ? "" : " in " + unit)
        + (exclusions.isEmpty() ? "" : ", " + exclusions.size() + " excluded");
  }

  /** The same record with other contents. Cells that did not change keep their encoded form. */
  public Data with(Dataset edited) {
    if (edited.columns().equals(cells.get())) {
      return new Data(
          edited.contents(),
          edited.unit(),
          headings,
          rows,
          hash,
          edited.exclusions(),
          source,
          cells);
    }
    return of(edited, source);
  }

  public Data with(Source other) {
    return new Data(contents, unit, headings, rows, hash, exclusions, other, cells);
  }

  /** The same, where the names in its cells mean what they did in an earlier version. */
  public Data relinked(Data earlier) {
    return Links.scanned(this, earlier.source().links());
  }
}
