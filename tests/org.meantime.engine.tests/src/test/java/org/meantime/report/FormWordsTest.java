package org.meantime.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.analysis.internal.FormWords;
import org.meantime.testing.Engine;

class FormWordsTest {
  private final FormWords fit = FormWords.of("fit", Engine.SERVICES);

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      so use --method mle.                | so use “Method: Maximum likelihood”.
      compare it with --rounding 0.1,0.5. | compare it with “Rounded to” 0.1,0.5.
      (--dist weibull --param shape=1)    | (“Distributions: Weibull” “Held parameters” shape=1)
      if so, use growth --between.        | if so, use “Reliability growth” with “Times are between failures”.
      --at must be a number               | “Reliability at” must be a number
      a part named A--method or --other   | a part named A--method or --other
      """)
  void flagsBecomeLabels(String message, String expected) {
    assertEquals(expected, fit.text(message));
  }

  @Test
  void settingsLeaveOutWhatPlaysNoPart() {
    assertEquals(
        "Method: 4: median; Required median: 2",
        FormWords.of("demonstrate", Engine.SERVICES)
            .settings(Engine.options("method=4 ert=2 percentile=95 risk=0.1")));
  }

  @Test
  void flagsRepeatTheRunInAShell() {
    assertEquals(
        "--unbias --param 'shape=2;scale=9' --edges=-inf,0,inf",
        fit.flags(Engine.options(
            "method=mle unbias=true merge=false param=shape=2;scale=9 edges=-inf,0,inf")));
  }
}
