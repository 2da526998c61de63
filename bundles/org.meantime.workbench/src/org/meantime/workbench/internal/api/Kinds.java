package org.meantime.workbench.internal.api;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.widgets.Composite;
import org.meantime.workbench.ItemKind;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Item;

/** The kinds of item that extensions bring. */
public final class Kinds {
  /** An item stored under one of these names would be read back as one of ours. */
  private static final Set<String> RESERVED = Set.of("project", "equipment", "dataset", "analysis");

  private Kinds() {}

  static List<ItemKind> all(App app) {
    return app.services().all(ItemKind.class).stream()
        .filter(kind -> !RESERVED.contains(kind.id()))
        .toList();
  }

  static Optional<ItemKind> find(App app, String id) {
    return all(app).stream().filter(kind -> kind.id().equals(id)).findFirst();
  }

  /** The kind of an extension's item, while it is installed. */
  public static Optional<ItemKind> of(App app, Item item) {
    return item.isForeign() ? find(app, item.kind()) : Optional.empty();
  }

  /** Whether an item is of a kind that is not installed. */
  public static boolean isAbsent(App app, Item item) {
    return item.isForeign() && of(app, item).isEmpty();
  }

  /** Builds the editor of an extension's item, and returns what refreshes it. */
  public static Runnable createEditor(Composite parent, App app, Item item) {
    return of(app, item)
        .orElseThrow()
        .createEditor(parent, new PublicItem(app, item), new PublicWorkbench(app));
  }
}
