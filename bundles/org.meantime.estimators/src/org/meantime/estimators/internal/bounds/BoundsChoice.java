package org.meantime.estimators.internal.bounds;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.data.Contents;
import org.meantime.data.LifeData;
import org.meantime.estimators.internal.Condensed;
import org.meantime.estimators.internal.Fit;
import org.meantime.estimators.internal.Model;
import org.meantime.estimators.internal.Preference;
import org.meantime.estimators.internal.Ranking;
import org.meantime.estimators.internal.rank.RankRegression;
import org.meantime.montecarlo.Trials;

/**
 * Finds, for the fits of a ranking, the bounds that were asked for, or else the usual ones.
 *
 * @param asked the id of a method, or "auto"
 */
public record BoundsChoice(Ranking ranking, String asked, Confidence confidence, Trials trials) {
  public static final String AUTO = "auto";

  /** Past this many failures, Fisher bounds hold their level. */
  private static final double MOST_FOR_SMALL = 200;

  /** Past this many records, a likelihood is too slow to be integrated or profiled unasked. */
  private static final int MOST_RECORDS = 5000;

  /** Past this many failures, bootstrap bounds are only made on request. */
  private static final double MOST_FOR_BOOTSTRAP = 2000;

  /** A family with less weight than this would hardly move the bounds. */
  private static final double LEAST_WEIGHT = 0.002;

  /**
   * Some bounds.
   *
   * @param refusal why they are not of the kind that was asked for, or why there are none; or empty
   */
  public record Found(Bounds bounds, String refusal) {}

  /** The bounds of a fit. One that is not featured, but only listed, gets quick ones by default. */
  public Found of(Fit fit, boolean featured, Progress progress) {
    Set<Bounds.Method> methods = new LinkedHashSet<>();
    if (!isAuto()) {
      methods.add(Bounds.Method.of(asked));
    }
    methods.addAll(usual(fit, featured));
    String refusal = "";
    for (Bounds.Method method :
        fit.model().free().length == 0 ? Set.<Bounds.Method>of() : methods) {
      try {
        return new Found(
            Bounds.of(method, fit, confidence, trials, progress),
            isAuto() || refusal.isEmpty()
                ? ""
                : refusal + ". These are " + method.label() + " bounds instead.");
      } catch (NoEstimateException e) {
        if (refusal.isEmpty() || isAuto()) {
          refusal = fit.family().label() + " has no " + method.label() + " bounds: " + e.reason();
        }
      }
    }
    if (methods.isEmpty() && fit.model().free().length > 0 && Ranking.isEligible(fit)) {
      refusal =
          "Bounds are left out where they would need a long simulation. Ask for them with --bounds bootstrap";
    }
    return new Found(Bounds.none(confidence), refusal.isEmpty() ? "" : refusal + ".");
  }

  /**
   * The bounds of the recommended fit, which by default allow for its rival being the true family.
   */
  public Found ofRecommended(Contents contents, Progress progress) {
    Fit fit = ranking.recommended(contents);
    Found found = of(fit, true, progress);
    Optional<Fit> rival = Preference.rival(fit, ranking);
    if (!isAuto() || rival.isEmpty() || !(found.bounds() instanceof ConditionalBounds own)) {
      return found;
    }
    double weight = Preference.weight(rival.get(), fit, contents);
    try {
      return weight < LEAST_WEIGHT
          ? found
          : new Found(new ConditionalBounds(own, rival.get(), weight), "");
    } catch (NoEstimateException e) {
      return found;
    }
  }

  public boolean isAuto() {
    return asked.equals(AUTO);
  }

  /** The methods to try in turn. */
  private List<Bounds.Method> usual(Fit fit, boolean featured) {
    Model model = fit.model();
    LifeData data = fit.data();
    if (data.failed() == 0) {
      return List.of(Bounds.Method.EXACT);
    }
    if (!model.isMaximumLikelihood() || model.isBoundaryFit()) {
      boolean quick = RankRegression.hasStraightLine(fit.family()) && model.free().length < 3
          || !model.estimator().usesRanks();
      return data.failed() <= MOST_FOR_BOOTSTRAP && (quick || ranking.fits().size() == 1)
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
