package org.meantime.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.meantime.testing.Engine;

class RowsTest {

  @Test
  void aRowWithoutACountStandsForOneUnit() {
    assertEquals(1, Rows.of(Engine.times(5)).count(0));
  }

  @Test
  void excludedRowsAreNotAmongTheSuspensions() {
    Dataset dataset =
        Engine.data("time,state / 1,S / 2,F / 3,S").withExclusions(Map.of(0, "doubt"));
    assertArrayEquals(new int[] {2}, Rows.of(dataset).suspensions().toArray());
  }

  @Test
  void anIntervalIsSuspendedAtItsLowerEnd() {
    Dataset open = Rows.of(Engine.data("lower,upper / 1,2 / 3,4")).suspending(row -> row == 1);
    assertEquals(3, LifeData.of(open).suspensions().first());
  }

  @Test
  void writtenRowsReadBackWithTheirTruncation() {
    LifeData data = new LifeData.Builder()
        .add(new Observation(2, 2, 3, 1, 9))
        .suspension(4, 2)
        .build();
    assertEquals(
        data.observations(), Rows.of(Rows.write("copy", "h", data)).lifeData().observations());
  }
}
