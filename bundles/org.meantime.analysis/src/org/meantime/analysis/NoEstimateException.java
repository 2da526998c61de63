package org.meantime.analysis;

/** The input is valid, but the answer does not exist. The message says why, and names a way out. */
public final class NoEstimateException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** No stack trace is kept: simulations meet this often, and it is no fault of the program. */
  public NoEstimateException(String reason) {
    super(reason, null, false, false);
  }

  /** The message, which is never null. */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
