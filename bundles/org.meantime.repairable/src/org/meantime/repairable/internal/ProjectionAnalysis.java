package org.meantime.repairable.internal;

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
import org.meantime.data.Dataset;
import org.meantime.data.Shape;
import org.meantime.estimators.Confidence;
import org.osgi.service.component.annotations.Component;

/** The MTBF to expect once the fixes that a test called for are in. */
@Component(service = Analysis.class)
public final class ProjectionAnalysis extends DescribedAnalysis {
  private static final String TABLE = "effectiveness";
  private static final String USUAL = "assumed";

  public ProjectionAnalysis() {
    super(
        "projection",
        "Growth projection",
        116,
        "Projects the MTBF after the fixes that are delayed to the end of a test (Crow Extended), and names the modes that matter most.",
        "Each failure is of class A (never fixed), BC (fixed in the test) or BD (fixed after it). The growth potential takes from the demonstrated failure rate the share of each BD mode that"
            + " its fix removes. The projection adds back an allowance for modes not yet seen, from the rate at which new ones appear. Bounds carry the chance in the counts and times of"
            + " failures, and take each effectiveness as known. Those of the projection also cover Good and Turing's estimate of the modes not yet seen, which assumes no power law.",
        Input.data(Input.Arity.ONE, Shape.HISTORIES, Shape.TIMES)
            .withRoles(FailureModes.CLASS, FailureModes.MODE),
        Effectiveness.input(TABLE));
  }

  @Override
  public Topic topic() {
    return Topic.TREND;
  }

  @Override
  public boolean suits(Dataset dataset) {
    return dataset.shape() == Shape.OTHER || Fleet.mayBeIn(dataset) && FailureModes.areIn(dataset);
  }

  @Override
  public List<Option> options(Services services) {
    List<Option> options = new ArrayList<>(List.of(
        Option.of(
                Option.Kind.NUMBER,
                USUAL,
                "Assumed effectiveness",
                "The share of a mode's failure rate that its fix removes, for modes that have no effectiveness of their own. 0.7 is usual.")
            .within(0, 1),
        Option.of(
                Option.Kind.NUMBER,
                "requirement",
                "Required MTBF",
                "The MTBF to judge the projection against.")
            .positive()
            .asTime(),
        Option.confidence()));
    options.addAll(Fleet.OPTIONS);
    return options;
  }

  @Override
  public Result run(Request request) {
    Result.Builder result = new Result.Builder();
    FailureModes data =
        FailureModes.read(new TestClock(request.dataset(), request.options(), result));
    CrowExtended model = new CrowExtended(
        data,
        Effectiveness.of(data.of(FailureModes.Fix.BD), request, TABLE, USUAL, result),
        request.services());
    String unit = request.dataset().unit();
    ProjectionReport report = new ProjectionReport(model, request, result);
    ModeRanking ranking = new ModeRanking(model, unit);
    report.addHeadline();
    report.addDetails();
    ranking.addTo(result);
    report.addSensitivity();
    if (request.wantsFigures()) {
      Confidence confidence = Confidence.twoSided(request.options().number("confidence"));
      ProgrammeChart chart = new ProgrammeChart(model.end(), unit, confidence);
      chart.addTracked(Tracked.of(model), new double[0]);
      chart.addProjection(model);
      chart.addLimit("Growth potential", model.potential().mtbf());
      if (request.options().has("requirement")) {
        chart.addRequirement("Requirement", request.options().number("requirement"));
      }
      result.figure(chart.figure("projection", "Demonstrated and projected MTBF"));
      result.figure(ranking.figure());
    }
    return result.build();
  }
}
