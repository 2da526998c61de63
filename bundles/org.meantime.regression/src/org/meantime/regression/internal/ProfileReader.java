package org.meantime.regression.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.NumberColumn;
import org.meantime.data.Rows;
import org.meantime.data.TextColumn;
import org.meantime.data.Unit;
import org.meantime.regression.Relation;
import org.meantime.regression.Stress;

/** Reads the table of {@code --profile}, and matches it to the data. */
record ProfileReader(Dataset table, Dataset data, Stresses stresses) {
  private static final int MOST_STEPS = 10_000;
  private static final List<String> RAMP_ENDINGS = List.of(" end", "_end", "-end");

  /** Whether the profile gives a stress, which the data then does not. */
  boolean gives(int stress) {
    return table.has(stresses.get(stress).column());
  }

  List<Profile> profiles() {
    if (table.rows() > MOST_STEPS) {
      throw new InputException(table.name() + " has more than " + MOST_STEPS + " steps");
    }
    checkColumns();
    Map<String, Dataset> groups =
        table.has(Profile.INPUT) ? table.groups(Profile.INPUT) : Map.of("", table);
    return groups.entrySet().stream()
        .map(group -> new Profile(group.getKey(), steps(group.getValue())))
        .toList();
  }

  private void checkColumns() {
    List<Stress> given = IntStream.range(0, stresses.size())
        .filter(this::gives)
        .mapToObj(stresses::get)
        .toList();
    if (given.isEmpty()) {
      throw new InputException(
          table.name() + " has none of the columns of --stress. Its columns are "
              + String.join(", ", table.columns().stream().map(Column::name).toList()));
    }
    for (Stress stress : given) {
      if (data.has(stress.column())) {
        throw new InputException(
            "Both " + data.name() + " and " + table.name() + " have the column "
                + Formats.quote(stress.column()) + ". Remove it from one of them");
      }
    }
    for (Column column : table.columns()) {
      // An end of a ramp under some other heading would silently turn the ramp into a step.
      boolean known = Set.of("start", "end", Profile.INPUT).contains(column.name())
          || given.stream()
              .anyMatch(stress -> column.name().equalsIgnoreCase(stress.column())
                  || rampEnd(table, stress).filter(column::equals).isPresent());
      if (!known
          && column instanceof NumberColumn
          && !column.name().matches("(?i)step|no\\.?|#|duration.*")) {
        throw new InputException(table.name() + ": the column " + Formats.quote(column.name())
            + " plays no part. Name it in --stress, or remove it. The level at the end of a ramp has the heading "
            + Formats.quote(given.get(0).column() + " end"));
      }
    }
  }

  private static Optional<Column> rampEnd(Dataset rows, Stress stress) {
    return RAMP_ENDINGS.stream()
        .flatMap(ending -> rows.find(stress.column() + ending).stream())
        .findFirst();
  }

  private List<Profile.Step> steps(Dataset rows) {
    DoubleUnaryOperator inUnit = table.unit().isEmpty() || data.unit().isEmpty()
        ? time -> time
        : Unit.of(data.unit()).from(Unit.of(table.unit()));
    IntToDoubleFunction starts = rows.column("start")::number;
    IntToDoubleFunction ends = Rows.of(rows).numbers("end", Double.NaN);
    List<Integer> order = IntStream.range(0, rows.rows())
        .boxed()
        .sorted(Comparator.comparingDouble(starts::applyAsDouble))
        .toList();
    List<Profile.Step> steps = new ArrayList<>();
    double reached = 0;
    for (int row : order) {
      double start = starts.applyAsDouble(row);
      double next = steps.size() + 1 < order.size()
          ? starts.applyAsDouble(order.get(steps.size() + 1))
          : Double.POSITIVE_INFINITY;
      double end = Double.isNaN(ends.applyAsDouble(row)) ? next : ends.applyAsDouble(row);
      if (start != reached || !(end > start)) {
        throw new InputException(rows.place(row) + ": this step runs from " + Formats.exact(start)
            + " to " + Formats.exact(end) + ", but must start at " + Formats.exact(reached)
            + " and end later. Steps follow each other from 0, without gaps or overlaps");
      }
      Profile.Step step = new Profile.Step(
          inUnit.applyAsDouble(start),
          inUnit.applyAsDouble(end),
          levels(rows, row, false),
          levels(rows, row, true));
      if (step.isRamp() && Double.isInfinite(end)) {
        throw new InputException(rows.place(row) + ": a ramp needs an end");
      }
      steps.add(step);
      reached = end;
    }
    return steps;
  }

  private double[] levels(Dataset rows, int row, boolean atEnd) {
    double[] levels = new double[stresses.size()];
    Arrays.setAll(levels, place -> {
      if (!gives(place)) {
        return Double.NaN;
      }
      Stress stress = stresses.get(place);
      Column cells = rampEnd(rows, stress)
          .filter(ends -> atEnd && !ends.text(row).isEmpty())
          .orElse(rows.column(stress.column()));
      if (cells.number(row) == 0 && stress.relation() == Relation.POWER) {
        return 0;
      }
      Dataset cell = rows.select(new int[] {row})
          .withColumns(List.of(TextColumn.of(stress.column(), cells.text(row))));
      return stress.levels(cell)[0];
    });
    return levels;
  }

  /** For each row of the data, the place of its profile. */
  double[] assign(List<Profile> profiles) {
    if (profiles.size() == 1
        && (profiles.get(0).name().isEmpty() && !isSplit() || !data.has(Profile.INPUT))) {
      return new double[data.rows()];
    }
    if (!data.has(Profile.INPUT)) {
      throw new InputException(table.name() + " holds several profiles, so " + data.name()
          + " needs a column 'profile' that names the one of each unit");
    }
    Map<String, Integer> places = new HashMap<>();
    profiles.forEach(profile -> places.put(profile.name(), places.size()));
    Column names = data.column(Profile.INPUT);
    return IntStream.range(0, data.rows())
        .mapToDouble(row -> {
          if (!places.containsKey(names.text(row))) {
            throw new InputException(data.place(row) + ": " + table.name() + " has no profile "
                + Formats.quote(names.text(row)) + " in a column 'profile'");
          }
          return places.get(names.text(row));
        })
        .toArray();
  }

  private boolean isSplit() {
    return data.has(Profile.INPUT) && data.groups(Profile.INPUT).size() > 1;
  }

  /** Refuses a record that its profile cannot account for. */
  void check(Records records, List<Profile> profiles) {
    for (int condition = 0; condition < records.conditions(); condition++) {
      Profile profile = profiles.get((int) records.setting(condition)[stresses.size()]);
      for (int record = records.first(condition); record < records.first(condition + 1); record++) {
        double end = records.end(record);
        if (end > profile.end() * (1 + 1e-12)) {
          throw new InputException(data.place(records.row(record)) + ": its time, "
              + Formats.exact(end) + ", is after the end of the profile at "
              + Formats.amount(profile.end(), data.unit()));
        }
        Profile.Step step = profile.at(end);
        if (records.isFailure(record)
            && Math.max(0, records.times().lower()[record]) >= step.start()
            && step.isRest(stresses)) {
          throw new InputException(
              data.place(records.row(record))
                  + ": this unit failed while the stress was 0, which the power relation does not allow");
        }
      }
    }
  }
}
