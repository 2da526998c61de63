package org.meantime.gof.internal;

import org.apache.commons.statistics.distribution.FDistribution;
import org.meantime.analysis.Options;
import org.meantime.analysis.internal.NamedService;
import org.meantime.data.Tally;
import org.meantime.distributions.internal.Tails;
import org.meantime.gof.FittedSample;
import org.meantime.gof.GoodnessTest;
import org.meantime.gof.Statistic;
import org.meantime.montecarlo.internal.Schemes;
import org.osgi.service.component.annotations.Component;

/** Mann's test of the Weibull: the later against the earlier gaps between ordered log times. */
@Component(service = GoodnessTest.class)
public final class Mann extends NamedService implements GoodnessTest {
  public Mann() {
    super("mann", "Mann", 30);
  }

  @Override
  public boolean allowsGrouping() {
    return true;
  }

  @Override
  public Statistic prepare(FittedSample observed, Options options) {
    Applicability.require(observed.family().isWeibull(), "it tests the two-parameter Weibull only");
    Applicability.requireExact(observed.data(), 3);
    Applicability.require(
        Schemes.isSinglyCensored(observed.data()), "it needs complete or singly censored data");
    Applicability.require(
        observed.data().firstFailure() > 0, "it takes logs, and a failure is at time zero");
    return new Statistic() {
      private double earlyGaps;
      private double lateGaps;

      @Override
      public double of(FittedSample sample) {
        Tally failures = sample.data().failures();
        double units = sample.data().units();
        earlyGaps = Math.floor(failures.total() / 2);
        lateGaps = Math.floor((failures.total() - 1) / 2);
        double early = 0;
        double late = 0;
        double rank = 0;
        for (int i = 1; i < failures.size(); i++) {
          rank += failures.count(i - 1);
          double gap = Math.log(failures.time(i) / failures.time(i - 1))
              / Math.log(hazardAt(rank + 1, units) / hazardAt(rank, units));
          early += rank <= earlyGaps ? gap : 0;
          late += rank <= earlyGaps ? 0 : gap;
        }
        return earlyGaps * late / (lateGaps * early);
      }

      @Override
      public double textbookPValue(double statistic) {
        return FDistribution.of(2 * lateGaps, 2 * earlyGaps).survivalProbability(statistic);
      }
    };
  }

  private static double hazardAt(double rank, double units) {
    return -Tails.log1p(-(rank - 0.5) / (units + 0.25));
  }
}
