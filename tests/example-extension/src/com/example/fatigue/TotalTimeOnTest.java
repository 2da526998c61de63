package com.example.fatigue;

import java.util.Arrays;
import java.util.List;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Tally;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;

/** The total-time-on-test plot, which shows whether the hazard rises or falls. */
public final class TotalTimeOnTest implements Analysis {
  @Override
  public String id() {
    return "ttt";
  }

  @Override
  public String label() {
    return "Total time on test";
  }

  @Override
  public String summary() {
    return "Shows whether the hazard rises or falls with age.";
  }

  @Override
  public String method() {
    return "The share of all running time is plotted against the share of units failed. A curve above the diagonal means wear-out. The data must be complete.";
  }

  @Override
  public List<Input> inputs() {
    return List.of(Input.lifeData());
  }

  @Override
  public List<Option> options(Services services) {
    return List.of(Option.of(
        Option.Kind.FLAG, "diagonal", "Show the diagonal", "Draws the line of a constant hazard."));
  }

  @Override
  public Result run(Request request) {
    LifeData data = LifeData.of(request.dataset());
    if (!data.isComplete() || data.firstFailure() <= 0) {
      throw new InputException(
          request.dataset().name() + " must hold positive times, none censored");
    }
    Tally failures = data.failures();
    double[] failed = new double[failures.size() + 1];
    double[] running = new double[failed.length];
    for (int i = 0; i < failures.size(); i++) {
      failed[i + 1] = failed[i] + failures.count(i) / data.units();
      running[i + 1] =
          running[i] + (1 - failed[i]) * (failures.time(i) - (i == 0 ? 0 : failures.time(i - 1)));
    }
    double mean = running[failures.size()];
    Series curve = Series.line(
        "Data", 0, failed, Arrays.stream(running).map(time -> time / mean).toArray());
    Series diagonal =
        Series.line("Constant hazard", Series.NEUTRAL, failed, failed).dashed();
    Result.Builder result =
        new Result.Builder().finding("A curve above the diagonal means that the hazard rises.");
    result.values().put("totalTime", mean * data.units());
    return result
        .figure(new Figure(
            "ttt",
            "TTT",
            label(),
            Axis.linear("Share failed"),
            Axis.linear("Share of running time"),
            request.options().flag("diagonal") ? List.of(curve, diagonal) : List.of(curve)))
        .build();
  }
}
