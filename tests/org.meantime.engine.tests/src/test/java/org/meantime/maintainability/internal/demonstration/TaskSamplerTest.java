package org.meantime.maintainability.internal.demonstration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.meantime.distributions.Distribution;
import org.meantime.montecarlo.Draws;
import org.meantime.testing.Engine;

class TaskSamplerTest {
  @Test
  void aMillionTabledTasksHaveTheMomentsOfTheirModel() {
    int size = 1_000_000;
    double error = 1 / Math.sqrt(size);
    Distribution truth = Engine.family("lognormal").of(2, 1);
    Tasks tasks = new TaskSampler(truth, size).draw(new Draws(1, 0), new double[size]);
    assertEquals(truth.mean(), tasks.mean(), 4 * error * Math.sqrt(truth.variance()));
    assertEquals(2, tasks.logMean(), 4 * error);
    assertEquals(1, tasks.logDeviation(), 3 * error);
    assertEquals(0.05, tasks.exceedances(truth.quantile(0.95)) / (double) size, error);
  }
}
