package org.meantime.regression.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.meantime.regression.Relation;

/**
 * Turns a setting into coordinates: 1, and then the free terms, made uncorrelated and of unit
 * variance over the data. So no search depends on the units of the stresses, or suffers from terms
 * that are nearly alike.
 */
final class Design {
  /** The share of a term's variance that the terms before it must leave unexplained. */
  private static final double DISTINCT = 1e-11;

  private static final int SAMPLE = 20_000;

  private final Stresses stresses;
  private final List<Term> terms;
  private final Term[] free;
  private final Term[] held;
  private final int[] eyring;
  private final List<Term> aliased = new ArrayList<>();
  private final double[] means;

  /** The rows of the inverse of the Cholesky factor of the free terms' covariance. */
  private final double[][] whitening;

  /** Terms that the settings cannot tell from those before them are left out, as aliased. */
  static Design of(Stresses stresses, List<Term> terms, Settings settings) {
    // Any coordinates give the same fit, so a sample will do unless it leaves a term in doubt.
    int stride = Math.max(1, settings.conditions() / SAMPLE);
    Design rough = new Design(stresses, terms, settings, stride);
    return stride == 1 || rough.aliased.isEmpty()
        ? rough
        : new Design(stresses, terms, settings, 1);
  }

  private Design(Stresses stresses, List<Term> terms, Settings settings, int stride) {
    this.stresses = stresses;
    this.terms = terms;
    held = terms.stream().filter(Term::isHeld).toArray(Term[]::new);
    eyring = stresses
        .measured()
        .filter(stress -> stresses.get(stress).relation() == Relation.EYRING)
        .toArray();
    Term[] wanted = terms.stream().filter(term -> !term.isHeld()).toArray(Term[]::new);
    double[] allMeans = new double[wanted.length];
    double[][] covariance = moments(wanted, settings, stride, allMeans);
    List<Integer> kept = new ArrayList<>();
    List<double[]> rows = new ArrayList<>();
    for (int term = 0; term < wanted.length; term++) {
      double[] own = covariance[term];
      double[] shared = kept.stream().mapToDouble(other -> own[other]).toArray();
      double[] row = new double[kept.size() + 1];
      row[kept.size()] = 1;
      double variance = own[term];
      for (double[] earlier : rows) {
        double part = Cholesky.dot(earlier, shared);
        variance -= part * part;
        row = Summit.moved(row, earlier, -part);
      }
      if (variance > DISTINCT * own[term]) {
        kept.add(term);
        rows.add(MathArrays.scale(1 / Math.sqrt(variance), row));
      } else {
        aliased.add(wanted[term]);
      }
    }
    free = kept.stream().map(term -> wanted[term]).toArray(Term[]::new);
    means = kept.stream().mapToDouble(term -> allMeans[term]).toArray();
    whitening = rows.toArray(double[][]::new);
  }

  /** The lower triangle of the covariance. Sums are taken about the first setting, for accuracy. */
  private double[][] moments(Term[] wanted, Settings settings, int stride, double[] averages) {
    int size = wanted.length;
    double[] setting = settings.setting(0, new double[stresses.size()]);
    double[] origin = Stream.of(wanted).mapToDouble(term -> term.at(setting)).toArray();
    double[][] sums = new double[size][size];
    double[] values = new double[size];
    int count = settings.conditions() / stride;
    for (int condition = 0; condition < count; condition++) {
      settings.setting(condition * stride, setting);
      for (int i = 0; i < size; i++) {
        values[i] = wanted[i].at(setting) - origin[i];
        averages[i] += values[i];
        for (int j = 0; j <= i && values[i] != 0; j++) {
          sums[i][j] += values[i] * values[j];
        }
      }
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        sums[i][j] = (sums[i][j] - averages[i] * averages[j] / count) / count;
      }
    }
    Arrays.setAll(averages, i -> origin[i] + averages[i] / count);
    return sums;
  }

  /** A design with more terms. */
  Design with(List<Term> more, Settings settings) {
    return of(stresses, Stream.concat(terms.stream(), more.stream()).toList(), settings);
  }

  /** The point of an estimate under a design with fewer terms, in this one's coordinates. */
  double[] widen(Design narrow, Estimate estimate) {
    double[] point = new double[size() + 1];
    point[0] = Cholesky.dot(narrow.intercept().weights(), estimate.point());
    double[] plain = new double[free.length];
    for (int i = 0; i < narrow.free.length; i++) {
      plain[i] = Cholesky.dot(narrow.coefficient(free[i]).weights(), estimate.point());
      point[0] += plain[i] * means[i];
    }
    for (int i = free.length - 1; i >= 0; i--) {
      point[i + 1] = plain[i] / whitening[i][i];
      plain = Summit.moved(plain, whitening[i], -point[i + 1]);
    }
    point[size()] = estimate.precision();
    return point;
  }

  Stresses stresses() {
    return stresses;
  }

  List<Term> terms() {
    return terms;
  }

  List<Term> aliased() {
    return aliased;
  }

  /** The number of coordinates, with the intercept. */
  int size() {
    return free.length + 1;
  }

  /** Writes the coordinates of a setting, and returns the part of its location that is known. */
  double fill(double[] setting, double[] x) {
    x[0] = 1;
    for (int i = 0; i < free.length; i++) {
      x[i + 1] = free[i].at(setting) - means[i];
    }
    whiten(x);
    return offset(setting);
  }

  /** The part of a setting's location that is known. */
  double offset(double[] setting) {
    double offset = 0;
    for (Term term : held) {
      offset += term.held() * term.at(setting);
    }
    for (int stress : eyring) {
      offset += stresses.get(stress).offset(stresses.get(stress).levelAt(setting[stress]));
    }
    return offset;
  }

  private void whiten(double[] x) {
    for (int i = free.length - 1; i >= 0; i--) {
      double[] row = whitening[i];
      double sum = 0;
      for (int j = 0; j <= i; j++) {
        sum += row[j] * x[j + 1];
      }
      x[i + 1] = sum;
    }
  }

  /** The location at a setting. */
  Contrast at(double[] setting) {
    double[] x = new double[size()];
    return new Contrast(x, fill(setting, x));
  }

  Contrast intercept() {
    double[] x = new double[size()];
    Arrays.setAll(x, i -> i == 0 ? 1 : -means[i - 1]);
    whiten(x);
    return new Contrast(x, 0);
  }

  Contrast coefficient(Term term) {
    double[] x = new double[size()];
    if (term.isHeld()) {
      return new Contrast(x, term.held());
    }
    x[List.of(free).indexOf(term) + 1] = 1;
    whiten(x);
    return new Contrast(x, 0);
  }
}
