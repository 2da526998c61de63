package org.meantime.plot.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.meantime.data.Formats;
import org.meantime.plot.Scale;

/** Chooses the grid lines of an axis, and labels as many as fit without touching. */
final class Ticks {
  /** A grid line, at a fraction of the axis. A minor line has an empty label. */
  record Tick(double fraction, String label) {}

  private static final double CLOSEST_LINES = 5;
  private static final double[] PERCENTS = {
    50, 10, 90, 1, 99, 0.1, 99.9, 0.01, 99.99, 1e-3, 99.999, 1e-4, 99.9999, 1e-5, 1e-6, 5, 20, 70,
    30, 95, 2, 80, 0.5, 0.2, 40, 60, 3, 98, 99.5, 0.05, 0.02, 0.005, 0.002, 99.8
  };

  private final Scale scale;
  private final Span span;
  private final double length;
  private final ToDoubleFunction<String> extent;
  private final double finest;
  private final List<Tick> ticks = new ArrayList<>();

  private Ticks(
      Scale scale, Span span, double length, ToDoubleFunction<String> extent, double finest) {
    this.finest = finest;
    this.scale = scale;
    this.span = span;
    this.length = Math.max(20, length);
    this.extent = extent;
  }

  /**
   * The ticks of an axis of some length, given the room that a label takes along it, and the finest
   * even step that means anything.
   */
  static List<Tick> of(
      Scale scale, Span span, double length, ToDoubleFunction<String> extent, double finest) {
    Ticks chooser = new Ticks(scale, span, length, extent, finest);
    if (scale.kind() == Scale.Kind.PROBABILITY) {
      chooser.addPercents();
    } else if (scale.kind() == Scale.Kind.LOG && span.length() > 0.8) {
      chooser.addDecades();
    }
    // Even steps would crowd into the top of a log axis that spans decades.
    int fewest = scale.kind() == Scale.Kind.LOG && span.length() > 1.5 ? 1 : 3;
    if (chooser.ticks.stream().filter(tick -> !tick.label().isEmpty()).count() < fewest) {
      chooser.addEvenSteps();
    }
    return chooser.ticks;
  }

  private void addPercents() {
    for (double percent : PERCENTS) {
      label(percent / 100);
    }
    for (int decade = -1; decade >= -6; decade--) {
      for (int digit = 1; digit <= 9; digit++) {
        line(digit * Math.pow(10, decade), "");
      }
    }
  }

  private void addDecades() {
    int first = (int) Math.max(-300, Math.floor(span.low()));
    int last = (int) Math.min(300, Math.ceil(span.high()));
    int stride = (int) Math.ceil(span.length() * (extent.applyAsDouble("100000") + 6) / length);
    double decade = length / span.length();
    for (int digit : new int[] {1, 5, 2, 3, 4, 6, 7, 8, 9}) {
      for (int power = first; power <= last; power++) {
        double value = Double.parseDouble(digit + "e" + power);
        boolean roomy = (digit == 2 || digit == 5) && decade * 0.3 > extent.applyAsDouble("5000");
        if (digit == 1 && power % stride == 0 || roomy) {
          label(value);
        }
        if (digit == 1 || decade > 60) {
          line(value, "");
        }
      }
    }
  }

  private void addEvenSteps() {
    double low = scale.value(span.low());
    double high = scale.value(span.high());
    double step = Scale.roundStep(Math.max(
        high - low >= 2 * finest ? finest : 0,
        (high - low) / Math.max(2, length / (extent.applyAsDouble("0000") + 12))));
    for (int attempt = 0; attempt < 4 && step > 0 && Double.isFinite(step); attempt++) {
      ticks.clear();
      boolean allFit = true;
      long first = (long) Math.ceil(low / step - 1e-9);
      for (long i = first; i * step <= high + 1e-9 * step && i < first + 100; i++) {
        allFit &= label(i * step);
      }
      if (allFit) {
        return;
      }
      step = Scale.roundStep(1.5 * step);
    }
  }

  private boolean label(double value) {
    String text = scale.kind() == Scale.Kind.PROBABILITY
        ? Formats.number(100 * value, 10) + "%"
        : Formats.number(value, 12);
    double fraction = span.fraction(scale.position(value));
    boolean free = ticks.stream()
        .filter(tick -> !tick.label().isEmpty())
        .allMatch(tick -> Math.abs(tick.fraction() - fraction) * length
            >= (extent.applyAsDouble(text) + extent.applyAsDouble(tick.label())) / 2);
    if (free) {
      line(value, text);
    }
    return free;
  }

  private void line(double value, String text) {
    double fraction = span.fraction(scale.position(value));
    boolean free = !text.isEmpty()
        || ticks.stream()
            .allMatch(tick -> Math.abs(tick.fraction() - fraction) * length >= CLOSEST_LINES);
    if (free && fraction >= -1e-9 && fraction <= 1 + 1e-9) {
      ticks.add(new Tick(fraction, text));
    }
  }
}
