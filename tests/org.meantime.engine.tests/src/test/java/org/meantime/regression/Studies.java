package org.meantime.regression;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Runner;
import org.meantime.data.Dataset;
import org.meantime.data.NumberColumn;
import org.meantime.data.Rows;
import org.meantime.distributions.Standard;
import org.meantime.importer.internal.Imports;
import org.meantime.testing.Engine;

/** The data that the tests of regressions share. */
final class Studies {
  static final Dataset CAPACITORS = Engine.example("capacitor-test");
  static final String BOTH = "stress=celsius=arrhenius;volts=power ";
  static final String IN_USE = BOTH + "use=celsius=45;volts=25 ";

  /** Eight lives at three loads, none censored. */
  static final Dataset COMPLETE =
      Engine.data("time,x / 900,1 / 1500,1 / 2100,1 / 420,2 / 380,2 / 800,2 / 95,3 / 210,3");

  private Studies() {}

  /**
   * Without figures or models, and with checks that are not simulated, which keeps a test quick.
   */
  static Result run(String options, Dataset data, Dataset... profile) {
    return new Runner(Engine.SERVICES, Progress.NONE, false)
        .run(
            Engine.SERVICES.get(Analysis.class, "regress"),
            Map.of("data", List.of(data), "profile", List.of(profile)),
            Engine.options("trials=1 " + options));
  }

  static Values values(String options, Dataset data, Dataset... profile) {
    return run(options, data, profile).values();
  }

  static Dataset table(String text) {
    Imports imports = new Imports(Engine.SERVICES, Map.of("holds", "table"));
    return imports
        .understand(imports.sheet("profile.csv", text.replace(" / ", "\n")))
        .accept();
  }

  static Dataset with(Dataset data, String column, IntToDoubleFunction cell) {
    return Rows.of(data).with(NumberColumn.of(column, data.rows(), cell));
  }

  /** Weibull lives at the loads 1 to 4 in turn, each at an even quantile of its level. */
  static Dataset ideal(int each, DoubleBinaryOperator logLifeAtLoadAndZ) {
    IntToDoubleFunction load = row -> 1 + row % 4;
    IntToDoubleFunction time = row -> Math.exp(logLifeAtLoadAndZ.applyAsDouble(
        load.applyAsDouble(row), Standard.SEV.quantile((row / 4 + 0.5) / each)));
    return Dataset.of(
        "ideal",
        "h",
        List.of(NumberColumn.of("time", 4 * each, time), NumberColumn.of("load", 4 * each, load)));
  }

  /**
   * The capacitors, with times rounded up to 200 h, and the older ones at 35 volts seen from 600 h.
   */
  static Dataset tiedAndLate() {
    IntToDoubleFunction time = row -> Math.ceil(CAPACITORS.column("time").number(row) / 200) * 200;
    return with(
        with(CAPACITORS, "time", time),
        "entry",
        row -> time.applyAsDouble(row) > 1000 && CAPACITORS.column("volts").number(row) == 35
            ? 600
            : 0);
  }
}
