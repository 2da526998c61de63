package org.meantime.plot.internal;

import java.util.HashSet;
import java.util.Set;
import org.meantime.plot.Figure;

/** The part of a figure that is shown: its spans, and the names of the series that are hidden. */
public record Viewport(Span x, Span y, Set<String> hidden) {
  public static Viewport whole(Figure figure) {
    return new Viewport(Span.of(figure, true), Span.of(figure, false), Set.of());
  }

  public Viewport toggle(String name) {
    Set<String> names = new HashSet<>(hidden);
    if (!names.remove(name)) {
      names.add(name);
    }
    return new Viewport(x, y, Set.copyOf(names));
  }
}
