package org.meantime.estimators.internal.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.data.LifeData;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.distributions.Parameter;
import org.meantime.distributions.Roots;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Fitting;
import org.meantime.estimators.Likelihood;
import org.meantime.estimators.Prior;
import org.meantime.estimators.Quantity;
import org.meantime.estimators.internal.Condensed;
import org.meantime.estimators.internal.mle.FamilyLikelihood;
import org.meantime.montecarlo.internal.Rounding;

/**
 * The law of a location and a spread, given the data, a prior on the spread, and a flat one on the
 * location. It is found by quadrature, and stood for by equally likely points.
 *
 * <p>Without failures that law has no finite mass: every long life explains the data. Then the
 * likelihood at each spread, which rises from 0 to 1, is itself the law of the location's lower
 * bound, as in Weibayes. It is averaged over the prior, and gives no bounds on the other side.
 */
public final class Posterior {
  /** A Fibonacci number, so that the lattice covers the square evenly. */
  private static final int POINTS = 10_946;

  /** With one failure or none, a location's law is too skewed for the usual steps. */
  private static final int FINENESS = 3;

  /** The risk of Weibayes's estimate, which supposes that one failure was to be expected. */
  private static final double WEIBAYES = Math.exp(-1);

  /** Past this many different failure times, the law is as good as normal. */
  private static final int NORMAL_BEYOND = 5000;

  /** A life this many spreads longer stands for one that the data sets no limit to. */
  private static final double AS_GOOD_AS_NEVER = 25;

  /** Beyond this the logarithm of a scale comes near the end of the range of numbers. */
  private static final double FARTHEST_LOG = 500;

  private final LocationScaleFamily family;
  private final Prior prior;
  private final FamilyLikelihood likelihood;
  private final boolean oneSided;
  private final Conditional law;
  private final List<double[]> points;

  public Posterior(LocationScaleFamily family, Prior prior, LifeData data) {
    this.family = family;
    this.prior = prior;
    likelihood = FamilyLikelihood.of(family, Condensed.suspensions(data), Rounding.NONE);
    oneSided = data.failed() == 0;
    if (family.isPositive() && !(data.lastSurvival() > 0)) {
      throw new NoEstimateException(
          oneSided
              ? "no unit has any running time"
              : "every unit had failed when it was first seen, so the data sets no lower limit to life");
    }
    try {
      law = oneSided ? ofLowerBounds(data) : ofBothSides(data);
    } catch (NoEstimateException e) {
      throw new NoEstimateException(
          "the data and the prior together set no limits to the life, or none within the range of numbers; narrow the prior");
    }
    points = law.values(POINTS);
  }

  /** The estimate of each parameter. */
  public double[] values() {
    return family.parameters().stream()
        .mapToDouble(parameter -> value(Quantity.parameter(parameter.name())))
        .toArray();
  }

  /** The median; or without failures, the bound at 63.2% on the side of short lives. */
  public double value(Quantity quantity) {
    Linked linked = Linkable.in(family, quantity);
    double chance = 0.5 - direction(linked) * (0.5 - WEIBAYES);
    return linked.unlink().applyAsDouble(at(sorted(linked), chance));
  }

  /** The lower and upper limits on the linked scale. */
  double[] limits(Linked quantity, Confidence confidence) {
    double[] sorted = sorted(quantity);
    // Where there is no bound on the other side, all the risk goes to the one.
    return switch (direction(quantity)) {
      case 1 -> new double[] {at(sorted, 1 - confidence.level()), Double.POSITIVE_INFINITY};
      case -1 -> new double[] {Double.NEGATIVE_INFINITY, at(sorted, confidence.level())};
      default -> new double[] {at(sorted, confidence.tail()), at(sorted, 1 - confidence.tail())};
    };
  }

  /** Without failures, the longer half of the lives is as good as endless. */
  List<Member> members() {
    List<double[]> draws = new ArrayList<>(law.values(Member.DRAWS));
    if (oneSided) {
      // The middle life at each draw's own spread is that under which survival was an even chance.
      draws.replaceAll(
          draw -> likelihood.at(draw) > Math.log(0.5) ? longer(draw, AS_GOOD_AS_NEVER) : draw);
    }
    return Member.all(family, draws);
  }

  private Conditional ofBothSides(LifeData data) {
    double[] held = Fitting.of(family)
        .holding(Map.of(prior.parameter(), prior.median()))
        .fit(data)
        .values();
    Likelihood.Maximum top = Likelihood.of(
            List.of(
                new Parameter("mu", Parameter.Kind.REAL),
                new Parameter("ln sigma", Parameter.Kind.REAL)),
            point -> weighed(family.values(point[0], Math.exp(point[1]))))
        .maximise(family.mu(held), Math.log(family.sigma(held)));
    double[] peak = family.values(top.values()[0], Math.exp(top.values()[1]));
    FamilyLikelihood density = this::weighed;
    if (data.failures().size() > NORMAL_BEYOND) {
      DoubleBinaryOperator normal = normalAbout(top);
      density = values -> normal.applyAsDouble(family.mu(values), Math.log(family.sigma(values)));
    }
    return new Conditional(
        family,
        density,
        peak,
        1 / Math.sqrt(data.failed()),
        top.standardError(point -> point[1]),
        0,
        FINENESS);
  }

  /** The log density of the normal law that has a peak's place and curvature. */
  private static DoubleBinaryOperator normalAbout(Likelihood.Maximum top) {
    double[] centre = top.values();
    double first = top.standardError(point -> point[0]);
    double second = top.standardError(point -> point[1]);
    double ofSum = top.standardError(point -> point[0] / first + point[1] / second);
    double correlation = ofSum * ofSum / 2 - 1;
    return (mu, logSigma) -> {
      double x = (mu - centre[0]) / first;
      double y = (logSigma - centre[1]) / second;
      return -(x * x - 2 * correlation * x * y + y * y) / (2 * (1 - correlation * correlation));
    };
  }

  private Conditional ofLowerBounds(LifeData data) {
    double[] start = new double[2];
    start[family.sigmaIndex()] = prior.median();
    start[family.muIndex()] = 1;
    double last = family.isPositive() ? Math.log(data.lastTime()) : data.lastTime();
    double[] atLast = family.values(last, family.sigma(start));
    double reach = family.isPositive() ? Math.min(40, FARTHEST_LOG / family.sigma(start)) : 40;
    double spreads =
        Roots.between(by -> likelihood.at(longer(atLast, by)) + 1, -reach, reach, 1e-9);
    if (Double.isNaN(spreads)) {
      throw new NoEstimateException("no life makes one failure the number to expect");
    }
    double step = 1e-3;
    FamilyLikelihood density = values -> {
      double rise = likelihood.at(longer(values, step)) - likelihood.at(longer(values, -step));
      return weighed(values) + Math.log(rise / (2 * step * family.sigma(values)));
    };
    return new Conditional(
        family, density, longer(atLast, spreads), 1, prior.deviation(), 0, FINENESS);
  }

  private double weighed(double[] values) {
    Progress.checkCancelled();
    double deviate = prior.deviate(values[family.sigmaIndex()]);
    return likelihood.at(values) - deviate * deviate / 2;
  }

  /** The member whose location is some spreads further on. */
  private double[] longer(double[] values, double spreads) {
    double sigma = family.sigma(values);
    return family.values(family.mu(values) + spreads * sigma, sigma);
  }

  /** 1 or -1 for a quantity that has no limit upwards or downwards, as lives grow; else 0. */
  private int direction(Linked quantity) {
    if (!oneSided) {
      return 0;
    }
    double[] middle = points.get(POINTS / 2);
    double change = quantity.linked().applyAsDouble(longer(middle, 1))
        - quantity.linked().applyAsDouble(longer(middle, 0));
    return (int) Math.signum(change);
  }

  private double[] sorted(Linked quantity) {
    return points.stream().mapToDouble(quantity.linked()).sorted().toArray();
  }

  private static double at(double[] sorted, double chance) {
    int rank = Math.min(sorted.length - 1, (int) (chance * sorted.length));
    return Double.isNaN(sorted[sorted.length - 1]) ? Double.NaN : sorted[rank];
  }
}
