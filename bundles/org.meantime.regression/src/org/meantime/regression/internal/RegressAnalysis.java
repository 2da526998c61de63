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
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.distributions.Family;
import org.meantime.estimators.Bounds;
import org.meantime.montecarlo.Trials;
import org.meantime.regression.Stress;
import org.osgi.service.component.annotations.Component;

/** Finds how life depends on stresses and factors, and gives life at the conditions of use. */
@Component(service = Analysis.class)
public final class RegressAnalysis extends DescribedAnalysis {
  private static final long MOST_TRIALS = 1_000_000;

  public RegressAnalysis() {
    super(
        "regress",
        "Life under stress",
        200,
        "Finds how life depends on stresses and factors, as in an accelerated test, and gives life at the conditions of use.",
        "The location of life, or of its logarithm, is linear in the transformed stresses, and the spread is the same at all of them. Estimates are by maximum"
            + " likelihood, to which levels without failures contribute. Stresses that change with time act by cumulative exposure. Cox's model uses Efron's ties."
            + " Lack of fit, equal shapes and the residuals are checked, but no check can show that the mechanism of failure in use is that of the test.",
        Input.lifeData(),
        Profile.DECLARATION);
  }

  @Override
  public Topic topic() {
    return Topic.STRESS;
  }

  @Override
  public boolean yieldsModel() {
    return true;
  }

  @Override
  public boolean suits(Dataset dataset) {
    // Lives without any other column may still have been under a profile.
    return dataset.contents() == Contents.LIVES
        || dataset.columns().stream().anyMatch(column -> !Study.isOfLife(column.name()));
  }

  @Override
  public List<Option> options(Services services) {
    List<Option.Choice> models = new ArrayList<>(services.all(Family.class).stream()
        .filter(family -> family.asLocationScale().isPresent())
        .map(family -> new Option.Choice(family.id(), family.label()))
        .toList());
    models.add(new Option.Choice(CoxReport.ID, "Cox's model"));
    List<Option> options = new ArrayList<>(Stress.options());
    options.add(Option.of(
            Option.Kind.CHOICES,
            "dist",
            "Distributions",
            "The distribution of life, or several to choose from. With none chosen: the Weibull, unless the lognormal is more than 2 AICc points ahead.")
        .withChoices(models)
        .withHint("Weibull or lognormal"));
    options.addAll(Questions.OPTIONS);
    options.add(Option.of(
            Option.Kind.TEXTS,
            "interaction",
            "Interactions",
            "Products of stresses that get a coefficient too, as in volts*celsius.")
        .withHint("As in volts*celsius")
        .asAdvanced());
    options.add(Option.of(
            Option.Kind.PAIRS,
            "param",
            "Held parameters",
            "NAME=VALUE holds a stress's coefficient, the shape or sigma. celsius=0.7 is an activation energy of 0.7 eV.")
        .withHint("As in celsius=0.7")
        .asAdvanced());
    options.addAll(
        Trials.advancedOptions(
            "",
            "Simulated tests: by default 2000 for bootstrap bounds, and up to 2000 for the p-values of the checks."));
    return options;
  }

  @Override
  public Result run(Request request) {
    Questions questions = Questions.of(request.options());
    checkTrials(request);
    if (request.datasets(Profile.INPUT).isEmpty()) {
      // A column that is not there is named before anything is asked about it.
      request.options().pairs("stress").keySet().forEach(request.dataset()::column);
    }
    Study study = Study.of(
        request, Stress.of(request.options()), questions.method() == Bounds.Method.BOOTSTRAP);
    Result.Builder result = new Result.Builder();
    result
        .values()
        .put("units", study.records().units())
        .put("failures", study.records().failures())
        .put("unit", study.data().unit())
        .put("confidence", questions.confidence().level());
    for (Dataset profile : request.datasets(Profile.INPUT)) {
      if (study.data().unit().isEmpty() && !profile.unit().isEmpty()) {
        result.warning(study.data().name() + " does not state its unit, and is taken to be in "
            + profile.unit() + ", as the profile is.");
      }
    }
    if (request.options().list("dist").contains(CoxReport.ID)) {
      new CoxReport(request, study, questions, result).add();
    } else {
      new LifeReport(request, study, questions, result).add();
    }
    return result.build();
  }

  /** Every trial's outcome is kept, so they are fewer than elsewhere. */
  static void checkTrials(Request request) {
    if (Trials.of(request, 0).count() > MOST_TRIALS) {
      throw new InputException("--trials must be at most " + MOST_TRIALS + " here");
    }
  }
}
