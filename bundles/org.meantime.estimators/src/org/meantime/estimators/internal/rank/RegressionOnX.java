package org.meantime.estimators.internal.rank;

import org.meantime.estimators.Estimator;
import org.osgi.service.component.annotations.Component;

/** Rank regression that minimises the horizontal distances. */
@Component(service = Estimator.class)
public final class RegressionOnX extends RankRegression {
  public RegressionOnX() {
    super("rrx", "Rank regression, x on y", 30, false);
  }
}
