package org.meantime.estimators.internal.rank;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.meantime.distributions.Ageing;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.Paper;

/** Ranked points on probability paper, with the sums that least squares needs. Reusable. */
public final class PaperPoints {
  private double[] x = new double[0];
  private double[] y = new double[0];
  private double[] probabilities = new double[0];
  private @Nullable Paper latest;
  private double weight;
  private double meanX;
  private double meanY;
  private double sxx;
  private double sxy;
  private double syy;

  public PaperPoints load(RankedPoints points, Paper paper) {
    int size = points.size();
    if (x.length < size) {
      x = new double[size];
      y = new double[size];
      probabilities = new double[size];
    } else if (paper != latest) {
      Arrays.fill(probabilities, 0);
    }
    latest = paper;
    weight = 0;
    double sumX = 0;
    double sumY = 0;
    for (int i = 0; i < size; i++) {
      x[i] = paper.x(points.time(i));
      if (probabilities[i] != points.probability(i)) {
        probabilities[i] = points.probability(i);
        y[i] = paper.y(probabilities[i]);
      }
      weight += points.weight(i);
      sumX += points.weight(i) * x[i];
      sumY += points.weight(i) * y[i];
    }
    meanX = sumX / weight;
    meanY = sumY / weight;
    addProducts(points);
    return this;
  }

  public double x(int index) {
    return x[index];
  }

  public double y(int index) {
    return y[index];
  }

  public double meanX() {
    return meanX;
  }

  public double meanY() {
    return meanY;
  }

  /** The squared correlation. NaN where the points do not determine a line. */
  public double rSquared() {
    return sxx > 1e-28 * weight * meanX * meanX ? Math.min(1, sxy / sxx * sxy / syy) : Double.NaN;
  }

  /** The share of the variation in y that the line through the origin with this run explains. */
  public double rSquaredThroughOrigin(double run) {
    double offset = meanY - meanX / run;
    return syy > 0
        ? 1 - (syy - 2 * sxy / run + sxx / (run * run) + weight * offset * offset) / syy
        : Double.NaN;
  }

  /** The change in x for each unit of y, along the least-squares line through a point. */
  double run(double throughX, double throughY, boolean yOnX) {
    double dx = meanX - throughX;
    double dy = meanY - throughY;
    double products = sxy + weight * dx * dy;
    return yOnX ? (sxx + weight * dx * dx) / products : products / (syy + weight * dy * dy);
  }

  /** The paper on which a member is straight, which for some is not the paper they are drawn on. */
  public static Paper straightPaper(Family family, double[] values) {
    if (family.parts().isPresent() || family.ageing() == Ageing.LIMITED) {
      Distribution member = family.create(values);
      return new Paper(family.label(), true, 0, p -> Math.log(member.quantile(p)));
    }
    return family.paper(values);
  }

  private void addProducts(RankedPoints points) {
    sxx = 0;
    sxy = 0;
    syy = 0;
    for (int i = 0; i < points.size(); i++) {
      double dx = x[i] - meanX;
      double dy = y[i] - meanY;
      sxx += points.weight(i) * dx * dx;
      sxy += points.weight(i) * dx * dy;
      syy += points.weight(i) * dy * dy;
    }
  }
}
