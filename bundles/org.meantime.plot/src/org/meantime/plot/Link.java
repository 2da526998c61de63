package org.meantime.plot;

import java.util.List;

/**
 * Which records the points of a series stand for, so that the workbench can select one from the
 * other. Marks of the style {@link Series.Style#RUG} stand for suspensions, and all others for
 * failures.
 *
 * @param times the time of each point, in its dataset's own unit
 * @param dataset the place of that dataset among all those of the analysis, from 0
 * @param column a column in which the records have {@code value}, or empty if any record will do
 * @param phases the columns that add up to a record's time, or none if its time column holds it
 * @param cumulative whether a point's time also includes those of its system's earlier records
 */
public record Link(
    double[] times,
    int dataset,
    String column,
    String value,
    List<String> phases,
    boolean cumulative) {
  /** For a series that stands for no records. */
  public static final Link NONE = to(new double[0]);

  public Link {
    times = times.clone();
    phases = List.copyOf(phases);
  }

  /** A copy of the times. */
  @Override
  public double[] times() {
    return times.clone();
  }

  /** A link to any records of the first dataset at these times. */
  public static Link to(double[] times) {
    return new Link(times, 0, "", "", List.of(), false);
  }

  /** The same, for records that do or do not hold times between failures. */
  public Link withCumulative(boolean between) {
    return new Link(times, dataset, column, value, phases, between);
  }
}
