package org.meantime.workbench.internal.views;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.widgets.Composite;
import org.meantime.analysis.Progress;
import org.meantime.analysis.internal.FormWords;
import org.meantime.data.InputException;
import org.meantime.data.internal.Texts;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Tasks;
import org.meantime.workbench.internal.Widgets;

/** The checks of the current project's data and results, each with a quick fix. */
public final class ProblemsView {
  private static final int MOST_SHOWN = 60;

  private record Found(String id, Problem problem) {}

  private final App app;
  private final Composite page;
  private final Tasks.Slot checking;
  private final Map<Data, List<Problem>> known = Collections.synchronizedMap(new WeakHashMap<>());
  private Optional<Project> checked = Optional.empty();

  @Inject
  public ProblemsView(Composite parent, App app) {
    this.app = app;
    page = Widgets.scrolling(parent, 8);
    checking = app.tasks().slot(page);
    Widgets.text(page, "No problems.", "muted");
    app.workspace().listen(page, Widgets.debounced(page, 200, this::refresh));
    refresh();
  }

  @Focus
  void focus() {
    page.setFocus();
  }

  private void refresh() {
    Optional<Item> root = app.workspace().current().map(item -> item.owner().root());
    if (root.map(Item::project).equals(checked)) {
      return;
    }
    checked = root.map(Item::project);
    Project project = checked.orElse(Project.EMPTY);
    checking.start(
        "Checking data",
        progress -> find(project, progress),
        found -> show(root, found),
        error -> checked = Optional.empty());
  }

  private List<Found> find(Project project, Progress progress) {
    List<Found> found = new ArrayList<>();
    List<Node> nodes = project.nodes();
    for (int i = 0; i < nodes.size(); i++) {
      progress.report((double) i / nodes.size());
      Node node = nodes.get(i);
      List<Problem> problems = node.content() instanceof Data data
          ? known.computeIfAbsent(data, key -> check(node))
          : project.isStale(node) ? List.of(Problem.stale()) : List.of();
      problems.forEach(problem -> found.add(new Found(node.id(), problem)));
    }
    return found;
  }

  private List<Problem> check(Node node) {
    try {
      return Problem.of(node, app.services());
    } catch (InputException e) {
      return List.of(new Problem(
          Texts.sentence(Texts.cause(e)),
          "Delete",
          (app, item) -> item.owner().edit(project -> project.remove(item.id()))));
    }
  }

  private void show(Optional<Item> root, List<Found> found) {
    Widgets.clear(page);
    FormWords words = FormWords.of("fit", app.services());
    for (Found each : found.subList(0, Math.min(MOST_SHOWN, found.size()))) {
      Item item = root.orElseThrow().sibling(each.id());
      Widgets.text(page, item.name() + ": " + words.text(each.problem().text()), "");
      Widgets.button(
          page,
          each.problem().fixLabel(),
          () -> app.dialogs().guard(() -> each.problem().fix().accept(app, item)));
    }
    if (found.isEmpty() || found.size() > MOST_SHOWN) {
      Widgets.text(
          page, found.isEmpty() ? "No problems." : found.size() - MOST_SHOWN + " more.", "muted");
    }
    Widgets.reflow(page);
  }
}
