package org.meantime.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * Replaces intervals that have like starts and widths by a small grid of them. Each hands its count
 * to the grid by the weights that would interpolate there, so a few may be negative.
 */
final class IntervalNodes {
  /** Up to this many runs, only a rough stand-in is wanted, and a smaller grid will do. */
  private static final int ROUGH = 32;

  private IntervalNodes() {}

  /** The nodes of intervals that are in order of their starts. */
  static List<Observation> condense(List<Observation> intervals, double firstFailure, int runs) {
    List<Observation> nodes = new ArrayList<>();
    Tally leftCensored = new Tally();
    double step = Math.log1p(2 * GaussNodes.growth(runs));
    double range =
        intervals.isEmpty() ? 0 : intervals.get(intervals.size() - 1).lower() - firstFailure;
    Map<Long, List<Observation>> cells = new TreeMap<>();
    for (Observation o : intervals) {
      double distance = (o.lower() - firstFailure) / range;
      if (o.isLeftCensored()) {
        leftCensored.add(o.upper(), o.count());
      } else if (o.lower() > firstFailure) {
        long row = Math.round(Math.log(distance) / step + distance * runs / 8);
        long column = Math.round(Math.log((o.upper() - o.lower()) / range) / step);
        cells
            .computeIfAbsent((row << Integer.SIZE) + column, key -> new ArrayList<>())
            .add(o);
      } else {
        nodes.add(o);
      }
    }
    cells.values().forEach(cell -> addCell(cell, runs <= ROUGH ? 4 : 6, nodes));
    Tally ends = new Tally();
    GaussNodes.condense(leftCensored, ends, firstFailure, runs);
    for (int i = 0; i < ends.size(); i++) {
      nodes.add(new Observation(
          Double.NEGATIVE_INFINITY, ends.time(i), ends.count(i), Observation.FROM_NEW));
    }
    return nodes;
  }

  private static void addCell(List<Observation> cell, int order, List<Observation> nodes) {
    Side starts = new Side(cell, Observation::lower, order, 0);
    Side widths = new Side(cell, o -> Math.log(o.upper() - o.lower()), order - 1, 1e-10);
    if (cell.size() <= starts.size() * widths.size()) {
      nodes.addAll(cell);
      return;
    }
    double[][] weights = new double[starts.size()][widths.size()];
    for (int k = 0; k < cell.size(); k++) {
      double[] byStart = starts.shares(k);
      double[] byWidth = widths.shares(k);
      for (int i = 0; i < byStart.length; i++) {
        double units = cell.get(k).count() * byStart[i];
        for (int j = 0; j < byWidth.length; j++) {
          weights[i][j] += units * byWidth[j];
        }
      }
    }
    for (int i = 0; i < starts.size(); i++) {
      for (int j = 0; j < widths.size(); j++) {
        double start = starts.node(i);
        nodes.add(new Observation(
            start, start + Math.exp(widths.node(j)), weights[i][j], Observation.FROM_NEW));
      }
    }
  }

  /** One coordinate of a cell's records, and the nodes across its range. */
  private static final class Side {
    private final double[] values;
    private final double[] nodes;
    private final double[] divisors;
    private final double[] shares;
    private final double middle;
    private final double half;

    Side(
        List<Observation> cell,
        ToDoubleFunction<Observation> coordinate,
        int order,
        double negligible) {
      values = new double[cell.size()];
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int k = 0; k < values.length; k++) {
        values[k] = coordinate.applyAsDouble(cell.get(k));
        low = Math.min(low, values[k]);
        high = Math.max(high, values[k]);
      }
      half = (high - low) / 2;
      middle = low + half;
      nodes = new double[half > negligible ? order : 1];
      // Near Legendre's nodes, at which evenly spread records give positive weights.
      Arrays.setAll(nodes, i -> Math.cos(Math.PI * (i + 0.75) / (nodes.length + 0.5)));
      shares = new double[nodes.length];
      divisors = new double[nodes.length];
      for (int i = 0; i < nodes.length; i++) {
        divisors[i] = product(nodes[i], i);
      }
    }

    int size() {
      return nodes.length;
    }

    double node(int index) {
      return middle + half * nodes[index];
    }

    /** Lagrange's weights for a record, in an array that the next call reuses. */
    double[] shares(int record) {
      double x = (values[record] - middle) / half;
      for (int i = 0; i < nodes.length; i++) {
        shares[i] = product(x, i) / divisors[i];
      }
      return shares;
    }

    private double product(double x, int without) {
      double product = 1;
      for (int i = 0; i < nodes.length; i++) {
        product *= i == without ? 1 : x - nodes[i];
      }
      return product;
    }
  }
}
