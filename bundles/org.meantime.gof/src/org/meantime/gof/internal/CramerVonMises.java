package org.meantime.gof.internal;

import org.meantime.gof.GoodnessTest;
import org.osgi.service.component.annotations.Component;

/** The squared distance between the two distribution functions. */
@Component(service = GoodnessTest.class)
public final class CramerVonMises extends EdfTest {
  public CramerVonMises() {
    super("cramer-von-mises", "Cramér-von Mises", 60, Edf::cramerVonMises);
  }

  @Override
  double tabled(double statistic, double size) {
    return smirnov(
        statistic, k -> k * Math.PI * k * Math.PI, x -> Math.sin(Math.sqrt(x)) / Math.sqrt(x));
  }
}
