package org.meantime.gof.internal;

import org.meantime.analysis.Options;
import org.meantime.analysis.internal.NamedService;
import org.meantime.distributions.Ageing;
import org.meantime.estimators.SampleMoments;
import org.meantime.gof.FittedSample;
import org.meantime.gof.GoodnessTest;
import org.meantime.gof.Statistic;
import org.osgi.service.component.annotations.Component;

/** The WE test of the exponential: (mean - minimum)² over the sum of squared deviations. */
@Component(service = GoodnessTest.class)
public final class ShapiroWilkExponential extends NamedService implements GoodnessTest {
  public ShapiroWilkExponential() {
    super("we", "WE", 80);
  }

  @Override
  public Tail tail() {
    return Tail.BOTH;
  }

  @Override
  public boolean allowsGrouping() {
    return true;
  }

  @Override
  public Statistic prepare(FittedSample observed, Options options) {
    Applicability.require(
        observed.family().ageing() == Ageing.CONSTANT, "it tests the exponential only");
    Applicability.requireComplete(observed.data());
    return sample -> {
      SampleMoments moments = SampleMoments.of(sample.data().failures());
      double excess = moments.mean() - sample.data().firstFailure();
      return excess * excess / (moments.variance() * (moments.size() - 1));
    };
  }
}
