package org.meantime.maintainability.internal.demonstration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.distributions.Standard;

/** The contract's figures, as the options give them. */
record Terms(Options options) {
  private static final int LARGEST_PLAN = 1_000_000;

  static final List<Option> OPTIONS = List.of(
      time("mean", "Required mean", "Methods 1, 8 and 9: the specified mean task time.")
          .onlyWith("method", "1", "8", "9"),
      time(
              "ert",
              "Required median",
              "Methods 4 and 10: the specified median, or equipment repair time.")
          .onlyWith("method", "4", "10"),
      time(
              "mmax",
              "Required Mmax",
              "Methods 2, 8, 9 and 10: the specified percentile. Method 3: the critical time.")
          .onlyWith("method", "2", "3", "8", "9", "10"),
      Option.of(
              Option.Kind.NUMBER,
              "percentile",
              "Percentile of Mmax",
              "The percentage of tasks that Mmax is to cover.")
          .onlyWith("method", "2", "8", "9")
          .within(50, 99.999)
          .withDefault("95"),
      risk("risk", "Risk", "Both risks, unless one is given by itself.")
          .onlyWith("method", "1", "2", "3", "9", "10")
          .withDefault("0.1"),
      time(
              "tolerable",
              "Most tolerable",
              "Methods 1, 2 and 8: the value of the mean, or of Mmax in method 2, that the consumer's risk refers to.")
          .onlyWith("method", "1", "2", "8")
          .inGroup("Planning"),
      time(
              "desired",
              "Design goal",
              "Methods 9 and 10: the value of the first required figure that the producer's risk refers to.")
          .onlyWith("method", "9", "10")
          .inGroup("Planning"),
      Option.of(
              Option.Kind.NUMBER,
              "variance",
              "Log variance",
              "The expected variance of the natural logs of task times.")
          .positive()
          .inGroup("Planning"),
      time(
              "deviation",
              "Deviation",
              "Method 1: the expected standard deviation, where times need not be lognormal.")
          .onlyWith("method", "1")
          .inGroup("Planning"),
      Option.of(
              Option.Kind.NUMBER,
              "p0",
              "Acceptable share",
              "Method 3: the specified share of tasks above the critical time.")
          .onlyWith("method", "3")
          .asProbability()
          .inGroup("Planning"),
      Option.of(
              Option.Kind.NUMBER, "p1", "Tolerable share", "Method 3: the largest tolerable share.")
          .onlyWith("method", "3")
          .asProbability()
          .inGroup("Planning"),
      risk(
              "producer-risk",
              "Producer's risk",
              "The chance of rejecting equipment that meets the specified value.")
          .onlyWith("method", "1", "2", "3")
          .asAdvanced(),
      risk(
              "consumer-risk",
              "Consumer's risk",
              "The chance of accepting equipment at the most tolerable value.")
          .onlyWith("method", "1", "2", "3", "9", "10")
          .asAdvanced(),
      time(
              "preventive-mean",
              "Required PM mean",
              "Method 9: the specified mean of preventive tasks.")
          .onlyWith("method", "9")
          .asAdvanced(),
      time(
              "combined-mean",
              "Required overall mean",
              "Method 9: the specified mean of corrective and preventive tasks together.")
          .onlyWith("method", "9")
          .asAdvanced(),
      Option.of(
              Option.Kind.NUMBER,
              "preventive-share",
              "Share of PM",
              "Method 9: the share of all tasks in service that are preventive.")
          .onlyWith("method", "9")
          .asProbability()
          .asAdvanced());

  double producerRisk() {
    return options.number("producer-risk", options.number("risk"));
  }

  double consumerRisk() {
    return options.number("consumer-risk", options.number("risk"));
  }

  double za() {
    return -Standard.NORMAL.quantile(producerRisk());
  }

  double zb() {
    return -Standard.NORMAL.quantile(consumerRisk());
  }

  double fraction() {
    return options.number("percentile") / 100;
  }

  double zp() {
    return Standard.NORMAL.quantile(fraction());
  }

  /** The most tolerable value, which must be above the specified one. NaN if it is not given. */
  double tolerable(double specified) {
    if (options.number("tolerable", Double.POSITIVE_INFINITY) <= specified) {
      throw new InputException(
          "--tolerable must be above the specified " + Formats.exact(specified));
    }
    return options.number("tolerable", Double.NaN);
  }

  /** Asks for what a sample size still needs: the tolerable value, and one of some spreads. */
  String missingForPlan(String... spreads) {
    List<String> missing = new ArrayList<>();
    if (!options.has("tolerable")) {
      missing.add("--tolerable");
    }
    if (Stream.of(spreads).noneMatch(options::has)) {
      missing.add(Formats.list(Stream.of(spreads).map(name -> "--" + name).toList(), "or"));
    }
    return "Give " + String.join(" with ", missing) + ".";
  }

  /** A planned sample size, rounded up. */
  static int whole(double size) {
    if (size > LARGEST_PLAN) {
      throw new InputException(
          "The plan has more than " + LARGEST_PLAN + " tasks, which is the limit");
    }
    return (int) Math.ceil(size - 1e-9);
  }

  private static Option time(String name, String label, String help) {
    return Option.of(Option.Kind.NUMBER, name, label, help).positive().asTime();
  }

  private static Option risk(String name, String label, String help) {
    return Option.of(Option.Kind.NUMBER, name, label, help).between(0, 0.5);
  }
}
