package org.meantime.planning.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Table;
import org.meantime.analysis.Topic;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.Shape;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;
import org.osgi.service.component.annotations.Component;

/** Designs a reliability demonstration test. */
@Component(service = Analysis.class)
public final class PlanAnalysis extends DescribedAnalysis {
  private static final String CONFIDENCE = "confidence";
  private static final double SOLVER_ERROR = 1e-6;
  private static final double NEARLY_CERTAIN = 0.999999;
  private static final Map<String, List<String>> QUANTITIES = Map.of(
      "binomial", List.of("units", "failures", "reliability"),
      "weibull", List.of("units", "failures", "reliability", "time", "mission", "shape"),
      "exponential", List.of("time", "failures", "mtbf"));

  public PlanAnalysis() {
    super(
        "plan",
        "Reliability test plan",
        150,
        "Plans a test that demonstrates a reliability or an MTBF, solving for any one unknown. For MTBF tests with both risks, fixed or sequential, it also judges the failures so far.",
        "A product passes with no more than the allowed failures. Confidence is the chance that one which only just meets the requirement fails: binomial for pass-or-fail"
            + " trials, binomial with time traded for units by a known Weibull shape, or Poisson for a constant failure rate over a fixed total time."
            + " With both risks, the fixed test is the shortest that holds them, and the sequential one has Wald's lines, cut off where the true risks come closest to them, or your own boundaries."
            + " True risks and expected lengths are exact. FILE holds the failures so far, in total test time.",
        Input.data(Input.Arity.OPTIONAL, Shape.HISTORIES, Shape.TIMES));
  }

  @Override
  public Topic topic() {
    return Topic.TEST;
  }

  /** It needs no data, so it is always on offer, and is suggested only for histories. */
  @Override
  public boolean suits(Dataset dataset) {
    return dataset.contents() == Contents.HISTORIES;
  }

  @Override
  public List<Option> options(Services services) {
    return PlanOptions.ALL;
  }

  @Override
  public Result run(Request request) {
    Options options = request.options();
    String method = options.text("method");
    Result.Builder result = new Result.Builder();
    if (QUANTITIES.containsKey(method)) {
      requireRightMethod(options, method);
      solve(options, method, result);
      for (Dataset data : request.datasets(Input.DATA)) {
        result.warning(data.name() + " plays no part in the " + method
            + " plan. To judge the failures so far, choose --method fixed or --method sequential.");
      }
    } else {
      new MtbfPlan(request, result).describe();
      boolean judged = options.has("end") || !request.datasets(Input.DATA).isEmpty();
      if (!judged && !options.text(CONFIDENCE).equals(Option.confidence().defaultText())) {
        result.warning("--confidence plays no part in the design of the " + method
            + " plan. To demonstrate the MTBF at that confidence, give --consumer-risk "
            + Formats.number(1 - options.number(CONFIDENCE)) + ".");
      }
    }
    for (String name : PlanOptions.unused(options)) {
      result.warning("--" + name + " plays no part in the " + method + " plan.");
    }
    return result.build();
  }

  /** Asking for a reliability would mislead one who wants an MTBF test, and named no method. */
  private static void requireRightMethod(Options options, String method) {
    if (method.equals("binomial")
        && options.has("mtbf")
        && !options.has("reliability")
        && !options.has("units")) {
      throw new InputException(
          "The binomial plan needs --reliability or --units. For an MTBF, choose "
              + (options.has("desired")
                  ? "--method fixed or --method sequential"
                  : "--method exponential"));
    }
  }

  private static void solve(Options options, String method, Result.Builder result) {
    List<String> quantities = QUANTITIES.get(method);
    String unknown = unknown(options, method);
    Map<String, Double> given = new LinkedHashMap<>();
    quantities.forEach(
        name -> given.put(name, name.equals(unknown) ? Double.NaN : stated(options, name)));
    if (given.getOrDefault("units", Double.NaN) <= given.get("failures")) {
      throw new InputException(
          "--failures must be fewer than --units, or the test cannot be failed");
    }
    TestPlan plan = unknown.equals(CONFIDENCE)
        ? new TestPlan(method, given)
        : new TestPlan(method, given).solve(unknown, options.number(CONFIDENCE));
    result.finding(sentence(method, plan, options.number(CONFIDENCE)));
    if (method.equals("weibull") && plan.get("time") != plan.get("mission")) {
      result.finding(shapeSensitivity(plan));
    }
    if (quantities.contains(unknown) && !unknown.equals("failures") && options.has(unknown)) {
      result.warning("--" + unknown + " is solved for, so the value that was given is not used.");
    }
    result
        .values()
        .put("method", method)
        .put("solvedFor", unknown)
        .put(CONFIDENCE, plan.confidence());
    Table.Builder table = Table.titled("Plan", "Quantity", "Value", "");
    plan.values().forEach((name, value) -> {
      result.values().put(name, value);
      table.row(
          name.equals("mtbf") ? "MTBF" : Formats.capitalize(name),
          value,
          name.equals(unknown) ? "solved" : "");
    });
    table.row("Confidence", plan.confidence(), unknown.equals(CONFIDENCE) ? "solved" : "achieved");
    result.table(table).figure(passCurve(method, plan));
  }

  private static double stated(Options options, String name) {
    return name.equals("failures") ? options.number(name, 0) : options.number(name);
  }

  private static String unknown(Options options, String method) {
    List<String> solvable = QUANTITIES.get(method).stream()
        .filter(name -> !name.equals("mission") && !name.equals("shape"))
        .toList();
    List<String> missing = solvable.stream()
        .filter(name -> !options.has(name) && !name.equals("failures"))
        .toList();
    String unknown = options.has("solve")
        ? options.text("solve")
        : missing.isEmpty() ? CONFIDENCE : missing.get(0);
    if (!unknown.equals(CONFIDENCE) && !solvable.contains(unknown)) {
      throw new InputException("The " + method + " plan has no " + unknown
          + " to solve for. Choose from " + String.join(", ", solvable) + " and confidence");
    }
    return unknown;
  }

  private static String sentence(String method, TestPlan plan, double wanted) {
    String test;
    String claim;
    String condition = "";
    if (method.equals("exponential")) {
      test = "A total test time of " + Formats.number(plan.get("time"), 5);
      claim = "an MTBF of " + Formats.number(plan.get("mtbf"), 5);
      condition = ", if the failure rate is constant";
    } else {
      test = "Testing " + Formats.count(plan.get("units"), "unit");
      double reliability = plan.get("reliability");
      claim = "a reliability of "
          + (reliability > 0.9999
              ? Formats.percent(reliability)
              : Formats.number(100 * reliability, 5) + "%");
    }
    if (method.equals("weibull")) {
      test +=
          " for " + Formats.number(plan.get("time"), 5) + (plan.get("units") > 1 ? " each" : "");
      claim += " for a mission of " + Formats.number(plan.get("mission"));
      condition = ", if the shape is " + Formats.number(plan.get("shape"));
    }
    test += plan.get("failures") == 0
        ? " with no failure"
        : " with at most " + Formats.count(plan.get("failures"), "failure");
    if (plan.confidence() < wanted - SOLVER_ERROR) {
      return test + " gives only " + describe(plan.confidence()) + " confidence in " + claim
          + ", short of " + Formats.percent(wanted) + ".";
    }
    return test + " demonstrates " + claim + " at " + describe(plan.confidence()) + " confidence"
        + condition + ".";
  }

  /** A test longer than the mission flatters a lower shape, and a shorter one a higher shape. */
  private static String shapeSensitivity(TestPlan plan) {
    double other = plan.get("shape") * (plan.get("time") > plan.get("mission") ? 0.8 : 1.25);
    return "With a shape of " + Formats.number(other) + ", the confidence would be "
        + describe(plan.with("shape", other).confidence()) + ".";
  }

  /** No test gives certainty. */
  private static String describe(double confidence) {
    return confidence > NEARLY_CERTAIN
        ? "more than " + Formats.percent(NEARLY_CERTAIN)
        : Formats.percent(confidence);
  }

  private static Figure passCurve(String method, TestPlan plan) {
    boolean exponential = method.equals("exponential");
    String name = exponential ? "mtbf" : "reliability";
    double required = plan.get(name);
    double[] x = Arrays.stream(Scale.LOG.grid(0.4, exponential ? 20 : 200))
        .map(better -> exponential ? required * better : Math.pow(required, 1 / better))
        .toArray();
    return new Figure(
        "passing",
        "The chance of passing the test",
        exponential ? Axis.log("True MTBF") : Axis.linear("True reliability"),
        Axis.linear("Chance of passing").between(0, 1.02),
        List.of(
            Series.curve("This plan", 0, x, value -> 1 - plan.with(name, value).confidence()),
            Series.points(
                "The requirement", 1, new double[] {required}, new double[] {1 - plan.confidence()
                })));
  }
}
