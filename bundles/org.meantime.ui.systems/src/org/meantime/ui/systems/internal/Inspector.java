package org.meantime.ui.systems.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Role;
import org.meantime.data.Formats;
import org.meantime.systems.BlockDiagram;
import org.meantime.systems.BlockDiagram.Block;
import org.meantime.systems.BlockDiagram.Kind;
import org.meantime.systems.BlockDiagram.Row;
import org.meantime.ui.systems.internal.edits.Networks;

/** The cells of the selected blocks. A change is made to all of them. */
final class Inspector {
  private final Session session;
  private final Results results;
  private final Actions actions;
  private final Control home;
  private final Label title;
  private final Label figures;
  private final Composite form;
  private final Link more;
  private final Link fewer;
  private final Map<String, Field> fields = new HashMap<>();
  private final Map<String, String> further = new LinkedHashMap<>();
  private boolean showingAll;

  Inspector(Composite parent, Session session, Results results, Actions actions, Control home) {
    this.session = session;
    this.results = results;
    this.actions = actions;
    this.home = home;
    title = Parts.heading(parent, "");
    form = Parts.panel(parent, 2, 0);
    figures = Parts.label(parent, SWT.WRAP);
    for (Role role : BlockDiagram.ROLES) {
      field(role.id(), role.equals(BlockDiagram.BLOCK) ? "Name" : role.label()).hide();
    }
    // The analysis says what else it reads of a block, such as its spares.
    session.workbench.services().find(Analysis.class, Results.ANALYSIS).stream()
        .flatMap(analysis -> analysis.inputs().stream().limit(1))
        .flatMap(input -> input.roles().stream())
        .filter(role -> !fields.containsKey(role.id()))
        .forEach(role -> further.put(role.id(), role.label()));
    more = Parts.link(parent, "Spares, delays and more", () -> showAll(true));
    fewer = Parts.link(parent, "Fewer fields", () -> showAll(false));
    session.listen(this::update);
  }

  private void showAll(boolean all) {
    showingAll = all;
    session.changed();
  }

  private Field field(String column, String label) {
    return fields.computeIfAbsent(column, key -> {
      form.requestLayout();
      return new Field(form, "block-" + column, label, home);
    });
  }

  private void update() {
    List<Block> blocks = session.selectedBlocks();
    List<Block> parts = actions.selectedParts();
    Optional<Block> only =
        blocks.stream().filter(block -> session.selection().size() == 1).findFirst();
    Parts.say(
        title,
        only.map(Inspector::kind).orElse(Formats.count(blocks.size(), "block") + " selected"),
        Parts.PLAIN);
    String fault =
        only.map(block -> results.faults().getOrDefault(block.name(), "")).orElse("");
    Parts.say(
        figures,
        fault.isEmpty() ? only.map(results::describe).orElse("") : fault,
        fault.isEmpty() ? Parts.MUTED : Parts.WARNING);

    Set<Field> used = new HashSet<>();
    only.ifPresent(block -> showOwn(block, used));
    if (!parts.isEmpty()) {
      showCell(parts, BlockDiagram.LIFE.id(), "Drop a fit, or press L", used);
      showCell(parts, BlockDiagram.REPAIR.id(), "None", used);
    }
    Set<String> filled = new TreeSet<>();
    blocks.forEach(block -> filled.addAll(block.cells().keySet()));
    Set<String> columns =
        new LinkedHashSet<>(showingAll && !parts.isEmpty() ? further.keySet() : Set.of());
    columns.addAll(filled);
    columns.removeIf(
        column -> column.equals(BlockDiagram.NEEDS.id()) || used.contains(fields.get(column)));
    columns.forEach(column -> showCell(parts.isEmpty() ? blocks : parts, column, "", used));
    fields.values().stream().filter(field -> !used.contains(field)).forEach(Field::hide);
    Parts.show(!showingAll && !parts.isEmpty() && !further.isEmpty(), more);
    Parts.show(showingAll && !parts.isEmpty(), fewer);
  }

  private static String kind(Block block) {
    return (block.isGroup() ? "Group: " + block.rule() : "Block")
        + (block.places() > 1 ? ", used in " + block.places() + " places" : "");
  }

  private void showOwn(Block block, Set<Field> used) {
    Row row = session.selection().get(0);
    String name = block.name();
    take(BlockDiagram.BLOCK.id(), used).show(name, name, "", text -> session.rename(name, text));
    if (block.isGroup()) {
      take(BlockDiagram.NEEDS.id(), used)
          .show(
              name,
              block.cell(BlockDiagram.NEEDS.id()),
              "all, any, 2, standby, path",
              text -> actions.arrange(
                  text.isBlank() ? Kind.ALL.word() : text.strip().toLowerCase(Locale.ROOT)));
    }
    if (session.inNetwork(row)) {
      take(BlockDiagram.FROM.id(), used)
          .show(name, row.from(), "A junction", text -> join(row, text, row.to()));
      take(BlockDiagram.TO.id(), used)
          .show(name, row.to(), "A junction", text -> join(row, row.from(), text));
    }
  }

  private void join(Row row, String from, String to) {
    session.edit(
        "Rewired " + Formats.quote(row.block()), draft -> Networks.join(draft.line(row), from, to));
  }

  private void showCell(List<Block> blocks, String column, String hint, Set<Field> used) {
    List<String> values =
        blocks.stream().map(block -> block.cell(column)).distinct().toList();
    boolean alike = values.size() == 1;
    take(column, used)
        .show(
            blocks.stream().map(Block::name).toList(),
            alike ? values.get(0) : "",
            alike ? hint : "They differ",
            text -> session.set(blocks, column, text));
  }

  private Field take(String column, Set<Field> used) {
    Field field = field(column, further.getOrDefault(column, Formats.capitalize(column)));
    used.add(field);
    return field;
  }
}
