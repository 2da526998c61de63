package org.meantime.estimators.internal.rank;

import java.util.stream.IntStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.data.LifeData;
import org.meantime.distributions.Family;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.distributions.Paper;
import org.meantime.estimators.Fitter;
import org.meantime.estimators.internal.Settings;
import org.meantime.estimators.internal.mle.ThresholdProfile;

/** Fits the line x = intercept + run × y to points that are already ranked. */
final class LineFitter implements Fitter {
  private final Family family;
  private final LocationScaleFamily base;
  private final RankedPoints points;
  private final PaperPoints plot = new PaperPoints();
  private final boolean shifts;
  private final boolean yOnX;
  private final double[] held;
  private final double[] values;
  private final Paper paper;
  private double intercept;
  private double run;

  LineFitter(Family family, Settings settings, RankedPoints points, boolean yOnX) {
    this.family = family;
    this.points = points;
    this.yOnX = yOnX;
    base = family.withoutThreshold().orElse(family).asLocationScale().orElseThrow();
    shifts = family.withoutThreshold().isPresent();
    held = settings.held(family);
    values = new double[held.length];
    paper = base.paper(held);
  }

  @Override
  public double[] fit(LifeData data) {
    double location = shifts ? held[held.length - 1] : 0;
    if (base.isExponential()) {
      fitLine(points, paper, location, held[0]);
      values[0] = run;
      location = intercept;
    } else {
      if (Double.isNaN(location)) {
        location = ThresholdProfile.bestLocation(
            data, this::straightness, "plot's R²", !Double.isNaN(base.sigma(held)));
      }
      fitLine(points, location == 0 ? paper : shifted(location), base.mu(held), base.sigma(held));
      base.assign(intercept, run, values);
    }
    if (shifts) {
      values[values.length - 1] = location;
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = Double.isNaN(held[i]) ? values[i] : held[i];
      if (!(run > 0) || !family.parameters().get(i).accepts(values[i])) {
        throw new NoEstimateException("no rising line fits the points; check any held parameters");
      }
    }
    return values;
  }

  /** With the run held, both directions of regression give the line through the mean point. */
  private void fitLine(RankedPoints plotted, Paper on, double heldIntercept, double heldRun) {
    plot.load(plotted, on);
    boolean free = Double.isNaN(heldIntercept);
    run = Double.isNaN(heldRun)
        ? plot.run(free ? plot.meanX() : heldIntercept, free ? plot.meanY() : 0, yOnX)
        : heldRun;
    intercept = free ? plot.meanX() - run * plot.meanY() : heldIntercept;
  }

  /** The residual sum of squares in y, negated. With nothing held, it is largest where R² is. */
  private double straightness(double location) {
    RankedPoints pooled = points.pooled();
    fitLine(pooled, shifted(location), base.mu(held), base.sigma(held));
    if (Double.isNaN(base.mu(held)) && Double.isNaN(base.sigma(held))) {
      return plot.rSquared();
    }
    return -IntStream.range(0, pooled.size())
        .mapToDouble(i -> pooled.weight(i) * Math.pow(plot.y(i) - (plot.x(i) - intercept) / run, 2))
        .sum();
  }

  private Paper shifted(double location) {
    return new Paper(paper.name(), paper.logTime(), location, paper.height());
  }
}
