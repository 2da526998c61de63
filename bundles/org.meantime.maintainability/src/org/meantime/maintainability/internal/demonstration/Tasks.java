package org.meantime.maintainability.internal.demonstration;

import org.meantime.data.LifeData;
import org.meantime.data.Tally;
import org.meantime.estimators.SampleMoments;

/**
 * Task times in the order performed, with the statistics that the methods use.
 *
 * @param factor by which every time is stretched, which is how an operating characteristic is
 *     traced
 */
record Tasks(double[] times, SampleMoments plain, SampleMoments logs, double factor) {
  static Tasks of(double[] times) {
    Tally tally = LifeData.complete(times).failures();
    return new Tasks(times, SampleMoments.of(tally), SampleMoments.of(tally, Math::log), 1);
  }

  Tasks stretched(double by) {
    return new Tasks(times, plain, logs, by);
  }

  /** The same tasks and means, for asking what a rule would decide with another spread. */
  Tasks withSpread(double deviation, double logDeviation) {
    return new Tasks(
        times,
        new SampleMoments(plain.size(), plain.mean(), deviation * deviation),
        new SampleMoments(logs.size(), logs.mean(), logDeviation * logDeviation),
        factor);
  }

  /** As many tasks, with the means and spread of others. */
  Tasks withMomentsOf(Tasks others) {
    return new Tasks(times, others.plain, others.logs, factor);
  }

  int size() {
    return times.length;
  }

  double mean() {
    return factor * plain.mean();
  }

  double deviation() {
    return factor * plain.deviation();
  }

  double logMean() {
    return Math.log(factor) + logs.mean();
  }

  double logDeviation() {
    return logs.deviation();
  }

  boolean exceeds(int task, double limit) {
    return factor * times[task] > limit;
  }

  int exceedances(double limit) {
    int count = 0;
    for (int task = 0; task < times.length; task++) {
      count += exceeds(task, limit) ? 1 : 0;
    }
    return count;
  }
}
