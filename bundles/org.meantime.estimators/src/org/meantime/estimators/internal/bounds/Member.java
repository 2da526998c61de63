package org.meantime.estimators.internal.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.meantime.data.InputException;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.Parameter;

/** One distribution of a family, by its parameters. */
public record Member(Family family, double[] values) {
  /** The draws that stand for the uncertainty of a fit. */
  public static final int DRAWS = 1000;

  /** As good as infinite, and yet safe to store, and to convert to another unit. */
  private static final double HUGE = 1e200;

  /** Some draws. With very few failures one may overflow, and is then brought back into range. */
  public static List<Member> all(Family family, List<double[]> values) {
    return values.stream()
        .map(each -> new Member(family, inRange(family.parameters(), each)))
        .toList();
  }

  /** Some draws in an order of this member's own, which is the same every time. */
  public List<Distribution> shuffle(List<Member> draws) {
    List<Distribution> models =
        new ArrayList<>(draws.stream().map(Member::distribution).toList());
    Collections.shuffle(models, new Random(Arrays.hashCode(values)));
    return List.copyOf(models);
  }

  public Distribution distribution() {
    return family.create(values);
  }

  /** A member with its own copy of some values, or an {@link InputException} if they are wrong. */
  public static Member checked(Family family, double[] values) {
    family.of(values);
    return new Member(family, values.clone());
  }

  /** The member whose times are a multiple of this one's, by the kinds of the parameters. */
  public Member scaled(double factor) {
    double[] scaled = new double[values.length];
    Arrays.setAll(scaled, i -> switch (family.parameters().get(i).kind()) {
      case SCALE, LOCATION, THRESHOLD -> values[i] * factor;
      case LOG_LOCATION -> values[i] + Math.log(factor);
      case SHAPE, FRACTION, REAL -> values[i];
    });
    return new Member(family, scaled);
  }

  /** Refuses a family with a parameter, such as a rate, whose kind misstates its unit. */
  public void requireScalable(double factor) {
    Distribution own = distribution();
    Distribution scaled = scaled(factor).distribution();
    for (double fraction : new double[] {0.001, 0.1, 0.9}) {
      double time = own.quantile(fraction);
      if (Double.isFinite(time) && !(Math.abs(scaled.cdf(time * factor) - own.cdf(time)) < 1e-6)) {
        throw new InputException("A model of the family " + family.id()
            + " cannot be converted to another unit. Fit it in the unit that is needed");
      }
    }
  }

  private static double[] inRange(List<Parameter> parameters, double[] values) {
    double[] kept = new double[values.length];
    for (int i = 0; i < kept.length; i++) {
      double least = parameters.get(i).accepts(0) ? -HUGE : 1 / HUGE;
      kept[i] = Math.max(least, Math.min(HUGE, values[i]));
    }
    return kept;
  }
}
