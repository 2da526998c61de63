package org.meantime.gof.internal;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.meantime.analysis.Options;
import org.meantime.analysis.internal.NamedService;
import org.meantime.data.Tally;
import org.meantime.gof.FittedSample;
import org.meantime.gof.GoodnessTest;
import org.meantime.gof.Statistic;
import org.osgi.service.component.annotations.Component;

/**
 * Bartlett's test of the exponential: the arithmetic against the geometric mean of the failure
 * times.
 */
@Component(service = GoodnessTest.class)
public final class Bartlett extends NamedService implements GoodnessTest {
  public Bartlett() {
    super("bartlett", "Bartlett", 20);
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
    Applicability.require(observed.family().isExponential(), "it tests the exponential only");
    Applicability.requireExact(observed.data(), 2);
    Applicability.require(
        observed.data().firstFailure() > 0, "it takes logs, and a failure is at time zero");
    return new Statistic() {
      private double failed;

      @Override
      public double of(FittedSample sample) {
        Tally failures = sample.data().failures();
        failed = failures.total();
        double sum = 0;
        double logs = 0;
        for (int i = 0; i < failures.size(); i++) {
          sum += failures.count(i) * failures.time(i);
          logs += failures.count(i) * Math.log(failures.time(i));
        }
        return failed < 2
            ? Double.NaN
            : 2 * (failed * Math.log(sum / failed) - logs) / (1 + (failed + 1) / (6 * failed));
      }

      @Override
      public double textbookPValue(double statistic) {
        ChiSquaredDistribution law = ChiSquaredDistribution.of(degreesOfFreedom());
        return 2
            * Math.min(law.cumulativeProbability(statistic), law.survivalProbability(statistic));
      }

      @Override
      public double degreesOfFreedom() {
        return failed - 1;
      }
    };
  }
}
