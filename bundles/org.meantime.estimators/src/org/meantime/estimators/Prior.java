package org.meantime.estimators;

import java.util.List;
import org.meantime.analysis.Option;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.distributions.Standard;
import org.meantime.estimators.internal.Bayes;

/**
 * What is known beforehand of a Weibull's shape, or of another location-scale family's sigma: a
 * lognormal law with 99% between two values. Nothing is assumed of the scale.
 *
 * <pre>{@code
 * Fit fit = Fitting.of(weibull).by(new Prior("shape", 2, 5).estimator()).fit(data);
 * }</pre>
 *
 * @param parameter its name in the family
 * @param low the value that it lies below with a chance of 0.5%
 * @param high the value that it lies above with a chance of 0.5%
 */
public record Prior(String parameter, double low, double high) {
  /** The normal deviate of each end. */
  public static final double DEVIATE = Standard.NORMAL.quantile(0.995);

  /**
   * Checks the ends.
   *
   * @throws InputException unless they are positive, finite and in order
   */
  public Prior {
    if (!(low > 0 && high > low && Double.isFinite(high))) {
      throw new InputException("A prior needs two positive numbers, the smaller first, as in "
          + parameter + "=2,5" + (low == high ? ". For one known value, use --param" : ""));
    }
  }

  /**
   * Offers {@code --method bayes} and {@code --prior}, which {@link Fitting#of} then reads. Each
   * such fit is an integral, so it does not suit an analysis that refits simulated samples.
   *
   * @param options those of {@link Fitting#options}
   * @return the options to declare in their place
   */
  public static List<Option> offeredIn(List<Option> options) {
    return Bayes.offeredIn(options);
  }

  /**
   * The method that weighs this prior with the data. Its estimates, {@link Fit#value} included, are
   * posterior medians, and its bounds are {@link Bounds.Method#CREDIBLE}. Where nothing has failed
   * there are only lower bounds on life, and the estimates are those at 63.2%.
   *
   * @return an estimator for {@link Fitting#by}
   */
  public Estimator estimator() {
    return new Bayes(this);
  }

  /** {@return the value that the parameter is as likely to lie above as below} */
  public double median() {
    return Math.sqrt(low) * Math.sqrt(high);
  }

  /** {@return the standard deviation of the parameter's logarithm} */
  public double deviation() {
    return (Math.log(high) - Math.log(low)) / (2 * DEVIATE);
  }

  /**
   * How surprising a value is.
   *
   * @param value of the parameter
   * @return its normal deviate: 0 at the median, and {@link #DEVIATE} at the high end
   */
  public double deviate(double value) {
    return Math.log(value / median()) / deviation();
  }

  /** {@return words such as "a prior of 2 to 5 on the shape"} */
  public String describe() {
    return "a prior of " + Formats.exact(low) + " to " + Formats.exact(high) + " on "
        + (parameter.equals("shape") ? "the shape" : parameter);
  }
}
