package org.meantime.decisions.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;

/**
 * Finds the shipments, periods, ages and single cells of a Nevada chart whose returns depart from
 * the model. The worst is set aside and the level of the rest is found anew, so that one bad lot
 * does not make all the others look good.
 */
final class Departures {
  /** The chance of any false flag in a chart that follows the model. */
  private static final double RISK = 0.05;

  /** Among very many returns, a departure by less than this factor is certain but of no concern. */
  private static final double NOTABLE = 1.2;

  private static final double SMALLEST_P = 1e-10;
  private static final int MOST_FLAGS = 10;
  private static final int MOST_NAMED = 3;

  /** What a group of cells has in common. */
  private enum Kind {
    SHIPMENT,
    PERIOD,
    AGE,
    CELL
  }

  private record Entry(Chart.Cell cell, double chance) {}

  private record Group(Kind kind, String name, double returns, Moments moments) {
    /** The returns above the expected, in standard deviations, on a scale that evens out skew. */
    double deviate() {
      double expected = moments.mean();
      double gain = returns > 0 ? returns * Math.log(returns / expected) : 0;
      double deviance = 2 * (gain - returns + expected) * expected / moments.variance();
      return expected > 0 && moments.variance() > 0
          ? Math.copySign(Math.sqrt(Math.max(0, deviance)), returns - expected)
          : returns == expected ? 0 : Math.copySign(Double.MAX_VALUE, returns - expected);
    }

    double pValue() {
      Count count = moments.count();
      return Math.min(
          1, 2 * Math.max(0, Math.min(count.atMost(returns), 1 - count.atMost(returns - 1))));
    }

    boolean isNotable() {
      return returns > NOTABLE * moments.mean() || NOTABLE * returns < moments.mean();
    }
  }

  private final List<Entry> entries;
  private final String unit;
  private final boolean fitted;

  /**
   * Sets the chart beside the model.
   *
   * @param fitted whether the model was fitted to this chart, and so shares any fault of its level
   */
  Departures(Chart chart, Life life, boolean fitted) {
    Lifetime estimate = life.estimate();
    double length = chart.periodLength();
    entries = chart.cells().stream()
        .map(cell -> new Entry(cell, chart.chance(cell, length, estimate)))
        .toList();
    unit = life.unit();
    this.fitted = fitted;
  }

  void addTo(Result.Builder result, boolean figures) {
    if (!fitted) {
      checkLevel(result);
    }
    List<Group> flags = flags();
    Table.Builder table = Table.titled(
            "Returns that depart from the model", "Returns of", "Returned", "Expected", "p-value")
        .note(
            "Expected returns are at the level of the chart without those listed above them. A chart that follows the model has a flag less than once in 20.");
    flags.forEach(flag -> table.row(
        describe(flag),
        flag.returns(),
        flag.moments().mean(),
        flag.pValue() < SMALLEST_P ? "< 1e-10" : (Object) flag.pValue()));
    result
        .table(table)
        .values()
        .put("flags", flags.stream().map(Departures::values).toList());
    if (flags.isEmpty()) {
      result.finding("No shipment, period or age stands out from the rest of the chart.");
    } else {
      List<String> named = flags.stream()
          .limit(MOST_NAMED)
          .map(flag -> describe(flag) + " (" + Formats.exact(flag.returns()) + " against "
              + Formats.number(flag.moments().mean(), 3) + " expected)")
          .toList();
      result.caution(
          "unusual-returns",
          "Returns depart from the model for " + Formats.list(named)
              + (flags.size() > MOST_NAMED ? ", among others" : "")
              + ". The forecast takes all units to be alike, so its interval may be too narrow.");
    }
    addShipments(result, figures);
  }

  private static Values values(Group group) {
    return new Values()
        .put("kind", group.kind().name().toLowerCase(Locale.ROOT))
        .put("name", group.name())
        .put("returns", group.returns())
        .put("expected", group.moments().mean())
        .put("pValue", group.pValue());
  }

  private String describe(Group group) {
    return switch (group.kind()) {
      case SHIPMENT, CELL -> "the shipment of " + group.name();
      case PERIOD -> "the period " + group.name();
      case AGE -> "the age of " + group.name();
    };
  }

  private String nameOf(Kind kind, Chart.Cell cell) {
    return switch (kind) {
      case SHIPMENT -> cell.shipment();
      case PERIOD -> cell.period();
      case AGE -> Words.time(cell.age(), unit);
      case CELL -> cell.shipment() + " in " + cell.period();
    };
  }

  private void checkLevel(Result.Builder result) {
    Group all = group(Kind.SHIPMENT, "", entries, 1);
    if (all.isNotable() && all.pValue() < RISK / Kind.values().length) {
      result.caution(
          "poor-fit",
          "The chart has " + Formats.count(all.returns(), "return")
              + " where the life that was given expects "
              + Formats.number(all.moments().mean(), 3) + ", so that life may not be theirs.");
    }
  }

  private List<Group> flags() {
    List<Group> flags = new ArrayList<>();
    List<Entry> rest = new ArrayList<>(entries);
    while (flags.size() < MOST_FLAGS) {
      Progress.checkCancelled();
      Group all = group(Kind.SHIPMENT, "", rest, 1);
      double level = all.returns() / all.moments().mean();
      Optional<Group> worst = Arrays.stream(Kind.values())
          .flatMap(kind -> worst(groups(kind, rest, level)).stream())
          .max(Comparator.comparingDouble(group -> Math.abs(group.deviate())));
      if (!(level > 0 && Double.isFinite(level)) || worst.isEmpty()) {
        break;
      }
      Group flag = worst.get();
      flags.add(flag);
      rest.removeIf(entry -> nameOf(flag.kind(), entry.cell()).equals(flag.name()));
    }
    return flags;
  }

  /** Each kind has an equal share of the risk, which its groups share in turn. */
  private static Optional<Group> worst(List<Group> groups) {
    double threshold = RISK / Kind.values().length / groups.size();
    return groups.stream()
        .filter(group -> group.isNotable() && Math.abs(group.deviate()) > 2)
        .filter(group -> group.pValue() < threshold)
        .max(Comparator.comparingDouble(group -> Math.abs(group.deviate())));
  }

  private List<Group> groups(Kind kind, List<Entry> among, double level) {
    Map<String, List<Entry>> members = among.stream()
        .collect(Collectors.groupingBy(
            entry -> nameOf(kind, entry.cell()), LinkedHashMap::new, Collectors.toList()));
    List<Group> groups = new ArrayList<>();
    members.forEach((name, own) -> groups.add(group(kind, name, own, level)));
    return groups;
  }

  private static Group group(Kind kind, String name, List<Entry> members, double level) {
    Moments moments = new Moments();
    double returns = 0;
    for (Entry entry : members) {
      double chance = Double.isFinite(level) ? Math.min(1, level * entry.chance()) : 0;
      moments.add(entry.cell().exposed(), chance, chance * (1 - chance));
      returns += entry.cell().returns();
    }
    return new Group(kind, name, returns, moments);
  }

  private void addShipments(Result.Builder result, boolean figures) {
    List<Group> shipments = groups(Kind.SHIPMENT, entries, 1);
    Table.Builder table = Table.titled(
        "Returns by shipment",
        "Number",
        "Shipment",
        "Returned",
        "Expected",
        "Returned over expected");
    for (int i = 0; i < shipments.size(); i++) {
      Group group = shipments.get(i);
      double expected = group.moments().mean();
      table.row(
          i + 1,
          group.name(),
          group.returns(),
          expected,
          Table.blankIfNaN(group.returns() / expected));
    }
    result
        .table(table)
        .values()
        .put("shipments", shipments.stream().map(Departures::values).toList());
    if (figures && !shipments.isEmpty()) {
      result.figure(figure("by-shipment", "shipment", shipments));
      // The oldest shipment comes first, so the periods are met in their order.
      result.figure(
          figure("by-return-period", "period of return", groups(Kind.PERIOD, entries, 1)));
    }
  }

  private static Figure figure(String id, String what, List<Group> groups) {
    double[] places = IntStream.rangeClosed(1, groups.size()).asDoubleStream().toArray();
    Confidence usual = Confidence.twoSided(0.99);
    List<Series> series = new ArrayList<>(List.of(
        Series.points(
            "Returned", 1, places, groups.stream().mapToDouble(Group::returns).toArray()),
        Series.line(
            "Expected",
            0,
            places,
            groups.stream().mapToDouble(group -> group.moments().mean()).toArray())));
    series.addAll(Interval.band(
        "99% range under the model",
        0,
        places,
        groups.stream().map(group -> group.moments().count().interval(usual)).toList()));
    String range = ", from " + groups.get(0).name() + " to "
        + groups.get(groups.size() - 1).name();
    return new Figure(
        id,
        "Returns so far, by " + what,
        Axis.linear(Formats.capitalize(what) + range).between(0.5, groups.size() + 0.5),
        Axis.fromZero("Returns"),
        series);
  }
}
