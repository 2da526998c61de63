package org.meantime.workbench.internal.views;

import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.meantime.data.Formats;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Graph;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Setup;
import org.meantime.workbench.ItemKind;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Widgets;
import org.meantime.workbench.internal.api.Kinds;

/** The facts of the selected item, and its notes. */
public final class PropertiesView {
  private final App app;
  private final Composite page;
  private final Composite facts;
  private final Text notes;

  /** A changed fact seldom needs more room, and must not hold up the redraw of a result. */
  private final Runnable reflowSoon;

  private Map<String, String> listed = Map.of("", "");
  private Optional<Item> noted = Optional.empty();
  private String storedNotes = "";

  @Inject
  public PropertiesView(Composite parent, App app) {
    this.app = app;
    page = Widgets.scrolling(parent, 8);
    reflowSoon = Widgets.debounced(page, 400, () -> Widgets.reflow(page));
    facts = Widgets.across(Widgets.panel(page, 2, 0));
    notes = new Text(page, SWT.BORDER | SWT.MULTI | SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, true).hint(80, 36).applyTo(notes);
    notes.setToolTipText("Notes, which reports include");
    notes.addListener(SWT.Traverse, event -> event.doit |= event.character == SWT.TAB);
    Runnable typed = Widgets.debounced(notes, 700, this::storeNotes);
    notes.addListener(SWT.Modify, event -> typed.run());
    notes.addListener(SWT.FocusOut, event -> storeNotes());
    app.workspace().listen(page, this::refresh);
    refresh();
  }

  @Focus
  void focus() {
    notes.setFocus();
  }

  private void storeNotes() {
    if (!notes.getText().equals(storedNotes)) {
      storedNotes = notes.getText();
      noted
          .filter(item -> item.node().isPresent())
          .ifPresent(item -> item.owner()
              .edit(project -> project.put(
                  project.get(item.id()).withNotes(storedNotes),
                  "Changed the notes of " + Formats.quote(item.name()))));
    }
  }

  private void refresh() {
    Optional<Item> item = app.workspace().current();
    Map<String, String> now = item.map(this::facts).orElse(Map.of());
    String text = item.flatMap(Item::node).map(Node::notes).orElse("");
    boolean same = item.equals(noted);
    if (!same || !text.equals(storedNotes)) {
      noted = item;
      storedNotes = text;
      notes.setText(text);
    }
    if (now.equals(listed)) {
      return;
    }
    if (same && List.copyOf(now.keySet()).equals(List.copyOf(listed.keySet()))) {
      Control[] labels = facts.getChildren();
      int place = 1;
      for (String value : now.values()) {
        ((Label) labels[place]).setText(Widgets.literal(value));
        place += 2;
      }
      reflowSoon.run();
    } else {
      Widgets.clear(facts);
      now.forEach((label, value) -> {
        GridDataFactory.fillDefaults().applyTo(Widgets.text(facts, label, "muted"));
        Widgets.text(facts, value, "");
      });
      Widgets.show(notes, item.flatMap(Item::node).isPresent());
      Widgets.reflow(page);
    }
    listed = now;
  }

  private Map<String, String> facts(Item item) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Name", item.name());
    item.node()
        .ifPresentOrElse(
            node -> {
              facts.put(
                  "Kind",
                  Kinds.of(app, item)
                      .map(ItemKind::label)
                      .orElse(Formats.capitalize(item.project().kind(node))));
              if (node.content() instanceof Data data) {
                facts.put("Holds", data.holds().label() + ": " + data.describe());
                facts.put("Origin", data.source().origin());
              } else if (node.content() instanceof Setup setup) {
                facts.put(
                    "Result",
                    setup
                        .outcome()
                        .map(o -> (item.project().isStale(node) ? "Stale, from " : "")
                            + HistoryView.local(o.time()) + ", Meantime " + o.version())
                        .orElse("None yet"));
              }
              Graph graph = new Graph(item.project());
              facts.put("Rests on", graph.names(graph.basis(node)));
              facts.put("Used by", graph.names(graph.users(node)));
              facts.values().removeIf(String::isEmpty);
              facts.put("Notes", "");
            },
            () -> facts.put(
                "File",
                item.owner().isUntitled()
                    ? "Not saved yet"
                    : item.owner().store().file().toString()));
    return facts;
  }
}
