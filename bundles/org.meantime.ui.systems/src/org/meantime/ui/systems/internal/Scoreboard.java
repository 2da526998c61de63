package org.meantime.ui.systems.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.meantime.analysis.Measure;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.Unit;
import org.meantime.systems.Shading;
import org.meantime.workbench.ProjectItem;

/** The system's headline figures with what the last change did to them, and its weakest blocks. */
final class Scoreboard {
  private static final int MOST_MEASURES = 3;
  private static final Set<String> MEANS = Set.of("MTTF", "MTBF");
  private static final int MOST_RANKED = 5;
  private static final int ROW = 18;

  private final Session session;
  private final Results results;
  private final Field mission;
  private final Field unit;
  private final List<Label> names = new ArrayList<>();
  private final List<Label> values = new ArrayList<>();
  private final Canvas bars;
  private final Lettering lettering;
  private List<String> ranking = List.of();
  private Shading ranked;

  Scoreboard(Composite parent, Session session, Results results, Actions actions, Control home) {
    this.session = session;
    this.results = results;
    ranked = results.shading();
    Composite row = Parts.panel(parent, 4, 0);
    mission = new Field(row, "mission-time", "Mission", home);
    unit = new Field(row, "time-unit", "in", home);
    Composite table = Parts.panel(parent, 1, 0);
    ((GridLayout) table.getLayout()).verticalSpacing = 0;
    for (int i = 0; i < MOST_MEASURES; i++) {
      names.add(Parts.label(table, SWT.NONE));
      values.add(Parts.heading(table, ""));
    }
    bars = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    GridDataFactory.fillDefaults().hint(60, (MOST_RANKED + 1) * ROW + 4).applyTo(bars);
    lettering = new Lettering(bars);
    bars.setCursor(bars.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    bars.setToolTipText(
        "Criticality is the share of the system's failures that a perfect block would prevent. Click a block to go to it.");
    bars.addListener(SWT.Paint, event -> paint(event.gc));
    bars.addListener(SWT.MouseUp, event -> {
      int place = event.y / ROW - 1;
      if (place >= 0 && place < ranking.size()) {
        actions.goTo(ranking.get(place));
      }
    });
    session.listen(this::update);
  }

  private void update() {
    String given = results
        .analysis()
        .map(item -> item.options().getOrDefault(Results.MISSION, ""))
        .orElse("");
    String usual = results.missionTime() > 0 ? Formats.number(results.missionTime()) : "time";
    mission.show("", given, usual, text -> session.attempt(() -> setMission(text)));
    unit.show(
        "",
        session.item.table().map(Dataset::unit).orElse(""),
        results.unit().isEmpty() ? "unit" : results.unit(),
        text -> session.attempt(() -> setUnit(text)));
    // The first of each kind, and the mean times. The full analysis has the rest.
    Set<Measure.Kind> kinds = new HashSet<>();
    List<Measure> measures = results.result().measures().stream()
        .filter(measure -> kinds.add(measure.kind()) || MEANS.contains(measure.label()))
        .toList();
    for (int i = 0; i < MOST_MEASURES; i++) {
      Parts.show(i < measures.size(), names.get(i), values.get(i));
      if (i < measures.size()) {
        Parts.say(names.get(i), measures.get(i).label(), Parts.MUTED);
        Parts.say(
            values.get(i),
            text(measures.get(i)),
            results.state() == Results.State.CURRENT ? Parts.PLAIN : Parts.MUTED);
      }
    }
    if (ranked != results.shading()) {
      ranked = results.shading();
      ranking = results.ranking().stream().limit(MOST_RANKED).toList();
    }
    Parts.show(!ranking.isEmpty(), bars);
    bars.redraw();
  }

  private void setMission(String text) {
    ProjectItem analysis = results.requireAnalysis();
    Map<String, String> options = new HashMap<>(analysis.options());
    options.put(Results.MISSION, text.strip());
    options.remove(Results.MISSION, "");
    analysis.setOptions(options);
  }

  /** The unit of typed times and models. Fits are converted to it. */
  private void setUnit(String text) {
    String symbol = Unit.of(text.strip()).symbol();
    session.item.edit(
        symbol.isEmpty() ? "Cleared the unit" : "Set the unit to " + symbol,
        session.item.table().orElseThrow().withUnit(symbol));
  }

  private String text(Measure measure) {
    String now = Results.figure(measure.value());
    String was = results.before().stream()
        .filter(old -> old.label().equals(measure.label()) && old.unit().equals(measure.unit()))
        .map(old -> Results.figure(old.value()))
        .filter(old -> !old.equals(now))
        .findFirst()
        .map(old -> "   was " + old)
        .orElse("");
    return (now + " " + measure.unit()).strip() + was;
  }

  /** The bars have the colours of their blocks, and so are the key to the diagram too. */
  private void paint(GC gc) {
    Theme theme = Theme.of(session.workbench);
    int width = bars.getClientArea().width;
    gc.setBackground(theme.paper());
    gc.fillRectangle(bars.getClientArea());
    gc.setFont(bars.getDisplay().getSystemFont());
    gc.setForeground(theme.muted());
    lettering.write(
        gc, "Criticality, which colours the blocks", new Rectangle(0, 0, width, ROW), SWT.LEFT);
    gc.setFont(lettering.font(12, false));
    gc.setForeground(results.state() == Results.State.CURRENT ? theme.ink() : theme.muted());
    for (int i = 0; i < ranking.size(); i++) {
      String name = ranking.get(i);
      int y = (i + 1) * ROW + 2;
      gc.setBackground(theme.fill(ranked.shade(name)));
      gc.fillRectangle(0, y, (int) Math.ceil(width * ranked.value(name) / ranked.most()), ROW - 2);
      Rectangle room = new Rectangle(4, y, width - 8, ROW - 2);
      room.width -= lettering.write(gc, Shading.text(ranked.value(name)), room, SWT.RIGHT) + 6;
      lettering.write(gc, name, room, SWT.LEFT);
    }
  }
}
