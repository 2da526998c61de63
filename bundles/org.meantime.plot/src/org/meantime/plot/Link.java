package org.meantime.plot;

/**
 * Which records the points of a series stand for, so that the workbench can select one from the
 * other. Marks of the style {@link Series.Style#RUG} stand for suspensions, and all others for
 * failures.
 *
 * @param times the time of each point as it is recorded, in its dataset's own unit
 * @param dataset the place of that dataset among all those of the analysis, from 0
 * @param column a column in which the records have {@code value}, or empty if any record will do
 */
public record Link(double[] times, int dataset, String column, String value) {
  /** For a series that stands for no records. */
  public static final Link NONE = to(new double[0]);

  /** A link to any records of the first dataset at these times. */
  public static Link to(double[] times) {
    return new Link(times, 0, "", "");
  }
}
