package org.meantime.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.meantime.data.InputException;

/**
 * Named values in order: a JSON object. A value is a string, a number, a boolean, a list or more
 * values. A number that is not finite is written as JSON's null.
 */
public final class Values {
  private final Map<String, Object> entries = new LinkedHashMap<>();

  /** Sets a text. Like each of these methods, it returns this object. */
  public Values put(String key, String value) {
    return set(key, value);
  }

  /** Sets a number. */
  public Values put(String key, double value) {
    return set(key, value);
  }

  /** Sets a truth value. */
  public Values put(String key, boolean value) {
    return set(key, value);
  }

  /** Sets an object. */
  public Values put(String key, Values value) {
    return set(key, value);
  }

  /** Sets a list of numbers. */
  public Values put(String key, double[] numbers) {
    return set(key, Arrays.stream(numbers).boxed().toList());
  }

  /** Sets a list of texts, numbers, truth values, lists or objects. */
  public Values put(String key, List<?> items) {
    return set(key, List.copyOf(items));
  }

  /** Sets all that another object has. */
  public Values putAll(Values others) {
    entries.putAll(others.entries);
    return this;
  }

  /** A view that cannot be changed, in the order of setting. */
  public Map<String, Object> asMap() {
    return Collections.unmodifiableMap(entries);
  }

  /** The value at a path of keys and list indices, such as "fits.0.parameters.shape". */
  public Optional<Object> find(String path) {
    Object value = this;
    for (String step : path.split("\\.")) {
      if (value instanceof Values values && values.entries.containsKey(step)) {
        value = values.entries.get(step);
      } else if (value instanceof List<?> list
          && step.matches("\\d{1,9}")
          && Integer.parseInt(step) < list.size()) {
        value = Objects.requireNonNull(list.get(Integer.parseInt(step)));
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(value);
  }

  /** The number at a path, which must be there. */
  public double number(String path) {
    return get(path, Number.class).doubleValue();
  }

  /** The text at a path, which must be there. */
  public String text(String path) {
    return get(path, String.class);
  }

  /** The value at a path, which must be there and be of the given type. */
  public <T> T get(String path, Class<T> type) {
    return type.cast(find(path)
        .filter(type::isInstance)
        .orElseThrow(() -> new InputException("'" + path + "' is missing or of the wrong type")));
  }

  /** The items of the list at a path. Empty if there is nothing at the path. */
  public <T> List<T> list(String path, Class<T> type) {
    List<?> items = find(path).isPresent() ? get(path, List.class) : List.of();
    if (!items.stream().allMatch(type::isInstance)) {
      throw new InputException("'" + path + "' holds an item of the wrong type");
    }
    return items.stream().map(type::cast).toList();
  }

  /** A copy that shares nothing which can be changed. */
  Values copy() {
    Values copy = new Values();
    entries.forEach((key, value) -> copy.entries.put(key, copyOf(value)));
    return copy;
  }

  private static Object copyOf(Object value) {
    if (value instanceof Values values) {
      return values.copy();
    }
    if (value instanceof List<?> items) {
      List<Object> copies = new ArrayList<>(items.size());
      for (Object item : items) {
        copies.add(copyOf(Objects.requireNonNull(item)));
      }
      return List.copyOf(copies);
    }
    return value;
  }

  private Values set(String key, Object value) {
    entries.put(key, value);
    return this;
  }
}
