package org.meantime.workbench.internal.api;

import java.util.List;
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
import org.meantime.analysis.Services;
import org.meantime.workbench.PreferencePage;
import org.meantime.workbench.ProjectItem;
import org.meantime.workbench.Selection;
import org.meantime.workbench.Workbench;
import org.meantime.workbench.internal.App;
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
    Tasks.Slot slot = owner.getData(SLOT) instanceof Tasks.Slot earlier
        ? earlier
        : app.tasks().slot(owner);
    owner.setData(SLOT, slot);
    slot.start(name, work, done, app.dialogs()::report);
  }
}
