package org.meantime.regression.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.meantime.analysis.ModelSpec;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.FittedModel;

/**
 * Life at any setting, with bounds that are averaged over the families between which the data had
 * to choose.
 *
 * @param parts the chosen family first
 */
record LifeInUse(List<Part> parts, Questions questions) {
  private static final int DRAWS = 1000;

  /** One family, with its share of the uncertainty. */
  record Part(Regression fit, Uncertainty uncertainty, double weight) {}

  /** What is asked of each family, given its location. */
  @FunctionalInterface
  interface Asked {
    Target of(LocationScaleFamily family, Contrast location);

    static Asked percentile(double percent) {
      return (family, location) -> Target.percentile(family, location, percent / 100);
    }

    static Asked hazard(double time) {
      return (family, location) -> Target.hazard(family, location, time);
    }
  }

  Regression fit() {
    return parts.get(0).fit;
  }

  Uncertainty uncertainty() {
    return parts.get(0).uncertainty;
  }

  String boundsWords() {
    return questions.describe(uncertainty());
  }

  private static Target target(Part part, double[] setting, Asked asked) {
    return asked.of(part.fit.family(), part.fit.study().design().at(setting));
  }

  double value(double[] setting, Asked asked) {
    return uncertainty().value(target(parts.get(0), setting, asked));
  }

  Figured figure(double[] setting, Asked asked) {
    return new Figured(
        value(setting, asked),
        Uncertainty.interval(limits(setting, asked), questions.confidence()));
  }

  Figured percentile(double[] setting, double percent) {
    return figure(setting, Asked.percentile(percent));
  }

  Figured reliability(double[] setting, double time) {
    DoubleUnaryOperator hazards = limits(setting, Asked.hazard(time));
    return new Figured(
        Math.exp(-value(setting, Asked.hazard(time))),
        Uncertainty.interval(z -> Math.exp(-hazards.applyAsDouble(-z)), questions.confidence()));
  }

  /** The limit for each normal deviate, on the user's scale. */
  DoubleUnaryOperator limits(double[] setting, Asked asked) {
    List<Target> targets =
        parts.stream().map(part -> target(part, setting, asked)).toList();
    if (IntStream.range(0, parts.size())
        .anyMatch(i -> !parts.get(i).uncertainty.bounds(targets.get(i)))) {
      return z -> Double.NaN;
    }
    List<Marginal> marginals = IntStream.range(0, parts.size())
        .mapToObj(i -> parts.get(i).uncertainty.of(targets.get(i)))
        .toList();
    Target lead = targets.get(0);
    DoubleUnaryOperator chanceBelow = linked -> IntStream.range(0, parts.size())
        .mapToDouble(i -> parts.get(i).weight
            * Chances.below(marginals
                .get(i)
                .deviate(
                    targets.get(i).linked().applyAsDouble(lead.natural().applyAsDouble(linked)))))
        .sum();
    return z -> {
      DoubleSummaryStatistics own = IntStream.range(0, parts.size())
          .mapToDouble(
              i -> targets.get(i).natural().applyAsDouble(marginals.get(i).limit(z)))
          .summaryStatistics();
      double outer = z < 0 ? own.getMin() : own.getMax();
      double wide = lead.linked().applyAsDouble(outer);
      double narrow = lead.linked().applyAsDouble(z < 0 ? own.getMax() : own.getMin());
      if (wide == narrow || !Double.isFinite(wide - narrow)) {
        return outer;
      }
      DoubleUnaryOperator excess = linked -> chanceBelow.applyAsDouble(linked) - Chances.below(z);
      return lead.natural()
          .applyAsDouble(Marginal.crossing(excess, narrow, wide, 1e-6 * Math.abs(wide - narrow)));
    };
  }

  /** The life at a setting, for other analyses to take. */
  ModelSpec model(double[] setting) {
    List<ModelSpec> specs = parts.stream().map(part -> spec(part, setting)).toList();
    ModelSpec own = specs.get(0);
    return new ModelSpec(
        "",
        own.family(),
        own.parameters(),
        own.unit(),
        own.origin(),
        own.draws(),
        specs.subList(1, specs.size()));
  }

  private static ModelSpec spec(Part part, double[] setting) {
    Regression fit = part.fit;
    Study study = fit.study();
    List<double[]> draws = part.uncertainty.method() == Bounds.Method.NONE
        ? List.of()
        : part.uncertainty.draws(
            study.design().at(setting), (int) Math.max(1, Math.round(DRAWS * part.weight)));
    return FittedModel.of(
            fit.family(),
            fit.values(fit.location(setting), fit.sigma()),
            draws.stream().map(draw -> fit.values(draw[0], draw[1])).toList(),
            study.data().unit(),
            "fitted to " + study.data().name() + " by regression, at "
                + study.stresses().describe(setting))
        .toSpec("");
  }
}
