package org.meantime.systems.internal.diagram;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.meantime.systems.BlockDiagram;
import org.meantime.systems.BlockDiagram.Block;
import org.meantime.systems.BlockDiagram.Kind;
import org.meantime.systems.BlockDiagram.Row;
import org.meantime.systems.Drawing;

/** Sets a series along a line, redundant members one above another, and groups in frames. */
public final class Layout {
  static final double PAD = 10;
  static final double TOP = Drawing.HEADING + 4;
  private static final double GAP = 22;
  private static final double BETWEEN_BRANCHES = 12;
  private static final double BETWEEN_LINES = 24;
  private static final double BOX_HEIGHT = 44;
  private static final double MARGIN = 26;
  private static final int MOST_IN_ONE_COLUMN = 8;

  /** Boxes have a few widths, so that neighbours line up. */
  private static final double[] BOX_WIDTHS = {112, 144, 184};

  /** The width of a usual letter. */
  private static final double LETTER = 6.8;

  /** A diagram of n boxes is about as wide as this times the root of n, when shaped as a screen. */
  private static final double SPREAD = 165;

  private final BlockDiagram diagram;
  private final Predicate<String> mayOpen;
  private final Set<String> opened = new HashSet<>();
  private final List<Drawing.Shape> shapes = new ArrayList<>();
  private final List<double[]> wires = new ArrayList<>();
  private final List<Drawing.Junction> junctions = new ArrayList<>();

  private Layout(BlockDiagram diagram, Predicate<String> mayOpen) {
    this.diagram = diagram;
    this.mayOpen = mayOpen;
  }

  public static Drawing whole(BlockDiagram diagram, Set<String> folded, double width) {
    return new Layout(diagram, name -> !folded.contains(name)).draw(roots(diagram), width);
  }

  static Drawing of(BlockDiagram diagram, Row root, Set<String> open, double width) {
    return new Layout(diagram, open::contains).draw(List.of(root), width);
  }

  /** The tops, the rows whose parent is unknown, and a way into each cycle that those miss. */
  private static List<Row> roots(BlockDiagram diagram) {
    List<Row> roots = new ArrayList<>();
    Set<String> reached = new HashSet<>();
    for (boolean cycles : new boolean[] {false, true}) {
      for (Row row : diagram.rows()) {
        boolean missed =
            !reached.contains(row.block()) && diagram.block(row.block()).isGroup();
        if (cycles ? missed : diagram.find(row.parent()).isEmpty()) {
          roots.add(row);
          List<Row> waiting = new ArrayList<>(List.of(row));
          while (!waiting.isEmpty()) {
            String name = waiting.remove(waiting.size() - 1).block();
            waiting.addAll(reached.add(name) ? diagram.block(name).members() : List.of());
          }
        }
      }
    }
    return roots;
  }

  private Drawing draw(List<Row> roots, double leastWidth) {
    List<Piece> pieces = new ArrayList<>();
    for (Row root : roots) {
      pieces.add(gather(root, 0));
    }

    double width = 0;
    double y = MARGIN / 2;
    for (Piece piece : pieces) {
      measure(piece, leastWidth - 2 * MARGIN);
      place(piece, MARGIN, y);
      double axis = y + piece.axis;
      wires.add(new double[] {MARGIN / 3, axis, MARGIN, axis});
      wires.add(new double[] {MARGIN + piece.width, axis, piece.width + 5 * MARGIN / 3, axis});
      width = Math.max(width, piece.width);
      y += piece.height + MARGIN;
    }
    return new Drawing(
        width + 2 * MARGIN, Math.max(MARGIN, y - MARGIN / 2), shapes, wires, junctions);
  }

  private Piece gather(Row row, int level) {
    Piece piece = new Piece(row, diagram.block(row.block()));
    piece.open = !piece.block.members().isEmpty()
        && level < BlockDiagram.MOST_LEVELS
        && mayOpen.test(row.block())
        && opened.add(row.block());
    if (piece.open) {
      for (Row member : piece.block.members()) {
        Piece inner = gather(member, level + 1);
        piece.members.add(inner);
        piece.boxes += inner.boxes;
      }
    } else {
      piece.boxes = 1;
    }
    return piece;
  }

  private static void measure(Piece piece, double leastRoom) {
    if (!piece.open) {
      double wanted = LETTER * piece.block.name().length() + (piece.block.isGroup() ? 30 : 14);
      for (int i = 0; i < BOX_WIDTHS.length && piece.width < wanted; i++) {
        piece.width = BOX_WIDTHS[i];
      }
      piece.height = BOX_HEIGHT;
      piece.axis = BOX_HEIGHT / 2;
      return;
    }
    for (Piece member : piece.members) {
      measure(member, leastRoom - 2.5 * GAP);
    }
    // In whole steps, so that one more block seldom moves all the others.
    double room = Math.max(leastRoom, 2 * SPREAD * Math.floor(Math.sqrt(piece.boxes) / 2));
    if (piece.block.kind() == Kind.PATH) {
      new NetworkLayout(piece).arrange();
    } else if (piece.block.kind() == Kind.ALL || piece.members.size() == 1) {
      inSeries(piece, room);
    } else if (columns(piece.members, room) > 1) {
      inColumns(piece, columns(piece.members, room));
    } else {
      inParallel(piece);
    }
  }

  /** A series that is too long snakes on in further lines, and leaves at the height it entered. */
  private static void inSeries(Piece group, double room) {
    List<List<Piece>> lines = lines(group.members, room);
    double y = TOP;
    double lastX = 0;
    double lastAxis = 0;
    for (List<Piece> line : lines) {
      double above = 0;
      double below = 0;
      for (Piece member : line) {
        above = Math.max(above, member.axis);
        below = Math.max(below, member.below());
      }
      double axis = y + above;
      if (y == TOP) {
        group.axis = axis;
      } else {
        double back = y - BETWEEN_LINES / 2;
        double turn = lastX + GAP / 2;
        group.wire(lastX, lastAxis, turn, lastAxis, turn, back, GAP / 2, back, GAP / 2, axis);
        lastX = GAP / 2;
      }
      double x = lines.size() == 1 ? GAP - 8 : GAP;
      for (Piece member : line) {
        member.x = x;
        member.y = axis - member.axis;
        group.wire(lastX, axis, x, axis);
        lastX = member.right();
        x = lastX + GAP;
      }
      lastAxis = axis;
      group.width = Math.max(group.width, lines.size() == 1 ? x - 8 : x + GAP / 2);
      group.height = axis + below + PAD;
      y = axis + below + BETWEEN_LINES;
    }
    group.width = Math.max(group.width, headingWidth(group.block));
    double rise = group.width - GAP / 2;
    group.wire(lastX, lastAxis, rise, lastAxis, rise, group.axis, group.width, group.axis);
  }

  private static List<List<Piece>> lines(List<Piece> members, double room) {
    List<List<Piece>> lines = new ArrayList<>();
    double used = 0;
    for (Piece member : members) {
      if (lines.isEmpty() || used + member.width + 1.5 * GAP > room) {
        lines.add(new ArrayList<>());
        used = GAP;
      }
      lines.get(lines.size() - 1).add(member);
      used += member.width + GAP;
    }
    return lines;
  }

  private static void inParallel(Piece group) {
    double width = headingWidth(group.block);
    for (Piece member : group.members) {
      width = Math.max(width, member.width + 2 * GAP);
    }
    double[] bus = stack(group, group.members, 0, width, TOP);
    group.width = width;
    // The main line of a standby group runs through the member that works first.
    group.axis = group.block.kind() == Kind.STANDBY ? bus[0] : Math.floor((bus[0] + bus[1]) / 2);
    group.wire(0, group.axis, GAP / 2, group.axis);
    group.wire(width - GAP / 2, group.axis, width, group.axis);
  }

  /** Many branches stand in columns, fed by a rail above them and drained by one below. */
  private static void inColumns(Piece group, int columns) {
    int size = group.members.size();
    int rows = (size + columns - 1) / columns;
    List<double[]> drains = new ArrayList<>();
    double feed = TOP + 2;
    double x = 0;
    for (int first = 0; first < size; first += rows) {
      List<Piece> column = group.members.subList(first, Math.min(size, first + rows));
      double width = column.stream().mapToDouble(member -> member.width).max().orElse(0) + 2 * GAP;
      double[] bus = stack(group, column, x, width, feed + PAD);
      group.wire(GAP / 2, feed, x + GAP / 2, feed, x + GAP / 2, bus[0]);
      group.axis = first == 0 ? bus[0] : group.axis;
      x += width;
      drains.add(new double[] {x - GAP / 2, bus[1], bus[0]});
    }
    double drain = group.height;
    double last = x - GAP / 2;
    group.width = Math.max(x, headingWidth(group.block));
    group.height += PAD;
    for (double[] foot : drains) {
      group.wire(foot[0], foot[1], foot[0], drain, last, drain);
    }
    group.wire(0, group.axis, GAP / 2, group.axis);
    group.wire(last, drains.get(drains.size() - 1)[2], last, group.axis, group.width, group.axis);
  }

  /** Sets branches between two upright buses, and returns where those begin and end. */
  private static double[] stack(
      Piece group, List<Piece> members, double x, double width, double top) {
    double left = x + GAP / 2;
    double right = x + width - GAP / 2;
    double y = top;
    for (Piece member : members) {
      member.x = x + Math.floor((width - member.width) / 2);
      member.y = y;
      group.wire(left, y + member.axis, member.x, y + member.axis);
      group.wire(member.right(), y + member.axis, right, y + member.axis);
      y += member.height + BETWEEN_BRANCHES;
    }
    Piece last = members.get(members.size() - 1);
    double highest = top + members.get(0).axis;
    double lowest = last.y + last.axis;
    group.height = Math.max(group.height, y - BETWEEN_BRANCHES + PAD);
    group.wire(left, highest, left, lowest);
    group.wire(right, highest, right, lowest);
    return new double[] {highest, lowest};
  }

  /** One column for a few branches. Many take as many as make a wide block that fits the room. */
  private static int columns(List<Piece> members, double room) {
    double width = 0;
    double height = 0;
    for (Piece member : members) {
      width = Math.max(width, member.width + 2 * GAP);
      height += member.height + BETWEEN_BRANCHES;
    }
    return members.size() <= MOST_IN_ONE_COLUMN
        ? 1
        : (int) Math.min(room / width, Math.sqrt(3 * height / width));
  }

  private static double headingWidth(Block group) {
    int letters = Math.min(40, group.name().length()) + group.rule().length();
    return Math.ceil(LETTER * letters + 40);
  }

  private void place(Piece piece, double x, double y) {
    shapes.add(new Drawing.Shape(
        piece.row, piece.block, piece.open, x, y, piece.width, piece.height, y + piece.axis));
    for (double[] wire : piece.wires) {
      for (int i = 0; i < wire.length; i += 2) {
        wire[i] += x;
        wire[i + 1] += y;
      }
      wires.add(wire);
    }
    for (Drawing.Junction each : piece.junctions) {
      junctions.add(new Drawing.Junction(each.group(), each.name(), x + each.x(), y + each.y()));
    }
    for (Piece member : piece.members) {
      place(member, x + member.x, y + member.y);
    }
  }
}
