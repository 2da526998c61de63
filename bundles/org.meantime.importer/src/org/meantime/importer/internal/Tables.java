package org.meantime.importer.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.meantime.analysis.Options;
import org.meantime.analysis.Role;
import org.meantime.analysis.internal.RoleColumns;
import org.meantime.data.Column;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.TextColumn;
import org.meantime.data.Unit;
import org.meantime.data.internal.Units;

/** Makes the datasets that keep their own headings: plain tables, and maintenance logs. */
final class Tables {
  private Tables() {}

  /** Only columns that the user or the analysis gave a role are renamed. */
  static Draft plain(Mapping mapping) {
    Body body = mapping.body();
    Map<Field, Role> roles = new HashMap<>();
    mapping.declared().forEach((role, field) -> roles.put(field, role));
    mapping
        .fields()
        .forEach((meaning, field) -> roles.put(
            field,
            Role.of(
                    Units.TIME_COLUMNS.contains(meaning.id())
                        ? Role.Type.TIME
                        : field.isNumeric() ? Role.Type.NUMBER : Role.Type.TEXT,
                    meaning.id(),
                    meaning.label())
                .optional()));
    List<Field> numeric = body.fields().stream().filter(Field::isNumeric).toList();
    List<Field> timed = body.fields().stream()
        .filter(field -> roles.containsKey(field) && roles.get(field).type() == Role.Type.TIME)
        .toList();
    NumberStyle style = NumberStyle.of(numeric, body.sheet(), mapping.options());
    Times times = new Times(timed, Optional.empty(), style, body.sheet(), mapping.options());
    SortedMap<Integer, String> faults = new TreeMap<>();
    List<Column> columns = new ArrayList<>();
    for (Field field : body.fields()) {
      if (roles.containsKey(field)) {
        columns.add(Columns.declared(roles.get(field), field, style, times));
      } else if (Columns.keeps(field, body, faults)) {
        boolean taken =
            roles.values().stream().anyMatch(role -> role.id().equalsIgnoreCase(field.name()));
        columns.add(Columns.plain(field.name() + (taken ? Imports.UNUSED : ""), field, style));
      }
    }
    // Columns that are to be added up share the unit of their headings, whatever --unit says.
    String unit = numeric.stream()
        .map(field -> field.heading().unit())
        .filter(own -> timed.isEmpty() && Unit.of(own).isKnown())
        .findFirst()
        .orElse(times.unit());
    unit = unitOfDurations(body, roles, unit);
    Dataset table = Dataset.of(body.name(), unit, columns).withContents(Contents.TABLE);
    faults.putAll(RoleColumns.faults(table, List.copyOf(mapping.declared().keySet())));
    return new Draft(
        mapping.options().has("unit")
            ? Unit.of(mapping.options().text("unit")).convert(table)
            : table,
        body.lines(),
        faults,
        Optional.empty());
  }

  /** Columns of models lose their headings, and their bare numbers are not converted. */
  private static String unitOfDurations(Body body, Map<Field, Role> roles, String found) {
    String unit = found;
    for (Field field : body.fields()) {
      Unit own = Unit.of(field.heading().unit());
      if (roles.containsKey(field)
          && roles.get(field).type() == Role.Type.REPAIR_MODEL
          && own.isKnown()) {
        if (!unit.isEmpty() && !own.equals(Unit.of(unit))) {
          throw new InputException(
              body.name() + " mixes units: the " + roles.get(field).id() + " is in " + own
                  + ", and the table in " + unit + ". Give both in one of them");
        }
        unit = own.symbol();
      }
    }
    return unit;
  }

  /**
   * Dates become ISO dates, and the meter and the repair time plain numbers, under their own
   * headings.
   */
  static Draft log(Mapping mapping) {
    Body body = mapping.body();
    Options options = mapping.options();
    Map<Field, List<String>> moments = new HashMap<>();
    Stream.of(Meaning.IN_SERVICE, Meaning.FAILED_ON, Meaning.RESTORED)
        .filter(mapping::has)
        .map(mapping::get)
        .forEach(field -> moments.put(field, DateMatching.moments(field, body)));
    Dates dates = Dates.of(List.copyOf(moments.values()), body.name(), options);
    NumberStyle style = NumberStyle.of(
        Stream.of(Meaning.TIME, Meaning.METER)
            .filter(mapping::has)
            .map(mapping::get)
            .toList(),
        body.sheet(),
        options);
    SortedMap<Integer, String> faults = new TreeMap<>();
    List<Column> columns = new ArrayList<>();
    String unit = options.has("unit") ? Unit.of(options.text("unit")).symbol() : "";
    for (Field field : body.fields()) {
      if (moments.containsKey(field)) {
        columns.add(TextColumn.of(
            field.name(), body.rows(), row -> dates.iso(moments.get(field).get(row))));
      } else if (field == mapping.get(Meaning.TIME)) {
        Times times = new Times(
            List.of(field),
            Optional.of(Meaning.UNIT).filter(mapping::has).map(mapping::get),
            style,
            body.sheet(),
            field.heading().unit().isEmpty() ? options : Imports.NO_OPTIONS);
        columns.add(times.read(field.name(), field, true).values());
        unit = times.unit();
      } else if (field == mapping.get(Meaning.METER)) {
        columns.add(
            new Times(List.of(field), Optional.empty(), style, body.sheet(), Imports.NO_OPTIONS)
                .read(field.name(), field, true)
                .values());
      } else if (Columns.keeps(field, body, faults)) {
        columns.add(Columns.plain(field.name(), field, style));
      }
    }
    return new Draft(
        Dataset.of(body.name(), unit, columns).withContents(Contents.TABLE),
        body.lines(),
        faults,
        Optional.of(Meaning.STATE)
            .filter(mapping::has)
            .map(meaning -> StateWords.of(mapping.get(meaning), options, false)));
  }
}
