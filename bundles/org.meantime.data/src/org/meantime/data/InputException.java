package org.meantime.data;

/** Bad input or usage. The message names the cause and is fit to show to the user as it is. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
