package org.meantime.plot;

import java.util.List;
import org.meantime.data.Formats;

/**
 * A chart as a plain value.
 *
 * @param id a short name, unique in its result, by which a command line asks for it
 * @param label a word or two for its tab
 */
public record Figure(String id, String label, String title, Axis x, Axis y, List<Series> series) {
  public Figure {
    series = List.copyOf(series);
  }

  /** A figure whose label is its id, in words. */
  public Figure(String id, String title, Axis x, Axis y, List<Series> series) {
    this(id, Formats.capitalize(id.replace('-', ' ')), title, x, y, series);
  }

  /** The same figure under another label. */
  public Figure labelled(String newLabel) {
    return new Figure(id, newLabel, title, x, y, series);
  }
}
