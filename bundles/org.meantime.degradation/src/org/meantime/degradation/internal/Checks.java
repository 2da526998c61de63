package org.meantime.degradation.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.statistics.distribution.FDistribution;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.degradation.internal.paths.Crossing;
import org.meantime.degradation.internal.paths.Line;
import org.meantime.degradation.internal.paths.PseudoTimes;
import org.meantime.degradation.internal.paths.Study;
import org.meantime.degradation.internal.paths.Trace;
import org.meantime.degradation.internal.paths.Wear;
import org.meantime.degradation.internal.readings.Conditions;
import org.meantime.degradation.internal.readings.Names;
import org.meantime.degradation.internal.readings.Specimen;

/** What a fit is checked for without being asked. */
final class Checks {
  private static final double LEVEL = 0.01;

  /** A bend that explains less of the scatter than this is harmless, however sure. */
  private static final double LEAST_BEND = 0.02;

  /** Past this many levels, giving each a life of its own takes long and tells little. */
  private static final int MOST_FREE_LEVELS = 9;

  /** A life this many times the length of the test is far beyond it. */
  private static final double FAR = 2;

  private static final double LEAST_CORRELATION = 0.2;
  private static final double NOISY = 0.25;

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
    if (study.readings().destructive()) {
      Specimen all = inUse(study, wear.life().effects());
      bends(study, List.of(all), result);
      scatter(all);
    } else {
      ofPaths(study, result);
    }
    relation(methods);
    if (wear instanceof PseudoTimes times) {
      pseudoTimes(times);
    }
    reach(name, life);
  }

  /** The readings of a destructive test as one series, on the clock of the conditions of use. */
  static Specimen inUse(Study study, double[] effects) {
    List<Specimen> levels = study.readings().specimens();
    return new Specimen(
            "",
            Conditions.USE,
            levels.stream()
                .flatMapToDouble(level -> {
                  double factor = study.conditions().acceleration(level.level(), effects);
                  return Arrays.stream(level.times()).map(time -> time * factor);
                })
                .toArray(),
            levels.stream()
                .flatMapToDouble(level -> Arrays.stream(level.values()))
                .toArray())
        .sorted();
  }

  /**
   * Tests for a square term in the paths. With several units it is judged by how well they agree on
   * it, since successive readings of one unit often err together.
   */
  private static boolean bends(Study study, List<Specimen> units, Result.Builder result) {
    List<Trace> traces = units.stream()
        .map(study::trace)
        .filter(trace -> trace.spare() > 0 && trace.hasSlope())
        .toList();
    double[] bends = traces.stream()
        .mapToDouble(trace -> bendOf(study, trace))
        .filter(Double::isFinite)
        .toArray();
    double residual = traces.stream().mapToDouble(Trace::residual).sum();
    double explained = Math.pow(Arrays.stream(bends).sum(), 2) / bends.length;
    boolean between = bends.length >= 5;
    double rest =
        (between ? Arrays.stream(bends).map(bend -> bend * bend).sum() : residual) - explained;
    int freedom =
        (between ? bends.length : traces.stream().mapToInt(Trace::spare).sum()) - 1;
    if (freedom < 1 || !(explained > LEAST_BEND * residual) || !study.showsNoise()) {
      return false;
    }
    double p =
        FDistribution.of(1, freedom).survivalProbability(explained / Math.max(0, rest) * freedom);
    if (p < LEVEL) {
      boolean faster = Arrays.stream(bends).sum() > 0;
      result.caution(
          "poor-fit",
          "The readings bend away from " + study.path().describe() + " (" + describe(p) + "): wear "
              + (faster
                  ? "speeds up, so lives beyond the test are overstated"
                  : "slows down, so lives beyond the test are understated")
              + ". Try another --path"
              + (study.path().hasLogTime()
                  ? "."
                  : ", or an --exponent " + (faster ? "above " : "below ")
                      + Formats.exact(study.path().exponent()) + "."));
    }
    return p < LEVEL;
  }

  /**
   * Checks the units' own paths. A bend explains why residuals run together, so it is told alone.
   */
  static void ofPaths(Study study, Result.Builder result) {
    if (bends(study, study.readings().specimens(), result) || !study.showsNoise()) {
      return;
    }
    double products = 0;
    for (Trace trace : study.traces()) {
      Line line = trace.line(0);
      double before = 0;
      for (int i = 0; i < trace.size(); i++) {
        double off = study.height(trace.specimen().values()[i])
            - line.height(study.path().x(trace.specimen().times()[i]));
        products += before * off;
        before = off;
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

  /** The part of a unit's residuals that lies along x², as a signed length. NaN with two times. */
  private static double bendOf(Study study, Trace trace) {
    Specimen unit = trace.specimen();
    double deviation = Math.sqrt(trace.spread() / trace.size());
    double[] x = Arrays.stream(unit.times())
        .map(time -> (study.path().x(time) - trace.centre()) / deviation)
        .toArray();
    double skew = Arrays.stream(x).map(each -> each * each * each).average().orElseThrow();
    double along = 0;
    double length = 0;
    for (int i = 0; i < x.length; i++) {
      double square = x[i] * x[i] - skew * x[i] - 1;
      along += square
          * (study.height(unit.values()[i]) - trace.level() - trace.slope() * deviation * x[i]);
      length += square * square;
    }
    return length < 1e-9 ? Double.NaN : along / Math.sqrt(length);
  }

  /** Whether the scatter of a destructive test changes with age, by the sizes of the residuals. */
  private void scatter(Specimen all) {
    Line mean = study.trace(all).line(0);
    SimpleRegression sizes = new SimpleRegression();
    for (int i = 0; i < all.size(); i++) {
      double x = study.path().x(all.times()[i]);
      sizes.addData(x, Math.abs(study.height(all.values()[i]) - mean.height(x)));
    }
    if (sizes.getSignificance() < LEVEL && sizes.getRSquare() > LEAST_BEND) {
      result.caution(
          "unequal-scatter",
          "The scatter between units " + (sizes.getSlope() > 0 ? "grows" : "shrinks")
              + " with age (" + describe(sizes.getSignificance())
              + "), but is taken as constant. That "
              + (sizes.getSlope() > 0 ? "overstates" : "understates")
              + " low percentiles that lie beyond the test. Another --path may even it out.");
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
    methods.attempt(study.unrelated(), Methods.idOf(wear)).ifPresent(free -> {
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
    });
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
