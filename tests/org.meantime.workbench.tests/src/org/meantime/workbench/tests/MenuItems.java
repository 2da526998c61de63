package org.meantime.workbench.tests;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Finds the items of menus by their labels. */
final class MenuItems {
  private MenuItems() {}

  static Optional<MenuItem> opened(Menu menu, String label) {
    menu.notifyListeners(SWT.Show, new Event());
    return item(menu, label)
        .or(() -> Arrays.stream(menu.getItems())
            .map(MenuItem::getMenu)
            .filter(Objects::nonNull)
            .flatMap(below -> opened(below, label).stream())
            .findFirst())
        .filter(MenuItem::isEnabled);
  }

  static Optional<MenuItem> item(Menu menu, String label) {
    return Arrays.stream(menu.getItems())
        .filter(item -> plain(item).equals(label))
        .findFirst();
  }

  static String plain(MenuItem item) {
    return item.getText().replaceAll("[&…]|\t.*", "");
  }
}
