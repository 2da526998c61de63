package org.meantime.workbench.internal.editors;

import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Dialogs;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Widgets;
import org.meantime.workbench.internal.api.Kinds;

/** The editor that an extension brings. If it fails, it shows why, and disturbs no other part. */
final class ExtensionPage implements ItemEditor.Page {
  private final Composite parent;
  private Runnable refresher = () -> {};

  ExtensionPage(Composite parent, App app, Item item) {
    this(parent, () -> Kinds.createEditor(parent, app, item));
  }

  ExtensionPage(Composite parent, Supplier<Runnable> builder) {
    this.parent = parent;
    guard(() -> refresher = builder.get());
  }

  @Override
  public void refresh() {
    guard(refresher);
  }

  @Override
  public void focus() {
    parent.setFocus();
  }

  private void guard(Runnable step) {
    try {
      step.run();
    } catch (RuntimeException | LinkageError e) {
      refresher = () -> {};
      Widgets.clear(parent);
      Widgets.text(Widgets.panel(parent, 1, 12), Dialogs.explain(e), "warning");
      parent.layout(true, true);
    }
  }
}
