package org.meantime.importer.internal.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.Options;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.internal.Numbers;
import org.meantime.data.internal.Texts;
import org.meantime.importer.internal.Dates;
import org.meantime.importer.internal.Header;
import org.meantime.importer.internal.Holds;
import org.meantime.importer.internal.Meaning;
import org.meantime.importer.internal.ReadingOptions;
import org.meantime.importer.internal.State;
import org.meantime.importer.internal.StateWords;

/**
 * A maintenance log: a table under its own headings, and the reading options that say which column
 * is which.
 */
public record Log(Dataset table, Options options) {
  private static final Pattern NO_FAILURE =
      Pattern.compile("(?i)none|(current |meter )?reading|current|inspection|service");

  /** Whether a dataset that was read with these options is a log. */
  public static boolean isRead(Map<String, String> options) {
    return Holds.LOG.id().equals(options.get(Holds.OPTION));
  }

  /** Options of importers play no part once the cells are read. */
  public static Log of(Dataset table, Map<String, String> options) {
    return new Log(table, ReadingOptions.of(options));
  }

  public boolean has(Meaning meaning) {
    return !options.pairs("column").getOrDefault(meaning.id(), "none").equals("none");
  }

  /** The column of a role, if the log has that role. */
  public Optional<Column> column(Meaning meaning) {
    return has(meaning)
        ? Optional.of(named(options.pairs("column").get(meaning.id())))
        : Optional.empty();
  }

  /** Refuses a table that has lost the column of one of the log's roles. */
  public void requireColumns() {
    try {
      Arrays.stream(Meaning.values()).forEach(this::column);
    } catch (InputException e) {
      throw new InputException(
          "The log needs the columns that have a role in it, under their headings. "
              + Texts.cause(e),
          e);
    }
  }

  Column named(String reference) {
    return table.columns().stream()
        .filter(
            column -> Header.reference(column.name()).equalsIgnoreCase(Header.reference(reference)))
        .findFirst()
        .orElseGet(() -> table.column(reference));
  }

  /** The failure codes, the commonest first. */
  public List<String> codes() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    column(Meaning.CODE)
        .ifPresent(codes -> jobs().stream()
            .filter(job -> job.failure() && !codes.text(job.row()).isEmpty())
            .forEach(job -> counts.merge(codes.text(job.row()), 1, Integer::sum)));
    return counts.keySet().stream()
        .sorted(Comparator.comparing(counts::get).reversed())
        .toList();
  }

  /** The cause of each bad row. */
  public SortedMap<Integer, String> faults() {
    SortedMap<Integer, String> faults = new TreeMap<>();
    jobs().stream()
        .filter(job -> !job.fault().isEmpty())
        .forEach(job -> faults.put(job.row(), job.fault()));
    return faults;
  }

  List<Job> jobs() {
    Map<Meaning, Column> columns = new EnumMap<>(Meaning.class);
    Arrays.stream(Meaning.values())
        .forEach(meaning -> column(meaning).ifPresent(column -> columns.put(meaning, column)));
    Map<String, Optional<State>> states = column(Meaning.STATE)
        .map(column -> StateWords.of(column, options).meanings())
        .orElse(Map.of());
    return IntStream.range(0, table.rows())
        .mapToObj(row -> job(
            row,
            meaning -> columns.containsKey(meaning) ? columns.get(meaning).text(row) : "",
            columns.keySet(),
            states))
        .toList();
  }

  private static Job job(
      int row,
      Function<Meaning, String> cell,
      Set<Meaning> roles,
      Map<String, Optional<State>> states) {
    List<String> faults = new ArrayList<>();
    ToDoubleFunction<Meaning> value = meaning -> {
      String text = cell.apply(meaning);
      boolean number = meaning == Meaning.METER || meaning == Meaning.TIME;
      double parsed = number ? Numbers.parse(text) : Dates.ISO.day(text);
      if (!text.isEmpty() && !(number ? parsed >= 0 : Double.isFinite(parsed))) {
        faults.add(
            Formats.quote(text) + " is not " + (number ? "a number of 0 or more" : "a date"));
      }
      return parsed;
    };
    double inService = value.applyAsDouble(Meaning.IN_SERVICE);
    double failed = value.applyAsDouble(Meaning.FAILED_ON);
    double restored = value.applyAsDouble(Meaning.RESTORED);
    double meter = value.applyAsDouble(Meaning.METER);
    value.applyAsDouble(Meaning.TIME);
    if (restored < failed || failed < inService) {
      faults.add(
          restored < failed
              ? "it is restored before it failed"
              : "it fails before its in-service date");
    }
    if (roles.contains(Meaning.SYSTEM) && cell.apply(Meaning.SYSTEM).isEmpty()) {
      faults.add("it names no system");
    }
    String code = cell.apply(Meaning.CODE);
    boolean bare = roles.stream().anyMatch(List.of(Meaning.FAILED_ON, Meaning.CODE)::contains)
        && Stream.of(Meaning.FAILED_ON, Meaning.RESTORED, Meaning.TIME, Meaning.CODE, Meaning.STATE)
            .allMatch(meaning -> cell.apply(meaning).isEmpty());
    Optional<State> state = bare
        ? Optional.of(State.SUSPENDED)
        : states.getOrDefault(cell.apply(Meaning.STATE), Optional.of(State.FAILED));
    if (state.isEmpty()) {
      faults.add(StateWords.show(cell.apply(Meaning.STATE)) + " is not a known state");
    }
    boolean planned = !roles.contains(Meaning.STATE)
        && (StateWords.isUsualSurvivor(code) || NO_FAILURE.matcher(code).matches());
    boolean failure = !planned && state.filter(known -> known != State.FAILED).isEmpty();
    return new Job(
        row,
        cell.apply(Meaning.SYSTEM),
        failure,
        inService,
        failed,
        restored,
        meter,
        faults.isEmpty() ? "" : faults.get(0));
  }
}
