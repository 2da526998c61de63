package org.meantime.coverage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.meantime.analysis.ModelSpec;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.systems.Systems;
import org.meantime.testing.Engine;

/**
 * How often the 90% bounds of a system hold the truth. Lives are Weibull with shape 1.5 and repairs
 * lognormal, and the mission is the true B10 life. Arguments: the trials, and the cases to run.
 */
public final class SystemCoverage {
  private static final String LIFE = "weibull:shape=1.5,scale=1000";
  private static final String REPAIR = "lognormal:mu=3,sigma=0.8";

  /** The draws of the fits cost the most, so a repaired system is simulated only briefly. */
  private static final String BRIEF = " trials=10";

  private record Case(
      String needs,
      int blocks,
      int fits,
      int units,
      int failures,
      boolean repaired,
      String options) {}

  private static final List<Case> CASES = List.of(
      new Case("2", 3, 1, 10, 10, false, ""),
      new Case("standby", 2, 2, 10, 10, false, ""),
      new Case("any", 3, 3, 10, 10, false, ""),
      new Case("all", 5, 5, 10, 10, false, ""),
      new Case("all", 5, 5, 50, 5, false, ""),
      new Case("all", 20, 20, 10, 10, false, ""),
      new Case("all", 5, 5, 10, 10, true, BRIEF),
      new Case("2", 3, 1, 10, 10, true, BRIEF + " crews=1"));

  private SystemCoverage() {}

  public static void main(String[] arguments) {
    int trials = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 400;
    System.out.println("Case | for each figure: both bounds (the lower alone)");
    for (int i = 0; i < CASES.size(); i++) {
      if (arguments.length < 2 || List.of(arguments[1].split(",")).contains("" + i)) {
        run(CASES.get(i), trials);
      }
    }
  }

  private static void run(Case design, int trials) {
    Values truth =
        Systems.values(design.options().replace(BRIEF, " trials=2000"), table(design, true));
    double mission = truth.number("percentiles.1.time");
    List<String> bounds = design.repaired()
        ? List.of("availabilityBounds", "mtbfBounds")
        : List.of("points.0.bounds", "mttfBounds", "percentiles.0.bounds");
    double[] wanted = design.repaired()
        ? new double[] {truth.number("availability"), truth.number("mtbf")}
        : new double[] {0.9, truth.number("mttf"), mission};
    Random random = new Random(1);
    double[] both = new double[wanted.length];
    double[] lower = new double[wanted.length];
    for (int trial = 0; trial < trials; trial++) {
      Map<String, ModelSpec> fits = new HashMap<>();
      for (int fit = 0; fit < design.fits(); fit++) {
        fits.put("life:F" + fit, fitted("weibull", design, random, 1.5, 1000));
        if (design.repaired()) {
          fits.put("repair:F" + fit, fitted("lognormal", design, random, 3, 0.8));
        }
      }
      String options = "percentiles=10 at=" + mission + " seed=" + trial + design.options();
      Values found = Systems.run(options, table(design, false), fits).values();
      for (int i = 0; i < wanted.length; i++) {
        boolean holds = found.find(bounds.get(i)).isPresent()
            && found.number(bounds.get(i) + ".0") <= wanted[i];
        lower[i] += holds ? 100.0 / trials : 0;
        both[i] += holds && found.number(bounds.get(i) + ".1") >= wanted[i] ? 100.0 / trials : 0;
      }
    }
    StringBuilder line = new StringBuilder(design.toString());
    for (int i = 0; i < wanted.length; i++) {
      line.append(
          String.format(Locale.ROOT, " | %s %.0f (%.0f)", bounds.get(i), both[i], lower[i]));
    }
    System.out.println(line);
  }

  private static ModelSpec fitted(String family, Case design, Random random, double... truth) {
    return Systems.fitted(
        family, Engine.family(family).of(truth), design.units(), design.failures(), random);
  }

  private static Dataset table(Case design, boolean typed) {
    List<String> rows =
        new ArrayList<>(List.of("block|parent|needs|life|repair", "S||" + design.needs()));
    for (int block = 0; block < design.blocks(); block++) {
      String fit = "F" + block % design.fits();
      String repair = typed ? REPAIR : fit;
      rows.add(
          "B" + block + "|S||" + (typed ? LIFE : fit) + "|" + (design.repaired() ? repair : ""));
    }
    return Systems.table(rows);
  }
}
