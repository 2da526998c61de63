package org.meantime.importer.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Judges whether a column without a role could name repairable systems. */
record SystemDoubts(Mapping mapping) {
  private static final String WHAT = "name repairable systems that fail more than once";
  private static final double UNLIKELY = 0.1;

  Optional<Doubt> of(Field field) {
    Heading heading = field.heading();
    if (!mapping.isOpen(Meaning.SYSTEM) || mapping.holds(Holds.REPAIRS) || !isLabel(field)) {
      return Optional.empty();
    }
    if (mapping.holds(Holds.LOG) || mapping.holds(Holds.HISTORIES)) {
      boolean explained = heading.isOfCovariate()
          || heading.has(Hint.PERIOD)
          || heading.words().matches("(.* )?type");
      return explained && !ascendsWithin(field)
          ? Optional.empty()
          : Doubt.of(WHAT, List.of(Answer.column("The system", Meaning.SYSTEM, field)));
    }
    if (!heading.has(Hint.ASSET, Hint.SERIAL)
        || heading.isOfCovariate()
        || Holds.stated(mapping.options()).isPresent()
        || !ascendsWithin(field)) {
      return Optional.empty();
    }
    Answer histories = Answer.of(
        "The system, with ages for mcf and growth",
        Holds.OPTION,
        Holds.HISTORIES.id(),
        "column",
        field.as(Meaning.SYSTEM));
    return Doubt.of(
        WHAT,
        mapping.purpose().input().isEmpty()
            ? List.of(histories, Holds.TABLE.answer())
            : List.of(histories));
  }

  /** A clean file that names its systems is read as it stands, so here the doubt is a warning. */
  void warnOfHistories() {
    boolean asLives = mapping.holds(Holds.LIVES)
        && Holds.stated(mapping.options()).isEmpty()
        && !mapping.has(Meaning.STATE);
    if (asLives && mapping.has(Meaning.SYSTEM) && ascendsWithin(mapping.get(Meaning.SYSTEM))) {
      mapping
          .body()
          .sheet()
          .note(
              "each system's times rise from row to row, as its ages at successive failures would. If they are, they are no lives: use mcf or growth.");
    }
  }

  private static boolean isLabel(Field field) {
    return !field.heading().has(Hint.CODE, Hint.REMARK, Hint.STATE, Hint.COUNT)
        && !field.heading().isOfTime()
        && !field.isDates()
        && (!field.isNumeric() || field.isWhole() && !field.isRowNumber())
        && field.words().size() > 1
        && field.repeats()
        && !field.hasBlanks();
  }

  /**
   * Whether the times rise for each value of a column, though not from row to row, and hardly by
   * chance.
   */
  private boolean ascendsWithin(Field field) {
    double[] times =
        mapping.has(Meaning.TIME) ? mapping.get(Meaning.TIME).numbers() : new double[0];
    Map<String, Double> last = new HashMap<>();
    Map<String, Integer> seen = new HashMap<>();
    double chance = 1;
    for (int row = 0; row < times.length; row++) {
      String key = field.cells().get(row);
      if (times[row] < last.getOrDefault(key, 0.0)) {
        return false;
      }
      last.put(key, times[row]);
      chance /= seen.merge(key, 1, Integer::sum);
    }
    return chance < UNLIKELY && !CountMatching.isAscending(times);
  }
}
