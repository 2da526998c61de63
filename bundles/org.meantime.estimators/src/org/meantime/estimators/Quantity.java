package org.meantime.estimators;

import java.util.function.ToDoubleFunction;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.estimators.internal.bounds.Linkable;
import org.meantime.estimators.internal.bounds.Linked;

/**
 * Something that follows from a model, to be estimated and bounded. It knows its own range, so its
 * bounds stay within that. Quantities come from the factories here, and from nowhere else.
 *
 * <p>Use it, but do not implement it: it may gain methods, and only our own instances are accepted.
 */
public interface Quantity {
  /**
   * Its value under a model.
   *
   * @param family the model's family
   * @param values its parameters
   * @return the value
   * @throws IllegalArgumentException for a parameter that the family lacks
   */
  double of(Family family, double[] values);

  /**
   * Whether it cannot be negative.
   *
   * @param family of the models
   * @return true for a probability, and for a time if the family's are positive
   */
  boolean isPositive(Family family);

  /**
   * One of the model's parameters.
   *
   * @param name its name in the family
   * @return that quantity
   */
  static Quantity parameter(String name) {
    return new Linkable(family -> Linked.parameter(family, name));
  }

  /**
   * The mean life, or mean time to repair.
   *
   * @return that quantity
   */
  static Quantity mean() {
    return new Linkable(Linked::mean);
  }

  /**
   * The time by which a fraction has failed.
   *
   * @param fraction 0.1 for the B10 life
   * @return that quantity
   */
  static Quantity percentile(double fraction) {
    return new Linkable(family -> Linked.percentile(family, fraction));
  }

  /**
   * The fraction that outlives a time.
   *
   * @param time in the model's unit
   * @return that quantity
   */
  static Quantity reliability(double time) {
    return new Linkable(family -> Linked.reliability(family, time));
  }

  /**
   * The fraction failed by a time; for repair times, the maintainability.
   *
   * @param time in the model's unit
   * @return that quantity
   */
  static Quantity unreliability(double time) {
    return new Linkable(family -> Linked.unreliability(family, time));
  }

  /**
   * The chance that a unit which has reached an age survives a further time.
   *
   * @param age in the model's unit
   * @param further the length of the mission
   * @return that quantity
   */
  static Quantity conditionalReliability(double age, double further) {
    return new Linkable(family -> Linked.conditionalReliability(family, age, further));
  }

  /**
   * The failure rate at an age.
   *
   * @param time in the model's unit
   * @return that quantity
   */
  static Quantity hazard(double time) {
    return positive(model -> model.hazard(time));
  }

  /**
   * -ln R at an age.
   *
   * @param time in the model's unit
   * @return that quantity
   */
  static Quantity cumulativeHazard(double time) {
    return new Linkable(family -> Linked.cumulativeHazard(family, time));
  }

  /**
   * Any function of the distribution that is above 0, such as a cost.
   *
   * @param function smooth in the parameters
   * @return that quantity
   */
  static Quantity positive(ToDoubleFunction<Distribution> function) {
    return new Linkable(family -> Linked.of(family, function, true));
  }

  /**
   * Any function of the distribution that is between 0 and 1.
   *
   * @param function smooth in the parameters
   * @return that quantity
   */
  static Quantity probability(ToDoubleFunction<Distribution> function) {
    return new Linkable(family -> Linked.probability(family, function));
  }

  /**
   * Any function of the distribution that may have either sign.
   *
   * @param function smooth in the parameters
   * @return that quantity
   */
  static Quantity real(ToDoubleFunction<Distribution> function) {
    return new Linkable(family -> Linked.of(family, function, false));
  }

  /**
   * Any function of the parameters. Like a parameter, it is bounded within the model's own family,
   * where the others allow for a rival family too.
   *
   * @param function smooth, and of either sign
   * @return that quantity
   */
  static Quantity ofParameters(ToDoubleFunction<double[]> function) {
    return new Linkable(family -> new Linked(function, x -> x));
  }
}
