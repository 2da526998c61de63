package org.meantime.degradation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Topic;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.degradation.internal.paths.HandedOn;
import org.meantime.degradation.internal.paths.Life;
import org.meantime.degradation.internal.paths.Path;
import org.meantime.degradation.internal.paths.Remaining;
import org.meantime.degradation.internal.paths.Study;
import org.meantime.degradation.internal.paths.Wear;
import org.meantime.degradation.internal.readings.Conditions;
import org.meantime.degradation.internal.readings.Layout;
import org.meantime.distributions.Family;
import org.meantime.estimators.Confidence;
import org.meantime.regression.Stress;
import org.osgi.service.component.annotations.Component;

/** Life from readings that drift towards a threshold. */
@Component(service = Analysis.class)
public final class DegradeAnalysis extends DescribedAnalysis {
  private static final String CALCULATOR = "Calculator";

  /** With fewer units than this, the variation between them is hardly known. */
  private static final int FEW_UNITS = 5;

  public DegradeAnalysis() {
    super(
        "degrade",
        "Degradation to a threshold",
        310,
        "Gives life, and each unit's remaining life, from readings that drift towards a threshold, before anything has failed.",
        "Each unit's path is a straight line in the reading or its logarithm, against time or its logarithm. Random effects take the lines' intercepts and slopes as jointly normal, by maximum likelihood,"
            + " with bounds from the posterior under Jeffreys's prior. Pseudo failure times are where each unit's least-squares line meets the threshold, and a distribution is fitted to them."
            + " A destructive test has one mean path, and constant normal scatter between units. Stress speeds up a unit's clock. Readings are assumed to err independently, and paths to keep their form beyond the test.",
        Input.table(
            Input.DATA, "Readings", Input.Arity.ONE, Layout.UNIT, Layout.TIME, Layout.VALUE));
  }

  @Override
  public Topic topic() {
    return Topic.STRESS;
  }

  @Override
  public boolean suits(Dataset dataset) {
    return Layout.isLikely(dataset);
  }

  @Override
  public boolean yieldsModel() {
    return true;
  }

  @Override
  public List<Option> options(Services services) {
    List<Option> options = new ArrayList<>(List.of(
        Option.of(
            Option.Kind.NUMBER,
            "threshold",
            "Threshold",
            "The reading at which a unit counts as failed. Readings may rise or fall to it."),
        Option.of(
                Option.Kind.CHOICE,
                "relative",
                "Readings as",
                "Takes each unit's readings, and the threshold, against its first reading: as a percent of it, or as the change from it.")
            .withChoices("percent", "Percent of the first", "change", "Change from the first")
            .withHint("As they are"),
        Option.of(
                Option.Kind.CHOICE,
                "path",
                "Path",
                "How a reading changes with time t: a + bt, a exp(bt), or a t^b. By default linear, unless another is clearly better.")
            .withChoices("linear", "Linear", "exponential", "Exponential", "power", "Power")
            .withHint("The best supported"),
        Option.of(
                Option.Kind.CHOICE,
                "method",
                "Method",
                "By default random effects; pseudo times where the readings are too few for those, the rates are skewed, or a distribution is named; and destructive where each unit has one reading.")
            .withChoices(
                Methods.RANDOM_EFFECTS,
                "Random effects",
                Methods.PSEUDO,
                "Pseudo failure times",
                Preparation.DESTRUCTIVE,
                "Destructive: one reading each")
            .withHint("Usual for the readings"),
        Option.of(
                Option.Kind.CHOICE,
                "dist",
                "Distribution",
                "The distribution of pseudo times: by default the lognormal, unless the Weibull is clearly better. For other methods, the family that is handed on.")
            .withServices(services.all(Family.class))
            .withHint("The recommended one")
            .onlyWith("method", Methods.PSEUDO),
        Option.of(
                Option.Kind.NUMBER,
                "exponent",
                "Power of time",
                "Puts a power of time in a linear or exponential path, such as 0.5 for diffusion.")
            .within(0.05, 10)
            .withHint("1")
            .asAdvanced()));
    options.addAll(Stress.options());
    options.addAll(List.of(
        Option.confidence(),
        Confidence.SIDES,
        Option.of(
                Option.Kind.NUMBERS,
                "at",
                "Reliability at",
                "Times at which to give the share of units that are short of the threshold.")
            .withHint("Times, as in 100,500")
            .positive()
            .asTime()
            .inGroup(CALCULATOR),
        Option.of(
                Option.Kind.NUMBERS,
                "percentiles",
                "B-lives (%)",
                "The percentiles to give: 10 is the B10 life.")
            .between(0, 100)
            .withDefault(Answers.USUAL_PERCENTILES)
            .inGroup(CALCULATOR)));
    options.add(Option.of(
            Option.Kind.FLAG,
            "all-units",
            "List every unit",
            "Lists the remaining life of all units, and not only of those that are due first.")
        .asAdvanced());
    return options;
  }

  @Override
  public Result run(Request request) {
    Result.Builder result = new Result.Builder();
    Preparation prepared = new Preparation(request, result);
    PathChoice choice = new PathChoice(prepared, request.options());
    Study study = choice.chosen().study();
    String unit = prepared.layout().unit();
    result
        .values()
        .put("units", study.readings().units())
        .put("readings", study.readings().size())
        .put("unit", unit)
        .put("threshold", study.threshold())
        .put("direction", study.rises() ? "rising" : "falling")
        .put("path", study.path().form().id())
        .put("exponent", study.path().exponent())
        .put("confidence", request.options().number("confidence"));
    int dropped = prepared.readings().size() - study.readings().size();
    if (dropped > 0) {
      result.warning(
          Formats.capitalize(study.path().describe()) + " take logarithms, so they leave out "
              + Formats.count(dropped, "reading") + " at the start.");
    }
    if (study.readings().units() == 1) {
      ofOneUnit(request, prepared, study, result);
    } else {
      ofUnits(request, prepared, choice, result);
    }
    return result.build();
  }

  private static void ofUnits(
      Request request, Preparation prepared, PathChoice choice, Result.Builder result) {
    Study study = choice.chosen().study();
    String unit = prepared.layout().unit();
    Methods methods = new Methods(request.options(), request.services());
    Wear wear = methods.fit(study);
    Optional<Life.OfFamily> member = methods.handedOn(wear);
    Wear.Outlook outlook = wear.outlook(request.seed(), request.progress());
    Answers answers = new Answers(wear.life(), outlook.lives(), request.options(), unit);
    String where = study.conditions().terms().isEmpty()
        ? ""
        : "at " + study.conditions().describe(Conditions.USE);
    result.values().put("method", Methods.idOf(wear)).put("logLikelihood", wear.logLikelihood());
    result.finding("To the threshold of " + Formats.exact(study.threshold())
        + (where.isEmpty() ? "" : " " + where) + ", " + answers.clause() + ".");
    answers.addTo(result, request.wantsModels());
    if (!study.readings().destructive()) {
      UnitReport units = new UnitReport(
          study, Remaining.all(study, outlook, answers.confidence()), answers.confidence(), unit);
      result.finding(units.finding());
      units.addTo(result, request.options().flag("all-units"));
    }
    result.finding(basis(request, prepared, study) + ", by " + Methods.describe(wear)
        + (methods.choseForSkew(wear)
            ? ", since the rates are too skewed for random effects."
            : "."));
    ModelReport model = new ModelReport(wear, answers, result);
    model.addParameters();
    new Checks(wear, unit, result)
        .run(answers.headline().name(), answers.headline().value(), methods);
    new Alternatives(wear, answers, result).add(choice, methods);
    model.addHandedOn(member);
    if (study.readings().units() < FEW_UNITS) {
      result.caution(
          "few-units",
          "With only " + study.readings().units()
              + " units, the variation between them is hardly known.");
    }
    if (request.wantsModels()) {
      String origin = "from the readings of " + request.dataset().name()
          + (where.isEmpty() ? "" : ", " + where);
      member.ifPresent(
          estimate -> result.model(HandedOn.model(estimate, outlook.lives(), unit, origin)));
    }
    if (request.wantsFigures()) {
      PathFigures figures = new PathFigures(study, prepared.label(), unit);
      result.figure(figures.paths(outlook.paths()));
      member.ifPresent(estimate -> result.figure(figures.life(wear, estimate, answers)));
      figures.againstStress(wear, answers).ifPresent(result::figure);
      result.figure(figures.residuals(outlook.paths()));
    }
  }

  /** One unit has a remaining life, but says nothing of others. */
  private static void ofOneUnit(
      Request request, Preparation prepared, Study study, Result.Builder result) {
    Options options = request.options();
    boolean ofMany = options.has("at")
        || options.has("dist")
        || !options.text("percentiles").equals(Answers.USUAL_PERCENTILES)
        || options.has("method") && !options.text("method").equals(Methods.PSEUDO);
    if (ofMany || !study.traces().get(0).hasSlope()) {
      throw new NoEstimateException(
          ofMany
              ? "One unit says nothing of the variation between units. Leave out --at, --percentiles, --dist and --method for its own remaining life"
              : "A path needs readings at two or more times");
    }
    String unit = prepared.layout().unit();
    Confidence confidence = Confidence.of(options);
    Wear.Outlook outlook = Wear.Outlook.ofOwnLines(study, List.of());
    UnitReport report =
        new UnitReport(study, Remaining.all(study, outlook, confidence), confidence, unit);
    result
        .finding(report.findingOfOne())
        .finding(
            basis(request, prepared, study) + ". One unit says nothing of the life of others.");
    result.values().put("method", Methods.PSEUDO);
    report.addTo(result, true);
    Checks.ofPaths(study, result);
    if (study.spare() == 0) {
      result.warning("Two readings do not show their noise, so there are no bounds.");
    }
    if (request.wantsFigures()) {
      PathFigures figures = new PathFigures(study, prepared.label(), unit);
      result.figure(figures.paths(outlook.paths())).figure(figures.residuals(outlook.paths()));
    }
  }

  private static String basis(Request request, Preparation prepared, Study study) {
    boolean chosen = !request.options().has("path")
        && !study
            .path()
            .equals(new Path(Path.Form.LINEAR, request.options().number("exponent", 1)));
    return "This rests on " + Formats.count(study.readings().units(), "unit") + " and "
        + study.readings().size()
        + (study.rises() ? " rising" : " falling") + " readings"
        + prepared.layout().description() + ", fitted as "
        + study.path().describe() + (chosen ? " (clearly better than linear ones)" : "");
  }
}
