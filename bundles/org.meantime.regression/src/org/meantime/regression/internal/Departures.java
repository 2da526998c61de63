package org.meantime.regression.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.meantime.distributions.Distribution;

/** Fits models that are freer than a regression, to see whether its data needs them. */
final class Departures {
  /** A level without failures tests the relation only if the model expects this many of it. */
  private static final double TELLING = 0.5;

  private static final int THIRDS = 3;

  /** A location and a sigma. */
  record Own(double location, double sigma) {}

  private final Regression fit;
  private final Records records;
  private final double[] locations;

  Departures(Regression fit) {
    this.fit = fit;
    records = fit.records();
    locations = fit.locations();
  }

  /** Against a location for each level, or without levels against a curved relation. */
  Ratio lackOfFit() {
    if (!fit.study().hasLevels()) {
      return curvature();
    }
    int[] failing = records.failingConditions();
    long telling = IntStream.range(0, locations.length)
        .filter(level -> records.failures(level) > 0 || expected(level) > TELLING)
        .count();
    int own = fit.estimate().size();
    if (telling <= own) {
      return Ratio.NONE;
    }
    double free =
        height(grouped(levels(), failing), start(failing.length), fit.estimate().holdsSigma());
    return Ratio.of(
        free - fit.estimate().logLikelihood(),
        (int) telling - own,
        used(own, telling),
        records.failures());
  }

  /** Bartlett's correction, as it is for normal data without censoring. */
  private double used(int fewer, long more) {
    return fit.estimate().holdsSigma() ? 0 : (fewer + more) / 2.0 + 1;
  }

  private double expected(int level) {
    Distribution life = fit.life(level);
    return records
        .of(level)
        .mapToDouble(record -> -records.count(record) * life.logSurvival(records.end(record)))
        .sum();
  }

  private Ratio curvature() {
    Study curved = fit.study().curved();
    int own = fit.estimate().size();
    int size = curved.design().size();
    if (size == own || records.failures() <= size + 1) {
      return Ratio.NONE;
    }
    double[] start = curved.design().widen(fit.study().design(), fit.estimate());
    double free = height(fit.under(curved), start, fit.estimate().holdsSigma());
    return Ratio.of(
        free - fit.estimate().logLikelihood(), size - own, used(own, size), records.failures());
  }

  /**
   * Whether sigma differs among the levels, or without levels among the short, middling and long
   * lives. A sigma that was held is tested against a free one.
   */
  Ratio spreads() {
    if (fit.estimate().holdsSigma()) {
      double free = height(fit.estimate().surface(), fit.estimate().point(), false);
      return Ratio.of(
          free - fit.estimate().logLikelihood(), 1, fit.estimate().size() + 1, records.failures());
    }
    if (fit.study().isProfiled()) {
      return Ratio.NONE;
    }
    int[] groups = fit.study().hasLevels() ? levels() : thirds();
    double[] failures = new double[fit.study().hasLevels() ? groups.length : THIRDS];
    for (int condition = 0; condition < groups.length; condition++) {
      failures[groups[condition]] += records.failures(condition);
    }
    // Thirds were chosen by the fit, which has used up the scatter of a few failures.
    int fewest = fit.study().hasLevels() ? 2 : 4 + fit.estimate().size();
    double[] apart = new double[failures.length];
    Slope[] slopes = new Slope[failures.length];
    Arrays.setAll(apart, group -> {
      if (failures[group] < fewest) {
        return Double.NaN;
      }
      Surface own = grouped(groups, group);
      return height(own, start(1), false, () -> {
        slopes[group] = own.apply(start(1));
        return slopes[group];
      });
    });
    int[] known = IntStream.range(0, apart.length)
        .filter(group -> !Double.isNaN(apart[group]))
        .toArray();
    if (known.length < 2) {
      return Ratio.NONE;
    }
    double gain = IntStream.of(known).mapToDouble(group -> apart[group]).sum()
        - height(
            grouped(groups, known),
            start(known.length),
            false,
            () -> Slope.sharingLast(
                IntStream.of(known).mapToObj(group -> slopes[group]).toList()));
    double typical = 1
        / IntStream.of(known)
            .mapToDouble(group -> 1 / failures[group])
            .average()
            .orElseThrow();
    return Ratio.of(gain, known.length - 1, 1.5, typical);
  }

  /** The fit of one level by itself. With a single failure, only the location is its own. */
  Optional<Own> alone(int level) {
    if (records.failures(level) == 0) {
      return Optional.empty();
    }
    boolean held = fit.estimate().holdsSigma() || records.failures(level) < 2;
    Contrast location = new Contrast(new double[] {1}, locations[level]);
    return Estimate.of(grouped(levels(), level), start(1), held)
        .filter(own -> !own.isOnPlateau())
        .map(own -> new Own(own.value(location), held ? Double.NaN : own.sigma()));
  }

  private int[] levels() {
    return IntStream.range(0, locations.length).toArray();
  }

  /** By the fitted location, with about as many failures in each. */
  private int[] thirds() {
    int[] failing = records.failingConditions();
    double[] own = new double[failing.length];
    Arrays.setAll(own, i -> locations[failing[i]]);
    int[] groups = new int[locations.length];
    if (own.length >= THIRDS) {
      double[] cuts = Cuts.of(own, THIRDS);
      Arrays.setAll(
          groups,
          condition -> locations[condition] < cuts[0] ? 0 : locations[condition] < cuts[1] ? 1 : 2);
    }
    return groups;
  }

  /** The records of some groups, each of which may shift from its fitted locations. */
  private Surface grouped(int[] groups, int... chosen) {
    ConstantStress.Coordinates shifts = (condition, x) -> {
      boolean found = false;
      for (int i = 0; i < chosen.length; i++) {
        x[i] = groups[condition] == chosen[i] ? 1 : 0;
        found |= x[i] > 0;
      }
      return found ? locations[condition] : Double.NaN;
    };
    return new ConstantStress(
        records, fit.family(), () -> shifts, new Surface.Ruler(0, fit.sigma()), 1);
  }

  private static double[] start(int shifts) {
    double[] start = new double[shifts + 1];
    start[shifts] = 1;
    return start;
  }

  private double height(Surface surface, double[] start, boolean holdSigma) {
    return height(surface, start, holdSigma, () -> surface.apply(start));
  }

  /**
   * The top of a surface, or NaN. On large data one step of Newton's finds it, as in a score test.
   */
  private double height(
      Surface surface, double[] start, boolean holdSigma, Supplier<Slope> atStart) {
    if (fit.study().isLarge() && !fit.study().hasLevels()) {
      Slope slope = atStart.get().first(start.length - (holdSigma ? 1 : 0));
      Optional<Cholesky> factor = Cholesky.of(slope.information(), 0);
      if (factor.isPresent()) {
        return slope.value() + factor.get().variance(slope.gradient()) / 2;
      }
    }
    return Estimate.of(surface, start, holdSigma).map(Estimate::logLikelihood).orElse(Double.NaN);
  }
}
