package org.meantime.regression.internal;

import java.util.List;
import java.util.stream.Stream;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.data.Contents;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Confidence;

/**
 * What the user wants to know of life in use, and with which bounds.
 *
 * @param times at which to give the reliability
 * @param headline the percentile that the finding leads with
 */
record Questions(
    Bounds.Method method,
    Confidence confidence,
    double[] percents,
    double[] times,
    double headline) {
  private static final String USUAL_PERCENTILES = "1,10,50,90,95";

  static final List<Option> OPTIONS = List.of(
      Option.of(
              Option.Kind.CHOICE,
              "bounds",
              "Bounds",
              "By default a kind that holds its level: Fisher matrix bounds on large samples, conditional bounds where each level runs until some failure, and else likelihood-ratio bounds with a correction for few failures.")
          .withChoices(Stream.concat(
                  Bounds.CHOICES.stream()
                      .filter(choice -> !choice.id().equals(Bounds.Method.EXACT.id())),
                  Stream.of(new Option.Choice("none", "None")))
              .toList())
          .withDefault(Bounds.Method.AUTO.id()),
      Option.confidence(),
      Confidence.SIDES,
      Option.of(
              Option.Kind.NUMBERS,
              "at",
              "Reliability at",
              "Times at which to give the reliability in use.")
          .withHint("Times, as in 100,500")
          .positive()
          .asTime()
          .inGroup("Calculator"),
      Option.of(
              Option.Kind.NUMBERS,
              "percentiles",
              "B-lives (%)",
              "The percentiles of life in use: 10 is the B10 life.")
          .between(0, 100)
          .withDefault(USUAL_PERCENTILES)
          .inGroup("Calculator"));

  static Questions of(Options options) {
    if (options.has("at") && !options.has("use")) {
      throw new InputException(
          "--at needs --use, the conditions under which to give the reliability");
    }
    double[] percents = options.numbers("percentiles");
    return new Questions(
        Bounds.Method.of(options.text("bounds")),
        Confidence.of(options),
        percents,
        options.numbers("at"),
        options.text("percentiles").equals(USUAL_PERCENTILES) ? 10 : percents[0]);
  }

  static String name(double percent) {
    return Formats.percentile(percent, Contents.LIVES);
  }

  /** Such as "90% two-sided Fisher matrix bounds". */
  String describe(Uncertainty used) {
    return used.method() == Bounds.Method.NONE
        ? "No bounds"
        : confidence.description() + " " + used.label() + " bounds";
  }
}
