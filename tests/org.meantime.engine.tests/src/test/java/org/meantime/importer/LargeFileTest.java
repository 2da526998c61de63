package org.meantime.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.data.Dataset;
import org.meantime.importer.internal.Imports;
import org.meantime.importer.internal.Sheet;
import org.meantime.testing.Engine;

/** Cells are packed as they are read, and must come back as they were. */
class LargeFileTest {
  private final Imports imports = new Imports(Engine.SERVICES, Map.of());
  private final Random random = new Random(1);

  @TempDir
  Path folder;

  /** Any digits, or a double in full, or the point halfway between two doubles. */
  private String decimal() {
    double value = Math.scalb(1 + random.nextDouble(), random.nextInt(-15, 56));
    return switch (random.nextInt(3)) {
      case 0 ->
        BigDecimal.valueOf(random.nextLong() >>> random.nextInt(4, 64), random.nextInt(1, 25))
            .toPlainString();
      case 1 -> BigDecimal.valueOf(value).toPlainString();
      default -> new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2)).toPlainString();
    };
  }

  @ParameterizedTest
  @ValueSource(chars = {'.', ','})
  void everyDecimalGivesTheNearestDouble(char mark) throws IOException {
    List<String> cells = Stream.generate(this::decimal)
        .limit(20_000)
        .map(cell -> cell.contains(".") ? cell : cell + ".0")
        .toList();
    Path file = Files.write(
        folder.resolve("data.csv"),
        Stream.concat(
                Stream.of("time;offset"),
                cells.stream().map(cell -> (cell + ";-" + cell).replace('.', mark)))
            .toList());
    Dataset read =
        new Imports(Engine.SERVICES, Map.of("ignore", "offset")).read(file).accept();
    for (int row = 0; row < cells.size(); row++) {
      assertEquals(
          Double.parseDouble(cells.get(row)), read.column("time").number(row), cells.get(row));
      assertEquals(
          -Double.parseDouble(cells.get(row)), read.column("offset").number(row), cells.get(row));
    }
  }

  @Test
  void everyCellKeepsItsText() {
    List<String> cells = Stream.generate(() -> random
            .ints(random.nextInt(1, 24), 0, 24)
            .mapToObj(i -> "000000123456789999.,-+eF".substring(i, i + 1))
            .reduce("", String::concat))
        .limit(30_000)
        .toList();
    Sheet sheet = imports.sheet("data.csv", "sep=;\n" + String.join("\n", cells));
    assertEquals(
        cells,
        IntStream.range(0, sheet.size()).mapToObj(row -> sheet.row(row).get(0)).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"utf-8", "windows-1252"})
  void aLateLetterAndALateColumnAreSeen(String encoding) throws IOException {
    String rows = "time,state,note\n" + "12.5,F\n13,S\n".repeat(20_000) + "14,F,Düse\n15,S";
    Dataset read = imports
        .read(Files.writeString(folder.resolve("data.csv"), rows, Charset.forName(encoding)))
        .accept();
    assertEquals(
        "13 S , 14 F Düse, 15 S ",
        Read.rows(read.filter(row -> row >= 39_999), "time", "state", "note"));
  }

  @Test
  void readingCanBeCancelled() throws IOException {
    Path file = Files.writeString(folder.resolve("data.csv"), "time\n1\n2\n");
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> imports.read(file));
    } finally {
      Thread.interrupted();
    }
  }
}
