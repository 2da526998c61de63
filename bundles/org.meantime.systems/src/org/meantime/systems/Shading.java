package org.meantime.systems;

import java.util.HashMap;
import java.util.Map;
import org.meantime.data.Formats;
import org.meantime.plot.Diagram;
import org.meantime.plot.Series;
import org.meantime.systems.BlockDiagram.Block;
import org.meantime.systems.BlockDiagram.Row;

/**
 * The colours of a diagram's blocks: equal steps of criticality up to the largest, so that the
 * weakest parts stand out among five or five hundred. A group takes after its worst part.
 */
public final class Shading {
  private final Map<String, Double> values;
  private final double most;

  private Shading(Map<String, Double> values, double most) {
    this.values = values;
    this.most = most;
  }

  /**
   * Shades a diagram.
   *
   * @param diagram any diagram
   * @param importance the criticality of its blocks by name. Those without stay unshaded
   * @return their shades
   */
  public static Shading of(BlockDiagram diagram, Map<String, Double> importance) {
    Map<String, Double> values = new HashMap<>();
    double most = 0;
    for (Block block : diagram.blocks()) {
      double value = importance.getOrDefault(block.name(), Double.NaN);
      for (Row member : block.members()) {
        double inner = values.getOrDefault(member.block(), Double.NaN);
        value = Double.isNaN(value) || inner > value ? inner : value;
      }
      if (Double.isFinite(value)) {
        values.put(block.name(), value);
        most = Math.max(most, value);
      }
    }
    return new Shading(values, most);
  }

  /**
   * The top of the scale.
   *
   * @return the largest criticality, or 0 if nothing is shaded
   */
  public double most() {
    return most;
  }

  /**
   * How much a block matters.
   *
   * @param block its name
   * @return its criticality, or that of its worst part. NaN if it is not known
   */
  public double value(String block) {
    return values.getOrDefault(block, Double.NaN);
  }

  /**
   * The colour of a block.
   *
   * @param block its name
   * @return a shade for {@link Diagram#fill}, or {@link Series#NEUTRAL}
   */
  public int shade(String block) {
    if (most == 0 || !values.containsKey(block)) {
      return Series.NEUTRAL;
    }
    return (int) Math.max(0, Math.min(Diagram.SHADES - 1, Diagram.SHADES * value(block) / most));
  }

  /**
   * Writes a criticality briefly.
   *
   * @param value a criticality
   * @return such as "34%" or "&lt;0.1%", or empty for NaN
   */
  public static String text(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    return value > 0 && value < 0.001
        ? "<0.1%"
        : Formats.number(100 * value, value < 0.995 ? 2 : 3) + "%";
  }
}
