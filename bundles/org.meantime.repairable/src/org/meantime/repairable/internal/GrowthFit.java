package org.meantime.repairable.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.Shape;
import org.meantime.montecarlo.Trials;

/**
 * The growth analysis of one sample of failure times or counts.
 *
 * @param steps the observed failures of one system, worked out when a figure needs them
 */
record GrowthFit(Tracking tracking, Coverage coverage, Supplier<Steps> steps) {
  /** Cumulative failures at ascending ages. */
  record Steps(double[] ages, double[] failures) {}

  private static final double USUAL_DRAWS = 5e6;
  private static final double MOSTLY_DISTINCT = 0.8;

  /** Fits the rows, and adds the findings, tables and values. */
  static GrowthFit report(Dataset rows, Request request, Result.Builder result) {
    return rows.shape() == Shape.INTERVALS
        ? grouped(rows, request, result)
        : exact(rows, request, result);
  }

  /** Fits failures counted in intervals, and only warns of what they leave in doubt. */
  static GrowthFit ofCounts(Dataset rows, Options options, Result.Builder result) {
    return of(counted(rows, options, result));
  }

  private static GrowthFit of(Fleet fleet, Request request, Result.Builder result) {
    fleet.requireAges();
    Tracking tracking = Tracking.of(fleet.systems(), request.services());
    fleet.review("", result);
    return new GrowthFit(tracking, fleet.coverage(), () -> {
      MeanCumulativeFunction observed = MeanCumulativeFunction.of(fleet.systems());
      return new Steps(observed.times(), observed.means());
    });
  }

  private static GrowthFit of(GroupedFailures data) {
    return new GrowthFit(Tracking.of(data.fit()), Coverage.of(data.intervals()), () -> {
      double[] totals = data.counts().clone();
      for (int i = 1; i < totals.length; i++) {
        totals[i] += totals[i - 1];
      }
      return new Steps(data.intervals().stream().mapToDouble(Window::end).toArray(), totals);
    });
  }

  PowerLawProcess process() {
    return tracking.process();
  }

  private static GrowthFit exact(Dataset rows, Request request, Result.Builder result) {
    Fleet fleet = Fleet.read(rows, request.options());
    List<History> systems = fleet.systems();
    GrowthFit fit = of(fleet, request, result);
    PowerLawProcess process = fit.process();
    GrowthReport report = new GrowthReport(fit, request.options(), rows.unit(), result);
    GrowthTests tests;
    double unbiasedShape = Double.NaN;
    if (fleet.isWhole()) {
      HistoryTests whole = new HistoryTests(systems);
      unbiasedShape = whole.unbiasedShape();
      double cost = Math.min(process.failures(), HistoryTests.LARGEST_SIMULATED);
      tests = new GrowthTests(
          whole.all(trials(request, cost), request.progress()), whole.isImproving(), "");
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
    long atFailure = systems.stream().filter(History::isFailureTerminated).count();
    String some = atFailure > 0 ? "mixed" : "time";
    result
        .values()
        .put("systems", systems.size())
        .put("terminated", atFailure == systems.size() ? "failure" : some);
    if (systems.size() > 1) {
      result.table(systemsTable(fleet, process));
    }
    return fit;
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
    List<History> systems = fleet.systems();
    double[] expected =
        systems.stream().mapToDouble(each -> FleetTests.expected(each, process)).toArray();
    Shortlist listed = Shortlist.of(
        systems.size(), i -> Math.sqrt(systems.get(i).failures().total()) - Math.sqrt(expected[i]));
    Table.Builder table = Table.titled("Systems", columns)
        .note(listed.note("systems", "whose failures most exceed those expected"));
    for (int i : listed.rows()) {
      History system = systems.get(i);
      List<Object> row = new ArrayList<>(List.of(
          system.name(),
          system.failures().total(),
          expected[i],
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

  private static GroupedFailures counted(Dataset rows, Options options, Result.Builder result) {
    if (options.has("end") || options.flag("between")) {
      throw new InputException(
          "--end and --between are not for failures counted in intervals. To extend the test, add an interval with a count of 0");
    }
    GroupedFailures data = GroupedFailures.read(rows);
    if (!Coverage.of(data.intervals()).gaps().isEmpty()) {
      result.warning(
          "An interval that was observed, and had no failures, needs a row with a count of 0.");
    }
    if (rows.has(Dataset.SYSTEM) && rows.groups(Dataset.SYSTEM).size() > 1) {
      result.warning(
          "The counts of the systems are added up, so every figure is that of all of them together. That holds only if each was observed in every interval.");
    }
    return data;
  }

  private static GrowthFit grouped(Dataset rows, Request request, Result.Builder result) {
    GroupedFailures data = counted(rows, request.options(), result);
    GrowthFit fit = of(data);
    PowerLawProcess process = fit.process();
    int intervals = data.counts().length;
    new GrowthReport(fit, request.options(), rows.unit(), result)
        .describe(
            new GrowthTests(
                data.tests(process, trials(request, 200.0 * intervals), request.progress()),
                process.beta() < 1,
                intervals > 2 ? "" : "A test of fit needs three intervals."),
            GrowthReport.Subject.SYSTEM,
            Double.NaN);
    result.table(data.table(process)).values().put("systems", 1).put("terminated", "grouped");
    if (Arrays.stream(data.expected(process)).anyMatch(count -> count < 5) && intervals > 2) {
      result.warning(
          "Some intervals expect fewer than 5 failures, so the textbook p-value of the fit is rough. The verdict uses the "
              + (data.isSimulated() ? "simulated" : "corrected") + " one.");
    }
    return fit;
  }

  /** Fewer trials where each costs more. */
  static Trials trials(Request request, double cost) {
    return Trials.of(request, (long) Math.max(200, Math.min(10_000, USUAL_DRAWS / cost)));
  }
}
