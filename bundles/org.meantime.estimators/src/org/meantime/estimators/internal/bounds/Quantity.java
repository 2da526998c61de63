package org.meantime.estimators.internal.bounds;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.Parameter;
import org.meantime.distributions.internal.LocationScaleFamily;
import org.meantime.distributions.internal.Standard;

/**
 * Something that follows from a model's parameters. It is held on a linked scale, where it has no
 * limits and its estimate is nearest to normal.
 *
 * @param linked from all the parameters to the linked scale
 * @param unlink from the linked scale back; monotone
 */
public record Quantity(ToDoubleFunction<double[]> linked, DoubleUnaryOperator unlink) {
  public static Quantity parameter(Family family, int index) {
    Parameter parameter = family.parameters().get(index);
    if (parameter.kind() == Parameter.Kind.FRACTION) {
      return new Quantity(
          v -> Math.log(v[index] / (1 - v[index])), logit -> 1 / (1 + Math.exp(-logit)));
    }
    return of(v -> v[index], parameter.isPositive());
  }

  /** The time by which a fraction has failed. */
  public static Quantity percentile(Family family, double fraction) {
    return of(v -> family.create(v).quantile(fraction), family.isPositive());
  }

  public static Quantity mean(Family family) {
    return of(v -> family.create(v).mean(), family.isPositive());
  }

  public static Quantity hazard(Family family, double time) {
    return of(v -> family.create(v).hazard(time), true);
  }

  public static Quantity reliability(Family family, double time) {
    Standard paper = paper(family);
    return new Quantity(
        v -> paper.at(-family.create(v).logSurvival(time)), z -> Math.exp(paper.logSurvival(z)));
  }

  /** The fraction failed by a time; for repair times, the maintainability. */
  public static Quantity unreliability(Family family, double time) {
    return new Quantity(
        reliability(family, time).linked(), z -> Math.exp(paper(family).logCdf(z)));
  }

  /** The chance that a unit which has reached an age survives a further time. */
  public static Quantity conditionalReliability(Family family, double age, double further) {
    return new Quantity(
        v -> {
          Distribution model = family.create(v);
          return Math.log(model.logSurvival(age) - model.logSurvival(age + further));
        },
        z -> Math.exp(-Math.exp(z)));
  }

  public double at(double[] values) {
    return unlink.applyAsDouble(linked.applyAsDouble(values));
  }

  private static Quantity of(ToDoubleFunction<double[]> function, boolean positive) {
    return positive
        ? new Quantity(v -> Math.log(function.applyAsDouble(v)), Math::exp)
        : new Quantity(function, x -> x);
  }

  private static Standard paper(Family family) {
    return family instanceof LocationScaleFamily locationScale
        ? locationScale.standard()
        : Standard.SEV;
  }
}
