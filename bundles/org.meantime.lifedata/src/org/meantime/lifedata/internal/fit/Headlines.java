package org.meantime.lifedata.internal.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.meantime.data.Formats;
import org.meantime.data.LifeData;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Interval;
import org.meantime.lifedata.internal.Caution;
import org.meantime.lifedata.internal.Wording;

/** The figures that a fit leads with: first those that the data supports, and then the others. */
final class Headlines {
  private static final int MOST_ANSWERS = 2;

  /** Plausible models disagree where one's figure is this many times another's. */
  private static final double DISAGREEMENT = 2;

  private final Estimates estimates;
  private final Fit fit;
  private final List<Fit> plausible;
  private final Wording words;
  private final Estimate median;

  /** The times that are quoted, by their names in a sentence. */
  private final Map<String, Estimate> times = new LinkedHashMap<>();

  Headlines(Estimates estimates, List<Fit> plausible, Wording words) {
    this.estimates = estimates;
    this.plausible = plausible;
    this.words = words;
    fit = estimates.fit();
    median = estimates.percentile(50);
    if (words.isRepairs()) {
      times.put("mean", estimates.mean());
      times.put("median", median);
      times.put(words.percentile(90), estimates.percentile(90));
    } else {
      times.put(words.percentile(10), estimates.percentile(10));
      times.put("median", median);
      times.put("mean", estimates.mean());
    }
  }

  List<String> findings() {
    if (fit.data().failed() == 0 && fit.freeParameters() > 0) {
      return List.of(withoutFailures());
    }
    List<String> supported = new ArrayList<>();
    List<String> beyond = new ArrayList<>();
    double end = fit.data().lastTime();
    if (median.value() > end) {
      Estimate failed = estimates.failedBy(end);
      List<String> clauses = failed.beyond() ? beyond : supported;
      clauses.add("the share " + words.failed().toLowerCase(Locale.ROOT) + " by "
          + words.amount(end) + ", " + words.end() + ", is " + share(failed, true));
    }
    times.forEach((name, time) -> {
      if (Double.isFinite(time.value())) {
        List<String> clauses = time.beyond() ? beyond : supported;
        boolean first = clauses.isEmpty() && (!time.beyond() || supported.isEmpty());
        clauses.add("the " + name + " is " + words.amount(time.value())
            + brackets(time, Formats::number, words.unit(), first));
      }
    });
    List<String> findings = new ArrayList<>();
    String model = fit.family().label();
    if (!supported.isEmpty()) {
      findings.add("Under " + model + " " + Formats.list(supported) + ".");
    }
    if (!beyond.isEmpty()) {
      findings.add("Extrapolating " + model + " beyond the data, " + Formats.list(beyond) + ".");
    }
    if (Double.isInfinite(estimates.mean().value())) {
      findings.add(model + " has no finite mean here.");
    }
    return findings;
  }

  /** A sentence for each of the first few times that the calculator was asked about. */
  List<String> answers() {
    return estimates.answers().stream()
        .limit(MOST_ANSWERS)
        .map(answer -> (words.isRepairs()
                ? "The share " + answer.name().substring(0, 1).toLowerCase(Locale.ROOT)
                    + answer.name().substring(1)
                : answer.name())
            + " is " + share(answer, false)
            + (answer.beyond() ? ", which is beyond the data." : "."))
        .toList();
  }

  List<Caution> cautions() {
    return Stream.concat(extrapolation().stream(), disagreement().stream()).toList();
  }

  private String withoutFailures() {
    if (fit.fitting().estimator().prior().isPresent()) {
      Estimate time = estimates.chosenPercentiles().stream()
          .findFirst()
          .orElseGet(() -> estimates.percentile(10));
      double least = estimates.bounds().onBothSides(time.quantity()).low();
      return words.reword("With no failures there are only lower bounds")
          + (Double.isNaN(least)
              ? ""
              : ": at " + Formats.percent(estimates.bounds().confidence().level())
                  + " confidence the " + time.name() + " is at least " + words.amount(least))
          + ". No prior on the spread can limit life from above, so the estimates shown are lower bounds too, at 63.2%.";
    }
    return words.reword("With no failures there is only a lower bound: at ")
        + Formats.percent(estimates.bounds().confidence().level())
        + " confidence the scale is at least "
        + words.amount(
            estimates.bounds().onBothSides(estimates.parameter(1).quantity()).low())
        + words.reword(
            ". The scale shown is Weibayes's, which supposes that a failure is imminent: a 63.2% lower bound.");
  }

  private String share(Estimate estimate, boolean namingBounds) {
    return Formats.percent(estimate.value())
        + brackets(estimate, Formats::percent, "", namingBounds);
  }

  /** The bounds of a figure, and its range over the plausible models if it is beyond the data. */
  private String brackets(
      Estimate estimate, DoubleFunction<String> number, String unit, boolean namingBounds) {
    List<String> parts = new ArrayList<>();
    if (estimate.bounds().isKnown()) {
      parts.add((namingBounds ? estimates.bounds().description() + ": " : "")
          + estimate.bounds().describe(number, unit));
    }
    Interval range = estimate.beyond() ? estimate.range(plausible) : Interval.UNKNOWN;
    if (range.isKnown()) {
      parts.add("plausible models give " + range.describe(number, unit));
    }
    return parts.isEmpty() ? "" : " (" + String.join("; ", parts) + ")";
  }

  /**
   * Raised for the median, and for whatever the user asked about. Other figures are only marked.
   */
  private Optional<Caution> extrapolation() {
    boolean asked = Stream.concat(
            estimates.answers().stream(), estimates.chosenPercentiles().stream())
        .anyMatch(Estimate::beyond);
    if (!asked && !median.beyond()) {
      return Optional.empty();
    }
    LifeData data = fit.data();
    String seen = words.reword(Formats.count(data.failed(), "failure"))
        + (data.failed() == 0
            ? ""
            : (data.failed() == 1 ? ", by " : ", the first by ")
                + words.amount(data.firstFailure()));
    return Optional.of(new Caution(
        "extrapolation",
        (asked ? "Some of the figures asked for lie" : "The median and other figures lie")
            + " beyond the data, which has " + seen + ", and "
            + (Double.isFinite(data.origin())
                ? "begins at " + words.amount(data.origin()) + " and "
                : "")
            + "ends at " + words.amount(data.lastTime())
            + ". They rest on the form of the model, which the data cannot check there."));
  }

  private Optional<Caution> disagreement() {
    Map<String, Estimate> quoted = new LinkedHashMap<>(times);
    estimates.chosenPercentiles().forEach(time -> quoted.put(time.name(), time));
    for (Map.Entry<String, Estimate> time : quoted.entrySet()) {
      Interval range = time.getValue().range(plausible);
      if (range.low() > 0
          && range.high() > DISAGREEMENT * range.low()
          && matters(time.getValue(), range)) {
        return Optional.of(
            disagreement("the " + time.getKey() + " is ", time.getValue(), words::amount));
      }
    }
    for (Estimate answer : estimates.answers()) {
      Interval range = answer.range(plausible);
      boolean apart = range.high() > DISAGREEMENT * range.low()
          || 1 - range.low() > DISAGREEMENT * (1 - range.high());
      if (apart && matters(answer, range)) {
        return Optional.of(disagreement("'" + answer.name() + "' is ", answer, Formats::percent));
      }
    }
    return Optional.empty();
  }

  /** Within the data, a range that the bounds hold adds nothing to them. */
  private static boolean matters(Estimate estimate, Interval range) {
    return estimate.beyond()
        || !estimate.bounds().covers(range.low())
        || !estimate.bounds().covers(range.high());
  }

  private Caution disagreement(String subject, Estimate estimate, DoubleFunction<String> number) {
    List<String> ends = estimate.extremes(plausible).stream()
        .map(model ->
            number.apply(estimate.under(model)) + " under " + model.family().label())
        .toList();
    return new Caution(
        "model-choice",
        "The answer depends on a choice of model that the data cannot make: " + subject
            + Formats.list(ends) + ".");
  }
}
