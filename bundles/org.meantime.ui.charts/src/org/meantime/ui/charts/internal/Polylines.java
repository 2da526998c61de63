package org.meantime.ui.charts.internal;

import java.awt.geom.Line2D;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;

/** Fits paths, given as x0, y0, x1, y1 and so on, to the way that SWTChart draws them. */
final class Polylines {
  /** In pixels. */
  private static final double TOLERANCE = 0.3;

  private record Piece(int first, int last) {}

  private Polylines() {}

  /**
   * Only the corners that can be seen, by Douglas and Peucker's method. SWTChart puts each corner
   * on a whole pixel, so a curve with many would wobble.
   */
  static double[] simplified(double[] path) {
    int end = path.length / 2 - 1;
    BitSet kept = new BitSet();
    kept.set(0);
    kept.set(end);
    Deque<Piece> pieces = new ArrayDeque<>();
    pieces.push(new Piece(0, end));
    while (!pieces.isEmpty()) {
      Piece piece = pieces.pop();
      int corner = farthest(path, piece);
      if (corner >= 0) {
        kept.set(corner);
        pieces.push(new Piece(piece.first(), corner));
        pieces.push(new Piece(corner, piece.last()));
      }
    }
    return through(path, kept.stream());
  }

  /**
   * The path from its higher end. SWTChart goes three times over a step upwards, which would fill
   * the gaps between its dashes.
   */
  static double[] downhill(double[] path) {
    int end = path.length / 2 - 1;
    boolean rises = path[2 * end + 1] < path[1];
    return rises ? through(path, IntStream.rangeClosed(0, end).map(i -> end - i)) : path;
  }

  /** The corner that lies farthest from a piece's chord, or -1 if all are within the tolerance. */
  private static int farthest(double[] path, Piece piece) {
    Line2D chord = new Line2D.Double(
        path[2 * piece.first()],
        path[2 * piece.first() + 1],
        path[2 * piece.last()],
        path[2 * piece.last() + 1]);
    int farthest = -1;
    double greatest = TOLERANCE;
    for (int i = piece.first() + 1; i < piece.last(); i++) {
      double distance = chord.ptSegDist(path[2 * i], path[2 * i + 1]);
      if (distance > greatest) {
        greatest = distance;
        farthest = i;
      }
    }
    return farthest;
  }

  private static double[] through(double[] path, IntStream corners) {
    return corners
        .flatMap(corner -> IntStream.of(2 * corner, 2 * corner + 1))
        .mapToDouble(i -> path[i])
        .toArray();
  }
}
