package org.meantime.project.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Json;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;
import org.meantime.plot.internal.Span;

/**
 * How the user has dressed one figure of an analysis for a briefing. The analysis keeps that under
 * the key "charts", by the figure's id, and so through every recomputing.
 *
 * @param given the values of {@link #OPTIONS}
 * @param hidden the series that are left out, each by the part of its name before any colon: the
 *     estimates that may follow it change with the data
 */
public record ChartSettings(Map<String, String> given, List<String> hidden) {
  public static final ChartSettings PLAIN = new ChartSettings(Map.of(), List.of());

  private static final String KEY = "charts";
  private static final String SHARES = " On probability paper, write 10% as 0.1.";
  private static final int LINE_COLOR = 1;

  public static final List<Option> OPTIONS = List.of(
      Option.of(Option.Kind.TEXT, "title", "Title", "Replaces the figure's own."),
      Option.of(
          Option.Kind.TEXT,
          "note",
          "Note",
          "Goes into the emptiest corner. A | begins a new line."),
      Option.of(
              Option.Kind.TEXT,
              "line-name",
              "Name of the lines",
              "What the legend calls the lines that are added below.")
          .withDefault("Requirement"),
      axis(Option.Kind.TEXT, "x-title", "Title", "Replaces the axis's own."),
      axis(
          Option.Kind.NUMBER,
          "x-from",
          "From",
          "Where the axis begins. By default it follows the data."),
      axis(Option.Kind.NUMBER, "x-to", "To", "Where the axis ends."),
      axis(
          Option.Kind.NUMBERS,
          "x-lines",
          "Lines at",
          "Draws an upright line at each of these values."),
      axis(Option.Kind.TEXT, "y-title", "Title", "Replaces the axis's own."),
      axis(Option.Kind.NUMBER, "y-from", "From", "Where the axis begins." + SHARES),
      axis(Option.Kind.NUMBER, "y-to", "To", "Where the axis ends." + SHARES),
      axis(
          Option.Kind.NUMBERS,
          "y-lines",
          "Lines at",
          "Draws a level line at each of these values." + SHARES));

  public ChartSettings {
    given = Map.copyOf(given);
    hidden = List.copyOf(hidden);
  }

  /** The settings that an analysis keeps for a figure. */
  public static ChartSettings of(Node analysis, String figure) {
    return all(analysis).asMap().get(figure) instanceof Values json
        ? new ChartSettings(Json.texts(json, "settings"), json.list("hidden", String.class))
        : PLAIN;
  }

  /** A figure as its analysis has dressed it. If the settings no longer suit it, it says so. */
  public static Figure dressed(Node analysis, Figure figure) {
    try {
      return of(analysis, figure.id()).applyTo(figure);
    } catch (InputException e) {
      List<Series> series = new ArrayList<>(figure.series());
      series.add(Series.note("The chart's settings are not applied. " + e.getMessage() + "."));
      return new Figure(
          figure.id(), figure.label(), figure.title(), figure.x(), figure.y(), series);
    }
  }

  /** What a series is hidden by. */
  public static String key(Series series) {
    return series.style() == Series.Style.NOTE
        ? "Box of estimates"
        : series.name().split(": ", 2)[0];
  }

  /** A project that keeps these settings. */
  public Project keptIn(Project project, String id, Figure figure) {
    applyTo(figure);
    Node node = project.get(id);
    Values json = new Values().put("settings", Json.object(given)).put("hidden", hidden);
    Values keys = new Values()
        .putAll(node.unknown())
        .put(KEY, new Values().putAll(all(node)).put(figure.id(), json));
    return project.put(
        new Node(id, node.name(), node.parent(), node.notes(), node.content(), keys),
        "Changed the chart " + Formats.quote(figure.label()) + " of " + Formats.quote(node.name()));
  }

  /**
   * The figure with these settings.
   *
   * @throws InputException if a value has no place on its axis
   */
  public Figure applyTo(Figure figure) {
    if (equals(PLAIN)) {
      return figure;
    }
    Options options = new Options(OPTIONS, given);
    List<Series> series = new ArrayList<>(
        figure.series().stream().filter(each -> !hidden.contains(key(each))).toList());
    Axis x = axis(figure, series, options, true);
    Axis y = axis(figure, series, options, false);
    String name = options.text("line-name");
    for (double at : options.numbers("x-lines")) {
      series.add(
          Series.line(name, LINE_COLOR, new double[] {at, at}, new double[] {y.low(), y.high()}));
    }
    for (double at : options.numbers("y-lines")) {
      series.add(
          Series.line(name, LINE_COLOR, new double[] {x.low(), x.high()}, new double[] {at, at}));
    }
    if (options.has("note")) {
      series.add(Series.note(options.text("note").replace('|', '\n')));
    }
    return new Figure(
        figure.id(), figure.label(), given.getOrDefault("title", figure.title()), x, y, series);
  }

  /**
   * An axis with both ends set: as the user says, or else wide enough for the data and the lines.
   */
  private Axis axis(Figure figure, List<Series> shown, Options options, boolean horizontal) {
    String side = horizontal ? "x-" : "y-";
    Axis axis = horizontal ? figure.x() : figure.y();
    Scale scale = axis.scale();
    Span span = Span.of(new Figure("", "", figure.x(), figure.y(), shown), horizontal);
    double margin = 0.04 * span.length();
    double[] lines = Arrays.stream(options.numbers(side + "lines"))
        .map(at -> place(scale, at, horizontal))
        .toArray();
    double low = Math.min(span.low(), Arrays.stream(lines).min().orElse(span.high()) - margin);
    double high = Math.max(span.high(), Arrays.stream(lines).max().orElse(span.low()) + margin);
    low =
        options.has(side + "from") ? place(scale, options.number(side + "from"), horizontal) : low;
    high = options.has(side + "to") ? place(scale, options.number(side + "to"), horizontal) : high;
    if (!(low < high)) {
      throw new InputException(
          "The " + direction(horizontal) + " axis must begin below its end, but goes from "
              + Formats.number(scale.value(low)) + " to " + Formats.number(scale.value(high)));
    }
    return new Axis(
        given.getOrDefault(side + "title", axis.label()),
        scale,
        scale.value(low),
        scale.value(high));
  }

  private static double place(Scale scale, double value, boolean horizontal) {
    if (!Double.isFinite(scale.position(value))) {
      throw new InputException(Formats.exact(value) + " has no place on the "
          + direction(horizontal) + " axis, whose values lie "
          + (scale.kind() == Scale.Kind.LOG ? "above 0" : "between 0 and 1"));
    }
    return scale.position(value);
  }

  private static String direction(boolean horizontal) {
    return horizontal ? "horizontal" : "vertical";
  }

  private static Values all(Node node) {
    return node.unknown().asMap().get(KEY) instanceof Values charts ? charts : new Values();
  }

  private static Option axis(Option.Kind kind, String name, String label, String help) {
    return Option.of(kind, name, label, help)
        .inGroup(Formats.capitalize(direction(name.startsWith("x-"))) + " axis");
  }
}
