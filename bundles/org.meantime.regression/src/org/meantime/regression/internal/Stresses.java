package org.meantime.regression.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meantime.analysis.Values;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.Rows;
import org.meantime.data.TextColumn;
import org.meantime.regression.Relation;
import org.meantime.regression.Stress;

/**
 * The stresses of a model. A setting holds a number for each: its transformed level, or for a
 * factor the place of its level among the names, of which the first is the reference.
 */
record Stresses(List<Stress> list, List<List<String>> names) {
  private static final int MOST_NAMES = 200;

  /** Finds the levels of the factors in the data. */
  static Stresses of(List<Stress> list, Dataset data) {
    return new Stresses(
        list,
        list.stream()
            .map(stress ->
                stress.relation() == Relation.FACTOR ? names(stress, data) : List.<String>of())
            .toList());
  }

  private static List<String> names(Stress factor, Dataset data) {
    Column cells = data.column(factor.column());
    Rows rows = Rows.of(data);
    Map<String, Boolean> failed = new HashMap<>();
    for (int row = 0; row < data.rows(); row++) {
      if (cells.text(row).isEmpty()) {
        throw new InputException(data.place(row) + ": " + Formats.quote(factor.column())
            + " is blank. Fill it in, or exclude the row");
      }
      failed.merge(cells.text(row), !rows.isSuspension(row), Boolean::logicalOr);
      if (failed.size() > MOST_NAMES) {
        throw new InputException(
            data.name() + ": the factor " + Formats.quote(factor.column()) + " has more than "
                + MOST_NAMES + " levels. For a measurement, choose a relation such as linear");
      }
    }
    List<String> names = new ArrayList<>(failed.keySet());
    names.sort(Comparator.comparingDouble(Stresses::number).thenComparing(name -> name));
    // Against a reference without failures, every other level would have an infinite coefficient.
    names.stream().filter(failed::get).findFirst().ifPresent(reference -> {
      names.remove(reference);
      names.add(0, reference);
    });
    return List.copyOf(names);
  }

  /** The number that a text stands for, or NaN. */
  static double number(String text) {
    return TextColumn.of("", text).number(0);
  }

  int size() {
    return list.size();
  }

  Stress get(int stress) {
    return list.get(stress);
  }

  boolean isFactor(int stress) {
    return get(stress).relation() == Relation.FACTOR;
  }

  /** The places of those that are no factors. */
  IntStream measured() {
    return IntStream.range(0, size()).filter(stress -> !isFactor(stress));
  }

  /** One stress's part of the setting of each row. */
  double[] read(int stress, Dataset data) {
    Stress declared = get(stress);
    if (isFactor(stress)) {
      Map<String, Integer> codes = new HashMap<>();
      names.get(stress).forEach(name -> codes.put(name, codes.size()));
      Column cells = data.column(declared.column());
      return IntStream.range(0, data.rows())
          .mapToDouble(row -> codes.get(cells.text(row)))
          .toArray();
    }
    double[] levels = declared.levels(data);
    for (int row = 0; row < levels.length; row++) {
      // Adding zero makes one level of 0 and -0.
      levels[row] = declared.transform(levels[row]) + 0.0;
    }
    return levels;
  }

  /** The setting in use, if the user gave one. */
  Optional<double[]> use() {
    return get(0)
        .use()
        .map(given -> IntStream.range(0, size())
            .mapToDouble(i -> isFactor(i) ? code(i) : get(i).transform(get(i).useLevel()))
            .toArray());
  }

  private int code(int factor) {
    String wanted = get(factor).use().orElseThrow();
    List<String> known = names.get(factor);
    List<String> alike = known.stream()
        .filter(name -> name.equalsIgnoreCase(wanted) || number(name) == number(wanted))
        .toList();
    if (!known.contains(wanted) && alike.size() != 1) {
      throw new InputException("--use " + get(factor).column() + " must be one of "
          + Formats.list(known.stream().limit(20).map(Formats::quote).toList(), "or") + ", but is "
          + Formats.quote(wanted));
    }
    return known.indexOf(known.contains(wanted) ? wanted : alike.get(0));
  }

  /** A level in the unit of its column, freed of the rounding of its transformation. */
  double level(int stress, double transformed) {
    double level = get(stress).levelAt(transformed);
    boolean zero = get(stress).relation().isThermal() && Math.abs(level) < 1e-9;
    return zero ? 0 : number(Formats.number(level, 11));
  }

  /** Settings by their levels, from the lowest. */
  Comparator<double[]> order() {
    Function<double[], double[]> levels = setting -> IntStream.range(0, size())
        .mapToDouble(place -> get(place).levelAt(setting[place]))
        .toArray();
    return Comparator.comparing(levels, Arrays::compare);
  }

  /** Such as "85 °C" or "supplier B". */
  String describe(int stress, double value) {
    if (isFactor(stress)) {
      return get(stress).column() + " " + names.get(stress).get((int) value);
    }
    boolean ambiguous = get(stress).relation().isThermal()
        && list.stream().filter(each -> each.relation().isThermal()).count() > 1;
    return (ambiguous ? get(stress).column() + " " : "")
        + get(stress).describe(level(stress, value));
  }

  /** Such as "85 °C, volts 35". */
  String describe(double[] setting) {
    return IntStream.range(0, size())
        .mapToObj(stress -> describe(stress, setting[stress]))
        .collect(Collectors.joining(", "));
  }

  /** The levels of a setting by column, for JSON. */
  Values values(double[] setting) {
    Values values = new Values();
    for (int i = 0; i < size(); i++) {
      if (isFactor(i)) {
        values.put(get(i).column(), names.get(i).get((int) setting[i]));
      } else {
        values.put(get(i).column(), level(i, setting[i]));
      }
    }
    return values;
  }
}
