package org.meantime.importer.internal.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.Options;
import org.meantime.data.Column;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.TextColumn;
import org.meantime.data.Unit;
import org.meantime.data.internal.Edits;
import org.meantime.data.internal.RowRules;
import org.meantime.data.internal.Units;
import org.meantime.importer.internal.Answer;
import org.meantime.importer.internal.Holds;
import org.meantime.importer.internal.Meaning;
import org.meantime.importer.internal.Question;

/**
 * Makes repair times, histories or lives of a log. A row that cannot be used gives a bad row, so
 * that no analysis goes on without it, and an excluded row gives an excluded one.
 */
public final class Derivation {
  /** In {@code --part}, every failure, whatever its code. */
  public static final String ALL = "all";

  private static final int MOST_CODES_OFFERED = 500;

  /**
   * A dataset that follows from a log.
   *
   * @param notes what was assumed
   * @param leftOut a phrase for each kind of entry that gave no row
   */
  public record Derived(Dataset dataset, List<String> notes, List<String> leftOut) {}

  /** A row to be. Its job is the entry that it came from, or else any of its system. */
  private record Entry(Job job, boolean own, String time, String state, String exclusion) {}

  /** A kind of entry that gives no row. */
  private enum Omission {
    NO_FAILURE("row", "without a failure"),
    OPENING("failure", "with which the record begins"),
    UNKNOWN_START("part", "fitted before the log began");

    private final String noun;
    private final String which;

    Omission(String noun, String which) {
      this.noun = noun;
      this.which = which;
    }

    String phrase(int count) {
      return Formats.count(count, noun) + " " + which;
    }
  }

  private final Log log;
  private final Options options;
  private final List<Job> jobs;
  private final Predicate<Job> chosen;
  private final List<Entry> entries = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Map<Omission, Integer> leftOut = new EnumMap<>(Omission.class);

  private Derivation(Log log, Options options) {
    this.log = log;
    this.options = options;
    jobs = log.jobs();
    String part = options.has("part") ? options.text("part") : ALL;
    int split = part.indexOf('=');
    if (part.equals(ALL)) {
      chosen = Job::failure;
      return;
    }
    Column column = split > 0
        ? log.named(part.substring(0, split).strip())
        : log.column(Meaning.CODE)
            .orElseThrow(() -> new InputException(
                log.table().name() + " has no column of failure codes. Give --part COLUMN=VALUE"));
    Set<String> wanted = Stream.concat(
            Stream.of(part.substring(split + 1)),
            Arrays.stream(part.substring(split + 1).split(",")))
        .map(code -> code.strip().toLowerCase(Locale.ROOT))
        .collect(Collectors.toSet());
    chosen = job -> wanted.contains(column.text(job.row()).toLowerCase(Locale.ROOT));
    if (jobs.stream().noneMatch(chosen)) {
      throw new InputException(log.table().name() + " has no row where " + column.name() + " is "
          + Formats.quote(part.substring(split + 1)));
    }
  }

  /**
   * What an analysis is given of a log. Lives need a part; without one, a log's own repair times
   * are meant if it has some.
   */
  public static Derived of(Log log, Contents wanted, Options options) {
    boolean unsaid = wanted == Contents.LIVES
        && !options.has("part")
        && Holds.stated(options).isEmpty();
    if (wanted == Contents.REPAIR_TIMES || unsaid && log.has(Meaning.TIME)) {
      return new Derivation(log, options).repairs();
    }
    if (wanted == Contents.TABLE || wanted == Contents.LIVES && !options.has("part")) {
      throw question(log, wanted == Contents.TABLE, unsaid).ask(log.table().name());
    }
    return new Derivation(log, options).ages(wanted);
  }

  private static Question question(Log log, boolean anything, boolean unsaid) {
    List<Answer> answers = new ArrayList<>();
    if ((anything || unsaid) && (log.has(Meaning.RESTORED) || log.has(Meaning.TIME))) {
      answers.add(Holds.REPAIRS.answer());
    }
    if (anything) {
      answers.add(Holds.HISTORIES.answer());
    }
    answers.add(
        Answer.of("Lives between any two failures", Holds.OPTION, Holds.LIVES.id(), "part", ALL));
    log.codes().stream()
        .limit(MOST_CODES_OFFERED)
        .forEach(code -> answers.add(Answer.of(
            "Lives of " + Formats.quote(code), Holds.OPTION, Holds.LIVES.id(), "part", code)));
    return new Question("part", "It is a maintenance log. What is to be taken from it?", answers);
  }

  private Derived repairs() {
    Optional<Column> own = log.column(Meaning.TIME);
    if (own.isEmpty() && !(log.has(Meaning.FAILED_ON) && log.has(Meaning.RESTORED))) {
      throw new InputException(
          log.table().name()
              + " has no repair times. Name them with --column time=NAME, or the dates restored with --column restored=NAME");
    }
    for (Job job : jobs.stream()
        .filter(chosen.or(each -> !each.failure() && !options.has("part")))
        .toList()) {
      double time = own.isPresent()
          ? own.get().number(job.row())
          : Math.rint((job.restored() - job.failed()) * 86_400) / 3600;
      if (!job.failure()) {
        leaveOut(Omission.NO_FAILURE);
      } else if (!isUsable(job)) {
        addUnusable(job, job.fault());
      } else if (Double.isFinite(time)) {
        entries.add(new Entry(job, true, Formats.exact(time), "F", ""));
      } else if (own.isEmpty() && Double.isNaN(job.failed())) {
        addUnusable(job, "it has no failure date");
      } else {
        entries.add(new Entry(
            job, true, "", "S", own.isEmpty() ? "not yet restored" : "no repair time yet"));
      }
    }
    return derived(Contents.REPAIR_TIMES, own.isPresent() ? log.table().unit() : "h");
  }

  private Derived ages(Contents wanted) {
    Timeline timeline = new Timeline(log, jobs.stream().filter(this::isUsable).toList(), options);
    notes.addAll(timeline.notes());
    Map<String, List<Job>> systems = jobs.stream()
        .collect(Collectors.groupingBy(Job::system, LinkedHashMap::new, Collectors.toList()));
    for (List<Job> own : systems.values()) {
      Map<Integer, String> unplaced = new HashMap<>();
      List<Job> usable = own.stream().filter(this::isUsable).toList();
      Timeline.Window window = timeline.window(usable, unplaced);
      own.stream()
          .filter(job -> chosen.test(job) && (!isUsable(job) || unplaced.containsKey(job.row()))
              || unplaced.containsKey(job.row()) && Double.isNaN(window.origin()))
          .forEach(job -> addUnusable(job, unplaced.getOrDefault(job.row(), job.fault())));
      if (usable.isEmpty() || Double.isNaN(window.origin()) || window.end() < window.start()) {
        continue;
      }
      if (wanted == Contents.HISTORIES) {
        addHistory(timeline, window, usable.get(0));
      } else {
        addLives(timeline, window, usable.get(0));
      }
    }
    return derived(wanted, timeline.unit());
  }

  private void addHistory(Timeline timeline, Timeline.Window window, Job any) {
    BiConsumer<Double, String> mark = (moment, event) -> entries.add(
        new Entry(any, false, Formats.exact(timeline.between(window.origin(), moment)), event, ""));
    boolean watched = window.end() > window.start();
    if (watched && window.start() > window.origin()) {
      mark.accept(window.start(), "B");
    }
    double last = window.start();
    for (Job job : window.jobs().stream().filter(chosen.and(Job::failure)).toList()) {
      if (timeline.opens(job, window)) {
        leaveOut(Omission.OPENING);
      } else {
        last = timeline.at(job);
        entries.add(
            new Entry(job, true, Formats.exact(timeline.between(window.origin(), last)), "F", ""));
      }
    }
    // A meter that was last read at a failure does not say how long the system ran after it.
    if (watched && (!timeline.isMetered() || window.end() > last)) {
      mark.accept(window.end(), "E");
    }
  }

  /**
   * Each entry of the part ends a life and begins the next. Planned work ends it as a suspension.
   */
  private void addLives(Timeline timeline, Timeline.Window window, Job any) {
    double fitted = window.fromNew() ? window.origin() : Double.NaN;
    for (Job job : window.jobs().stream().filter(chosen).toList()) {
      double life = timeline.between(fitted, timeline.at(job));
      if (life > 0) {
        entries.add(new Entry(job, true, Formats.exact(life), job.failure() ? "F" : "S", ""));
      } else if (Double.isNaN(life)) {
        leaveOut(Omission.UNKNOWN_START);
      } else if (job.failure()) {
        entries.add(new Entry(job, true, "", "F", "the part had not run since its last entry"));
      }
      fitted = life < 0 ? Math.max(fitted, timeline.after(job)) : timeline.after(job);
    }
    double running = timeline.between(fitted, window.end());
    if (running > 0) {
      entries.add(new Entry(any, false, Formats.exact(running), "S", ""));
    } else if (Double.isNaN(running)) {
      leaveOut(Omission.UNKNOWN_START);
    }
  }

  private boolean isUsable(Job job) {
    return job.fault().isEmpty() && !log.table().exclusions().containsKey(job.row());
  }

  private void addUnusable(Job job, String cause) {
    String exclusion = log.table().exclusions().getOrDefault(job.row(), "");
    entries.add(new Entry(job, true, exclusion.isEmpty() ? cause : "", "F", exclusion));
  }

  private void leaveOut(Omission kind) {
    leftOut.merge(kind, 1, Integer::sum);
  }

  private Derived derived(Contents contents, String unit) {
    Entry[] rows = entries.toArray(new Entry[0]);
    List<Column> columns = new ArrayList<>();
    if (contents == Contents.HISTORIES) {
      columns.add(TextColumn.of(
          Dataset.SYSTEM,
          rows.length,
          row -> log.has(Meaning.SYSTEM) ? rows[row].job().system() : "1"));
    }
    columns.add(Edits.narrowed(TextColumn.of(Dataset.TIME, rows.length, row -> rows[row].time())));
    if (contents != Contents.REPAIR_TIMES
        || entries.stream().anyMatch(entry -> entry.state().equals("S"))) {
      columns.add(TextColumn.of(
          contents == Contents.HISTORIES ? Dataset.EVENT : Dataset.STATE,
          rows.length,
          row -> rows[row].state()));
    }
    for (Column column : log.table().columns()) {
      boolean ofSystem = isOfSystem(column);
      if (!Edits.hasRole(column.name())
          || column.name().equalsIgnoreCase(Dataset.SYSTEM) && contents != Contents.HISTORIES) {
        columns.add(column.select(entries.stream()
            .mapToInt(entry -> entry.own() || ofSystem ? entry.job().row() : -1)
            .toArray()));
      }
    }
    Map<Integer, String> exclusions = new HashMap<>();
    IntStream.range(0, rows.length)
        .filter(row -> !rows[row].exclusion().isEmpty())
        .forEach(row -> exclusions.put(row, rows[row].exclusion()));
    Dataset dataset = Dataset.of(log.table().name(), unit, columns)
        .withContents(contents)
        .withExclusions(exclusions)
        .withPlaces(row -> RowRules.line(log.table(), rows[row].job().row()));
    if (options.has("unit")) {
      dataset = unit.isEmpty()
          ? dataset.withUnit(Unit.of(options.text("unit")).symbol())
          : Units.convertNumbers(dataset, options.text("unit"));
    }
    return new Derived(
        dataset,
        notes,
        leftOut.entrySet().stream()
            .map(kind -> kind.getKey().phrase(kind.getValue()))
            .toList());
  }

  /** Whether a column says something of the system, such as its site, and not of one job. */
  private boolean isOfSystem(Column column) {
    Map<String, String> values = new HashMap<>();
    return Stream.of(Meaning.CODE, Meaning.FAILED_ON, Meaning.RESTORED, Meaning.METER, Meaning.TIME)
            .flatMap(meaning -> log.column(meaning).stream())
            .noneMatch(column::equals)
        && jobs.stream()
            .allMatch(job -> values
                .computeIfAbsent(job.system(), system -> column.text(job.row()))
                .equals(column.text(job.row())));
  }
}
