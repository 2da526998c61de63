package org.meantime.planning.internal;

import java.util.List;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;

/** The options of test plans. Each says for which kinds of test it plays a part. */
final class PlanOptions {
  private static final String METHOD = "method";
  private static final String[] ONE_RISK = {"binomial", "weibull", "exponential"};
  private static final String[] BOTH_RISKS = {MtbfPlan.FIXED, MtbfPlan.SEQUENTIAL};
  private static final String OWN = "Boundaries of your own";
  private static final String SO_FAR = "The test so far";

  static final List<Option> ALL = List.of(
      Option.of(
              Option.Kind.CHOICE,
              "method",
              "Kind of test",
              "What is assumed of the times to failure.")
          .withChoices(
              "binomial",
              "Binomial: pass or fail",
              "weibull",
              "Weibull, known shape",
              "exponential",
              "Exponential test time",
              MtbfPlan.FIXED,
              "MTBF with both risks, fixed length",
              MtbfPlan.SEQUENTIAL,
              "MTBF with both risks, sequential")
          .withDefault("binomial"),
      Option.of(
              Option.Kind.CHOICE,
              "solve",
              "Solve for",
              "By default the quantity that is left out: units, time or MTBF, or else the reliability.")
          .onlyWith(METHOD, ONE_RISK)
          .withHint("What is left out")
          .withChoices(
              "units",
              "Units",
              "time",
              "Test time",
              "reliability",
              "Reliability",
              "mtbf",
              "MTBF",
              "failures",
              "Allowed failures",
              "confidence",
              "Confidence"),
      Option.of(
              Option.Kind.NUMBER,
              "reliability",
              "Reliability",
              "The reliability to demonstrate, for one mission.")
          .onlyWith(METHOD, "binomial", "weibull")
          .asProbability(),
      Option.of(
              Option.Kind.NUMBER,
              "mtbf",
              "MTBF",
              "The MTBF to demonstrate. With both risks it is the lower test MTBF, which should not pass.")
          .onlyWith(METHOD, "exponential", MtbfPlan.FIXED, MtbfPlan.SEQUENTIAL)
          .positive()
          .asTime(),
      Option.of(
              Option.Kind.NUMBER,
              "desired",
              "Design goal",
              "The upper test MTBF, which should pass. The nearer it is to --mtbf, the longer the test.")
          .onlyWith(METHOD, BOTH_RISKS)
          .positive()
          .asTime(),
      risk("risk", "Risk", "Both risks, unless one is given by itself.").withDefault("0.1"),
      Option.confidence(),
      Option.of(Option.Kind.INTEGER, "units", "Units", "The number of units on test.")
          .onlyWith(METHOD, "binomial", "weibull")
          .within(1, 1e9),
      Option.of(
              Option.Kind.INTEGER,
              "failures",
              "Allowed failures",
              "The most failures with which the test is passed. By default none, or with both risks as many as they need.")
          .within(0, 1e6)
          .withHint("The fewest"),
      Option.of(
              Option.Kind.NUMBER,
              "time",
              "Test time",
              "Weibull: the time for each unit. Otherwise the total over all units, at which a sequential test is cut off.")
          .onlyWith(METHOD, "weibull", "exponential", MtbfPlan.FIXED, MtbfPlan.SEQUENTIAL)
          .positive()
          .asTime(),
      Option.of(
              Option.Kind.NUMBER,
              "mission",
              "Mission time",
              "Weibull: the time that the reliability refers to.")
          .onlyWith(METHOD, "weibull")
          .positive(),
      Option.of(
              Option.Kind.NUMBER,
              "shape",
              "Weibull shape",
              "Weibull: the shape, which is taken as known.")
          .onlyWith(METHOD, "weibull")
          .positive(),
      Option.of(
              Option.Kind.NUMBERS,
              "accept",
              "Accept at",
              "The total test time that accepts with no failure, with one, and so on. One failure more than it lists always rejects.")
          .onlyWith(METHOD, MtbfPlan.SEQUENTIAL)
          .withHint("Wald's line")
          .positive()
          .asTime()
          .inGroup(OWN),
      Option.of(
              Option.Kind.NUMBERS,
              "reject",
              "Reject up to",
              "For each number of failures in --accept, the total test time up to which that failure rejects, or 0.")
          .onlyWith(METHOD, MtbfPlan.SEQUENTIAL)
          .notNegative()
          .asTime()
          .inGroup(OWN),
      Option.of(
              Option.Kind.FLAG,
              "multiples",
              "In multiples of the MTBF",
              "The boundaries are multiples of --mtbf, as in handbooks.")
          .onlyWith(METHOD, MtbfPlan.SEQUENTIAL)
          .inGroup(OWN),
      Option.of(
              Option.Kind.NUMBER,
              "end",
              "Tested for",
              "The time that each system has run so far, where the data has no end. Without data, the total time so far, with no failure.")
          .onlyWith(METHOD, BOTH_RISKS)
          .positive()
          .asTime()
          .inGroup(SO_FAR),
      Option.of(
              Option.Kind.FLAG,
              "between",
              "Times are between failures",
              "The rows are successive times between failures, not test times.")
          .onlyWith(METHOD, BOTH_RISKS)
          .inGroup(SO_FAR),
      risk(
              "producer-risk",
              "Producer's risk",
              "The chance of rejecting equipment at the design goal.")
          .asAdvanced(),
      risk(
              "consumer-risk",
              "Consumer's risk",
              "The chance of accepting equipment that only just has the MTBF.")
          .asAdvanced(),
      Option.of(
              Option.Kind.NUMBERS,
              "at",
              "True MTBFs",
              "The MTBFs at which to give the chance of accepting, and the expected length.")
          .onlyWith(METHOD, BOTH_RISKS)
          .positive()
          .asTime()
          .asAdvanced());

  private PlanOptions() {}

  /** The options that were given, and play no part in the chosen kind of test. */
  static List<String> unused(Options options) {
    return ALL.stream()
        .filter(option -> !option.appliesWith(options::text) && options.has(option.name()))
        .filter(option -> !options
            .text(option.name())
            .equals(option.kind() == Option.Kind.FLAG ? "false" : option.defaultText()))
        .map(Option::name)
        .sorted()
        .toList();
  }

  private static Option risk(String name, String label, String help) {
    return Option.of(Option.Kind.NUMBER, name, label, help)
        .onlyWith(METHOD, BOTH_RISKS)
        .within(1e-6, 0.49);
  }
}
