package org.meantime.regression.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.meantime.analysis.Options;
import org.meantime.data.Formats;
import org.meantime.data.InputException;

/**
 * What {@code --param} holds.
 *
 * @param terms all of the model's, held or not
 * @param sigma NaN if it is free
 * @param isShape whether it was given as a Weibull shape
 */
record Held(List<Term> terms, double sigma, boolean isShape) {
  static Held of(Options options, List<Term> all) {
    List<Term> terms = new ArrayList<>(all);
    double sigma = Double.NaN;
    for (Map.Entry<String, String> pair : options.pairs("param").entrySet()) {
      String name = pair.getKey();
      String text = pair.getValue();
      double value = Stresses.number(text);
      OptionalInt place = IntStream.range(0, terms.size())
          .filter(i -> terms.get(i).name().equalsIgnoreCase(name))
          .findFirst();
      boolean spread = place.isEmpty() && (name.equals("sigma") || name.equals("shape"));
      if (place.isEmpty() && !spread) {
        throw new InputException("--param can hold shape, sigma or a coefficient ("
            + String.join(", ", all.stream().limit(20).map(Term::name).toList()) + "), but names "
            + Formats.quote(name));
      }
      if (!Double.isFinite(value) || spread && value <= 0) {
        throw new InputException("--param " + name + " must be a " + (spread ? "positive " : "")
            + "number, but is " + Formats.quote(text));
      }
      if (spread && !Double.isNaN(sigma)) {
        throw new InputException(
            "--param holds both shape and sigma, but one is the reciprocal of the other");
      }
      if (spread) {
        sigma = name.equals("shape") ? 1 / value : value;
      } else {
        terms.set(place.getAsInt(), terms.get(place.getAsInt()).holding(value));
      }
    }
    return new Held(List.copyOf(terms), sigma, options.pairs("param").containsKey("shape"));
  }
}
