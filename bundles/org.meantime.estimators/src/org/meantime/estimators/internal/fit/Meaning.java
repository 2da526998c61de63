package org.meantime.estimators.internal.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meantime.data.Formats;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.internal.Exponential;
import org.meantime.distributions.internal.Exponential2;
import org.meantime.distributions.internal.Gamma;
import org.meantime.distributions.internal.LocationScaleFamily;
import org.meantime.distributions.internal.TruncatedNormal;
import org.meantime.distributions.internal.Weibull;
import org.meantime.distributions.internal.WeibullLimited;
import org.meantime.distributions.internal.WeibullMixture;
import org.meantime.estimators.internal.Fit;
import org.meantime.estimators.internal.bounds.Interval;
import org.meantime.estimators.internal.bounds.Quantity;
import org.meantime.plot.Scale;

/**
 * Says whether a fit stands for early failures, random failures or wear-out, as far as its bounds
 * allow.
 */
final class Meaning {
  /** A rate counts as about constant if the shape's bounds lie within this factor of 1. */
  private static final double NEAR = 1.5;

  private static final int POINTS = 41;

  private Meaning() {}

  static Optional<String> of(Estimates estimates, Wording words) {
    Fit fit = estimates.fit();
    Family family = fit.family();
    if (words.isRepairs() || fit.data().failed() == 0) {
      return Optional.empty();
    }
    if (family instanceof Exponential || family instanceof Exponential2) {
      return Optional.of(
          "This model assumes random failures: a failure rate that does not change with age.");
    }
    if (family instanceof TruncatedNormal
        || family instanceof LocationScaleFamily && !family.isPositive()) {
      return Optional.of("This model assumes wear-out: its failure rate can only rise with age.");
    }
    if (family instanceof WeibullLimited) {
      Estimate fraction = estimates.parameter(2);
      return Optional.of(
          "Under this model only " + Formats.percent(fraction.value()) + " of the units"
              + (fraction.bounds().isKnown()
                  ? " (" + fraction.bounds().describe(Formats::percent, "") + ")"
                  : "")
              + " are prone to this failure, and the others never have it.");
    }
    if (family instanceof WeibullMixture) {
      return Optional.of(
          "This model stands for two populations with different lives, so no one kind of failure describes it.");
    }
    return family instanceof Weibull || family instanceof Gamma
        ? byShape(estimates)
        : byHazard(estimates, words);
  }

  private static Optional<String> byShape(Estimates estimates) {
    Estimate shape = estimates.parameter(0);
    if (estimates.fit().model().settings().fixed().containsKey("shape")) {
      List<String> kinds = List.of("early failures", "random failures", "wear-out");
      return Optional.of(
          "The held shape assumes " + kinds.get(1 + (int) Math.signum(shape.value() - 1)) + ".");
    }
    Interval bounds = estimates.bounds().onBothSides(shape.quantity());
    if (Double.isNaN(bounds.low()) || Double.isNaN(bounds.high())) {
      return Optional.empty();
    }
    String evidence =
        "the shape's bounds, " + bounds.describe(value -> Formats.number(value, 3), "") + ", ";
    if (bounds.low() > 1) {
      return Optional.of(
          "This is wear-out: " + evidence + "are above 1, so the failure rate rises with age.");
    }
    if (bounds.high() < 1) {
      return Optional.of("These are early failures: " + evidence
          + "are below 1, so the failure rate falls with age.");
    }
    if (bounds.low() > 1 / NEAR && bounds.high() < NEAR) {
      return Optional.of("The failures look random: " + evidence
          + "are close around 1, so the failure rate changes little with age.");
    }
    return Optional.of(
        "The data cannot tell whether these are early failures, random failures or wear-out: "
            + evidence + "include 1.");
  }

  /** By the course of the hazard over the middle of the failures that the data could show. */
  private static Optional<String> byHazard(Estimates estimates, Wording words) {
    Fit fit = estimates.fit();
    Distribution model = fit.distribution();
    double from = Double.isFinite(fit.data().origin()) ? model.cdf(fit.data().origin()) : 0;
    double seen = model.cdf(fit.data().lastTime()) - from;
    double[] ages = Arrays.stream(Scale.LINEAR.grid(from + 0.05 * seen, from + 0.95 * seen, POINTS))
        .map(model::quantile)
        .toArray();
    double[] rates = Arrays.stream(ages).map(model::hazard).toArray();
    int[] turns = IntStream.range(1, POINTS - 1)
        .filter(i -> (rates[i] - rates[i - 1]) * (rates[i + 1] - rates[i]) < 0)
        .toArray();
    String under = "Under " + fit.family().label() + " the failure rate ";
    if (turns.length > 1) {
      return Optional.of(
          under + "rises and falls by turns, as when populations or failure modes are mixed.");
    }
    if (turns.length == 1) {
      String turn = " until about "
          + words.amount(new BigDecimal(ages[turns[0]], new MathContext(2)).doubleValue());
      return Optional.of(
          rates[1] > rates[0]
              ? under + "rises" + turn + " and then falls, so this is not lasting wear-out."
              : under + "falls" + turn + " and then rises: early failures, and later wear-out.");
    }
    Quantity early = Quantity.hazard(fit.family(), ages[0]);
    Quantity late = Quantity.hazard(fit.family(), ages[POINTS - 1]);
    Interval growth = estimates
        .bounds()
        .onBothSides(new Quantity(
            v -> late.linked().applyAsDouble(v) - early.linked().applyAsDouble(v), Math::exp));
    if (growth.low() > 1) {
      return Optional.of(under + "rises over the ages in the data: this is wear-out.");
    }
    if (growth.high() < 1) {
      return Optional.of(under + "falls over the ages in the data: these are early failures.");
    }
    return growth.isKnown()
        ? Optional.of("The data cannot tell whether the failure rate rises or falls with age.")
        : Optional.empty();
  }
}
