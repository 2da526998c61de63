package org.meantime.gof.internal;

import org.meantime.gof.GoodnessTest;
import org.osgi.service.component.annotations.Component;

/** The squared distance, weighted towards both tails. */
@Component(service = GoodnessTest.class)
public final class AndersonDarling extends EdfTest {
  public AndersonDarling() {
    super("anderson-darling", "Anderson-Darling", 50, Edf::andersonDarling);
  }

  @Override
  double tabled(double statistic, double size) {
    return smirnov(
        statistic,
        k -> k * (k + 1.0),
        x -> Math.cos(Math.PI / 2 * Math.sqrt(1 + 4 * x)) / (Math.PI * x));
  }
}
