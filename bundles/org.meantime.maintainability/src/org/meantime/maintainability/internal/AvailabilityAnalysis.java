package org.meantime.maintainability.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Measure;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Table;
import org.meantime.analysis.Topic;
import org.meantime.analysis.Values;
import org.meantime.data.Contents;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.Unit;
import org.meantime.distributions.Family;
import org.meantime.montecarlo.Trials;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;
import org.osgi.service.component.annotations.Component;

/** Availability, from means, data or models of the failures and the repairs. */
@Component(service = Analysis.class)
public final class AvailabilityAnalysis extends DescribedAnalysis {
  public AvailabilityAnalysis() {
    super(
        "availability",
        "Availability",
        130,
        "Gives inherent and operational availability, and availability over time.",
        "Inherent availability is MTBF/(MTBF + MTTR). Operational availability also counts delays and preventive maintenance as downtime. From means, A(t) is the closed form"
            + " for exponential times. From data or models, a unit that starts new and is repaired to as good as new is simulated. Bounds come from"
            + " bootstrapping the fits to data, and from the uncertainty that a stored fit carries. A typed distribution is taken as certain.",
        Input.model("failures", "Times to failure", Input.Arity.OPTIONAL),
        Input.model("repairs", "Repair times", Input.Arity.OPTIONAL)
            .holding(Contents.REPAIR_TIMES));
  }

  @Override
  public Topic topic() {
    return Topic.SYSTEM;
  }

  @Override
  public List<Option> options(Services services) {
    List<Family> positive =
        services.all(Family.class).stream().filter(Family::isPositive).toList();
    List<Option> options = new ArrayList<>(List.of(
        Option.of(
                Option.Kind.NUMBER,
                "mtbf",
                "MTBF",
                "The mean time between failures, in place of data.")
            .positive()
            .asTime(),
        Option.of(Option.Kind.NUMBER, "mttr", "MTTR", "The mean time to repair, in place of data.")
            .positive()
            .asTime(),
        Option.of(
                Option.Kind.NUMBERS,
                "at",
                "At times",
                "The times at which to give the availability.")
            .notNegative()
            .asTime(),
        Option.of(
                Option.Kind.CHOICE,
                "failure-dist",
                "Failure model",
                "By default the recommended one: the Weibull, unless another is clearly better.")
            .withServices(positive)
            .withHint("The recommended"),
        Option.of(
                Option.Kind.CHOICE,
                "repair-dist",
                "Repair model",
                "By default the recommended one: the lognormal, unless another is clearly better.")
            .withServices(positive)
            .withHint("The recommended"),
        Option.confidence(),
        Option.of(
                Option.Kind.NUMBER,
                "delay",
                "Mean delay",
                "The mean logistic and administrative delay of a repair.")
            .notNegative()
            .asTime()
            .inGroup("Operational"),
        Option.of(
                Option.Kind.NUMBER,
                "pm-interval",
                "PM interval",
                "The operating time between preventive maintenance actions.")
            .positive()
            .asTime()
            .inGroup("Operational"),
        Option.of(
                Option.Kind.NUMBER, "pm-time", "PM downtime", "The mean downtime of one of those.")
            .notNegative()
            .asTime()
            .inGroup("Operational")));
    options.addAll(Trials.advancedOptions("20000", "Simulated histories."));
    return options;
  }

  @Override
  public Result run(Request request) {
    Options options = request.options();
    Result.Builder result = new Result.Builder();
    String unit = Stream.of(Durations.Side.FAILURES, Durations.Side.REPAIRS)
        .flatMap(side -> side.unit(request).stream())
        .filter(stated -> !stated.isEmpty())
        .map(stated -> Unit.of(stated).symbol())
        .findFirst()
        .orElse("");
    Durations up = Durations.read(request, Durations.Side.FAILURES, unit, result);
    Durations down = Durations.read(request, Durations.Side.REPAIRS, unit, result);
    double mtbf = up.distribution().mean();
    double mttr = down.distribution().mean();
    if (options.has("pm-interval") != options.has("pm-time")) {
      throw new InputException("--pm-interval and --pm-time are needed together");
    }
    double delay = options.number("delay", 0);
    double preventivePerUptime = options.number("pm-time", 0) / options.number("pm-interval", 1);
    DoubleBinaryOperator withDowntime =
        (life, repair) -> 1 / (1 + (repair + delay) / life + preventivePerUptime);
    double operational = withDowntime.applyAsDouble(mtbf, mttr);
    result
        .values()
        .put("mtbf", mtbf)
        .put("mttr", mttr)
        .put("unit", unit)
        .put("inherent", mtbf / (mtbf + mttr))
        .put("operational", operational);
    String inherent = "The inherent availability is " + percent(mtbf / (mtbf + mttr));
    String means = ", from an MTBF of " + Formats.amount(mtbf, unit) + " and an MTTR of "
        + Formats.amount(mttr, unit) + ".";
    List<double[]> drawn = List.of();
    if (up.isExactlyExponential() && down.isExactlyExponential()) {
      closedForm(mtbf, mttr, unit, options, result.finding(inherent + means));
    } else {
      SimulatedAvailability simulated = new SimulatedAvailability(up, down, request, unit);
      simulated.addTo(result.finding(inherent + simulated.describeBounds() + means));
      drawn = simulated.means();
    }
    result.measure(measure(
        "Inherent availability", (life, repair) -> 1 / (1 + repair / life), mtbf, mttr, drawn));
    List<String> downtime = new ArrayList<>();
    if (options.has("delay")) {
      downtime.add("delays");
    }
    if (options.has("pm-time")) {
      downtime.add("preventive maintenance");
    }
    if (!downtime.isEmpty()) {
      result.finding("With " + Formats.list(downtime) + ", the operational availability is "
          + percent(operational) + ".");
      result.measure(measure("Operational availability", withDowntime, mtbf, mttr, drawn));
    }
    return result.build();
  }

  private static Measure measure(
      String label, DoubleBinaryOperator ofMeans, double mtbf, double mttr, List<double[]> drawn) {
    return Measure.of(Measure.Kind.AVAILABILITY, label, ofMeans.applyAsDouble(mtbf, mttr), "")
        .withDraws(drawn.stream()
            .mapToDouble(pair -> ofMeans.applyAsDouble(pair[0], pair[1]))
            .toArray());
  }

  /** Six digits, or as many as keep it from reading 100%. */
  static String percent(double availability) {
    if (availability > 1 - 1e-12) {
      return "almost 100%";
    }
    return availability > 0.999999
        ? Formats.percent(availability)
        : Formats.number(100 * availability, 6) + "%";
  }

  private static void closedForm(
      double mtbf, double mttr, String unit, Options options, Result.Builder result) {
    DoubleUnaryOperator availability = time -> AlternatingRenewal.closedForm(mtbf, mttr, time);
    double settled = 6 / (1 / mtbf + 1 / mttr);
    double[] times = options.has("at") ? options.numbers("at") : Scale.LINEAR.grid(0, settled, 7);
    Table.Builder table = Table.titled(
            "Availability over time", Formats.label("Time", unit), "Availability")
        .note("For exponential times to failure and repair, starting in working order.");
    Arrays.stream(times).forEach(time -> table.row(time, availability.applyAsDouble(time)));
    result
        .values()
        .put(
            "points",
            Arrays.stream(times)
                .mapToObj(time -> new Values()
                    .put("time", time)
                    .put("availability", availability.applyAsDouble(time)))
                .toList());
    double[] grid = Scale.LINEAR.grid(0, settled);
    result
        .table(table)
        .figure(new Figure(
            "availability",
            "Availability over time",
            Axis.fromZero(Formats.label("Time", unit)),
            Axis.linear("Availability"),
            List.of(
                Series.curve("A(t)", 0, grid, availability),
                Series.curve(
                        "Inherent availability", Series.NEUTRAL, grid, time -> mtbf / (mtbf + mttr))
                    .dashed())));
  }
}
