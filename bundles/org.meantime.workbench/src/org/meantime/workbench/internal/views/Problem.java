package org.meantime.workbench.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Services;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Rows;
import org.meantime.data.internal.Exclusions;
import org.meantime.data.internal.Texts;
import org.meantime.estimators.DataChecks;
import org.meantime.estimators.Heaping;
import org.meantime.importer.internal.EarlierReading;
import org.meantime.project.internal.Node;
import org.meantime.workbench.internal.Analyses;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.ItemActions;

/** Something that needs attention in an item, and the one step that attends to it. */
record Problem(String text, String fixLabel, BiConsumer<App, Item> fix) {
  /** The problems of a dataset. Finding them takes a pass over its rows. */
  static List<Problem> of(Node node, Services services) {
    Dataset dataset = node.dataset();
    List<Problem> problems = new ArrayList<>();
    Map<Integer, String> faults = node.data().faults(dataset);
    if (!faults.isEmpty()) {
      Map.Entry<Integer, String> first = faults.entrySet().iterator().next();
      problems.add(new Problem(
          "Row " + (first.getKey() + 1) + ": " + first.getValue()
              + (faults.size() > 1 ? " (" + faults.size() + " bad rows in all)." : "."),
          node.data().followsLog() ? "Open the Log" : "Exclude Bad Rows",
          node.data().followsLog()
              ? (app, item) -> app.editors().open(item.sibling(node.basis().get(0)))
              : Problem::excludeBadRows));
    } else if (Input.lifeData().shapes().contains(dataset.shape())
        && dataset.rows() > dataset.exclusions().size()) {
      addStatistical(dataset.included(), problems);
    }
    Stream.concat(
            Exclusions.selection(dataset).map(Formats::capitalize).stream(),
            node.data().source().earlier()
                ? EarlierReading.warnings(dataset, services).stream()
                : Stream.<String>empty())
        .forEach(text ->
            problems.add(new Problem(text, "Open", (app, item) -> app.editors().open(item))));
    if (dataset.unit().isEmpty()
        && dataset.contents() != Contents.TABLE
        && !node.data().followsLog()) {
      problems.add(
          new Problem("The unit of time is not stated.", "Set Unit…", ItemActions::setUnit));
    }
    return problems;
  }

  static Problem stale() {
    return new Problem(
        "The result is stale or missing.",
        "Recompute",
        (app, item) -> Analyses.recompute(app, List.of(item)));
  }

  private static void addStatistical(Dataset dataset, List<Problem> problems) {
    try {
      LifeData data = Rows.of(dataset).lifeData();
      Heaping.of(data.failures())
          .ifPresent(heaping -> problems.add(new Problem(
              heaping.warning(),
              "Fit with Rounding",
              analyse(
                  "fit",
                  Map.of(
                      "rounding",
                      Arrays.stream(heaping.steps())
                          .mapToObj(Formats::exact)
                          .collect(Collectors.joining(",")))))));
      DataChecks.trend(dataset, data)
          .ifPresent(trend -> problems.add(
              new Problem(trend, "Analyse Growth", analyse("growth", Map.of("between", "true")))));
    } catch (InputException e) {
      problems.add(new Problem(
          Texts.sentence(Texts.cause(e)), "Open", (app, item) -> app.editors().open(item)));
    }
  }

  private static BiConsumer<App, Item> analyse(String id, Map<String, String> options) {
    return (app, item) -> {
      app.workspace().select(List.of(item));
      Analyses.add(app, app.services().get(Analysis.class, id), options);
    };
  }

  private static void excludeBadRows(App app, Item item) {
    item.owner()
        .editRows(
            app.tasks(),
            project -> project.edit(item.id(), "Excluded the bad rows", dataset -> {
              Map<Integer, String> reasons = project.get(item.id()).data().faults(dataset);
              reasons.putAll(dataset.exclusions());
              return dataset.withExclusions(reasons);
            }));
  }
}
