package org.meantime.maintainability.internal.demonstration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Topic;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Shape;
import org.meantime.data.Unit;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Fitting;
import org.meantime.gof.Battery;
import org.meantime.maintainability.internal.RepairTests;
import org.meantime.maintainability.internal.RepairTimes;
import org.meantime.montecarlo.Trials;
import org.osgi.service.component.annotations.Component;

/** Plans a maintainability demonstration, and judges its task times. */
@Component(service = Analysis.class)
public final class DemonstrationAnalysis extends DescribedAnalysis {
  private static final int MOST_TASKS = 1_000_000;
  private static final double USUAL_LOG_VARIANCE = 0.6;
  private static final int FEWEST_TO_FIT = 8;
  private static final double USUAL_DRAWS = 1e6;

  public DemonstrationAnalysis() {
    super(
        "demonstrate",
        "Maintainability demonstration",
        70,
        "Plans a demonstration by MIL-STD-471A, and accepts, rejects or continues on its task times.",
        "The rules are those of MIL-STD-471A, as a thesis and a text of MIL-HDBK-470A appendix B give them; the originals were not at hand, so check them against the contract's"
            + " issue. Tasks must be a random or proportional sample of those in service. Real risks are simulated from the distribution fitted to the tasks.",
        Input.data(Input.Arity.OPTIONAL, Shape.TIMES, Shape.OTHER).holding(Contents.REPAIR_TIMES),
        new Input(
                "preventive",
                "Preventive tasks",
                Input.Arity.OPTIONAL,
                Set.of(Shape.TIMES, Shape.OTHER))
            .holding(Contents.REPAIR_TIMES));
  }

  @Override
  public Topic topic() {
    return Topic.TEST;
  }

  @Override
  public List<Option> options(Services services) {
    List<Option> options = new ArrayList<>(List.of(
        Option.of(Option.Kind.CHOICE, "method", "Method", "The test method of the standard.")
            .withHint("Choose…")
            .withChoices(
                "1",
                "1: mean",
                "2",
                "2: percentile",
                "3",
                "3: critical time",
                "4",
                "4: median",
                "8",
                "8: sequential",
                "9",
                "9: mean and Mmax",
                "10",
                "10: distribution-free")));
    options.addAll(Terms.OPTIONS);
    options.add(Option.of(
            Option.Kind.CHOICE,
            "dist",
            "Model for risks",
            "By default the recommended one: the lognormal, unless another is clearly better.")
        .withHint("The recommended")
        .withServices(
            services.all(Family.class).stream().filter(Family::isPositive).toList())
        .asAdvanced());
    options.add(RepairTimes.PHASES);
    options.addAll(Trials.advancedOptions(
        "", "Simulated demonstrations: by default 10000, and fewer for very large ones."));
    return options;
  }

  @Override
  public boolean suits(Dataset dataset) {
    return RepairTimes.mayBeIn(dataset);
  }

  @Override
  public Result run(Request request) {
    Options options = request.options();
    Optional<RepairTimes> times = read(request, Input.DATA);
    Tasks tasks = times.map(DemonstrationAnalysis::tasks).orElse(Tasks.of(new double[0]));
    Plan plan = plan(
        options.text("method"),
        new Terms(options),
        read(request, "preventive").map(DemonstrationAnalysis::tasks));
    Result.Builder result = new Result.Builder();
    Worksheet sheet = new Worksheet("Method " + options.text("method"), result);
    int planned = plan.sampleSize(sheet);
    boolean sequential = plan.isSequential();
    sheet.step("sampleSize", sequential ? "Most tasks" : "Tasks needed", "by the method", planned);
    sheet.step("n", "Tasks performed n", "", tasks.size());
    Decision decision = tasks.size() == 0 ? Decision.CONTINUE : plan.decide(tasks, sheet);
    result.values().put("method", options.text("method")).put("decision", decision.word());
    DecisionReview review = new DecisionReview(
        plan, tasks, options, times.map(each -> each.rows().unit()).orElse(""));
    switch (decision) {
      case ACCEPT -> review.accept(result);
      case REJECT -> review.reject(result);
      case CONTINUE -> result.finding(undecided(tasks.size(), planned, sequential));
    }
    if (decision != Decision.CONTINUE && !sheet.comparisons().isEmpty()) {
      result.finding(String.join(" ", sheet.comparisons()));
    }
    result.table(sheet.table());
    plan.illustrate(tasks, result);
    Optional<LifeData> enough = times
        .map(RepairTimes::data)
        .filter(data -> data.units() >= FEWEST_TO_FIT && data.failures().size() > 2);
    enough
        .filter(data -> plan.assumesLognormal())
        .ifPresent(data -> checkLognormal(data, request, result));
    addRisks(plan, sequential ? planned : Math.max(planned, tasks.size()), enough, request, result);
    return result.build();
  }

  private static Plan plan(String method, Terms terms, Optional<Tasks> preventive) {
    if (preventive.isPresent() && !method.equals("9")) {
      throw new InputException("Only method 9 takes --preventive tasks");
    }
    return switch (method) {
      case "1" -> new MeanPlan(terms, terms.options().number("mean"));
      case "2" -> new PercentilePlan(terms, terms.options().number("mmax"));
      case "3" -> new CriticalTimePlan(terms);
      case "4" -> new MedianPlan(terms.options().number("ert"));
      case "8" -> new SequentialPlan(terms);
      case "9" -> new MeanAndMaxPlan(terms, preventive);
      default -> new DistributionFreePlan(terms);
    };
  }

  private static String undecided(int done, int planned, boolean sequential) {
    if (done == 0) {
      return "The plan calls for " + (sequential ? "at most " : "") + Formats.count(planned, "task")
          + ".";
    }
    return "Continue: there is no decision after " + Formats.count(done, "task")
        + (done < planned
            ? ". The plan calls for " + (sequential ? "at most " : "") + planned + "."
            : ".");
  }

  private static void checkLognormal(LifeData data, Request request, Result.Builder result) {
    Battery tests = Battery.of(
        Fitting.of(lognormal(request)).fit(data),
        List.of(RepairTests.forLognormal(data.units(), request.services())),
        request.options());
    tests.outcomes().stream()
        .filter(outcome -> outcome.textbookPValue() < 0.05)
        .forEach(outcome -> result.caution(
            "poor-fit",
            "The method assumes lognormal times, and these are not ("
                + outcome.test().label() + ", p = " + Formats.number(outcome.textbookPValue(), 2)
                + "). Its stated and simulated risks may not hold."));
  }

  private static Family lognormal(Request request) {
    return request.services().get(Family.class, "lognormal");
  }

  private static void addRisks(
      Plan plan, int size, Optional<LifeData> data, Request request, Result.Builder result) {
    double variance = request.options().number("variance", USUAL_LOG_VARIANCE);
    Optional<Fit> fit = data.map(enough -> Fitting.named(request, "dist", Fitting.CLASSIC)
        .rank(enough, Contents.REPAIR_TIMES, Progress.NONE)
        .recommended());
    Distribution truth =
        fit.map(Fit::distribution).orElseGet(() -> lognormal(request).of(0, Math.sqrt(variance)));
    if (!Double.isFinite(truth.mean())) {
      throw new NoEstimateException(
          "The model for the risks has no finite mean. Choose another --dist");
    }
    Trials trials = Trials.of(request, (long) Math.max(100, Math.min(10_000, USUAL_DRAWS / size)));
    new OperatingCharacteristic(plan, size, truth, trials, request.progress())
        .addTo(
            result,
            plan.hasOwnRisks() ? Double.NaN : new Terms(request.options()).consumerRisk(),
            fit.map(known -> "the fitted " + known.family().label() + " ("
                    + known.describeParameters() + ")")
                .orElse(
                    "a lognormal with " + (request.options().has("variance") ? "the" : "an assumed")
                        + " log variance of " + Formats.number(variance)));
  }

  private static Optional<RepairTimes> read(Request request, String input) {
    String unit =
        request.datasets(Input.DATA).stream().map(Dataset::unit).findFirst().orElse("");
    return request.datasets(input).stream()
        .findFirst()
        .map(dataset ->
            unit.isEmpty() || dataset.unit().isEmpty() ? dataset : Unit.of(unit).convert(dataset))
        .map(dataset -> RepairTimes.of(dataset, request.options()));
  }

  private static Tasks tasks(RepairTimes times) {
    if (times.data().units() > MOST_TASKS) {
      throw new InputException(
          times.rows().name() + " has more than " + MOST_TASKS + " tasks, which is the limit");
    }
    return Tasks.of(times.inOrder(MOST_TASKS));
  }
}
