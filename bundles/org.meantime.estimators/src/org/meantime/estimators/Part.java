package org.meantime.estimators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.DoubleUnaryOperator;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.Unit;
import org.meantime.data.internal.Limits;
import org.meantime.data.internal.Texts;
import org.meantime.plot.Link;
import org.meantime.plot.Series;

/**
 * One of the samples that an analysis sets side by side: a dataset, or the rows of one that have
 * some value in a column.
 *
 * @param name for findings and legends
 * @param rows its records
 * @param dataset the place of that dataset in the request
 * @param column empty for a whole dataset
 * @param value what the rows have in that column
 * @param recordedUnit the dataset's own unit, which the rows may have been converted from
 * @param phases the columns that add up to its times, if any
 */
public record Part(
    String name,
    Dataset rows,
    int dataset,
    String column,
    String value,
    String recordedUnit,
    List<String> phases) {
  private static final int MOST = 200;

  /** Copies the list. */
  public Part {
    phases = List.copyOf(phases);
  }

  /**
   * The option {@code group}, which {@link #all} splits by.
   *
   * @param help what the analysis does with groups
   * @return the option to declare
   */
  public static Option option(String help) {
    return Option.of(Option.Kind.COLUMN, "group", "Group by", help);
  }

  /**
   * The request's datasets, each split by the option {@code group} if that is given.
   *
   * @param request with the input {@link Input#DATA}
   * @return the samples, in their own units
   * @throws InputException if there are more than 200
   */
  public static List<Part> all(Request request) {
    List<Dataset> datasets = request.datasets(Input.DATA);
    List<Part> parts = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (int i = 0; i < datasets.size(); i++) {
      Dataset rows = datasets.get(i);
      String name = names.add(rows.name()) ? rows.name() : rows.name() + " (" + (i + 1) + ")";
      Part whole = new Part(name, rows, i, "", "", rows.unit(), List.of());
      parts.addAll(
          !request.options().has("group")
              ? List.of(whole)
              : whole.split(
                  request.options().text("group"), datasets.size() > 1 ? name + ": " : ""));
    }
    Limits.require(parts.size(), MOST, "The analysis", "datasets and groups");
    return parts;
  }

  /**
   * Whether a request asks for samples side by side.
   *
   * @param request with the input {@link Input#DATA}
   * @return false for one dataset without groups
   */
  public static boolean areAskedFor(Request request) {
    return request.datasets(Input.DATA).size() > 1 || request.options().has("group");
  }

  /**
   * The unit in which samples are set side by side.
   *
   * @param request with the input {@link Input#DATA}
   * @return that of the first dataset that states one, or empty
   */
  public static String unit(Request request) {
    return Unit.firstOf(request.datasets(Input.DATA)).symbol();
  }

  /**
   * The request's samples, converted to {@link #unit}.
   *
   * @param request with the input {@link Input#DATA}
   * @param result gets a warning for each dataset whose unit is assumed
   * @return the samples
   * @throws InputException if a unit cannot be converted
   */
  public static List<Part> inOneUnit(Request request, Result.Builder result) {
    String unit = unit(request);
    return all(request).stream()
        .map(part -> {
          if (part.recordedUnit.isEmpty() && !unit.isEmpty()) {
            result.warning(
                part.rows.name() + " does not state its unit, and is taken to be in " + unit + ".");
            return part.with(part.rows.withUnit(unit));
          }
          try {
            return part.with(Unit.of(unit).convert(part.rows));
          } catch (InputException e) {
            throw new InputException(
                part.rows.name() + " cannot be set beside the others. " + Texts.cause(e), e);
          }
        })
        .toList();
  }

  /**
   * Splits by a column. Rows without a value form the group "(blank)".
   *
   * @param by the column's name
   * @param prefix goes before each value, to name its part
   * @return a part for each value, in order
   * @throws InputException if there are more than 200
   */
  public List<Part> split(String by, String prefix) {
    SortedMap<String, Dataset> groups = rows.groups(by);
    if (groups.size() > MOST) {
      throw new InputException(rows.name() + ": column '" + by + "' has " + groups.size()
          + " different values, and at most " + MOST + " groups are analysed");
    }
    return groups.entrySet().stream()
        .map(group -> new Part(
            prefix + (group.getKey().isEmpty() ? "(blank)" : group.getKey()),
            group.getValue(),
            dataset,
            by,
            group.getKey(),
            recordedUnit,
            phases))
        .toList();
  }

  /**
   * Replaces the rows.
   *
   * @param changed such as the same rows in another unit
   * @return a part of the same origin
   */
  public Part with(Dataset changed) {
    return new Part(name, changed, dataset, column, value, recordedUnit, phases);
  }

  /**
   * Says that the times are sums.
   *
   * @param columns those that add up to them
   * @return a part whose points lead back to those columns
   */
  public Part withPhases(List<String> columns) {
    return new Part(name, rows, dataset, column, value, recordedUnit, columns);
  }

  /**
   * Leads the points of a series back to the records that they came from.
   *
   * @param series drawn from these rows
   * @return the series, linked to its dataset and group
   */
  public Series own(Series series) {
    DoubleUnaryOperator recorded =
        recordedUnit.isEmpty() ? t -> t : Unit.of(recordedUnit).from(Unit.of(rows.unit()));
    Link link = series.link();
    return series.linkedTo(new Link(
        Arrays.stream(link.times()).map(recorded).toArray(),
        dataset,
        column,
        value,
        phases,
        link.cumulative()));
  }
}
