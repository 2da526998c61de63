package org.meantime.lifedata.internal.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meantime.data.Formats;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Parameter;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Interval;
import org.meantime.estimators.Quantity;
import org.meantime.lifedata.internal.Wording;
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

    if (words.isRepairs() || fit.data().failed() == 0) {
      return Optional.empty();
    }
    return switch (fit.family().ageing()) {
      case CONSTANT ->
        Optional.of(
            "This model assumes random failures: a failure rate that does not change with age.");
      case RISING ->
        Optional.of("This model assumes wear-out: its failure rate can only rise with age.");
      case LIMITED -> byFraction(estimates);
      case MIXED ->
        Optional.of(
            "This model stands for two populations with different lives, so no one kind of failure describes it.");
      case BY_SHAPE -> byShape(estimates);
      case ANY -> byHazard(estimates, words);
    };
  }

  private static Optional<String> byFraction(Estimates estimates) {
    List<Parameter> parameters = estimates.fit().family().parameters();
    return IntStream.range(0, parameters.size())
        .filter(i -> parameters.get(i).kind() == Parameter.Kind.FRACTION)
        .mapToObj(estimates::parameter)
        .findFirst()
        .map(fraction ->
            "Under this model only " + Formats.percent(fraction.value()) + " of the units"
                + (fraction.bounds().isKnown()
                    ? " (" + fraction.bounds().describe(Formats::percent, "") + ")"
                    : "")
                + " are prone to this failure, and the others never have it.");
  }

  private static Optional<String> byShape(Estimates estimates) {
    Estimate shape = estimates.parameter(0);
    String name = estimates.fit().family().parameters().get(0).name();
    if (estimates.fit().fitting().held().containsKey(name)) {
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
    Interval logGrowth = estimates.bounds().onBothSides(Quantity.ofParameters(values -> {
      Distribution member = fit.family().create(values);
      return Math.log(member.hazard(ages[POINTS - 1])) - Math.log(member.hazard(ages[0]));
    }));
    if (logGrowth.low() > 0) {
      return Optional.of(under + "rises over the ages in the data: this is wear-out.");
    }
    if (logGrowth.high() < 0) {
      return Optional.of(under + "falls over the ages in the data: these are early failures.");
    }
    return logGrowth.isKnown()
        ? Optional.of("The data cannot tell whether the failure rate rises or falls with age.")
        : Optional.empty();
  }
}
