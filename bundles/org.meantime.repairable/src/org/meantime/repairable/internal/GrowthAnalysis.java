package org.meantime.repairable.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Table;
import org.meantime.analysis.internal.DescribedAnalysis;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.Shape;
import org.meantime.estimators.internal.bounds.Confidence;
import org.meantime.montecarlo.internal.Trials;
import org.osgi.service.component.annotations.Component;

/** The power-law process: is a repairable system improving, and what is its MTBF now. */
@Component(service = Analysis.class)
public final class GrowthAnalysis extends DescribedAnalysis {
  private static final double USUAL_DRAWS = 5e6;

  public GrowthAnalysis() {
    super(
        "growth",
        "Reliability growth",
        110,
        "Fits the power-law process (Crow-AMSAA), and tests whether failures are getting rarer or more frequent.",
        "Failures follow a Poisson process with intensity λβt^(β-1), fitted by maximum likelihood; repairs restore function but not age. The trend is judged at the level"
            + " 1 - confidence. For one test, or systems with one end, bounds on β and on the final MTBF are Crow's exact ones; all others are likelihood-ratio bounds.",
        Input.data(Input.Arity.ONE, Shape.TIMES, Shape.INTERVALS, Shape.HISTORIES));
  }

  @Override
  public List<Option> options(Services services) {
    List<Option> options = new ArrayList<>(History.OPTIONS);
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
    return History.mayBeIn(dataset);
  }

  @Override
  public Result run(Request request) {
    return request.dataset().shape() == Shape.INTERVALS ? grouped(request) : exact(request);
  }

  private static Result exact(Request request) {
    Dataset dataset = request.dataset();
    List<History> systems = History.read(dataset, request.options());
    if (systems.stream().anyMatch(system -> system.failures().first() == 0)) {
      throw new InputException(
          dataset.name()
              + ": there is a failure at age 0, which the power law cannot explain. Exclude it, or give its true age");
    }
    PowerLawProcess process = PowerLawProcess.of(systems);
    HistoryTests tests = new HistoryTests(systems);
    GrowthReport report = new GrowthReport(process, request);
    boolean atFailure = systems.stream().anyMatch(History::isFailureTerminated);
    boolean oneEnd = systems.size() == 1
        || !atFailure && systems.stream().allMatch(system -> system.end() == process.end());
    if (oneEnd && process.failures() <= CrowBounds.MOST_FAILURES) {
      Confidence confidence = report.confidence();
      report.useExact(
          tests.shapeBounds(confidence),
          atFailure
              ? CrowBounds.failureTerminated(process.failures(), confidence)
              : CrowBounds.timeTerminated(process.failures(), confidence));
    }
    Result.Builder result = report.describe(
        tests.all(trials(request, process.failures()), request.progress()),
        tests.isImproving(),
        tests.unbiasedShape());
    result
        .values()
        .put("systems", systems.size())
        .put(
            "terminated",
            systems.stream().allMatch(History::isFailureTerminated)
                ? "failure"
                : atFailure ? "mixed" : "time");
    if (systems.size() > 1) {
      Table.Builder table =
          Table.titled("Systems", "System", "Failures", "End", "Ended by", "Own β");
      systems.forEach(s -> table.row(
          s.name(),
          s.failures().total(),
          s.end(),
          s.isFailureTerminated() ? "failure" : "time",
          s.logSum() > 0 ? s.failures().total() / s.logSum() : ""));
      result.table(table);
    } else if (!request.options().flag("between") && !isAscending(dataset.column(Dataset.TIME))) {
      result.warning(
          "The times are not in ascending order. They are read as ages; if they are times between failures, give --between.");
    }
    if (request.options().has("end")
        && systems.stream().anyMatch(system -> system.end() != request.options().number("end"))) {
      result.warning("--end is used only for systems that have no end in the data.");
    }
    MeanCumulativeFunction observed = MeanCumulativeFunction.of(systems);
    report.addFigures(observed.times(), observed.means(), result);

    return result.build();
  }

  private static Result grouped(Request request) {
    if (request.options().has("end") || request.options().flag("between")) {
      throw new InputException(
          "--end and --between are not for failures counted in intervals. To extend the test, add an interval with a count of 0");
    }
    GroupedFailures data = GroupedFailures.read(request.dataset());
    PowerLawProcess process = data.fit();
    GrowthReport report = new GrowthReport(process, request);
    Result.Builder result = report.describe(
        data.tests(process, trials(request, 200.0 * data.counts().length), request.progress()),
        process.beta() < 1,
        Double.NaN);
    result.table(data.table(process)).values().put("systems", 1).put("terminated", "grouped");
    if (Arrays.stream(data.expected(process)).anyMatch(count -> count < 5)
        && data.counts().length > 2) {
      result.warning(
          "Some intervals expect fewer than 5 failures, so the textbook p-value of the fit is rough. The verdict uses the simulated one.");
    }
    if (data.hasGaps()) {
      result.warning(
          "The intervals have gaps, which are taken as not observed, and the figures show no points. An interval without failures needs a row with a count of 0.");
    }
    double[] totals = data.counts().clone();
    for (int i = 1; i < totals.length; i++) {
      totals[i] += totals[i - 1];
    }
    report.addFigures(data.hasGaps() ? new double[0] : data.uppers(), totals, result);
    return result.build();
  }

  private static Trials trials(Request request, double cost) {
    return Trials.of(request, (long) Math.max(200, Math.min(10_000, USUAL_DRAWS / cost)));
  }

  private static boolean isAscending(Column times) {
    return IntStream.range(1, times.size())
        .allMatch(row -> times.number(row) >= times.number(row - 1));
  }
}
