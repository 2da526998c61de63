package org.meantime.decisions.internal;

import java.util.List;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.data.Formats;
import org.meantime.data.InputException;

/**
 * How fast units age. Without it, the time ahead is in the unit of their lives.
 *
 * @param rate for all units, or for those whose cell is blank; NaN if none was given
 * @param column of each unit's own rate, or empty
 * @param per the unit of the calendar, such as "month"
 */
record Usage(double rate, String column, String per) {
  private static final String GROUP = "Usage";

  static final Usage NONE = new Usage(Double.NaN, "", "");

  static final List<Option> OPTIONS = List.of(
      Option.of(
              Option.Kind.NUMBER,
              "usage",
              "Usage",
              "The age that a unit gains in a month, such as 40 for 40 h. Times ahead are then in months.")
          .withHint("Times ahead are ages")
          .positive()
          .asTime()
          .inGroup(GROUP),
      Option.of(
              Option.Kind.COLUMN,
              "usage-column",
              "Each unit's usage",
              "The column with each unit's own usage. Blank cells and deliveries take --usage.")
          .inGroup(GROUP),
      Option.of(
              Option.Kind.CHOICE,
              "per",
              "Usage is per",
              "The unit of the calendar for usage and times ahead, if it is not a month.")
          .withChoices("day", "Day", "week", "Week", "month", "Month", "year", "Year")
          .withHint("Month")
          .inGroup(GROUP));

  static Usage of(Options options) {
    Usage usage = new Usage(
        options.number("usage", Double.NaN),
        options.has("usage-column") ? options.text("usage-column") : "",
        options.has("per") ? options.text("per") : "month");
    if (options.has("per") && !usage.isGiven()) {
      throw new InputException("--per needs --usage or --usage-column");
    }
    return usage;
  }

  boolean isGiven() {
    return !Double.isNaN(rate) || !column.isEmpty();
  }

  /** The rate of a unit that has none of its own. NaN if there is only a column. */
  double common() {
    return isGiven() ? rate : 1;
  }

  /** The unit of the times ahead. */
  String clock(String lifeUnit) {
    return isGiven() ? per + "s" : lifeUnit;
  }

  /** Words such as ", at 40 h a month", or none. */
  String describe(String lifeUnit) {
    if (!column.isEmpty()) {
      return ", each at its own usage";
    }
    return isGiven() ? ", at " + Formats.amount(rate, lifeUnit) + " a " + per : "";
  }
}
