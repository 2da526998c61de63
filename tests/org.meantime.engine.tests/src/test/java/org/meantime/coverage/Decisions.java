package org.meantime.coverage;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.ModelSpec;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Provenance;
import org.meantime.analysis.internal.Runner;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.LifeData;
import org.meantime.data.NumberColumn;
import org.meantime.data.Tally;
import org.meantime.distributions.Distribution;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.FittedModel;
import org.meantime.estimators.Fitting;
import org.meantime.estimators.Interval;
import org.meantime.estimators.Ranking;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.Trials;
import org.meantime.testing.Engine;

/**
 * The coverage of forecasts, stocks and replacement advice, with the family chosen from the data
 * between the Weibull and the lognormal. Its argument is the number of trials.
 */
public final class Decisions {
  private static final int FUTURES = 100;
  private static final String AGE = "replace planned-cost=1 failure-cost=8";
  private static final String TEST = "replace policy=hidden-failure availability=0.98";

  /** Units whose ages are spread evenly up to the oldest. */
  private record Design(String life, int units, double oldest, double ahead) {}

  private final Map<String, DoubleSummaryStatistics> shares = new LinkedHashMap<>();
  private final Draws random = new Draws(1, 0);

  private Decisions() {}

  public static void main(String[] arguments) {
    int trials = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 300;
    for (Design design : List.of(
        new Design("weibull:shape=2,scale=10000", 1000, 1350, 400),
        new Design("weibull:shape=3,scale=1000", 50, 1200, 400),
        new Design("lognormal:mu=7,sigma=0.6", 50, 1400, 400),
        new Design("weibull:shape=1,scale=1000", 50, 1000, 400))) {
      new Decisions().simulate(design, trials);
    }
    new Decisions().flagCharts(trials);
  }

  private void simulate(Design design, int trials) {
    ModelSpec truth = ModelSpec.parse(design.life());
    Distribution law = FittedModel.of(truth, Engine.SERVICES).distribution();
    Values best = run(AGE, truth);
    double interval = run(TEST, truth).number("interval");
    for (int trial = 0; trial < trials; trial++) {
      LifeData.Builder builder = new LifeData.Builder();
      for (int unit = 0; unit < design.units(); unit++) {
        double age = design.oldest() * (unit % 10 + 1) / 10;
        double life = law.sample(random);
        builder = life < age ? builder.failure(life, 1) : builder.suspension(age, 1);
      }
      LifeData data = builder.build();
      if (data.failed() >= 2) {
        ModelSpec model = fit(data);
        add("failures", data.failed());
        predict(design.ahead(), law, data.suspensions(), model);
        advise(truth, best, model);
        add("test interval", covers(run(TEST, model), "intervalBounds", interval));
      }
    }
    print(design.life());
  }

  private static ModelSpec fit(LifeData data) {
    Ranking ranking = Fitting.of(Engine.family("weibull"), Engine.family("lognormal"))
        .rank(data, Contents.LIVES, Progress.NONE);
    Bounds bounds = ranking.bounds(
        ranking.recommended(),
        Bounds.Method.AUTO,
        Confidence.twoSided(0.9),
        new Trials(1, 1, 1),
        Progress.NONE);
    return FittedModel.of(bounds, "", "simulated").toSpec("");
  }

  private void predict(double ahead, Distribution law, Tally running, ModelSpec model) {
    Dataset fleet = Dataset.of(
        "fleet",
        "",
        List.of(
            NumberColumn.of(Dataset.TIME, running.size(), running::time),
            NumberColumn.of(Dataset.COUNT, running.size(), running::count)));
    Values forecast = run("forecast ahead=" + ahead + " period=" + ahead, model, fleet);
    Values stock = run("spares ahead=" + ahead, model, fleet);
    for (int future = 0; future < FUTURES; future++) {
      int firsts = 0;
      int all = 0;
      for (int i = 0; i < running.size(); i++) {
        double sofar = -law.logSurvival(running.time(i));
        double hazard = -law.logSurvival(running.time(i) + ahead) - sofar;
        for (int unit = 0; unit < running.count(i); unit++) {
          double drawn = random.nextExponential();
          if (drawn < hazard) {
            firsts++;
            for (double at = law.timeAt(sofar + drawn) - running.time(i);
                at < ahead;
                at += law.sample(random)) {
              all++;
            }
          }
        }
      }
      add("forecast", covers(forecast, "interval", firsts));
      add("plug-in forecast", covers(forecast, "plugInInterval", firsts));
      add("stock", all <= stock.number("spares"));
      add("plug-in stock", all <= stock.number("plugInSpares"));
    }
  }

  private void advise(ModelSpec truth, Values best, ModelSpec model) {
    Values advice = run(AGE, model);
    boolean replace = advice.get("replace", Boolean.class);
    add("advised to replace", replace);
    if (replace && best.get("replace", Boolean.class)) {
      double age = advice.number("age");
      double cost = run(AGE + " at=" + age, truth).number("points.0.costRate");
      add("best age", covers(advice, "ageBounds", best.number("age")));
      add("cost", covers(advice, "costRateBounds", cost));
      add("saving", covers(advice, "savingBounds", 1 - cost / best.number("runToFailure")));
    }
  }

  private void flagCharts(int trials) {
    Distribution law = Engine.family("weibull").of(1.4, 95);
    for (int trial = 0; trial < trials; trial++) {
      StringBuilder chart = new StringBuilder("month,shipped,2,3,4,5,6,7,8,9,10,11,12,13");
      for (int month = 1; month <= 12; month++) {
        int[] returns = new int[15];
        for (int unit = 0; unit < 1000; unit++) {
          returns[(int) Math.min(14, month + Math.ceil(law.sample(random)))]++;
        }
        chart.append("\n").append(month).append(",1000");
        for (int period = 2; period <= 13; period++) {
          chart.append(",").append(period > month ? String.valueOf(returns[period]) : "");
        }
      }
      Result result = Engine.run("forecast dist=weibull ahead=1", Engine.data(chart.toString()));
      add("flagged", result.cautions().contains("unusual-returns"));
    }
    print("Nevada chart of 12 shipments");
  }

  private static Values run(String line, ModelSpec life, Dataset... data) {
    String[] words = line.split(" ", 2);
    return new Runner(Engine.SERVICES, Progress.NONE, false)
        .run(
            Engine.SERVICES.get(Analysis.class, words[0]),
            Map.of(Input.DATA, List.of(data)),
            Engine.options(words[1]),
            dataset -> Provenance.NONE,
            Map.of("life", List.of(life)))
        .values();
  }

  private static boolean covers(Values values, String key, double truth) {
    double[] ends = Engine.numbers(values, key);
    return new Interval(ends[0], ends[1]).covers(truth);
  }

  private void add(String name, boolean held) {
    add(name + " (%)", held ? 100 : 0);
  }

  private void add(String name, double value) {
    shares.computeIfAbsent(name, key -> new DoubleSummaryStatistics()).accept(value);
  }

  private void print(String title) {
    System.out.println(title);
    shares.forEach((name, share) -> System.out.printf(
        Locale.ROOT, "  %-24s %5.1f of %d%n", name, share.getAverage(), share.getCount()));
  }
}
