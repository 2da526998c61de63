package org.meantime.analysis.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.meantime.analysis.Input;
import org.meantime.analysis.Role;
import org.meantime.data.Column;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.Unit;
import org.meantime.data.internal.Edits;

/** Finds the columns whose roles an analysis declared, and checks their cells. */
public final class RoleColumns {
  /** A table's rows may stand for several each, whatever else an analysis needs of it. */
  private static final Role COUNT = Role.of(
          Role.Type.NUMBER,
          Dataset.COUNT,
          "Count",
          "counts",
          "n",
          "qty",
          "quantity",
          "freq",
          "frequency")
      .optional();

  private RoleColumns() {}

  /**
   * The candidate that bears the role's id, or else the only one that bears one of its headings.
   */
  public static <@NonNull T> Optional<T> choose(
      Role role, List<T> candidates, Function<T, String> heading, String dataset) {
    List<String> usual = Stream.concat(Stream.of(role.label()), role.headings().stream())
        .map(RoleColumns::words)
        .toList();
    List<T> exact = candidates.stream()
        .filter(each -> words(heading.apply(each)).equals(words(role.id())))
        .toList();
    List<T> found = exact.isEmpty()
        ? candidates.stream()
            .filter(each -> usual.contains(words(heading.apply(each))))
            .toList()
        : exact;
    if (found.size() > 1) {
      throw new InputException(dataset + ": "
          + Formats.list(found.stream().map(heading).map(Formats::quote).toList())
          + " could each be the " + role.id() + ". " + advice(role));
    }
    return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
  }

  /**
   * The dataset with each role's column under the role's id. A column that an option names keeps
   * its name.
   */
  static Dataset bind(Dataset dataset, Input input, Collection<String> named) {
    Dataset bound = dataset;
    for (Role role : input.roles().isEmpty() && dataset.contents() == Contents.TABLE
        ? List.of(COUNT)
        : input.roles()) {
      List<Column> columns = new ArrayList<>(bound.columns());
      Optional<Column> found = choose(
          role,
          columns.stream()
              .filter(column -> column.name().equals(role.id())
                  || named.stream().noneMatch(column.name()::equalsIgnoreCase))
              .toList(),
          Column::name,
          dataset.name());
      if (found.isEmpty() && role.required()) {
        throw new InputException(dataset.name() + " has no column for the "
            + role.label().toLowerCase(Locale.ROOT) + ". " + advice(role));
      }
      found.ifPresent(column -> requireOwnUnit(dataset, role, column));
      found.ifPresent(
          column -> columns.set(columns.indexOf(column), Edits.named(column, role.id())));
      bound = bound.withColumns(columns);
    }
    SortedMap<Integer, String> faults = faults(bound, input.roles());
    if (!faults.isEmpty()) {
      throw new InputException(
          bound.place(faults.firstKey()) + ": " + faults.get(faults.firstKey()));
    }
    return bound;
  }

  /** The cause of each row that is not excluded, and has a cell that its role does not allow. */
  public static SortedMap<Integer, String> faults(Dataset dataset, List<Role> roles) {
    SortedMap<Integer, String> faults = new TreeMap<>();
    for (Role role : roles.stream().filter(each -> dataset.has(each.id())).toList()) {
      Column column = dataset.column(role.id());
      boolean text = role.type() != Role.Type.TIME && role.type() != Role.Type.NUMBER;
      for (int row = 0; row < column.size(); row++) {
        boolean good = !text && Double.isFinite(column.number(row))
            || (column.text(row).isEmpty() ? !role.required() : text);
        if (!good && !dataset.exclusions().containsKey(row)) {
          faults.putIfAbsent(
              row,
              role.id()
                  + (column.text(row).isEmpty()
                      ? " must not be blank"
                      : " must be a number, but is " + Formats.quote(column.text(row))));
        }
      }
    }
    return faults;
  }

  /** A column is about to lose its heading, and with it any unit that the heading states. */
  private static void requireOwnUnit(Dataset dataset, Role role, Column column) {
    boolean durations = role.type() == Role.Type.TIME || role.type() == Role.Type.REPAIR_MODEL;
    Optional<Unit> stated = Unit.inHeading(column.name()).filter(Unit::isKnown);
    if (durations
        && !dataset.unit().isEmpty()
        && stated.filter(own -> !own.equals(Unit.of(dataset.unit()))).isPresent()) {
      throw new InputException(dataset.name() + " mixes units: " + Formats.quote(column.name())
          + " is in " + stated.get().symbol() + ", and the table in " + dataset.unit()
          + ". Give both in one of them");
    }
  }

  private static String advice(Role role) {
    return "Name it with --column " + role.id()
        + "=NAME when the file is read, or give it the heading " + Formats.quote(role.id());
  }

  /** A heading in lower-case words, without a unit in brackets. */
  private static String words(String heading) {
    return heading
        .replaceFirst("[(\\[].*", "")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]+", " ")
        .strip();
  }
}
