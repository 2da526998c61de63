package org.meantime.importer.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.meantime.analysis.Options;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.internal.Numbers;
import org.meantime.data.internal.Texts;

/**
 * Which column plays which role: as the user said, as the headings say, and else as the contents
 * show.
 */
final class Mapping {
  private static final int SAMPLED = 1000;

  private final Sheet sheet;
  private final Header header;
  private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
  private final Set<Role> stated = EnumSet.noneOf(Role.class);

  private final Set<Role> inferred = EnumSet.noneOf(Role.class);

  Mapping(Sheet sheet, Header header, Options options) {
    this.sheet = sheet;
    this.header = header;
    options.pairs("column").forEach(this::state);
    if (header.given()) {
      Arrays.stream(Role.values()).forEach(this::matchHeading);
      settleConflicts();
    }
    matchContents();
  }

  Map<Role, Integer> columns() {
    return Collections.unmodifiableMap(columns);
  }

  boolean has(Role role) {
    return columns.containsKey(role);
  }

  String heading(Role role) {
    return header.names().get(columns.get(role));
  }

  List<String> cells(Role role) {
    return cells(columns.get(role));
  }

  List<String> cells(int column) {
    return sheet.column(column, header.firstRow());
  }

  /** The columns without a role. */
  List<Integer> others() {
    return IntStream.range(0, sheet.width())
        .filter(column -> !columns.containsValue(column))
        .boxed()
        .toList();
  }

  /** Whether most of a column's first cells are numbers. */
  boolean isNumeric(int column) {
    List<String> sample = sample(column);
    return 2 * sample.stream().filter(Cells::isNumber).count() > sample.size();
  }

  private void state(String roleId, String name) {
    Role role = Arrays.stream(Role.values())
        .filter(
            r -> r.id().equalsIgnoreCase(roleId) || r == Role.STATE && roleId.equals(Dataset.EVENT))
        .findFirst()
        .orElseThrow(() ->
            new InputException("--column " + Texts.quote(roleId) + " is not a role. Choose from "
                + String.join(", ", Arrays.stream(Role.values()).map(Role::id).toList())));
    stated.add(role);
    if (name.equalsIgnoreCase("none")) {
      return;
    }
    List<String> names = header.names();
    int column = IntStream.range(0, names.size())
        .filter(i -> names.get(i).equalsIgnoreCase(name)
            || names.get(i).replace(';', ',').equalsIgnoreCase(name))
        .findFirst()
        .orElse(name.matches("\\d{1,4}") ? Integer.parseInt(name) - 1 : -1);
    if (column < 0 || column >= names.size()) {
      throw new InputException(sheet.name() + " has no column " + Texts.quote(name)
          + ". Its columns are " + String.join(", ", names));
    }
    if (columns.containsValue(column)) {
      throw new InputException("--column gives " + Texts.quote(name) + " two roles");
    }
    columns.put(role, column);
  }

  private void matchHeading(Role role) {
    if (stated.contains(role)) {
      return;
    }
    List<Integer> named = others().stream()
        .filter(column ->
            Role.named(header.names().get(column)).equals(Optional.of(role)) && suits(role, column))
        .toList();
    List<Integer> exact = named.stream()
        .filter(column -> Role.words(header.names().get(column)).equals(role.id()))
        .toList();
    List<Integer> best = exact.isEmpty() ? named : exact;
    if (best.size() > 1) {
      throw new InputException(sheet.name() + ": "
          + Texts.list(best.stream()
              .map(column -> Texts.quote(header.names().get(column)))
              .toList())
          + " could each be the " + role.id() + ". Choose with --column " + role.id() + "=NAME");
    }
    best.forEach(column -> assign(
        role,
        column,
        !exact.isEmpty() || Role.words(header.names().get(column)).equals(Dataset.EVENT)));
  }

  /**
   * Headings such as "n", "Failure" or "Start" also occur over row numbers, descriptions and dates.
   */
  private boolean suits(Role role, int column) {
    String words = Role.words(header.names().get(column));
    List<String> sample = sample(column);
    return switch (role) {
      case COUNT ->
        !words.equals("n")
            || sample.size() < 3
            || !IntStream.range(0, sample.size())
                .allMatch(i -> sample.get(i).equals(Integer.toString(i + 1)));
      case STATE ->
        !isDates(column)
            && (!words.equals("failure")
                || sample.stream().allMatch(cell -> States.isWord(cell) || States.isFlag(cell)));
      case IN_SERVICE -> isDates(column);
      case FAILED_ON -> sample.isEmpty() || isDates(column);
      default -> !isDates(column);
    };
  }

  private void settleConflicts() {
    if (has(Role.TIME)
        && has(Role.LOWER)
        && Role.words(heading(Role.TIME)).equals("stop")
        && !has(Role.ENTRY)
        && !stated.contains(Role.LOWER)) {
      // R's Surv(start, stop, event), in which start is the age at entry.
      assign(Role.ENTRY, columns.remove(Role.LOWER), false);
    }
    boolean inspected = has(Role.LOWER)
        && has(Role.TIME)
        && !has(Role.UPPER)
        && (stated.contains(Role.LOWER) || Role.words(heading(Role.LOWER)).startsWith("last insp"));
    if (!inspected
        && (has(Role.LOWER) != has(Role.UPPER) || stated.contains(Role.TIME) && has(Role.TIME))) {
      release(Role.LOWER, Role.UPPER);
    }
    if (has(Role.LOWER) && has(Role.UPPER) && has(Role.TIME)) {
      if (!stated.contains(Role.LOWER)) {
        throw new InputException(
            sheet.name()
                + " has both a time and intervals. Choose with --column time=NAME, or --column time=none");
      }
      release(Role.TIME);
    }
    if (stated.contains(Role.IN_SERVICE) && has(Role.IN_SERVICE)) {
      release(Role.TIME, Role.LOWER, Role.UPPER);
    } else if (has(Role.TIME) || has(Role.LOWER)) {
      release(Role.IN_SERVICE, Role.FAILED_ON);
    }
  }

  private void matchContents() {
    if (!has(Role.STATE) && !stated.contains(Role.STATE)) {
      others().stream()
          .filter(column ->
              !sample(column).isEmpty() && sample(column).stream().allMatch(States::isWord))
          .findFirst()
          .ifPresent(column -> assign(Role.STATE, column, false));
    }
    if (!has(Role.TIME) && !has(Role.LOWER) && !stated.contains(Role.TIME)) {
      matchTime();
    }
    for (int column : has(Role.STATE) || stated.contains(Role.STATE) || !has(Role.TIME)
        ? List.<Integer>of()
        : others()) {
      if (sample(column).stream().allMatch(States::isFlag)
          && sample(column).stream().distinct().count() == 2) {
        sheet.note(
            "every row is read as a failure. If " + Texts.quote(header.names().get(column))
                + " tells failures from suspensions, give --column state=" + (column + 1)
                + " and --failed.");
      }
    }
  }

  private void matchTime() {
    List<Integer> dates = others().stream().filter(this::isDates).toList();
    for (int column : dates) {
      String words = Role.words(header.names().get(column));
      Role role = words.matches(".*\\b(fail|end|remov|to\\b).*") ? Role.FAILED_ON : Role.IN_SERVICE;
      if (!has(role)
          && (role == Role.FAILED_ON || words.matches(".*\\b(start|service|install|from).*"))) {
        assign(role, column, false);
      }
    }
    if (has(Role.IN_SERVICE) && has(Role.FAILED_ON)) {
      return;
    }
    release(Role.IN_SERVICE, Role.FAILED_ON);
    List<Integer> numeric = others().stream()
        .filter(
            column -> isNumeric(column)
                && !Role.words(header.names().get(column))
                    .matches(
                        "(|.* )(id|serial|sn|s n|no|number|unit|item|row|index|rate|lambda|λ|fpmh|mtbf)"))
        .toList();
    if (numeric.size() == 1 || sheet.width() == 1) {
      assign(
          Role.TIME,
          sheet.width() == 1 ? 0 : numeric.get(0),
          !header.given() && sheet.width() == 1);
    } else if (!header.given()) {
      matchUnnamed(numeric);
    }
  }

  /** Without a header, the order of a clean file is assumed, if the contents allow nothing else. */
  private void matchUnnamed(List<Integer> numeric) {
    boolean counted = numeric.size() == 2
        && numeric.get(0) == 0
        && sample(numeric.get(1)).stream().allMatch(cell -> cell.matches("[1-9]\\d{0,8}"));
    boolean couldBeOther = !counted
        || !has(Role.STATE)
            && IntStream.range(0, sample(0).size())
                .allMatch(row -> Numbers.parse(cells(0).get(row))
                    <= Numbers.parse(cells(numeric.get(1)).get(row)));
    if (couldBeOther) {
      throw new InputException(
          sheet.name()
              + " has no header that says what its columns are. Name them by number, as in --column time=1 --column count=2");
    }
    assign(Role.TIME, 0, false);
    assign(Role.COUNT, numeric.get(1), false);
  }

  private void assign(Role role, int column, boolean evident) {
    columns.put(role, column);
    if (!evident) {
      inferred.add(role);
    }
  }

  /** Says which columns were given a role that their heading does not spell out. */
  void noteInferences() {
    List<String> readings = inferred.stream()
        .filter(this::has)
        .map(role -> Texts.quote(heading(role)) + " as " + role.id())
        .toList();
    if (!readings.isEmpty()) {
      sheet.note("read " + Texts.list(readings) + ". --column changes that.");
    }
  }

  private void release(Role... roles) {
    Arrays.stream(roles).filter(role -> !stated.contains(role)).forEach(columns::remove);
  }

  private boolean isDates(int column) {
    List<String> sample = sample(column);
    return 2 * sample.stream().limit(50).filter(Dates::isDate).count()
        > Math.min(50, sample.size());
  }

  private List<String> sample(int column) {
    return cells(column).stream()
        .limit(SAMPLED)
        .filter(cell -> !Cells.isOpen(cell))
        .toList();
  }
}
