package org.meantime.regression.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;

/** Reports the coefficients of a design, whether of life or of Cox's hazard. */
record Coefficients(Study study, Uncertainty uncertainty, Questions questions) {
  private static final int MOST_IN_FINDING = 6;

  /**
   * One term's estimate. The standard error and the p-value against 0 are NaN where there is none.
   */
  record Row(Term term, Figured figured, double error, double p) {}

  List<Row> rows() {
    return study.design().terms().stream()
        .map(term -> row(term, study.design().coefficient(term)))
        .toList();
  }

  private Row row(Term term, Contrast contrast) {
    Target target = Target.of(contrast);
    Figured figured = uncertainty.figure(target, questions.confidence());
    boolean finite = !term.isHeld() && Double.isFinite(figured.value());
    double error = finite ? uncertainty.estimate().standardError(target) : Double.NaN;
    double deviate = uncertainty.bounds(target) ? uncertainty.of(target).deviate(0) : Double.NaN;
    return new Row(term, figured, error, 2 * Chances.below(-Math.abs(deviate)));
  }

  /** The table of the rows, to which more may be added. It also sets their values and cautions. */
  Table.Builder report(List<Row> rows, Result.Builder result) {
    Table.Builder table = Table.titled(
        "Coefficients",
        "Quantity",
        "Estimate",
        "Lower bound",
        "Upper bound",
        "Standard error",
        "p-value");
    Values estimates = new Values();
    Values bounds = new Values();
    Values errors = new Values();
    Values chances = new Values();
    for (Row row : rows) {
      String name = row.term.name();
      addRow(table, name + (row.term.isHeld() ? ", held" : ""), row.figured, row.error, row.p);
      estimates.put(name, row.figured.value());
      bounds.put(name, row.figured.bounds().toArray());
      errors.put(name, row.error);
      chances.put(name, row.p);
    }
    result
        .values()
        .put("coefficients", estimates)
        .put("coefficientBounds", bounds)
        .put("standardErrors", errors)
        .put("pValues", chances)
        .put(
            "held",
            rows.stream().map(Row::term).filter(Term::isHeld).map(Term::name).toList());
    if (uncertainty.estimate().isOnPlateau()) {
      result.caution(
          "no-finite-estimate",
          unbounded(rows) + " The other estimates stand, with likelihood-ratio bounds.");
    }
    return table;
  }

  static void addRow(Table.Builder table, String name, Figured figured, double error, double p) {
    List<Object> cells = figured.row(name);
    cells.add(Table.blankIfNaN(error));
    cells.add(Table.blankIfNaN(p));
    table.row(cells);
  }

  /** Which coefficients have no finite estimate, and why. */
  String unbounded(List<Row> rows) {
    List<String> names = rows.stream()
        .filter(row -> !Double.isFinite(row.figured.value()))
        .map(row -> Formats.quote(row.term.name()))
        .toList();
    Records records = study.records();
    List<String> barren = IntStream.range(0, study.hasLevels() ? records.conditions() : 0)
        .filter(level -> records.failures(level) == 0)
        .mapToObj(records::setting)
        .sorted(study.stresses().order())
        .filter(setting -> !uncertainty.estimate().determines(study.design().at(setting)))
        .map(study.stresses()::describe)
        .limit(MOST_IN_FINDING)
        .toList();
    String subject = names.size() > 1
        ? "The coefficients of " + Formats.list(names) + " have"
        : "The coefficient of " + String.join("", names) + " has";
    return (names.isEmpty() ? "The intercept has" : subject) + " no finite estimate: "
        + (barren.isEmpty()
            ? "the stresses part the early failures from the other units completely"
            : "no unit failed at " + Formats.list(barren, "or"))
        + ", so the likelihood keeps rising.";
  }

  /** The refusal of a question whose answer rests on such a coefficient. */
  NoEstimateException refusal(List<Row> rows, String whatIsKnown) {
    String example = rows.stream()
        .filter(row -> !Double.isFinite(row.figured.value()))
        .findFirst()
        .orElse(rows.get(0))
        .term
        .name();
    return new NoEstimateException(study.data().name() + ": life in use has no finite estimate. "
        + unbounded(rows) + whatIsKnown + " Hold the coefficient at a known value with --param "
        + example + "=VALUE, or test until more levels have failures");
  }

  /**
   * The rows that a finding has room for. With interactions, no coefficient means much by itself.
   */
  List<Row> notable(List<Row> rows) {
    boolean plain = rows.stream().allMatch(row -> row.term.stresses().length == 1);
    return plain && rows.size() <= MOST_IN_FINDING
        ? rows.stream().filter(row -> Double.isFinite(row.figured.value())).toList()
        : List.of();
  }

  /** Such as "supplier B". */
  String level(Term factor) {
    return study.stresses().describe(factor.stresses()[0], factor.codes()[0]);
  }

  String reference(Term factor) {
    return study.stresses().describe(factor.stresses()[0], 0);
  }

  /** What each coefficient multiplies, for the note of the table. */
  String legend() {
    Stresses stresses = study.stresses();
    return IntStream.range(0, stresses.size())
        .mapToObj(place -> stresses.get(place).column()
            + switch (stresses.get(place).relation()) {
              case ARRHENIUS -> " as 11604.518/kelvin";
              case EYRING -> " as 11604.518/kelvin, less ln kelvin";
              case POWER -> " as its logarithm";
              case LINEAR -> " as it is";
              case RECIPROCAL -> " as its reciprocal";
              case FACTOR ->
                " against " + Formats.quote(stresses.names().get(place).get(0));
            })
        .collect(Collectors.joining("; "));
  }
}
