package org.meantime.estimators.internal.mle;

import java.util.Arrays;
import org.meantime.analysis.NoEstimateException;
import org.meantime.data.LifeData;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.estimators.Fitter;

/** Maximum likelihood for a location-scale family, by Newton's method with a line search. */
final class LocationScaleFitter implements Fitter {
  private static final int MOST_STEPS = 300;
  private static final double SETTLED = 1e-5;

  private final LocationScaleFamily family;
  private final LocationScaleLikelihood likelihood;
  private final double[] held;
  private final double heldMu;
  private final double heldSigma;
  private final double[] values;
  private double a;
  private double b;
  private double stepA;
  private double stepB;

  LocationScaleFitter(LocationScaleFamily family, double[] held) {
    this.family = family;
    this.held = held;
    likelihood = new LocationScaleLikelihood(family);
    heldMu = family.mu(held);
    heldSigma = family.sigma(held);
    values = new double[held.length];
  }

  @Override
  public double[] fit(LifeData data) {
    likelihood.load(data);
    start();
    for (int i = 0; i < MOST_STEPS && Double.isFinite(likelihood.value); i++) {
      boolean concave = findStep();
      if (concave
          && Math.abs(stepB) < SETTLED * b
          && Math.abs(stepA) < SETTLED * (1 + Math.abs(a))) {
        // Convergence is quadratic, so this last step leaves an error near 1e-10.
        return result(a + stepA, b + stepB);
      }
      if (!advance()) {
        break;
      }
    }
    if (Double.isFinite(data.horizon()) && Double.isNaN(heldMu)) {
      throw Horizon.levelsOff();
    }
    throw new NoEstimateException(
        "the likelihood has no interior maximum: the data does not show when or how widely failures occur; "
            + wayOut());
  }

  private String wayOut() {
    if (Arrays.stream(held).anyMatch(Double::isFinite)) {
      return "check the held parameter";
    }
    return held.length > 1 ? "hold a parameter with --param" : "more records are needed";
  }

  private void start() {
    if (Double.isNaN(heldSigma)) {
      double reach = likelihood.reach()
          + (Double.isNaN(heldMu) ? 0 : Math.abs(likelihood.standardised(heldMu)));
      b = Math.min(family.standard().deviation(), 8 / reach);
    } else {
      b = likelihood.b(heldSigma);
    }
    a = Double.isNaN(heldMu) ? likelihood.firstA(b) : b * likelihood.standardised(heldMu);
    likelihood.evaluate(a, b);
  }

  /** Sets the Newton step, bent uphill where the likelihood is not concave. Says whether it is. */
  private boolean findStep() {
    LocationScaleLikelihood l = likelihood;
    if (!Double.isNaN(heldSigma)) {
      stepB = 0;
      stepA = l.da / Math.max(Math.abs(l.daa), Math.abs(l.da) / (20 + Math.abs(a)));
      return l.daa < 0;
    }
    if (!Double.isNaN(heldMu)) {
      double mu = l.standardised(heldMu);
      double curvature = mu * mu * l.daa + 2 * mu * l.dab + l.dbb;
      stepB = (mu * l.da + l.db) / Math.abs(curvature);
      stepA = mu * stepB;
      return curvature < 0;
    }
    double half = (l.daa - l.dbb) / 2;
    double upperEigenvalue = (l.daa + l.dbb) / 2 + Math.sqrt(half * half + l.dab * l.dab);
    double shift =
        upperEigenvalue < 0 ? 0 : 2 * upperEigenvalue + 1e-9 * (Math.abs(l.daa) + Math.abs(l.dbb));
    double determinant = (l.daa - shift) * (l.dbb - shift) - l.dab * l.dab;
    stepA = (l.dab * l.db - (l.dbb - shift) * l.da) / determinant;
    stepB = (l.dab * l.da - (l.daa - shift) * l.db) / determinant;
    return upperEigenvalue < 0;
  }

  private boolean advance() {
    double floor = likelihood.value - 1e-12 * (1 + Math.abs(likelihood.value));
    for (double share = stepB < -0.8 * b ? -0.8 * b / stepB : 1; share > 1e-14; share /= 3) {
      likelihood.evaluate(a + share * stepA, b + share * stepB);
      if (likelihood.value >= floor && Double.isFinite(likelihood.value)) {
        a += share * stepA;
        b += share * stepB;
        return b > 1e-9 && b < 1e15;
      }
    }
    return false;
  }

  private double[] result(double finalA, double finalB) {
    family.assign(likelihood.mu(finalA, finalB), likelihood.b(finalB), values);
    for (int i = 0; i < values.length; i++) {
      values[i] = Double.isNaN(held[i]) ? values[i] : held[i];
      if (!family.parameters().get(i).accepts(values[i])) {
        throw new NoEstimateException("its " + family.parameters().get(i).name()
            + " is beyond the range of numbers; " + wayOut());
      }
    }
    return values;
  }
}
