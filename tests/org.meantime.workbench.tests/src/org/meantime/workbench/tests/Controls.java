package org.meantime.workbench.tests;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TreeItem;

/** Walks the trees of controls and of items. */
final class Controls {
  private Controls() {}

  static Stream<Control> shown(Control control) {
    if (!control.isVisible()) {
      return Stream.empty();
    }
    return Stream.concat(
        Stream.of(control),
        control instanceof Composite parent
            ? Arrays.stream(parent.getChildren()).flatMap(Controls::shown)
            : Stream.empty());
  }

  static Stream<TreeItem> withDescendants(TreeItem item) {
    return Stream.concat(
        Stream.of(item), Arrays.stream(item.getItems()).flatMap(Controls::withDescendants));
  }
}
