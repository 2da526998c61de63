package org.meantime.importer.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meantime.analysis.Input;
import org.meantime.analysis.Options;
import org.meantime.analysis.Role;
import org.meantime.analysis.internal.RoleColumns;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;

/** Which column plays which role, starting from what the user said. */
final class Mapping {
  private final Body body;
  private final Options options;
  private final Purpose purpose;
  private final Map<Meaning, Field> fields = new EnumMap<>(Meaning.class);
  private final Map<Role, Field> declared = new LinkedHashMap<>();
  private final Set<Meaning> stated = EnumSet.noneOf(Meaning.class);
  private final Set<Field> settled = new HashSet<>();
  private List<Field> stacked;
  private Optional<Holds> holds;

  /** The roles are those that installed analyses declare, which {@code --column} may name too. */
  Mapping(Body body, Options options, Purpose purpose, List<Role> roles) {
    this.body = body;
    this.options = options;
    this.purpose = purpose;
    holds = Holds.stated(options).or(() -> purpose.input().map(Input::contents).map(Holds::of));
    options.pairs("column").forEach((role, name) -> state(role, name, roles));
    stacked = options.list("stack").stream().map(body::field).distinct().toList();
    // A remembered answer may be about a column that this month's file lacks.
    options
        .list("ignore")
        .forEach(name -> body.header()
            .find(name)
            .ifPresent(index -> settled.add(body.fields().get(index))));
    for (Role role : purpose.roles()) {
      if (declared.keySet().stream().noneMatch(known -> known.id().equals(role.id()))) {
        RoleColumns.choose(role, free(), Field::name, body.name())
            .ifPresent(field -> declared.put(role, field));
      }
    }
  }

  Body body() {
    return body;
  }

  Options options() {
    return options;
  }

  Purpose purpose() {
    return purpose;
  }

  /** Whether the file is known by now to hold this. */
  boolean holds(Holds kind) {
    return holds.equals(Optional.of(kind));
  }

  Optional<Holds> holds() {
    return holds;
  }

  void hold(Holds kind) {
    holds = Optional.of(kind);
  }

  Map<Meaning, Field> fields() {
    return Collections.unmodifiableMap(fields);
  }

  Map<Role, Field> declared() {
    return Collections.unmodifiableMap(declared);
  }

  /** The columns that each hold the times of one group. */
  List<Field> stacked() {
    return stacked;
  }

  void stack(List<Field> lists) {
    stacked = List.copyOf(lists);
  }

  boolean has(Meaning... any) {
    return Arrays.stream(any).anyMatch(fields::containsKey);
  }

  Field get(Meaning meaning) {
    return fields.get(meaning);
  }

  /** Whether the user gave the role a column, or said that it has none. */
  boolean isStated(Meaning... any) {
    return Arrays.stream(any).anyMatch(stated::contains);
  }

  /** Whether the reader may still give the role to a column. */
  boolean isOpen(Meaning meaning) {
    return !has(meaning) && !isStated(meaning);
  }

  /** Whether the role's column bears the role's own name, as in a clean file. */
  boolean isSpelledOut(Meaning meaning) {
    String words = has(meaning) ? get(meaning).heading().words() : "";
    return words.equals(meaning.id()) || meaning == Meaning.STATE && words.equals(Dataset.EVENT);
  }

  /** Whether the survivors have a column of their own. */
  boolean countsSurvivors() {
    return has(Meaning.SUSPENSIONS, Meaning.INSPECTED, Meaning.AT_RISK, Meaning.REMAINING);
  }

  /** Whether some columns give each row a time. */
  boolean isTimed() {
    return has(Meaning.TIME, Meaning.LOWER, Meaning.PERIOD_END, Meaning.PERIOD_LENGTH)
        || has(Meaning.IN_SERVICE) && has(Meaning.FAILED_ON)
        || !stacked.isEmpty()
        || hasLists();
  }

  /** Whether the failures and the suspensions are lists of times, and not counts. */
  boolean hasLists() {
    return has(Meaning.FAILURES, Meaning.SUSPENSIONS)
        && !has(
            Meaning.TIME,
            Meaning.LOWER,
            Meaning.PERIOD_END,
            Meaning.PERIOD_LENGTH,
            Meaning.INSPECTED,
            Meaning.AT_RISK,
            Meaning.REMAINING);
  }

  void assign(Meaning meaning, Field field) {
    if (isOpen(meaning)) {
      fields.put(meaning, field);
    }
  }

  /** Gives a role's column another role. */
  void move(Meaning from, Meaning to) {
    fields.put(to, fields.remove(from));
  }

  /** Takes back roles that the user did not state. */
  void release(Meaning... meanings) {
    Arrays.stream(meanings).filter(meaning -> !stated.contains(meaning)).forEach(fields::remove);
  }

  /** Marks a column without a role as accounted for. */
  void settle(Field field) {
    settled.add(field);
  }

  /** The columns without a role, which are kept as they are. */
  List<Field> others() {
    return body.fields().stream()
        .filter(field -> !fields.containsValue(field)
            && !declared.containsValue(field)
            && !stacked.contains(field))
        .toList();
  }

  /** The columns that hold something, and are not yet accounted for. */
  List<Field> free() {
    return others().stream()
        .filter(field -> !settled.contains(field)
            && !field.name().equalsIgnoreCase(Imports.EXCLUDED)
            && !field.words().isEmpty()
            && !Columns.isPastHeader(field, body))
        .toList();
  }

  List<Field> free(Predicate<Field> test) {
    return free().stream().filter(test).toList();
  }

  /** The columns without a role, blank ones too, whose headings pass a test. */
  List<Field> headed(Predicate<Heading> test) {
    return others().stream()
        .filter(field -> !settled.contains(field) && test.test(field.heading()))
        .toList();
  }

  /** Gives the role to the one candidate, and asks if there are several. */
  void choose(Meaning meaning, List<Field> candidates) {
    if (candidates.size() > 1 && isOpen(meaning)) {
      throw new Question(
              meaning.id(),
              Formats.list(candidates.stream()
                      .map(field -> Formats.quote(field.name()))
                      .toList()) + " could each be the " + meaning.label().toLowerCase(Locale.ROOT)
                  + ". Which is it?",
              candidates.stream()
                  .map(field -> Answer.column(Formats.quote(field.name()), meaning, field))
                  .toList())
          .ask(body.name());
    }
    candidates.forEach(field -> assign(meaning, field));
  }

  private void state(String id, String name, List<Role> roles) {
    Optional<Role> role = Stream.concat(purpose.roles().stream(), roles.stream())
        .filter(each -> each.id().equalsIgnoreCase(id))
        .findFirst();
    Optional<Meaning> meaning = Meaning.withId(id)
        .filter(known -> role.filter(purpose.roles()::contains).isEmpty());
    if (role.isEmpty() && meaning.isEmpty()) {
      throw new InputException("--column " + Formats.quote(id) + " is not a role. Choose from "
          + Stream.concat(
                  Arrays.stream(Meaning.values()).map(Meaning::id),
                  roles.stream().map(Role::id))
              .distinct()
              .collect(Collectors.joining(", ")));
    }
    meaning.ifPresent(stated::add);
    if (name.equalsIgnoreCase("none")) {
      return;
    }
    Field field = body.field(name);
    if (fields.containsValue(field) || declared.containsValue(field)) {
      throw new InputException("--column gives " + Formats.quote(name) + " two roles");
    }
    meaning.ifPresentOrElse(
        known -> fields.put(known, field), () -> declared.put(role.orElseThrow(), field));
  }
}
