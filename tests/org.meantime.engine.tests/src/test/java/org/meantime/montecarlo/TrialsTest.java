package org.meantime.montecarlo;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Progress;
import org.meantime.data.Dataset;
import org.meantime.data.LifeData;
import org.meantime.montecarlo.internal.Kernel;
import org.meantime.montecarlo.internal.Kernels;
import org.meantime.montecarlo.internal.ScalarKernel;
import org.meantime.testing.Engine;

class TrialsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "study estimators=rry,rrx:mean sizes=5,30 suspended=0,40 trials=40000",
        "study dist=gamma sizes=8 scheme=multiple suspended=30 estimators=mle trials=700",
        "coverage sizes=9 trials=600 bounds=fisher"
      })
  void theSeedAloneDecidesTheNumbers(String line) {
    String one = Engine.text(Engine.values(line + " threads=1"));
    assertEquals(one, Engine.text(Engine.values(line + " threads=7")));
    assertNotEquals(one, Engine.text(Engine.values(line + " seed=2")));
  }

  @Test
  void valuesDoNotDependOnTheThreads() {
    assertArrayEquals(
        new Trials(3, 1000, 1).values(() -> Draws::nextGaussian, Progress.NONE),
        new Trials(3, 1000, 3).values(() -> Draws::nextGaussian, Progress.NONE));
  }

  @Test
  void aBlockCanBeComputedByItself() {
    Map<Long, Double> firstDraws = new ConcurrentHashMap<>();
    new Trials(9, 10 * Trials.BLOCK, 3)
        .run(
            () -> (draws, first, count) -> firstDraws.put(first / Trials.BLOCK, draws.nextDouble()),
            Progress.NONE);
    assertEquals(new Draws(9, 7).nextDouble(), firstDraws.get(7L));
    assertEquals(10, new HashSet<>(firstDraws.values()).size());
  }

  @Test
  void interruptingCancels() {
    Thread caller = Thread.currentThread();
    assertThrows(
        CancellationException.class,
        () -> new Trials(1, 1_000_000_000, 2).run(() -> (draws, first, count) -> {}, fraction -> {
          if (fraction < 1e-6) {
            caller.interrupt();
          }
        }));
    assertTrue(Thread.interrupted());
  }

  @Test
  void aFailureIsPassedOn() {
    assertThrows(
        ArithmeticException.class,
        () -> new Trials(1, 100_000, 3)
            .run(() -> (draws, first, count) -> Math.floorDiv(1, first - 512), Progress.NONE));
  }

  @Test
  void kernelsAreAccurateAndGiveTheSameBits() {
    double[] x = new Random(4)
        .doubles(5003, -690, 690)
        .map(value -> Math.abs(value) < 200 ? value / 200 : value)
        .toArray();
    double[] scalar = x.clone();
    double[] vector = x.clone();
    Kernel lanes = Kernels.vector().orElseThrow();
    new ScalarKernel().exp(scalar, x.length);
    lanes.exp(vector, x.length);
    assertArrayEquals(scalar, vector);
    double[] powers = scalar.clone();
    new ScalarKernel().log(scalar, x.length);
    lanes.log(vector, x.length);
    assertArrayEquals(scalar, vector);
    for (int i = 0; i < x.length; i++) {
      assertEquals(StrictMath.exp(x[i]), powers[i], 3 * Math.ulp(powers[i]));
      assertEquals(StrictMath.log(powers[i]), scalar[i], 3 * Math.ulp(scalar[i]));
    }
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      time / 1 / 2                            | complete
      time,state / 1,F / 2,F / 2,S            | type II censored
      time,state / 1,F / 2,F / 5,S            | type I censored
      time,state / 1,F / 2,S / 5,F            | multiply censored
      lower,upper / 0,1 / 1,2 / 2,            | inspection
      time,state,entry / 3,F,1 / 2,S,0 / 5,F, | multiply censored, left truncated
      """)
  void samplesAreCensoredAsTheDataWas(String text, String description) {
    LifeData data = LifeData.of(Engine.data(text));
    Scheme scheme = Scheme.like(data);
    assertEquals(description, scheme.description());
    Scheme.Sampler sampler = scheme.sampler(Engine.family("weibull").of(1.5, 3));
    Draws draws = new Draws(1, 0);
    for (int trial = 0; trial < 200; trial++) {
      LifeData sample = sampler.draw(draws);
      assertEquals(data.units(), sample.units());
      assertEquals(data.entries().total(), sample.entries().total());
      assertEquals(
          data.intervals().isEmpty() ? 0 : sample.failed(),
          sample.failed() - sample.failures().total());
    }
  }

  @Test
  void theFastPathsAllocateNothingForEachTrial() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (String line : List.of(
        "study estimators=rry,rry:mean sizes=20", "gof dist=weibull test=anderson-darling")) {
      Dataset[] data = line.startsWith("gof")
          ? new Dataset[] {Engine.example("hose-assemblies")}
          : new Dataset[0];
      long[] bytes = IntStream.of(20_000, 20_000, 120_000)
          .mapToLong(trials -> {
            long before = threads.getCurrentThreadAllocatedBytes();
            Engine.run(line + " threads=1 trials=" + trials, data);
            return threads.getCurrentThreadAllocatedBytes() - before;
          })
          .toArray();
      assertTrue(
          bytes[2] - bytes[1] < 100_000 * 8,
          line + " takes " + (bytes[2] - bytes[1]) / 100_000 + " bytes a trial");
    }
  }
}
