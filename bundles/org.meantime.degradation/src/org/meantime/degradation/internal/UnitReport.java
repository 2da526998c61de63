package org.meantime.degradation.internal;

import java.util.ArrayList;
import java.util.List;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.degradation.internal.paths.Remaining;
import org.meantime.degradation.internal.paths.Study;
import org.meantime.degradation.internal.readings.Specimen;
import org.meantime.estimators.Confidence;

/** Says how long each unit has left. */
record UnitReport(Study study, List<Remaining> units, Confidence confidence, String unit) {
  private static final int MOST_ROWS = 100;

  /** How many have crossed, and which is next. */
  String finding() {
    long crossed = units.stream().filter(Remaining::crossed).count();
    String state = crossed == 0
        ? "No unit has reached the threshold yet."
        : crossed + " of " + units.size() + " units " + (crossed == 1 ? "has" : "have")
            + " reached the threshold.";
    Remaining next = units.get(0);
    return next.crossed() || !Double.isFinite(next.time())
        ? state
        : state + " The next is " + Formats.quote(next.unit().name()) + ", with " + left(next, "")
            + ".";
  }

  /** The whole answer, where there is one unit. */
  String findingOfOne() {
    Remaining only = units.get(0);
    String threshold = "the threshold of " + Formats.exact(study.threshold());
    if (only.crossed()) {
      return "The unit has passed " + threshold + ", which its path reached at "
          + Formats.amount(only.crossing(), unit) + ".";
    }
    return "To " + threshold + ", the unit has "
        + left(only, confidence.description() + " bounds: ") + ".";
  }

  private String left(Remaining each, String naming) {
    return Formats.amount(each.time(), unit)
        + (each.bounds().isKnown() ? " (" + naming + each.bounds().describe(unit) + ")" : "")
        + " left after its last reading";
  }

  void addTo(Result.Builder result, boolean all) {
    List<Remaining> listed = all ? units : units.subList(0, Math.min(MOST_ROWS, units.size()));
    boolean stressed = !study.conditions().terms().isEmpty();
    List<String> columns = new ArrayList<>(List.of(
        "Unit",
        Formats.label("Last read at", unit),
        "Last reading",
        Formats.label("Path crosses at", unit),
        Formats.label("Remaining life", unit),
        "Remaining, lower",
        "Remaining, upper"));
    if (stressed) {
      columns.add(1, "Stress");
    }
    Table.Builder table = Table.titled("Remaining life of each unit", columns)
        .note("From its last reading" + (stressed ? ", at its own stress" : "")
            + ", given that it was short of the threshold then. "
            + confidence.description() + " bounds."
            + (units.size() > listed.size()
                ? " These are the first " + MOST_ROWS + " of " + units.size()
                    + ", and --all-units lists all."
                : ""));
    for (Remaining each : listed) {
      Specimen specimen = each.unit();
      List<Object> row = new ArrayList<>(List.of(
          specimen.name(),
          specimen.lastTime(),
          specimen.lastValue(),
          Table.blankIfNaN(each.crossing())));
      row.addAll(
          Double.isNaN(each.time()) ? List.of("", "", "") : each.bounds().cells(each.time()));
      if (stressed) {
        row.add(1, study.conditions().describe(specimen.level()));
      }
      table.row(row);
    }
    result
        .table(table)
        .values()
        .put("crossed", units.stream().filter(Remaining::crossed).count())
        .put("remaining", listed.stream().map(UnitReport::values).toList());
  }

  private static Values values(Remaining each) {
    return new Values()
        .put("unit", each.unit().name())
        .put("lastTime", each.unit().lastTime())
        .put("crossed", each.crossed())
        .put("crossing", each.crossing())
        .put("time", each.time())
        .put("bounds", each.bounds().toArray());
  }
}
