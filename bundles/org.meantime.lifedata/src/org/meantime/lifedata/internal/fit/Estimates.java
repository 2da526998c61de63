package org.meantime.lifedata.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.distributions.Parameter;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Interval;
import org.meantime.estimators.Quantity;
import org.meantime.lifedata.internal.Wording;

/**
 * What is reported of one fit: its parameters and the quantities that people quote, with bounds.
 */
final class Estimates {
  private static final String BEYOND = "extrapolated";
  private final Fit fit;
  private final Questions questions;
  private final Wording words;
  private final Bounds bounds;
  private final Reach reach;
  private final List<Estimate> parameters = new ArrayList<>();
  private final Estimate mean;
  private final Map<Double, Estimate> percentiles = new LinkedHashMap<>();
  private final List<Estimate> atTimes = new ArrayList<>();
  private final List<Estimate> answers = new ArrayList<>();
  private final Values values = new Values();

  Estimates(Bounds bounds, Questions questions, Wording words) {

    fit = bounds.fit();
    this.bounds = bounds;
    this.questions = questions;
    this.words = words;
    reach = new Reach(fit);
    addParameters();
    mean = estimate("Mean", Quantity.mean(), reach.coversMean());
    values.put("mean", values(mean, "value", "bounds").put(BEYOND, mean.beyond()));
    values.put(
        "percentiles",
        Arrays.stream(questions.percents()).mapToObj(this::addPercentile).toList());
    values.put("at", Arrays.stream(questions.times()).mapToObj(this::addTime).toList());
  }

  Fit fit() {
    return fit;
  }

  Bounds bounds() {
    return bounds;
  }

  List<String> warnings() {
    return bounds.warnings().stream().map(words::reword).toList();
  }

  Values values() {
    return values;
  }

  Estimate parameter(int index) {
    return parameters.get(index);
  }

  Estimate mean() {
    return mean;
  }

  /** A percentile, whether or not it is among those that were asked for. */
  Estimate percentile(double percent) {
    if (percentiles.containsKey(percent)) {
      return percentiles.get(percent);
    }
    Quantity time = Quantity.percentile(percent / 100);
    return estimate(words.percentile(percent), time, reach.coversPercentile(fit.value(time)));
  }

  /** The percentiles, if the user chose them. */
  List<Estimate> chosenPercentiles() {
    return questions.arePercentsChosen() ? List.copyOf(percentiles.values()) : List.of();
  }

  Estimate failedBy(double time) {
    return estimate(
        words.failed() + " by " + words.amount(time),
        Quantity.unreliability(time),
        reach.coversTime(time));
  }

  /** The probabilities that answer {@code --at} and {@code --age}. */
  List<Estimate> answers() {
    return answers;
  }

  /** The parameters and the mean. */
  Table.Builder table(String prefix, List<Fit> plausible) {
    return table(
        prefix + fit.family().label() + " estimates", parameters, List.of(mean), plausible);
  }

  /** What the calculator was asked for: first the given times, and then the percentiles. */
  Table.Builder calculated(String prefix, List<Fit> plausible) {
    String asked = words.isRepairs() ? "Maintainability and " : "Reliability and ";
    String title =
        Formats.capitalize((questions.times().length > 0 ? asked : "") + words.percentiles());
    return table(prefix + title, atTimes, List.copyOf(percentiles.values()), plausible);
  }

  /** Whether a prior with no failures leaves only a bound on the side of short lives. */
  boolean isOneSidedOnLife() {
    return fit.data().failed() == 0
        && fit.fitting().estimator().prior().isPresent()
        && bounds().method() != Bounds.Method.NONE;
  }

  static String oneSidedNote(Confidence confidence) {
    return " With no failures, each bound on life is one-sided, at "
        + Formats.percent(confidence.level()) + ".";
  }

  /** A table of some figures, and then of some that are in the unit of time. */
  private Table.Builder table(
      String title, List<Estimate> plain, List<Estimate> times, List<Fit> plausible) {
    List<Estimate> rows = Stream.concat(plain.stream(), times.stream()).toList();
    boolean marked = rows.stream().anyMatch(Estimate::beyond);
    List<String> columns =
        new ArrayList<>(List.of("Quantity", "Estimate", "Lower bound", "Upper bound"));
    String note = fit.family().label() + ", by " + fit.methodLabel() + ". "
        + (isOneSidedOnLife()
            ? "Credible bounds." + oneSidedNote(bounds().confidence())
            : bounds().description() + averaging() + ".");
    if (marked) {
      columns.add("Beyond the data");
      note += plausible.size() < 2
          ? ""
          : " A range is that of the estimates of the plausible models: "
              + Formats.list(
                  plausible.stream().map(each -> each.family().label()).toList()) + ".";
    }
    Table.Builder table = Table.titled(title, columns).note(note);
    for (int i = 0; i < rows.size(); i++) {
      Estimate row = rows.get(i);
      List<Object> cells =
          new ArrayList<>(List.of(i >= plain.size() ? words.label(row.name()) : row.name()));
      cells.addAll(row.cells());
      if (marked) {
        cells.add(row.beyond() ? mark(row.range(plausible)) : "");
      }
      table.row(cells);
    }
    return table;
  }

  private static String mark(Interval range) {
    return range.isKnown() ? "yes: " + range.describe("") : "yes";
  }

  private String averaging() {
    List<String> shares = bounds().weights().entrySet().stream()
        .map(weight -> weight.getKey().label() + " (" + Formats.percent(weight.getValue()) + ")")
        .toList();
    return shares.isEmpty()
        ? ""
        : ", which except on parameters allow for both " + Formats.list(shares);
  }

  private void addParameters() {
    Values limits = new Values();
    double[] estimates = fit.values();
    for (int i = 0; i < estimates.length; i++) {
      Parameter parameter = fit.family().parameters().get(i);
      Quantity quantity = Quantity.parameter(parameter.name());
      boolean held = fit.fitting().held().containsKey(parameter.name());
      Interval interval = held ? Interval.UNKNOWN : bounds().on(quantity);
      if (parameter.kind() == Parameter.Kind.THRESHOLD && fit.rounded().isEmpty()) {
        interval =
            new Interval(interval.low(), Math.min(interval.high(), fit.data().firstFailure()));
      }
      parameters.add(new Estimate(
          parameter.name() + (held ? " (held)" : ""), quantity, estimates[i], interval, false));
      limits.put(
          parameter.name(), held ? new double[] {estimates[i], estimates[i]} : interval.toArray());
    }
    Values weights = new Values();
    bounds().weights().forEach((family, weight) -> weights.put(family.id(), weight));
    values
        .put("parameters", fit.parameters())
        .put("fixed", List.copyOf(fit.fitting().held().keySet()))
        .put("bounds", limits)
        .put("boundsMethod", bounds().method().id())
        .put("boundsWeights", weights);
  }

  private Values addPercentile(double percent) {
    Estimate time = percentile(percent);
    percentiles.put(percent, time);
    return new Values()
        .put("percent", percent)
        .putAll(values(time, "time", "bounds"))
        .put(BEYOND, time.beyond());
  }

  private Values addTime(double time) {

    String at = " at " + words.amount(time);
    boolean covered = reach.coversTime(time);
    Estimate reliability = estimate(words.reliability() + at, Quantity.reliability(time), covered);
    Estimate failed = failedBy(time);
    Estimate hazard = estimate(words.hazard() + at, Quantity.hazard(time), covered);
    atTimes.addAll(List.of(reliability, failed, hazard));
    answers.add(words.isRepairs() ? failed : reliability);
    Values point = new Values()
        .put("time", time)
        .putAll(values(reliability, "reliability", "reliabilityBounds"))
        .putAll(values(failed, "cdf", "cdfBounds"))
        .putAll(values(hazard, "hazard", "hazardBounds"))
        .put(BEYOND, !covered);
    if (questions.age().isPresent()) {
      double age = questions.age().getAsDouble();
      Estimate further = estimate(
          words.reliability() + " for " + words.amount(time) + " more, from " + words.amount(age),
          Quantity.conditionalReliability(age, time),
          age >= fit.data().origin() && age + time <= fit.data().lastTime());
      atTimes.add(further);
      answers.add(further);
      point.putAll(values(further, "conditionalReliability", "conditionalReliabilityBounds"));
    }
    return point;
  }

  private Estimate estimate(String name, Quantity quantity, boolean covered) {
    return new Estimate(name, quantity, fit.value(quantity), bounds().on(quantity), !covered);
  }

  private static Values values(Estimate estimate, String key, String boundsKey) {
    return new Values()
        .put(key, estimate.value())
        .put(boundsKey, estimate.bounds().toArray());
  }
}
