package org.meantime.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;

/** Assertions that the tests share. */
final class Checks {
  private Checks() {}

  static void assertMentions(Object subject, String... parts) {
    Arrays.stream(parts)
        .forEach(part -> assertTrue(
            String.valueOf(subject).contains(part), "'" + part + "' is not in: " + subject));
  }
}
