package org.meantime.workbench.internal.api;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Composite;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.project.internal.Data;
import org.meantime.workbench.DatasetEditor;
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

  /** The first editor of an extension that recognises a plain table. */
  public static Optional<DatasetEditor> editorOf(App app, Item dataset) {
    Data data = dataset.project().get(dataset.id()).data();
    if (data.contents() != Contents.TABLE || data.isLog()) {
      return Optional.empty();
    }
    Dataset headings = Data.withoutRows(data.headings());
    return app.services().all(DatasetEditor.class).stream()
        .filter(editor -> recognises(editor, headings))
        .findFirst();
  }

  /** A faulty extension must not keep the user from the plain table. */
  private static boolean recognises(DatasetEditor editor, Dataset headings) {
    try {
      return editor.recognises(headings);
    } catch (RuntimeException | LinkageError e) {
      ILog.of(Kinds.class).error("The editor " + editor.id() + " has a fault", e);
      return false;
    }
  }

  /** Builds an extension's editor of a dataset, and returns what refreshes it. */
  public static Runnable createEditor(Composite parent, App app, Item item, DatasetEditor editor) {
    return editor.createEditor(parent, new PublicItem(app, item), new PublicWorkbench(app));
  }
}
