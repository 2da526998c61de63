package org.meantime.estimators;

import java.util.List;
import java.util.Map;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.data.LifeData;
import org.meantime.estimators.internal.GroupTests;
import org.meantime.estimators.internal.Model;
import org.meantime.estimators.internal.Models;
import org.meantime.estimators.internal.mle.MaximumLikelihood;
import org.meantime.montecarlo.Trials;

/**
 * A likelihood-ratio test of samples that share parameters, against separate maximum-likelihood
 * fits. The chi-square law rejects far too often for small samples, so the p-value is simulated.
 *
 * @param common the one parameter that they share, with its estimate; empty where they share all
 * @param statistic twice the fall in log-likelihood
 * @param df the number of parameters that are saved
 * @param textbookPValue by the chi-square law
 * @param pValue the simulated one, or else the textbook's
 * @param error its Monte-Carlo standard error, or NaN
 * @param trials the simulated sets of samples that had estimates, or 0
 * @param isRough whether the samples are too small for the textbook's p-value, and yet it stands
 *     because a simulation would take long
 */
public record Comparison(
    Map<String, Double> common,
    double statistic,
    int df,
    double textbookPValue,
    double pValue,
    double error,
    long trials,
    boolean isRough) {
  /** Copies the map. */
  public Comparison {
    common = Map.copyOf(common);
  }

  /**
   * Tests whether samples share one distribution, and for a location-scale family one spread.
   *
   * @param fitting of one family, whose estimator is replaced by maximum likelihood
   * @param samples at least two
   * @param whole the same, {@link #pooled}
   * @param trials a count of 0 stands for as many as take a second or so
   * @param progress of the simulations
   * @return the test of one distribution, and then perhaps that of one spread
   * @throws NoEstimateException if some sample has no estimate
   */
  public static List<Comparison> of(
      Fitting fitting, List<LifeData> samples, LifeData whole, Trials trials, Progress progress) {
    Model model = Models.only(fitting.by(new MaximumLikelihood()).withUnbiased(false));
    return new GroupTests(model, samples, trials, progress).all(whole);
  }

  /**
   * Puts samples together.
   *
   * @param samples in one unit of time
   * @return all their records, with any truncation
   */
  public static LifeData pooled(List<LifeData> samples) {
    if (samples.size() == 1) {
      return samples.get(0);
    }
    LifeData.Builder all = new LifeData.Builder();
    samples.forEach(sample -> sample.observations().forEach(all::add));
    return all.build();
  }
}
