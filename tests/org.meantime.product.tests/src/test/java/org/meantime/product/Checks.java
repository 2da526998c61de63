package org.meantime.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;

/** Assertions that the tests share. */
final class Checks {
  private Checks() {}

  static void assertMentions(String subject, String... parts) {
    assertEquals(
        List.of(),
        Arrays.stream(parts).filter(part -> !subject.contains(part)).toList(),
        "These are missing from: " + subject);
  }
}
