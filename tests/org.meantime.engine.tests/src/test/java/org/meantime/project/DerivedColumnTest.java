package org.meantime.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.analysis.Options;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.NumberColumn;
import org.meantime.data.Shape;
import org.meantime.data.TextColumn;
import org.meantime.project.internal.DerivedColumn;
import org.meantime.testing.Engine;

class DerivedColumnTest {
  private static final Dataset JOBS = Dataset.of(
      "Jobs",
      "",
      List.of(
          NumberColumn.of("out", 1000.3, 90),
          NumberColumn.of("in", 1000.1, Double.NaN),
          TextColumn.of("closed", "2024-03-01 06:30", ""),
          TextColumn.of("opened", "2024-02-28", "2024-01-01"),
          TextColumn.of("vague", "03/04/2024", "")));

  private static Dataset derived(String options) {
    return new DerivedColumn(JOBS, new Options(DerivedColumn.form(JOBS), Engine.options(options)))
        .added();
  }

  @ParameterizedTest
  @CsvSource({
    "how=minus, 0.2, ''",
    "how=plus, 2000.4, ''",
    "how=times second=number number=2, 2000.6, 180",
    "how=since first=2 second=3 to=h, 54.5, ''"
  })
  void eachOperationGivesItsValueAndABlankForABlank(String options, String first, String second) {
    Dataset dataset = derived("name=new " + options);
    assertEquals(
        List.of(first, second),
        List.of(dataset.column("new").text(0), dataset.column("new").text(1)));
  }

  @Test
  void aConvertedColumnNamedTimeMakesLifeDataInItsUnit() {
    Dataset dataset = derived("name=Time how=convert from=min to=h");
    assertEquals(
        List.of(Shape.TIMES, "h", 1.5),
        List.of(dataset.shape(), dataset.unit(), dataset.column("time").number(1)));
  }

  @ParameterizedTest
  @CsvSource({
    "name=new second=2, is not a number",
    "name=new how=over second=number number=0, give no number",
    "name=new how=since first=4 second=3 to=h, is not a date",
    "name=out, already has",
    "how=plus, needs a name",
    "name=new how=convert from=km to=h, km"
  })
  void whatCannotBeWorkedOutIsRefused(String options, String cause) {
    String message = assertThrows(InputException.class, () -> derived(options)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
