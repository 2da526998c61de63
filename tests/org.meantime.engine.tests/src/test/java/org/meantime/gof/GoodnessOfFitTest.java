package org.meantime.gof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertBetween;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Options;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.LifeData;
import org.meantime.estimators.internal.Model;
import org.meantime.estimators.internal.ModelFit;
import org.meantime.gof.internal.Sample;
import org.meantime.gof.internal.ShapiroWilk;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.Scheme;
import org.meantime.testing.Engine;

class GoodnessOfFitTest {
  private static final double[] TIMES = Engine.numbers(Engine.REFERENCE, "statistics.times");

  private static Values test(String options, Dataset data) {
    return Engine.values("gof trials=200 " + options, data).get("tests.0", Values.class);
  }

  @Test
  void statisticsAgreeWithScipy() {
    Map<String, String> keys = Map.of(
        "ks", "ks", "anderson-darling", "andersonDarling", "cramer-von-mises", "cramerVonMises");
    keys.forEach((id, key) -> assertClose(
        Engine.REFERENCE.number("statistics." + key),
        test("dist=lognormal method=sample test=" + id, Engine.times(TIMES)).number("statistic"),
        1e-9));
    assertClose(
        Engine.REFERENCE.number("statistics.ksPValue"),
        test("dist=lognormal method=sample test=ks", Engine.times(TIMES)).number("textbookPValue"),
        1e-6);
    int[] sizes = {3, 5, 8, 12};
    for (int i = 0; i < sizes.length; i++) {
      Values found =
          test("dist=lognormal test=shapiro-wilk", Engine.times(Arrays.copyOf(TIMES, sizes[i])));
      assertClose(
          Engine.REFERENCE.number("statistics.shapiroWilk." + i + ".0"),
          found.number("statistic"),
          1e-5);
      assertClose(
          Engine.REFERENCE.number("statistics.shapiroWilk." + i + ".1"),
          found.number("textbookPValue"),
          1e-3);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "anderson-darling, 2.492, 0.05",
    "anderson-darling, 1.933, 0.10",
    "cramer-von-mises, 0.461, 0.05",
    "cramer-von-mises, 0.743, 0.01"
  })
  void limitLawsGiveStephensPercentagePoints(String id, double point, double level) {
    ModelFit fit = Model.of(Engine.family("lognormal")).fit(LifeData.complete(TIMES));
    Sample sample = new Sample(fit);
    Statistic statistic = Engine.SERVICES
        .get(GoodnessTest.class, id)
        .prepare(sample, new Options(List.of(), Map.of()));
    statistic.of(sample);
    assertClose(level, statistic.textbookPValue(point), 0.005);
  }

  @Test
  void censoredStatisticsArePettittAndStephens() {
    double[] u = {0.1, 0.25, 0.45};
    double end = 0.6;
    double n = 5;
    Dataset data = Engine.data("time,state,count / "
        + Arrays.stream(u)
            .mapToObj(p -> -Math.log1p(-p) + ",F,1")
            .collect(Collectors.joining(" / "))
        + " / " + -Math.log1p(-end) + ",S,2");
    double squares = IntStream.range(0, 3)
        .mapToDouble(i -> Math.pow(u[i] - (i + 0.5) / n, 2))
        .sum();
    assertClose(
        squares + 3 / (12 * n * n) + n / 3 * Math.pow(end - 3 / n, 3),
        test("dist=exponential param=mean=1 test=cramer-von-mises", data).number("statistic"),
        1e-9);
    double sum = IntStream.range(0, 3)
        .mapToDouble(i -> -(2 * i + 1) / n * Math.log(u[i] / (1 - u[i])) - 2 * Math.log1p(-u[i]))
        .sum();
    assertClose(
        sum - (4 * Math.log1p(-end) - 9 * Math.log(end) + n * n * end) / n,
        test("dist=exponential param=mean=1 test=anderson-darling", data).number("statistic"),
        1e-9);
  }

  /** Shapiro and Wilk (1965), table 6. That table is itself only good to about 0.005. */
  @ParameterizedTest
  @CsvSource({"10, 0.842", "20, 0.905", "30, 0.927"})
  void simulatedShapiroWilkPointsAgreeWithTheTable(int size, double point) {
    GoodnessTest test = new ShapiroWilk();
    Scheme.Sampler sampler =
        Scheme.untilFailures(size, size).sampler(Engine.family("normal").of(0, 1));
    Draws draws = new Draws(1, size);
    Model model = Model.of(Engine.family("normal"));
    double[] values = DoubleStream.generate(() -> Battery.of(
                model.fit(sampler.draw(draws)), List.of(test), new Options(List.of(), Map.of()))
            .outcomes()
            .get(0)
            .statistic())
        .limit(20_000)
        .sorted()
        .toArray();
    assertEquals(point, values[1000], 0.005);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dist=exponential",
        "dist=weibull suspended=30",
        "dist=lognormal suspended=30 scheme=type-1",
        "dist=weibull suspended=40 scheme=multiple",
        "dist=weibull suspended=20 scheme=inspection",
        "dist=lognormal rounding=200"
      })
  void trueModelsAreRejectedAtTheNominalRate(String design) {
    int trials = design.contains("inspection") || design.contains("rounding") ? 500 : 1500;
    for (Values cell : Engine.values(
            "power sizes=30 level=0.1 resamples=19 trials=" + trials + " " + design)
        .list("cells", Values.class)) {
      // The exceptions of docs/calibration.md err on the safe side.
      assertBetween(
          cell.text("test").equals("chi-square") || design.contains("multiple")
              ? 0.04
              : 0.1 - 4 * Math.sqrt(0.09 / trials),
          0.1 + 4 * Math.sqrt(0.09 / trials),
          cell.number("rejectionRate"));
    }
  }

  @Test
  void aWrongModelIsRejected() {
    assertBetween(
        0.95,
        1,
        Engine.values(
                "power dist=weibull param=shape=3 model=exponential test=anderson-darling sizes=20 trials=200")
            .number("cells.0.rejectionRate"));
  }

  @Test
  void testsThatDisagreeAreSaidTo() {
    assertMentions(
        Engine.run("gof dist=weibull trials=2000", Engine.example("gsa51-repairs"))
            .findings(),
        "disagree",
        "Anderson-Darling");
  }

  @Test
  void chiSquareTakesCellsOfEqualWidth() {
    Dataset data = Engine.example("bearings");
    Values widths = test("dist=normal test=chi-square cells=8 spacing=equal-width", data);
    assertClose(
        (447.5 - 272.6) / 8, widths.number("cells.3.upper") - widths.number("cells.3.lower"), 1e-9);
  }

  @Test
  void chiSquareMergesThinCells() {
    Dataset data = Engine.example("bearings");
    List<Values> merged = test(
            "dist=normal test=chi-square cells=8 spacing=equal-width merge=true", data)
        .list("cells", Values.class);
    assertTrue(merged.size() < 8 && merged.stream().allMatch(cell -> cell.number("expected") >= 5));
    assertEquals(
        50, merged.stream().mapToDouble(cell -> cell.number("observed")).sum());
    assertClose(50, merged.stream().mapToDouble(cell -> cell.number("expected")).sum(), 1e-12);
  }

  @Test
  void chiSquareWarnsOfGivenEdgesThatServeBadly() {
    Dataset data = Engine.example("bearings");
    assertMentions(
        Engine.run("gof dist=normal test=chi-square trials=50 edges=300,320,350,400,410", data)
            .warnings(),
        "Fewer than 5",
        "leave out part",
        "not counted");
  }

  @Test
  void aTimeOnAnEdgeCountsInTheCellAbove() {
    assertEquals(
        1,
        test("dist=exponential test=chi-square edges=0,2,inf", Engine.times(1, 2, 3, 9))
            .number("cells.0.observed"));
  }

  @Test
  void testsThatDoNotApplySayWhy() {
    Values values = Engine.values("gof dist=lognormal trials=50", Engine.example("light-bulbs"));
    assertMentions(
        Engine.text(values.get("notApplicable.0", Values.class)), "bartlett", "exponential only");
    assertMentions(
        Engine.refusal("gof dist=lognormal test=shapiro-wilk", Engine.example("light-bulbs")),
        "does not apply",
        "complete data");
  }

  @Test
  void allModelsAreSetAgainstAllTests() {
    Result result = Engine.run("gof trials=60", Engine.example("hose-assemblies"));
    Table matrix = result.tables().get(0);
    assertEquals(
        result.values().list("models", Values.class).size(), matrix.rows().size());
    assertMentions(matrix.columns(), "Bartlett", "Mann", "Shapiro-Wilk", "WE", "Correlation");
  }
}
