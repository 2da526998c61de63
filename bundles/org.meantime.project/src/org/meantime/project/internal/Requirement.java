package org.meantime.project.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.meantime.analysis.Measure;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.Unit;

/**
 * What a contract asks of some equipment.
 *
 * @param figure the label of the measure that it is judged on
 * @param atLeast whether the limit is a floor, and not a ceiling
 * @param unit of the limit; empty for the figure's own
 * @param confidence one-sided; none where the estimate itself decides
 * @param source the id of the one analysis that counts, or empty for all of the equipment's
 */
public record Requirement(
    String figure,
    boolean atLeast,
    double limit,
    String unit,
    OptionalDouble confidence,
    String source) {
  private static final String NONE = "none";
  private static final String AT_LEAST = "at-least";
  private static final String AT_MOST = "at-most";

  /** The options that state one, but for its figure and source. */
  public static final List<Option> OPTIONS = List.of(
      Option.of(
          Option.Kind.NUMBER,
          AT_LEAST,
          "At least",
          "The least value that meets it, as for an MTBF. Write a share as 0.95."),
      Option.of(
          Option.Kind.NUMBER,
          AT_MOST,
          "At most",
          "The greatest value that meets it, as for a time to repair."),
      Option.of(
          Option.Kind.TEXT, "unit", "Unit", "The unit of that value. By default, the figure's."),
      Option.of(
              Option.Kind.CHOICE,
              "confidence",
              "Confidence",
              "The one-sided confidence at which it must be shown. With none, the estimate decides.")
          .withChoices(confidences())
          .withDefault("0.9"));

  /** From the values of {@link #OPTIONS}. */
  public static Requirement of(String figure, Options options, String source) {
    if (figure.isBlank()) {
      throw new InputException("A requirement needs a figure, such as MTBF");
    }
    if (options.has(AT_LEAST) == options.has(AT_MOST)) {
      throw new InputException("Give either --at-least or --at-most");
    }
    String level = options.text("confidence");
    return new Requirement(
        figure.strip(),
        options.has(AT_LEAST),
        options.number(options.has(AT_LEAST) ? AT_LEAST : AT_MOST),
        options.has("unit") ? Unit.of(options.text("unit")).symbol() : "",
        level.equals(NONE) ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(level)),
        source);
  }

  /** From its form in a project file. */
  public static Requirement of(Values json) {
    boolean floor = json.find("atLeast").isPresent();
    return new Requirement(
        json.text("figure"),
        floor,
        json.number(floor ? "atLeast" : "atMost"),
        json.text("unit"),
        json.find("confidence").isPresent()
            ? OptionalDouble.of(json.number("confidence"))
            : OptionalDouble.empty(),
        json.text("source"));
  }

  public Values values() {
    Values values = new Values()
        .put("figure", figure)
        .put(atLeast ? "atLeast" : "atMost", limit)
        .put("unit", unit)
        .put("source", source);
    confidence.ifPresent(level -> values.put("confidence", level));
    return values;
  }

  /** The values of {@link #OPTIONS} that state it. */
  public Map<String, String> options() {
    return Map.of(
        atLeast ? AT_LEAST : AT_MOST,
        Formats.exact(limit),
        "unit",
        unit,
        "confidence",
        confidence.isPresent() ? Formats.exact(confidence.getAsDouble()) : NONE);
  }

  /** "MTBF at least 500 h, at 80% confidence". */
  public String describe() {
    return figure
        + (atLeast ? " at least " : " at most ")
        + (Formats.exact(limit) + " " + unit).strip()
        + (confidence.isPresent()
            ? ", at " + Formats.percent(confidence.getAsDouble()) + " confidence"
            : ", by its estimate");
  }

  /** Whether a label is that of its figure, in any case and spacing. */
  public boolean isOn(String label) {
    return plain(label).equals(plain(figure));
  }

  Requirement withSource(String id) {
    return new Requirement(figure, atLeast, limit, unit, confidence, id);
  }

  Requirement withUnit(String symbol) {
    return new Requirement(figure, atLeast, limit, symbol, confidence, source);
  }

  private static String plain(String label) {
    return label.toLowerCase(Locale.ROOT).replaceAll("[\\s,]", "");
  }

  private static List<Option.Choice> confidences() {
    List<Option.Choice> choices = new ArrayList<>();
    Measure.CHANCES.stream()
        .filter(chance -> chance > 0.5)
        .forEach(chance ->
            choices.add(new Option.Choice(Formats.exact(chance), Formats.percent(chance))));
    choices.add(new Option.Choice(NONE, "None: the estimate decides"));
    return choices;
  }
}
