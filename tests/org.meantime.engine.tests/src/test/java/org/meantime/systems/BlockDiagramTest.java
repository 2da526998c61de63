package org.meantime.systems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.TextColumn;
import org.meantime.systems.BlockDiagram.Block;
import org.meantime.systems.BlockDiagram.Row;

class BlockDiagramTest {
  /** A table of block, parent, needs, from, to, life and a further column. */
  static Dataset table(String... rows) {
    List<String> headings = List.of("Block", "Parent", "needs", "from", "to", "Life (h)", "Cost");
    List<Column> columns = new ArrayList<>();
    for (String heading : headings) {
      int place = headings.indexOf(heading);
      columns.add(
          TextColumn.of(heading, rows.length, i -> (rows[i] + ",,,,,,").split(",", -1)[place]));
    }
    return Dataset.of("plant", "h", columns);
  }

  static BlockDiagram diagram(String... rows) {
    return BlockDiagram.of(table(rows));
  }

  private static void assertRefused(String words, String... rows) {
    BlockDiagram held = diagram(rows);
    String message = assertThrows(InputException.class, held::checked).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void aNameOnSeveralRowsIsOneBlock() {
    BlockDiagram shared =
        diagram("S,,any", "A,S", "B,S", "Bus,A,,,,0.9", "Bus,B").checked();
    assertEquals(
        List.of("Bus", "A", "B", "S"), shared.blocks().stream().map(Block::name).toList());
    assertEquals("0.9", shared.block("Bus").cell("life"));
  }

  @Test
  void structuralErrorsNameTheBlock() {
    assertRefused("'A' is inside itself", "S", "A,S", "B,A", "A,B");
    assertRefused("'A' has the parent 'T'", "S", "A,T");
    assertRefused("'S' is a network whose end is unreachable", "S,,path", "A,S,,start,a");
    assertRefused("'S' needs 3", "S,,3", "A,S", "B,S");
    assertRefused("'S' needs 'most'", "S,,most", "A,S");
    assertRefused("'T' has no parent", "S", "T");
    assertRefused("'G' is a group with no members", "S", "G,S,any");
    assertRefused("'A' has both '0.9' and '0.8'", "S", "A,S,,,,0.9", "A,S,,,,0.8");
    assertRefused("'A' is in 'S' twice", "S,,2", "A,S", "A,S");
    assertRefused("'A' joins junctions", "S", "A,S,,start,end");
    assertRefused("'S' is a group, so its life", "S,,,,,0.9", "A,S");
  }

  @Test
  void nestingPastTheLimitIsRefusedWithoutRecursion() {
    assertRefused(
        "more than 500 levels",
        IntStream.range(0, 30_000)
            .mapToObj(i -> "G" + i + (i == 0 ? "" : ",G" + (i - 1)))
            .toArray(String[]::new));
  }

  @Test
  void writingKeepsHeadingsFurtherColumnsAndExcludedRows() {
    Dataset read = table("S", "Old,S,,,,0.5", "A,S,,,,0.9,120").withExclusions(Map.of(1, "gone"));
    Dataset written = BlockDiagram.of(read).toDataset();
    assertEquals("120", written.column("Cost").text(1));
    assertEquals("0.5", written.column("Life (h)").text(2));
    assertEquals(Map.of(2, "gone"), written.exclusions());
    assertEquals(BlockDiagram.of(read).rows(), BlockDiagram.of(written).rows());
  }

  @Test
  void idleLinksAreExactlyThoseOnNoSimplePath() {
    Random random = new Random(1);
    List<String> junctions = List.of("start", "end", "a", "b", "c", "d");
    for (int trial = 0; trial < 300; trial++) {
      List<String> rows = new ArrayList<>(List.of("S,,path"));
      for (int link = 0; link < 7; link++) {
        rows.add("L" + link + ",S,," + junctions.get(random.nextInt(6)) + ","
            + junctions.get(random.nextInt(6)));
      }
      BlockDiagram network = diagram(rows.toArray(String[]::new));
      List<Row> links = network.top().members();
      Set<String> idle = links.stream().map(Row::block).collect(Collectors.toSet());
      boolean joined = strikeOutPaths(links, "start", new HashSet<>(), idle);
      assertEquals(
          joined ? idle : Set.of("S"),
          network.problems().stream().map(BlockDiagram.Problem::block).collect(Collectors.toSet()));
    }
  }

  private static boolean strikeOutPaths(
      List<Row> links, String here, Set<String> passed, Set<String> idle) {
    if (here.equals("end") || !passed.add(here)) {
      return here.equals("end");
    }
    boolean reached = false;
    for (Row link : links) {
      String there = link.from().equals(here) ? link.to() : link.from();
      if ((link.from().equals(here) || link.to().equals(here))
          && strikeOutPaths(links, there, passed, idle)) {
        idle.remove(link.block());
        reached = true;
      }
    }
    passed.remove(here);
    return reached;
  }
}
