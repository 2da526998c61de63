package org.meantime.project.internal.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.internal.Records;
import org.meantime.data.Dataset;
import org.meantime.data.NumberColumn;
import org.meantime.plot.Series;
import org.meantime.testing.Engine;

/** From points to rows and back, in results as a project stores them. */
class StoredLinksTest {
  private static List<Series> linked(String line, Dataset... datasets) throws IOException {
    ByteArrayOutputStream stored = new ByteArrayOutputStream();
    ResultCodec.write(Engine.run(line, datasets), stored);
    return ResultCodec.read(new ByteArrayInputStream(stored.toByteArray()))
        .figures()
        .get(0)
        .series()
        .stream()
        .filter(series -> series.link().times().length > 0)
        .toList();
  }

  /** Each point stands for the one row at its place in the list, and that row for it. */
  private static void assertRows(Dataset dataset, Series series, int... rows) {
    Records records = new Records(dataset, Map.of());
    assertEquals(rows.length, series.x().length);
    for (int point = 0; point < rows.length; point++) {
      assertArrayEquals(new int[] {rows[point]}, records.rowsOf(series, point).toArray());
      assertArrayEquals(
          new int[] {point}, records.pointsOf(series, new int[] {rows[point]}).toArray());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"growth between=true trials=9", "mcf between=true"})
  void equalTimesBetweenFailuresAreToldApart(String line) throws IOException {
    Dataset gaps = Engine.times(10, 4, 10, 14, 4);
    assertRows(gaps, linked(line, gaps).get(0), 0, 1, 2, 3, 4);
  }

  @Test
  void eachSystemOfEachGroupHasItsOwnAge() throws IOException {
    Dataset fleets =
        Engine.data("system,time,event,base / A,5,F,x / B,3,F,x / A,2,F,y / A,5,F,x / B,5,F,x"
            + " / A,5,F,y / A,4,E,x / B,4,E,x / A,4,E,y");
    List<Series> series = linked("mcf between=true group=base", fleets);
    assertRows(fleets, series.get(0), 1, 0, 4, 3);
    assertRows(fleets, series.get(1), 7, 6);
    assertRows(fleets, series.get(2), 2, 5);
  }

  @Test
  void aRepairIsFoundByTheSumOfItsPhases() throws IOException {
    Dataset phases = Engine.data("detect,correct / 0.1,0.9 / 0.1,0.2 / 2,1 / 0.3,0.4");
    assertRows(phases, linked("repair trials=9", phases).get(0), 1, 3, 0, 2);
    List<Series> together = linked("repair trials=9", Engine.times(3, 1, 2), phases);
    assertRows(Engine.times(3, 1, 2), together.get(0), 1, 2, 0);
    assertRows(phases, together.get(1), 1, 3, 0, 2);
    Dataset both = Dataset.of(
        "both",
        "",
        List.of(
            NumberColumn.of("time", 2, 4, 3),
            NumberColumn.of("a", 3, 2, 1),
            NumberColumn.of("b", 1, 1, 1)));
    assertRows(both, linked("repair trials=9 phases=a,b", both).get(0), 2, 1, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fit dist=weibull", "nonparametric", "growth trials=9"})
  void everyRowOfThinnedDataHasAPointBesideIt(String line) throws IOException {
    Dataset large = Engine.times(IntStream.rangeClosed(1, 9500).asDoubleStream().toArray());
    Series series = linked(line, large).get(0);
    Records records = new Records(large, Map.of());
    for (int row = 0; row < large.rows(); row += 97) {
      int[] points = records.pointsOf(series, new int[] {row}).toArray();
      assertEquals(1, points.length);
      // Between the tails, every sixth point is drawn.
      assertEquals(row + 1, series.x()[points[0]], 3);
    }
  }
}
