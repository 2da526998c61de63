package org.meantime.regression.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.meantime.analysis.NoEstimateException;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.regression.Relation;

/**
 * A location-scale family fitted to a study.
 *
 * @param exposures one for each condition of a study with profiles, and else none
 * @param locations one for each condition of a study without profiles, and else none
 */
record Regression(
    Study study,
    LocationScaleFamily family,
    List<Exposure> exposures,
    Estimate estimate,
    double[] locations) {
  private static final int ROUGH_RECORDS = 10_000;

  Regression(Study study, LocationScaleFamily family, List<Exposure> exposures, Estimate estimate) {
    this(study, family, exposures, estimate, locations(study, estimate));
  }

  /** Fits by maximum likelihood, or says why that has no answer. */
  static Regression of(Study study, LocationScaleFamily family) {
    check(study, family);
    List<Exposure> exposures = exposures(study);
    Surface.Ruler ruler = ruler(study, family, exposures);
    double sigma = family.sigmaIndex() < 0
        ? family.sigma(family.values(0, 1))
        : study.held().sigma();
    boolean held = !Double.isNaN(sigma);
    double[] start = new double[study.design().size() + 1];
    start[start.length - 1] = held ? ruler.unit() / sigma : 1;
    Surface surface = surface(study, family, exposures, ruler, 1);
    Optional<Estimate> rough = study.isLarge() && !study.isProfiled()
        ? climb(
                surface(study, family, exposures, ruler, study.records().size() / ROUGH_RECORDS),
                start,
                held)
            .filter(found -> !found.isOnPlateau())
        : Optional.empty();
    Estimate estimate = rough
        .flatMap(near -> Estimate.of(surface, near.point(), held))
        .or(() ->
            study.isProfiled() && !held ? highest(surface, start) : climb(surface, start, held))
        .orElseThrow(() -> new NoEstimateException(whyNoPeak(study, family, held)));
    return new Regression(study, family, exposures, estimate);
  }

  /**
   * A small sigma that is held may overflow at the start, so it is then approached from a large
   * one.
   */
  private static Optional<Estimate> climb(Surface surface, double[] start, boolean held) {
    int last = start.length - 1;
    if (!held || start[last] <= 2) {
      return Estimate.of(surface, start, held);
    }
    return climb(surface, MathArrays.scale(0.5, start), true)
        .flatMap(wider -> Estimate.of(surface, MathArrays.scale(2, wider.point()), true));
  }

  /**
   * Under a profile, a steep relation and a small sigma can stand in for each other, with a peak
   * each.
   */
  private static Optional<Estimate> highest(Surface surface, double[] start) {
    return DoubleStream.of(0.25, 1, 4)
        .mapToObj(precision -> climb(surface, MathArrays.scale(precision, start), true))
        .flatMap(Optional::stream)
        .flatMap(near -> Estimate.of(surface, near.point(), false).stream())
        .max(Comparator.comparingDouble(Estimate::logLikelihood));
  }

  private static void check(Study study, LocationScaleFamily family) {
    boolean scalesTime = study.isProfiled()
        || study.stresses().list().stream()
            .anyMatch(stress -> stress.relation() == Relation.EYRING);
    if (scalesTime && !family.isPositive()) {
      throw new InputException((study.isProfiled() ? "--profile" : "Eyring's relation")
          + " needs a distribution whose time a stress speeds up, such as weibull or lognormal, and not "
          + family.id());
    }
    Records records = study.records();
    double[] lower = records.times().lower();
    double[] upper = records.times().upper();
    for (int record = 0; record < lower.length && family.isPositive(); record++) {
      if (upper[record] <= 0 || lower[record] < 0 && Double.isFinite(lower[record])) {
        throw new InputException(study.data().place(records.row(record)) + ": the " + family.id()
            + " distribution allows no "
            + (upper[record] == 0
                ? "failure at time 0. Give it as an interval from 0 to the first check, or exclude the row"
                : "negative time"));
      }
    }
  }

  private static String whyNoPeak(Study study, LocationScaleFamily family, boolean held) {
    String start = study.data().name() + ": the " + family.id()
        + " likelihood has no peak, so no finite estimate exists. ";
    String coefficient =
        "a known coefficient with --param " + study.design().terms().get(0).name() + "=VALUE";
    if (held) {
      return start + "Hold " + coefficient + ", or use fewer stresses";
    }
    String cause = study.isProfiled()
        ? "Under these profiles the data cannot tell the effect of the stress from the spread of the lives"
        : "With " + Formats.count(study.records().failures(), "failure") + " and "
            + Formats.count(study.design().size(), "coefficient")
            + ", these records do not show the spread of the lives about the relation";
    return start + cause + ". Hold a known spread with --param "
        + (family.isWeibull() ? "shape" : "sigma") + "=VALUE, or " + coefficient;
  }

  private static List<Exposure> exposures(Study study) {
    return IntStream.range(0, study.isProfiled() ? study.records().conditions() : 0)
        .mapToObj(condition -> new Exposure(
            study.design(), study.profile(condition), study.records().setting(condition)))
        .toList();
  }

  /**
   * The mean of the failures and a quarter of the range of all times, less what is known of their
   * locations.
   */
  private static Surface.Ruler ruler(
      Study study, LocationScaleFamily family, List<Exposure> exposures) {
    Records records = study.records();
    Records.Limits limits = records.limits(family.isPositive());
    double[] x = new double[study.design().size()];
    double[] setting = new double[study.stresses().size()];
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    double sum = 0;
    double failures = 0;
    // The ruler only keeps numbers near 1, for which a sample of large data will do.
    int stride = study.isLarge() ? Math.max(1, records.conditions() / ROUGH_RECORDS) : 1;
    for (int condition = 0; condition < records.conditions(); condition += stride) {
      double offset =
          study.isProfiled() ? 0 : study.design().offset(records.setting(condition, setting));
      Exposure.Clock clock = study.isProfiled() ? exposures.get(condition).new Clock(x, 0) : null;
      for (int record = records.first(condition); record < records.first(condition + 1); record++) {
        boolean failed = records.isFailure(record);
        double y = clock != null
            ? Math.log(clock.at(records.end(record)).total())
            : (failed ? limits.upper() : limits.lower())[record] - offset;
        if (Double.isFinite(y)) {
          low = Math.min(low, y);
          high = Math.max(high, y);
          sum += failed ? y * records.count(record) : 0;
          failures += failed ? records.count(record) : 0;
        }
      }
    }
    double quarter = high > low ? (high - low) / 4 : Math.max(1, Math.abs(high));
    return new Surface.Ruler(
        failures > 0 ? sum / failures : high, study.isProfiled() ? 1 : quarter);
  }

  private static Surface surface(
      Study study,
      LocationScaleFamily family,
      List<Exposure> exposures,
      Surface.Ruler ruler,
      int stride) {
    Records records = study.records();
    return study.isProfiled()
        ? new ChangingStress(records, family.standard(), exposures, ruler)
        : new ConstantStress(
            records, family, ConstantStress.coordinates(study.design(), records), ruler, stride);
  }

  /** The same model on other lives under the same conditions. */
  Optional<Regression> refit(Records others) {
    Study other = study.with(others);
    return Estimate.of(
            surface(other, family, exposures, estimate.surface().ruler(), 1),
            estimate.point(),
            estimate.holdsSigma())
        .map(found -> new Regression(other, family, exposures, found));
  }

  /** The likelihood of the same records under another design. */
  Surface under(Study wider) {
    return surface(wider, family, exposures(wider), estimate.surface().ruler(), 1);
  }

  Records records() {
    return study.records();
  }

  double sigma() {
    return estimate.sigma();
  }

  double aicc() {
    int parameters = estimate.parameters();
    double spare = Math.max(1, records().units() - parameters - 1);
    return 2 * parameters
        - 2 * estimate.logLikelihood()
        + 2.0 * parameters * (parameters + 1) / spare;
  }

  double location(double[] setting) {
    return estimate.value(study.design().at(setting));
  }

  private static double[] locations(Study study, Estimate estimate) {
    double[] x = new double[estimate.size()];
    ConstantStress.Coordinates coordinates =
        ConstantStress.coordinates(study.design(), study.records()).get();
    double[] locations = new double[study.isProfiled() ? 0 : study.records().conditions()];
    for (int condition = 0; condition < locations.length; condition++) {
      locations[condition] = estimate.value(x, coordinates.fill(condition, x));
    }
    return locations;
  }

  /** The time that has a standardised value at a location. */
  double time(double location, double z) {
    double y = location + sigma() * z;
    return family.isPositive() ? Math.exp(y) : y;
  }

  /** The family's parameters, kept within what it can represent. */
  double[] values(double location, double sigma) {
    double mu = family.isPositive() ? Math.max(-700, Math.min(700, location)) : location;
    return family.values(mu, Math.max(1e-300, Math.min(1e300, sigma)));
  }

  private Exposure.Clock clock(int condition) {
    double[] coefficients =
        MathArrays.scale(sigma(), Arrays.copyOf(estimate.point(), estimate.size()));
    return exposures.get(condition)
    .new Clock(coefficients, estimate.surface().ruler().centre());
  }

  /** The standardised limits of all records. */
  Records.Limits residuals() {
    double sigma = sigma();
    if (study.isProfiled()) {
      List<Exposure.Clock> clocks =
          IntStream.range(0, exposures.size()).mapToObj(this::clock).toList();
      return records()
          .map(
              records().times(),
              (condition, time) -> Math.log(clocks.get(condition).at(time).total()) / sigma);
    }
    return records()
        .map(
            records().limits(family.isPositive()),
            (condition, y) -> (y - locations[condition]) / sigma);
  }

  /** The distribution of the lives of a condition. */
  Distribution life(int condition) {
    if (!study.isProfiled()) {
      return family.of(values(location(records().setting(condition)), sigma()));
    }
    Exposure.Clock clock = clock(condition);
    Distribution exposure = family.of(values(0, sigma()));
    return new Distribution() {
      @Override
      public double density(double time) {
        return time <= 0
            ? 0
            : exposure.density(clock.at(time).total())
                * Math.exp(-estimate.value(exposures.get(condition).locationAt(time)));
      }

      @Override
      public double cdf(double time) {
        return -Math.expm1(logSurvival(time));
      }

      @Override
      public double logSurvival(double time) {
        return time <= 0
            ? 0
            : exposure.logSurvival(
                Double.isInfinite(time) ? time : clock.at(time).total());
      }

      @Override
      public double timeAt(double cumulativeHazard) {
        return clock.timeAt(exposure.timeAt(cumulativeHazard));
      }
    };
  }
}
