package org.meantime.repairable.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.meantime.analysis.Input;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Role;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.TextColumn;
import org.meantime.repairable.internal.FailureModes.Mode;

/** The share of each delayed mode's failure rate that its fix is judged to remove. */
final class Effectiveness {
  private static final String FACTOR = "effectiveness";
  private static final double LEAST_PERCENT = 10;

  private Effectiveness() {}

  /** The input of a table of modes and their factors. */
  static Input input(String name) {
    return Input.table(
        name,
        "Fix effectiveness",
        Input.Arity.OPTIONAL,
        Role.of(Role.Type.TEXT, "mode", "Mode", "failure mode", "bd mode", "mode id", "mode name"),
        Role.of(
            Role.Type.TEXT,
            FACTOR,
            "Effectiveness",
            "effectiveness factor",
            "fix effectiveness",
            "ef",
            "fef",
            "factor"));
  }

  /**
   * The factor of each mode.
   *
   * @param input the name of the input of {@link #input}
   * @param usual the name of the option that holds the factor of modes which it does not list
   */
  static double[] of(
      List<Mode> delayed, Request request, String input, String usual, Result.Builder result) {
    Map<String, Double> listed = new HashMap<>();
    List<String> unused = new ArrayList<>();
    Map<String, String> known = new HashMap<>();
    for (Mode mode : delayed) {
      known.put(FailureModes.spelling(mode.label()), mode.label());
      known.putIfAbsent(
          FailureModes.spelling(mode.label()).replaceFirst("^bd(?=\\d+$)", ""), mode.label());
    }
    for (Dataset table : request.datasets(input)) {
      Column names = table.column("mode");
      double[] factors = IntStream.range(0, table.rows())
          .mapToDouble(row -> stated(table, row))
          .toArray();
      double whole = arePercents(factors) ? 100 : 1;
      if (whole > 1) {
        result.warning("Each effectiveness in " + table.name() + " is read as a percent.");
      }
      for (int row = 0; row < table.rows(); row++) {
        double factor = factors[row] / whole;
        if (factor < 0 || factor > 1) {
          throw new InputException(
              table.place(row) + ": effectiveness must be from 0 to 1, such as 0.7, but is "
                  + table.column(FACTOR).text(row));
        }
        String label = known.get(FailureModes.spelling(names.text(row)));
        if (label == null) {
          unused.add(Formats.quote(names.text(row)));
        } else if (listed.computeIfAbsent(label, any -> factor) != factor) {
          throw new InputException(
              table.place(row) + ": mode " + Formats.quote(label) + " has a second effectiveness");
        }
      }
    }
    List<String> missing = delayed.stream()
        .map(Mode::label)
        .filter(label -> !listed.containsKey(label))
        .map(Formats::quote)
        .toList();
    Options options = request.options();
    if (!missing.isEmpty() && !options.has(usual)) {
      throw new InputException("There is no effectiveness for the fix of "
          + Fleet.some(missing, "other modes") + ". List each mode with its effectiveness in --"
          + input + ", or give one for all the rest with --" + usual + ", such as 0.7");
    }
    if (!missing.isEmpty() && !request.datasets(input).isEmpty()) {
      result.warning("The effectiveness " + Formats.number(options.number(usual))
          + " is assumed for " + Fleet.some(missing, "other modes") + ", which --" + input
          + " does not list.");
    }
    if (!unused.isEmpty()) {
      result.warning("No failure of class BD has the mode " + Fleet.some(unused, "others")
          + ", so that effectiveness plays no part.");
    }
    return delayed.stream()
        .mapToDouble(mode ->
            listed.containsKey(mode.label()) ? listed.get(mode.label()) : options.number(usual))
        .toArray();
  }

  /** The cell is text, because a spreadsheet writes 70% for a share that is formatted so. */
  private static double stated(Dataset table, int row) {
    String text = table.column(FACTOR).text(row);
    String number = text.replaceFirst("\\h*%$", "").replace(',', '.');
    double value = TextColumn.of(FACTOR, number).number(0);
    if (!Double.isFinite(value)) {
      throw new InputException(
          table.place(row) + ": effectiveness must be a number, but is " + Formats.quote(text));
    }
    return text.endsWith("%") ? value / 100 : value;
  }

  /** Small numbers above 1 could be marks out of 5 or 10, and a mixture is a slip. */
  private static boolean arePercents(double[] factors) {
    return Arrays.stream(factors).anyMatch(factor -> factor > LEAST_PERCENT)
        && Arrays.stream(factors).allMatch(factor -> factor == 0 || factor > 1 && factor <= 100);
  }
}
