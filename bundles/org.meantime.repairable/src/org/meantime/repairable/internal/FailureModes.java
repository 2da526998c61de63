package org.meantime.repairable.internal;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.Role;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Rows;
import org.meantime.data.Shape;
import org.meantime.data.Tally;

/**
 * The failures of a growth test by mode, in total test time.
 *
 * @param history the same failures without their modes
 */
record FailureModes(List<Mode> modes, History history) {
  static final Role CLASS = Role.of(
          Role.Type.TEXT, "class", "Class", "classification", "mode class", "mode type")
      .optional();
  static final Role MODE = Role.of(
          Role.Type.TEXT, "mode", "Mode", "failure mode", "mode id", "mode name")
      .optional();

  private static final Pattern PREFIXED = Pattern.compile("(?i)(A|BC|BD)[ _-]*\\d*");

  /** What is done about a mode. */
  enum Fix {
    /** Nothing. */
    A,
    /** It is fixed during the test. */
    BC,
    /** It is fixed after the test. */
    BD
  }

  /** One mode, or all those of a class that have no name. */
  record Mode(String name, Fix fix, Tally failures) {
    /** Its name, with its class where that is a bare number or blank. */
    String label() {
      if (name.isEmpty()) {
        return "Unnamed " + fix + " modes";
      }
      return isNumber(name) ? fix + name : name;
    }
  }

  private record Key(String name, Fix fix) {}

  /**
   * Whether the rows give classes, in a column of their own or as the start of each mode's name.
   */
  static boolean areIn(Dataset rows) {
    if (find(rows, CLASS).isPresent()) {
      return true;
    }
    return find(rows, MODE)
        .filter(modes -> IntStream.range(0, rows.rows())
            .mapToObj(modes::text)
            .anyMatch(name -> name.regionMatches(true, 0, "BD", 0, 2)
                && PREFIXED.matcher(name).matches()))
        .isPresent();
  }

  static FailureModes read(TestClock clock) {
    Dataset rows = clock.fleet().rows();
    if (!areIn(rows)) {
      throw new InputException(
          rows.name()
              + " does not give the class of each failure: A, BC or BD. Name its column with --column class=NAME");
    }
    Rows records = Rows.of(rows);
    Column times = rows.column(Dataset.TIME);
    IntFunction<String> events =
        texts(rows, rows.shape() == Shape.HISTORIES ? Dataset.EVENT : Dataset.STATE, "F");
    IntFunction<String> systems = texts(rows, Dataset.SYSTEM, "");
    IntFunction<String> classes = texts(rows, CLASS.id(), "");
    IntFunction<String> names = texts(rows, MODE.id(), "");
    boolean between = clock.fleet().options().flag("between");
    Map<String, Double> ages = new HashMap<>();
    Map<String, Key> named = new HashMap<>();
    Map<Key, LifeData.Builder> failures = new HashMap<>();
    for (int row = 0; row < rows.rows(); row++) {
      double age = between
          ? ages.merge(systems.apply(row), times.number(row), Double::sum)
          : times.number(row);
      if (events.apply(row).equals("F") && records.count(row) > 0) {
        Key key = key(rows, row, classes.apply(row), names.apply(row));
        // Each class numbers its own modes, but a name is one mode, in any letter case.
        boolean ofClass = key.name().isEmpty() || isNumber(key.name());
        Key known = named.computeIfAbsent(
            spelling((ofClass ? key.fix().name() : "") + key.name()), any -> key);
        if (known.fix() != key.fix()) {
          throw new InputException(rows.place(row) + ": mode " + Formats.quote(key.name())
              + " is of class " + key.fix() + " here, but of class " + known.fix() + " before");
        }
        failures
            .computeIfAbsent(known, any -> new LifeData.Builder())
            .failure(Math.min(clock.end(), clock.at(age)), records.count(row));
      }
    }
    List<Mode> modes = failures.entrySet().stream()
        .map(each -> new Mode(
            each.getKey().name(), each.getKey().fix(), each.getValue().build().failures()))
        .sorted(Comparator.<Mode>comparingDouble(mode -> mode.failures().first())
            .thenComparing(Mode::label))
        .toList();
    return new FailureModes(modes, clock.history());
  }

  /** The form in which names of modes are compared. */
  static String spelling(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .replace(" ", "")
        .toLowerCase(Locale.ROOT);
  }

  List<Mode> of(Fix fix) {
    return modes.stream().filter(mode -> mode.fix() == fix).toList();
  }

  double failures(Fix fix) {
    return of(fix).stream().mapToDouble(mode -> mode.failures().total()).sum();
  }

  private static Key key(Dataset rows, int row, String stated, String name) {
    Matcher prefix = PREFIXED.matcher(stated.isEmpty() ? name : stated);
    if (!prefix.matches()) {
      throw new InputException(rows.place(row)
          + ": the class must be A (not fixed), BC (fixed in the test) or BD (fixed after it), but is "
          + (stated.isEmpty() ? "blank" : Formats.quote(stated)));
    }
    Fix fix = Fix.valueOf(prefix.group(1).toUpperCase(Locale.ROOT));
    String given = name.isEmpty() ? stated : name;
    String own = given.equalsIgnoreCase(fix.name()) ? "" : given;
    if (fix == Fix.BD && own.isEmpty()) {
      throw new InputException(rows.place(row)
          + ": a failure of class BD needs its mode, since the projection counts distinct modes"
          + (rows.has(MODE.id()) ? "" : ". Name their column with --column mode=NAME"));
    }
    return new Key(own, fix);
  }

  private static boolean isNumber(String name) {
    return name.chars().allMatch(Character::isDigit);
  }

  private static IntFunction<String> texts(Dataset rows, String column, String absent) {
    return rows.has(column) ? rows.column(column)::text : row -> absent;
  }

  private static Optional<Column> find(Dataset rows, Role role) {
    return Stream.concat(Stream.of(role.id()), role.headings().stream())
        .flatMap(heading -> rows.find(heading).stream())
        .findFirst();
  }
}
