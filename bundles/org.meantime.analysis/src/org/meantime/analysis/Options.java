package org.meantime.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.internal.Numbers;

/** The checked values of an analysis's options, with defaults filled in. */
public final class Options {
  private final Map<String, String> texts = new LinkedHashMap<>();

  /** Checks the given texts against the declarations. A blank text takes the default. */
  public Options(List<Option> declared, Map<String, String> given) {
    for (Option option : declared) {
      String text = given.getOrDefault(option.name(), "").strip();
      if (option.kind() == Option.Kind.CHOICE || option.kind() == Option.Kind.CHOICES) {
        text = text.toLowerCase(Locale.ROOT);
      }
      option.check(text);
      texts.put(option.name(), text.isEmpty() ? option.defaultText() : text);
    }
    for (String name : given.keySet()) {
      if (!texts.containsKey(name)) {
        throw new InputException("There is no option --" + name);
      }
    }
  }

  /** Every option that has a value, in the order of declaration. */
  public Map<String, String> asMap() {
    Map<String, String> set = new LinkedHashMap<>(texts);
    set.values().removeIf(String::isEmpty);
    return set;
  }

  /** Whether the option was given or has a default. */
  public boolean has(String name) {
    if (!texts.containsKey(name)) {
      throw new IllegalArgumentException("Option '" + name + "' was not declared");
    }
    return !texts.get(name).isEmpty();
  }

  /** The value, or an {@link InputException} that asks for it. */
  public String text(String name) {
    if (!has(name)) {
      throw new InputException("--" + name + " is needed");
    }
    return texts.get(name);
  }

  /** Whether a flag is set. */
  public boolean flag(String name) {
    return has(name) && text(name).equals("true");
  }

  /** The number, or an {@link InputException} that asks for it. */
  public double number(String name) {
    return Numbers.parse(text(name));
  }

  /** The number, or another if the option has no value. */
  public double number(String name, double absent) {
    return has(name) ? number(name) : absent;
  }

  /** The whole number, or an {@link InputException} that asks for it. */
  public long integer(String name) {
    return (long) number(name);
  }

  /** The items of a list. Empty if the option has no value. */
  public List<String> list(String name) {
    return has(name) ? split(text(name), ",") : List.of();
  }

  /** The numbers of a list. Empty if the option has no value. */
  public double[] numbers(String name) {
    return list(name).stream().mapToDouble(Numbers::parse).toArray();
  }

  /** The NAME=VALUE pairs, in the order given. */
  public Map<String, String> pairs(String name) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : has(name) ? split(text(name), ";") : List.<String>of()) {
      String key = pair.substring(0, pair.indexOf('=')).strip();
      if (pairs.containsKey(key)) {
        throw new InputException("--" + name + " names " + Formats.quote(key) + " twice");
      }
      pairs.put(key, pair.substring(pair.indexOf('=') + 1).strip());
    }
    return pairs;
  }

  static List<String> split(String text, String separator) {
    return Arrays.stream(text.split(separator, -1)).map(String::strip).toList();
  }
}
