package org.meantime.validation;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.NoEstimateException;
import org.meantime.data.InputException;
import org.meantime.testing.Engine;

/**
 * Small, random, awkward data gets an answer or a clear refusal from every analysis, and never a
 * fault.
 */
class AwkwardDataTest {
  private static final List<String> COMMANDS = List.of(
      "fit bounds=likelihood percentiles=10",
      "fit bounds=bootstrap trials=40 dist=weibull,gamma,lognormal3",
      "fit method=rrx trials=40 dist=weibull,gamma,weibull3",
      "fit at=1 age=1",
      "fit method=moments bounds=none",
      "fit rounding=1 dist=weibull,normal,gamma",
      "gof trials=40",
      "nonparametric at=1",
      "recommend trials=40",
      "repair trials=40",
      "growth trials=40 goal=3 ahead=1",
      "mcf",
      "demonstrate method=9 mean=3 mmax=9 trials=40");

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("meantime.seeds", 12));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anAnswerHasAFindingAndARefusalHasAReason(int seed) {
    String rows = rows(new Random(7919L * seed));
    for (String command : COMMANDS) {
      assertFalse(
          assertDoesNotThrow(() -> outcome(command, rows), command + " on " + rows)
              .matches("|.*(NaN|null|Exception).*"),
          command + " on " + rows);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time / 1 / 2 / 3.5 / 4 / 7",
        "time / 1e21 / 2e21 / 3.5e21 / 4e21 / 7e21",
        "time,state,entry / 16,S,6.338469208756781 / 3.7,F,3.091082936419044 / 8.8,S,4.060877621979437"
      })
  void boundsOnAFlatLikelihoodDoNotAbortTheRanking(String rows) {
    assertEquals(
        outcome("fit bounds=none", rows).split("\\. ")[0],
        outcome("fit bounds=likelihood", rows).split("\\. ")[0]);
  }

  @Test
  void aGammaWhoseQuantilesUnderflowStillHasItsPaper() {
    assertEquals(
        "probability",
        Engine.run(
                "fit dist=gamma bounds=none",
                Engine.data("time / 1e-30 / 1e-12 / 0.05 / 3 / 610000"))
            .figures()
            .get(0)
            .id());
  }

  private static String outcome(String command, String rows) {
    try {
      return String.join(" ", Engine.run(command, Engine.data(rows)).findings());
    } catch (InputException | NoEstimateException e) {
      return e.getMessage();
    }
  }

  private static String rows(Random random) {
    int kind = random.nextInt(4);
    double spread = Math.pow(10, random.nextInt(3) - 1.5) * 2;
    double scale = Math.pow(10, random.nextInt(4) * 3 - 2);
    StringBuilder rows = new StringBuilder(
        List.of("time", "time,state,count", "time,state,entry", "lower,upper,count")
            .get(kind));
    for (int row = 2 + random.nextInt(7); row > 0; row--) {
      double time = new BigDecimal(scale * Math.exp(spread * random.nextGaussian()))
          .round(new MathContext(2))
          .doubleValue();
      String state = random.nextInt(3) == 0 ? ",S," : ",F,";
      rows.append(" / ")
          .append(time)
          .append(
              switch (kind) {
                case 0 -> "";
                case 1 -> state + (1 + random.nextInt(20));
                case 2 -> state + time * random.nextDouble();
                default ->
                  "," + (state.equals(",S,") ? "" : time * (1.1 + spread)) + ","
                      + (1 + random.nextInt(5));
              });
    }
    return rows.toString();
  }
}
