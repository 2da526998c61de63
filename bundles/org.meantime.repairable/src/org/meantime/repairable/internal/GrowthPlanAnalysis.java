package org.meantime.repairable.internal;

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
import org.meantime.data.InputException;
import org.meantime.data.Shape;
import org.meantime.estimators.Confidence;
import org.osgi.service.component.annotations.Component;

/** Plans a growth programme, and sets its test so far against the plan. */
@Component(service = Analysis.class)
public final class GrowthPlanAnalysis extends DescribedAnalysis {
  private static final String FIXES = "fixes";
  private static final String REQUIREMENT = "requirement";

  public GrowthPlanAnalysis() {
    super(
        "growth-plan",
        "Growth plan",
        114,
        "Plans the growth of an MTBF over test phases (PM2). Given the test so far, it charts the plan, the tracked MTBF, the projection and the requirement together.",
        "The idealised curve is 1/M(t) = (1 - Sd bt/(1 + bt))/Mi, with the initial MTBF Mi, the management strategy S, the fix effectiveness d, and the b that meets the goal. A phase runs at"
            + " the MTBF that the fixes before it give. Test data is tracked by the power-law process, and projected by the Crow Extended model where its failures have classes.",
        Input.data(Input.Arity.OPTIONAL, Shape.HISTORIES, Shape.TIMES, Shape.INTERVALS)
            .withRoles(FailureModes.CLASS, FailureModes.MODE),
        Effectiveness.input(FIXES));
  }

  @Override
  public Topic topic() {
    return Topic.TREND;
  }

  @Override
  public boolean suits(Dataset dataset) {
    return dataset.shape() == Shape.OTHER || Fleet.mayBeIn(dataset);
  }

  @Override
  public List<Option> options(Services services) {
    List<Option> options = new ArrayList<>(List.of(
        time("initial", "Initial MTBF", "The MTBF as testing starts."),
        time("goal", "Goal MTBF", "The MTBF to reach with the last fixes."),
        time(
            "time",
            "Test time",
            "The total over all systems and phases. By default, the end of the last phase."),
        share(
                "strategy",
                "Management strategy",
                "The share of the initial failure rate that is in modes which will be fixed.")
            .withDefault("0.95"),
        share(
                "effectiveness",
                "Planned effectiveness",
                "The share of a mode's failure rate that its fix removes. The projection assumes it for modes that have none of their own.")
            .withDefault("0.7"),
        Option.of(
                Option.Kind.NUMBERS,
                "phases",
                "Phases end at",
                "The total test time at the end of each phase. Fixes go in between phases.")
            .withHint("Fixes go in at once")
            .positive()
            .asTime(),
        time(
            REQUIREMENT,
            "Required MTBF",
            "The MTBF that is required, where the goal was set above it."),
        Option.of(
                Option.Kind.NUMBERS,
                "at",
                "MTBF at",
                "The test times at which to give the idealised curve.")
            .notNegative()
            .asTime(),
        Option.of(
                Option.Kind.NUMBER,
                "lag",
                "Lag of fixes",
                "A mode must be seen this long before a phase ends, to be fixed by the next.")
            .withHint("None")
            .notNegative()
            .asTime()
            .asAdvanced(),
        Option.confidence().inGroup("The test so far")));
    Fleet.OPTIONS.forEach(option -> options.add(option.inGroup("The test so far")));
    return options;
  }

  @Override
  public Result run(Request request) {
    Options options = request.options();
    Pm2 plan = Pm2.of(options);
    boolean tested = !request.datasets(Input.DATA).isEmpty();
    String unit = tested ? request.dataset().unit() : "";
    Result.Builder result = new Result.Builder();
    Optional<CrowExtended> projection = Optional.empty();
    Optional<Tracked> tracked = Optional.empty();
    if (tested) {
      projection = project(request, result);
      tracked = Optional.of(
          projection.isPresent() ? Tracked.of(projection.get()) : track(request, result));
    } else if (options.has("end") || options.flag("between")) {
      throw new InputException(
          "--end and --between describe the test so far, but no data was given");
    }
    if (!request.datasets(FIXES).isEmpty() && !(tested && hasClasses(request.dataset()))) {
      throw new InputException(
          "--fixes needs the times of failures, each with its class (A, BC or BD) and its mode");
    }
    GrowthPlanReport report = new GrowthPlanReport(plan, request, unit, result);
    tracked.ifPresent(report::addStanding);
    if (projection.isPresent()) {
      new ProjectionReport(projection.get(), request, result).addHeadline();
      report.addOutlook(projection.get());
    }
    report.addPlan(tracked);
    if (request.wantsFigures()) {
      Confidence confidence = Confidence.twoSided(options.number("confidence"));
      double length = Math.max(plan.time(), tracked.map(Tracked::end).orElse(0.0));
      ProgrammeChart chart = new ProgrammeChart(length, unit, confidence);
      chart.addPlan(plan);
      tracked.ifPresent(each -> chart.addTracked(each, plan.phaseEnds()));
      projection.ifPresent(chart::addProjection);
      chart.addRequirement(
          options.has(REQUIREMENT) ? "Requirement" : "Goal",
          options.number(REQUIREMENT, plan.goal()));
      chart.addLimit("Planned growth potential", plan.potential());
      result.figure(chart.figure("programme", tested ? "Growth against the plan" : "Growth plan"));
      result.figure(report.modes(projection));
    }
    return result.build();
  }

  private static Optional<CrowExtended> project(Request request, Result.Builder result) {
    Dataset rows = request.dataset();
    if (!hasClasses(rows)) {
      return Optional.empty();
    }
    FailureModes data = FailureModes.read(new TestClock(rows, request.options(), result));
    double[] factors =
        Effectiveness.of(data.of(FailureModes.Fix.BD), request, FIXES, "effectiveness", result);
    try {
      return Optional.of(new CrowExtended(data, factors, request.services()));
    } catch (NoEstimateException e) {
      result.warning("There is no projection. " + e.reason() + ".");
      return Optional.empty();
    }
  }

  private static boolean hasClasses(Dataset rows) {
    return rows.shape() != Shape.INTERVALS && FailureModes.areIn(rows);
  }

  private static Tracked track(Request request, Result.Builder result) {
    Dataset rows = request.dataset();
    if (rows.shape() != Shape.INTERVALS) {
      History history = new TestClock(rows, request.options(), result).history();
      TestClock.checkFit(history, true, request, result);
      return Tracked.of(
          Tracking.of(List.of(history), request.services()), Tracked.stepsOf(history), false);
    }
    GrowthFit fit = GrowthFit.ofCounts(rows, request.options(), result);
    Optional<String> gaps = Fleet.describeGaps(fit.coverage(), rows.unit());
    if (gaps.isPresent()) {
      throw new InputException(
          rows.name() + ": " + gaps.get()
              + ". A growth programme counts all its test time, so give such an interval a row with a count of 0");
    }
    return Tracked.of(fit.tracking(), fit.steps().get(), true);
  }

  private static Option time(String name, String label, String help) {
    return Option.of(Option.Kind.NUMBER, name, label, help).positive().asTime();
  }

  private static Option share(String name, String label, String help) {
    return Option.of(Option.Kind.NUMBER, name, label, help).within(0.01, 1);
  }
}
