package org.meantime.plot;

import java.util.List;

/**
 * A chart as a plain value.
 *
 * @param id a short name, unique in its result, by which a command line asks for it
 */
public record Figure(String id, String title, Axis x, Axis y, List<Series> series) {
  public Figure {
    series = List.copyOf(series);
  }
}
