package org.meantime.planning.internal;

import java.util.Arrays;
import org.meantime.analysis.Options;
import org.meantime.data.Formats;
import org.meantime.data.InputException;

/** Reads the boundaries of a sequential test as a contract gives them. */
final class Boundaries {
  private static final int MOST = 500;

  private Boundaries() {}

  static MtbfTest of(Options options) {
    double unit = options.flag("multiples") ? options.number("mtbf") : 1;
    double[] accept =
        Arrays.stream(options.numbers("accept")).map(time -> time * unit).toArray();
    double[] given =
        Arrays.stream(options.numbers("reject")).map(time -> time * unit).toArray();
    if (accept.length == 0) {
      throw new InputException("--reject needs --accept too");
    }
    if (accept.length > MOST) {
      throw new InputException("--accept takes at most " + MOST + " times");
    }
    // Tables often end with the failure that always rejects, beside the test's longest time.
    boolean withLast =
        given.length == accept.length + 1 && given[accept.length] >= accept[accept.length - 1];
    if (given.length > 0 && (given.length != accept.length && !withLast || given[0] != 0)) {
      throw new InputException(
          "--reject needs a time for each of the " + accept.length
              + " of --accept, from that for no failures on. Write 0 where a failure cannot reject, as it must be for none");
    }
    double[] reject = Arrays.copyOf(given, accept.length);
    for (int k = 0; k < accept.length; k++) {
      if (k > 0 && (accept[k] < accept[k - 1] || reject[k] < reject[k - 1])) {
        throw new InputException((accept[k] < accept[k - 1] ? "--accept" : "--reject")
            + " must not fall as failures rise, but does at " + Formats.count(k, "failure"));
      }
      if (reject[k] >= accept[k]) {
        throw new InputException("For " + Formats.count(k, "failure")
            + ", the time of --reject must be before that of --accept");
      }
      if (k > 0 && reject[k] >= accept[k - 1]) {
        // Every test that is still running then ends at this failure, so later rows play no part.
        throw new InputException(
            "No test can go on past " + Formats.count(k, "failure")
                + ", since --reject there is not before --accept for one fewer. End both lists before it");
      }
    }
    return new MtbfTest(accept, reject);
  }
}
