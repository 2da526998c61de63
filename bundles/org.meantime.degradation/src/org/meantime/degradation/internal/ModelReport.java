package org.meantime.degradation.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Contents;
import org.meantime.data.Formats;
import org.meantime.degradation.internal.paths.Life;
import org.meantime.degradation.internal.paths.Path;
import org.meantime.degradation.internal.paths.Paths;
import org.meantime.degradation.internal.paths.PseudoTimes;
import org.meantime.degradation.internal.paths.Study;
import org.meantime.degradation.internal.paths.Wear;
import org.meantime.degradation.internal.readings.Conditions;
import org.meantime.degradation.internal.readings.Readings;

/** The parameters of a fit, and the effects of its stresses. */
record ModelReport(Wear wear, Answers answers, Result.Builder result) {
  private static final int MOST_LEVELS = 30;

  /** The mean path in use and the variation about it, or the distribution of the pseudo times. */
  void addParameters() {
    Table.Builder table =
        Table.titled("Parameters", "Quantity", "Estimate", "Lower bound", "Upper bound");
    Values values = new Values();
    if (wear.life() instanceof Life.OfFamily member) {
      values.putAll(member.family().named(member.values()));
      result.values().put("distribution", member.family().id());
    } else {
      addPaths(table, values);
    }
    Conditions conditions = wear.study().conditions();
    Values coefficients = new Values();
    Values bounds = new Values();
    List<String> energies = new ArrayList<>();
    for (int i = 0; i < conditions.terms().size(); i++) {
      int term = i;
      String name = conditions.terms().get(term);
      Answers.Answer coefficient =
          answers.of(name, life -> conditions.coefficient(term, life.effects()));
      boolean thermal = conditions.stresses().stream()
          .anyMatch(stress -> stress.column().equals(name) && stress.relation().isThermal());
      table.row(coefficient.row(
          thermal ? "Activation energy (eV)" : "Coefficient of " + name + " in ln life"));
      coefficients.put(name, coefficient.value());
      bounds.put(name, coefficient.bounds().toArray());
      if (thermal) {
        energies.add("The activation energy is " + Formats.number(coefficient.value(), 3) + " eV ("
            + coefficient.bounds().describe(value -> Formats.number(value, 3), "") + ").");
      }
      if (thermal && coefficient.value() < 0) {
        result.caution(
            "reversed-effect",
            "Wear is slower at the higher temperatures, which is unusual. Check the column "
                + Formats.quote(name) + ".");
      }
    }
    energies.forEach(result::finding);
    result
        .table(table)
        .values()
        .put("parameters", values)
        .put("coefficients", coefficients)
        .put("coefficientBounds", bounds);
    addLevels(conditions);
  }

  private void addPaths(Table.Builder table, Values values) {
    Study study = wear.study();
    Path path = study.path();
    // Heights are measured from the threshold and towards it, and the user's readings are not.
    double threshold = path.takesLogs() ? Math.log(Math.abs(study.threshold())) : study.threshold();
    double sign =
        (study.rises() ? 1 : -1) * (path.takesLogs() ? Math.signum(study.threshold()) : 1);
    Map<List<String>, ToDoubleFunction<Paths>> figures = new LinkedHashMap<>();
    figures.put(
        List.of("intercept", "Mean intercept, a"),
        paths -> threshold + sign * paths.at(Conditions.USE).height(0));
    figures.put(
        List.of("slope", "Mean slope, b"),
        paths -> sign * paths.at(Conditions.USE).slope());
    if (!study.readings().destructive()) {
      figures.put(
          List.of("interceptDeviation", "Deviation of a between units"),
          paths -> Math.sqrt(paths.at(Conditions.USE).variance(0)));
      figures.put(
          List.of("slopeDeviation", "Deviation of b between units"),
          paths -> Math.sqrt(paths.at(Conditions.USE).slopeVariance()));
      figures.put(
          List.of("correlation", "Correlation of a and b"),
          paths -> paths.at(Conditions.USE).at(0).correlation());
    }
    figures.put(
        List.of(
            "noise",
            study.readings().destructive() ? "Deviation between units" : "Deviation of a reading"),
        paths -> Math.sqrt(paths.noise()));
    figures.forEach((names, figure) -> {
      Answers.Answer answer = answers.of(names.get(1), life -> figure.applyAsDouble((Paths) life));
      table.row(answer.row(answer.name()));
      values.put(names.get(0), answer.value());
    });
    String time = path.hasLogTime()
        ? "ln t"
        : path.exponent() == 1 ? "t" : "t^" + Formats.exact(path.exponent());
    table.note("A unit's path is " + (path.takesLogs() ? "ln reading" : "reading") + " = a + b "
        + time + (study.conditions().terms().isEmpty() ? "" : ", in use")
        + ". The estimates are of maximum likelihood.");
  }

  private void addLevels(Conditions conditions) {
    if (conditions.terms().isEmpty() || conditions.size() > MOST_LEVELS) {
      return;
    }
    Table.Builder table = Table.titled(
            "Levels of stress",
            "Level",
            "Units",
            Formats.label("Median life", answers.unit()),
            "Acceleration",
            "Acceleration, lower",
            "Acceleration, upper")
        .note("Acceleration is how many times as long life is in use, at "
            + conditions.describe(Conditions.USE) + ".");
    List<Values> values = new ArrayList<>();
    for (int i = 0; i < conditions.size(); i++) {
      int level = i;
      Answers.Answer factor = answers.of(
          conditions.describe(level), life -> conditions.acceleration(level, life.effects()));
      Readings readings = wear.study().readings();
      int units = readings.specimens().stream()
          .filter(each -> each.level() == level)
          .mapToInt(each -> readings.destructive() ? each.size() : 1)
          .sum();
      List<Object> row = new ArrayList<>(factor.row(factor.name()));
      row.addAll(1, List.of(units, wear.life().time(0.5) / factor.value()));
      table.row(row);
      values.add(new Values()
          .put("level", factor.name())
          .put("units", units)
          .put("acceleration", factor.value())
          .put("bounds", factor.bounds().toArray()));
    }
    result.table(table).values().put("levels", values);
  }

  /** Says what other analyses will be given. */
  void addHandedOn(Optional<Life.OfFamily> model) {
    if (model.isEmpty()) {
      result.warning(
          "No model is handed to other analyses, since this life has no B10 above 0, or no median.");
      return;
    }
    Life.OfFamily member = model.get();
    String named = member.family().label() + " (" + member.family().describe(member.values()) + ")";
    result
        .values()
        .put(
            "model",
            new Values()
                .put("distribution", member.family().id())
                .put("parameters", member.family().named(member.values())));
    if (wear instanceof PseudoTimes) {
      result.finding(
          "Life" + (member.effects().length > 0 ? " in use" : "") + " is " + named + ".");
      return;
    }
    Table.Builder table = Table.titled(
            "The model for other analyses", "Quantity", "From the paths", "From the model")
        .note("They take " + named + ", which has the same B10 life and median.");
    for (double percent : new double[] {1, 10, 50, 90}) {
      table.row(
          Formats.label(Formats.percentile(percent, Contents.LIVES), answers.unit()),
          wear.life().time(percent / 100),
          member.time(percent / 100));
    }
    result.table(table.asDetail());
  }
}
