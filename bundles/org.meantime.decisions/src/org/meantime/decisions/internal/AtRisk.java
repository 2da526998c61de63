package org.meantime.decisions.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.regex.Pattern;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.TextColumn;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;

/** The units in service that are the most likely to fail. */
record AtRisk(Fleet fleet, Life life, Schedule schedule) {
  private static final int LISTED = 10;

  private static final Pattern NAMES = Pattern.compile(
      "(?i)(.*[ _-])?(serial|s/?n|id|tag|tail|asset|vin|name|unit|system|shipment|lot|batch)([ _.-]*(no|nr|number|id))?\\.?");

  private record Risk(int index, Cohort cohort, double chance) {}

  void addTo(Result.Builder result, Confidence confidence, Usage usage) {
    Optional<Column> names = names();
    boolean ownUsage = !usage.column().isEmpty();
    List<String> headings = new ArrayList<>(List.of(
        names.map(column -> Formats.capitalize(column.name())).orElse("Row"),
        Formats.label("Age", life.unit()),
        "Units",
        "Chance of failing",
        "Chance, lower",
        "Chance, upper"));
    if (ownUsage) {
      headings.add(2, "Usage a " + usage.per());
    }
    Table.Builder table = Table.titled("Units most at risk", headings)
        .note("The chance that each unit fails in " + Words.next(schedule.ahead(), schedule.clock())
            + (life.model().isCertain() ? "." : ", with " + confidence.description() + " bounds."));
    List<Lifetime> draws = life.draws();
    List<Values> listed = new ArrayList<>();
    for (Risk risk : highest(names)) {
      Cohort cohort = risk.cohort();
      String name = name(risk, names);
      Interval bounds = confidence.percentiles(
          draws.stream().mapToDouble(draw -> chance(cohort, draw)).toArray());
      List<Object> cells = new ArrayList<>(List.of(name, cohort.age(), cohort.units()));
      if (ownUsage) {
        cells.add(2, cohort.usage());
      }
      cells.addAll(bounds.cells(risk.chance()));
      table.row(cells);
      listed.add(new Values()
          .put("name", name)
          .put("age", cohort.age())
          .put("units", cohort.units())
          .put("probability", risk.chance())
          .put("bounds", bounds.toArray()));
    }
    result.table(table).values().put("atRisk", listed);
  }

  private List<Risk> highest(Optional<Column> names) {
    Comparator<Risk> order = Comparator.comparingDouble(Risk::chance)
        .thenComparingDouble(risk -> risk.cohort().age())
        .thenComparing(
            risk -> names.isPresent() ? name(risk, names) : "", Comparator.reverseOrder());
    Lifetime estimate = life.estimate();
    PriorityQueue<Risk> kept = new PriorityQueue<>(order);
    double least = Double.MIN_VALUE;
    for (int index = 0; index < fleet.size(); index++) {
      Cohort cohort = fleet.cohort(index);
      double chance = chance(cohort, estimate);
      if (chance >= least) {
        kept.add(new Risk(index, cohort, chance));
        if (kept.size() > LISTED) {
          kept.remove();
          least = kept.element().chance();
        }
      }
    }
    return kept.stream().sorted(order.reversed()).toList();
  }

  private double chance(Cohort cohort, Lifetime under) {
    return cohort.firstFailure(under).applyAsDouble(cohort.useBy(schedule.ahead()));
  }

  private String name(Risk risk, Optional<Column> names) {
    Dataset dataset = fleet.dataset();
    int row = fleet.row(risk.index());
    return names
        .map(column -> column.text(row))
        .filter(text -> !text.isEmpty())
        .orElseGet(() -> dataset.place(row).substring(dataset.name().length() + ", ".length()));
  }

  /** The column whose heading says that it names the units, or else the first one of text. */
  private Optional<Column> names() {
    List<Column> columns = fleet.dataset().columns();
    return columns.stream()
        .filter(column -> NAMES.matcher(column.name()).matches())
        .findFirst()
        .or(() -> columns.stream()
            .limit(1)
            .filter(column -> column instanceof TextColumn && !column.name().equals(Dataset.STATE))
            .findFirst());
  }
}
