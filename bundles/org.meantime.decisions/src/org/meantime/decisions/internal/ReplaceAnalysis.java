package org.meantime.decisions.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Topic;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.Shape;
import org.meantime.distributions.Distribution;
import org.meantime.estimators.Confidence;
import org.osgi.service.component.annotations.Component;

/** When to replace a part before it fails, and how often to test for a hidden failure. */
@Component(service = Analysis.class)
public final class ReplaceAnalysis extends DescribedAnalysis {
  private static final String TEST = "hidden-failure";
  private static final String COSTS = "For the least cost";
  private static final String DOWNTIMES = "For availability";

  public ReplaceAnalysis() {
    super(
        "replace",
        "When to replace or test",
        310,
        "Finds the age at which to replace a part, for cost or availability, or the test interval for a hidden failure.",
        "It minimises the long-run cost, or the downtime, for each unit of operating time. With prices Cp for a planned replacement and Cf for a failure, that is"
            + " (Cp R + Cf F)/∫R for replacement at an age, (Cp + Cf M)/T for block replacement with the renewal function M, and (Cp + Cf H)/T for minimal repair."
            + " Bounds come from the distributions that the data leaves plausible. Replacement is advised only where those establish wear-out.",
        Input.data(Input.Arity.OPTIONAL, Shape.TIMES, Shape.INTERVALS),
        Life.input(Input.Arity.OPTIONAL));
  }

  @Override
  public Topic topic() {
    return Topic.DECISION;
  }

  @Override
  public boolean suits(Dataset dataset) {
    return dataset.contents() == Contents.LIVES;
  }

  @Override
  public List<Option> options(Services services) {
    List<Option.Choice> policies =
        new ArrayList<>(Arrays.stream(Policy.values()).map(Policy::choice).toList());
    String[] replacing = policies.stream().map(Option.Choice::id).toArray(String[]::new);
    policies.add(new Option.Choice(TEST, "Test for a hidden failure"));
    List<Option> options = new ArrayList<>(List.of(
        Option.of(Option.Kind.CHOICE, "policy", "Policy", "When units are renewed.")
            .withChoices(policies)
            .withDefault("age"),
        Option.of(
                Option.Kind.NUMBERS,
                "at",
                "Compare with",
                "Ages or intervals to set beside the best, such as today's.")
            .positive()
            .asTime(),
        Option.confidence()));
    options.addAll(Life.options(services));
    options.addAll(List.of(
        number("planned-cost", "Planned cost", "The cost of a planned replacement, or of a test.")
            .inGroup(COSTS),
        number(
                "failure-cost",
                "Cost of a failure",
                "All that a failure costs, with its replacement or repair.")
            .inGroup(COSTS),
        number(
                "downtime-cost",
                "Cost of lying failed",
                "The cost of each unit of time for which a failure stays hidden.")
            .onlyWith("policy", TEST)
            .inGroup(COSTS),
        number(
                "planned-downtime",
                "Planned downtime",
                "The downtime of a planned replacement, or of a test, in the unit of the life.")
            .asTime()
            .inGroup(DOWNTIMES),
        number(
                "failure-downtime",
                "Downtime of a failure",
                "The downtime that a failure brings once it is known, in the unit of the life.")
            .asTime()
            .inGroup(DOWNTIMES),
        Option.of(
                Option.Kind.NUMBER,
                "availability",
                "Required availability",
                "The availability that tests must keep up, such as 0.99.")
            .asProbability()
            .onlyWith("policy", TEST)
            .inGroup(DOWNTIMES),
        Option.of(
                Option.Kind.CHOICE,
                "goal",
                "Best for",
                "Which to go by, where both costs and downtimes are given.")
            .withChoices("cost", "Cost", "availability", "Availability")
            .withHint("Cost, if it is given")
            .onlyWith("policy", replacing)
            .asAdvanced(),
        Option.of(
                Option.Kind.FLAG,
                "test-renews",
                "A test renews the unit",
                "Each test is an overhaul, after which even a working unit is as good as new.")
            .onlyWith("policy", TEST),
        Option.of(
                Option.Kind.NUMBER,
                "tolerance",
                "Nearly as good within",
                "The share above the least cost or downtime that still counts as nearly as good.")
            .asProbability()
            .withDefault("0.05")
            .asAdvanced()));
    return options;
  }

  private static Option number(String name, String label, String help) {
    return Option.of(Option.Kind.NUMBER, name, label, help).positive();
  }

  @Override
  public Result run(Request request) {
    Options options = request.options();
    boolean tested = options.text("policy").equals(TEST);
    refuseOthers(options, tested);
    Goal goal = tested ? HiddenFailure.goalOf(options) : goalOf(options);
    Optional<Dataset> data = request.datasets(Input.DATA).stream().findFirst();
    if (data.isEmpty() && !Life.isGiven(request)) {
      throw new InputException("replace needs life data, or --life");
    }
    Result.Builder result = new Result.Builder();
    Life life = Life.of(request, data, result);
    Confidence confidence = Confidence.twoSided(options.number("confidence"));
    result
        .values()
        .put("policy", options.text("policy"))
        .put("goal", goal.name().toLowerCase(Locale.ROOT));
    if (tested) {
      HiddenFailure tests = new HiddenFailure(options, life, confidence);
      tests.addTo(result, request);
      compare("interval", "Test interval", tests::intervalUnder, life, request, result);
    } else {
      Policy policy = Policy.of(options.text("policy"));
      Replacement replacement =
          new Replacement(policy, prices(options, goal).orElseThrow(), goal, life, confidence);
      double age = replacement.addTo(result, request);
      addOtherGoal(options, goal, policy, age, life, result);
      if (Double.isFinite(age)) {
        if (policy != Policy.BLOCK) {
          data.ifPresent(rows -> addOverdue(
              Fleet.of(
                  request,
                  rows,
                  Usage.NONE,
                  new Fleet.Limits(age, Double.POSITIVE_INFINITY),
                  result),
              result));
        }
        compare("age", "Best age", replacement::bestUnder, life, request, result);
      }
    }
    life.describe(result);
    return result.build();
  }

  private static void refuseOthers(Options options, boolean tested) {
    for (String name :
        tested ? List.of("goal") : List.of("downtime-cost", "availability", "test-renews")) {
      if (options.has(name) && !options.text(name).equals("false")) {
        throw new InputException(
            "--" + name + (tested ? " plays no part in" : " needs") + " --policy " + TEST);
      }
    }
  }

  private static Goal goalOf(Options options) {
    Goal usual = prices(options, Goal.AVAILABILITY).isPresent()
            && prices(options, Goal.COST).isEmpty()
        ? Goal.AVAILABILITY
        : Goal.COST;
    Goal goal =
        options.has("goal") ? Goal.valueOf(options.text("goal").toUpperCase(Locale.ROOT)) : usual;
    if (prices(options, goal).isEmpty()) {
      throw new InputException(
          "--planned-" + goal.noun() + " and --failure-" + goal.noun() + " are needed"
              + (options.has("goal") ? "" : ", or else --planned-downtime and --failure-downtime"));
    }
    return goal;
  }

  private static Optional<Policy.Prices> prices(Options options, Goal goal) {
    String planned = "planned-" + goal.noun();
    String failure = "failure-" + goal.noun();
    if (options.has(planned) != options.has(failure)) {
      throw new InputException("--" + planned + " and --" + failure + " are needed together");
    }
    return options.has(planned)
        ? Optional.of(new Policy.Prices(options.number(planned), options.number(failure)))
        : Optional.empty();
  }

  private static void addOverdue(Fleet fleet, Result.Builder result) {
    double running = fleet.units() + fleet.retired();
    result.values().put("overdue", fleet.retired());
    if (running > 0) {
      result.finding("Of the " + Formats.count(running, "unit") + " in service, "
          + Formats.exact(fleet.retired()) + (fleet.retired() == 1 ? " is" : " are")
          + " already past that age.");
    }
  }

  /** Where both costs and downtimes are known, the choice for one has a price in the other. */
  private static void addOtherGoal(
      Options options, Goal goal, Policy policy, double age, Life life, Result.Builder result) {
    Goal other = goal == Goal.COST ? Goal.AVAILABILITY : Goal.COST;
    prices(options, other).ifPresent(prices -> {
      Lifetime estimate = life.estimate();
      double loss = Double.isFinite(age)
          ? policy.curve(estimate, prices).at(age)
          : policy.runningToFailure(estimate, prices);
      result.finding("It also gives " + other.phrase(loss, life.unit()) + ".");
      result.values().put(other.key(), other.shown(loss));
    });
  }

  private static void compare(
      String key,
      String heading,
      ToDoubleFunction<Distribution> answer,
      Life life,
      Request request,
      Result.Builder result) {
    Rivals.compare(
        Rivals.of(life, request, request.datasets(Input.DATA).stream().findFirst()),
        key,
        Formats.label(heading, life.unit()),
        answer,
        time -> Double.isFinite(time) ? Words.time(time, life.unit()) : "never",
        (least, greatest) -> greatest > 1.5 * least,
        result);
  }
}
