package org.meantime.project.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Json;
import org.meantime.data.internal.Numbers;

/** A value that differs between two results. */
public record Movement(String name, Object before, Object after) {
  private static final List<String> IDENTITIES =
      List.of("distribution", "test", "group", "mode", "dataset", "percent");

  public static final String TITLE = "What moved";

  /**
   * What moved from the earlier result of an analysis to the later. Empty if there was no earlier
   * one.
   */
  public static List<Movement> between(Setup earlier, Setup later) {
    if (earlier.outcome().isEmpty() || later.outcome().isEmpty()) {
      return List.of();
    }
    Map<String, Object> before = new LinkedHashMap<>();
    Map<String, Object> after = new LinkedHashMap<>();
    flatten("", earlier.outcome().get().result().get().values(), before);
    flatten("", later.outcome().get().result().get().values(), after);
    return Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .map(
            name -> new Movement(name, before.getOrDefault(name, ""), after.getOrDefault(name, "")))
        .filter(Movement::differs)
        .toList();
  }

  public static Table table(List<Movement> movements) {
    Table.Builder table = Table.titled(TITLE, "Value", "Before", "After", "Change (%)");
    for (Movement m : movements) {
      table.row(
          m.name,
          m.before,
          m.after,
          m.before instanceof Double a && m.after instanceof Double b && a != 0
              ? Table.blankIfNaN(100 * (b - a) / Math.abs(a))
              : "");
    }
    return table.build();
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
  private static void flatten(String path, @Nullable Object value, Map<String, Object> out) {
    String prefix = path.isEmpty() ? "" : path + ".";
    if (value instanceof Values values) {
      values.asMap().forEach((key, item) -> flatten(prefix + key, item, out));
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        Optional<Object> identity = list.get(i) instanceof Values item
            ? IDENTITIES.stream().flatMap(key -> item.find(key).stream()).findFirst()
            : Optional.empty();
        flatten(
            prefix
                + identity
                    .map(id -> id instanceof Double number ? Numbers.exact(number) : id.toString())
                    .orElse(Integer.toString(i)),
            list.get(i),
            out);
      }
    } else {
      out.put(
          path,
          value instanceof Number number ? (Object) number.doubleValue() : String.valueOf(value));
    }
  }
}
