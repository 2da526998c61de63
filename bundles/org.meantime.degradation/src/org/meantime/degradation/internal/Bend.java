package org.meantime.degradation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.FDistribution;
import org.meantime.analysis.NoEstimateException;
import org.meantime.degradation.internal.paths.Population;
import org.meantime.degradation.internal.paths.Study;
import org.meantime.degradation.internal.paths.Trace;
import org.meantime.distributions.Standard;

/**
 * The test for a square term in the paths. With several units it is judged by how well they agree
 * on it, since successive readings of one unit often err together.
 *
 * @param pValue 1 where the readings cannot show a bend, or it is too slight to matter
 * @param faster whether wear speeds up
 */
record Bend(double pValue, boolean faster) {
  /** A bend that explains less of the scatter than this is harmless, however sure. */
  private static final double SLIGHT = 0.02;

  private static final int ENOUGH_UNITS = 5;

  /** Of each unit's own path; or in a destructive test, of the mean path. */
  static Bend of(Study study) {
    List<Trace> traces = study.traces();
    if (study.readings().destructive()) {
      try {
        traces = List.of(study.inUse(new Population(study).life().effects()));
      } catch (NoEstimateException e) {
        return new Bend(1, false);
      }
    }
    List<Double> found = new ArrayList<>();
    double shares = 0;
    double squaredShares = 0;
    for (Trace trace : traces) {
      double bend = trace.spare() > 0 && trace.hasSlope() ? along(study, trace) : Double.NaN;
      if (Double.isFinite(bend) && trace.residual() > 0) {
        found.add(bend);
        shares += bend / Math.sqrt(trace.residual());
        squaredShares += bend * bend / trace.residual();
      }
    }
    double[] bends = found.stream().mapToDouble(Double::doubleValue).toArray();
    double sum = Arrays.stream(bends).sum();
    double explained = sum * sum / bends.length;
    double residual = traces.stream().mapToDouble(Trace::residual).sum();
    boolean between = bends.length >= ENOUGH_UNITS;
    double rest =
        (between ? Arrays.stream(bends).map(bend -> bend * bend).sum() : residual) - explained;
    int freedom =
        (between ? bends.length : traces.stream().mapToInt(Trace::spare).sum()) - 1;
    if (freedom < 1
        || !(explained > SLIGHT * residual)
        || !study.readings().destructive() && !study.showsNoise()) {
      return new Bend(1, false);
    }
    double bySize =
        FDistribution.of(1, freedom).survivalProbability(explained / Math.max(0, rest) * freedom);
    // Where a few units are far noisier than the rest, each is better judged by its own scatter.
    double byShare =
        2 * Math.exp(Standard.NORMAL.logSurvival(Math.abs(shares) / Math.sqrt(squaredShares)));
    return bySize < byShare ? new Bend(bySize, sum > 0) : new Bend(byShare, shares > 0);
  }

  boolean isClear() {
    return pValue < Checks.LEVEL;
  }

  /** The part of a unit's residuals that lies along x², as a signed length. NaN with two times. */
  private static double along(Study study, Trace trace) {
    double deviation = Math.sqrt(trace.spread() / trace.size());
    double[] x = Arrays.stream(trace.specimen().times())
        .map(time -> (study.path().x(time) - trace.centre()) / deviation)
        .toArray();
    double[] residuals = study.residuals(trace);
    double skew = Arrays.stream(x).map(each -> each * each * each).average().orElseThrow();
    double along = 0;
    double length = 0;
    for (int i = 0; i < x.length; i++) {
      double square = x[i] * x[i] - skew * x[i] - 1;
      along += square * residuals[i];
      length += square * square;
    }
    return length < 1e-9 ? Double.NaN : along / Math.sqrt(length);
  }
}
