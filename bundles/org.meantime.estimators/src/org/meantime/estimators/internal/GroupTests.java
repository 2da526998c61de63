package org.meantime.estimators.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.data.LifeData;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.estimators.Comparison;
import org.meantime.montecarlo.Trials;

/** Chooses the tests of some groups, and how many trials each is worth. */
public record GroupTests(Model model, List<LifeData> groups, Trials asked, Progress progress) {
  private static final long FEWEST_TRIALS = 199;
  private static final long MOST_TRIALS = 9999;

  /** The records that a simulation draws and fits by default, for a location-scale family. */
  private static final double USUAL_RECORDS = 3e6;

  /**
   * How many times the work of such a fit it is to search, for a parameter in common or for any
   * other family.
   */
  private static final double SEARCH = 30;

  /** The fewest trials may take this many times the usual work. */
  private static final double PATIENCE = 5;

  /** With this many failures in every group the chi-square law holds. */
  private static final double MANY_FAILURES = 100;

  /** A p-value above this is not worth more than the fewest trials. */
  private static final double FAR_FROM_LEVEL = 0.2;

  /** As {@link Comparison#of} describes. */
  public List<Comparison> all(LifeData whole) {
    if (model.free().length == 0 || groups.stream().anyMatch(group -> group.failed() == 0)) {
      throw new NoEstimateException("every group needs failures, and a parameter to estimate");
    }
    List<ModelFit> separate = groups.stream().map(model::fit).toList();
    int others = groups.size() - 1;
    Optional<LocationScaleFamily> scaled = model.family().asLocationScale();
    double work = scaled.isPresent() && model.settings().rounding().size() < 2 ? 1 : SEARCH;
    Comparison same = judge(
        Map.of(),
        GroupTest.ofOneDistribution(separate, whole),
        others * separate.get(0).estimated(),
        work);
    if (scaled.isEmpty() || model.free().length != 2) {
      return List.of(same);
    }
    int index = scaled.get().sigmaIndex();
    GroupTest test = GroupTest.ofCommon(index, separate);
    String name = model.family().parameters().get(index).name();
    double common = test.shared().fits().get(0).values()[index];
    return List.of(same, judge(Map.of(name, common), test, others, work * SEARCH));
  }

  private Comparison judge(Map<String, Double> common, GroupTest test, int df, double work) {
    double statistic = test.statistic();
    double textbook = ChiSquaredDistribution.of(df).survivalProbability(statistic);
    return simulate(test, work)
        .map(found -> new Comparison(
            common, statistic, df, textbook, found.pValue(), found.error(), found.trials(), false))
        .orElseGet(() ->
            new Comparison(common, statistic, df, textbook, textbook, Double.NaN, 0, !areLarge()));
  }

  private boolean areLarge() {
    return groups.stream().allMatch(group -> group.failed() >= MANY_FAILURES);
  }

  /**
   * As many trials as were asked for, or as take a second or so. Large groups need none, and very
   * large data gets none unasked.
   */
  private Optional<GroupTest.Simulated> simulate(GroupTest test, double work) {
    if (areLarge()) {
      return Optional.empty();
    }
    double records = groups.stream()
        .mapToDouble(
            group -> Math.max(group.failed(), Condensed.suspensions(group).size()))
        .sum();
    long affordable = (long) (USUAL_RECORDS / work / records);
    if (asked.count() > 0) {
      return Optional.of(test.simulate(asked, progress));
    }
    if (affordable < FEWEST_TRIALS / PATIENCE) {
      return Optional.empty();
    }
    Trials trials = asked.withCount(Math.max(FEWEST_TRIALS, Math.min(MOST_TRIALS, affordable)));
    if (trials.count() > FEWEST_TRIALS) {
      GroupTest.Simulated first = test.simulate(trials.withCount(FEWEST_TRIALS), Progress.NONE);
      if (first.pValue() > FAR_FROM_LEVEL) {
        return Optional.of(first);
      }
    }
    return Optional.of(test.simulate(trials, progress));
  }
}
