package org.meantime.project.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.Measure;
import org.meantime.analysis.ModelSpec;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Json;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.NumberColumn;
import org.meantime.data.TextColumn;
import org.meantime.data.internal.Edits;
import org.meantime.data.internal.Numbers;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Link;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;

/** A result as JSON, whole enough to be shown and reported without the bundle that made it. */
public final class ResultCodec {
  private static final String NUMBER = "number";

  private ResultCodec() {}

  public static void write(Result result, OutputStream out) throws IOException {
    Json.write(
        new Values()
            .put("values", result.values())
            .put("findings", result.findings())
            .put("warnings", result.warnings())
            .put("cautions", result.cautions())
            .put("read", result.read())
            .put("models", result.models().stream().map(ResultCodec::encode).toList())
            .put("measures", result.measures().stream().map(ResultCodec::encode).toList())
            .put("tables", result.tables().stream().map(ResultCodec::encode).toList())
            .put("figures", result.figures().stream().map(ResultCodec::encode).toList())
            .put("datasets", result.datasets().stream().map(ResultCodec::encode).toList()),
        out,
        false);
  }

  static Result read(InputStream in) throws IOException {
    Values json = Json.read(in);
    return new Result(
        json.get("values", Values.class),
        json.list("findings", String.class),
        json.list("warnings", String.class),
        json.list("tables", Values.class).stream().map(ResultCodec::table).toList(),
        json.list("figures", Values.class).stream().map(ResultCodec::figure).toList(),
        json.list("datasets", Values.class).stream().map(ResultCodec::dataset).toList(),
        json.list("cautions", String.class),
        json.list("read", String.class),
        json.list("models", Values.class).stream().map(ResultCodec::model).toList(),
        json.list("measures", Values.class).stream().map(ResultCodec::measure).toList());
  }

  /** Its numbers are written as text, because a limit may be infinite. */
  private static Values encode(Measure measure) {
    return new Values()
        .put("kind", word(measure.kind()))
        .put("label", measure.label())
        .put("value", Double.toString(measure.value()))
        .put("unit", measure.unit())
        .put("limits", measure.limits().stream().map(String::valueOf).toList());
  }

  private static Measure measure(Values json) {
    Measure.Kind kind = Stream.of(Measure.Kind.values())
        .filter(known -> word(known).equals(json.text("kind")))
        .findFirst()
        .orElse(Measure.Kind.OTHER);
    return new Measure(
        kind,
        json.text("label"),
        Double.parseDouble(json.text("value")),
        json.text("unit"),
        json.list("limits", String.class).stream().map(Double::valueOf).toList());
  }

  private static Values encode(ModelSpec model) {
    Values parameters = new Values();
    model.parameters().forEach((name, value) -> parameters.put(name, value.doubleValue()));
    return new Values()
        .put("name", model.name())
        .put("family", model.family())
        .put("parameters", parameters)
        .put("unit", model.unit())
        .put("origin", model.origin())
        .put("draws", model.draws())
        .put("rivals", model.rivals().stream().map(ResultCodec::encode).toList());
  }

  private static ModelSpec model(Values json) {
    Map<String, Double> parameters = new LinkedHashMap<>();
    Json.texts(json, "parameters")
        .forEach((name, value) -> parameters.put(name, Numbers.parse(value)));
    return new ModelSpec(
        json.text("name"),
        json.text("family"),
        parameters,
        json.text("unit"),
        json.text("origin"),
        IntStream.range(0, json.list("draws", Object.class).size())
            .mapToObj(i -> json.list("draws." + i, Double.class))
            .toList(),
        json.list("rivals", Values.class).stream().map(ResultCodec::model).toList());
  }

  /** JSON has no infinity, so such a cell is {"number": "inf"}. */
  private static Values encode(Table table) {
    return new Values()
        .put("title", table.title())
        .put("columns", table.columns())
        .put("note", table.note())
        .put("detail", table.detail())
        .put(
            "rows",
            table.rows().stream()
                .map(row -> row.stream()
                    .map(cell -> cell instanceof Double number && number.isInfinite()
                        ? new Values().put(NUMBER, Formats.exact(number))
                        : cell)
                    .toList())
                .toList());
  }

  private static Table table(Values json) {
    Table.Builder table = Table.titled(json.text("title"), json.list("columns", String.class))
        .note(json.text("note"));
    for (int row = 0, rows = json.list("rows", Object.class).size(); row < rows; row++) {
      table.row(json.list("rows." + row, Object.class).stream()
          .map(cell -> cell instanceof Values infinite
              ? (Object) Numbers.parse(infinite.text(NUMBER))
              : cell)
          .toList());
    }
    boolean detail = json.find("detail").filter(Boolean.TRUE::equals).isPresent();
    return (detail ? table.asDetail() : table).build();
  }

  private static Values encode(Figure figure) {
    return new Values()
        .put("id", figure.id())
        .put("label", figure.label())
        .put("title", figure.title())
        .put("x", encode(figure.x()))
        .put("y", encode(figure.y()))
        .put(
            "series",
            figure.series().stream()
                .map(s -> new Values()
                    .put("name", s.name())
                    .put("style", word(s.style()))
                    .put("color", s.color())
                    .put("x", s.x())
                    .put("y", s.y())
                    .put("times", s.link().times())
                    .put("dataset", s.link().dataset())
                    .put("column", s.link().column())
                    .put("value", s.link().value())
                    .put("phases", s.link().phases())
                    .put("cumulative", s.link().cumulative()))
                .toList());
  }

  private static Figure figure(Values json) {
    Figure figure = new Figure(
        json.text("id"),
        json.text("title"),
        axis(json.get("x", Values.class)),
        axis(json.get("y", Values.class)),
        json.list("series", Values.class).stream()
            .map(s -> new Series(
                s.text("name"),
                Series.Style.valueOf(s.text("style").toUpperCase(Locale.ROOT)),
                (int) s.number("color"),
                numbers(s, "x"),
                numbers(s, "y"),
                link(s)))
            .toList());
    return json.find("label").isPresent() ? figure.labelled(json.text("label")) : figure;
  }

  private static Link link(Values series) {
    double[] times = numbers(series, "times");
    return series.find("dataset").isEmpty()
        ? Link.to(times)
        : new Link(
            times,
            (int) series.number("dataset"),
            series.text("column"),
            series.text("value"),
            series.find("phases").isPresent() ? series.list("phases", String.class) : List.of(),
            series.find("cumulative").filter(Boolean.TRUE::equals).isPresent());
  }

  private static Values encode(Axis axis) {
    return new Values()
        .put("label", axis.label())
        .put("scale", word(axis.scale().kind()))
        .put("knots", axis.scale().knots())
        .put("low", axis.low())
        .put("high", axis.high());
  }

  private static Axis axis(Values json) {
    Scale scale = switch (Scale.Kind.valueOf(json.text("scale").toUpperCase(Locale.ROOT))) {
      case LINEAR -> Scale.LINEAR;
      case LOG -> Scale.LOG;
      case PROBABILITY -> Scale.fromKnots(numbers(json, "knots"));
    };
    return new Axis(json.text("label"), scale, json.number("low"), json.number("high"));
  }

  private static Values encode(Dataset dataset) {
    return new Values()
        .put("name", dataset.name())
        .put("unit", dataset.unit())
        .put(
            "columns",
            dataset.columns().stream()
                .map(column -> new Values()
                    .put("name", column.name())
                    .put("numeric", column instanceof NumberColumn)
                    .put(
                        "cells",
                        IntStream.range(0, column.size()).mapToObj(column::text).toList()))
                .toList());
  }

  private static Dataset dataset(Values json) {
    return Dataset.of(
        json.text("name"),
        json.text("unit"),
        json.list("columns", Values.class).stream()
            .map(column -> {
              Column text = TextColumn.of(
                  column.text("name"), column.list("cells", String.class).toArray(new String[0]));
              return column.get("numeric", Boolean.class) ? Edits.narrowed(text) : text;
            })
            .toList());
  }

  private static double[] numbers(Values json, String key) {
    return json.list(key, Double.class).stream()
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
