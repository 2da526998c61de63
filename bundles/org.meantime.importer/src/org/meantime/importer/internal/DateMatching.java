package org.meantime.importer.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.data.Formats;
import org.meantime.data.InputException;

/** Finds the dates that give ages, and the columns of a maintenance log. */
final class DateMatching {
  private static final Pattern ENDING = Pattern.compile(
      ".*\\b(end\\w*|to|remov\\w*|down|fault|breakdown|reported|opened|occur\\w*|ausfalldatum|ausbau\\w*|storung\\w*|gemeldet|depose|retirada|rimozione)\\b.*");
  private static final Pattern SERVICE =
      Pattern.compile(".*\\b(service|servicio|servizio|einbaudatum|inbetriebnahme\\w*)\\b.*");

  private DateMatching() {}

  static void match(Mapping mapping) {
    if (mapping.isStated(Meaning.IN_SERVICE)
        && mapping.has(Meaning.IN_SERVICE)
        && !mapping.holds(Holds.LOG)) {
      mapping.release(Meaning.TIME, Meaning.LOWER, Meaning.UPPER);
    }
    boolean asked = mapping.holds(Holds.LOG)
        || mapping.has(Meaning.RESTORED, Meaning.METER)
        || mapping.options().has("part")
        || mapping.options().has("clock");
    if (!asked && hasOwnTimes(mapping)) {
      return;
    }
    matchDates(mapping);
    if (asked || isLog(mapping)) {
      matchLog(mapping);
    } else if (mapping.has(Meaning.IN_SERVICE)
        && mapping.has(Meaning.FAILED_ON)
        && !mapping.has(Meaning.TIME)) {
      mapping.release(Meaning.RESTORED);
    } else {
      mapping.release(Meaning.IN_SERVICE, Meaning.FAILED_ON, Meaning.RESTORED, Meaning.LAST_SEEN);
    }
  }

  /**
   * A log may have repair times of its own, but they need no log if they are all that is wanted.
   */
  private static boolean hasOwnTimes(Mapping mapping) {
    if (!mapping.has(Meaning.TIME) || mapping.has(Meaning.LOWER, Meaning.FAILURES)) {
      return mapping.has(Meaning.LOWER, Meaning.FAILURES);
    }
    if (Matching.isOfRepairs(mapping.get(Meaning.TIME))) {
      return mapping.holds(Holds.LIVES) || mapping.holds(Holds.REPAIRS);
    }
    // Beside the dates of a job, "Hours" may as well be a meter.
    Set<Meaning> dates = mapping.free(Field::isDates).stream()
        .flatMap(field -> meaning(field.heading()).stream())
        .collect(Collectors.toSet());
    return mapping.isStated(Meaning.TIME)
        || !dates.containsAll(List.of(Meaning.FAILED_ON, Meaning.RESTORED));
  }

  private static void matchDates(Mapping mapping) {
    Map<Meaning, List<Field>> dates = new EnumMap<>(Meaning.class);
    for (Field field : mapping.headed(heading -> true)) {
      boolean notYet = field.words().isEmpty()
          && (field.heading().has(Hint.DATE) || field.heading().words().endsWith(" on"));
      if (field.isDates() || notYet) {
        meaning(field.heading())
            .ifPresent(meaning ->
                dates.computeIfAbsent(meaning, key -> new ArrayList<>()).add(field));
      }
    }
    dates.forEach(mapping::choose);
    List<Field> plain = mapping.free(Field::isDates);
    if (plain.size() == 1) {
      boolean repaired =
          mapping.has(Meaning.FAILED_ON) && plain.get(0).heading().has(Hint.REPAIR);
      mapping.assign(repaired ? Meaning.RESTORED : Meaning.FAILED_ON, plain.get(0));
    }
    if (mapping.has(Meaning.FAILED_ON)
        && mapping.has(Meaning.RESTORED)
        && mapping.has(Meaning.IN_SERVICE)
        && mapping
            .get(Meaning.IN_SERVICE)
            .heading()
            .words()
            .matches(".*\\b(start|begin|debut|ini[cz]io).*")) {
      // The start of the work, between the failure and its end.
      mapping.release(Meaning.IN_SERVICE);
    }
    if (!mapping.has(Meaning.FAILED_ON)
        && mapping.has(Meaning.IN_SERVICE)
        && mapping.has(Meaning.RESTORED)
        && !mapping.isStated(Meaning.RESTORED)) {
      // Sold and returned, or started and finished.
      mapping.move(Meaning.RESTORED, Meaning.FAILED_ON);
    }
  }

  static boolean isOfFailure(Heading heading) {
    return heading.has(Hint.FAILURE)
        || ENDING.matcher(heading.words()).matches() && !heading.has(Hint.REPAIR, Hint.RESTORED);
  }

  /** The hours at which jobs began and ended are no interval of lives. */
  static void matchClocks(Mapping mapping) {
    List<Field> clocks =
        mapping.free(field -> field.isClock() && !isTimeOfDay(field, mapping.body()));
    if (clocks.size() != 2
        || mapping.isStated(Meaning.TIME, Meaning.LOWER, Meaning.ORIGIN)
        || !clocks.get(0).heading().has(Hint.START)
        || !clocks.get(1).heading().has(Hint.RESTORED)
            && !clocks.get(1).heading().words().matches("(end|to|stop|bis).*")
        || !mapping
            .free(field ->
                !clocks.contains(field) && field.isNumeric() && field.heading().isOfTime())
            .isEmpty()) {
      return;
    }
    if (!mapping.holds(Holds.REPAIRS)) {
      throw new Question(
              clocks.get(0).name(),
              Formats.quote(clocks.get(0).name()) + " and "
                  + Formats.quote(clocks.get(1).name())
                  + " could be times of day. What lies between them?",
              List.of(
                  Answer.of("A repair", Holds.OPTION, Holds.REPAIRS.id()),
                  Answer.of(
                      "The age at failure",
                      "column",
                      clocks.get(0).as(Meaning.LOWER),
                      "column",
                      clocks.get(1).as(Meaning.UPPER))))
          .ask(mapping.body().name());
    }
    mapping.assign(Meaning.ORIGIN, clocks.get(0));
    mapping.assign(Meaning.TIME, clocks.get(1));
  }

  private static Optional<Meaning> meaning(Heading heading) {
    if (isOfFailure(heading)) {
      return Optional.of(Meaning.FAILED_ON);
    }
    if (heading.has(Hint.LAST_SEEN)) {
      return Optional.of(Meaning.LAST_SEEN);
    }
    if (heading.has(Hint.RESTORED)
        || heading.has(Hint.REPAIR) && ENDING.matcher(heading.words()).matches()) {
      return Optional.of(Meaning.RESTORED);
    }
    if (heading.has(Hint.REPAIR)) {
      return Optional.empty();
    }
    return heading.has(Hint.START) || SERVICE.matcher(heading.words()).matches()
        ? Optional.of(Meaning.IN_SERVICE)
        : Optional.empty();
  }

  /** A log has repairs that end, or systems that fail again. A list of units has neither. */
  private static boolean isLog(Mapping mapping) {
    List<Field> assets = mapping.has(Meaning.SYSTEM)
        ? List.of(mapping.get(Meaning.SYSTEM))
        : Matching.assets(mapping);
    boolean again = assets.stream()
        .anyMatch(asset -> asset.repeats()
            && (!mapping.has(Meaning.IN_SERVICE)
                || isOneForEach(mapping.get(Meaning.IN_SERVICE), asset)));
    if (!mapping.has(Meaning.FAILED_ON)) {
      return again
          && !mapping.has(Meaning.TIME)
          && meters(mapping).size() == 1
          && mapping
                  .free(field -> field.isNumeric() && field.heading().isOfTime())
                  .size()
              <= 1;
    }
    return again
        || mapping.has(Meaning.RESTORED)
            && (!mapping.has(Meaning.IN_SERVICE) || mapping.holds(Holds.REPAIRS))
        || mapping.holds(Holds.HISTORIES) && !mapping.has(Meaning.IN_SERVICE);
  }

  private static boolean isOneForEach(Field values, Field keys) {
    Map<String, String> first = new HashMap<>();
    return IntStream.range(0, keys.cells().size())
        .allMatch(row -> first
            .computeIfAbsent(keys.cells().get(row), key -> values.cells().get(row))
            .equals(values.cells().get(row)));
  }

  private static List<Field> meters(Mapping mapping) {
    return mapping.free(field -> field.isNumeric() && field.heading().has(Hint.METER));
  }

  private static void matchLog(Mapping mapping) {
    mapping.hold(Holds.LOG);
    if (mapping.has(Meaning.TIME) && !Matching.isOfRepairs(mapping.get(Meaning.TIME))) {
      mapping.release(Meaning.TIME);
    }
    mapping.release(Meaning.LAST_SEEN, Meaning.LOWER, Meaning.UPPER);
    mapping.choose(Meaning.SYSTEM, Matching.assets(mapping));
    mapping.choose(Meaning.METER, meters(mapping));
    if (!mapping.has(Meaning.RESTORED)) {
      mapping.choose(
          Meaning.TIME,
          mapping.free(field ->
              field.isNumeric() && field.heading().isOfTime() && Matching.isOfRepairs(field)));
    }
    List<Field> codes = mapping.free(field ->
        field.heading().has(Hint.CODE) && !field.isDates() && !field.heading().has(Hint.REMARK));
    Stream.concat(
            Stream.concat(
                codes.stream().filter(field -> field.heading().has(Hint.FAILURE)), codes.stream()),
            mapping
                .free(field -> field
                    .heading()
                    .words()
                    .matches(
                        "(failed )?(part|component|bauteil|piece|pieza|componente)( .*)?|failure"))
                .stream())
        .findFirst()
        .ifPresent(field -> mapping.assign(Meaning.CODE, field));
    for (Field field : mapping.free(field -> isTimeOfDay(field, mapping.body()))) {
      mapping.settle(field);
    }
    if (!mapping.has(Meaning.FAILED_ON, Meaning.METER)) {
      throw new InputException(
          mapping.body().name()
              + ": a maintenance log needs the date or the meter at each failure. Name it with --column failed-on=NAME or --column meter=NAME");
    }
  }

  /**
   * Whether a column gives the hour of the dates just before it, as "Time failed" after "Date
   * failed".
   */
  static boolean isTimeOfDay(Field field, Body body) {
    if (field.index() < 1
        || !field.isClock()
        || !body.fields().get(field.index() - 1).isDates()) {
      return false;
    }
    String date = body.fields().get(field.index() - 1).heading().words();
    List<String> words = List.of(field.heading().words().split(" "));
    boolean shared = Arrays.stream(date.split(" ")).anyMatch(words::contains);
    return shared && !Matching.isOfRepairs(field)
        || words.contains("uhrzeit")
        || body.fields().stream().filter(Field::isDates).count() > 1
            && field.heading().words().matches("time|zeit|heure|hora|ora");
  }

  /** A column's dates, each with its time of day if that has a column of its own. */
  static List<String> moments(Field dates, Body body) {
    if (dates.isSerialDates()) {
      return dates.cells().stream().map(Dates::ofSerial).toList();
    }
    int next = dates.index() + 1;
    if (next == 0 || next >= body.fields().size() || !isTimeOfDay(body.fields().get(next), body)) {
      return dates.cells();
    }
    List<String> clock = body.fields().get(next).cells();
    return IntStream.range(0, clock.size())
        .mapToObj(row -> Cells.isOpen(dates.cells().get(row))
            ? ""
            : (dates.cells().get(row) + " " + clock.get(row)).strip())
        .toList();
  }
}
