package org.meantime.degradation.internal;

import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.inference.OneWayAnova;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.statistics.distribution.FDistribution;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.degradation.internal.paths.Crossing;
import org.meantime.degradation.internal.paths.Path;
import org.meantime.degradation.internal.paths.Population;
import org.meantime.degradation.internal.paths.PseudoTimes;
import org.meantime.degradation.internal.paths.Study;
import org.meantime.degradation.internal.paths.Trace;
import org.meantime.degradation.internal.paths.Wear;
import org.meantime.degradation.internal.readings.Conditions;
import org.meantime.degradation.internal.readings.Names;

/** What a fit is checked for without being asked. */
final class Checks {
  static final double LEVEL = 0.01;

  /** Pseudo times mislead where noise explains more than this share of their variance. */
  static final double NOISY = 0.25;

  /** A change of scatter that explains less of it than this is harmless, however sure. */
  private static final double SLIGHT = 0.02;

  /** Past this many levels, giving each a life of its own takes long and tells little. */
  private static final int MOST_FREE_LEVELS = 9;

  /** A life this many times the length of the test is far beyond it. */
  private static final double FAR = 2;

  private static final double LEAST_CORRELATION = 0.2;

  private final Wear wear;
  private final Study study;
  private final String unit;
  private final Result.Builder result;

  Checks(Wear wear, String unit, Result.Builder result) {
    this.wear = wear;
    this.unit = unit;
    this.result = result;
    study = wear.study();
  }

  /** Runs them all, for a headline life of some name. */
  void run(String name, double life, Methods methods) {
    ofPaths(study, result);
    if (study.readings().destructive()) {
      scatter(study.inUse(wear.life().effects()));
    } else {
      commonClock();
    }
    relation(methods);
    if (wear instanceof PseudoTimes times) {
      pseudoTimes(times);
    } else if (wear instanceof Population normal && !study.readings().destructive()) {
      skew(Skew.of(normal));
    }
    reach(name, life);
  }

  /**
   * Checks the form of the paths. A bend explains why residuals run together, so it is told alone.
   */
  static void ofPaths(Study study, Result.Builder result) {
    Bend bend = Bend.of(study);
    Path path = study.path();
    if (bend.isClear()) {
      String effect = bend.faster()
          ? "speeds up, so lives beyond the test are overstated"
          : "slows down, so lives beyond the test are understated";
      String exponent = ", or an --exponent " + (bend.faster() ? "above " : "below ")
          + Formats.exact(path.exponent());
      result.caution(
          "poor-fit",
          "The readings bend away from " + path.describe() + " (" + describe(bend.pValue())
              + "): wear " + effect + ". Try another --path" + (path.hasLogTime() ? "" : exponent)
              + ".");
    } else if (!study.readings().destructive() && study.showsNoise()) {
      independence(study, result);
    }
  }

  private static void independence(Study study, Result.Builder result) {
    double products = 0;
    for (Trace trace : study.traces()) {
      double[] residuals = study.residuals(trace);
      for (int i = 1; i < residuals.length; i++) {
        products += residuals[i - 1] * residuals[i];
      }
    }
    double correlation = products / (study.noise() * study.spare());
    if (correlation > Math.max(LEAST_CORRELATION, 2.5 / Math.sqrt(study.spare()))) {
      result.caution(
          "correlated-readings",
          "Successive readings stray from their paths together (correlation "
              + Formats.number(correlation, 2)
              + "), as when wear comes in spurts. The bounds on each unit's remaining life are then too narrow.");
    }
  }

  /** Whether the scatter of a destructive test changes with age, by the sizes of the residuals. */
  private void scatter(Trace all) {
    double[] residuals = study.residuals(all);
    SimpleRegression sizes = new SimpleRegression();
    for (int i = 0; i < residuals.length; i++) {
      sizes.addData(study.path().x(all.specimen().times()[i]), Math.abs(residuals[i]));
    }
    if (sizes.getSignificance() < LEVEL && sizes.getRSquare() > SLIGHT) {
      result.caution(
          "unequal-scatter",
          "The scatter between units " + (sizes.getSlope() > 0 ? "grows" : "shrinks")
              + " with age (" + describe(sizes.getSignificance())
              + "), but is taken as constant. That "
              + (sizes.getSlope() > 0 ? "overstates" : "understates")
              + " low percentiles that lie beyond the test. Another --path may even it out.");
    }
  }

  /** Tests that stress leaves the paths' starts as they are, or the exponents of power paths. */
  static double clockPValue(Study study) {
    boolean power = study.path().hasLogTime();
    List<double[]> levels = study.traces().stream()
        .filter(Trace::hasSlope)
        .collect(Collectors.groupingBy(
            trace -> trace.specimen().level(), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(traces -> traces.size() > 1)
        .map(traces -> traces.stream()
            .mapToDouble(trace -> power ? trace.slope() : trace.line(0).height(0))
            .toArray())
        .toList();
    return levels.size() < 2 || !study.showsNoise() ? 1 : new OneWayAnova().anovaPValue(levels);
  }

  private void commonClock() {
    boolean power = study.path().hasLogTime();
    double p = clockPValue(study);
    if (p < LEVEL) {
      result.caution(
          "poor-fit",
          "The paths' " + (power ? "exponents" : "starting values")
              + " differ between the levels of stress (" + describe(p)
              + "), so stress does more than speed up these paths, and the life in use may be far out. Try another --path"
              + (power ? "." : ", or --relative."));
    }
  }

  /** Sets the relation against a life of its own for each level, as an F test on the units. */
  private void relation(Methods methods) {
    Conditions conditions = study.conditions();
    int extra = conditions.size() - 1 - conditions.terms().size();
    int units = study.readings().units();
    int freedom = units - conditions.size() - (study.readings().destructive() ? 1 : 0);
    if (extra < 1 || freedom < 1 || conditions.size() > MOST_FREE_LEVELS) {
      return;
    }
    methods
        .attempt(study.unrelated(), Methods.idOf(wear))
        .ifPresentOrElse(
            free -> {
              double deviance = Math.max(0, 2 * (free.logLikelihood() - wear.logLikelihood()));
              double p = FDistribution.of(extra, freedom)
                  .survivalProbability(Math.expm1(deviance / units) * freedom / extra);
              result
                  .values()
                  .put(
                      "lackOfFit",
                      new Values().put("statistic", deviance).put("df", extra).put("pValue", p));
              if (p < LEVEL) {
                result.caution(
                    "poor-fit",
                    "The levels of stress do not follow the relation (" + describe(p)
                        + "). Another mechanism may act at some level, so see the figure of the paths, and leave that level out with --where.");
              }
            },
            () -> result.warning(
                "The relation could not be tested, since not every level has an estimate of its own."));
  }

  private void skew(Skew skew) {
    result
        .values()
        .put("skew", new Values().put("skewness", skew.size()).put("pValue", skew.pValue()));
    if (skew.isClear()) {
      result.caution(
          "skewed-rates",
          "The units' rates are skewed towards fast wear (skewness "
              + Formats.number(skew.size(), 2) + ", " + describe(skew.pValue())
              + "), but random effects take them as normal, so the bounds on low percentiles are too sure."
              + " Those of --method pseudo hold for skewed rates.");
    }
  }

  private void pseudoTimes(PseudoTimes times) {
    List<String> never = names(times, Crossing::isSuspension);
    if (!never.isEmpty()) {
      result.caution(
          "no-crossing",
          "No path to the threshold is seen for " + Names.of(never)
              + ". Each counts only as having outlived its last reading, which understates the long lives.");
    }
    List<String> before = names(times, crossing -> !crossing.isExact() && !crossing.isSuspension());
    if (!before.isEmpty()) {
      result.warning("The path is past the threshold from the start for " + Names.of(before)
          + ". Each counts as having failed by its first reading after time 0.");
    }
    if (study.spare() == 0) {
      result.caution(
          "noisy-paths",
          "No unit has more than two readings, so the noise of the readings cannot be told from the differences between units, and the form of the path cannot be checked.");
    } else if (times.noiseShare() > NOISY) {
      result.caution(
          "noisy-paths",
          "The noise of the readings explains "
              + (times.noiseShare() == 1
                  ? "all"
                  : "about " + Math.round(100 * times.noiseShare()) + "%")
              + " of the scatter of the pseudo times, which makes low percentiles too short. Random effects allow for it.");
    }
    result.values().put("noiseShare", times.noiseShare());
  }

  private static List<String> names(PseudoTimes times, Predicate<Crossing> test) {
    return times.crossings().stream()
        .filter(test)
        .map(crossing -> crossing.trace().specimen().name())
        .toList();
  }

  private void reach(String name, double life) {
    Conditions conditions = study.conditions();
    double[] effects = wear.life().effects();
    double end = study.readings().specimens().stream()
        .mapToDouble(
            specimen -> specimen.lastTime() * conditions.acceleration(specimen.level(), effects))
        .max()
        .orElseThrow();
    if (life > FAR * end && Double.isFinite(life)) {
      result.caution(
          "extrapolation",
          "The " + name + " is " + Formats.number(life / end, 2) + " times the length of the test"
              + (effects.length > 0
                  ? ", which is worth " + Formats.amount(end, unit) + " of use"
                  : "")
              + ". It rests on the form of the path, which the readings cannot check so far out.");
    }
    if (!conditions.extrapolated().isEmpty()) {
      result.caution(
          "extrapolation",
          "Use at " + Formats.list(conditions.extrapolated())
              + " lies outside the test. The answer rests on the relation holding there, and on no other mechanism taking over.");
    }
  }

  private static String describe(double p) {
    return p < 1e-4 ? "p < 0.0001" : "p = " + Formats.number(p, 2);
  }
}
