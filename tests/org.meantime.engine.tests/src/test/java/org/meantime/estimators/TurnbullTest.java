package org.meantime.estimators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertClose;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.testing.Engine;

class TurnbullTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** How the units of a sample are watched. */
  enum Watch {
    ONE_INSPECTION,
    OVERLAPPING,
    MIXED,
    LATE_ENTRY,
    UNEVEN_COUNTS
  }

  @ParameterizedTest
  @CsvSource({
    "ONE_INSPECTION, 2000",
    "OVERLAPPING, 1000",
    "MIXED, 1000",
    "LATE_ENTRY, 1000",
    "UNEVEN_COUNTS, 300"
  })
  void meetsTheConditionsOfAMaximum(Watch watch, int samples) {
    for (int seed = 0; seed < samples; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      LifeData.Builder builder = new LifeData.Builder();
      for (int unit = random.nextInt(1, 80); unit > 0; unit--) {
        builder.add(record(watch, random));
      }
      assertMaximum(builder.build(), "seed " + seed);
    }
  }

  @Test
  void nobodyFailsWhileNobodyIsWatched() {
    Dataset data = Engine.data("lower,upper,entry / 3,,0 / 12,20,10 / 20,,10");
    assertEquals(0.5, Engine.values("nonparametric at=20", data).number("at.0.reliability"), 1e-9);
  }

  @Test
  void aFewUnitsKeepTheirPrecisionBehindBillions() {
    Dataset data = Engine.data("lower,upper,count / 0,1,3e14 / 1,2,1 / 2,3,2 / 3,,1");
    Values values = Engine.values("nonparametric", data);
    assertClose(
        0.75, values.number("points.1.reliability") / values.number("points.0.reliability"), 1e-6);
  }

  private static Observation record(Watch watch, SplittableRandom random) {
    boolean late = watch.compareTo(Watch.LATE_ENTRY) >= 0 && random.nextBoolean();
    double entry = late ? random.nextInt(1, 20) : 0;
    double life = Math.hypot(entry, 20 * Math.sqrt(random.nextExponential()));
    double lower = Math.floor(life - 15 * random.nextDouble());
    double upper = Math.ceil(life + 15 * random.nextDouble());
    int kind = watch.compareTo(Watch.MIXED) >= 0 ? random.nextInt(3) : watch.ordinal();
    if (kind == 0) {
      double inspection = entry + 40 * random.nextDouble();
      lower = life <= inspection ? Double.NEGATIVE_INFINITY : inspection;
      upper = life <= inspection ? inspection : NEVER;
    } else if (kind == 2) {
      lower = life;
      upper = life;
    }
    double count =
        watch == Watch.UNEVEN_COUNTS ? Math.floor(Math.pow(1e5, random.nextDouble())) : 1;
    return new Observation(lower, upper, count, late ? entry : Observation.FROM_NEW);
  }

  /**
   * The likelihood is concave in the hazard's steps. So it is at its maximum if, straight from the
   * records, its slope is 0 for hazard added at a step, and not above 0 at any other time.
   */
  private static void assertMaximum(LifeData data, String name) {
    SurvivalCurve curve = SurvivalCurve.turnbull(data);
    List<Observation> records = data.observations();
    double[] times = records.stream()
        .flatMapToDouble(o -> DoubleStream.of(o.lower(), o.upper(), o.entry()))
        .filter(Double::isFinite)
        .toArray();
    int last = curve.size() - 1;
    if (last >= 0
        && curve.reliability(last) == 0
        && curve.time(last) <= data.entries().last()) {
      // The curve has ended before some units enter, and so does not hold their hazard.
      return;
    }
    double[] slopes = records.stream()
        .mapToDouble(o -> o.isSuspension() ? 0 : o.count() / Math.expm1(hazardWithin(curve, o)))
        .toArray();
    for (double time : times) {
      double pull = 0;
      double survivors = 0;
      for (int i = 0; i < slopes.length; i++) {
        Observation o = records.get(i);
        pull += start(o) < time && time <= o.upper() ? slopes[i] : 0;
        survivors += o.entry() < time && time <= start(o) ? o.count() : 0;
      }
      int step = curve.stepAt(time);
      double gain = (pull - survivors) / (1 + survivors);
      assertTrue((step >= 0 && curve.time(step) == time ? Math.abs(gain) : gain) < 1e-4, name);
    }
  }

  private static double hazardWithin(SurvivalCurve curve, Observation o) {
    return curve.cumulativeHazard(curve.stepAt(o.upper()))
        - curve.cumulativeHazard(curve.stepAt(start(o)));
  }

  private static double start(Observation o) {
    return o.isExact() ? Math.nextDown(o.lower()) : o.lower();
  }
}
