package org.meantime.estimators.internal.bounds;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.meantime.analysis.NoEstimateException;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.estimators.internal.Model;
import org.meantime.estimators.internal.ModelFit;
import org.meantime.estimators.internal.mle.Coordinates;
import org.meantime.estimators.internal.mle.Curvature;
import org.meantime.estimators.internal.mle.FamilyLikelihood;
import org.meantime.estimators.internal.mle.LocationScaleLikelihood;

/** The top of a fit's likelihood. */
public final class FitPeak {
  private FitPeak() {}

  /** Throws a {@link NoEstimateException} unless the fit is an interior maximum. */
  public static Peak of(ModelFit fit) {
    Model model = fit.model();
    if (!model.isMaximumLikelihood()
        || model.isBoundaryFit()
        || fit.data().failed() == 0
        || model.free().length == 0) {
      throw new NoEstimateException("they need an interior maximum of the likelihood");
    }
    Coordinates space = space(fit);
    FamilyLikelihood likelihood =
        FamilyLikelihood.of(fit.family(), fit.condensed(), fit.rounding());
    ToDoubleFunction<double[]> objective = space.objective(likelihood::at);
    double[] point = space.point(fit.peak());
    double failures = fit.data().failed();
    double height = fit.condensed() == fit.data() ? fit.logLikelihood() : likelihood.at(fit.peak());
    if (likelihood instanceof LocationScaleLikelihood exact) {
      double[][] covariance = analytic(
          fit.family().asLocationScale().orElseThrow(),
          space,
          point,
          exact.information(fit.peak()));
      return new Peak(space::values, objective, point, height, failures, covariance);
    }
    return Peak.measured(space::values, objective, point, height, failures);
  }

  /** The coordinates of its peak. */
  public static Coordinates space(ModelFit fit) {
    return new Coordinates(
        fit.family(),
        fit.model().settings().held(fit.family()),
        fit.rounding().asIntervals(fit.condensed()));
  }

  /** Limits found about the top, moved as far as a bias correction moved the estimate. */
  static double[] corrected(ModelFit fit, Linked quantity, double[] limits) {
    ToDoubleFunction<double[]> function = quantity.linked();
    double shift = fit.model().correctsShape()
        ? function.applyAsDouble(fit.values()) - function.applyAsDouble(fit.peak())
        : 0;
    return new double[] {limits[0] + shift, limits[1] + shift};
  }

  /** The members at points about the top, moved in the same way. */
  static List<Member> corrected(ModelFit fit, Peak peak, List<double[]> points) {
    double[] shift = Curvature.moved(space(fit).point(fit.values()), peak.point(), -1);
    return Member.all(
        fit.family(),
        points.stream()
            .map(point -> peak.values(Curvature.moved(point, shift, 1)))
            .toList());
  }

  /** Each coordinate moves either mu or ln sigma, so the chain rule is a rescaling. */
  private static double[][] analytic(
      LocationScaleFamily family, Coordinates space, double[] point, double[][] information) {
    int size = space.size();
    int[] role = new int[size];
    double[] rate = new double[size];
    for (int i = 0; i < size; i++) {
      role[i] = space.index(i) == family.muIndex() ? 0 : 1;
      ToDoubleFunction<double[]> moved =
          role[i] == 0 ? family::mu : values -> Math.log(family.sigma(values));
      rate[i] = space.slope(moved, point, i);
    }
    RealMatrix inCoordinates = new Array2DRowRealMatrix(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        inCoordinates.setEntry(i, j, rate[i] * rate[j] * information[role[i]][role[j]]);
      }
    }
    try {
      return new LUDecomposition(inCoordinates, 0).getSolver().getInverse().getData();
    } catch (SingularMatrixException e) {
      throw Peak.flat();
    }
  }
}
