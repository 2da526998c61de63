package org.meantime.repairable.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Result;
import org.meantime.data.Column;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.Rows;
import org.meantime.data.Shape;
import org.meantime.plot.Link;

/** The systems of one dataset, and what is doubtful in how they were observed. */
record Fleet(Dataset rows, Options options, List<History> systems, Coverage coverage) {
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

  /** The code of the caution for ages at which no system was observed. */
  static final String UNOBSERVED = "unobserved-ages";

  private static final int MOST_NAMED = 3;
  private static final double ORDERS_BEYOND_CHANCE = 100;

  /**
   * Whether a dataset may hold histories. Without a column for systems, it has at most one end of
   * observation.
   */
  static boolean mayBeIn(Dataset dataset) {
    if (dataset.contents() == Contents.REPAIR_TIMES) {
      return false;
    }
    return dataset.has(Dataset.SYSTEM)
        || Rows.of(dataset).suspensions().limit(2).count()
            < (dataset.shape() == Shape.INTERVALS ? 1 : 2);
  }

  /** Reads a dataset of histories or of times. In times, a suspension ends the observation. */
  static Fleet read(Dataset dataset, Options options) {
    Rows.of(dataset).check();
    Map<String, Dataset> groups =
        dataset.has(Dataset.SYSTEM) ? dataset.groups(Dataset.SYSTEM) : Map.of("1", dataset);
    List<History> systems = groups.entrySet().stream()
        .map(system -> HistoryReader.read(system.getKey(), system.getValue(), options))
        .toList();
    Coverage coverage = Coverage.ofSystems(systems);
    if (coverage.most() == 0) {
      throw new InputException(
          dataset.name() + ": every observation ends at the age where it begins");
    }
    return new Fleet(dataset, options, systems, coverage);
  }

  /** Leads from points at some ages to the rows that were read with these options. */
  static Link link(double[] ages, Options options) {
    return Link.to(ages).withCumulative(options.flag("between"));
  }

  /** The start of a sentence that names the ages which no system was observed at, if any. */
  static Optional<String> describeGaps(Coverage coverage, String unit) {
    List<Window> gaps = coverage.gaps();
    if (gaps.isEmpty()) {
      return Optional.empty();
    }
    List<String> stretches = gaps.stream()
        .map(
            gap -> "from " + Formats.number(gap.start()) + " to " + Formats.amount(gap.end(), unit))
        .toList();
    double share = gaps.stream().mapToDouble(Window::length).sum() / coverage.end();
    return Optional.of("No system was observed " + some(stretches, "other stretches")
        + ", which is " + Formats.percent(share) + " of the ages up to "
        + Formats.amount(coverage.end(), unit));
  }

  /** Refuses what no model with a power of the age can describe. */
  void requireAges() {
    if (systems.stream().anyMatch(system -> system.failures().first() == 0)) {
      throw new InputException(
          rows.name()
              + ": there is a failure at age 0, which the power law cannot explain. Exclude it, or give its true age");
    }
    if (coverage.end() == 0) {
      throw new NoEstimateException("No estimate exists: no system was observed beyond age 0");
    }
  }

  /** Refuses late entry and breaks in observation, for a reason that starts a sentence. */
  void requireWhole(String reason) {
    for (History system : systems) {
      if (!system.isWhole()) {
        throw new InputException(rows.name() + ": "
            + (systems.size() > 1 ? "system " + Formats.quote(system.name()) : "the system")
            + " was not observed from new without a break. " + reason
            + ", so leave such systems out, or use growth");
      }
    }
  }

  /** Whether every system was observed at every age from new to its end. */
  boolean isWhole() {
    return systems.stream().allMatch(History::isWhole);
  }

  /**
   * Whether last failures stand in for ends that are missing. For one system that is a test which
   * stopped at a failure.
   */
  boolean lacksEnds() {
    return systems.size() > 1 && !options.has("end") && !withoutEnd().isEmpty();
  }

  /** Warns of what the rows leave in doubt. */
  void review(String prefix, Result.Builder result) {
    List<History> open = withoutEnd();
    if (lacksEnds()) {
      result.caution("no-ends", prefix + missingEnds(open));
    } else if (systems.size() > 1 && open.size() == systems.size() && expectedUnfailed() > 0.5) {
      result.warning(
          prefix
              + "Without end rows, a system that never failed is not in the data. If there are any, give each an end row, or failures will seem too frequent.");
    }
    if (options.has("end")
        && systems.stream().anyMatch(each -> each.end() != options.number("end"))) {
      result.warning(prefix + "--end is used only for systems that have no end in the data.");
    }
    if (!rows.has(Dataset.EVENT)
        && systems.size() == 1
        && !options.flag("between")
        && !ascends(rows)) {
      result.warning(
          prefix
              + "The times are not in ascending order. They are read as the ages of one system; if they are times between its failures, give --between.");
    }
    if (options.flag("between") && risesBeyondChance()) {
      result.warning(
          prefix
              + "No time between failures is shorter than the one before it, which makes a system seem to improve. If the times are ages, leave out --between. If they were sorted, put them back in the order in which they happened.");
    }
  }

  private String missingEnds(List<History> open) {
    String which = open.size() == systems.size()
        ? "None of the " + systems.size() + " systems has an end of observation"
        : "Of " + systems.size() + " systems, " + open.size()
            + (open.size() == 1 ? " has" : " have") + " no end of observation ("
            + some(open.stream().map(each -> Formats.quote(each.name())).toList(), "others")
            + ")";
    return which
        + ". A system without one is taken to end at its last failure, and one that never failed is missed, so failures seem more frequent than they are, and can seem to increase."
        + " Add an end row for each system, or give --end if they ended at one age.";
  }

  /** How many systems would have had no failure, were failures Poisson. */
  private double expectedUnfailed() {
    double failures =
        systems.stream().mapToDouble(each -> each.failures().total()).sum();
    return systems.size() * Math.exp(-failures / systems.size());
  }

  private List<History> withoutEnd() {
    return systems.stream().filter(system -> !system.hasEnd()).toList();
  }

  /** Of the n! orders of a system's n different gaps, only one ascends. */
  private boolean risesBeyondChance() {
    double orders = 1;
    for (Dataset system :
        rows.has(Dataset.SYSTEM) ? rows.groups(Dataset.SYSTEM).values() : List.of(rows)) {
      if (!ascends(system)) {
        return false;
      }
      Column times = system.column(Dataset.TIME);
      int different = 1;
      for (int row = 1; row < times.size(); row++) {
        orders *= times.number(row) > times.number(row - 1) ? ++different : 1;
      }
    }
    return orders > ORDERS_BEYOND_CHANCE;
  }

  private static boolean ascends(Dataset rows) {
    Column times = rows.column(Dataset.TIME);
    return IntStream.range(1, times.size())
        .allMatch(row -> times.number(row) >= times.number(row - 1));
  }

  /** "a, b, c and 4 others". */
  static String some(List<String> items, String others) {
    return items.size() <= MOST_NAMED + 1
        ? Formats.list(items)
        : String.join(", ", items.subList(0, MOST_NAMED)) + " and " + (items.size() - MOST_NAMED)
            + " " + others;
  }
}
