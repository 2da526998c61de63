package org.meantime.maintainability.internal.demonstration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Role;
import org.meantime.analysis.Services;
import org.meantime.analysis.Table;
import org.meantime.analysis.Topic;
import org.meantime.analysis.Values;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.Rows;
import org.meantime.data.TextColumn;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;
import org.osgi.service.component.annotations.Component;

/** Shares a demonstration's tasks among items, in proportion to how often each fails. */
@Component(service = Analysis.class)
public final class AllocationAnalysis extends DescribedAnalysis {
  private static final String RATE_NAMES = "(?i).*(rate|lambda|λ|fpmh|mtbf).*";

  public AllocationAnalysis() {
    super(
        "allocate",
        "Allocate demonstration tasks",
        80,
        "Shares the tasks of a demonstration among items in proportion to their failure rates.",
        "Each row is an item with a failure rate or an MTBF, and optionally a quantity. Its share of the tasks is its quantity times its rate, over the sum for all items."
            + " Whole tasks go by largest remainder, so they add up to the sample size.",
        Input.table(
            Input.DATA,
            "Data",
            Input.Arity.ONE,
            Role.of(Role.Type.TEXT, "item", "Item").optional(),
            Role.of(Role.Type.NUMBER, "rate", "Rate").optional(),
            Role.of(
                    Role.Type.NUMBER,
                    Dataset.COUNT,
                    "Quantity",
                    "counts",
                    "n",
                    "qty",
                    "number of units",
                    "no of units",
                    "anzahl",
                    "quantité",
                    "cantidad",
                    "quantità")
                .optional()));
  }

  @Override
  public Topic topic() {
    return Topic.TEST;
  }

  @Override
  public List<Option> options(Services services) {
    return List.of(
        Option.of(Option.Kind.INTEGER, "tasks", "Tasks", "The size of the sample.")
            .within(1, 1e6)
            .withDefault("50"),
        Option.of(
                Option.Kind.COLUMN,
                "rate",
                "Failure rates",
                "The column of failure rates. One with MTBF in its name holds their reciprocals.")
            .withHint("Automatic"),
        Option.of(
                Option.Kind.COLUMN,
                "item",
                "Item names",
                "The column that names the items. By default the first of text.")
            .withHint("Automatic"));
  }

  @Override
  public Result run(Request request) {
    Dataset dataset = request.dataset();
    Options options = request.options();
    Rows.of(dataset).check();
    Optional<Column> names = options.has("item")
        ? Optional.of(dataset.column(options.text("item")))
        : dataset
            .find("item")
            .or(() ->
                dataset.columns().stream().filter(TextColumn.class::isInstance).findFirst());
    double[] weights = weights(dataset, rates(dataset, options));
    double total = Arrays.stream(weights).sum();
    if (!(total > 0)) {
      throw new InputException(dataset.name() + ": every failure rate is 0");
    }
    long sample = options.integer("tasks");
    double[] exact =
        Arrays.stream(weights).map(weight -> sample * weight / total).toArray();
    long[] tasks =
        Arrays.stream(exact).mapToLong(share -> (long) Math.floor(share + 1e-9)).toArray();
    List<Integer> byRemainder = IntStream.range(0, tasks.length)
        .boxed()
        .sorted(Comparator.comparingDouble(row -> tasks[row] - exact[row]))
        .toList();
    byRemainder.stream().limit(sample - Arrays.stream(tasks).sum()).forEach(row -> tasks[row]++);
    Result.Builder result = new Result.Builder();
    Table.Builder table =
        Table.titled("Allocation", "Item", "Quantity × rate", "Share (%)", "Exact tasks", "Tasks");
    List<Values> items = new ArrayList<>();
    for (int row = 0; row < tasks.length; row++) {
      String name = names.isPresent() ? names.get().text(row) : Integer.toString(row + 1);
      table.row(name, weights[row], 100 * weights[row] / total, exact[row], tasks[row]);
      items.add(new Values()
          .put("item", name)
          .put("share", weights[row] / total)
          .put("tasks", tasks[row]));
    }
    result.values().put("tasks", sample).put("items", items);
    result.finding(Formats.count(sample, "task") + " go to "
        + Arrays.stream(tasks).filter(count -> count > 0).count() + " of "
        + Formats.count(tasks.length, "item") + ".");
    double[] order = Scale.LINEAR.grid(1, tasks.length, tasks.length);
    return result
        .table(table)
        .figure(new Figure(
            "allocation",
            "Tasks for each item",
            Axis.linear("Item, by row"),
            Axis.fromZero("Tasks"),
            List.of(
                Series.bars(
                    "Allocated",
                    Series.NEUTRAL,
                    Scale.LINEAR.grid(0.5, tasks.length + 0.5, tasks.length + 1),
                    Arrays.stream(tasks).asDoubleStream().toArray()),
                Series.points("Exact share", 0, order, exact))))
        .build();
  }

  private static Column rates(Dataset dataset, Options options) {
    List<Column> named = options.has("rate")
        ? List.of(dataset.column(options.text("rate")))
        : dataset.columns().stream()
            .filter(column -> column.name().matches(RATE_NAMES))
            .toList();
    if (named.size() != 1) {
      throw new InputException(dataset.name() + ": name the column of failure rates with --rate");
    }
    return named.get(0);
  }

  private static double[] weights(Dataset dataset, Column rates) {
    boolean reciprocal = rates.name().toLowerCase(Locale.ROOT).contains("mtbf");
    IntToDoubleFunction quantities = Rows.of(dataset)::count;
    return IntStream.range(0, dataset.rows())
        .mapToDouble(row -> {
          double rate = reciprocal ? 1 / rates.number(row) : rates.number(row);
          if (!(rate >= 0) || Double.isInfinite(rate)) {
            throw new InputException(dataset.place(row) + ": " + rates.name()
                + " must be a positive number, but is " + Formats.quote(rates.text(row)));
          }
          return rate * quantities.applyAsDouble(row);
        })
        .toArray();
  }
}
