package org.meantime.workbench.internal.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.e4.ui.workbench.modeling.ESelectionService;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.internal.FormWords;
import org.meantime.plot.Figure;
import org.meantime.plot.internal.Box;
import org.meantime.project.internal.Computations;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.Setup;
import org.meantime.workbench.PreferencePage;
import org.meantime.workbench.ProjectItem;
import org.meantime.workbench.Selection;
import org.meantime.workbench.Workbench;
import org.meantime.workbench.internal.Analyses;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Dialogs;
import org.meantime.workbench.internal.Editing;
import org.meantime.workbench.internal.Exports;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Tasks;

/** The {@link App} as extensions see it. */
public record PublicWorkbench(App app) implements Workbench {
  private static final String SLOT = "org.meantime.slot";

  /** Keeps the window's selection service told. Parts without a selection inherit the window's. */
  public void publishSelection(ESelectionService service, Widget window) {
    AtomicReference<Optional<Selection>> published = new AtomicReference<>(Optional.empty());
    Runnable publish = () -> {
      Optional<Selection> now = Optional.of(selection());
      if (!published.getAndSet(now).equals(now)) {
        service.setSelection(now.get());
      }
    };
    app.workspace().listen(window, publish);
    publish.run();
  }

  @Override
  public Services services() {
    return app.services();
  }

  @Override
  public Selection selection() {
    List<Item> selected = app.workspace().selection();
    Stream<Item> items =
        selected.isEmpty() ? app.workspace().current().stream() : selected.stream();
    return new Selection(
        items.<ProjectItem>map(item -> new PublicItem(app, item)).toList());
  }

  @Override
  public ProjectItem place() {
    return new PublicItem(app, app.files().currentOrNew());
  }

  @Override
  public Options preferences(String id) {
    PreferencePage page = app.services().get(PreferencePage.class, id);
    return new Options(page.options(), app.preferences().settings(page));
  }

  @Override
  public boolean isDark() {
    return app.preferences().isDark();
  }

  @Override
  public void open(ProjectItem item) {
    if (item.exists()) {
      app.editors().open(PublicItem.unwrap(item));
    }
  }

  @Override
  public void announce(String message) {
    app.workspace().announce(message);
  }

  @Override
  public <@NonNull T> void compute(
      Control owner, String name, Function<Progress, T> work, Consumer<T> done) {
    slot(owner).start(name, work, done, app.dialogs()::report);
  }

  @Override
  public void analyse(
      Control owner, ProjectItem analysis, Consumer<Result> done, Consumer<String> failed) {
    Item item = PublicItem.unwrap(analysis);
    Project begun = item.project();
    Node node = begun.get(item.id());
    FormWords words = FormWords.of(node.setup().analysis(), app.services());
    slot(owner)
        .start(
            "Computing " + node.name(),
            progress -> {
              Map<String, Setup> computed = begun.isStale(node)
                  ? Computations.computeWithBasis(begun, node, app.services(), progress)
                  : Map.of();
              Setup setup = computed.getOrDefault(node.id(), node.setup());
              return Map.entry(
                  computed, words.result(setup.outcome().orElseThrow().result().get()));
            },
            outcome -> {
              if (!item.owner().states().canRedo()) {
                Analyses.store(item, outcome.getKey(), begun);
              }
              if (!owner.isDisposed()) {
                done.accept(outcome.getValue());
              }
            },
            error -> failed.accept(words.text(Dialogs.explain(error))));
  }

  @Override
  public void acceptDrops(Control control, Drops drops) {
    new ItemDrops(this, control, drops).listen();
  }

  @Override
  public void onEditing(
      Control control, Runnable cut, Runnable copy, Runnable paste, Runnable selectAll) {
    new Editing(cut, copy, paste, selectAll).attachTo(control);
  }

  @Override
  public void export(Figure figure, int width, int height) {
    Exports.image(app, figure, new Box(0, 0, width, height));
  }

  private Tasks.Slot slot(Control owner) {
    Tasks.Slot slot = owner.getData(SLOT) instanceof Tasks.Slot earlier
        ? earlier
        : app.tasks().slot(owner);
    owner.setData(SLOT, slot);
    return slot;
  }
}
