package org.meantime.estimators.internal.bounds;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.meantime.data.Formats;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.distributions.Parameter;
import org.meantime.distributions.Standard;
import org.meantime.estimators.Interval;

/**
 * Something that follows from a model's parameters. It is held on a linked scale, where it has no
 * limits and its estimate is nearest to normal.
 *
 * @param linked from all the parameters to the linked scale
 * @param unlink from the linked scale back; monotone
 * @param ofModel from any distribution to the linked scale. Empty for what only its own family has,
 *     such as a parameter
 */
public record Linked(
    ToDoubleFunction<double[]> linked,
    DoubleUnaryOperator unlink,
    Optional<ToDoubleFunction<Distribution>> ofModel) {
  /** A quantity of one family alone. */
  public Linked(ToDoubleFunction<double[]> linked, DoubleUnaryOperator unlink) {
    this(linked, unlink, Optional.empty());
  }

  public static Linked parameter(Family family, String name) {
    return parameter(family.parameters(), name);
  }

  public static int index(List<Parameter> parameters, String name) {
    int index = parameters.stream().map(Parameter::name).toList().indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException("There is no parameter " + Formats.quote(name));
    }
    return index;
  }

  public static Linked parameter(List<Parameter> parameters, String name) {
    int index = index(parameters, name);
    Parameter parameter = parameters.get(index);
    if (parameter.kind() == Parameter.Kind.FRACTION) {
      return new Linked(v -> logit(v[index]), Linked::fromLogit);
    }
    return parameter.isPositive()
        ? new Linked(v -> Math.log(v[index]), Math::exp)
        : new Linked(v -> v[index], x -> x);
  }

  /** The time by which a fraction has failed. */
  public static Linked percentile(Family family, double fraction) {
    return of(family, model -> model.quantile(fraction), family.isPositive());
  }

  public static Linked probability(Family family, ToDoubleFunction<Distribution> function) {
    return linking(family, model -> logit(function.applyAsDouble(model)), Linked::fromLogit);
  }

  public static Linked mean(Family family) {
    return of(family, Distribution::mean, family.isPositive());
  }

  public static Linked reliability(Family family, double time) {
    return onPaper(family, time, z -> Math.exp(paper(family).logSurvival(z)));
  }

  /** The fraction failed by a time; for repair times, the maintainability. */
  public static Linked unreliability(Family family, double time) {
    return onPaper(family, time, z -> Math.exp(paper(family).logCdf(z)));
  }

  /** -ln R at a time. */
  public static Linked cumulativeHazard(Family family, double time) {
    return onPaper(family, time, z -> -paper(family).logSurvival(z));
  }

  /** The chance that a unit which has reached an age survives a further time. */
  public static Linked conditionalReliability(Family family, double age, double further) {
    return linking(
        family,
        model -> Math.log(model.logSurvival(age) - model.logSurvival(age + further)),
        z -> Math.exp(-Math.exp(z)));
  }

  /** The interval between two limits on the linked scale. */
  public Interval interval(double[] limits) {
    double first = unlink.applyAsDouble(limits[0]);
    double second = unlink.applyAsDouble(limits[1]);
    boolean rising = unlink.applyAsDouble(1) > unlink.applyAsDouble(0);
    return rising ? new Interval(first, second) : new Interval(second, first);
  }

  public double at(double[] values) {
    return unlink.applyAsDouble(linked.applyAsDouble(values));
  }

  /** Whether it cannot be negative. */
  public boolean isPositive() {
    return unlink.applyAsDouble(-1) > 0;
  }

  public static Linked of(
      Family family, ToDoubleFunction<Distribution> function, boolean positive) {
    return positive
        ? linking(family, model -> Math.log(function.applyAsDouble(model)), Math::exp)
        : linking(family, function, x -> x);
  }

  private static Linked onPaper(Family family, double time, DoubleUnaryOperator unlink) {
    Standard paper = paper(family);
    return linking(family, model -> paper.at(-model.logSurvival(time)), unlink);
  }

  private static Linked linking(
      Family family, ToDoubleFunction<Distribution> link, DoubleUnaryOperator unlink) {
    return new Linked(v -> link.applyAsDouble(family.create(v)), unlink, Optional.of(link));
  }

  private static double logit(double probability) {
    return Math.log(probability / (1 - probability));
  }

  private static double fromLogit(double logit) {
    return 1 / (1 + Math.exp(-logit));
  }

  private static Standard paper(Family family) {
    return family.asLocationScale().map(LocationScaleFamily::standard).orElse(Standard.SEV);
  }
}
