package org.meantime.gof.internal;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.meantime.data.LifeData;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.estimators.PlottingPosition;
import org.meantime.estimators.SurvivalCurve;
import org.meantime.estimators.internal.ModelFit;
import org.meantime.estimators.internal.mle.RoundedLikelihood;
import org.meantime.estimators.internal.rank.RankedPoints;
import org.meantime.gof.FittedSample;
import org.meantime.montecarlo.internal.Rounding;

/** The fitted sample of one trial after another, which works out each shared thing at most once. */
public final class Sample implements FittedSample {
  private final ModelFit observed;
  private final Optional<LocationScaleFamily> locationScale;
  private final Edf edf = new Edf();
  private LifeData data;
  private double[] values;
  private @Nullable Distribution distribution;
  private @Nullable SurvivalCurve turnbull;
  private Rounding rounding;
  private boolean edfKnown;
  private DoubleUnaryOperator misplaced = time -> 0;

  public Sample(ModelFit observed) {
    this.observed = observed;
    locationScale = observed.family().asLocationScale();
    data = observed.data();
    values = observed.values();
    rounding = observed.rounding();
  }

  public void replace(LifeData newData, double[] newValues) {
    data = newData;
    values = newValues;
    distribution = null;
    turnbull = null;
    edfKnown = false;
    if (rounding.size() > 1) {
      rounding = new RoundedLikelihood(family(), data, observed.rounding()).fitted(values);
    }
  }

  /** Says that samples come grouped, and how many failures that moves from below each time. */
  public void setMisplaced(DoubleUnaryOperator belowTime) {
    misplaced = belowTime;
  }

  /** The failures below a time that the data shows above it. Times must ascend. */
  double misplacedBelow(double time) {
    return misplaced.applyAsDouble(time);
  }

  @Override
  public LifeData data() {
    return data;
  }

  @Override
  public Family family() {
    return observed.family();
  }

  @Override
  public Distribution distribution() {
    Distribution known = distribution;
    if (known == null) {
      known = family().create(values);
      distribution = known;
    }
    return known;
  }

  @Override
  public int estimated() {
    return observed.estimated();
  }

  @Override
  public boolean isRounded() {
    return !rounding.isNone();
  }

  Optional<LocationScaleFamily> locationScale() {
    return locationScale;
  }

  double[] values() {
    return values;
  }

  Rounding rounding() {
    return rounding;
  }

  PlottingPosition ranks() {
    return observed.model().settings().ranks();
  }

  SurvivalCurve turnbull() {
    SurvivalCurve known = turnbull;
    if (known == null) {
      known = SurvivalCurve.turnbull(data);
      turnbull = known;
    }
    return known;
  }

  /** Loads the points of its probability plot. */
  RankedPoints plot(RankedPoints points) {
    return points.load(data, this::turnbull);
  }

  Edf edf() {
    if (!edfKnown) {
      edf.load(this);
      edfKnown = true;
    }
    return edf;
  }

  /** The model's probability of a record below a time. */
  double recordedBelow(double time) {
    if (Double.isInfinite(time)) {
      return time > 0 ? 1 : 0;
    }
    return isRounded()
        ? rounding.recordedCdf(distribution(), time, false)
        : distribution().cdf(time);
  }
}
