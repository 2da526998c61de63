package org.meantime.workbench.internal.editors;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.widgets.Composite;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Widgets;
import org.meantime.workbench.internal.api.Kinds;

/**
 * An editor of one item. It builds itself once the item is there, which after a restart is not at
 * once.
 */
public final class ItemEditor {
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

  @Inject
  public ItemEditor(Composite parent, MPart part, App app) {
    this.parent = parent;
    this.part = part;
    this.app = app;
  }

  /**
   * Whether an item has an editor. That of an extension's item comes and goes with the extension.
   */
  public static boolean canEdit(App app, Item item) {
    return maker(app, item).isPresent();
  }

  private static Optional<Function<Composite, Page>> maker(App app, Item item) {
    return switch (item.kind()) {
      case "dataset" -> Optional.of(parent -> new DatasetTabs(parent, app, item));
      case "equipment" -> Optional.of(parent -> new EquipmentPage(parent, app, item));
      case "analysis" -> Optional.of(parent -> new AnalysisPage(parent, app, item));
      default -> Kinds.of(app, item).map(kind -> parent -> new ExtensionPage(parent, app, item));
    };
  }

  @PostConstruct
  void start() {
    app.workspace().listen(parent, this::refresh);
    refresh();
  }

  @Focus
  void focus() {
    page.ifPresent(Page::focus);
    app.editors().item(part).ifPresent(item -> app.workspace().select(List.of(item)));
  }

  private void refresh() {
    app.editors().item(part).ifPresent(item -> {
      if (page.isEmpty()) {
        // An earlier attempt may have failed halfway.
        Widgets.clear(parent);
        page = maker(app, item).map(maker -> maker.apply(parent));
        parent.layout(true, true);
      }
      page.ifPresent(Page::refresh);
    });
  }
}
