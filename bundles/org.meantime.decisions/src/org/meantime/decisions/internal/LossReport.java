package org.meantime.decisions.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;

/**
 * The table and the figure of a loss over the ages or intervals that could be chosen.
 *
 * @param time the name of what is chosen, such as "Age"
 * @param drawn the loss under each draw of the model
 */
record LossReport(
    Goal goal, String time, String unit, Curve curve, List<Curve> drawn, Confidence confidence) {
  private static final int POINTS = 80;
  private static final int BAND_POINTS = 48;

  /** The loss at a time, under each draw. */
  double[] overDraws(double at) {
    Progress.checkCancelled();
    return drawn.stream().mapToDouble(each -> each.at(at)).toArray();
  }

  Interval bounds(double at) {
    return goal.shown(overDraws(at), confidence);
  }

  /** Adds the loss at the times that were asked for, or else at round ones about a centre. */
  void addTable(double[] asked, double centre, Result.Builder result) {
    double step = Scale.roundStep(centre / 5);
    double[] times = asked.length > 0
        ? asked
        : IntStream.rangeClosed(1, (int) Math.ceil(2 * centre / step))
            .mapToDouble(i -> i * step)
            .toArray();
    String heading = goal.heading(unit);
    List<String> headings = new ArrayList<>(List.of(Formats.label(time, unit), heading));
    if (!drawn.isEmpty()) {
      headings.addAll(List.of(heading + ", lower", heading + ", upper"));
    }
    Table.Builder table = Table.titled("Other choices", headings)
        .note(drawn.isEmpty() ? "" : "With " + confidence.description() + " bounds.");
    List<Values> points = new ArrayList<>();
    for (double at : times) {
      double value = goal.shown(curve.at(at));
      Interval bounds = bounds(at);
      List<Object> cells = new ArrayList<>(List.of(at));
      cells.addAll(bounds.cells(value));
      table.row(cells.subList(0, headings.size()));
      points.add(
          new Values().put("age", at).put(goal.key(), value).put("bounds", bounds.toArray()));
    }
    result.table(table).values().put("points", points);
  }

  /**
   * The curve about a centre, with its bounds.
   *
   * @param worst the greatest loss to show
   * @param marks further series
   */
  Figure figure(String title, double end, double worst, List<Series> marks) {
    double[] times = Scale.LINEAR.grid(end / POINTS, end, 2 * POINTS);
    List<Series> series = new ArrayList<>(
        List.of(Series.curve(goal.heading(unit), 0, times, at -> plotted(curve.at(at)))));
    if (!drawn.isEmpty()) {
      double[] coarse = Lifetime.logGrid(end / POINTS, end, BAND_POINTS);
      series.addAll(Interval.band(
          confidence.description() + " bounds",
          0,
          coarse,
          Arrays.stream(coarse)
              .mapToObj(at -> confidence.percentiles(
                  Arrays.stream(overDraws(at)).map(this::plotted).toArray()))
              .toList()));
    }
    series.addAll(marks);
    Axis y = goal == Goal.COST
        ? Axis.linear(goal.heading(unit)).between(0, worst)
        : Axis.linear("Availability (%)").between(plotted(worst), 100);
    return new Figure(
        goal == Goal.COST ? "cost" : "availability",
        title,
        Axis.linear(Formats.label(time, unit)).between(0, end),
        y,
        series);
  }

  Series point(String name, double at) {
    return Series.points(name, 1, new double[] {at}, new double[] {plotted(curve.at(at))});
  }

  Series level(String name, int color, double from, double to, double loss) {
    return Series.line(
        name, color, new double[] {from, to}, new double[] {plotted(loss), plotted(loss)});
  }

  private double plotted(double loss) {
    return goal.shown(loss) * (goal == Goal.COST ? 1 : 100);
  }
}
