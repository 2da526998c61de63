package org.meantime.degradation.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.degradation.internal.paths.Path;
import org.meantime.degradation.internal.paths.Study;
import org.meantime.degradation.internal.readings.Layout;
import org.meantime.degradation.internal.readings.Names;
import org.meantime.degradation.internal.readings.Readings;
import org.meantime.degradation.internal.readings.Specimen;
import org.meantime.regression.Stress;

/** Turns a table into readings that are ready for a path, and says what it had to assume. */
final class Preparation {
  static final String DESTRUCTIVE = "destructive";

  /** A column with more values than this is not taken for a level of stress. */
  private static final int MOST_LEVELS = 12;

  private final Dataset table;
  private final Options options;
  private final Result.Builder result;
  private final Layout layout;
  private final Readings readings;
  private final double threshold;
  private final int direction;

  Preparation(Request request, Result.Builder result) {
    this.result = result;
    table = Layout.headed(request.dataset());
    options = request.options();
    List<Stress> stresses = Stress.of(options);
    layout = Layout.of(table, stresses.stream().map(Stress::column).toList());
    if (!options.has("threshold")) {
      throw new InputException(
          "--threshold is needed: the reading at which a unit counts as failed");
    }
    threshold = options.number("threshold");
    layout.warnings().forEach(result::warning);
    readings = relative(Readings.of(table, layout.cells(), stresses, isDestructive(stresses)));
    direction = direction();
    warnOfPooling();
  }

  Layout layout() {
    return layout;
  }

  Readings readings() {
    return readings;
  }

  /** What the values are, for an axis. */
  String label() {
    if (!options.has("relative")) {
      return layout.label();
    }
    return options.text("relative").equals("percent")
        ? "Percent of the first reading"
        : "Change from the first reading";
  }

  /** The readings that have a place on a path's scales. */
  Study on(Path path) {
    return on(path, path);
  }

  /** The same for those that another path has a place for too. */
  Study on(Path path, Path other) {
    boolean fromZero = options.has("relative") && options.text("relative").equals("change");
    Readings placed =
        readings.map(unit -> unit.keeping(i -> !(other.hasLogTime() && unit.times()[i] == 0)
            && !(other.takesLogs() && fromZero && i == 0)));
    if (path.takesLogs()) {
      requireLogs(placed, path);
    }
    return new Study(placed, path, threshold, direction);
  }

  private void requireLogs(Readings placed, Path path) {
    String name = "--path " + path.form().id() + " takes logarithms, so ";
    if (threshold == 0) {
      throw new InputException(name + "--threshold must not be 0");
    }
    for (Specimen unit : placed.specimens()) {
      for (int i = 0; i < unit.size(); i++) {
        if (!(unit.values()[i] * Math.signum(threshold) > 0)) {
          throw new InputException(name + "readings must be " + (threshold > 0 ? "above" : "below")
              + " 0, as the threshold is. But "
              + (placed.destructive() ? "one" : "unit " + Formats.quote(unit.name())) + " reads "
              + Formats.number(unit.values()[i])
              + " at time " + Formats.exact(unit.times()[i])
              + ". Use --path linear, or exclude such readings");
        }
      }
    }
  }

  private boolean isDestructive(List<Stress> stresses) {
    String method = options.has("method") ? options.text("method") : "";
    List<Layout.Cell> cells = layout.cells();
    if (method.equals(DESTRUCTIVE) || cells.isEmpty()) {
      return true;
    }
    if (!layout.named()) {
      boolean repeats =
          cells.stream().mapToDouble(Layout.Cell::time).distinct().count() < cells.size();
      if (method.equals("pseudo") && !repeats && stresses.isEmpty()) {
        return false;
      }
      // A column of units under an unusual heading must not make a test pass for a destructive one.
      Optional<Column> likely =
          layout.unused().stream().filter(this::mayNameUnits).findFirst();
      if (!method.isEmpty() || !repeats || likely.isPresent()) {
        throw new InputException(table.name()
            + " has no column of units. Name it with --column unit="
            + likely.map(column -> Formats.quote(column.name())).orElse("NAME")
            + ". If each reading is of a unit of its own, give --method destructive"
            + (repeats ? "" : "; and if all are of one unit, --method pseudo"));
      }
      return true;
    }
    Map<String, Double> firstTimes = new HashMap<>();
    boolean once = cells.stream()
        .allMatch(
            cell -> firstTimes.computeIfAbsent(cell.unit(), name -> cell.time()) == cell.time());
    if (once && !method.isEmpty()) {
      throw new InputException(
          "No unit was read at two times, so none has a path of its own. Use --method destructive");
    }
    if (once && firstTimes.size() < cells.size()) {
      result.warning(
          "Some units have several readings, all at one time. Each is taken as a unit of its own, which makes the bounds too narrow if they are repeats.");
    }
    return once;
  }

  /** Whether some value of a column comes at several times, and none twice at one. */
  private boolean mayNameUnits(Column column) {
    Set<Map.Entry<String, Double>> seen = new HashSet<>();
    String name = "";
    for (Layout.Cell cell : layout.cells()) {
      name = column.text(cell.row()).isEmpty() ? name : column.text(cell.row());
      if (!seen.add(Map.entry(name, cell.time()))) {
        return false;
      }
    }
    return seen.stream().map(Map.Entry::getKey).distinct().count() < seen.size();
  }

  private Readings relative(Readings given) {
    if (!options.has("relative")) {
      return given;
    }
    if (given.destructive()) {
      throw new InputException(
          "--relative needs a first reading of each unit, which a destructive test lacks. Give --threshold as a reading");
    }
    boolean percent = options.text("relative").equals("percent");
    List<String> late = given.specimens().stream()
        .filter(unit -> unit.times()[0] > 0)
        .map(Specimen::name)
        .toList();
    if (!late.isEmpty()) {
      result.warning("There is no reading at time 0 for " + Names.of(late)
          + ", so wear before the first reading does not count.");
    }
    return given.map(unit -> {
      double first = unit.values()[0];
      if (percent && first == 0) {
        throw new InputException(
            "--relative percent needs first readings other than 0, but that of "
                + Formats.quote(unit.name()) + " is 0");
      }
      return new Specimen(
          unit.name(),
          unit.level(),
          unit.times(),
          Arrays.stream(unit.values())
              .map(value -> percent ? 100 * value / first : value - first)
              .toArray());
    });
  }

  /** The way in which the readings move, which must be towards the threshold. */
  private int direction() {
    Study plain = new Study(readings, new Path(Path.Form.LINEAR, 1), threshold, 1);
    int found = (int) Math.signum(plain.traces().stream()
        .mapToDouble(trace -> trace.slope() * Math.sqrt(trace.spread()))
        .sum());
    if (found == 0) {
      throw new NoEstimateException(
          "The readings do not change with time, so they never reach the threshold");
    }
    double start =
        readings.specimens().stream().mapToDouble(unit -> unit.times()[0]).min().orElseThrow();
    double[] firsts = readings.specimens().stream()
        .flatMapToDouble(unit -> IntStream.range(0, unit.size())
            .filter(i -> unit.times()[i] == (readings.destructive() ? start : unit.times()[0]))
            .mapToDouble(i -> unit.values()[i]))
        .sorted()
        .toArray();
    long past =
        Arrays.stream(firsts).filter(value -> found * (value - threshold) >= 0).count();
    if (past == firsts.length || start == 0 && 2 * past > firsts.length) {
      throw new NoEstimateException("The readings " + (found > 0 ? "rise" : "fall") + " from about "
          + Formats.number(firsts[firsts.length / 2])
          + ", and so do not move towards the threshold of " + Formats.exact(threshold)
          + (options.has("relative")
              ? ". With --relative, a fall of 30% is 70 as a percent, and a fall of 3 is -3 as a change"
              : ". If that is a change from the first reading, give --relative"));
    }
    return found;
  }

  private void warnOfPooling() {
    List<String> varying =
        layout.unused().stream().filter(this::hasLevels).map(Column::name).toList();
    if (!varying.isEmpty()) {
      result.caution(
          "pooled-levels",
          "The readings are pooled over the levels of " + Names.of(varying)
              + ". If wear depends on that, the answer holds for none of them: give --stress and --use, or keep one with --where.");
    }
    List<String> others = layout.unused().stream()
        .map(Column::name)
        .filter(name -> !varying.contains(name))
        .toList();
    if (!others.isEmpty() && layout.description().startsWith(",")) {
      result.warning("Not taken as readings: " + Names.of(others) + ".");
    }
    List<String> repeated = readings.specimens().stream()
        .filter(unit -> !readings.destructive()
            && IntStream.range(1, unit.size())
                .anyMatch(i -> unit.times()[i] == unit.times()[i - 1]))
        .map(Specimen::name)
        .toList();
    if (!repeated.isEmpty()) {
      result.warning(
          "There are several readings at one time for " + Names.of(repeated)
              + ", which are taken as repeats on one unit. If they are of different units, give each a name of its own.");
    }
  }

  /**
   * Whether a column has a few values, and more than one at some time, as a stress or a lot has.
   */
  private boolean hasLevels(Column column) {
    Set<String> levels = new HashSet<>();
    Map<Double, String> byTime = new HashMap<>();
    Map<String, String> byUnit = new HashMap<>();
    boolean mixed = false;
    boolean steady = layout.named();
    for (Layout.Cell cell : layout.cells()) {
      String level = column.text(cell.row());
      if (!level.isEmpty() && levels.add(level) && levels.size() > MOST_LEVELS) {
        return false;
      }
      mixed |= !byTime.computeIfAbsent(cell.time(), time -> level).equals(level);
      steady &= byUnit.computeIfAbsent(cell.unit(), unit -> level).equals(level);
    }
    return (mixed || steady)
        && levels.size() > 1
        && levels.size() <= layout.cells().size() / 3;
  }
}
