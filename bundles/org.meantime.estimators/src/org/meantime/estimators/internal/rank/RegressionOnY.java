package org.meantime.estimators.internal.rank;

import org.meantime.estimators.Estimator;
import org.osgi.service.component.annotations.Component;

/** Rank regression that minimises the vertical distances. */
@Component(service = Estimator.class)
public final class RegressionOnY extends RankRegression {
  public RegressionOnY() {
    super("rry", "Rank regression, y on x", 20, true);
  }
}
