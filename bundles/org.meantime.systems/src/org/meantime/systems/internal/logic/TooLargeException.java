package org.meantime.systems.internal.logic;

/** A structure passed a limit. The message completes "It needs". */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  TooLargeException(String need) {
    super(need, null, false, false);
  }
}
