package org.meantime.systems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.systems.BlockDiagramTest.diagram;
import static org.meantime.testing.Checks.assertBetween;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.meantime.plot.Figure;
import org.meantime.plot.internal.Viewport;
import org.meantime.report.internal.Images;
import org.meantime.systems.Drawing.Shape;

class DrawingTest {
  /** Any table at all: with cycles, shared groups, loose ends and unknown parents. */
  private static BlockDiagram random(Random random) {
    List<String> needs = List.of("all", "any", "2", "standby", "path", "path");
    List<String> junctions = List.of("start", "end", "a", "b", "c", "");
    List<String> rows = new ArrayList<>(List.of("G0,,all"));
    for (int i = 1; i < 30; i++) {
      boolean group = i < 7;
      int parent = random.nextInt(group && random.nextInt(8) > 0 ? i : 8);
      rows.add((group ? "G" + i : "P" + random.nextInt(20)) + ",G" + parent + ","
          + (group ? needs.get(random.nextInt(6)) : "") + "," + junctions.get(random.nextInt(6))
          + "," + junctions.get(random.nextInt(6)));
    }
    return diagram(rows.toArray(String[]::new));
  }

  private static boolean overlaps(Shape a, double left, double top, double right, double bottom) {
    return left < a.x() + a.width() && a.x() < right && top < a.y() + a.height() && a.y() < bottom;
  }

  @Test
  void everyRowIsDrawnAndNoBoxTouchesAnother() {
    Random random = new Random(2);
    for (int trial = 0; trial < 150; trial++) {
      BlockDiagram diagram = random(random);
      Drawing drawing = diagram.draw(Set.of(), 700);
      assertTrue(drawing.shapes().stream().map(Shape::row).toList().containsAll(diagram.rows()));
      List<Shape> boxes =
          drawing.shapes().stream().filter(shape -> !shape.open()).toList();
      for (Shape a : boxes) {
        assertTrue(a.x() + a.width() <= drawing.width() && a.y() + a.height() <= drawing.height());
        for (Shape b : boxes) {
          assertFalse(a != b && overlaps(a, b.x(), b.y(), b.x() + b.width(), b.y() + b.height()));
        }
      }
    }
  }

  @Test
  void noWireRunsThroughABox() {
    Random random = new Random(3);
    for (int trial = 0; trial < 100; trial++) {
      Drawing drawing = diagram(
              "S,,path",
              link(1, random),
              link(2, random),
              link(3, random),
              link(4, random),
              link(5, random),
              link(6, random),
              link(7, random))
          .draw(Set.of(), 700);
      for (double[] wire : drawing.wires()) {
        for (int i = 2; i < wire.length; i += 2) {
          double x = (wire[i - 2] + wire[i]) / 2;
          double y = (wire[i - 1] + wire[i + 1]) / 2;
          assertFalse(
              drawing.shapes().stream().anyMatch(box -> !box.open() && overlaps(box, x, y, x, y)));
        }
      }
    }
  }

  private static String link(int number, Random random) {
    List<String> junctions = new ArrayList<>(List.of("start", "end", "a", "b", "c"));
    return "L" + number + ",S,," + junctions.remove(random.nextInt(5)) + ","
        + junctions.remove(random.nextInt(4));
  }

  @Test
  void fiveHundredBlocksAreShapedLikeAScreenHoweverTheyAreGrouped() {
    for (String needs : List.of("all", "any")) {
      for (int groups : new int[] {1, 25}) {
        List<String> rows = new ArrayList<>(List.of("S"));
        for (int i = 0; i < 500 + groups; i++) {
          rows.add(i < groups ? "G" + i + ",S," + needs : "P" + i + ",G" + i % groups);
        }
        Drawing drawing = diagram(rows.toArray(String[]::new)).draw(Set.of(), 1000);
        assertBetween(1, 3.5, drawing.width() / drawing.height());
      }
    }
  }

  @Test
  void sharedGroupsAreNotExpandedIntoATree() {
    List<String> rows = new ArrayList<>(List.of("G0,,any", "Part,G60"));
    for (int level = 1; level <= 60; level++) {
      rows.addAll(List.of("G" + level + ",G" + (level - 1), "G" + level + ",G" + (level - 1)));
    }
    assertEquals(
        rows.size(),
        diagram(rows.toArray(String[]::new)).draw(Set.of(), 700).shapes().size());
  }

  @Test
  void aLargeDiagramGivesItsWorstGroupTheNextSheet() {
    List<String> rows = new ArrayList<>(List.of("S"));
    for (int i = 0; i < 700; i++) {
      rows.add(i < 10 ? "G" + i + ",S,any" : "P" + i + ",G" + i % 10);
    }
    List<Figure> sheets =
        diagram(rows.toArray(String[]::new)).toFigures(Map.of("P17", 0.6, "P11", 0.1));
    assertEquals(
        List.of("Block diagram of S", "Block diagram of G7", "Block diagram of G1"),
        sheets.stream().limit(3).map(Figure::title).toList());
  }

  @Test
  void namesStayTextInAVectorPicture() throws IOException {
    Figure figure = diagram("S", "<b>&,S").toFigures(Map.of("<b>&", 1.0)).get(0);
    ByteArrayOutputStream svg = new ByteArrayOutputStream();
    Images.write(figure, Viewport.whole(figure), Images.USUAL, "svg", svg);
    assertTrue(svg.toString(StandardCharsets.UTF_8).contains(">&#60;b&#62;&#38;</text>"));
  }
}
