package org.meantime.degradation.internal.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.distributions.Parameter;
import org.meantime.estimators.Likelihood;
import org.meantime.montecarlo.Draws;

/** The peak of a log density of a few variables, and draws from it. */
final class Search {
  private static final int WARM_UP = 100;
  private static final int MOST_STEPS_OUT = 40;
  private static final int MOST_RESTARTS = 30;
  private static final int EVALUATIONS_PER_VARIABLE = 600;

  private final ToDoubleFunction<double[]> function;
  private long evaluations;

  Search(ToDoubleFunction<double[]> logDensity) {
    function = point -> {
      Progress.checkCancelled();
      evaluations++;
      double height = logDensity.applyAsDouble(point);
      return Double.isFinite(height) ? height : -Double.MAX_VALUE;
    };
  }

  /** By Newton's method; or by the simplex, where the peak is level along some direction. */
  double[] peak(double[] start) {
    if (start.length == 0) {
      return start;
    }
    try {
      return newton(start).values();
    } catch (NoEstimateException e) {
      return simplex(start);
    }
  }

  /** Moves some variables, together, to the best of some values. */
  void scan(double[] point, double[] values, int... variables) {
    double best = values[0];
    double top = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      Arrays.stream(variables).forEach(variable -> point[variable] = value);
      double height = function.applyAsDouble(point);
      if (height > top) {
        top = height;
        best = value;
      }
    }
    for (int variable : variables) {
      point[variable] = best;
    }
  }

  /**
   * Equally plausible points.
   *
   * @param large whether the data is so large that the law is normal, which saves nearly all work
   */
  List<double[]> draws(
      double[] start, int count, boolean large, RandomGenerator random, Progress progress) {
    if (start.length == 0) {
      return Collections.nCopies(count, start);
    }
    if (large) {
      try {
        return newton(start).normalDraws();
      } catch (NoEstimateException e) {
        return slices(start, count, random, progress);
      }
    }
    return slices(start, count, random, progress);
  }

  private Likelihood.Maximum newton(double[] start) {
    List<Parameter> parameters = IntStream.range(0, start.length)
        .mapToObj(i -> new Parameter("p" + i, Parameter.Kind.REAL))
        .toList();
    return Likelihood.of(parameters, point -> {
          double height = function.applyAsDouble(point);
          return height == -Double.MAX_VALUE ? Double.NEGATIVE_INFINITY : height;
        })
        .maximise(start);
  }

  /** A simplex can collapse short of the peak, so it starts again until that gains nothing. */
  private double[] simplex(double[] start) {
    double[] best = start;
    for (int i = 0; i < MOST_RESTARTS; i++) {
      double[] steps =
          Arrays.stream(best).map(value -> 0.1 + 0.2 * Math.abs(value)).toArray();
      // Rounding in the function can keep a simplex from ever settling, so its work is limited. The
      // optimiser does not count its steps for a checker.
      long last = evaluations + (long) EVALUATIONS_PER_VARIABLE * start.length;
      SimpleValueChecker settled = new SimpleValueChecker(1e-13, 1e-9);
      double[] found = new SimplexOptimizer(
              (step, before, after) -> evaluations > last || settled.converged(step, before, after))
          .optimize(
              MaxEval.unlimited(),
              new ObjectiveFunction(function::applyAsDouble),
              GoalType.MAXIMIZE,
              new InitialGuess(best),
              new NelderMeadSimplex(steps))
          .getPoint();
      double height = function.applyAsDouble(found);
      if (height - function.applyAsDouble(best) < 1e-6 + 1e-11 * Math.abs(height)) {
        return found;
      }
      best = found;
    }
    throw noPeak();
  }

  static NoEstimateException noPeak() {
    return new NoEstimateException(
        "The likelihood of these readings has no peak. Try another --path or --method");
  }

  /**
   * Neal's slice sampler, one variable at a time, with widths that are learnt while it warms up.
   */
  private List<double[]> slices(
      double[] start, int count, RandomGenerator random, Progress progress) {
    double[] point = start.clone();
    double[] widths = new double[point.length];
    Arrays.fill(widths, 1);
    double height = function.applyAsDouble(point);
    List<double[]> draws = new ArrayList<>();
    for (int sweep = -WARM_UP; sweep < count; sweep++) {
      for (int i = 0; i < point.length; i++) {
        double before = point[i];
        height = slice(point, i, widths[i], height - random.nextExponential(), random);
        if (sweep < 0) {
          widths[i] += 0.15 * (4 * Math.abs(point[i] - before) - widths[i]);
        }
      }
      if (sweep >= 0) {
        draws.add(point.clone());
        progress.report((double) sweep / count);
      }
    }
    return draws;
  }

  /**
   * Moves a variable to a random place where the function is above a floor, and gives its height.
   */
  private double slice(
      double[] point, int variable, double width, double floor, RandomGenerator random) {
    double from = point[variable];
    DoubleUnaryOperator along = value -> {
      point[variable] = value;
      return function.applyAsDouble(point);
    };
    double left = from - width * random.nextDouble();
    double right = left + width;
    int leftSteps = (int) (MOST_STEPS_OUT * random.nextDouble());
    for (int i = 0; i < leftSteps && along.applyAsDouble(left) > floor; i++) {
      left -= width;
    }
    for (int i = leftSteps + 1; i < MOST_STEPS_OUT && along.applyAsDouble(right) > floor; i++) {
      right += width;
    }
    while (true) {
      double tried = left + (right - left) * random.nextDouble();
      double height = along.applyAsDouble(tried);
      if (height >= floor || tried == from) {
        return height;
      }
      if (tried < from) {
        left = tried;
      } else {
        right = tried;
      }
    }
  }

  /** A draw from the chi-square law. */
  static double chiSquare(double freedom, Draws random) {
    return GammaDistribution.of(freedom / 2, 2).createSampler(random::nextLong).sample();
  }
}
