package org.meantime.estimators;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.NoEstimateException;
import org.meantime.distributions.Parameter;

/**
 * A simulated accelerated test: a Weibull regression on 1/kelvin. The expected values are those of
 * R's survreg, and for profiles those of optim and uniroot on the same likelihood.
 */
class LikelihoodTest {
  private static final double[] TIMES = {
    1520, 2340, 3100, 4000, 4000, 610, 880, 1250, 1900, 2600, 190, 260, 410, 520, 800
  };
  private static final Set<Integer> SUSPENDED = Set.of(3, 4, 9);
  private static final double[] KELVIN = {353, 373, 403};
  private static final Confidence NINETY = Confidence.twoSided(0.9);
  private static final List<Parameter> PARAMETERS =
      List.of(real("intercept"), real("slope"), new Parameter("sigma", Parameter.Kind.SHAPE));
  private static final Likelihood REGRESSION =
      Likelihood.of(PARAMETERS, LikelihoodTest::logLikelihood);

  private static Parameter real(String name) {
    return new Parameter(name, Parameter.Kind.REAL);
  }

  private static double logLikelihood(double[] values) {
    double sum = 0;
    for (int i = 0; i < TIMES.length; i++) {
      double z = (Math.log(TIMES[i]) - values[0] - values[1] / KELVIN[i / 5]) / values[2];
      sum += (SUSPENDED.contains(i) ? 0 : z - Math.log(values[2] * TIMES[i])) - Math.exp(z);
    }
    return sum;
  }

  private static double logB10InUse(double[] values) {
    return values[0] + values[1] / 323 + values[2] * Math.log(-Math.log(0.9));
  }

  private static Likelihood.Maximum top() {
    return REGRESSION.maximise(7, 0, 1);
  }

  private static void assertBounds(double low, double high, Interval found) {
    assertClose(low, found.low(), 1e-4);
    assertClose(high, found.high(), 1e-4);
  }

  @ParameterizedTest
  @CsvSource({"7, 0, 1", "0, 0, 1", "20, 0, 5", "0, 20000, 3", "7, 0, 0.1"})
  void roughStartsReachThePeak(double intercept, double slope, double sigma) {
    Likelihood.Maximum top = REGRESSION.maximise(intercept, slope, sigma);
    assertClose(-8.995483235, top.value("intercept"), 1e-6);
    assertClose(6128.260050722, top.value("slope"), 1e-6);
    assertClose(0.501273296, top.value("sigma"), 1e-6);
    assertClose(-94.701664864, top.logLikelihood(), 1e-10);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e9})
  void theUnitOfAParameterDoesNotMatter(double unit) {
    Likelihood scaled =
        Likelihood.of(PARAMETERS, v -> logLikelihood(new double[] {v[0], v[1] * unit, v[2]}));
    assertBounds(
        4370.023006 / unit,
        8173.599017 / unit,
        scaled.maximise(7, 0, 1).profileBounds("slope", NINETY));
  }

  @Test
  void fisherBoundsAreThoseOfSurvreg() {
    assertClose(1074.938984, top().standardError(values -> values[1]), 1e-4);
    assertBounds(4360.142764, 7896.377338, top().fisherBounds("slope", NINETY));
    assertBounds(0.3422098981, 0.7342713309, top().fisherBounds("sigma", NINETY));
    assertBounds(7.967874855, 9.730943247, top().fisherBounds(LikelihoodTest::logB10InUse, NINETY));
  }

  @Test
  void profileBoundsOnAFunctionAreThoseOfR() {
    assertBounds(
        7.848682927, 9.751446108, top().profileBounds(LikelihoodTest::logB10InUse, NINETY));
  }

  @Test
  void drawsAreNearTheProfileBounds() {
    Interval found = NINETY.percentiles(
        top().draws().stream().mapToDouble(values -> values[1]).toArray());
    assertClose(4370.023006, found.low(), 0.04);
    assertClose(8173.599017, found.high(), 0.04);
  }

  @Test
  void normalDrawsAreNearTheFisherBounds() {
    Interval found = NINETY.percentiles(
        top().normalDraws().stream().mapToDouble(LikelihoodTest::logB10InUse).toArray());
    assertClose(7.967874855, found.low(), 0.01);
    assertClose(9.730943247, found.high(), 0.01);
  }

  @Test
  void aHeldCoefficientIsAnOffset() {
    assertArrayEquals(
        new double[] {-5.9979290842, 5000, 0.5040958153},
        REGRESSION.holding("slope", 5000).maximise(0, 0, 1).values(),
        1e-6);
  }

  @Test
  void boundsOnAFractionAreOnItsLogit() {
    Likelihood binomial = Likelihood.of(
        List.of(new Parameter("p", Parameter.Kind.FRACTION)),
        p -> 3e6 * Math.log(p[0]) + 17e6 * Math.log1p(-p[0]));
    double margin = NINETY.z() * Math.sqrt(1 / 3e6 + 1 / 17e6);
    Interval found = binomial.maximise(0.5).fisherBounds("p", NINETY);
    assertClose(1 / (1 + 17.0 / 3 * Math.exp(margin)), found.low(), 1e-6);
  }

  @Test
  void aGroupWithoutFailuresHasNoFiniteCoefficient() {
    // Exponential lives: 4 failures in 100 h in one group, and none in 50 h in the other.
    Likelihood likelihood = Likelihood.of(
        List.of(real("base"), real("effect")),
        v -> -4 * v[0] - 100 * Math.exp(-v[0]) - 50 * Math.exp(-v[0] - v[1]));
    assertMentions(
        assertThrows(NoEstimateException.class, () -> likelihood.maximise(0, 0)).reason(),
        "no interior maximum");
  }

  @Test
  void parametersThatCannotBeToldApartHaveNoEstimate() {
    Likelihood likelihood = Likelihood.of(
        List.of(real("a"), real("b")), v -> -4 * (v[0] + v[1]) - 100 * Math.exp(-v[0] - v[1]));
    assertThrows(NoEstimateException.class, () -> likelihood.maximise(0, 0));
  }

  @Test
  void anImpossibleStartIsNamed() {
    assertMentions(
        assertThrows(NoEstimateException.class, () -> REGRESSION.maximise(7, 0, -1))
            .reason(),
        "starts");
  }
}
