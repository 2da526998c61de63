package org.meantime.project.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.meantime.analysis.Measure;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;

/**
 * How some equipment stands by its stored results. Nothing is recomputed for it.
 *
 * @param id of the equipment, or empty for what lies at the top of the project
 * @param figures reliability first, then repair, availability and trend
 */
public record Standing(String id, String path, List<Evidence> figures, List<Judgement> judgements) {

  /**
   * The standing of the equipment among some items, or of the whole project if they are all of it.
   */
  public static List<Standing> of(Project project, List<Node> items) {
    return items.containsAll(project.children(""))
        ? below(project, "")
        : items.stream()
            .filter(Node::isEquipment)
            .flatMap(node -> below(project, node.id()).stream())
            .distinct()
            .toList();
  }

  /** The standing of some equipment, or of the whole project, and of all equipment below it. */
  public static List<Standing> below(Project project, String id) {
    Stream<Node> nodes = id.isEmpty()
        ? project.children("").stream().flatMap(top -> project.subtree(top).stream())
        : project.subtree(project.get(id)).stream();
    List<Standing> all = new ArrayList<>();
    if (id.isEmpty()) {
      all.add(new Standing("", "", ordered(Evidence.of(project, "")), List.of()));
    }
    nodes
        .filter(Node::isEquipment)
        .forEach(node -> all.add(new Standing(
            node.id(),
            project.path(node),
            ordered(Evidence.of(project, node.id())),
            Judgement.of(project, node))));
    return all;
  }

  /** The heading under which figures of a kind are listed. */
  public static String heading(Measure.Kind kind) {
    return switch (kind) {
      case RELIABILITY -> "Reliability";
      case REPAIR -> "Repair time";
      case AVAILABILITY -> "Availability";
      case TREND -> "Trend";
      case OTHER -> "Other figures";
    };
  }

  /** "Of 3 requirements, 2 are met and 1 is not yet shown." Empty where there are none. */
  public static String tally(List<Standing> standings) {
    List<Judgement> all =
        standings.stream().flatMap(each -> each.judgements().stream()).toList();
    List<String> counts = new ArrayList<>();
    for (Judgement.Verdict verdict : List.of(
        Judgement.Verdict.MET, Judgement.Verdict.NOT_MET, Judgement.Verdict.NOT_YET_SHOWN)) {
      long count = all.stream().filter(each -> each.verdict() == verdict).count();
      String word = verdict.label().toLowerCase(Locale.ROOT);
      if (count == 1 && all.size() == 1) {
        return "The one requirement is " + word + ".";
      }
      if (count > 0) {
        counts.add(count + (count == 1 ? " is " : " are ") + word);
      }
    }
    return all.isEmpty()
        ? ""
        : "Of " + Formats.count(all.size(), "requirement") + ", " + Formats.list(counts) + ".";
  }

  /** The requirements and figures of some equipment, as a report or a command shows them. */
  public static void describe(
      List<Standing> standings, boolean withFigures, Result.Builder result) {
    List<Standing> shown = standings.stream().filter(each -> !each.isEmpty()).toList();
    Table.Builder requirements = Table.titled(
            "Requirements", "Equipment", "Requirement", "Verdict", "Evidence")
        .note(
            "A requirement is met or not met where a one-sided bound at its confidence says so. Between the bounds, it is not yet shown.");
    Table.Builder figures = Table.titled(
        "Latest figures",
        "Equipment",
        "Figure",
        "Estimate",
        Formats.percent(Evidence.CONFIDENCE) + " bounds",
        "Before",
        "From",
        "Cautions");
    if (shown.stream()
        .flatMap(each -> each.figures().stream())
        .anyMatch(each -> each.before().isPresent())) {
      figures.note("Before is the estimate before the last change of its data.");
    }
    for (Standing standing : shown) {
      String name = standing.path().substring(standing.path().lastIndexOf('/') + 1);
      standing
          .judgements()
          .forEach(each -> requirements.row(
              name, each.requirement().describe(), each.verdict().label(), each.reason()));
      standing
          .figures()
          .forEach(each -> figures.row(
              name,
              each.measure().label(),
              each.estimate(),
              each.bounds(),
              each.before().map(each::text).orElse(""),
              each.source().name(),
              each.remarks()));
    }
    if (!tally(shown).isEmpty()) {
      result.finding(tally(shown));
    }
    if (shown.stream().flatMap(each -> each.figures().stream()).anyMatch(Evidence::stale)) {
      result.warning("Some figures are stale: their data, models or options have changed since.");
    }
    result.values().put("equipment", shown.stream().map(Standing::values).toList());
    result.table(requirements);
    if (withFigures) {
      result.table(figures);
    }
  }

  public boolean isEmpty() {
    return figures.isEmpty() && judgements.isEmpty();
  }

  private Values values() {
    return new Values()
        .put("path", path)
        .put("figures", figures.stream().map(Standing::values).toList())
        .put(
            "requirements",
            judgements.stream()
                .map(each -> each.requirement()
                    .values()
                    .put(
                        "verdict",
                        each.verdict().name().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .put("reason", each.reason()))
                .toList());
  }

  private static Values values(Evidence figure) {
    return new Values()
        .put("figure", figure.measure().label())
        .put("kind", figure.measure().kind().name().toLowerCase(Locale.ROOT))
        .put("value", figure.measure().value())
        .put("unit", figure.measure().unit())
        .put(
            "bounds",
            new double[] {figure.lower().orElse(Double.NaN), figure.upper().orElse(Double.NaN)})
        .put("before", figure.before().orElse(Double.NaN))
        .put("from", figure.source().name())
        .put("stale", figure.stale())
        .put("cautions", figure.cautions());
  }

  private static List<Evidence> ordered(List<Evidence> figures) {
    return figures.stream()
        .sorted(Comparator.comparing(each -> each.measure().kind()))
        .toList();
  }
}
