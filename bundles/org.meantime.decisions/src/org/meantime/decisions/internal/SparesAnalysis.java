package org.meantime.decisions.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Topic;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.Shape;
import org.osgi.service.component.annotations.Component;

/** The spares to stock for a period, or to cover a resupply time. */
@Component(service = Analysis.class)
public final class SparesAnalysis extends DescribedAnalysis {
  private static final String FLEET = "The fleet";
  private static final String RECORD = "A record, in place of a life";

  /**
   * The positions to be kept filled.
   *
   * @param settled the one cohort, if their ages are the mix that replacing brings in the long run
   */
  private record Positions(
      IntFunction<List<Cohort>> cohorts, double units, String words, Optional<Cohort> settled) {}

  public SparesAnalysis() {
    super(
        "spares",
        "Spares",
        320,
        "Finds the spares to stock for a period or a resupply time, at a confidence or a fill rate.",
        "Each failed unit is replaced by a new one, so each position is a renewal process that starts from its present age. The stock is the least that covers the demand"
            + " with the confidence, or that meets the fill rate. The law of the demand is averaged over the distributions that the data leaves plausible. A constant rate"
            + " that is estimated from a record, even one with no failures, takes Jeffreys's prior. The fleet is the data's running units, unless a number of units is given.",
        Input.data(Input.Arity.OPTIONAL, Shape.TIMES, Shape.INTERVALS),
        Life.input(Input.Arity.OPTIONAL));
  }

  @Override
  public Topic topic() {
    return Topic.DECISION;
  }

  @Override
  public boolean suits(Dataset dataset) {
    return dataset.contents() == Contents.LIVES;
  }

  @Override
  public List<Option> options(Services services) {
    List<Option> options = new ArrayList<>(List.of(
        number(
                "ahead",
                "Period to cover",
                "The time that the stock must last without resupply: in the unit of the life, or with usage in months.")
            .positive(),
        number(
                "resupply",
                "Resupply time",
                "In place of a period: the time from using a spare until another reaches the shelf.")
            .positive(),
        number(
                "confidence",
                "Confidence",
                "The chance that the stock is enough. It is 0.9 unless a fill rate is given.")
            .asProbability()
            .withHint("0.9"),
        number(
                "fill-rate",
                "Fill rate",
                "The share of demands to be met from the shelf, such as 0.95.")
            .asProbability()));
    options.addAll(Life.options(services));
    options.addAll(List.of(
        Option.of(
                Option.Kind.INTEGER,
                "units",
                "Units",
                "The number in service, in place of the data's running units.")
            .within(1, 1e12)
            .withHint("The running units")
            .inGroup(FLEET),
        number(
                "age",
                "Their age",
                "The present age of --units. By default they are new for a period, and settled for a resupply time.")
            .notNegative()
            .asTime()
            .inGroup(FLEET),
        Option.of(
                Option.Kind.FLAG,
                "settled",
                "The fleet has settled",
                "Takes the mix of ages that long years of replacing failures bring.")
            .inGroup(FLEET)));
    options.addAll(Usage.OPTIONS);
    options.addAll(List.of(
        number(
                "exposure",
                "Time run",
                "The time that all units have run so far, at a constant failure rate.")
            .positive()
            .inGroup(RECORD),
        Option.of(
                Option.Kind.INTEGER,
                "failures",
                "Failures in it",
                "The failures in that time, which may be 0.")
            .within(0, 1e9)
            .inGroup(RECORD)));
    return options;
  }

  private static Option number(String name, String label, String help) {
    return Option.of(Option.Kind.NUMBER, name, label, help);
  }

  @Override
  public Result run(Request request) {
    Options options = request.options();
    Result.Builder result = new Result.Builder();
    boolean resupplied = options.has("resupply");
    if (resupplied == options.has("ahead")) {
      throw new InputException(
          resupplied
              ? "Give --ahead or --resupply, but not both"
              : "--ahead is needed, the period that the stock must last; or else --resupply, the time to get another spare");
    }
    double time = options.number(resupplied ? "resupply" : "ahead");
    Optional<Dataset> data = request.datasets(Input.DATA).stream().findFirst();
    Usage usage = Usage.of(options);
    Life life = life(request, data, result);
    Positions positions = options.has("units")
        ? stated(request, usage, life.unit(), result)
        : running(request, data, result);
    if (positions.settled().isPresent() && !Double.isFinite(life.estimate().mean())) {
      throw new NoEstimateException(life.model().describe()
          + " has no finite mean life, so a fleet of such units never settles. Give their --age");
    }
    Demand demand = Demand.of(positions.cohorts(), time, life, request.progress());
    Stock stock = new Stock(
        demand,
        resupplied ? Optional.of(onOrder(positions, demand, time, life)) : Optional.empty(),
        options.number("confidence", options.has("fill-rate") ? 0 : 0.9),
        options.number("fill-rate", 0));
    String clock = usage.clock(life.unit());
    String period = resupplied
        ? "over a resupply time of " + Words.time(time, clock)
        : "over " + Words.next(time, clock);
    result.values().put("units", positions.units()).put(resupplied ? "resupply" : "ahead", time);
    stock.addTo(result, positions.words() + usage.describe(life.unit()), period, life, request);
    if (resupplied && positions.settled().isEmpty() && !life.estimate().isMemoryless()) {
      result.warning(
          "This covers the next resupply time, at the present ages. The demand changes as the fleet ages: --settled gives the stock for the long run.");
    }
    warnOfExtrapolation(positions, time, life, result);
    life.describe(result);
    return result.build();
  }

  private static Life life(Request request, Optional<Dataset> data, Result.Builder result) {
    Options options = request.options();
    if (options.has("exposure") != options.has("failures")) {
      throw new InputException("--exposure and --failures are needed together");
    }
    if (!options.has("exposure")) {
      if (data.isEmpty() && !Life.isGiven(request)) {
        throw new InputException(
            "spares needs life data, or --life, or a record as --exposure and --failures");
      }
      return Life.of(request, data, result);
    }
    if (Life.isGiven(request)) {
      throw new InputException("Give --life or --exposure, but not both");
    }
    Life.refuseFitting(options, "--exposure takes the failure rate as constant");
    ConstantRate record = new ConstantRate(options.number("failures"), options.number("exposure"));
    if (record.failures() == 0) {
      Life.warnOfNoFailures("a constant failure rate", result);
    }
    return Life.of(record, data.map(Dataset::unit).orElse(""), "", request.services());
  }

  private static Positions stated(
      Request request, Usage usage, String unit, Result.Builder result) {
    Options options = request.options();
    if (!usage.column().isEmpty()) {
      throw new InputException(
          "--usage-column is for the data's running units, so leave out --units");
    }
    if (!request.datasets(Input.DATA).isEmpty()
        && (Life.isGiven(request) || options.has("exposure"))) {
      result.warning(
          "--units takes the place of the running units of " + request.dataset().name() + ".");
    }
    if (options.has("age") && options.flag("settled")) {
      throw new InputException("Give --age or --settled, but not both");
    }
    double units = options.number("units");
    if (options.flag("settled") || options.has("resupply") && !options.has("age")) {
      return settled(units, usage.common());
    }
    double age = options.number("age", 0);
    String words = age == 0
        ? Formats.count(units, "new unit")
        : Formats.count(units, "unit") + " aged " + Words.time(age, unit);
    return new Positions(
        most -> List.of(Cohort.of(units, age, usage.common())), units, words, Optional.empty());
  }

  private static Positions settled(double units, double usage) {
    Cohort all = Cohort.of(units, Cohort.SETTLED, usage);
    return new Positions(
        most -> List.of(all),
        units,
        "a settled fleet of " + Formats.count(units, "unit"),
        Optional.of(all));
  }

  private static Positions running(Request request, Optional<Dataset> data, Result.Builder result) {
    Dataset dataset = data.orElseThrow(
        () -> new InputException("--units is needed: the number of units in service"));
    if (request.options().has("age")) {
      throw new InputException("--age needs --units, since the data gives its own units' ages");
    }
    Fleet fleet =
        Fleet.of(request, dataset, Usage.of(request.options()), Fleet.Limits.NONE, result);
    if (fleet.units() == 0) {
      throw new InputException(
          dataset.name() + " has no running units. Give the number in service with --units");
    }
    return request.options().flag("settled")
        ? settled(fleet.units(), fleet.meanUsage())
        : new Positions(
            fleet::cohorts,
            fleet.units(),
            "the " + Formats.count(fleet.units(), "unit") + " in service",
            Optional.empty());
  }

  /**
   * The spares on order that a demand finds. Looking back from a failure in a settled fleet, its
   * own position is as good as new, which matters where there are few.
   */
  private static Count onOrder(Positions positions, Demand demand, double time, Life life) {
    return positions
        .settled()
        .map(all -> List.of(
            Cohort.of(all.units() - 1, Cohort.SETTLED, all.usage()), Cohort.of(1, 0, all.usage())))
        .map(seen -> Demand.of(most -> seen, time, life, Progress.NONE))
        .orElse(demand)
        .count();
  }

  private static void warnOfExtrapolation(
      Positions positions, double time, Life life, Result.Builder result) {
    double oldest = life.oldestSeen();
    if (Double.isInfinite(oldest)) {
      return;
    }
    double share = positions.settled().isPresent()
        ? life.estimate().survival(oldest)
        : new Outlook(positions.cohorts().apply(Prediction.COARSE), new double[] {time}, false)
            .shareBeyond(oldest, life.estimate());
    life.warnOfExtrapolation(share, result);
  }
}
