package org.meantime.regression.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;

/** The table of what was tested, with each level's acceleration over use. */
record LevelTable(LifeInUse life, Optional<double[]> use) {
  private static final int MOST_STEPS = 24;

  /** A setting, which is a condition of the records only in a study with levels. */
  record Level(double[] setting, int condition) {}

  /**
   * The levels of a test, the steps of its profiles, or else the harshest and the mildest setting.
   */
  static List<Level> levels(Regression fit) {
    Study study = fit.study();
    if (study.hasLevels()) {
      return IntStream.range(0, fit.records().conditions())
          .mapToObj(condition -> new Level(fit.records().setting(condition), condition))
          .sorted(byLevels(study.stresses()))
          .toList();
    }
    Settings visited = study.visited();
    IntFunction<Level> level =
        i -> new Level(visited.setting(i, new double[study.stresses().size()]), -1);
    if (!study.isProfiled()) {
      double[] locations = fit.locations();
      int mildest = 0;
      int harshest = 0;
      for (int condition = 1; condition < locations.length; condition++) {
        mildest = locations[condition] > locations[mildest] ? condition : mildest;
        harshest = locations[condition] < locations[harshest] ? condition : harshest;
      }
      return IntStream.of(mildest, harshest).distinct().mapToObj(level).toList();
    }
    Set<Level> steps = new TreeSet<>(byLevels(study.stresses()));
    IntStream.range(0, visited.conditions()).mapToObj(level).forEach(steps::add);
    List<Level> all = List.copyOf(steps);
    boolean ramps = study.profiles().stream()
        .flatMap(profile -> profile.steps().stream())
        .anyMatch(Profile.Step::isRamp);
    int shown = Math.min(all.size(), ramps ? 4 : MOST_STEPS);
    return IntStream.range(0, shown)
        .mapToObj(i -> all.get(shown == 1 ? 0 : i * (all.size() - 1) / (shown - 1)))
        .toList();
  }

  private static Comparator<Level> byLevels(Stresses stresses) {
    return Comparator.comparing(Level::setting, stresses.order());
  }

  /**
   * Adds the table, and returns the words for the largest acceleration factor, if there are any.
   */
  Optional<String> addTo(Result.Builder result) {
    Regression fit = life.fit();
    Study study = fit.study();
    Optional<double[]> base = use.filter(setting -> fit.family().isPositive());
    Optional<Departures> departures =
        study.hasLevels() ? Optional.of(new Departures(fit)) : Optional.empty();
    Table.Builder table = Table.titled(
        study.hasLevels() ? "Levels" : "Settings across the data", columns(base.isPresent()));
    List<Values> values = new ArrayList<>();
    NavigableMap<Double, String> factors = new TreeMap<>();
    for (Level level : levels(fit)) {
      String name = study.stresses().describe(level.setting);
      List<Object> row = new ArrayList<>(List.of(name));
      Values own = new Values().put("stresses", study.stresses().values(level.setting));
      if (study.hasLevels()) {
        row.addAll(
            List.of(fit.records().units(level.condition), fit.records().failures(level.condition)));
        own.put("units", fit.records().units(level.condition))
            .put("failures", fit.records().failures(level.condition));
      }
      base.ifPresent(setting -> {
        Contrast gain = study.design().at(setting).minus(study.design().at(level.setting));
        Figured factor =
            life.uncertainty().figure(Target.ratio(gain), life.questions().confidence());
        row.addAll(factor.bounds().cells(factor.value()));
        own.put("accelerationFactor", factor.value())
            .put("accelerationBounds", factor.bounds().toArray());
        if (factor.value() > 1 && Double.isFinite(factor.value())) {
          factors.put(
              factor.value(),
              "The acceleration factor at " + name + " is " + factor.describe("", "") + ".");
        }
      });
      double median = life.value(level.setting, LifeInUse.Asked.percentile(50));
      row.add(median);
      departures.ifPresent(known -> row.addAll(alone(known.alone(level.condition))));
      table.row(row);
      values.add(own.put("median", median));
    }
    result.table(table.note(
        base.map(setting -> "The acceleration factor (AF) is life in use over life at the level. ")
                .orElse("")
            + (study.hasLevels()
                ? "'Alone' is from the level's own records. Levels without failures count in the model."
                : "")));
    result.values().put("levels", values);
    return study.stresses().measured().findAny().isPresent()
        ? Optional.ofNullable(factors.lastEntry()).map(Map.Entry::getValue)
        : Optional.empty();
  }

  private List<String> columns(boolean withFactors) {
    Regression fit = life.fit();
    List<String> columns = new ArrayList<>(
        fit.study().hasLevels() ? List.of("Level", "Units", "Failures") : List.of("Setting"));
    if (withFactors) {
      columns.addAll(List.of("AF", "AF, lower", "AF, upper"));
    }
    columns.add(Formats.label("Median", fit.study().data().unit()));
    if (fit.study().hasLevels()) {
      columns.add("Median alone");
      if (!fit.estimate().holdsSigma()) {
        columns.add(fit.family().isWeibull() ? "Shape alone" : "Sigma alone");
      }
    }
    return columns;
  }

  private List<Object> alone(Optional<Departures.Own> own) {
    Regression fit = life.fit();
    double sigma = own.map(Departures.Own::sigma).orElse(Double.NaN);
    double z =
        fit.family().standard().quantile(0.5) * (Double.isNaN(sigma) ? 1 : sigma / fit.sigma());
    Object median =
        Table.blankIfNaN(own.map(known -> fit.time(known.location(), z)).orElse(Double.NaN));
    return fit.estimate().holdsSigma()
        ? List.of(median)
        : List.of(median, Table.blankIfNaN(fit.family().isWeibull() ? 1 / sigma : sigma));
  }
}
