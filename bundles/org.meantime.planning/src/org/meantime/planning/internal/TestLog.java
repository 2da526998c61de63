package org.meantime.planning.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.meantime.analysis.Input;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Rows;
import org.meantime.data.Shape;
import org.meantime.data.Tally;

/**
 * The failures of an MTBF test so far.
 *
 * @param failures in total test time
 * @param elapsed the total test time so far
 */
record TestLog(Tally failures, double elapsed) {
  /** Empty if the request has neither data nor an end. */
  static Optional<TestLog> of(Request request, Result.Builder result) {
    Options options = request.options();
    if (!request.datasets(Input.DATA).isEmpty()) {
      return Optional.of(read(request.dataset(), options, result));
    }
    if (options.flag("between")) {
      throw new InputException("--between describes the failures so far, but no data was given");
    }
    return options.has("end")
        ? Optional.of(new TestLog(new LifeData.Builder().build().failures(), options.number("end")))
        : Optional.empty();
  }

  /** Several systems are taken to run side by side, each from new to its own end. */
  private static TestLog read(Dataset data, Options options, Result.Builder result) {
    Rows rows = Rows.of(data).check();
    Column times = data.column(Dataset.TIME);
    Optional<Column> events =
        data.find(data.shape() == Shape.HISTORIES ? Dataset.EVENT : Dataset.STATE);
    Optional<Column> systems = data.find(Dataset.SYSTEM);
    IntToDoubleFunction entries = rows.numbers(Dataset.ENTRY, 0);
    Map<String, Double> latest = new HashMap<>();
    Map<String, Double> ends = new HashMap<>();
    LifeData.Builder ages = new LifeData.Builder();
    for (int row = 0; row < data.rows(); row++) {
      String event = events.isPresent() ? events.get().text(row) : "F";
      String system = systems.isPresent() ? systems.get().text(row) : "";
      if (times.number(row) < 0 || event.equals("B") || entries.applyAsDouble(row) > 0) {
        throw new InputException(
            data.place(row) + ": the times of an MTBF test must count from 0 at its start");
      }
      double age =
          times.number(row) + (options.flag("between") ? latest.getOrDefault(system, 0.0) : 0);
      latest.merge(system, age, Math::max);
      if (event.equals("F")) {
        ages.failure(age, rows.count(row));
      } else if (ends.put(system, age) != null || rows.count(row) > 1) {
        throw new InputException(
            data.place(row)
                + ": there is a second end of observation. Give each failure's total test time, or name each row's system");
      }
    }
    double[] stops = stops(data, latest, ends, options, result);
    DoubleUnaryOperator clock = clock(stops);
    Tally own = ages.build().failures();
    LifeData.Builder total = new LifeData.Builder();
    for (int i = 0; i < own.size(); i++) {
      total.failure(clock.applyAsDouble(own.time(i)), own.count(i));
    }
    if (stops.length > 1) {
      result.warning(
          "The " + stops.length
              + " systems are taken to have run side by side, and all times are their total test time.");
    } else if (!options.flag("between") && !ascends(times)) {
      result.warning(
          "The times are not in ascending order. They are read as total test times; if they are times between failures, give --between.");
    }
    return new TestLog(total.build().failures(), clock.applyAsDouble(stops[stops.length - 1]));
  }

  /** The age that each system has reached, in ascending order. */
  private static double[] stops(
      Dataset data,
      Map<String, Double> latest,
      Map<String, Double> ends,
      Options options,
      Result.Builder result) {
    boolean open = ends.size() < latest.size();
    if (open && !options.has("end")) {
      result.caution(
          "no-ends",
          "The data does not say how long the test has run since the last failure, so that time is not counted. Give --end, or an end row.");
    } else if (!open && options.has("end")) {
      result.warning("--end is used only for systems that have no end in the data.");
    }
    return latest.entrySet().stream()
        .mapToDouble(system -> {
          double end = ends.getOrDefault(system.getKey(), options.number("end", system.getValue()));
          if (end < system.getValue()) {
            throw new InputException(data.name() + " has a failure at "
                + Formats.exact(system.getValue()) + ", after the end at " + Formats.exact(end));
          }
          return end;
        })
        .sorted()
        .toArray();
  }

  /** The total time of systems that have each reached an age, or their own stop. */
  private static DoubleUnaryOperator clock(double[] stops) {
    double[] sums = new double[stops.length + 1];
    for (int i = 0; i < stops.length; i++) {
      sums[i + 1] = sums[i] + stops[i];
    }
    return age -> {
      int place = Arrays.binarySearch(stops, age);
      int stopped = place < 0 ? -place - 1 : place;
      return sums[stopped] + (stops.length - stopped) * age;
    };
  }

  private static boolean ascends(Column times) {
    return IntStream.range(1, times.size())
        .allMatch(row -> times.number(row) >= times.number(row - 1));
  }
}
