package org.meantime.lifedata.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.distributions.Standard;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Fit;
import org.meantime.estimators.FittedModel;
import org.meantime.estimators.Fitting;
import org.meantime.estimators.Interval;
import org.meantime.estimators.Prior;
import org.meantime.estimators.Quantity;
import org.meantime.lifedata.internal.Caution;
import org.meantime.lifedata.internal.Wording;
import org.meantime.montecarlo.Trials;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;

/** Says how much of a Bayesian answer is the prior's, and whether the data is at odds with it. */
final class PriorReview {
  /** The draws over which the posterior's density is taken, on each side of a point. */
  private static final int SMOOTHING = 40;

  private final Prior prior;
  private final Fit fit;
  private final Wording words;
  private final String name;

  /** The parameter's posterior, as equally likely values in order. */
  private final double[] draws;

  private final Optional<Bounds> alone;
  private final List<Fit> atEnds;
  private final Map<String, Estimate> figures = new LinkedHashMap<>();

  private PriorReview(Prior prior, Estimates estimates, Wording words, Trials trials) {
    this.prior = prior;
    this.words = words;
    fit = estimates.fit();
    name = prior.parameter().equals("shape") ? "the shape" : prior.parameter();
    int index = fit.family().asLocationScale().orElseThrow().sigmaIndex();
    Bounds usual = fit.bounds(Bounds.Method.AUTO, Confidence.twoSided(0.9), trials, Progress.NONE);
    draws = FittedModel.of(usual, "", "").toSpec("").draws().stream()
        .mapToDouble(draw -> draw.get(index))
        .sorted()
        .toArray();
    alone = attempt(Fitting.of(fit.family()))
        .map(plain -> plain.bounds(
            Bounds.Method.AUTO, estimates.bounds().confidence(), trials, Progress.NONE));
    atEnds = List.of(prior.low(), prior.high()).stream()
        .flatMap(end -> attempt(Fitting.of(fit.family()).by(sureOf(end).estimator())).stream())
        .toList();
    figures.put(prior.parameter(), estimates.parameter(index));
    List<Estimate> times = new ArrayList<>(estimates.chosenPercentiles());
    if (times.isEmpty()) {
      times.addAll(
          List.of(estimates.percentile(words.isRepairs() ? 90 : 10), estimates.percentile(50)));
    }
    times.forEach(time -> figures.put(words.label(time.name()), time));
    estimates.answers().forEach(answer -> figures.put(answer.name(), answer));
  }

  /** The review of a fit that has a prior. */
  static Optional<PriorReview> of(Estimates estimates, Wording words, Trials trials) {
    return estimates
        .fit()
        .fitting()
        .estimator()
        .prior()
        .map(prior -> new PriorReview(prior, estimates, words, trials));
  }

  /** A prior that leaves no doubt, under which estimates are medians too. */
  private Prior sureOf(double value) {
    return new Prior(prior.parameter(), value / 1.001, value * 1.001);
  }

  private Optional<Fit> attempt(Fitting fitting) {
    try {
      return Optional.of(fitting.fit(fit.data()));
    } catch (NoEstimateException e) {
      return Optional.empty();
    }
  }

  /** The prior's part of the posterior's precision, on the log scale. */
  private double share() {
    if (fit.data().failed() == 0) {
      return 1;
    }
    double mean = Arrays.stream(draws).map(prior::deviate).average().orElseThrow();
    double variance = Arrays.stream(draws)
        .map(draw -> Math.pow(prior.deviate(draw) - mean, 2))
        .average()
        .orElseThrow();
    return Math.min(1, variance);
  }

  String finding() {
    Estimate time = List.copyOf(figures.values()).get(1);
    long percent = Math.round(100 * share());
    String part =
        percent > 95 ? "nearly all" : Math.max(1, percent) + (percent < 1 ? "% at most" : "%");
    String sentence = fit.data().failed() == 0
        ? words.reword(
            "Without failures the data says nothing of " + name + ", which is the prior's alone.")
        : "The prior supplies " + part + " of what is known of " + name + ".";
    if (atEnds.size() == 2) {
      sentence += " With " + name + " at " + Formats.exact(prior.low()) + " the " + time.name()
          + " would be " + words.amount(time.under(atEnds.get(0))) + ", and at "
          + Formats.exact(prior.high()) + " it would be " + words.amount(time.under(atEnds.get(1)))
          + ".";
    }
    return sentence
        + alone
            .map(plain -> " The data alone gives " + words.amount(time.under(plain.fit()))
                + (plain.on(time.quantity()).isKnown()
                    ? " (" + plain.on(time.quantity()).describe(words.unit()) + ")."
                    : "."))
            .orElse(" The data alone gives no estimate.");
  }

  /**
   * The deviance that the data and the prior together give up by meeting, which is chi-square with
   * one degree of freedom if the prior is right.
   */
  Optional<Caution> conflict() {
    double met = figures.get(prior.parameter()).value();
    double ofData = alone
        .flatMap(plain -> attempt(Fitting.of(fit.family()).holding(Map.of(prior.parameter(), met)))
            .map(held -> 2 * (plain.fit().logLikelihood() - held.logLikelihood())))
        .orElse(0.0);
    if (ofData + Math.pow(prior.deviate(met), 2) <= Prior.DEVIATE * Prior.DEVIATE) {
      return Optional.empty();
    }
    String evidence = alone
        .map(plain -> ": by itself it puts " + name + " at "
            + Formats.number(plain.fit().value(Quantity.parameter(prior.parameter())), 3))
        .orElse("");
    return Optional.of(
        new Caution(
            "prior-conflict",
            "The data is at odds with " + prior.describe() + evidence
                + ". The answer is a compromise that may suit neither. Check that the prior comes from the same failure mode."));
  }

  Table.Builder table(String prefix) {
    String held = "With " + prior.parameter() + " ";
    Table.Builder table = Table.titled(
            prefix + "What the prior adds",
            "Quantity",
            "With the prior",
            "With the prior, lower",
            "With the prior, upper",
            "Data alone",
            "Data alone, lower",
            "Data alone, upper",
            held + Formats.exact(prior.low()),
            held + Formats.exact(prior.high()))
        .note((fit.data().failed() == 0
                ? "Estimates of life are lower bounds at 63.2%."
                : "With a prior, estimates are posterior medians.")
            + alone
                .map(plain ->
                    " The data alone is fitted by maximum likelihood. " + plain.description() + ".")
                .orElse(" The data alone has no estimate."));
    figures.forEach((label, figure) -> {
      List<Object> row = new ArrayList<>(List.of(label));
      row.addAll(figure.cells());
      row.addAll(alone
          .map(plain -> plain.on(figure.quantity()).cells(figure.under(plain.fit())))
          .orElse(List.of("", "", "")));
      Arrays.stream(atEnds(label, figure)).mapToObj(Table::blankIfNaN).forEach(row::add);
      table.row(row);
    });
    return table;
  }

  private double[] atEnds(String label, Estimate figure) {
    if (label.equals(prior.parameter())) {
      return new double[] {prior.low(), prior.high()};
    }
    return atEnds.size() == 2
        ? atEnds.stream().mapToDouble(figure::under).toArray()
        : Interval.UNKNOWN.toArray();
  }

  Values values() {
    List<Values> rows = new ArrayList<>();
    figures.forEach((label, figure) -> {
      Values row = new Values()
          .put("quantity", figure.name())
          .put("value", figure.value())
          .put("atEnds", atEnds(label, figure));
      alone.ifPresent(plain -> row.put("dataAlone", figure.under(plain.fit()))
          .put("dataAloneBounds", plain.on(figure.quantity()).toArray()));
      rows.add(row);
    });
    return new Values()
        .put("parameter", prior.parameter())
        .put("range", new double[] {prior.low(), prior.high()})
        .put("share", share())
        .put("figures", rows);
  }

  /** The densities are of the logarithm, so that areas on the figure's axis are chances. */
  Figure figure() {
    double margin = Math.exp(prior.deviation());
    double[] grid = Scale.LOG.grid(
        Math.min(prior.low() / margin, draws[0]),
        Math.max(prior.high() * margin, draws[draws.length - 1]));
    List<Series> series = new ArrayList<>();
    series.add(Series.curve(
        "Prior",
        1,
        grid,
        value -> Math.exp(Standard.NORMAL.logDensity(prior.deviate(value))) / prior.deviation()));
    if (fit.data().failed() > 0) {
      int[] places = IntStream.range(1, draws.length - 1).toArray();
      series.add(Series.line(
          "With the data",
          0,
          Arrays.stream(places).mapToDouble(place -> draws[place]).toArray(),
          Arrays.stream(places).mapToDouble(this::density).toArray()));
    }
    return new Figure(
        "prior",
        "What is known of " + name + ", before and after the data",
        Axis.log(Formats.capitalize(prior.parameter())),
        Axis.fromZero("Density of its logarithm"),
        series);
  }

  private double density(int place) {
    int reach = Math.min(SMOOTHING, (Math.min(place, draws.length - 1 - place) + 2) / 3);
    return 2.0 * reach / draws.length / Math.log(draws[place + reach] / draws[place - reach]);
  }
}
