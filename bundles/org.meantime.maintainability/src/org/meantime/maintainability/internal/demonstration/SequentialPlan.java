package org.meantime.maintainability.internal.demonstration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meantime.analysis.Options;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.distributions.Distribution;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;

/**
 * Method 8: sequential tests on the mean and on Mmax, by counting exceedances in the order
 * performed.
 */
final class SequentialPlan implements Plan {
  private record Track(SequentialTable table, String what, Requirement requirement) {}

  /** Where one track stopped, or stands. */
  private record Stop(Decision decision, int tasks, int exceedances) {}

  private final Terms terms;
  private final List<Track> tracks = new ArrayList<>();

  SequentialPlan(Terms terms) {
    this.terms = terms;
    Options options = terms.options();
    if (options.has("mean") || !options.has("mmax")) {
      tracks.add(
          new Track(SequentialTable.A1, "the mean", Requirement.mean(options.number("mean"))));
    }
    if (options.has("mmax")) {
      if (options.number("percentile") != 90 && options.number("percentile") != 95) {
        throw new InputException("Method 8 has plans for --percentile 90 and 95 only");
      }
      tracks.add(new Track(
          options.number("percentile") == 90 ? SequentialTable.B1 : SequentialTable.B2,
          "Mmax",
          new Requirement(terms.fraction(), options.number("mmax"))));
    }
  }

  @Override
  public List<Requirement> requirements() {
    return tracks.stream().map(Track::requirement).toList();
  }

  @Override
  public int sampleSize(Audit audit) {
    Options options = terms.options();
    double mean = options.number("mean", Double.NaN);
    if (mean < 10 || mean > 100) {
      audit.broken(
          () -> "Method 8 assumes a required mean of 10 to 100 units of time, and this one is "
              + Formats.number(mean) + ".");
    }
    int most = options.number("percentile") == 90 ? 2 : 3;
    if (options.number("mmax", Double.NaN) / mean >= most) {
      audit.broken(() ->
          "Method 8 assumes that Mmax is less than " + most + " times the mean, and here it is "
              + Formats.number(options.number("mmax") / mean, 3) + " times.");
    }
    return SequentialTable.LAST_TASK;
  }

  @Override
  public Decision decide(Tasks tasks, Audit audit) {
    int end = end(tasks);
    Decision decision = Decision.ACCEPT;
    for (Track track : tracks) {
      Stop stop = follow(track, tasks, end);
      decision = decision.and(stop.decision());
      if (audit != Audit.NONE) {
        audit.step(
            "exceedances" + track.table(),
            "Plan " + track.table() + ": tasks above " + track.what(),
            "among the first " + stop.tasks() + ": " + stop.decision().word(),
            stop.exceedances());
      }
    }
    audit.step("tasksUsed", "Tasks used", "until the decision, or all so far", end);
    if (tasks.size() > 5 && (isOrdered(tasks, 1) || isOrdered(tasks, -1))) {
      audit.broken(
          () ->
              "The times are sorted by size, and method 8 needs them in the order performed. This decision cannot be relied on.");
    }
    return decision;
  }

  @Override
  public Optional<Observed> observed(Tasks tasks) {
    if (tracks.get(0).table() != SequentialTable.A1) {
      return Optional.empty();
    }
    double mean = tracks.get(0).requirement().limit();
    return Optional.of(new Observed("mean", tasks.mean(), mean, terms.tolerable(mean)));
  }

  @Override
  public double[] riskPoints(Distribution truth) {
    double first = tracks.get(0).requirement().limit();
    return new double[] {1, terms.tolerable(first) / first};
  }

  @Override
  public boolean isSequential() {
    return true;
  }

  @Override
  public boolean hasOwnRisks() {
    return true;
  }

  @Override
  public boolean assumesLognormal() {
    return true;
  }

  @Override
  public void illustrate(Tasks tasks, Result.Builder result) {
    double[] all = Scale.LINEAR.grid(1, SequentialTable.LAST_TASK, SequentialTable.LAST_TASK);
    for (Track track : tracks) {
      SequentialTable table = track.table();
      double[] counts = new double[follow(track, tasks, end(tasks)).tasks() + 1];
      Table.Builder steps = Table.titled(
          "Plan " + table + ", task by task",
          "Task",
          "Time",
          "Above " + track.what() + " so far",
          "Accept at most",
          "Reject at least",
          "Decision");
      for (int n = 1; n < counts.length; n++) {
        counts[n] = counts[n - 1] + (tasks.exceeds(n - 1, track.requirement().limit()) ? 1 : 0);
        steps.row(
            n,
            tasks.times()[n - 1],
            counts[n],
            table.acceptAt(n) < 0 ? "" : (Object) table.acceptAt(n),
            table.rejectAt(n) > n ? "" : (Object) table.rejectAt(n),
            table.decide(n, (int) counts[n]).word());
      }
      Table.Builder exact = Table.titled(
          "Plan " + table + ": exact chance of acceptance",
          "Share above " + track.what(),
          "Chance");
      (table == SequentialTable.A1
              ? DoubleStream.of(0.15, 0.2, 0.25, 0.3, 0.35, 0.39, 0.45)
              : DoubleStream.of(0.005, 0.01, 0.02, 0.05, 0.1, 0.15))
          .forEach(rate -> exact.row(rate, table.acceptance(rate)));
      result
          .table(steps)
          .table(exact)
          .figure(new Figure(
              "plan-" + table.name().toLowerCase(Locale.ROOT),
              "Plan " + table,
              "Sequential chart of plan " + table,
              Axis.fromZero("Tasks performed"),
              Axis.linear("Tasks above " + track.what()),
              List.of(
                  Series.steps(
                      "This demonstration",
                      Series.NEUTRAL,
                      IntStream.range(0, counts.length).asDoubleStream().toArray(),
                      counts),
                  Series.steps(
                      "Accept at or below",
                      0,
                      all,
                      Arrays.stream(all)
                          .map(n ->
                              table.acceptAt((int) n) < 0 ? Double.NaN : table.acceptAt((int) n))
                          .toArray()),
                  Series.steps(
                      "Reject at or above",
                      1,
                      all,
                      Arrays.stream(all)
                          .map(n ->
                              table.rejectAt((int) n) > n ? Double.NaN : table.rejectAt((int) n))
                          .toArray()))));
    }
  }

  /**
   * The task at which the whole test stops: the first rejection, or else when no track is left
   * open.
   */
  private int end(Tasks tasks) {
    int rejected = Integer.MAX_VALUE;
    int last = 0;
    for (Track track : tracks) {
      Stop stop = follow(track, tasks, tasks.size());
      rejected = stop.decision() == Decision.REJECT ? Math.min(rejected, stop.tasks()) : rejected;
      last = Math.max(last, stop.tasks());
    }
    return Math.min(rejected, last);
  }

  private static Stop follow(Track track, Tasks tasks, int until) {
    int count = 0;
    int done = 0;
    Decision decision = Decision.CONTINUE;
    while (done < until && decision == Decision.CONTINUE) {
      count += tasks.exceeds(done++, track.requirement().limit()) ? 1 : 0;
      decision = track.table().decide(done, count);
    }
    return new Stop(decision, done, count);
  }

  private static boolean isOrdered(Tasks tasks, int sign) {
    return tasks.deviation() > 0
        && IntStream.range(1, tasks.size())
            .allMatch(i -> sign * (tasks.times()[i] - tasks.times()[i - 1]) >= 0);
  }
}
