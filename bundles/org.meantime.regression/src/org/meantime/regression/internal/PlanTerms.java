package org.meantime.regression.internal;

import java.util.List;
import java.util.stream.Stream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.distributions.Family;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.estimators.FittedModel;
import org.meantime.estimators.Fitting;
import org.meantime.regression.Relation;
import org.meantime.regression.Stress;

/**
 * What is expected of a product and allowed of its test, in the user's units.
 *
 * @param life in use
 * @param coefficient of the transformed stress in the logarithm of life
 * @param time for which the test runs
 */
record PlanTerms(
    Stress stress,
    double highest,
    FittedModel life,
    LocationScaleFamily family,
    double coefficient,
    double time,
    double percent) {
  static PlanTerms of(Request request) {
    Options options = request.options();
    List<Stress> stresses = Stress.of(options);
    if (stresses.size() != 1 || stresses.get(0).relation() == Relation.FACTOR) {
      throw new InputException(
          "A plan needs one --stress that is not a factor, as in --stress celsius=arrhenius");
    }
    Stress stress = stresses.get(0);
    double highest = options.number("highest");
    if (!stress.allows(highest) || highest == stress.useLevel()) {
      throw new InputException(
          "--highest must differ from the level of use, and be a level that the "
              + stress.relation().label() + " relation allows");
    }
    List<Family> usual = Stream.of("weibull", "lognormal")
        .map(id -> request.services().get(Family.class, id))
        .toList();
    FittedModel life = FittedModel.of(request, "life", Fitting.of(usual)).orElseThrow();
    LocationScaleFamily family = life.family()
        .asLocationScale()
        .filter(Family::isPositive)
        .orElseThrow(() -> new InputException(
            "--life must be a weibull, lognormal, loglogistic or exponential, but is a "
                + life.family().id()));
    if (options.has("coefficient") == options.has("failing")) {
      throw new InputException(
          "Say how strongly the stress acts, with either --coefficient or --failing");
    }
    double time = options.number("time");
    PlanTerms neutral =
        new PlanTerms(stress, highest, life, family, 0, time, options.number("percentile"));
    double coefficient = options.has("failing")
        ? neutral.coefficientFor(options.number("failing"))
        : options.number("coefficient");
    PlanTerms terms =
        new PlanTerms(stress, highest, life, family, coefficient, time, neutral.percent);
    terms.check(options.has("failing"));
    return terms;
  }

  /** The coefficient under which a fraction fails in the test at the highest level. */
  private double coefficientFor(double failing) {
    double wanted =
        Math.log(time) - family.sigma(life.values()) * family.standard().quantile(failing);
    return (wanted - location(1)) / span();
  }

  private void check(boolean byFailing) {
    if (!(location(1) < location(0))) {
      throw new InputException(
          byFailing
              ? "--failing must be above " + Formats.number(planner().failing(0))
                  + ", the fraction that fails in that time in use"
              : "With this --coefficient, life is no shorter at " + stress.describe(highest)
                  + " than in use. It must be " + (span() < 0 ? "positive" : "negative")
                  + " for the stress to shorten life");
    }
    if (!(planner().failing(1) > 1e-9) || location(1) < -600) {
      throw new NoEstimateException(
          "At " + stress.describe(highest) + " the fraction that fails in the test is "
              + Formats.number(planner().failing(1))
              + ", so there is no test to plan. Check --life, --time and the strength of the stress");
    }
  }

  private double span() {
    return stress.transform(highest) - stress.transform(stress.useLevel());
  }

  /** The level at a place, which is 0 in use and 1 at the highest. */
  double level(double place) {
    return stress.levelAt(stress.transform(stress.useLevel()) + place * span());
  }

  double place(double level) {
    return (stress.transform(level) - stress.transform(stress.useLevel())) / span();
  }

  /** A level that a rig can be set to: a round number within a hundredth or so of the range. */
  double settable(double place) {
    double level = level(place);
    double nearby = Math.abs(level(Math.min(1, place + 0.005)) - level(Math.max(0, place - 0.005)));
    double step = Math.pow(10, Math.floor(Math.log10(2 * nearby)));
    double rounded = Stresses.number(Formats.number(Math.rint(level / step) * step, 12));
    if (place == 1 || !stress.allows(rounded) || place(rounded) < 0.005) {
      return place > 0.5 ? highest : stress.useLevel();
    }
    return rounded;
  }

  private double location(double place) {
    return family.mu(life.values())
        + coefficient * place * span()
        + stress.offset(level(place))
        - stress.offset(stress.useLevel());
  }

  double acceleration(double place) {
    return Math.exp(location(0) - location(place));
  }

  Planner planner() {
    return new Planner(
        family, this::location, family.sigma(life.values()), Math.log(time), percent / 100);
  }
}
