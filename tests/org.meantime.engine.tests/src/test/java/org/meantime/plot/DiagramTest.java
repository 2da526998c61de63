package org.meantime.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.meantime.plot.internal.Box;
import org.meantime.plot.internal.FigurePainter;
import org.meantime.plot.internal.Palette;
import org.meantime.plot.internal.Surface;
import org.meantime.plot.internal.Viewport;

class DiagramTest {

  /** Keeps the text that is written, at 6 points a letter. */
  private record Writing(List<String> texts) implements Surface {
    @Override
    public void line(Pen pen, double... points) {}

    @Override
    public void fill(int color, double... points) {}

    @Override
    public void text(String text, double x, double y, int color, Lettering lettering) {
      texts.add(text);
    }

    @Override
    public void uprightText(String text, double x, double y, int color) {}

    @Override
    public double width(String text, Lettering lettering) {
      return 6 * text.length();
    }
  }

  private static List<String> written(String first, String second) {
    Diagram.Box left = new Diagram.Box(first, 0, 0, 2, 1, Series.NEUTRAL);
    Diagram.Box right = new Diagram.Box(second, 3, 2, 2, 1, 0);
    Figure figure =
        new Diagram(List.of(left, right), left.linesTo(right)).toFigure("blocks", "System");
    Writing writing = new Writing(new ArrayList<>());
    FigurePainter.paint(
        figure, Viewport.whole(figure), new Box(0, 0, 600, 400), writing, Palette.LIGHT);
    return writing.texts();
  }

  @Test
  void aDiagramShowsItsLabelsWithoutAxesOrALegend() {
    assertEquals(List.of("System", "Pump", "Valve"), written("Pump", "Valve"));
  }

  @Test
  void aLabelIsCutToItsBox() {
    String label = written("Pump", "Valve ".repeat(30)).get(2);
    assertTrue(label.endsWith("…") && 6 * label.length() < 600 * 2 / 5, label);
  }
}
