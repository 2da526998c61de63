package org.meantime.degradation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.data.Dataset;
import org.meantime.importer.internal.Imports;
import org.meantime.importer.internal.Purpose;
import org.meantime.testing.Engine;

/** Readings for the tests of degrade, read as its command reads them. */
final class Wearing {
  /** Four units with lines from about 1, and slopes of about 0.004. */
  static final String LONG =
      "unit,time,value / A,0,1 / A,250,2 / A,500,3.1 / A,750,3.9 / B,0,1.1 / B,250,2.3 / B,500,3.3 / B,750,4.6"
          + " / C,0,0.9 / C,250,1.7 / C,500,2.7 / C,750,3.4 / D,0,1 / D,250,2.1 / D,500,3";

  private Wearing() {}

  static Dataset table(String text) {
    Imports imports = imports();
    return imports
        .understand(imports.sheet("data.csv", text.replace(" / ", "\n")))
        .accept();
  }

  static Dataset example(String name) {
    return imports().read(Engine.ROOT.resolve("examples/" + name + ".csv")).accept();
  }

  /** Units at 80, 100 and 120 °C in turn, each read at the times 1 to 8. */
  static Dataset simulated(int units, Reading reading) {
    Random random = new Random(7);
    StringBuilder text = new StringBuilder("unit,time,value,celsius");
    for (int unit = 0; unit < units; unit++) {
      double rate = 1 + 0.1 * random.nextGaussian();
      int celsius = 80 + 20 * (unit % 3);
      for (int time = 1; time <= 8; time++) {
        text.append("\n" + unit + "," + time + ","
            + reading.at(rate * time, celsius, random.nextGaussian()) + "," + celsius);
      }
    }
    return table(text.toString());
  }

  /** A reading at a unit's own age, with a normal deviate for its noise. */
  interface Reading {
    double at(double age, double celsius, double deviate);
  }

  private static Imports imports() {
    Input input = Engine.SERVICES.get(Analysis.class, "degrade").inputs().get(0);
    return new Imports(Engine.SERVICES, Map.of(), new Purpose(Optional.of(input), List.of(), ""));
  }
}
