package org.meantime.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.LifeData;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Parameter;
import org.meantime.estimators.internal.Model;
import org.meantime.testing.Engine;

class StudiesTest {
  @Test
  void theExponentialMeanHasItsKnownErrors() {
    Values cell = Engine.values(
            "study dist=exponential param=mean=10 sizes=20 suspended=20 estimators=mle trials=40000")
        .get("cells.0", Values.class);
    assertEquals(0, cell.number("bias.mean"), 4 * cell.number("monteCarloError.bias.mean"));
    assertEquals(2.5, cell.number("rmse.mean"), 4 * cell.number("monteCarloError.rmse.mean"));
    assertClose(2.5 / 200, cell.number("monteCarloError.bias.mean"), 0.03);
    Distribution estimate = Engine.family("gamma").of(16, 10.0 / 16);
    assertEquals(
        0.5,
        estimate.cdf(10 + cell.number("medianError.mean"))
            - estimate.cdf(10 - cell.number("medianError.mean")),
        0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"weibull", "lognormal", "normal"})
  void blocksOfTrialsAgreeWithFittingEachSample(String family) {
    String line = "study sizes=15 suspended=40 trials=20000 dist=" + family
        + " estimators=rry:mean,rrx:median";
    Values inBlocks = Engine.values(line);
    Values singly = Engine.values(line + ",mle");
    for (String path : List.of(
        "cells.0.%sbias.", "cells.1.%sbias.", "cells.0.%smedianError.", "cells.1.%smedianError.")) {
      for (Parameter parameter : Engine.family(family).parameters()) {
        String value = path.formatted("") + parameter.name();
        assertEquals(
            singly.number(value),
            inBlocks.number(value),
            6 * singly.number(path.formatted("monteCarloError.") + parameter.name()),
            value);
      }
    }
  }

  @Test
  void failedFitsAreCounted() {
    Values cell = Engine.values(
            "study sizes=4 suspended=50 scheme=type-1 estimators=mle trials=8000")
        .get("cells.0", Values.class);
    assertEquals(8000 / 16.0, cell.number("failed"), 90);
  }

  @Test
  void anRmseThatDivergesIsFlagged() {
    Result few = Engine.run("study sizes=5 suspended=60,0 estimators=rry trials=3000");
    assertFalse(few.values().get("cells.0.rmseConverges.shape", Boolean.class));
    assertMentions(few.warnings(), "does not converge");
  }

  @Test
  void theTacomPresetAgreesWithThePrintedErrorsWhenPooled() throws IOException {
    Values study = Engine.values("study preset=tacom trials=20000");
    List<Values> cells = study.list("cells", Values.class);
    assertEquals(1080, cells.size());
    assertEquals(3, study.list("conclusions", Values.class).size());
    Map<String, List<Double>> printed = new TreeMap<>();
    Files.readAllLines(Engine.ROOT.resolve("examples/tacom-standard-errors.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .filter(row -> Integer.parseInt(row[1]) >= 20 && !row[5].isEmpty())
        .forEach(row -> printed
            .computeIfAbsent(
                (row[0].equals("mean") ? "rry:mean " : "rry:benard ") + row[1] + " " + row[4],
                key -> new ArrayList<>())
            .add(Math.pow(Double.parseDouble(row[5]) / Double.parseDouble(row[2]), 2)));
    assertEquals(24, printed.size());
    for (Values cell : cells) {
      List<Double> squares = printed.get(cell.text("estimator") + " " + (int) cell.number("n") + " "
          + (int) cell.number("suspendedPercent"));
      if (squares != null) {
        double pooled =
            Math.sqrt(squares.stream().mapToDouble(square -> square).average().orElseThrow());
        // Each printed cell had 20 trials, so their pool has our Monte-Carlo error at that many.
        double error =
            cell.number("monteCarloError.rmse.shape") * Math.sqrt(20_000.0 / (20 * squares.size()));
        assertEquals(
            cell.number("rmse.shape"),
            pooled * cell.number("parameters.shape"),
            3 * error,
            Engine.text(cell));
      }
    }
  }

  @Test
  void theRecommendationIsTheSmallestErrorOnTheDatasOwnDesign() {
    Result result = Engine.run("recommend dist=weibull trials=1500", Engine.example("light-bulbs"));
    List<Values> ranked = result.values().list("estimators", Values.class);
    assertEquals(
        ranked.stream()
            .min(Comparator.comparingDouble(each -> each.number("rmse")))
            .orElseThrow()
            .text("estimator"),
        result.values().text("recommended"));
    assertTrue(ranked.get(ranked.size() - 1).get("clearlyWorse", Boolean.class));
    assertMentions(result.tables().get(0).note(), "type II censored");
  }

  @Test
  void generatedDataGivesItsModelBack() {
    for (String scheme : List.of("type-1", "type-2", "multiple", "inspection")) {
      Result generated =
          Engine.run("generate param=shape=1.6;scale=700 sizes=8000 suspended=35 scheme=" + scheme);
      assertClose(5200, generated.values().number("failures"), 0.03);
      double[] fitted = Model.of(Engine.family("weibull"))
          .fit(LifeData.of(generated.datasets().get(0)))
          .values();
      assertClose(1.6, fitted[0], 0.05);
      assertClose(700, fitted[1], 0.04);
    }
  }
}
