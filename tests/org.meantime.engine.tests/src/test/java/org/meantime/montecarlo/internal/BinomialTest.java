package org.meantime.montecarlo.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.montecarlo.Draws;

class BinomialTest {
  @ParameterizedTest
  @CsvSource({"7,0.3", "25,0.45", "60,0.9", "1000000,0.000004", "1000000,0.00015", "5000,0.5"})
  void drawsFollowTheLaw(int units, double chance) {
    Draws draws = new Draws(1, 0);
    double[] counts = new double[100_000];
    Arrays.setAll(counts, i -> Binomial.draw(units, chance, draws));
    BinomialDistribution law = new BinomialDistribution(units, chance);
    for (double fraction : new double[] {0.002, 0.05, 0.3, 0.5, 0.7, 0.95, 0.998}) {
      int most = law.inverseCumulativeProbability(fraction);
      double expected = law.cumulativeProbability(most);
      assertEquals(
          expected,
          Arrays.stream(counts).filter(count -> count <= most).count() / (double) counts.length,
          4 * Math.sqrt(expected * (1 - expected) / counts.length));
    }
  }
}
