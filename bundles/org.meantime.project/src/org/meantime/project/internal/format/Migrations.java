package org.meantime.project.internal.format;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.project.internal.Source;

/** The format's version, and the chain of steps that brings an older project.json up to it. */
public final class Migrations {
  /** Step i turns version i + 1 into version i + 2. A new format adds one step, and a fixture. */
  public static final Migrations RELEASED =
      new Migrations(List.of(Migrations::markEarlierReadings));

  private final List<UnaryOperator<Values>> steps;

  public Migrations(List<UnaryOperator<Values>> steps) {
    this.steps = List.copyOf(steps);
  }

  public int currentVersion() {
    return steps.size() + 1;
  }

  /** Format 2 records which datasets were imported by the reader of format 1. */
  private static Values markEarlierReadings(Values manifest) {
    for (Values item : manifest.list("items", Values.class)) {
      if (item.find("kind").equals(Optional.of("dataset"))
          && Source.isImport(String.valueOf(item.find("origin").orElse("")))) {
        item.put("earlierReading", true);
      }
    }
    return manifest;
  }

  public Values upgrade(Values manifest, String file) {
    double version = manifest.number("format");
    if (version > currentVersion()) {
      throw new InputException(file + " has format " + Formats.exact(version)
          + ", from a newer Meantime. This one reads formats up to " + currentVersion()
          + ", so upgrade to open it");
    }
    if (!(version >= 1) || version != Math.rint(version)) {
      throw new InputException(file + " has the unknown format " + Formats.number(version));
    }
    Values upgraded = manifest;
    for (UnaryOperator<Values> step : steps.subList((int) version - 1, steps.size())) {
      upgraded = step.apply(upgraded);
    }
    return upgraded;
  }
}
