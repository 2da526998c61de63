package org.meantime.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Assertions that the tests share. */
public final class Checks {
  private Checks() {}

  /** Equal to within a relative tolerance. */
  public static void assertClose(double expected, double found, double tolerance) {
    assertEquals(expected, found, tolerance * Math.abs(expected));
  }

  public static void assertBetween(double low, double high, double found) {
    assertTrue(found >= low && found <= high, found + " is not between " + low + " and " + high);
  }

  /** The text of something, such as a message or a list of warnings, contains all the parts. */
  public static void assertMentions(Object subject, String... parts) {
    for (String part : parts) {
      assertTrue(String.valueOf(subject).contains(part), "'" + part + "' is not in: " + subject);
    }
  }
}
