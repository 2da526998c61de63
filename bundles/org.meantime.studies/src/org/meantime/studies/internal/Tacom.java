package org.meantime.studies.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.montecarlo.Measured;
import org.meantime.plot.Axis;
import org.meantime.plot.Link;
import org.meantime.plot.Series;

/**
 * The study of TACOM report 11808 (Catalano, 1973): its grid, its figures, and a check of its
 * conclusions.
 */
final class Tacom {
  static final Map<String, String> OPTIONS = Map.of(
      "dist",
      "weibull",
      "param",
      "shape=0.5,1,2,4,8;scale=5000,10000,20000,40000,80000,160000",
      "sizes",
      "5,10,20,40,80,160",
      "suspended",
      "0,40,60",
      "estimators",
      "rry:benard,rry:mean");
  static final int TRIALS = 100_000;

  private static final double SCALE = 5000;

  /**
   * The cells of one scale, since errors in the others are in proportion. Each pair is median, then
   * mean ranks.
   */
  private final List<List<Cell>> pairs;

  Tacom(Study study) {
    pairs = study.byDesign().stream()
        .filter(pair -> pair.get(0).design().truth()[1] == SCALE)
        .toList();
  }

  void addConclusions(Result.Builder result) {
    List<Values> conclusions = new ArrayList<>();
    Table.Builder table = Table.titled(
            "The report's conclusions",
            "Conclusion",
            "Designs",
            "Median ranks better",
            "Mean ranks better",
            "Verdict")
        .note(
            "Better means a smaller mean squared error on the same samples, by more than three Monte-Carlo errors. Designs whose RMSE does not converge are left out.");
    BiConsumer<String, Values> add = (claim, values) -> {
      conclusions.add(values.put("conclusion", claim));
      table.row(
          claim,
          values.number("designs"),
          values.number("medianBetter"),
          values.number("meanBetter"),
          values.text("verdict"));
      result.finding("“" + claim + "” " + values.text("verdict") + ": median ranks are better in "
          + (int) values.number("medianBetter") + " of " + (int) values.number("designs")
          + " designs, and mean ranks in " + (int) values.number("meanBetter") + ".");
    };
    add.accept("Median ranks estimate the scale better throughout", judge(1, design -> true, true));
    add.accept(
        "Median ranks estimate the shape better in large samples (n ≥ 40)",
        judge(0, design -> design.size() >= 40, true));
    add.accept(
        "Mean ranks estimate the shape better in small, heavily suspended samples (n ≤ 20)",
        judge(0, design -> design.size() <= 20 && design.suspended() > 0, false));
    result.table(table).values().put("conclusions", conclusions);
  }

  /**
   * As the report's figures 14 to 25: error against sample size, for each shape and both kinds of
   * rank.
   */
  void addFigures(Result.Builder result) {
    for (int parameter = 0; parameter < 2; parameter++) {
      for (double suspended : new double[] {0, 40, 60}) {
        String name = parameter == 0 ? "shape" : "scale";
        int index = parameter;
        List<Cell> cells = pairs.stream()
            .flatMap(List::stream)
            .filter(cell -> cell.design().suspended() == suspended)
            .toList();
        List<Series> curves = SizePlots.curves(
            cells,
            cell -> "shape " + Formats.exact(cell.design().truth()[0])
                + (cell.contender().id().endsWith("mean") ? ", mean" : ", median"),
            Cell::design,
            cell -> cell.converges(index) ? cell.errors().get(index).rmse().value() : Double.NaN);
        // One colour for each shape, with mean ranks dashed.
        List<Series> paired = IntStream.range(0, curves.size())
            .filter(i -> i % 2 == 0)
            .mapToObj(i -> new Series(
                curves.get(i).name().split(",")[0],
                i % 4 == 0 ? Series.Style.LINE : Series.Style.DASHED,
                i / 4,
                curves.get(i).x(),
                curves.get(i).y(),
                Link.NONE))
            .toList();
        result.figure(SizePlots.figure(
                name + "-" + (int) suspended,
                "RMSE of " + name + " by median and mean (thin) ranks, " + (int) suspended
                    + "% suspended" + (index == 1 ? ", scale 5000" : ""),
                Axis.log("RMSE"),
                paired)
            .labelled(Formats.capitalize(name)
                + (suspended == 0 ? ", complete" : ", " + (int) suspended + "% suspended")));
      }
    }
  }

  private Values judge(int parameter, Predicate<Design> covered, boolean forMedian) {
    List<Measured> excesses = pairs.stream()
        .filter(pair -> covered.test(pair.get(0).design())
            && pair.stream().allMatch(cell -> cell.converges(parameter)))
        .map(pair -> pair.get(1).errors().get(parameter).excess())
        .toList();
    long median = excesses.stream()
        .filter(excess -> excess.differsFrom(0) && excess.value() > 0)
        .count();
    long mean = excesses.stream()
        .filter(excess -> excess.differsFrom(0) && excess.value() < 0)
        .count();
    long support = forMedian ? median : mean;
    long against = forMedian ? mean : median;
    String verdict = support + against == 0
        ? "is undecided"
        : against == 0 ? "holds" : support == 0 ? "does not hold" : "holds in part";
    return new Values()
        .put("designs", excesses.size())
        .put("medianBetter", median)
        .put("meanBetter", mean)
        .put("verdict", verdict);
  }
}
