package org.meantime.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.Unit;
import org.meantime.data.internal.Numbers;

/**
 * A fitted or stated distribution as plain values: the form in which a result yields it, a project
 * stores it, and an input receives it.
 *
 * @param name the group that it describes, where a result yields several; or empty
 * @param family the id of its family
 * @param parameters by name, in the family's order if it was fitted
 * @param unit of time, or empty where that is not known
 * @param origin where it came from, in words
 * @param draws sets of parameters, in the same order, that the data leaves plausible. None for a
 *     model that is taken as certain.
 * @param rivals other families that the data leaves plausible, each with its share of the draws
 */
public record ModelSpec(
    String name,
    String family,
    Map<String, Double> parameters,
    String unit,
    String origin,
    List<List<Double>> draws,
    List<ModelSpec> rivals) {
  private static final Pattern TEXT =
      Pattern.compile("([A-Za-z][\\w-]+):((?:[^=,:/\\\\]+=[^=,]*,?)+)");

  public ModelSpec {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    draws = draws.stream().<List<Double>>map(List::copyOf).toList();
    rivals = List.copyOf(rivals);
    for (List<Double> draw : draws) {
      if (draw.size() != parameters.size()) {
        throw new IllegalArgumentException(
            "A draw has " + draw.size() + " values for " + parameters.size() + " parameters");
      }
    }
  }

  /** A model without rivals. */
  public ModelSpec(
      String name,
      String family,
      Map<String, Double> parameters,
      String unit,
      String origin,
      List<List<Double>> draws) {
    this(name, family, parameters, unit, origin, draws, List.of());
  }

  /**
   * Whether a text has the form of a distribution, and is not the name of a file or an item.
   *
   * @param text as the user gave it
   * @return true if {@link #parse} is meant for it
   */
  public static boolean isTyped(String text) {
    return text.strip().matches("[A-Za-z][\\w-]+:[^/\\\\]*=[^/\\\\]*");
  }

  /**
   * Reads a distribution as it is typed. Whether its family has such parameters is not checked
   * here.
   *
   * @param text such as {@code weibull:shape=2,scale=1000}, perhaps with {@code ,unit=h}
   * @return a model that is taken as certain
   * @throws InputException if the text has another form
   */
  public static ModelSpec parse(String text) {
    Matcher parts = TEXT.matcher(text.strip());
    if (!parts.matches()) {
      throw new InputException(
          Formats.quote(text) + " is not a distribution. Write one as weibull:shape=2,scale=1000");
    }
    Map<String, Double> parameters = new LinkedHashMap<>();
    String unit = "";
    for (String pair : parts.group(2).split(",")) {
      String key = pair.substring(0, pair.indexOf('=')).strip().toLowerCase(Locale.ROOT);
      String value = pair.substring(pair.indexOf('=') + 1).strip();
      if (key.equals("unit")) {
        unit = Unit.of(value).symbol();
      } else if (!Double.isFinite(Numbers.parse(value)) || parameters.containsKey(key)) {
        throw new InputException(
            "In " + Formats.quote(text) + ", " + key + " must be given once, as a number");
      } else {
        parameters.put(key, Numbers.parse(value));
      }
    }
    return new ModelSpec(
        "", parts.group(1).toLowerCase(Locale.ROOT), parameters, unit, "as stated", List.of());
  }

  /**
   * Says where it came from in other words.
   *
   * @param words such as the name of the fit in a project
   * @return the same model
   */
  public ModelSpec withOrigin(String words) {
    return new ModelSpec(name, family, parameters, unit, words, draws, rivals);
  }
}
