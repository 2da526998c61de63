package org.meantime.estimators.internal.bounds;

import java.util.Optional;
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
 * @param ofModel from any distribution to the linked scale. Empty for what only its own family has,
 *     such as a parameter
 */
public record Quantity(
    ToDoubleFunction<double[]> linked,
    DoubleUnaryOperator unlink,
    Optional<ToDoubleFunction<Distribution>> ofModel) {
  /** A quantity of one family alone. */
  public Quantity(ToDoubleFunction<double[]> linked, DoubleUnaryOperator unlink) {
    this(linked, unlink, Optional.empty());
  }

  public static Quantity parameter(Family family, int index) {
    Parameter parameter = family.parameters().get(index);
    if (parameter.kind() == Parameter.Kind.FRACTION) {
      return new Quantity(
          v -> Math.log(v[index] / (1 - v[index])), logit -> 1 / (1 + Math.exp(-logit)));
    }
    return parameter.isPositive()
        ? new Quantity(v -> Math.log(v[index]), Math::exp)
        : new Quantity(v -> v[index], x -> x);
  }

  /** The time by which a fraction has failed. */
  public static Quantity percentile(Family family, double fraction) {
    return of(family, model -> model.quantile(fraction), family.isPositive());
  }

  public static Quantity mean(Family family) {
    return of(family, Distribution::mean, family.isPositive());
  }

  public static Quantity hazard(Family family, double time) {
    return of(family, model -> model.hazard(time), true);
  }

  public static Quantity reliability(Family family, double time) {
    return onPaper(family, time, z -> Math.exp(paper(family).logSurvival(z)));
  }

  /** The fraction failed by a time; for repair times, the maintainability. */
  public static Quantity unreliability(Family family, double time) {
    return onPaper(family, time, z -> Math.exp(paper(family).logCdf(z)));
  }

  /** -ln R at a time. */
  public static Quantity cumulativeHazard(Family family, double time) {
    return onPaper(family, time, z -> -paper(family).logSurvival(z));
  }

  /** The chance that a unit which has reached an age survives a further time. */
  public static Quantity conditionalReliability(Family family, double age, double further) {
    return linking(
        family,
        model -> Math.log(model.logSurvival(age) - model.logSurvival(age + further)),
        z -> Math.exp(-Math.exp(z)));
  }

  public double at(double[] values) {
    return unlink.applyAsDouble(linked.applyAsDouble(values));
  }

  /** Whether it cannot be negative. */
  public boolean isPositive() {
    return unlink.applyAsDouble(-1) > 0;
  }

  /** Its value under a model of any family, or NaN where it has none. */
  public double under(Distribution model) {
    return ofModel.map(link -> unlink.applyAsDouble(link.applyAsDouble(model))).orElse(Double.NaN);
  }

  private static Quantity of(
      Family family, ToDoubleFunction<Distribution> function, boolean positive) {
    return positive
        ? linking(family, model -> Math.log(function.applyAsDouble(model)), Math::exp)
        : linking(family, function, x -> x);
  }

  private static Quantity onPaper(Family family, double time, DoubleUnaryOperator unlink) {
    Standard paper = paper(family);
    return linking(family, model -> paper.at(-model.logSurvival(time)), unlink);
  }

  private static Quantity linking(
      Family family, ToDoubleFunction<Distribution> link, DoubleUnaryOperator unlink) {
    return new Quantity(v -> link.applyAsDouble(family.create(v)), unlink, Optional.of(link));
  }

  private static Standard paper(Family family) {
    return family instanceof LocationScaleFamily locationScale
        ? locationScale.standard()
        : Standard.SEV;
  }
}
