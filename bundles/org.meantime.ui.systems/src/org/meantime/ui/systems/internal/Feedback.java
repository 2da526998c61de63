package org.meantime.ui.systems.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Label;
import org.meantime.systems.BlockDiagram.Block;

/** Shows what a gesture would do if it ended now, on the canvas and in the line below it. */
final class Feedback {
  private final Session session;
  private final Viewer viewer;
  private final Targets targets;
  private final Label line;
  private Optional<Consumer<GC>> mark = Optional.empty();
  private String words = "";
  private String tip = "";

  Feedback(Session session, Viewer viewer, Targets targets, Label line) {
    this.session = session;
    this.viewer = viewer;
    this.targets = targets;
    this.line = line;
    session.listen(this::update);
  }

  void clear() {
    mark = Optional.empty();
    words = "";
    update();
  }

  /** Says what the thing under the pointer does, or nothing. */
  void tip(String text) {
    if (!text.equals(tip)) {
      tip = text;
      update();
    }
  }

  void band(Rectangle band) {
    show("Selects the blocks inside.", gc -> {
      gc.setAlpha(40);
      gc.fillRectangle(band);
      gc.setAlpha(255);
      gc.setLineWidth(1);
      gc.drawRectangle(band);
    });
  }

  void wire(Supplier<Point> from, Supplier<Point> to, String meaning) {
    show(meaning, gc -> {
      Point end = to.get();
      gc.drawLine(from.get().x, from.get().y, end.x, end.y);
      gc.fillOval(end.x - 5, end.y - 5, 11, 11);
    });
  }

  /** A bar at the side where blocks would go, or a ring around what would take them. */
  void target(Targets.Target target, String meaning) {
    show(meaning, gc -> {
      Rectangle box = viewer.bounds(target.shape());
      switch (target.side()) {
        case BEFORE -> gc.fillRectangle(box.x - 7, box.y - 3, 4, box.height + 7);
        case AFTER -> gc.fillRectangle(box.x + box.width + 4, box.y - 3, 4, box.height + 7);
        case ABOVE -> gc.fillRectangle(box.x - 3, box.y - 7, box.width + 7, 4);
        case BELOW -> gc.fillRectangle(box.x - 3, box.y + box.height + 4, box.width + 7, 4);
        case INSIDE -> {
          gc.drawRectangle(box);
          gc.setAlpha(50);
          gc.fillRectangle(box);
        }
      }
    });
  }

  private void show(String meaning, Consumer<GC> painter) {
    words = meaning;
    mark = Optional.of(painter);
    update();
  }

  private void update() {
    boolean refused = words.isEmpty() && !session.refusal().isEmpty();
    String idle = tip.isEmpty() ? hint() : tip;
    String text = words.isEmpty() ? idle : words;
    Parts.say(line, refused ? session.refusal() : text, refused ? Parts.WARNING : Parts.MUTED);
    viewer.canvas.redraw();
  }

  private String hint() {
    List<Block> blocks = session.selectedBlocks();
    if (session.diagram().rows().isEmpty()) {
      return "S adds the first block.";
    }
    if (session.selection().size() > 1) {
      return "Group them:  A series   O parallel   2 to 9 k of n   T standby   N network"
          + (session.selection().size() == 2 ? "     B bridge" : "");
    }
    if (blocks.size() == 1 && blocks.get(0).isGroup()) {
      return "I add inside   Space fold     Needs:  A all   O one   2 to 9 k of n   T standby   N network";
    }
    return "S add in series   P add in parallel   L life   R repair   C connect   F2 rename   Esc its group";
  }

  void paint(GC gc) {
    Theme theme = Theme.of(session.workbench);
    gc.setForeground(theme.accent());
    gc.setBackground(theme.accent());
    gc.setLineWidth(2);
    mark.ifPresent(painter -> painter.accept(gc));
    gc.setAlpha(255);
    gc.setLineWidth(0);
    if (mark.isEmpty()) {
      gc.setForeground(theme.paper());
      for (Point at : targets.handles().values()) {
        int radius = Targets.HANDLE;
        gc.fillOval(at.x - radius, at.y - radius, 2 * radius + 1, 2 * radius + 1);
        gc.drawLine(at.x - 3, at.y, at.x + 4, at.y);
        gc.drawLine(at.x, at.y - 3, at.x, at.y + 4);
      }
    }
  }
}
