package org.meantime.workbench.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Topic;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.project.internal.Node;

/** Chooses the analyses to offer: for some data, after a result, and by the user's question. */
public final class Offers {
  private static final int MOST_FIRST = 8;
  private static final int MOST_STEPS = 4;

  /** A menu cannot wait for a pass over more rows than these. */
  private static final int ROWS_JUDGED = 10_000;

  private static final List<Topic> TAKERS = List.of(Topic.DECISION, Topic.SYSTEM);
  private static final List<Topic> FOR_REPAIRS =
      List.of(Topic.REPAIR, Topic.LIFE, Topic.OTHER, Topic.SYSTEM, Topic.TEST);
  private static final List<Topic> FOR_OTHER_DATA = List.of(
      Topic.LIFE,
      Topic.STRESS,
      Topic.OTHER,
      Topic.TREND,
      Topic.REPAIR,
      Topic.DECISION,
      Topic.SYSTEM,
      Topic.TEST);

  private Offers() {}

  /** The few analyses that head a menu, because they suit the selection. */
  public static List<Analysis> first(App app) {
    return suitable(app, app.workspace().selection()).stream().limit(MOST_FIRST).toList();
  }

  /** All analyses, under their questions. */
  public static Map<Topic, List<Analysis>> byTopic(App app) {
    Map<Topic, List<Analysis>> topics = new EnumMap<>(Topic.class);
    for (Analysis analysis : app.services().all(Analysis.class)) {
      topics.computeIfAbsent(analysis.topic(), topic -> new ArrayList<>()).add(analysis);
    }
    return topics;
  }

  /** What naturally follows an analysis: other views of its question, and what takes its model. */
  public static List<Analysis> after(App app, Item item) {
    Optional<Analysis> done =
        app.services().find(Analysis.class, item.node().orElseThrow().setup().analysis());
    if (done.isEmpty()) {
      return List.of();
    }
    List<Analysis> others = suitable(app, List.of(item)).stream()
        .filter(analysis -> !analysis.id().equals(done.get().id()))
        .toList();
    List<Analysis> alike =
        others.stream().filter(each -> each.topic() == done.get().topic()).toList();
    Stream<Analysis> takers = others.stream()
        .filter(each -> TAKERS.contains(each.topic()))
        .filter(each -> takesFit(app, List.of(item), each));
    return Stream.of(alike.stream().limit(1), takers, alike.stream().skip(1))
        .flatMap(each -> each)
        .distinct()
        .limit(MOST_STEPS)
        .toList();
  }

  /**
   * Those of some analyses that take a dataset. It reads the cells, so it is for background work.
   */
  public static List<Analysis> taking(List<Analysis> analyses, Node data) {
    Dataset dataset = data.dataset();
    return ordered(
            analyses.stream()
                .filter(analysis -> !Bindings.ofData(analysis, List.of(data)).isEmpty()
                    && (data.data().isLog() || analysis.suits(dataset))),
            List.of(data))
        .stream()
        .limit(MOST_FIRST)
        .toList();
  }

  private static List<Analysis> suitable(App app, List<Item> selection) {
    List<Node> data = Bindings.data(selection);
    List<Dataset> read = heads(data);
    return ordered(
        app.services().all(Analysis.class).stream()
            .filter(analysis -> Bindings.ofData(analysis, data).isEmpty()
                ? takesFit(app, selection, analysis)
                    && analysis.inputs().stream()
                        .allMatch(
                            input -> input.takesModel() || input.arity() == Input.Arity.OPTIONAL)
                : read.stream().allMatch(analysis::suits)),
        data);
  }

  /** Whether an analysis needs no data, and this data does not suit it. */
  static boolean doesBetterWithout(Analysis analysis, List<Node> data) {
    return analysis.inputs().stream().allMatch(input -> input.arity() == Input.Arity.OPTIONAL)
        && !Bindings.ofData(analysis, data).isEmpty()
        && !heads(data).stream().allMatch(analysis::suits);
  }

  /**
   * Whether a life in use is passed on. The units of the stressed test are then not those in
   * service.
   */
  static boolean leavesTheTest(App app, List<Item> selection, Analysis next) {
    return TAKERS.contains(next.topic())
        && selection.stream()
            .filter(Item::isAnalysis)
            .flatMap(
                item -> app
                    .services()
                    .find(Analysis.class, item.node().orElseThrow().setup().analysis())
                    .stream())
            .anyMatch(done -> done.topic() == Topic.STRESS);
  }

  /** Cells that have not been read yet are judged by their shape alone. */
  private static List<Dataset> heads(List<Node> data) {
    return data.stream()
        .filter(node -> node.data().cells().isDecoded() && !node.data().isLog())
        .map(node -> head(node.dataset()))
        .toList();
  }

  private static boolean takesFit(App app, List<Item> selection, Analysis analysis) {
    return !Bindings.withFits(app, selection, analysis, Map.of()).isEmpty();
  }

  /** The likeliest questions first. Studies of methods are left to their own menu. */
  private static List<Analysis> ordered(Stream<Analysis> analyses, List<Node> data) {
    boolean repairs =
        data.stream().anyMatch(node -> node.data().contents() == Contents.REPAIR_TIMES);
    List<Topic> order = repairs ? FOR_REPAIRS : FOR_OTHER_DATA;
    Set<Topic> represented = EnumSet.noneOf(Topic.class);
    return analyses
        .filter(analysis -> order.contains(analysis.topic()))
        // Plain times could be read as other things too. One analysis of each other kind is enough.
        .filter(analysis -> isMadeFor(analysis, data) || represented.add(analysis.topic()))
        .sorted(Comparator.comparingInt(analysis -> order.indexOf(analysis.topic())))
        .toList();
  }

  private static boolean isMadeFor(Analysis analysis, List<Node> data) {
    return data.stream()
        .map(node -> node.data().contents())
        .allMatch(held -> held != Contents.LIVES
            || analysis.inputs().stream().anyMatch(input -> input.contents() == Contents.LIVES));
  }

  private static Dataset head(Dataset dataset) {
    return dataset.rows() <= ROWS_JUDGED
        ? dataset
        : dataset.select(IntStream.range(0, ROWS_JUDGED).toArray());
  }
}
