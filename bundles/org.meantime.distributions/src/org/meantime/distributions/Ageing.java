package org.meantime.distributions;

/** What the form of a family says of how the failure rate changes with age. */
public enum Ageing {
  /** Nothing in general, so the course of each fitted rate is examined. */
  ANY,
  /**
   * The rate is constant, from any threshold on. The first parameter is the mean life from there.
   */
  CONSTANT,
  /** The rate can only rise. */
  RISING,
  /** The rate rises where the first parameter is above 1, and falls where it is below. */
  BY_SHAPE,
  /** Only a share of the units can fail, which is the parameter of the kind {@code FRACTION}. */
  LIMITED,
  /** There are two populations with different lives. */
  MIXED
}
