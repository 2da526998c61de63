package org.meantime.gof.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.internal.NamedService;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.estimators.Heaping;
import org.meantime.gof.FittedSample;
import org.meantime.gof.GoodnessTest;
import org.meantime.gof.Statistic;
import org.meantime.montecarlo.internal.Schemes;
import org.osgi.service.component.annotations.Component;

/** Pearson's test, on cells [a, b). */
@Component(service = GoodnessTest.class)
public final class ChiSquare extends NamedService implements GoodnessTest {
  private static final int MOST_CELLS = 1000;

  public ChiSquare() {
    super("chi-square", "Chi-square", 10);
  }

  @Override
  public List<Option> options() {
    return Stream.of(
            Option.of(
                    Option.Kind.NUMBERS,
                    "edges",
                    "Chi-square edges",
                    "The edges of the cells, as in 0,10,20,inf.")
                .withHint("Automatic")
                .allowingInfinity()
                .asTime(),
            Option.of(
                    Option.Kind.INTEGER,
                    "cells",
                    "Chi-square cells",
                    "The number of cells. By default 2n^0.4, and at most n/5.")
                .withHint("Automatic")
                .within(2, MOST_CELLS),
            Option.of(
                    Option.Kind.CHOICE,
                    "spacing",
                    "Cell spacing",
                    "How cells are laid out when no edges are given.")
                .withChoices("equiprobable", "Equiprobable", "equal-width", "Equal width")
                .withDefault("equiprobable"),
            Option.of(
                Option.Kind.FLAG,
                "merge",
                "Merge sparse cells",
                "Joins neighbouring cells until each expects at least 5."))
        .map(Option::asAdvanced)
        .toList();
  }

  @Override
  public boolean allowsGrouping() {
    return true;
  }

  @Override
  public Statistic prepare(FittedSample observed, Options options) {
    double[] edges = options.numbers("edges");
    if (edges.length > 0 && options.has("cells")) {
      throw new InputException("Give --edges or --cells, not both");
    }
    if (edges.length > 0
        && (edges.length < 3
            || edges.length > MOST_CELLS + 1
            || IntStream.range(1, edges.length).anyMatch(i -> edges[i] <= edges[i - 1]))) {
      throw new InputException(
          "--edges must be from 3 to " + (MOST_CELLS + 1) + " numbers in ascending order");
    }
    Cells cells = cells((Sample) observed, edges, options);
    cells.of(observed);
    boolean chosen = edges.length > 0 || options.has("cells");
    Applicability.require(
        cells.size() > 1 && (chosen || cells.degreesOfFreedom() >= 1),
        "there are too few failures for enough cells that each expect 5");
    return cells;
  }

  private static Cells cells(Sample observed, double[] edges, Options options) {
    LifeData data = observed.data();
    boolean merge = options.flag("merge");
    if (!data.intervals().isEmpty() && !data.isRightTruncated()) {
      double[] ages = Schemes.commonInspections(data);
      Applicability.require(
          ages.length > 0
              && data.entries().size() == 0
              && data.suspensions().first() >= ages[ages.length - 1],
          "with intervals it needs the same inspections for all units, and none withdrawn early");
      Applicability.require(
          edges.length == 0 && !options.has("cells"),
          "with intervals its cells are those between the inspections");
      // A failure found at an inspection belongs to the cell that ends there.
      double[] between = DoubleStream.concat(
              DoubleStream.concat(
                  DoubleStream.of(start(observed)), Arrays.stream(ages).map(Math::nextUp)),
              DoubleStream.of(Double.POSITIVE_INFINITY))
          .toArray();
      return new Cells(
          between.length - 1,
          (sample, out) -> System.arraycopy(between, 0, out, 0, between.length),
          merge ? Cells.ENOUGH : 1);
    }
    Applicability.require(
        Schemes.isSinglyCensored(data), "it needs complete or singly censored data");
    if (edges.length > 0) {
      return new Cells(
          edges.length - 1,
          (sample, out) -> System.arraycopy(edges, 0, out, 0, edges.length),
          merge ? Cells.ENOUGH : 0);
    }
    boolean censored = !data.isComplete();
    double usual = Math.min(
        Math.floor(data.units() / 5),
        Math.min(Math.floor(data.failed() / 5), Math.ceil(2 * Math.pow(data.failed(), 0.4)))
            + (censored ? 1 : 0));
    int count = (int) options.number("cells", Math.max(2, Math.min(MOST_CELLS, usual)));
    boolean equalWidth = options.text("spacing").equals("equal-width");
    // Cells narrower than the step of the records would be empty for that reason alone.
    Optional<Heaping> heaping =
        options.has("cells") ? Optional.empty() : Heaping.of(data.failures());
    return new Cells(
        count,
        (sample, out) -> layOut(sample, out, equalWidth, heaping),
        merge || observed.isRounded() || heaping.isPresent() ? Cells.ENOUGH : 0);
  }

  /**
   * Cells over the range that was watched, and one more for any survivors. Edges fall between the
   * values that could be recorded, if those are coarse.
   */
  private static void layOut(
      Sample sample, double[] edges, boolean equalWidth, Optional<Heaping> heaping) {
    LifeData data = sample.data();
    int last = edges.length - 1;
    int watched = data.isComplete() ? last : last - 1;
    double end = data.lastTime();
    double censoredAt = data.isComplete() ? Double.POSITIVE_INFINITY : end;
    double reached = data.isComplete() ? 1 : sample.distribution().cdf(end);
    for (int i = 1; i < watched; i++) {
      edges[i] = equalWidth
          ? data.firstFailure() + (end - data.firstFailure()) * i / watched
          : sample.distribution().quantile(reached * i / watched);
      edges[i] =
          heaping.isPresent() ? Math.min(censoredAt, heaping.get().edgeAfter(edges[i])) : edges[i];
    }
    edges[0] = start(sample);
    edges[watched] = sample.isRounded()
        ? Math.max(Math.nextUp(end), sample.rounding().upper(0, end))
        : Math.nextUp(end);
    edges[last] = Double.POSITIVE_INFINITY;
  }

  private static double start(Sample sample) {
    return sample.family().isPositive() ? 0 : Double.NEGATIVE_INFINITY;
  }
}
