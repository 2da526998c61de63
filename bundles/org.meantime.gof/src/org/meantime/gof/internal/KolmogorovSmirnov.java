package org.meantime.gof.internal;

import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.meantime.gof.GoodnessTest;
import org.osgi.service.component.annotations.Component;

/** The largest distance between the two distribution functions. */
@Component(service = GoodnessTest.class)
public final class KolmogorovSmirnov extends EdfTest {
  private static final double LARGE_SAMPLE = 1e5;

  public KolmogorovSmirnov() {
    super("ks", "Kolmogorov-Smirnov", 40, Edf::kolmogorov);
  }

  @Override
  double tabled(double statistic, double size) {
    KolmogorovSmirnovTest law = new KolmogorovSmirnovTest();
    double scaled = statistic * Math.sqrt(size);
    if (scaled > 3 && size > 140) {
      // The first term of Kolmogorov's series, with Maag and Dicaire's correction.
      return 2 * Math.exp(-2 * Math.pow(scaled + 1 / (6 * Math.sqrt(size)), 2));
    }
    return 1
        - (size > LARGE_SAMPLE
            ? law.ksSum(scaled, 1e-15, 100_000)
            : law.cdf(statistic, (int) size));
  }
}
