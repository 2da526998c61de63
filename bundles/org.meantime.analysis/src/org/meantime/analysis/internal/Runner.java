package org.meantime.analysis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.ModelSpec;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Values;
import org.meantime.data.Column;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.Shape;

/** Runs any analysis: checks its options and data, sets rows aside, and says that it did. */
public record Runner(Services services, Progress progress, boolean figures) {
  /** The column that names the group of each row, where every group had a column of its own. */
  public static final String STACKED = "from column";

  private static final Option WHERE = Option.of(
          Option.Kind.PAIRS,
          "where",
          "Only rows where",
          "COLUMN=VALUE keeps the rows that have this value, or one of VALUE,VALUE.")
      .asAdvanced();

  private record Run(
      Map<String, List<Dataset>> data,
      Map<String, List<ModelSpec>> given,
      Options options,
      Services services,
      Progress progress,
      boolean wantsFigures)
      implements Request {
    @Override
    public List<Dataset> datasets(String input) {
      return data.getOrDefault(input, List.of());
    }

    @Override
    public List<ModelSpec> models(String input) {
      return given.getOrDefault(input, List.of());
    }
  }

  /** An analysis's own options, and those that every analysis has. */
  public static List<Option> options(Analysis analysis, Services services) {
    List<Option> options = new ArrayList<>(analysis.options(services));
    options.addAll(
        0,
        analysis.inputs().stream().filter(Input::takesModel).map(Runner::typed).toList());
    if (!analysis.inputs().isEmpty()) {
      options.add(WHERE);
    }
    options.add(Option.of(
            Option.Kind.INTEGER, "seed", "Seed", "The same seed gives the same simulated numbers.")
        .within(-1e15, 1e15)
        .withDefault("1")
        .asAdvanced());
    return options;
  }

  /**
   * The option, under an input's own name, that holds a distribution which the user typed for it.
   */
  private static Option typed(Input input) {
    return Option.of(
            Option.Kind.TEXT,
            input.name(),
            input.label(),
            "A distribution, as in weibull:shape=2,scale=1000,unit=h. It is taken as certain. A command also takes a file to fit, or in a project the name of a fit or a dataset.")
        .withHint("weibull:shape=2,scale=1000");
  }

  public Result run(Analysis analysis, Map<String, List<Dataset>> data, Map<String, String> given) {
    return run(analysis, data, given, dataset -> Provenance.NONE, Map.of());
  }

  /**
   * The same, for datasets of which it is known how they were read, and with the models of other
   * results.
   */
  public Result run(
      Analysis analysis,
      Map<String, List<Dataset>> data,
      Map<String, String> given,
      Function<Dataset, Provenance> provenance,
      Map<String, List<ModelSpec>> fitted) {
    Map<String, List<ModelSpec>> models = new HashMap<>();
    List<Option> declared = options(analysis, services);
    Options options = new Options(declared, grouped(declared, data, given));
    Result.Builder preface = new Result.Builder();
    List<Account> accounts = new ArrayList<>();
    Map<String, List<Dataset>> prepared = new HashMap<>();
    for (Input input : analysis.inputs()) {
      List<Dataset> datasets = data.getOrDefault(input.name(), List.of());
      models.put(input.name(), models(input, fitted, options));
      models.get(input.name()).forEach(model -> preface.include(Account.preface(input, model)));
      check(analysis, input, datasets, models.get(input.name()).size());
      prepared.put(input.name(), new ArrayList<>());
      for (Dataset dataset : datasets) {
        Dataset held = asInput(dataset, input, options, preface);
        Account account = new Account(held, select(held, options), provenance.apply(dataset));
        warn(account, options, preface);
        accounts.add(account);
        prepared.get(input.name()).add(account.kept());
      }
    }
    for (ModelCell cell : cells(analysis, prepared)) {
      String name = cell.input().name();
      if (cell.isTyped()) {
        models.put(name, List.of(cell.finding(() -> ModelSpec.parse(cell.text()))));
        continue;
      }
      List<Dataset> datasets = data.getOrDefault(name, List.of());
      models.put(name, fitted.getOrDefault(name, List.of()));
      models.get(name).forEach(model -> preface.include(Account.preface(cell.input(), model)));
      prepared.put(name, new ArrayList<>());
      for (Dataset dataset : datasets) {
        if (!takes(cell.input(), dataset.shape())) {
          throw new InputException(cell.place() + ": " + dataset.name() + " holds "
              + dataset.shape().description() + ", and no distribution can be fitted to that");
        }
        Account account =
            Account.of(asInput(dataset, cell.input(), options, preface), provenance.apply(dataset));
        warn(account, options, preface);
        accounts.add(account);
        prepared.get(name).add(account.kept());
      }
      if (datasets.isEmpty() && models.get(name).isEmpty()) {
        throw new InputException(cell.place() + ": " + Formats.quote(cell.text())
            + " is neither a number nor a distribution, as in weibull:shape=2,scale=1000");
      }
    }
    prepared.replaceAll((input, datasets) -> List.copyOf(datasets));
    return opened(
        analysis.run(new Run(prepared, models, options, services, progress, figures)),
        preface.build(),
        accounts);
  }

  /** The distinct models that the cells of an analysis's tables stand for. */
  public static List<ModelCell> cells(Analysis analysis, Map<String, List<Dataset>> data) {
    Map<String, ModelCell> cells = new LinkedHashMap<>();
    for (Input input : analysis.inputs()) {
      for (Dataset dataset : data.getOrDefault(input.name(), List.of())) {
        ModelCell.of(input, dataset)
            .forEach(cell -> cells.putIfAbsent(cell.input().name(), cell));
      }
    }
    return List.copyOf(cells.values());
  }

  private static Result opened(Result result, Result preface, List<Account> accounts) {
    Values values = new Values();
    if (!accounts.isEmpty()) {
      values.put(Account.KEY, accounts.stream().map(Account::values).toList());
    }
    return new Result(
        values.putAll(result.values()),
        result.findings(),
        Stream.concat(preface.warnings().stream(), result.warnings().stream()).toList(),
        result.tables(),
        result.figures(),
        result.datasets(),
        Stream.concat(preface.cautions().stream(), result.cautions().stream()).toList(),
        preface.read(),
        result.models(),
        result.measures());
  }

  /** Groups that each had a column of their own stay apart, unless the options say otherwise. */
  private static Map<String, String> grouped(
      List<Option> declared, Map<String, List<Dataset>> data, Map<String, String> given) {
    List<Dataset> datasets = data.getOrDefault(Input.DATA, List.of());
    Map<String, String> options = new LinkedHashMap<>(given);
    if (!datasets.isEmpty()
        && datasets.stream().allMatch(dataset -> dataset.has(STACKED))
        && declared.stream().anyMatch(option -> option.name().equals("group"))
        && !given.containsKey("mode")
        && !given.containsKey(WHERE.name())) {
      options.putIfAbsent("group", STACKED);
    }
    return options;
  }

  /**
   * Plain times are whatever the input takes them for. Data that is known to be something else is
   * not.
   */
  private static Dataset asInput(
      Dataset dataset, Input input, Options options, Result.Builder preface) {
    Contents held = dataset.contents();
    Contents wanted = input.contents();
    if (wanted == Contents.TABLE || held == Contents.LIVES) {
      return RoleColumns.bind(
          dataset.withContents(wanted), input, options.asMap().values());
    }
    if (held != wanted
        && held != Contents.TABLE
        && (held != Contents.REPAIR_TIMES || wanted != Contents.LIVES)) {
      preface.warning(dataset.name() + " holds " + held.description() + ", but is analysed as "
          + wanted.description() + ".");
    }
    return RoleColumns.bind(dataset, input, options.asMap().values());
  }

  private static void warn(Account account, Options options, Result.Builder preface) {
    Dataset dataset = account.all();
    preface.include(account.preface());
    if (dataset.has(STACKED)
        && !options.asMap().containsValue(STACKED)
        && account.kept().groups(STACKED).size() > 1) {
      preface.warning(
          dataset.name() + " had a column for each group, and they are pooled here. --where '"
              + STACKED + "=NAME' keeps one.");
    }
  }

  /** Any dataset can serve as a plain table, for an input that names the columns it needs. */
  public static boolean takes(Input input, Shape shape) {
    return input.shapes().contains(shape)
        || input.contents() == Contents.TABLE && !input.roles().isEmpty();
  }

  private static List<ModelSpec> models(
      Input input, Map<String, List<ModelSpec>> fitted, Options options) {
    List<ModelSpec> models = new ArrayList<>(fitted.getOrDefault(input.name(), List.of()));
    if (input.takesModel() && options.has(input.name())) {
      models.add(ModelSpec.parse(options.text(input.name())));
    }
    return List.copyOf(models);
  }

  private static void check(Analysis analysis, Input input, List<Dataset> datasets, int models) {
    int given = datasets.size() + models;
    String kinds = input.takesModel() ? "model or dataset" : "file or dataset";
    if (given == 0 && input.arity() != Input.Arity.OPTIONAL) {
      throw new InputException(analysis.id() + " needs a " + kinds + " for its " + input.name());
    }
    if (given > 1 && input.arity() != Input.Arity.ONE_OR_MORE) {
      throw new InputException(analysis.id() + " takes one " + kinds + " for its " + input.name()
          + ", but was given " + given);
    }
    for (Dataset dataset : datasets) {
      if (!takes(input, dataset.shape())) {
        throw new InputException(dataset.name() + " holds " + dataset.shape().description()
            + ", but " + analysis.id() + " takes "
            + String.join(
                " or ", input.shapes().stream().map(Shape::description).toList())
            + (dataset.shape() == Shape.OTHER
                ? ". Rename its column of times to 'time', or import it with --column time=NAME"
                : ""));
      }
    }
  }

  private static Dataset select(Dataset dataset, Options options) {
    Dataset kept = dataset.included();
    for (Map.Entry<String, String> condition : options.pairs(WHERE.name()).entrySet()) {
      kept = kept.filter(meets(kept, condition));
      if (kept.rows() == 0) {
        throw new InputException(dataset.name() + " has no row where "
            + kept.column(condition.getKey()).name() + " is "
            + Formats.quote(condition.getValue()));
      }
    }
    return kept;
  }

  /** Which rows of a dataset an analysis with these options is given. */
  public static IntPredicate analysed(Dataset dataset, Map<String, String> given) {
    return new Options(List.of(WHERE), Map.of(WHERE.name(), given.getOrDefault(WHERE.name(), "")))
        .pairs(WHERE.name()).entrySet().stream()
            .map(condition -> meets(dataset, condition))
            .reduce(row -> !dataset.exclusions().containsKey(row), IntPredicate::and);
  }

  private static IntPredicate meets(Dataset dataset, Map.Entry<String, String> condition) {
    Column column = dataset.column(condition.getKey());
    List<String> wanted = Stream.concat(
            Stream.of(condition.getValue()),
            Arrays.stream(condition.getValue().split(",")).map(String::strip))
        .toList();
    return row -> wanted.contains(column.text(row));
  }
}
