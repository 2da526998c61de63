package org.meantime.estimators.internal.bounds;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.data.LifeData;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.internal.Condensed;
import org.meantime.estimators.internal.Model;
import org.meantime.estimators.internal.ModelFit;
import org.meantime.estimators.internal.rank.RankRegression;
import org.meantime.montecarlo.Trials;

/** Finds the bounds that were asked for, or else the usual ones. */
public record BoundsChoice(Bounds.Method asked, Confidence confidence, Trials trials) {
  /** Past this many failures, Fisher bounds hold their level. */
  private static final double MOST_FOR_SMALL = 200;

  /** Past this many records, a likelihood is too slow to be integrated or profiled unasked. */
  static final int MOST_RECORDS = 5000;

  /** Past this many failures, bootstrap bounds are only made on request. */
  private static final double MOST_FOR_BOOTSTRAP = 2000;

  /** A family with less weight than this would hardly move the bounds. */
  private static final double LEAST_WEIGHT = 0.002;

  /**
   * The bounds of a fit.
   *
   * @param featured false for one that is only listed, and gets quick bounds by default
   * @param alone whether it is the only fit, and so worth a long simulation
   */
  public LinkedBounds of(ModelFit fit, boolean featured, boolean alone, Progress progress) {
    if (fit.model().free().length == 0) {
      return LinkedBounds.none(fit, confidence);
    }
    Set<Bounds.Method> methods = new LinkedHashSet<>(isAuto() ? List.of() : List.of(asked));
    methods.addAll(usual(fit, featured, alone));
    String refusal = "";
    for (Bounds.Method method : methods) {
      try {
        LinkedBounds bounds = LinkedBounds.of(method, fit, confidence, trials, progress);
        return isAuto() || refusal.isEmpty()
            ? bounds
            : bounds.warning(refusal + " These are " + method.label() + " bounds instead.");
      } catch (NoEstimateException e) {
        if (refusal.isEmpty() || isAuto()) {
          refusal =
              fit.family().label() + " has no " + method.label() + " bounds: " + e.reason() + ".";
        }
      }
    }
    if (methods.isEmpty() && fit.isComparable()) {
      refusal =
          "Bounds are left out where they would need a long simulation. Ask for them with --bounds bootstrap.";
    }
    LinkedBounds none = LinkedBounds.none(fit, confidence);
    return refusal.isEmpty() ? none : none.warning(refusal);
  }

  /** Default bounds, widened to allow for a rival of some weight being the true family. */
  public LinkedBounds allowingFor(ModelFit rival, double weight, LinkedBounds own) {
    if (isAuto() && weight >= LEAST_WEIGHT && own instanceof ConditionalBounds conditional) {
      try {
        return new ConditionalBounds(conditional, rival, weight);
      } catch (NoEstimateException e) {
        return own;
      }
    }
    return own;
  }

  private boolean isAuto() {
    return asked == Bounds.Method.AUTO;
  }

  /** The methods to try in turn. */
  private List<Bounds.Method> usual(ModelFit fit, boolean featured, boolean alone) {
    Model model = fit.model();
    LifeData data = fit.data();
    if (fit.posterior().isPresent()) {
      return List.of(Bounds.Method.CREDIBLE);
    }
    if (data.failed() == 0) {
      return List.of(Bounds.Method.EXACT);
    }
    if (!model.isMaximumLikelihood() || model.isBoundaryFit()) {
      boolean quick = RankRegression.hasStraightLine(fit.family()) && model.free().length < 3
          || !model.estimator().usesRanks();
      return data.failed() <= MOST_FOR_BOOTSTRAP && (quick || alone)
          ? List.of(Bounds.Method.BOOTSTRAP)
          : List.of();
    }
    List<Bounds.Method> methods = new ArrayList<>();
    if (featured && (data.failed() <= MOST_FOR_SMALL || data.isRightTruncated())) {
      if (ExactBounds.applies(model, data)) {
        methods.add(Bounds.Method.EXACT);
      }
      if (Conditional.applies(fit) && Condensed.suspensions(data).size() <= MOST_RECORDS) {
        methods.add(Bounds.Method.CONDITIONAL);
      }
      if (data.size() <= MOST_RECORDS) {
        methods.add(Bounds.Method.LIKELIHOOD);
      }
    }
    methods.add(Bounds.Method.FISHER);
    return methods;
  }
}
