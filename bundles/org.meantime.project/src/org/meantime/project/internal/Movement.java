package org.meantime.project.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.meantime.analysis.Measure;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Account;
import org.meantime.analysis.internal.Json;
import org.meantime.data.Formats;

/**
 * A value that differs between two results.
 *
 * @param name its path in the JSON, as in "fits.weibull.bounds.shape.0"
 * @param words the same for readers: "Weibull, shape, lower bound"
 */
public record Movement(String name, String words, Object before, Object after) {
  private record Place(String name, String words) {
    Place then(String step, String spoken) {
      return new Place(
          name.isEmpty() ? step : name + "." + step,
          words.isEmpty() || spoken.isEmpty() ? words + spoken : words + ", " + spoken);
    }
  }

  private static final List<String> IDENTITIES =
      List.of("distribution", "test", "group", "mode", "dataset", "percent");

  private static final Set<String> UNSPOKEN = Set.of(
      "fits",
      "groups",
      "modes",
      "datasets",
      "tests",
      "parameters",
      "percentiles",
      "bounds",
      "value");
  private static final Map<String, String> SPELLED = Map.of(
      "aicc",
      "AICc",
      "bic",
      "BIC",
      "rSquared",
      "R²",
      "chiSquare",
      "chi-square",
      "mtbf",
      "MTBF",
      "mttr",
      "MTTR",
      "mcf",
      "MCF",
      "rmse",
      "RMSE");

  private static final String HEADLINE = "measures.";

  public static final String TITLE = "What moved";

  /**
   * What moved from the earlier result of an analysis to the later. Empty if there was no earlier
   * one.
   */
  public static List<Movement> between(Setup earlier, Setup later) {
    if (earlier.outcome().isEmpty() || later.outcome().isEmpty()) {
      return List.of();
    }
    Map<Place, Object> before = new LinkedHashMap<>();
    Map<Place, Object> after = new LinkedHashMap<>();
    headlines(earlier.outcome().get().result().get(), before);
    headlines(later.outcome().get().result().get(), after);
    flatten(new Place("", ""), earlier.outcome().get().result().get().values(), before);
    flatten(new Place("", ""), later.outcome().get().result().get().values(), after);
    return Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .map(place -> new Movement(
            place.name(),
            Formats.capitalize(place.words()),
            before.getOrDefault(place, ""),
            after.getOrDefault(place, "")))
        .filter(Movement::differs)
        .toList();
  }

  public static Table.Builder table(String title, List<Movement> movements) {
    Table.Builder table = Table.titled(title, "Value", "Before", "After", "Change (%)");
    for (Movement m : movements) {
      table.row(
          m.words,
          m.before,
          m.after,
          m.before instanceof Double a && m.after instanceof Double b && a != 0
              ? Table.blankIfNaN(100 * (b - a) / Math.abs(a))
              : "");
    }
    return table;
  }

  /** The movements of headline figures and of the choice of model, or all if there are none. */
  public static List<Movement> leading(List<Movement> movements) {
    List<Movement> leading = movements.stream()
        .filter(each -> each.name.startsWith(HEADLINE) || each.name.equals("recommended"))
        .toList();
    return leading.isEmpty() ? movements : leading;
  }

  private static void headlines(Result result, Map<Place, Object> out) {
    for (Measure measure : result.measures()) {
      String label = Formats.label(measure.label(), measure.unit());
      out.put(new Place(HEADLINE + label, label), measure.value());
    }
  }

  public Values values() {
    Values values = new Values().put("name", name);
    Json.put(values, "before", before);
    Json.put(values, "after", after);
    return values;
  }

  private boolean differs() {
    if (before instanceof Double a && after instanceof Double b) {
      return Double.isFinite(a) != Double.isFinite(b) || Math.abs(a - b) > 1e-9 * Math.abs(a);
    }
    return !before.equals(after);
  }

  /** Items of lists go by their names where they have any, since a ranking may have changed. */
  private static void flatten(Place place, @Nullable Object value, Map<Place, Object> out) {
    if (value instanceof Values values) {
      values.asMap().keySet().stream()
          .filter(key -> !place.name().isEmpty() || !key.equals(Account.KEY))
          .forEach(key ->
              flatten(place.then(key, spoken(key)), own(key, values.asMap().get(key)), out));
    } else if (value instanceof List<?> list) {
      boolean ends = list.size() == 2
          && list.get(0) instanceof Number
          && place.name().toLowerCase(Locale.ROOT).contains("bounds");
      for (int i = 0; i < list.size(); i++) {
        Optional<Object> identity = list.get(i) instanceof Values item
            ? IDENTITIES.stream().flatMap(key -> item.find(key).stream()).findFirst()
            : Optional.empty();
        Place unnamed = place.then(
            Integer.toString(i), ends ? i == 0 ? "lower bound" : "upper bound" : "no. " + (i + 1));
        flatten(
            identity
                .map(id -> id instanceof Double percent
                    ? place.then(Formats.exact(percent), "B" + Formats.exact(percent))
                    : place.then(id.toString(), id.toString()))
                .orElse(unnamed),
            list.get(i),
            out);
      }
    } else {
      out.put(
          place,
          value instanceof Number number ? (Object) number.doubleValue() : String.valueOf(value));
    }
  }

  /** A recommendation repeats an entry of a list, so only the choice is news. */
  private static Object own(String key, Object value) {
    return key.equals("recommended") && value instanceof Values entry
        ? entry.find("distribution").orElse(value)
        : value;
  }

  private static String spoken(String key) {
    return UNSPOKEN.contains(key)
        ? ""
        : SPELLED.getOrDefault(
            key,
            key.replaceFirst("Bounds$", "")
                .replaceAll("(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT)
                .replace("p value", "p-value")
                .strip());
  }
}
