package org.meantime.gof;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.data.LifeData;
import org.meantime.estimators.Fitting;
import org.meantime.estimators.internal.Condensed;
import org.meantime.estimators.internal.ModelFit;
import org.meantime.gof.internal.AndersonDarling;
import org.meantime.montecarlo.Trials;

/** Checks a fit by the Anderson-Darling test at the 1% level, with as few trials as settle that. */
final class AndersonDarlingCheck {
  private static final double LEVEL = 0.01;

  /** More failures than this are thinned: in enough data every model shows some harmless misfit. */
  private static final int MOST_FAILURES = 500;

  /** With fewer, a rejection is about as likely to be chance as misfit. */
  private static final int FEWEST_FAILURES = 6;

  private static final int MOST_RECORDS = 2000;
  private static final int MOST_INTERVALS = 200;
  private static final int FIRST_TRIALS = 12;

  private final GoodnessTest test = new AndersonDarling();

  static boolean applies(LifeData data) {
    return isQuickToTest(condensed(data));
  }

  Optional<String> misfit(ModelFit fit, Trials trials) {
    LifeData data = condensed(fit.data());
    if (!isQuickToTest(data)) {
      return Optional.empty();
    }
    try {
      if (fit.model().estimator().prior().isPresent()) {
        // Only the family's form is checked here, which does not depend on a prior.
        return misfit(ModelFit.of(Fitting.of(fit.family()).fit(data)), trials);
      }
      ModelFit tested =
          data == fit.data() && !fit.model().correctsShape() ? fit : refitted(fit, data);
      // Refits of a large family often fail. Held parameters need none, and err towards the model.
      Optional<String> gross =
          fit.model().free().length > 2 ? simulate(held(tested), trials) : Optional.empty();
      return gross.or(() -> simulate(tested, trials));
    } catch (NoEstimateException e) {
      return Optional.empty();
    }
  }

  private static LifeData condensed(LifeData data) {
    return data.failed() > MOST_FAILURES
        ? Condensed.thinned(data, MOST_FAILURES)
        : Condensed.suspensions(data);
  }

  private static boolean isQuickToTest(LifeData data) {
    return data.failed() >= FEWEST_FAILURES
        && !data.isRightTruncated()
        && Math.max(data.size(), data.failed()) <= MOST_RECORDS
        && data.intervals().size() <= MOST_INTERVALS;
  }

  /** Without any bias correction, which says nothing of the family's form. */
  private static ModelFit refitted(ModelFit fit, LifeData data) {
    return fit.model()
        .with(fit.model().settings().withUnbiased(false).withHint(fit.peak()))
        .fit(data);
  }

  private static ModelFit held(ModelFit fit) {
    Map<String, Double> values = new HashMap<>();
    fit.family()
        .parameters()
        .forEach(each -> values.put(each.name(), fit.parameters().number(each.name())));
    return fit.model().with(fit.model().settings().withFixed(values)).fit(fit.data());
  }

  private Optional<String> simulate(ModelFit fit, Trials trials) {
    boolean direct = fit.family().asLocationScale().isPresent() || fit.model().free().length == 0;
    boolean quick =
        direct && fit.rounding().size() < 2 && fit.data().intervals().isEmpty();
    int most = quick ? 399 : 119;
    Optional<Outcome> outcome = Optional.empty();
    // Each round begins with the samples of the one before, so stopping early changes no verdict.
    for (int count : new int[] {FIRST_TRIALS, most / 3, most}) {
      outcome = Battery.of(fit, List.of(test), new Options(List.of(), Map.of()))
          .simulate(trials.withCount(count), Progress.NONE)
          .outcome(test.id());
      if (outcome.isEmpty() || outcome.get().atLeast() + 1 > LEVEL * (most + 1)) {
        return Optional.empty();
      }
    }
    return outcome
        .filter(found -> found.rejects(LEVEL))
        .map(found -> found.atLeast() == 0 ? found.describe().replace("=", "≤") : found.describe());
  }
}
