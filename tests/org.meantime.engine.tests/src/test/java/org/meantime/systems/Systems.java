package org.meantime.systems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.ModelSpec;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Provenance;
import org.meantime.analysis.internal.Runner;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.LifeData;
import org.meantime.data.TextColumn;
import org.meantime.distributions.Distribution;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.FittedModel;
import org.meantime.estimators.Fitting;
import org.meantime.montecarlo.Trials;
import org.meantime.testing.Engine;

/** Short ways to write tables of blocks, and to run them with fitted models. */
public final class Systems {
  /** Fewer than a fit keeps, which makes a simulation of coverage quicker and no more lenient. */
  private static final int DRAWS = 199;

  private Systems() {}

  /**
   * A table whose first row is its headings. Cells are parted by |, and the last may be left out.
   */
  public static Dataset table(String... rows) {
    return table(List.of(rows));
  }

  public static Dataset table(List<String> rows) {
    List<String[]> cells = rows.stream().map(row -> row.split("\\|")).toList();
    Column[] columns = new Column[cells.get(0).length];
    Arrays.setAll(
        columns,
        i -> TextColumn.of(cells.get(0)[i], rows.size() - 1, row -> {
          String[] line = cells.get(row + 1);
          return i < line.length ? line[i] : "";
        }));
    return Dataset.of("blocks", "", List.of(columns));
  }

  public static String mean(double mean) {
    return "exponential:mean=" + mean;
  }

  /** Runs the analysis without figures. Fits are keyed as "life:CELL" or "repair:CELL". */
  public static Result run(String options, Dataset table, Map<String, ModelSpec> fits) {
    Map<String, List<ModelSpec>> models = new HashMap<>();
    fits.forEach((cell, fit) -> models.put(cell, List.of(fit)));
    return new Runner(Engine.SERVICES, Progress.NONE, false)
        .run(
            Engine.SERVICES.get(Analysis.class, "system"),
            Map.of(Input.DATA, List.of(table)),
            Engine.options(options),
            dataset -> Provenance.NONE,
            models);
  }

  public static Values values(String options, Dataset table) {
    return run(options, table, Map.of()).values();
  }

  /** The entry of a list that has a name. */
  public static Values named(Values values, String list, String name) {
    return values.list(list, Values.class).stream()
        .filter(entry -> entry.text("name").equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** A fit to a sample of a truth, whose test ends at one of its failures. */
  public static ModelSpec fitted(
      String family, Distribution truth, int size, int failures, Random random) {
    double[] times =
        DoubleStream.generate(() -> truth.sample(random)).limit(size).sorted().toArray();
    LifeData.Builder data = new LifeData.Builder();
    for (int i = 0; i < size; i++) {
      if (i < failures) {
        data.failure(times[i], 1);
      } else {
        data.suspension(times[failures - 1], 1);
      }
    }
    Bounds bounds = Fitting.of(Engine.family(family))
        .fit(data.build())
        .bounds(
            Bounds.Method.AUTO,
            Confidence.twoSided(0.9),
            new Trials(random.nextInt(), DRAWS, 1),
            Progress.NONE);
    ModelSpec all = FittedModel.of(bounds, "", "fitted").toSpec("");
    List<List<Double>> draws = new ArrayList<>(all.draws());
    Collections.shuffle(draws, random);
    return new ModelSpec("", family, all.parameters(), "", "fitted", draws.subList(0, DRAWS));
  }
}
