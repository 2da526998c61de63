package org.meantime.systems.internal.mission;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.meantime.analysis.NoEstimateException;

/**
 * The estimates for some questions.
 *
 * @param hazards at their times
 * @param lives at their percents
 * @param mean the MTTF, or NaN where the system has no one time of failure
 */
record Answers(double[] hazards, double[] lives, double mean) {
  static Answers of(Life life, Questions questions) {
    double[] hazards = Arrays.stream(questions.times()).map(life::hazard).toArray();
    double[] lives = Arrays.stream(questions.percents())
        .map(percent -> life.timeAt(Questions.hazardOf(percent), questions.scale()))
        .toArray();
    if (DoubleStream.concat(Arrays.stream(hazards), Arrays.stream(lives)).anyMatch(Double::isNaN)) {
      throw new NoEstimateException("a block's model gives no reliability at some time");
    }
    double mean = lives.length == 0
        ? Double.NaN
        : MeanLife.of(new Tabulated(life, Precision.FINE), questions.scale(), Precision.FINE);
    if (lives.length > 0 && Double.isNaN(mean)) {
      throw new NoEstimateException("a block's model gives no reliability at some great age");
    }
    return new Answers(hazards, lives, mean);
  }
}
