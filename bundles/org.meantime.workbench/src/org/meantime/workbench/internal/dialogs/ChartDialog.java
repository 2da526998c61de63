package org.meantime.workbench.internal.dialogs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meantime.analysis.Option;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;
import org.meantime.project.internal.ChartSettings;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Item;

/** Asks for the titles, ranges, series, note and lines of a figure. */
public final class ChartDialog {
  private static final String HIDDEN = "hidden";

  private ChartDialog() {}

  /** The figure is the analysis's own, without any settings. */
  public static void ask(App app, Item analysis, Figure figure) {
    ChartSettings now = ChartSettings.of(analysis.node().orElseThrow(), figure.id());
    List<String> keys = figure.series().stream()
        .filter(series -> series.style() != Series.Style.LABEL)
        .map(ChartSettings::key)
        .filter(key -> !key.isEmpty())
        .distinct()
        .toList();
    List<Option> form = new ArrayList<>(ChartSettings.OPTIONS);
    Map<String, String> values = new HashMap<>(now.given());
    if (!keys.isEmpty()) {
      // A name may hold commas, so a choice goes by its place.
      form.add(
          1,
          Option.of(Option.Kind.CHOICES, HIDDEN, "Leave out", "The series that are not drawn.")
              .withChoices(keys.stream()
                  .map(key -> new Option.Choice(Integer.toString(keys.indexOf(key)), key))
                  .toList())
              .withHint("Nothing"));
      values.put(
          HIDDEN,
          now.hidden().stream()
              .filter(keys::contains)
              .map(key -> Integer.toString(keys.indexOf(key)))
              .collect(Collectors.joining(",")));
    }
    new FormDialog(app, "Edit Chart", form, values).askAndDo(answer -> {
      Map<String, String> given = new HashMap<>(answer);
      List<String> hidden = Stream.of(given.getOrDefault(HIDDEN, "").split(","))
          .filter(place -> !place.isEmpty())
          .map(place -> keys.get(Integer.parseInt(place)))
          .toList();
      given.remove(HIDDEN);
      ChartSettings wanted = new ChartSettings(given, hidden);
      if (!wanted.equals(now)) {
        analysis.owner().edit(project -> wanted.keptIn(project, analysis.id(), figure));
      }
    });
  }
}
