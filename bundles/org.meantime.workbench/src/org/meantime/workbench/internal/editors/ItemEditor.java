package org.meantime.workbench.internal.editors;

import jakarta.annotation.PostConstruct;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.widgets.Composite;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Widgets;

/**
 * An editor of one item. It builds itself once the item is there, which after a restart is not at
 * once.
 */
abstract class ItemEditor {
  private final App app;
  private final MPart part;
  private final Composite parent;
  private Optional<Page> page = Optional.empty();

  /** The contents of an editor. */
  interface Page {
    /** Follows a change of the project or the preferences. */
    void refresh();

    void focus();
  }

  ItemEditor(Composite parent, MPart part, App app) {
    this.parent = parent;
    this.part = part;
    this.app = app;
  }

  abstract Page createPage(Composite inside, App shared, Item item);

  @PostConstruct
  final void start() {
    app.workspace().listen(parent, this::refresh);
    refresh();
  }

  @Focus
  final void focus() {
    page.ifPresent(Page::focus);
    app.editors().item(part).ifPresent(item -> app.workspace().select(List.of(item)));
  }

  private void refresh() {
    app.editors().item(part).ifPresent(item -> {
      if (page.isEmpty()) {
        // An earlier attempt may have failed halfway.
        Widgets.clear(parent);
        page = Optional.of(createPage(parent, app, item));
        parent.layout(true, true);
      }
      page.ifPresent(Page::refresh);
    });
  }
}
