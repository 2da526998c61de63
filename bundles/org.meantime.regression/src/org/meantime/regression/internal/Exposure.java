package org.meantime.regression.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.meantime.distributions.Roots;
import org.meantime.regression.Relation;

/**
 * The cumulative exposure of units under one profile: the integral over time of exp(-location),
 * which takes the place of time divided by the scale. After the profile's end its last level holds.
 */
final class Exposure {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);
  private static final int EVEN_PIECES = 16;

  /**
   * Pieces of a ramp also shrink by this ratio towards a level of 0, where a power is not smooth.
   */
  private static final double GRADING = 0.8;

  private static final int GRADED_PIECES = 90;

  /** A point of quadrature: a length of time, at some coordinates with their known location. */
  private record Node(double length, double[] x, double offset) {}

  private record Piece(double start, double end, Profile.Step step, List<Node> nodes) {}

  private final Design design;
  private final double[] constant;
  private final List<Piece> pieces = new ArrayList<>();
  private final double[] ends;

  /** @param constant the setting of the stresses that the profile does not give */
  Exposure(Design design, Profile profile, double[] constant) {
    this.design = design;
    this.constant = constant;
    for (Profile.Step step : profile.steps()) {
      double[] edges = edges(step);
      for (int i = 1; i < edges.length; i++) {
        pieces.add(new Piece(edges[i - 1], edges[i], step, nodes(step, edges[i - 1], edges[i])));
      }
    }
    if (Double.isFinite(profile.end())) {
      double[] levels = profile.at(profile.end()).to();
      Profile.Step after =
          new Profile.Step(profile.end(), Double.POSITIVE_INFINITY, levels, levels);
      pieces.add(
          new Piece(after.start(), after.end(), after, nodes(after, after.start(), after.end())));
    }
    ends = pieces.stream().mapToDouble(Piece::end).toArray();
  }

  private double[] edges(Profile.Step step) {
    if (!step.isRamp()) {
      return new double[] {step.start(), step.end()};
    }
    DoubleStream.Builder shares = DoubleStream.builder();
    IntStream.range(1, EVEN_PIECES).forEach(i -> shares.add((double) i / EVEN_PIECES));
    design
        .stresses()
        .measured()
        .filter(i -> Set.of(Relation.POWER, Relation.RECIPROCAL)
            .contains(design.stresses().get(i).relation()))
        .forEach(i -> DoubleStream.iterate(
                Math.max(step.from()[i], step.to()[i]), level -> GRADING * level)
            .limit(GRADED_PIECES)
            .forEach(
                level -> shares.add((level - step.from()[i]) / (step.to()[i] - step.from()[i]))));
    DoubleStream inner = shares
        .build()
        .map(share -> step.start() + share * (step.end() - step.start()))
        .filter(time -> time > step.start() && time < step.end());
    return DoubleStream.concat(DoubleStream.of(step.start(), step.end()), inner)
        .sorted()
        .distinct()
        .toArray();
  }

  private List<Node> nodes(Profile.Step step, double start, double end) {
    if (step.isRest(design.stresses())) {
      return List.of();
    }
    if (!step.isRamp()) {
      return List.of(node(step, start, end - start));
    }
    double half = (end - start) / 2;
    return IntStream.range(0, RULE.getNumberOfPoints())
        .mapToObj(i -> node(step, start + half * (1 + RULE.getPoint(i)), half * RULE.getWeight(i)))
        .filter(node -> Double.isFinite(node.offset + Cholesky.dot(node.x, node.x)))
        .toList();
  }

  private Node node(Profile.Step step, double time, double length) {
    Contrast location = design.at(step.setting(design.stresses(), constant, time));
    return new Node(length, location.weights(), location.base());
  }

  private int piece(double time) {
    int place = Arrays.binarySearch(ends, time);
    return place < 0 ? -place - 1 : place;
  }

  /** The location while a unit is of some age. */
  Contrast locationAt(double time) {
    Piece piece = pieces.get(piece(time));
    Node node = piece.nodes.size() == 1 ? piece.nodes.get(0) : node(piece.step, time, 0);
    return new Contrast(node.x, node.offset);
  }

  /** The exposure and its moments in the coordinates, of which the first is always 1. */
  record Sums(double[][] moments) {
    double total() {
      return moments[0][0];
    }

    double mean(int i) {
      return moments[i][0] / total();
    }

    /** For j up to i. */
    double covariance(int i, int j) {
      return moments[i][j] / total() - mean(i) * mean(j);
    }
  }

  /** The exposure under some coefficients, with a centre that is added to every location. */
  final class Clock {
    private final double[] coefficients;
    private final double centre;
    private final List<Sums> before = new ArrayList<>();

    Clock(double[] coefficients, double centre) {
      this.coefficients = coefficients;
      this.centre = centre;
      before.add(new Sums(new double[coefficients.length][coefficients.length]));
      for (Piece piece : pieces.subList(0, pieces.size() - 1)) {
        before.add(plus(before.get(before.size() - 1), piece.nodes));
      }
    }

    Sums at(double time) {
      int place = piece(time);
      Piece piece = pieces.get(place);
      List<Node> part = piece.nodes.size() == 1
          ? List.of(new Node(time - piece.start, piece.nodes.get(0).x, piece.nodes.get(0).offset))
          : nodes(piece.step, piece.start, time);
      return plus(before.get(place), part);
    }

    /** The age at which an exposure is reached. */
    double timeAt(double exposure) {
      int place = 0;
      while (place + 1 < pieces.size() && before.get(place + 1).total() < exposure) {
        place++;
      }
      Piece piece = pieces.get(place);
      if (piece.step.isRamp()) {
        double time =
            Roots.between(t -> at(t).total() - exposure, piece.start, piece.end, 1e-12 * piece.end);
        return Double.isNaN(time) ? piece.end : time;
      }
      double rate = piece.nodes.stream().mapToDouble(this::rate).sum();
      return rate > 0 ? piece.start + (exposure - before.get(place).total()) / rate : piece.start;
    }

    private double rate(Node node) {
      return Math.exp(-centre - node.offset - Cholesky.dot(coefficients, node.x));
    }

    private Sums plus(Sums sums, List<Node> nodes) {
      double[][] moments = new double[coefficients.length][];
      Arrays.setAll(moments, i -> sums.moments[i].clone());
      for (Node node : nodes) {
        double weight = node.length * rate(node);
        for (int i = 0; i < moments.length; i++) {
          for (int j = 0; j <= i; j++) {
            moments[i][j] += weight * node.x[i] * node.x[j];
          }
        }
      }
      return new Sums(moments);
    }
  }
}
