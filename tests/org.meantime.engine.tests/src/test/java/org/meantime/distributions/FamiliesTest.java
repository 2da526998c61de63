package org.meantime.distributions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.meantime.analysis.Values;
import org.meantime.kit.FamilyContract;
import org.meantime.testing.Engine;
import org.meantime.testing.Rayleigh;

class FamiliesTest {
  private static final String MEMBERS = """
      exponential 3 | weibull 0.7 100 | weibull 12 1e-3 | gamma 0.6 2 | gamma 400 0.5 | normal -5 2 | truncated-normal 3 2
      truncated-normal -9 1.5 | lognormal 2 0.8 | loglogistic 1 0.25 | logistic 10 3 | sev 10 3 | lev -10 3
      inverse-gaussian 2 0.7 | inverse-gaussian 2 900 | generalized-gamma 1 0.5 1.7 | generalized-gamma 1 0.3 -0.6
      generalized-gamma 1 0.5 0 | generalized-gamma 1 0.5 0.0009 | generalized-gamma 1 0.5 0.0011 | exponential2 3 -2
      weibull3 2.5 10 4 | lognormal3 1 0.4 -7 | gamma3 3 2 5 | weibull-limited 1.5 10 0.2
      weibull-mixture 1.2 5 4 30 0.3 | weibull-competing 0.8 200 5 30""";

  static Stream<String> members() {
    return Arrays.stream(MEMBERS.split("\\s*[|\\n]\\s*"));
  }

  static List<Values> tails() {
    return Engine.REFERENCE.list("tails", Values.class);
  }

  @ParameterizedTest
  @MethodSource("members")
  void keepsTheContract(String member) {
    String[] words = member.split(" ");
    double[] values =
        Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray();
    assertEquals(List.of(), FamilyContract.violations(Engine.family(words[0]), values));
    assertEquals(List.of(), FamilyContract.tailViolations(Engine.family(words[0]), values));
  }

  @Test
  void contractCoversEveryFamily() {
    assertEquals(
        Engine.SERVICES.all(Family.class).stream().map(Family::id).collect(Collectors.toSet()),
        members().map(member -> member.split(" ")[0]).collect(Collectors.toSet()));
  }

  @ParameterizedTest
  @MethodSource("tails")
  void farTailsAgreeWithMpmath(Values tail) {
    Distribution member = Engine.family(tail.text("family")).of(Engine.numbers(tail, "parameters"));
    for (String key : List.of("logCdf", "logSurvival")) {
      double found = key.equals("logCdf")
          ? member.logCdf(tail.number("time"))
          : member.logSurvival(tail.number("time"));
      assertEquals(
          tail.number(key), found, 1e-300 + 1e-10 * Math.abs(tail.number(key)), Engine.text(tail));
    }
  }

  @Test
  void densityAndCdfAreEnough() {
    assertEquals(List.of(), FamilyContract.violations(new Rayleigh(), 7));
    assertClose(7 * Math.sqrt(Math.PI) / 2, new Rayleigh().of(7).mean(), 1e-9);
  }

  @Test
  void contractCatchesADensityThatIsNotTheSlope() {
    Family wrong = new Family() {
      @Override
      public String id() {
        return "wrong";
      }

      @Override
      public String label() {
        return "Wrong";
      }

      @Override
      public List<Parameter> parameters() {
        return new Rayleigh().parameters();
      }

      @Override
      public Distribution create(double[] values) {
        return new Distribution() {
          @Override
          public double density(double time) {
            return new Rayleigh().of(1.1 * values[0]).density(time);
          }

          @Override
          public double cdf(double time) {
            return new Rayleigh().of(values).cdf(time);
          }
        };
      }
    };
    assertMentions(FamilyContract.violations(wrong, 7), "integral", "hazard");
  }

  @Test
  void generalizedGammaContainsWeibullAndLognormal() {
    Family general = Engine.family("generalized-gamma");
    assertClose(
        Engine.family("weibull").of(2, Math.E).cdf(3), general.of(1, 0.5, 1).cdf(3), 1e-13);
    assertClose(
        Engine.family("lognormal").of(1, 0.5).cdf(3), general.of(1, 0.5, 0).cdf(3), 1e-13);
    assertClose(
        general.of(1, 0.5, 0.00099999999).cdf(3),
        general.of(1, 0.5, 0.00100000001).cdf(3),
        1e-9);
  }
}
