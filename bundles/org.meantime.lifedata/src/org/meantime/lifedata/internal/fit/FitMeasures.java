package org.meantime.lifedata.internal.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meantime.analysis.Measure;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.FittedModel;
import org.meantime.estimators.Interval;
import org.meantime.lifedata.internal.Wording;

/**
 * The headline figures of a fit.
 *
 * @param bounds those whose uncertainty the model carries
 */
record FitMeasures(Estimates estimates, Bounds bounds, FittedModel model, Wording words) {
  private static final double SAME_CHANCE = 1e-9;

  /** The prefix names the group or mode, where there are several. */
  List<Measure> all(String prefix) {
    Map<String, Measure> measures = new LinkedHashMap<>();
    Measure.Kind kind = words.isRepairs() ? Measure.Kind.REPAIR : Measure.Kind.RELIABILITY;
    for (Estimate answer : estimates.answers()) {
      Measure.Kind its = words.isRepairs() ? Measure.Kind.OTHER : kind;
      measures.put(answer.name(), of(its, prefix + answer.name(), answer, ""));
    }
    String mean = words.isRepairs() ? "MTTR" : "Mean life";
    measures.put(mean, of(kind, prefix + mean, estimates.mean(), words.unit()));
    Stream.concat(
            Stream.of(estimates.percentile(words.isRepairs() ? 95 : 10)),
            estimates.chosenPercentiles().stream())
        .forEach(
            time -> measures.put(time.name(), of(kind, prefix + time.name(), time, words.unit())));
    return measures.values().stream()
        .filter(each -> Double.isFinite(each.value()))
        .toList();
  }

  /** The limits come from the model's draws, but for the two that the fit's own tables show. */
  private Measure of(Measure.Kind kind, String label, Estimate estimate, String unit) {
    Measure drawn = Measure.of(kind, label, estimate.value(), unit)
        .withDraws(model.overDraws(estimate.quantity()));
    if (drawn.limits().isEmpty()) {
      return drawn;
    }
    Interval shown = bounds == estimates.bounds() && bounds.confidence().sides().equals("two")
        ? estimate.bounds()
        : bounds.onBothSides(estimate.quantity());
    return drawn.withLimits(chance -> {
      if (Math.abs(Math.min(chance, 1 - chance) - bounds.confidence().tail()) < SAME_CHANCE) {
        return chance < 0.5 ? shown.low() : shown.high();
      }
      return drawn.limit(chance).orElse(Double.NaN);
    });
  }
}
