package org.meantime.studies.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Services;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.Parameter;
import org.meantime.estimators.Fitting;
import org.meantime.montecarlo.Habit;
import org.meantime.montecarlo.Scheme;
import org.meantime.plot.Scale;

/**
 * The options by which a study chooses true models and samples, and the grid of designs that they
 * make.
 */
final class Designs {
  private static final int MOST = 5000;
  private static final int LARGEST_SAMPLE = 1_000_000;

  private Designs() {}

  static List<Option> options(Services services, String usualSizes) {
    return List.of(
        Option.of(
                Option.Kind.CHOICE, "dist", "True model", "The family that samples are drawn from.")
            .withServices(services.all(Family.class))
            .withDefault("weibull"),
        Option.of(
                Option.Kind.PAIRS,
                "param",
                "Parameters",
                "NAME=V,V gives a parameter's true values, as in shape=1,2; scale=5000. The result shows what was used for any other.")
            .withHint("As in shape=1,2"),
        Option.of(Option.Kind.NUMBERS, "sizes", "Sample sizes", "The numbers of units.")
            .within(1, LARGEST_SAMPLE)
            .withDefault(usualSizes),
        Option.of(
                Option.Kind.NUMBERS,
                "suspended",
                "Suspended (%)",
                "The percentages of units that are suspended: exactly under type II, and on average otherwise.")
            .within(0, 99.99)
            .withDefault("0"),
        Option.of(
                Option.Kind.CHOICE,
                "scheme",
                "Scheme",
                "How units come to be suspended: the test stops at a failure or at a time, units have unequal ages, or they are only inspected.")
            .withChoices(
                "type-2",
                "Type II (failures)",
                "type-1",
                "Type I (time)",
                "multiple",
                "Multiple (ages)",
                "inspection",
                "Inspections")
            .withDefault("type-2"),
        Option.of(
                Option.Kind.INTEGER,
                "inspections",
                "Inspections",
                "The number of equally spaced inspections in that scheme.")
            .onlyWith("scheme", "inspection")
            .within(1, 1000)
            .withDefault("8")
            .asAdvanced(),
        Option.of(
                Option.Kind.NUMBERS,
                "rounding",
                "Rounded to",
                "Rounds failure times to one of these steps, each as likely.")
            .withHint("Not rounded")
            .positive()
            .asAdvanced(),
        Habit.OPTION);
  }

  /** Every combination, with the parameters changing slowest and the suspension fastest. */
  static List<Design> read(Options options, Services services) {
    Family family = services.get(Family.class, options.text("dist"));
    Map<String, String> given = options.pairs("param");
    Fitting.requireParameters(List.of(family), given.keySet());
    List<double[]> truths = List.of(new double[0]);
    for (Parameter parameter : family.parameters()) {
      double[] values = given.containsKey(parameter.name())
          ? Arrays.stream(given.get(parameter.name()).split(",", -1))
              .mapToDouble(text -> Fitting.parameterValue(parameter.name(), text))
              .toArray()
          : new double[] {usual(parameter)};
      Arrays.stream(values).forEach(parameter::check);
      truths = truths.stream()
          .flatMap(head -> Arrays.stream(values)
              .mapToObj(value -> DoubleStream.concat(Arrays.stream(head), DoubleStream.of(value))
                  .toArray()))
          .toList();
      long combinations = (long) truths.size()
          * options.list("sizes").size()
          * options.list("suspended").size();
      if (combinations > MOST) {
        throw new InputException("The study has more than " + MOST
            + " combinations of parameters, sizes and suspensions, which is the limit");
      }
    }
    List<Design> designs = new ArrayList<>();
    for (double[] truth : truths) {
      for (double size : options.numbers("sizes")) {
        if (size != Math.rint(size)) {
          throw new InputException("--sizes must be whole numbers, but has " + Formats.exact(size));
        }
        for (double suspended : options.numbers("suspended")) {
          Scheme scheme = scheme(options, family.of(truth), (int) size, suspended)
              .rounded(options.numbers("rounding"), Habit.of(options), family.isPositive());
          designs.add(new Design(family, truth, (int) size, suspended, scheme));
        }
      }
    }
    return designs;
  }

  /** Maximum likelihood of some families, told of the rounding of the true family's samples. */
  static Fitting fitting(List<Family> families, Options options, Family truth) {
    return Fitting.of(families)
        .withRounding(options.numbers("rounding"), Habit.of(options), truth.isPositive());
  }

  private static double usual(Parameter parameter) {
    boolean second = parameter.name().endsWith("2");
    return switch (parameter.kind()) {
      case SHAPE -> parameter.name().equals("sigma") ? 0.5 : second ? 4 : 2;
      case SCALE -> parameter.name().equals("sigma") ? 200 : second ? 3000 : 1000;
      case LOCATION -> 1000;
      case LOG_LOCATION -> 7;
      case THRESHOLD -> 100;
      case FRACTION, REAL -> 0.5;
    };
  }

  private static Scheme scheme(Options options, Distribution model, int size, double percent) {
    String kind = options.text("scheme");
    double share = percent / 100;
    if (kind.equals("type-2") || share == 0 && !kind.equals("inspection")) {
      if (Design.failures(size, percent) < 1) {
        throw new InputException("With " + Formats.exact(percent) + "% of " + size
            + " units suspended there is no failure");
      }
      return Scheme.untilFailures(size, Design.failures(size, percent));
    }
    double end = model.quantile(Math.min(0.999, 1 - share));
    if (!Double.isFinite(end)) {
      throw new InputException("Under this model more than " + Formats.exact(percent)
          + "% never fail, so --suspended must be larger");
    }
    if (kind.equals("multiple")) {
      // Koziol and Green's model: ends whose hazard is proportional to that of failure, here at
      // even quantiles.
      return Scheme.untilAges(IntStream.range(0, size)
          .mapToDouble(i -> model.timeAt(-Math.log((i + 0.5) / size) * (1 - share) / share))
          .toArray());
    }
    int count = (int) options.integer("inspections");
    double start = Math.min(0, model.quantile(0.001));
    return kind.equals("type-1")
        ? Scheme.untilTime(size, end)
        : Scheme.inspectedAt(
            size, Arrays.copyOfRange(Scale.LINEAR.grid(start, end, count + 1), 1, count + 1));
  }
}
