package org.meantime.repairable.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.data.Formats;

/**
 * The tests that were made of a power-law process, and their table and warnings.
 *
 * @param improving the side to which the trend test points
 * @param note which tests were left out, and why
 */
record GrowthTests(List<ProcessTest> tests, boolean improving, String note) {
  private static final double SMALLEST_SHOWN = 1e-4;

  static String describe(double p) {
    return p < SMALLEST_SHOWN
        ? "p < " + Formats.exact(SMALLEST_SHOWN)
        : "p = " + Formats.number(p, 2);
  }

  GrowthTests with(Optional<ProcessTest> further) {
    return new GrowthTests(
        Stream.concat(tests.stream(), further.stream()).toList(), improving, note);
  }

  /** The p-value of the first of some tests that was made, or NaN. */
  double pValue(String... keys) {
    return tests.stream()
        .filter(test -> List.of(keys).contains(test.key()))
        .mapToDouble(test -> test.pValue().value())
        .findFirst()
        .orElse(Double.NaN);
  }

  double fitPValue() {
    return pValue("cramerVonMises", "chiSquare");
  }

  void addTo(Result.Builder result, double level, String figure) {
    Table.Builder table = Table.titled(
            "Tests", "Test", "Statistic", "df", "Textbook p", "p-value", "± MC error")
        .note(note);
    for (ProcessTest test : tests) {
      table.row(
          test.label(),
          test.statistic(),
          Table.blankIfNaN(test.df()),
          Table.blankIfNaN(test.textbookPValue()),
          test.pValue().value(),
          Table.blankIfNaN(test.pValue().error()));
      result.values().put(test.key(), test.values());
    }
    result.table(table);
    if (fitPValue() <= level) {
      result.caution(
          "poor-fit",
          "The power law fits poorly (" + describe(fitPValue()) + "), so the " + figure
              + " may be outside its bounds. Look in the plot for a change of slope.");
    }
    if (pValue("commonShape") <= level) {
      result.warning("The systems do not seem to share one shape ("
          + describe(pValue("commonShape")) + "), so β is only their average.");
    }
    if (pValue("commonRate") <= level) {
      result.warning(
          "Some systems fail more often than others, beyond chance ("
              + describe(pValue("commonRate"))
              + "), so the bounds are too narrow. Those of the mean cumulative function allow for that.");
    }
  }
}
