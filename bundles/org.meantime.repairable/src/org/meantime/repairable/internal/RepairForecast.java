package org.meantime.repairable.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.data.InputException;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.Trials;
import org.meantime.repairable.internal.VirtualAges.Point;

/**
 * The failures of a fleet in the time after its records end, each system going on from its own
 * virtual age.
 *
 * @param expected by the fitted model
 * @param interval for the count itself, with the uncertainty of the fit
 */
record RepairForecast(double expected, Interval interval) {
  private static final int MOST_FAILURES = 1_000_000;

  /** A q whose log-likelihood is this far below the peak has no weight to speak of. */
  private static final double NEGLIGIBLE = 7;

  /** What q = 0 and q = 1 each weigh, against 1 for all between. Without it, both are missed. */
  private static final double EXTREME_WEIGHT = 0.5;

  /** A plausible model that fails this many times as often as the fitted one has run away. */
  private static final int RUNAWAY = 100;

  static RepairForecast of(
      ImperfectRepair fit, double ahead, Confidence confidence, Request request) {
    Simulation simulation = new Simulation(fit, ahead / fit.gaps().unit());
    RepairProcess fitted = RepairProcess.of(fit, fit.best());
    double pilot = simulation.count(fitted, MOST_FAILURES, new Draws(request.seed(), 0));
    if (Double.isInfinite(pilot)) {
      throw new InputException("--ahead reaches past " + MOST_FAILURES
          + " failures, which is the most that are simulated");
    }
    int most = (int) (RUNAWAY * (pilot + 10));
    Trials trials = GrowthFit.trials(request, 10 * (pilot + fit.gaps().systems()));
    double[] plain = trials.stream(0)
        .values(() -> draws -> simulation.count(fitted, most, draws), request.progress());
    Function<Draws, RepairProcess> plausible = plausible(fit);
    double[] counts = trials.stream(1)
        .values(
            () -> draws -> simulation.count(plausible.apply(draws), most, draws),
            request.progress());
    return new RepairForecast(
        Arrays.stream(plain).average().orElseThrow(), confidence.percentiles(counts));
  }

  /** Draws q by its profile likelihood, then ln β as normal, and then λ from its gamma law. */
  private static Function<Draws, RepairProcess> plausible(ImperfectRepair fit) {
    fit.fill(fit.best().height() - NEGLIGIBLE);
    List<Point> points = fit.profiled();
    double[] totals = new double[points.size()];
    for (int i = 0; i < totals.length; i++) {
      double width = points.get(Math.min(i + 1, totals.length - 1)).q()
          - points.get(Math.max(i - 1, 0)).q();
      boolean isExtreme = i == 0 || i == totals.length - 1;
      totals[i] = (i == 0 ? 0 : totals[i - 1])
          + (width / 2 + (isExtreme ? EXTREME_WEIGHT : 0))
              * Math.exp(points.get(i).height() - fit.best().height());
    }
    GammaDistribution failures = GammaDistribution.of(fit.gaps().failures(), 1);
    return draws -> {
      Point point = points.get(Ages.before(totals, draws.nextDouble() * totals[totals.length - 1]));
      double beta = point.beta() * Math.exp(draws.nextGaussian() * point.error() / point.beta());
      double logLambda =
          Math.log(failures.createSampler(draws::nextLong).sample()) - point.logExposure(beta);
      return new RepairProcess(fit.kind(), point.q(), beta, Math.exp(-logLambda / beta));
    };
  }

  private record Simulation(ImperfectRepair fit, double length, Map<Double, double[]> agesByQ) {
    Simulation(ImperfectRepair fit, double length) {
      this(fit, length, new ConcurrentHashMap<>());
    }

    /** Infinite where it reaches the most. */
    double count(RepairProcess process, int most, Draws draws) {
      Gaps gaps = fit.gaps();
      double[] ages = agesByQ.computeIfAbsent(process.q(), q -> gaps.lastAges(fit.kind(), q));
      Progress.checkCancelled();
      int count = 0;
      for (int system = 0; system < ages.length; system++) {
        count += process.run(
            ages[system], gaps.running(system), length, most - count, draws, time -> {});
      }
      return count < most ? count : Double.POSITIVE_INFINITY;
    }
  }
}
