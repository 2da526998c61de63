package org.meantime.degradation.internal.paths;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meantime.degradation.internal.readings.Conditions;

/**
 * The likelihood of straight paths whose level and slope are jointly normal between units, read
 * with normal noise, on clocks that stress speeds up. The mean path and the noise have closed
 * forms, which leaves the variation between units and the effects of stress to be searched. Units
 * that were read at the same times are taken together, so a planned test costs the same whatever
 * its size.
 */
final class MixedModel {
  private static final double LARGEST_PRODUCT = 1e300;

  private final Path path;
  private final Conditions conditions;
  private final Group[] groups;
  private final double readings;
  private final double units;
  private final double residual;

  /**
   * How units vary, in deviations of the noise: a Cholesky factor, on a common clock whose x has
   * mean 0 and deviation 1 over the readings.
   *
   * @param slope the deviation of the slopes
   * @param shared that part of the levels' deviation which goes with the slope
   * @param own the rest of it
   */
  record Variation(double slope, double shared, double own) {
    static final Variation NONE = new Variation(0, 0, 0);

    double determinant() {
      return slope * slope * own * own;
    }

    double levelVariance() {
      return shared * shared + own * own;
    }
  }

  /**
   * The best mean path for some variation and effects.
   *
   * @param mean with its covariance for a noise of 1, on the common clock
   * @param middle the x of the common clock's 0, in the middle of the test's stresses
   * @param width the x of its 1
   * @param squares the weighted sum of squares about it
   * @param logDeterminant of the covariance of all readings, for a noise of 1
   */
  record Solution(
      Variation variation,
      double[] effects,
      Line mean,
      double middle,
      double width,
      double squares,
      double logDeterminant) {}

  private record Design(int level, int size, double centre, double spread) {}

  /** Units of one design: their number, and the means and sums of squares of their lines. */
  private record Group(
      int stress, double size, double centre, double spread, double count, Line lines) {
    static Group of(Design design, List<Trace> traces) {
      double level = traces.stream().mapToDouble(Trace::level).average().orElseThrow();
      double slope = traces.stream().mapToDouble(Trace::slope).average().orElseThrow();
      double levels = 0;
      double products = 0;
      double slopes = 0;
      for (Trace trace : traces) {
        levels += (trace.level() - level) * (trace.level() - level);
        products += (trace.level() - level) * (trace.slope() - slope);
        slopes += (trace.slope() - slope) * (trace.slope() - slope);
      }
      return new Group(
          design.level,
          design.size,
          design.centre,
          design.spread,
          traces.size(),
          new Line(design.centre, level, slope, levels, products, slopes));
    }
  }

  /** Heights are taken from this one, so that a far threshold costs no digits. */
  private final double origin;

  MixedModel(Study study) {
    path = study.path();
    conditions = study.conditions();
    Map<Design, List<Trace>> alike = new LinkedHashMap<>();
    for (Trace trace : study.traces()) {
      Design design =
          new Design(trace.specimen().level(), trace.size(), trace.centre(), trace.spread());
      alike.computeIfAbsent(design, key -> new ArrayList<>()).add(trace);
    }
    groups = alike.entrySet().stream()
        .map(each -> Group.of(each.getKey(), each.getValue()))
        .toArray(Group[]::new);
    readings = study.readings().size();
    units = study.traces().size();
    residual = study.traces().stream().mapToDouble(Trace::residual).sum();
    origin = study.traces().stream().mapToDouble(Trace::level).average().orElseThrow();
  }

  /** What one evaluation costs. */
  int size() {
    return groups.length;
  }

  double readings() {
    return readings;
  }

  double readingsPerUnit() {
    return readings / units;
  }

  /** The log-likelihood at the best mean path and noise. */
  double logLikelihood(Solution solution) {
    return -(solution.logDeterminant
            + readings * (1 + Math.log(2 * Math.PI * solution.squares / readings)))
        / 2;
  }

  /**
   * The best mean path. The variation's shared part is given at time 0, where paths usually fan out
   * from, since it then hardly depends on the others. A power path has no such start.
   */
  Solution solve(Variation atStart, double[] effects) {
    double[] stretches = new double[conditions.size()];
    double[] shifts = new double[stretches.length];
    for (int level = 0; level < stretches.length; level++) {
      double logSpeed = -conditions.logLife(level, effects);
      stretches[level] = path.stretch(logSpeed);
      shifts[level] = path.shift(logSpeed);
    }
    double sum = 0;
    for (Group group : groups) {
      sum += group.count
          * group.size
          * (stretches[group.stress] * group.centre + shifts[group.stress]);
    }
    double middle = sum / readings;
    double squares = 0;
    for (Group group : groups) {
      double stretch = stretches[group.stress];
      double off = stretch * group.centre + shifts[group.stress] - middle;
      squares += group.count * (group.size * off * off + stretch * stretch * group.spread);
    }
    double width = Math.sqrt(squares / readings);
    double sinceStart = path.hasLogTime() ? 0 : middle / width;
    Variation variation =
        new Variation(atStart.slope, atStart.shared + sinceStart * atStart.slope, atStart.own);
    Sums sums = new Sums(variation);
    for (Group group : groups) {
      double stretch = stretches[group.stress];
      sums.add(
          group, (stretch * group.centre + shifts[group.stress] - middle) / width, stretch / width);
    }
    double determinant = sums.levels * sums.slopes - sums.cross * sums.cross;
    double level = (sums.slopes * sums.ofLevel - sums.cross * sums.ofSlope) / determinant;
    double slope = (sums.levels * sums.ofSlope - sums.cross * sums.ofLevel) / determinant;
    Line mean = new Line(
        0,
        origin + level,
        slope,
        sums.slopes / determinant,
        -sums.cross / determinant,
        sums.levels / determinant);
    double between = Math.max(0, sums.squares - level * sums.ofLevel - slope * sums.ofSlope);
    return new Solution(
        variation, effects, mean, middle, width, residual + between, sums.logDeterminant());
  }

  /** The normal equations of the mean path. */
  private final class Sums {
    private final Variation variation;
    private double levels;
    private double cross;
    private double slopes;
    private double ofLevel;
    private double ofSlope;
    private double squares;
    private double logDeterminant;

    /** Of the determinants of single units, since a logarithm for each would cost the most. */
    private double product = 1;

    Sums(Variation variation) {
      this.variation = variation;
    }

    /**
     * Adds a group whose centre is at a place on the common clock, which runs at a rate to its x.
     */
    void add(Group group, double place, double rate) {
      double withSlope = variation.shared + place * variation.slope;
      double levelVariance = withSlope * withSlope + variation.own * variation.own;
      double slopeDeviation = rate * variation.slope;
      double slopeVariance = slopeDeviation * slopeDeviation;
      double both = group.size * group.spread;
      double determinant = 1
          + group.size * levelVariance
          + group.spread * slopeVariance
          + both * rate * rate * variation.determinant();
      // The inverse of the covariance of a unit's own least-squares level and slope.
      double levelWeight = (group.size + both * slopeVariance) / determinant;
      double slopeWeight = (group.spread + both * levelVariance) / determinant;
      double crossWeight = -both * withSlope * slopeDeviation / determinant;
      Line lines = group.lines;
      double level = lines.level() - origin;
      double weighedLevel = levelWeight * level + crossWeight * lines.slope();
      double weighedSlope = crossWeight * level + slopeWeight * lines.slope();
      double mixed = levelWeight * place + crossWeight * rate;
      levels += group.count * levelWeight;
      cross += group.count * mixed;
      slopes += group.count * (place * mixed + rate * (crossWeight * place + slopeWeight * rate));
      ofLevel += group.count * weighedLevel;
      ofSlope += group.count * (place * weighedLevel + rate * weighedSlope);
      squares += group.count * (level * weighedLevel + lines.slope() * weighedSlope)
          + levelWeight * lines.levelVariance()
          + 2 * crossWeight * lines.covariance()
          + slopeWeight * lines.slopeVariance();
      if (group.count == 1 && product * determinant < LARGEST_PRODUCT) {
        product *= determinant;
      } else {
        logDeterminant += group.count * Math.log(determinant);
      }
      if (product > Math.sqrt(LARGEST_PRODUCT)) {
        logDeterminant += Math.log(product);
        product = 1;
      }
    }

    double logDeterminant() {
      return logDeterminant + Math.log(product);
    }
  }
}
