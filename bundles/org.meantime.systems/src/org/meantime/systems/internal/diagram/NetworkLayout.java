package org.meantime.systems.internal.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.meantime.systems.Drawing;

/**
 * Sugiyama's layers for a network: columns of junctions alternate with columns of blocks, a wire
 * that skips a column keeps a lane in it, and each column is ordered and placed by its neighbours.
 */
final class NetworkLayout {
  private static final double JUNCTION_COLUMN = 64;
  private static final double LANE = 7;
  private static final double SPACE = 14;
  private static final int SWEEPS = 8;

  /** Past this many lanes, further wires run straight, so that the work stays linear. */
  private static final int MOST_LANES = 50_000;

  private final Piece group;
  private final Routes routes;
  private final List<List<Spot>> columns = new ArrayList<>();
  private int lanes;

  /** A junction, a block or a lane, in its column. */
  private static final class Spot {
    final List<Spot> before = new ArrayList<>();
    final List<Spot> after = new ArrayList<>();
    int column;
    double width;
    double above = LANE;
    double below = LANE;
    double y;
    double wish;
  }

  NetworkLayout(Piece group) {
    this.group = group;
    this.routes = new Routes(group.block.members());
  }

  void arrange() {
    int[] rank = ranks();
    List<Spot> junctions = new ArrayList<>();
    for (int each : rank) {
      junctions.add(spot(2 * each));
    }
    List<List<Spot>> chains = new ArrayList<>();
    List<Spot> boxes = new ArrayList<>();
    for (int link = 0; link < routes.ends.length; link++) {
      Spot one = junctions.get(routes.ends[link][0]);
      Spot other = junctions.get(routes.ends[link][1]);
      boolean forward = one.column <= other.column;
      Spot box = spot(boxColumn(forward ? one : other, forward ? other : one));
      Piece member = group.members.get(link);
      box.width = member.width;
      box.above = member.axis;
      box.below = member.below();
      boxes.add(box);
      chains.add(forward ? chain(one, box, other) : chain(other, box, one));
    }
    order();
    level(junctions.get(Routes.START), junctions.get(Routes.END));
    double[] edges = settle();
    for (int link = 0; link < boxes.size(); link++) {
      Spot box = boxes.get(link);
      Piece member = group.members.get(link);
      member.x = Math.floor(middle(edges, box) - member.width / 2);
      member.y = box.y - member.axis;
      connect(chains.get(link), box, member, edges);
    }
    for (int i = 0; i < junctions.size(); i++) {
      Spot spot = junctions.get(i);
      group.junctions.add(new Drawing.Junction(
          group.block.name(), routes.names.get(i), middle(edges, spot), spot.y));
    }
    Spot start = junctions.get(Routes.START);
    Spot end = junctions.get(Routes.END);
    double rise = group.width - Layout.PAD;
    group.axis = start.y;
    group.wire(0, start.y, middle(edges, start), start.y);
    group.wire(middle(edges, end), end.y, rise, end.y, rise, start.y, group.width, start.y);
  }

  /**
   * Links have no direction, so junctions are put in order by how much nearer they are to the start
   * than to the end. Each then stands one column after the last of its earlier neighbours.
   */
  private int[] ranks() {
    int count = routes.names.size();
    int[] fromStart = distances(Routes.START);
    int[] fromEnd = distances(Routes.END);
    List<Integer> inner = new ArrayList<>();
    for (int junction = Routes.END + 1; junction < count; junction++) {
      inner.add(junction);
    }
    inner.sort(Comparator.comparingInt(junction -> fromStart[junction] - fromEnd[junction]));
    int[] rank = new int[count];
    int last = 0;
    for (int junction : inner) {
      int least = 1;
      for (int link : routes.links.get(junction)) {
        least = Math.max(least, rank[routes.across(link, junction)] + 1);
      }
      rank[junction] = least;
      last = Math.max(last, least);
    }
    rank[Routes.END] = last + 1;
    return rank;
  }

  private int[] distances(int origin) {
    int[] distance = new int[routes.names.size()];
    Arrays.fill(distance, distance.length);
    distance[origin] = 0;
    List<Integer> reached = new ArrayList<>(List.of(origin));
    for (int i = 0; i < reached.size(); i++) {
      int here = reached.get(i);
      for (int link : routes.links.get(here)) {
        int there = routes.across(link, here);
        if (distance[there] == distance.length) {
          distance[there] = distance[here] + 1;
          reached.add(there);
        }
      }
    }
    return distance;
  }

  /** A block stands next to the start or the end that it joins, which keeps a bridge symmetric. */
  private int boxColumn(Spot left, Spot right) {
    boolean toEnd = right == columns.get(right.column).get(0) && right.column >= columns.size() - 1;
    return toEnd && left.column > 0 && left != right ? right.column - 1 : left.column + 1;
  }

  private Spot spot(int column) {
    while (columns.size() <= column) {
      columns.add(new ArrayList<>());
    }
    Spot spot = new Spot();
    spot.column = column;
    columns.get(column).add(spot);
    return spot;
  }

  /** The spots that a link passes, from one junction through its block to the other. */
  private List<Spot> chain(Spot left, Spot box, Spot right) {
    List<Spot> chain = new ArrayList<>(List.of(left));
    for (Spot goal : List.of(box, right)) {
      int next = chain.get(chain.size() - 1).column + 1;
      for (; next < goal.column && lanes < MOST_LANES; next++, lanes++) {
        chain.add(spot(next));
      }
      chain.add(goal);
    }
    for (int i = 1; i < chain.size(); i++) {
      chain.get(i - 1).after.add(chain.get(i));
      chain.get(i).before.add(chain.get(i - 1));
    }
    return chain;
  }

  /** Sweeps to and fro. The first sweeps sort each column, and the rest only straighten wires. */
  private void order() {
    for (List<Spot> column : columns) {
      pack(column);
    }
    for (int sweep = 0; sweep < 4 * SWEEPS; sweep++) {
      boolean forward = sweep % 2 == 0;
      boolean sorting = sweep < SWEEPS;
      for (int i = 0; i < columns.size(); i++) {
        List<Spot> column = columns.get(forward ? i : columns.size() - 1 - i);
        for (Spot spot : column) {
          double back = mean(spot.before, spot.y);
          double ahead = mean(spot.after, spot.y);
          double leading = forward ? back : ahead;
          spot.wish = sorting ? leading : (back + ahead) / 2;
        }
        if (sorting) {
          column.sort(Comparator.comparingDouble(spot -> spot.wish));
        }
        pack(column);
      }
    }
  }

  /** Sweeps leave the columns on a slope. Taking that out puts the end level with the start. */
  private void level(Spot start, Spot end) {
    double slope = (end.y - start.y) / end.column;
    for (List<Spot> column : columns) {
      for (Spot spot : column) {
        spot.y -= slope * spot.column;
      }
    }
  }

  private static double mean(List<Spot> spots, double otherwise) {
    double sum = 0;
    for (Spot spot : spots) {
      sum += spot.y;
    }
    return spots.isEmpty() ? otherwise : sum / spots.size();
  }

  /** As near their wishes as their order and sizes allow, by pooling adjacent violators. */
  private static void pack(List<Spot> column) {
    int size = column.size();
    double[] offset = new double[size];
    double[] sums = new double[size];
    int[] counts = new int[size];
    int pools = 0;
    for (int i = 0; i < size; i++) {
      offset[i] =
          i == 0 ? 0 : offset[i - 1] + column.get(i - 1).below + SPACE + column.get(i).above;
      sums[pools] = column.get(i).wish - offset[i];
      counts[pools++] = 1;
      while (pools > 1
          && sums[pools - 2] / counts[pools - 2] > sums[pools - 1] / counts[pools - 1]) {
        pools--;
        sums[pools - 1] += sums[pools];
        counts[pools - 1] += counts[pools];
      }
    }
    for (int pool = 0, i = 0; pool < pools; pool++) {
      for (int end = i + counts[pool]; i < end; i++) {
        column.get(i).y = sums[pool] / counts[pool] + offset[i];
      }
    }
  }

  /** Moves everything into the frame, sizes that, and returns the edges of the columns. */
  private double[] settle() {
    double top = Double.POSITIVE_INFINITY;
    double[] edges = new double[columns.size() + 1];
    for (int i = 0; i < columns.size(); i++) {
      double width = i % 2 == 0 ? JUNCTION_COLUMN : 0;
      for (Spot spot : columns.get(i)) {
        top = Math.min(top, spot.y - spot.above);
        width = Math.max(width, spot.width);
      }
      edges[i + 1] = edges[i] + width;
    }
    for (List<Spot> column : columns) {
      for (Spot spot : column) {
        spot.y = Math.rint(spot.y - top + Layout.TOP);
        group.height = Math.max(group.height, spot.y + spot.below + Layout.PAD);
      }
    }
    group.width = edges[columns.size()];
    return edges;
  }

  private static double middle(double[] edges, Spot spot) {
    return (edges[spot.column] + edges[spot.column + 1]) / 2;
  }

  /** Wires run level through the columns of blocks, and slant only beside junctions. */
  private void connect(List<Spot> chain, Spot box, Piece member, double[] edges) {
    double[] corners = new double[4 * chain.size() + 4];
    int size = 0;
    for (Spot spot : chain) {
      boolean level = spot.column % 2 == 1;
      corners[size++] = level ? edges[spot.column] : middle(edges, spot);
      corners[size++] = spot.y;
      if (spot == box) {
        corners[size++] = member.x;
        corners[size++] = spot.y;
        group.wire(Arrays.copyOf(corners, size));
        corners[0] = member.right();
        corners[1] = spot.y;
        size = 2;
      }
      if (level) {
        corners[size++] = edges[spot.column + 1];
        corners[size++] = spot.y;
      }
    }
    group.wire(Arrays.copyOf(corners, size));
  }
}
