package org.meantime.repairable.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Option;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Table;
import org.meantime.analysis.Topic;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.Shape;
import org.meantime.montecarlo.Trials;
import org.osgi.service.component.annotations.Component;

/** The power-law process: is a repairable system improving, and what is its MTBF now. */
@Component(service = Analysis.class)
public final class GrowthAnalysis extends DescribedAnalysis {
  private static final double USUAL_DRAWS = 5e6;
  private static final double MOSTLY_DISTINCT = 0.8;

  public GrowthAnalysis() {
    super(
        "growth",
        "Reliability growth",
        110,
        "Fits the power-law process (Crow-AMSAA), and tests whether failures are getting rarer or more frequent.",
        "Failures follow a Poisson process with intensity λβt^(β-1), fitted by maximum likelihood; repairs restore function but not age. The trend is judged at the level"
            + " 1 - confidence. For one test, or systems observed from new to one end, bounds on β and on the final MTBF are Crow's exact ones; all others are likelihood-ratio bounds.",
        Input.data(Input.Arity.ONE, Shape.TIMES, Shape.INTERVALS, Shape.HISTORIES));
  }

  @Override
  public Topic topic() {
    return Topic.TREND;
  }

  @Override
  public List<Option> options(Services services) {
    List<Option> options = new ArrayList<>(Fleet.OPTIONS);
    options.addAll(List.of(
        Option.confidence(),
        Option.of(
                Option.Kind.NUMBER,
                "at",
                "MTBF at",
                "The age at which to give the MTBF. By default, the end.")
            .withHint("The end")
            .positive()
            .asTime()
            .inGroup("Calculator"),
        Option.of(
                Option.Kind.NUMBER,
                "ahead",
                "Failures in the next",
                "Gives the failures to expect of one system in this much time after that age.")
            .positive()
            .asTime()
            .inGroup("Calculator"),
        Option.of(
                Option.Kind.NUMBER,
                "goal",
                "MTBF goal",
                "Gives the age at which the instantaneous MTBF reaches this.")
            .positive()
            .asTime()
            .inGroup("Calculator")));
    options.addAll(Trials.advancedOptions(
        "",
        "Simulated samples for the test of fit: by default 10000, and fewer for very large data."));
    return options;
  }

  @Override
  public boolean suits(Dataset dataset) {
    return Fleet.mayBeIn(dataset);
  }

  @Override
  public Result run(Request request) {
    return request.dataset().shape() == Shape.INTERVALS ? grouped(request) : exact(request);
  }

  private static Result exact(Request request) {
    Fleet fleet = Fleet.read(request.dataset(), request.options());
    List<History> systems = fleet.systems();
    if (systems.stream().anyMatch(system -> system.failures().first() == 0)) {
      throw new InputException(
          request.dataset().name()
              + ": there is a failure at age 0, which the power law cannot explain. Exclude it, or give its true age");
    }
    if (fleet.coverage().end() == 0) {
      throw new NoEstimateException("No estimate exists: no system was observed beyond age 0");
    }
    Tracking tracking = Tracking.of(systems, request.services());
    PowerLawProcess process = tracking.process();
    Result.Builder result = new Result.Builder();
    fleet.review("", result);
    GrowthReport report = new GrowthReport(tracking, fleet.coverage(), request, result);
    boolean atFailure = systems.stream().anyMatch(History::isFailureTerminated);
    GrowthTests tests;
    double unbiasedShape = Double.NaN;
    if (fleet.isWhole()) {
      HistoryTests whole = new HistoryTests(systems);
      unbiasedShape = whole.unbiasedShape();
      tests = new GrowthTests(
          whole.all(trials(request, process.failures()), request.progress()),
          whole.isImproving(),
          "");
    } else {
      tests = FleetTests.forWindows(systems, process);
    }
    report.describe(
        tests.with(FleetTests.commonRate(systems, process)), subject(fleet), unbiasedShape);
    if (tests.fitPValue() <= 1 - report.confidence().level()
        && distinctAges(systems) < MOSTLY_DISTINCT * process.failures()) {
      result.warning(
          "Many failures share an age, and that alone can fail the test of fit. Check whether the ages are coarsely rounded, or one event is recorded as several failures.");
    }
    result
        .values()
        .put("systems", systems.size())
        .put(
            "terminated",
            systems.stream().allMatch(History::isFailureTerminated)
                ? "failure"
                : atFailure ? "mixed" : "time");
    if (systems.size() > 1) {
      result.table(systemsTable(fleet, process));
    }
    if (request.wantsModels()) {
      tracking.measures(request.dataset().unit()).forEach(result::measure);
    }
    if (request.wantsFigures()) {
      MeanCumulativeFunction observed = MeanCumulativeFunction.of(systems);
      new GrowthFigures(process, fleet.coverage(), request)
          .addTo(result, observed.times(), observed.means());
    }
    return result.build();
  }

  private static long distinctAges(List<History> systems) {
    return systems.stream()
        .map(History::failures)
        .flatMapToDouble(each -> IntStream.range(0, each.size()).mapToDouble(each::time))
        .distinct()
        .count();
  }

  private static GrowthReport.Subject subject(Fleet fleet) {
    if (fleet.lacksEnds()) {
      return GrowthReport.Subject.FLEET_WITHOUT_ENDS;
    }
    return fleet.systems().size() > 1 ? GrowthReport.Subject.FLEET : GrowthReport.Subject.SYSTEM;
  }

  private static Table.Builder systemsTable(Fleet fleet, PowerLawProcess process) {
    boolean whole = fleet.isWhole();
    List<String> columns =
        new ArrayList<>(List.of("System", "Failures", "Expected", "End", "Ended by"));
    columns.addAll(whole ? List.of("Own β") : List.of("Start", "Observed for"));
    Table.Builder table = Table.titled("Systems", columns);
    for (History system : fleet.systems()) {
      List<Object> row = new ArrayList<>(List.of(
          system.name(),
          system.failures().total(),
          FleetTests.expected(system, process),
          system.end(),
          system.isFailureTerminated() ? "failure" : "time"));
      if (whole) {
        double logSum = system.logSum();
        row.add(logSum > 0 ? system.failures().total() / logSum : "");
      } else {
        row.addAll(List.of(system.start(), system.exposure()));
      }
      table.row(row);
    }
    return table;
  }

  private static Result grouped(Request request) {
    if (request.options().has("end") || request.options().flag("between")) {
      throw new InputException(
          "--end and --between are not for failures counted in intervals. To extend the test, add an interval with a count of 0");
    }
    GroupedFailures data = GroupedFailures.read(request.dataset());
    PowerLawProcess process = data.fit();
    Coverage coverage = Coverage.of(data.intervals());
    Result.Builder result = new Result.Builder();
    Trials trials = trials(request, 200.0 * data.counts().length);
    new GrowthReport(Tracking.of(process), coverage, request, result)
        .describe(
            new GrowthTests(
                data.tests(process, trials, request.progress()),
                process.beta() < 1,
                data.counts().length > 2 ? "" : "A test of fit needs three intervals."),
            GrowthReport.Subject.SYSTEM,
            Double.NaN);
    result.table(data.table(process)).values().put("systems", 1).put("terminated", "grouped");
    if (Arrays.stream(data.expected(process)).anyMatch(count -> count < 5)
        && data.counts().length > 2) {
      result.warning(
          "Some intervals expect fewer than 5 failures, so the textbook p-value of the fit is rough. The verdict uses the simulated one.");
    }
    if (!coverage.gaps().isEmpty()) {
      result.warning(
          "An interval that was observed, and had no failures, needs a row with a count of 0.");
    }
    if (request.dataset().has(Dataset.SYSTEM)
        && request.dataset().groups(Dataset.SYSTEM).size() > 1) {
      result.warning(
          "The counts of the systems are added up, so every figure is that of all of them together. That holds only if each was observed in every interval.");
    }
    double[] totals = data.counts().clone();
    for (int i = 1; i < totals.length; i++) {
      totals[i] += totals[i - 1];
    }
    if (request.wantsModels()) {
      Tracking.of(process).measures(request.dataset().unit()).forEach(result::measure);
    }
    if (request.wantsFigures()) {
      new GrowthFigures(process, coverage, request)
          .addTo(result, data.intervals().stream().mapToDouble(Window::end).toArray(), totals);
    }
    return result.build();
  }

  private static Trials trials(Request request, double cost) {
    return Trials.of(request, (long) Math.max(200, Math.min(10_000, USUAL_DRAWS / cost)));
  }
}
