package org.meantime.ui.systems.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.swt.widgets.Control;
import org.meantime.analysis.Measure;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.systems.BlockDiagram.Block;
import org.meantime.systems.BlockDiagram.Problem;
import org.meantime.systems.Shading;
import org.meantime.workbench.ProjectItem;

/**
 * Follows the diagram's analysis. An edit recomputes it. New data further up only marks it stale,
 * as it does any analysis.
 */
final class Results {
  static final String ANALYSIS = "system";
  static final String MISSION = "at";

  /** How the figures on show stand to the diagram. */
  enum State {
    NO_ANALYSIS,
    COMPUTING,
    CURRENT,
    STALE,
    FAILED
  }

  private final Session session;
  private final Control owner;
  private final Map<String, Double> reliabilities = new HashMap<>();
  private final Map<String, Double> criticalities = new HashMap<>();
  private final Map<String, String> faults = new LinkedHashMap<>();
  private State state = State.NO_ANALYSIS;
  private Result result = new Result.Builder().build();
  private List<Measure> before = List.of();
  private Shading shading;
  private String failure = "";
  private String unit = "";
  private double missionTime = Double.NaN;
  private List<Object> asked = List.of();
  private Object revision = "";
  private int runs;

  Results(Session session, Control owner) {
    this.session = session;
    this.owner = owner;
    shading = Shading.of(session.diagram(), Map.of());
  }

  Optional<ProjectItem> analysis() {
    return session.item.analyses(ANALYSIS).stream().findFirst();
  }

  /** The analysis, which is added if there is none. */
  ProjectItem requireAnalysis() {
    return analysis().orElseGet(() -> session.item.addAnalysis(ANALYSIS));
  }

  void follow() {
    Optional<ProjectItem> analysis = analysis();
    List<Object> question =
        List.of(session.diagram(), analysis, analysis.map(ProjectItem::options));
    Object now = analysis.map(ProjectItem::revision).orElse("");
    boolean edited = !question.equals(asked);
    if (!edited && now.equals(revision)) {
      return;
    }
    asked = question;
    revision = now;
    before = state == State.CURRENT ? result.measures() : before;
    if (analysis.isEmpty()) {
      runs++;
      show(State.NO_ANALYSIS, new Result.Builder().build());
    } else if (edited
        || state == State.COMPUTING
        || state == State.FAILED
        || analysis.get().result().isPresent()) {
      recompute();
    } else {
      show(State.STALE, result);
    }
  }

  void recompute() {
    int run = ++runs;
    session.workbench.analyse(
        owner,
        requireAnalysis(),
        fresh -> {
          if (run == runs) {
            show(State.CURRENT, fresh);
          }
        },
        reason -> {
          failure = reason.replaceFirst("^" + Pattern.quote(session.item.name() + ": "), "");
          show(State.FAILED, new Result.Builder().build());
        });
    show(State.COMPUTING, result);
  }

  private void show(State now, Result shown) {
    state = now;
    if (shown != result) {
      result = shown;
      read(shown.values());
    }
    shading = Shading.of(session.diagram(), criticalities);
    faults.clear();
    for (Problem problem : session.diagram().problems()) {
      faults.putIfAbsent(problem.block(), problem.message() + ".");
    }
    if (state == State.FAILED && faults.isEmpty() && lifeless().isEmpty()) {
      session.diagram().blocks().stream()
          .filter(block -> failure.contains(Formats.quote(block.name())))
          .forEach(block -> faults.put(block.name(), failure));
    }
    session.changed();
  }

  private void read(Values values) {
    reliabilities.clear();
    criticalities.clear();
    unit = values.find("unit").map(Object::toString).orElse("");
    missionTime = number(values, "missionTime").orElse(Double.NaN);
    for (String list : List.of("blocks", "groups")) {
      for (Values block : values.list(list, Values.class)) {
        number(block, "reliability")
            .ifPresent(value -> reliabilities.put(block.text("name"), value));
        number(block, "criticality")
            .ifPresent(value -> criticalities.put(block.text("name"), value));
      }
    }
  }

  private static Optional<Double> number(Values values, String key) {
    return values
        .find(key)
        .filter(Number.class::isInstance)
        .map(found -> ((Number) found).doubleValue())
        .filter(Double::isFinite);
  }

  State state() {
    return state;
  }

  Result result() {
    return result;
  }

  /** The headline figures before the last change. */
  List<Measure> before() {
    return before;
  }

  Shading shading() {
    return shading;
  }

  /** The time at which blocks are ranked, or NaN. */
  double missionTime() {
    return missionTime;
  }

  /** The unit that the analysis works in, or empty. */
  String unit() {
    return unit;
  }

  String failure() {
    return failure;
  }

  /** A sentence for each block that is at fault, by its name. */
  Map<String, String> faults() {
    return faults;
  }

  List<Block> lifeless() {
    return session.diagram().blocks().stream()
        .filter(block -> !block.isGroup() && block.model().isEmpty())
        .toList();
  }

  /** The parts that matter, the most critical first. Rounding keeps equals in their order. */
  List<String> ranking() {
    return session.diagram().blocks().stream()
        .filter(block -> !block.isGroup() && shading.value(block.name()) > 0)
        .map(Block::name)
        .sorted(Comparator.comparingDouble(name -> (float) -shading.value(name)))
        .toList();
  }

  /** "Reliability 0.97, criticality 12%", or empty. */
  String describe(Block block) {
    if (state != State.CURRENT || !reliabilities.containsKey(block.name())) {
      return "";
    }
    String share = Shading.text(shading.value(block.name()));
    String critical = block.isGroup() ? ", worst part " : ", criticality ";
    return "Reliability " + figure(reliabilities.getOrDefault(block.name(), 0.0))
        + (share.isEmpty() ? "" : critical + share);
  }

  /** A number with enough digits to tell 0.99998 from 1. */
  static String figure(double value) {
    int nines = value > 0.9 && value < 1 ? (int) -Math.log10(1 - value) : 0;
    return Formats.number(value, Math.max(4, Math.min(15, nines + 2)));
  }
}
