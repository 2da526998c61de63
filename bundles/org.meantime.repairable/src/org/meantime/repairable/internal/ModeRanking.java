package org.meantime.repairable.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;
import org.meantime.repairable.internal.FailureModes.Fix;
import org.meantime.repairable.internal.FailureModes.Mode;

/** The modes of a projection, by the failure rate that each leaves once the fixes are in. */
final class ModeRanking {
  private static final int NAMED = 3;
  private static final int DRAWN = 8;
  private static final double HALF_BAR = 0.4;

  /** A mode with its failures in the length of the test, before and after its fix. */
  private record Share(Mode mode, double factor) {
    double before() {
      return mode.failures().total();
    }

    double after() {
      return before() * (1 - factor);
    }
  }

  private final CrowExtended model;
  private final String unit;
  private final List<Share> shares = new ArrayList<>();

  ModeRanking(CrowExtended model, String unit) {
    this.model = model;
    this.unit = unit;
    List<Mode> delayed = model.data().of(Fix.BD);
    for (int i = 0; i < delayed.size(); i++) {
      shares.add(new Share(delayed.get(i), model.factor(i)));
    }
    model.data().of(Fix.A).forEach(mode -> shares.add(new Share(mode, 0)));
    shares.sort(Comparator.comparingDouble(share -> -share.after()));
  }

  void addTo(Result.Builder result) {
    double total = model.remaining();
    double unseen = model.meanFactor() * model.unseen();
    List<String> gains = shares.stream()
        .filter(share -> share.factor() > 0)
        .sorted(Comparator.comparingDouble(share -> share.after() - share.before()))
        .limit(NAMED)
        .map(share -> named(share, (share.before() - share.after()) / model.current()))
        .toList();
    if (!gains.isEmpty()) {
      result.finding("The fixes that remove most of today's failure rate are those of "
          + Formats.list(gains) + ".");
    }
    if (!shares.isEmpty() && total > 0) {
      result.finding("Of the rate that remains, the largest known parts are "
          + Formats.list(shares.stream()
              .limit(NAMED)
              .filter(share -> share.after() > 0)
              .map(share -> named(share, share.after() / total))
              .toList())
          + (unseen > 0
              ? ". Modes not yet seen add " + Formats.percent(unseen / total) + "."
              : "."));
    }
    Shortlist listed = Shortlist.of(shares.size(), i -> -i);
    Table.Builder table = Table.titled(
            "Modes, by the failure rate that they leave",
            "Mode",
            "Class",
            "Failures",
            Formats.label("First seen", unit),
            "Effectiveness",
            "Rate before",
            "Rate after",
            "% of the rest",
            "MTBF without it")
        .note(("The last column is the projection with that mode gone altogether. "
                + listed.note("modes", "that leave the most"))
            .strip());
    double end = model.end();
    for (int i : listed.rows()) {
      Share share = shares.get(i);
      Mode mode = share.mode();
      table.row(
          mode.label(),
          mode.fix().name(),
          share.before(),
          mode.failures().first(),
          mode.fix() == Fix.BD ? share.factor() : "",
          share.before() / end,
          share.after() / end,
          100 * share.after() / total,
          total > share.after() ? end / (total - share.after()) : "");
    }
    double corrected =
        model.current() - shares.stream().mapToDouble(Share::before).sum();
    double fixed = model.data().failures(Fix.BC);
    if (fixed > 0) {
      // The model gives no rate for each, only what the power law leaves for them all.
      table.row(
          "All fixed in the test",
          "BC",
          fixed,
          "",
          "",
          "",
          corrected / end,
          100 * corrected / total,
          "");
    }
    if (unseen > 0) {
      table.row("Not yet seen", "BD", "", "", "", "", unseen / end, 100 * unseen / total, "");
    }
    result.table(table).values().put("modes", shares.stream().map(this::values).toList());
  }

  Figure figure() {
    List<Series> series = new ArrayList<>();
    List<Share> drawn = shares.stream().limit(DRAWN).toList();
    double tallest = drawn.stream().mapToDouble(Share::before).max().orElse(1) / model.end();
    for (int i = 0; i < drawn.size(); i++) {
      Share share = drawn.get(i);
      double middle = i + 1;
      double before = share.before() / model.end();
      double[] edges = {middle - HALF_BAR, middle + HALF_BAR};
      double after = share.after() / model.end();
      series.add(Series.bars("Before the fixes", Series.NEUTRAL, edges, new double[] {before}));
      series.add(Series.line("After", 0, edges, new double[] {after, after}));
      series.add(Series.points("After", 0, new double[] {middle}, new double[] {after}));
      double height = before + 0.04 * tallest;
      series.add(Series.of(
          share.mode().name().isEmpty() ? "Class A" : share.mode().label(),
          Series.Style.LABEL,
          Series.NEUTRAL,
          new double[] {middle - 0.5, middle + 0.5},
          new double[] {height, height}));
    }
    return new Figure(
        "modes",
        "The modes that matter most after the fixes",
        Axis.linear("Rank").between(0.4, Math.max(1, drawn.size()) + 0.6),
        Axis.linear(unit.isEmpty() ? "Failure rate" : "Failure rate (1/" + unit + ")")
            .between(0, 1.1 * tallest),
        series);
  }

  private Values values(Share share) {
    return new Values()
        .put("mode", share.mode().label())
        .put("class", share.mode().fix().name())
        .put("failures", share.before())
        .put("effectiveness", share.factor())
        .put("rateBefore", share.before() / model.end())
        .put("rateAfter", share.after() / model.end());
  }

  private static String named(Share share, double part) {
    String name = share.mode().name().isEmpty()
        ? "the modes of class A"
        : Formats.quote(share.mode().label());
    return name + " (" + Formats.percent(part) + ")";
  }
}
