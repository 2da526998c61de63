package org.meantime.plot.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;

/** The visible part of an axis, in positions of its scale. */
public record Span(double low, double high) {
  private static final double MARGIN = 0.04;

  /** The span that shows all of a figure's series along one axis, unless the axis sets its ends. */
  public static Span of(Figure figure, boolean horizontal) {
    Axis axis = horizontal ? figure.x() : figure.y();
    DoubleSummaryStatistics seen = figure.series().stream()
        .filter(series -> horizontal || series.style() != Series.Style.RUG)
        .flatMapToDouble(series -> Arrays.stream(horizontal ? series.x() : series.y()))
        .map(axis.scale()::position)
        .filter(Double::isFinite)
        .summaryStatistics();
    double setLow = axis.scale().position(axis.low());
    double setHigh = axis.scale().position(axis.high());
    double low = Double.isFinite(setLow) ? setLow : seen.getCount() == 0 ? 0 : seen.getMin();
    double high = Double.isFinite(setHigh) ? setHigh : seen.getCount() == 0 ? 1 : seen.getMax();
    if (!(high - low > 1e-12 * Math.abs(high))) {
      double half = low == 0 ? 1 : Math.abs(low) / 10;
      return new Span(low == 0 ? 0 : low - half, low + half);
    }
    double margin = MARGIN * (high - low);
    return new Span(
        Double.isFinite(setLow) ? low : low - margin,
        Double.isFinite(setHigh) ? high : high + margin);
  }

  public double length() {
    return high - low;
  }

  /** 0 at the low end and 1 at the high end. */
  public double fraction(double position) {
    return (position - low) / length();
  }

  public boolean contains(double position) {
    return position >= low && position <= high;
  }

  public double at(double fraction) {
    return low + fraction * length();
  }

  /** Scaled about a point, unless that would exhaust the precision of a double. */
  public Span zoom(double factor, double aboutFraction) {
    double about = at(aboutFraction);
    Span zoomed = new Span(about + (low - about) * factor, about + (high - about) * factor);
    return zoomed.length() > 1e-9 * Math.abs(about) && zoomed.length() < 1e200 ? zoomed : this;
  }

  public Span shift(double fraction) {
    return new Span(at(fraction), at(1 + fraction));
  }
}
