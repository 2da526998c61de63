package org.meantime.importer.internal.log;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.meantime.analysis.Options;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.importer.internal.Answer;
import org.meantime.importer.internal.Dates;
import org.meantime.importer.internal.Header;
import org.meantime.importer.internal.Meaning;
import org.meantime.importer.internal.Question;

/**
 * How a log's moments become ages: by the meter or the calendar, from new or from some later start.
 */
final class Timeline {
  static final String NEW = "new";
  static final String FIRST = "first";

  /**
   * The part of a system's life that the log covers.
   *
   * @param jobs those that could be placed, in order
   */
  record Window(double origin, double start, double end, boolean fromNew, List<Job> jobs) {}

  private final Log log;
  private final boolean metered;
  private final String since;
  private final double firstDay;
  private final double lastDay;
  private final List<String> notes = new ArrayList<>();

  Timeline(Log log, List<Job> jobs, Options options) {
    this.log = log;
    DoubleSummaryStatistics days = jobs.stream()
        .flatMapToDouble(job -> DoubleStream.of(job.failed(), job.restored()))
        .filter(Double::isFinite)
        .summaryStatistics();
    firstDay = days.getMin();
    boolean fromDate = options.has("since") && Dates.isIso(options.text("since"));
    metered = options.has("clock")
        ? options.text("clock").equals("meter")
        : log.has(Meaning.METER) && !fromDate;
    if (!log.has(metered ? Meaning.METER : Meaning.FAILED_ON)) {
      throw new InputException(log.table().name() + " has no "
          + (metered ? "meter" : "failure dates") + " to count ages by");
    }
    since = since(options, !options.has("clock") && metered && log.has(Meaning.FAILED_ON));
    Optional<String> asOf = Dates.asOf(options).or(() -> Dates.asOf(log.options()));
    double given = asOf.map(Dates.ISO::day).orElse(days.getMax());
    // The day that is given counts to its end if the log has entries later in it.
    lastDay = days.getMax() < given + 1 ? Math.max(given, days.getMax()) : given;
    if (metered && !eachHasAReading(jobs)) {
      notes.add(
          "each system is followed up to its last meter reading in the log. A row without a failure can give a later one, or name a system that never failed.");
    } else if (!metered && asOf.isEmpty() && days.getCount() > 0) {
      notes.add(
          "every system is taken to be running on the log's last day, "
              + LocalDate.ofEpochDay((long) lastDay)
              + ". --as-of gives a later one, and a row without a failure names a system that never failed.");
    }
  }

  /**
   * Asks, unless the options or the in-service dates say from when the log is whole, and by which
   * clock.
   */
  private String since(Options options, boolean eitherClock) {
    boolean born = !metered && log.has(Meaning.IN_SERVICE);
    if (eitherClock || !options.has("since") && !born) {
      throw question(eitherClock).ask(log.table().name());
    }
    String given = options.has("since") ? options.text("since") : NEW;
    if (!given.equals(FIRST)
        && !(given.equals(NEW) ? metered || born : !metered && Dates.isIso(given))) {
      throw new InputException("--since must be first, or "
          + (metered ? NEW : "a date such as 2025-01-01") + ", but is " + Formats.quote(given));
    }
    return given;
  }

  /**
   * Whether the log says how far each system has run, in a row without a job and after its last.
   */
  private static boolean eachHasAReading(List<Job> jobs) {
    Map<String, Job> latest = new HashMap<>();
    jobs.stream()
        .filter(job -> Double.isFinite(job.meter()))
        .forEach(job -> latest.merge(
            job.system(),
            job,
            (a, b) -> b.meter() > a.meter() || b.meter() == a.meter() && a.failure() ? b : a));
    return latest.values().stream()
        .noneMatch(job -> job.failure() || Double.isFinite(job.failed()));
  }

  boolean isMetered() {
    return metered;
  }

  String unit() {
    return metered
        ? log.column(Meaning.METER).map(column -> Header.unit(column.name())).orElse("")
        : "days";
  }

  List<String> notes() {
    return notes;
  }

  /** When a job began, on this clock. */
  double at(Job job) {
    return metered ? job.meter() : job.failed();
  }

  /** When its system ran again. */
  double after(Job job) {
    return metered || Double.isNaN(job.restored()) ? at(job) : job.restored();
  }

  /** The time between two moments, without the dust of the subtraction. */
  double between(double from, double to) {
    return metered ? Math.rint((to - from) * 1e9) / 1e9 : Math.rint((to - from) * 86_400) / 86_400;
  }

  /** One system's window. The jobs that cannot be placed in it get a reason, by row. */
  Window window(List<Job> jobs, Map<Integer, String> unplaced) {
    double born = metered
        ? 0
        : jobs.stream()
            .mapToDouble(Job::inService)
            .filter(Double::isFinite)
            .min()
            .orElse(Double.NaN);
    boolean dated = jobs.stream().allMatch(job -> Double.isFinite(job.failed()) || !job.failure());
    List<Job> placed = new ArrayList<>();
    Comparator<Job> order = Comparator.<Job>comparingDouble(job -> dated ? job.failed() : 0)
        .thenComparingDouble(this::at);
    double start = since.equals(NEW) ? born : since.equals(FIRST) ? firstDay : Dates.ISO.day(since);
    for (Job job : jobs.stream().sorted(order).toList()) {
      String cause = cause(job, placed, Double.isNaN(born) && log.has(Meaning.IN_SERVICE), start);
      if (!cause.isEmpty()) {
        unplaced.put(job.row(), cause);
      } else if (Double.isFinite(at(job))) {
        placed.add(job);
      }
    }
    placed.sort(Comparator.comparingDouble(this::at));
    double end = !metered ? lastDay : placed.isEmpty() ? 0 : at(placed.get(placed.size() - 1));
    if (metered && since.equals(FIRST)) {
      start = placed.isEmpty() ? 0 : at(placed.get(0));
    }
    double origin = Double.isNaN(born) ? start : born;
    return new Window(
        origin,
        Math.max(origin, start),
        end,
        Double.isNaN(born) ? !since.equals(FIRST) : born >= start,
        placed);
  }

  /** Whether a job is the entry that only shows the log to have begun. */
  boolean opens(Job job, Window window) {
    return since.equals(FIRST) && at(job) == window.start();
  }

  private String cause(Job job, List<Job> earlier, boolean unborn, double start) {
    if (Double.isNaN(at(job)) && !job.failure()) {
      return unborn ? "its system has no in-service date" : "";
    }
    if (Double.isNaN(at(job)) || unborn) {
      return unborn
          ? "its system has no in-service date"
          : metered ? "it has no meter reading" : "it has no failure date";
    }
    if (metered) {
      return Double.isFinite(job.failed())
              && !earlier.isEmpty()
              && job.meter() < earlier.get(earlier.size() - 1).meter()
          ? "its meter reading is below an earlier one"
          : "";
    }
    return job.failed() < start
        ? "it is before the --since date"
        : job.failed() > lastDay ? "it is after the --as-of date" : "";
  }

  private Question question(boolean either) {
    List<Answer> answers = new ArrayList<>();
    if (either || metered) {
      answers.add(
          Answer.of("By the meter; the log is whole from 0", "clock", "meter", "since", NEW));
      answers.add(Answer.of("By the meter; the log began later", "clock", "meter", "since", FIRST));
    }
    if (either || !metered) {
      if (log.has(Meaning.IN_SERVICE)) {
        answers.add(Answer.of(
            "In days; the log is whole from the in-service dates",
            "clock",
            "calendar",
            "since",
            NEW));
      }
      answers.add(
          Answer.of("In days, from the log's first entry", "clock", "calendar", "since", FIRST));
    }
    return new Question(
        "clock",
        "How are ages to be counted in this maintenance log?"
            + ((either || !metered) && !log.has(Meaning.IN_SERVICE)
                ? " If all systems were new on one day, give that, as in --since 2025-01-01."
                : ""),
        answers);
  }
}
