package org.meantime.analysis.internal;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.meantime.data.internal.Texts;

/** Words for a fault in some code, which may be an extension's. */
public final class Faults {
  private static final String FAILED = "its code failed with ";
  private static final Pattern OURS =
      Pattern.compile("(java|jdk|sun|org\\.(meantime|eclipse|apache|dhatim)|com\\.fasterxml)\\..*");

  private Faults() {}

  /** The exception, and the extension's class that it came through, if any. */
  public static String describe(Throwable fault) {
    return Texts.oneLine(fault.toString())
        + Arrays.stream(fault.getStackTrace())
            .map(StackTraceElement::getClassName)
            .filter(name -> !OURS.matcher(name).matches())
            .findFirst()
            .map(name -> ", in " + name)
            .orElse("");
  }

  /** Why one of several services is left out. Cancelling concerns them all, and is thrown again. */
  public static String reason(Throwable fault) {
    if (fault instanceof CancellationException cancelled) {
      throw cancelled;
    }
    return FAILED + describe(fault);
  }

  /** Whether a reason is one of these, which the user should hear of. */
  public static boolean isReason(String reason) {
    return reason.startsWith(FAILED);
  }
}
