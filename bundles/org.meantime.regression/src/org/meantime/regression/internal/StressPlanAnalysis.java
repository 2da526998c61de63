package org.meantime.regression.internal;

import java.util.ArrayList;
import java.util.List;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Topic;
import org.meantime.montecarlo.Trials;
import org.meantime.regression.Stress;
import org.osgi.service.component.annotations.Component;

/** Plans an accelerated test: its levels, the units at each, and the precision to expect. */
@Component(service = Analysis.class)
public final class StressPlanAnalysis extends DescribedAnalysis {
  static final long MOST_UNITS = 10_000_000;

  public StressPlanAnalysis() {
    super(
        "stress-plan",
        "Plan an accelerated test",
        210,
        "Chooses the levels of an accelerated test and the units at each, and gives the precision to expect of life in use.",
        "Units run at constant levels of one stress until a set time. The optimal plan has the two levels that give the least large-sample variance of a percentile"
            + " in use, but cannot check the relation. The compromise plan does the same with a fifth of the units midway. Plans rest on the life and the"
            + " acceleration that you expect, so the plan is also simulated, and tried with a weaker and a stronger acceleration.",
        Input.model("life", "Life expected in use", Input.Arity.ONE));
  }

  @Override
  public Topic topic() {
    return Topic.TEST;
  }

  @Override
  public List<Option> options(Services services) {
    List<Option> options = new ArrayList<>(List.of(
        Option.of(
                Option.Kind.PAIRS,
                "stress",
                "Stress",
                "NAME=RELATION, where the relation is arrhenius, eyring, power, linear or reciprocal.")
            .withHint("celsius=arrhenius"),
        Option.of(
                Option.Kind.PAIRS,
                "use",
                "Level of use",
                "NAME=VALUE, the level of the stress in use.")
            .withHint("celsius=50"),
        Option.of(
            Option.Kind.NUMBER,
            "highest",
            "Highest level",
            "The harshest level at which units still fail as they do in use."),
        Option.of(
                Option.Kind.NUMBER,
                "coefficient",
                "Coefficient",
                "The stress's coefficient as regress gives it: an activation energy in eV, or an exponent such as -3.")
            .withHint("As in 0.7"),
        Option.of(
                Option.Kind.NUMBER,
                "failing",
                "Or fraction failing",
                "In place of --coefficient, the fraction that you expect to fail in the test at the highest level.")
            .asProbability()
            .withHint("As in 0.9"),
        Option.of(
                Option.Kind.NUMBER,
                "time",
                "Test time",
                "How long the test runs, in the unit of --life.")
            .positive()
            .asTime(),
        Option.of(Option.Kind.INTEGER, "units", "Units", "How many units there are to test.")
            .within(3, MOST_UNITS),
        Option.of(
                Option.Kind.NUMBER,
                "precision",
                "Or precision",
                "In place of --units, the factor within which bounds should lie either side of the estimate, as in 2.")
            .between(1, 1e6)
            .withHint("As in 2"),
        Option.of(
                Option.Kind.NUMBER,
                "percentile",
                "B-life (%)",
                "The percentile of life in use to estimate: 10 is the B10 life.")
            .between(0, 100)
            .withDefault("10"),
        Option.confidence(),
        Option.of(
                Option.Kind.NUMBERS,
                "levels",
                "Own levels",
                "The levels of a plan of your own, to judge beside the others.")
            .asAdvanced(),
        Option.of(
                Option.Kind.NUMBERS,
                "shares",
                "Own shares",
                "The proportions of the units at those levels, as in 4,2,1. Equal by default.")
            .positive()
            .asAdvanced()));
    Stress.options().stream()
        .filter(option -> option.name().equals("degrees"))
        .map(Option::asAdvanced)
        .forEach(options::add);
    options.addAll(
        Trials.advancedOptions(
            "",
            "Simulated tests of the plan: by default 1000, and none if it expects over 1000 failures."));
    return options;
  }

  @Override
  public Result run(Request request) {
    RegressAnalysis.checkTrials(request);
    return new PlanReport(request, PlanTerms.of(request)).build();
  }
}
