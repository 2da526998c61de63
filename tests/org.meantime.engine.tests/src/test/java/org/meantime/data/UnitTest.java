package org.meantime.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.testing.Engine;

class UnitTest {

  @ParameterizedTest
  @CsvSource({"days, Hours, 24", "years, months, 12", "miles, km, 1.609344", "landings, landings, 1"
  })
  void timesConvertWithinAKind(String from, String to, double one) {
    assertEquals(one, Unit.of(to).from(Unit.of(from)).applyAsDouble(1), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"h, km", "landings, starts", "'', h"})
  void otherUnitsDoNotConvert(String from, String to) {
    assertThrows(InputException.class, () -> Unit.of(to).from(Unit.of(from)));
  }

  @Test
  void aHeadingStatesOnlyAKnownUnit() {
    assertEquals(Optional.of(Unit.of("min")), Unit.inHeading("Detect (a) [Minutes] "));
    assertEquals(Optional.empty(), Unit.inHeading("Detect (crew)"));
  }

  @Test
  void aDatasetConvertsItsTimesAndNotItsCounts() {
    Dataset days = Engine.data("time,count,entry / 2,3,1").withUnit("days");
    assertEquals(
        List.of(new Observation(48, 48, 3, 24)),
        LifeData.of(Unit.of("h").convert(days)).observations());
  }
}
