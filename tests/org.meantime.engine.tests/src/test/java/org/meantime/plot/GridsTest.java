package org.meantime.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class GridsTest {

  @Test
  void aGridIsEvenAlongItsAxis() {
    assertArrayEquals(new double[] {1, 10, 100}, Scale.LOG.grid(1, 100, 3), 1e-12);
  }

  @Test
  void thinningKeepsBothTailsWhole() {
    int[] kept = Series.thin(1_000_000);
    assertEquals(Series.MOST_POINTS, kept.length);
    assertEquals(99, kept[99]);
    assertEquals(999_900, kept[kept.length - 100]);
  }
}
