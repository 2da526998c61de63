package org.meantime.lifedata.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.data.InputException;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Confidence;

/**
 * What the user wants to know of each fit, and with which bounds.
 *
 * @param times at which to give the reliability
 * @param age from which those times are also taken as further missions
 * @param arePercentsChosen false for the usual percentiles
 */
record Questions(
    Bounds.Method method,
    Confidence confidence,
    double[] times,
    OptionalDouble age,
    double[] percents,
    boolean arePercentsChosen) {
  private static final String CALCULATOR = "Calculator";
  private static final String USUAL_PERCENTILES = "1,10,50,90,95";

  static final List<Option> OPTIONS = List.of(
      Option.of(
              Option.Kind.CHOICE,
              "bounds",
              "Bounds",
              "By default a kind that holds its level: for maximum likelihood conditional bounds on small samples and Fisher matrix bounds on large ones, and for other methods bootstrap bounds.")
          .withChoices(
              Stream.concat(Bounds.CHOICES.stream(), Stream.of(new Option.Choice("none", "None")))
                  .toList())
          .withDefault(Bounds.Method.AUTO.id()),
      Option.confidence(),
      Confidence.SIDES,
      Option.of(
              Option.Kind.NUMBERS,
              "at",
              "Reliability at",
              "Times at which to give reliability, the fraction failed or repaired, and the hazard.")
          .withHint("Times, as in 100,500")
          .asTime()
          .inGroup(CALCULATOR),
      Option.of(
              Option.Kind.NUMBER,
              "age",
              "From age",
              "Adds the reliability for each of those times as a further mission, from this age.")
          .asTime()
          .notNegative()
          .inGroup(CALCULATOR),
      Option.of(
              Option.Kind.NUMBERS,
              "percentiles",
              "B-lives (%)",
              "The percentiles to give: 10 is the B10 life.")
          .between(0, 100)
          .withDefault(USUAL_PERCENTILES)
          .inGroup(CALCULATOR));

  static Questions of(Options options) {
    double[] times = options.numbers("at");
    if (options.has("age") && !options.has("at")) {
      throw new InputException("--age needs --at, the length of the further mission");
    }
    if (options.has("age") && Arrays.stream(times).anyMatch(time -> time < 0)) {
      throw new InputException("--at must not be negative when it is a further mission from --age");
    }
    return new Questions(
        Bounds.Method.of(options.text("bounds")),
        Confidence.of(options),
        times,
        options.has("age") ? OptionalDouble.of(options.number("age")) : OptionalDouble.empty(),
        options.numbers("percentiles"),
        !options.text("percentiles").equals(USUAL_PERCENTILES));
  }
}
