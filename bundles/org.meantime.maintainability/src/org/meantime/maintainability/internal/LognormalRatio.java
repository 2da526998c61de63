package org.meantime.maintainability.internal;

import org.meantime.analysis.Options;
import org.meantime.data.Tally;
import org.meantime.estimators.SampleMoments;
import org.meantime.gof.FittedSample;
import org.meantime.gof.GoodnessTest;
import org.meantime.gof.Statistic;

/**
 * Cox's test of the exponential for complete samples: the log of the lognormal's greatest
 * likelihood over the exponential's.
 */
final class LognormalRatio implements GoodnessTest {
  @Override
  public String id() {
    return "lognormal-ratio";
  }

  @Override
  public String label() {
    return "Ratio to the lognormal";
  }

  @Override
  public boolean allowsGrouping() {
    return true;
  }

  @Override
  public Statistic prepare(FittedSample observed, Options options) {
    return sample -> {
      Tally times = sample.data().failures();
      double n = times.total();
      SampleMoments logs = SampleMoments.of(times, Math::log);
      double variance = logs.deviation() * logs.deviation() * (n - 1) / n;
      double lognormal = -logs.mean() - (Math.log(2 * Math.PI * variance) + 1) / 2;
      double exponential = -Math.log(SampleMoments.of(times).mean()) - 1;
      return n * (lognormal - exponential);
    };
  }
}
