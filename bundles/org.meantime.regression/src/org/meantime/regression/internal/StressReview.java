package org.meantime.regression.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.regression.Relation;
import org.meantime.regression.Stress;

/**
 * Checks the stresses themselves: their scales, what was left out, and how far use lies from the
 * test.
 */
record StressReview(Study study, Result.Builder result) {
  /** Hardly a test is run colder than this, in kelvin, but most numbers in Celsius are lower. */
  private static final double COLDEST = 200;

  private static final int MOST_ROWS = 20_000;
  private static final int MOST_OTHER_COLUMNS = 8;
  private static final int MOST_OTHER_VALUES = 12;

  /** Temperatures that were probably taken on the wrong scale, which no test of fit can find. */
  void scales() {
    Stresses stresses = study.stresses();
    double[] first = study.visited().setting(0, new double[stresses.size()]);
    stresses.measured().forEach(place -> {
      Stress stress = stresses.get(place);
      double coldest =
          Math.max(first[place], stresses.use().map(use -> use[place]).orElse(0.0));
      scale(stress, stresses.level(place, coldest), result);
    });
  }

  /** The same for one level of a stress. */
  static void scale(Stress stress, double level, Result.Builder result) {
    if (stress.relation().isThermal() && stress.kelvin(level) < COLDEST) {
      result.caution(
          "temperature-scale",
          stress.describe(level) + " is colder than -73 °C. If the temperatures of "
              + Formats.quote(stress.column())
              + " are on another scale, the answer is far out, however well the model fits.");
    }
    boolean needsZero =
        stress.relation() == Relation.POWER || stress.relation() == Relation.RECIPROCAL;
    if (needsZero && stress.column().matches("(?i).*(celsius|fahrenheit|° ?[cf]|deg[ _]?[cf]).*")) {
      result.caution(
          "temperature-scale",
          "The " + stress.relation().label() + " relation takes " + Formats.quote(stress.column())
              + " as it stands, though its zero is arbitrary. For a temperature choose arrhenius, which works in kelvin. A range of temperature is right as it is.");
    }
  }

  /**
   * Says how far the setting in use lies from those at which units failed.
   *
   * @return whether it lies beyond them
   */
  boolean distance(double[] use) {
    Stresses stresses = study.stresses();
    Settings failing = failing();
    List<String> beyond = new ArrayList<>();
    Values reaches = new Values();
    double[] setting = new double[stresses.size()];
    stresses.measured().forEach(place -> {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < failing.conditions(); i++) {
        low = Math.min(low, failing.setting(i, setting)[place]);
        high = Math.max(high, setting[place]);
      }
      double gap = Math.max(0, Math.max(low - use[place], use[place] - high));
      reaches.put(stresses.get(place).column(), gap == 0 ? 0 : gap / (high - low));
      if (gap > 0) {
        beyond.add(stresses.describe(place, use[place]) + outside(place, low, high, gap));
      }
    });
    result.values().put("extrapolation", reaches);
    if (!beyond.isEmpty()) {
      result.caution(
          "extrapolation",
          "Use lies beyond the test: " + String.join("; ", beyond)
              + ". The bounds hold only if the relation and the mechanism of failure stay the same that far.");
      return true;
    }
    boolean hidden = stresses.size() > 1 && isOutlying(use);
    if (hidden) {
      result.caution(
          "extrapolation",
          "Each stress in use is within its tested range, but their combination lies far from any that was tested.");
    }
    return hidden;
  }

  private String outside(int place, double low, double high, double gap) {
    Stresses stresses = study.stresses();
    if (low == high) {
      return ", where all failures were at " + stresses.describe(place, low);
    }
    double one = stresses.level(place, low);
    double other = stresses.level(place, high);
    return " is outside the range of the failures (" + Formats.number(Math.min(one, other)) + " to "
        + Formats.number(Math.max(one, other)) + ") by "
        + Formats.number(100 * gap / (high - low), 2) + "% of its width";
  }

  /** Whether a setting is further from the middle of the design than any that was tested. */
  private boolean isOutlying(double[] use) {
    Settings visited = study.visited();
    double[] x = study.design().at(use).weights();
    double own = Cholesky.dot(x, x);
    double[] setting = new double[use.length];
    for (int i = 0; i < visited.conditions(); i++) {
      study.design().fill(visited.setting(i, setting), x);
      if (1.5 * Cholesky.dot(x, x) >= own) {
        return false;
      }
    }
    return true;
  }

  /** The settings at which units failed. */
  private Settings failing() {
    Records records = study.records();
    if (study.isProfiled()) {
      List<double[]> settings = new ArrayList<>();
      for (int condition = 0; condition < records.conditions(); condition++) {
        Profile profile = study.profile(condition);
        double[] constant = records.setting(condition);
        records
            .of(condition)
            .filter(records::isFailure)
            .mapToDouble(records::time)
            .forEach(time -> {
              if (!profile.at(time).isRest(study.stresses())) {
                settings.add(profile.at(time).setting(study.stresses(), constant, time));
              }
            });
      }
      return settings.isEmpty() ? study.visited() : Settings.of(settings);
    }
    int[] conditions = records.failingConditions();
    return new Settings() {
      @Override
      public int conditions() {
        return conditions.length;
      }

      @Override
      public double[] setting(int condition, double[] into) {
        return records.setting(conditions[condition], into);
      }
    };
  }

  /** Names each other column of a few values that life clearly depends on. */
  void omissions(Request request, Regression fit) {
    Dataset data = study.data();
    if (data.rows() > MOST_ROWS || fit.estimate().isOnPlateau()) {
      return;
    }
    data.columns().stream()
        .filter(column -> !Study.isOfLife(column.name()) && column.name().matches("[^=;]+"))
        .filter(column -> study.stresses().list().stream()
            .noneMatch(stress -> stress.column().equalsIgnoreCase(column.name())))
        .filter(column -> IntStream.range(0, data.rows())
                .mapToObj(column::text)
                .distinct()
                .limit(MOST_OTHER_VALUES + 1)
                .count()
            <= MOST_OTHER_VALUES)
        .limit(MOST_OTHER_COLUMNS)
        .forEach(column -> {
          double p = effect(request, fit, column.name()).corrected();
          if (p < 0.01) {
            result.caution(
                "omitted-stress",
                "Life also depends on the column " + Formats.quote(column.name()) + " ("
                    + Chances.describe(p)
                    + "), which is not in the model. If it is a stress or a factor, add it to --stress.");
          }
        });
  }

  private Ratio effect(Request request, Regression fit, String column) {
    List<Stress> more = new ArrayList<>(study.stresses().list());
    more.addAll(Stress.of(new Options(Stress.options(), Map.of("stress", column + "=factor"))));
    try {
      Estimate wider =
          Regression.of(Study.of(request, more, false), fit.family()).estimate();
      // A column that parts the failures from the survivors, such as a failure mode, is no stress.
      return wider.isOnPlateau()
          ? Ratio.NONE
          : Ratio.of(
              wider.logLikelihood() - fit.estimate().logLikelihood(),
              wider.size() - fit.estimate().size(),
              wider.size() + 1,
              study.records().failures());
    } catch (InputException | NoEstimateException e) {
      // It has blanks or one value, or only repeats the stresses, and so cannot be a factor.
      return Ratio.NONE;
    }
  }
}
