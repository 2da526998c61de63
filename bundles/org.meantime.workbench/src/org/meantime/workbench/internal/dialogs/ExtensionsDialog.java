package org.meantime.workbench.internal.dialogs;

import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.meantime.extensions.internal.Extension;
import org.meantime.extensions.internal.Extensions;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Widgets;

/** Lists, installs and removes extensions. They take effect at once. */
public final class ExtensionsDialog extends PlainDialog {
  private final App app;
  private final Extensions extensions = Extensions.of(App.bundleContext());

  public ExtensionsDialog(App app) {
    super(app, "Extensions", "");
    this.app = app;
  }

  @Override
  void fill(Composite page) {
    Composite list = Widgets.scrolling(page, 0);
    GridDataFactory.fillDefaults().grab(true, true).hint(560, 220).applyTo(list.getParent());
    Widgets.text(
        page, "An extension runs with your rights. Install only those that you trust.", "muted");
    Widgets.button(
        page,
        "&Install…",
        () -> change(
            list,
            () -> app.dialogs()
                .open("Install Extension", Map.of("OSGi bundles", "*.jar"))
                .ifPresent(extensions::install)));
    show(list);
  }

  private void change(Composite list, Runnable change) {
    app.dialogs().guard(change);
    show(list);
    app.workspace().changed();
  }

  private void show(Composite list) {
    Widgets.clear(list);
    if (extensions.list().isEmpty()) {
      Widgets.text(list, "No extension is installed.", "");
    }
    for (Extension extension : extensions.list()) {
      Composite row = Widgets.across(Widgets.panel(list, 2, 0));
      Widgets.across(Widgets.text(
          row,
          extension.name() + " " + extension.version()
              + (extension.problem().isEmpty() ? "" : " is not running: " + extension.problem()),
          extension.problem().isEmpty() ? "" : "warning"));
      Widgets.button(row, "Remove", () -> change(list, () -> extensions.remove(extension.name())));
    }
    Widgets.reflow(list);
  }
}
