package org.meantime.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {

  @ParameterizedTest
  @CsvSource({"12.3456, 12.35", "123456.7, 123457", "0.00000012, 1.2e-7", "Infinity, ∞", "NaN, n/a"
  })
  void aNumberKeepsFourDigitsAndAllBeforeThePoint(double value, String text) {
    assertEquals(text, Formats.number(value));
  }

  @Test
  void aFractionBelowOneNeverReadsAsAHundredPercent() {
    assertEquals("99.9999%", Formats.percent(0.999999));
  }

  @Test
  void anUnstatedUnitLeavesNoTrace() {
    assertEquals("12.5", Formats.amount(12.5, ""));
    assertEquals("Time", Formats.label("Time", ""));
  }
}
