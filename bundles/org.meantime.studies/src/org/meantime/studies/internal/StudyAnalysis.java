package org.meantime.studies.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Topic;
import org.meantime.data.InputException;
import org.meantime.distributions.Family;
import org.meantime.estimators.Fitting;
import org.meantime.montecarlo.Trials;
import org.osgi.service.component.annotations.Component;

/** How well estimators recover a known model. */
@Component(service = Analysis.class)
public final class StudyAnalysis extends DescribedAnalysis {
  private static final int USUAL_TRIALS = 10_000;

  public StudyAnalysis() {
    super(
        "study",
        "Estimator study",
        200,
        "Simulates the bias and error of estimators over a grid of models and samples.",
        "Samples are drawn from the true model and censored by the scheme. All estimators are given the same samples, so their differences are much sharper than"
            + " their separate Monte-Carlo errors suggest. Samples without an estimate are counted, and left out of the measures.");
  }

  @Override
  public Topic topic() {
    return Topic.METHOD;
  }

  @Override
  public List<Option> options(Services services) {
    List<Option> options = new ArrayList<>(List.of(Option.of(
            Option.Kind.CHOICE,
            "preset",
            "Preset",
            "A published study, which sets the model, grid and estimators.")
        .withHint("None")
        .withChoices("tacom", "TACOM 11808")));
    options.addAll(Designs.options(services, "5,10,20,40,80,160"));
    options.add(Option.of(
            Option.Kind.TEXT,
            "estimators",
            "Estimators",
            "Methods, each with its ranks if it uses any, as in rry:benard,rrx:median,mle,mle:unbiased.")
        .withDefault("rry:benard,rrx:benard,mle"));
    options.replaceAll(option -> option.name().equals("preset") || option.isAdvanced()
        ? option
        : option.onlyWith("preset", ""));
    options.addAll(Trials.options(
        "",
        "Samples for each design: by default " + USUAL_TRIALS + ", and " + Tacom.TRIALS
            + " for the preset."));
    return options;
  }

  @Override
  public Result run(Request request) {
    Services services = request.services();
    boolean tacom = request.options().has("preset");
    Options options = tacom ? preset(request) : request.options();
    List<Design> designs = Designs.read(options, services);
    Family family = designs.get(0).family();
    Fitting byLikelihood = Designs.fitting(List.of(family), options, family);
    List<Contender> contenders = options.list("estimators").stream()
        .distinct()
        .map(id -> Contender.parse(id, services, byLikelihood))
        .toList();
    Study study = Study.run(
        designs,
        contenders,
        List.of(),
        Trials.of(request, tacom ? Tacom.TRIALS : USUAL_TRIALS),
        request.progress());
    Result.Builder result = new Result.Builder();
    StudyReport report = new StudyReport(study);
    if (tacom) {
      Tacom published = new Tacom(study);
      published.addConclusions(result);
      published.addFigures(result);
    } else {
      report.addFindings(result);
      if (request.wantsFigures()) {
        report.addFigures(result);
      }
    }
    report.addNumbers(result);
    return result.build();
  }

  private Options preset(Request request) {
    List<Option> declared = options(request.services());
    for (Option option : declared) {
      boolean free = Set.of("preset", "trials", "threads").contains(option.name());
      if (!free
          && request.options().has(option.name())
          && !request.options().text(option.name()).equals(option.defaultText())) {
        throw new InputException(
            "--preset sets --" + option.name() + " itself, so give one or the other");
      }
    }
    return new Options(declared, Tacom.OPTIONS);
  }
}
