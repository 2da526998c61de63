package org.meantime.workbench.internal;

import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Context menus and small tool bars. */
public final class Menus {
  private Menus() {}

  /** Gives controls a context menu, which is filled each time that it opens. */
  public static void attach(Consumer<Menu> filler, Control... controls) {
    for (Control control : controls) {
      Menu menu = new Menu(control);
      menu.addListener(SWT.Show, event -> {
        Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
        filler.accept(menu);
      });
      control.setMenu(menu);
    }
  }

  /** Opens a control's context menu below it. */
  public static void drop(Control control) {
    control.getMenu().setLocation(control.toDisplay(0, control.getSize().y));
    control.getMenu().setVisible(true);
  }

  public static void item(Menu menu, String label, boolean enabled, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(label);
    item.setEnabled(enabled);
    item.addListener(SWT.Selection, event -> action.run());
  }

  /** Adds a submenu, and returns it. */
  public static Menu cascade(Menu menu, String label) {
    MenuItem item = new MenuItem(menu, SWT.CASCADE);
    item.setText(label);
    item.setMenu(new Menu(menu));
    return item.getMenu();
  }

  public static void separator(Menu menu) {
    new MenuItem(menu, SWT.SEPARATOR);
  }

  /** A button with an icon, which its tip names. */
  public static void tool(ToolBar bar, String icon, String tip, Runnable action) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setImage(Icons.get(icon));
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> action.run());
  }
}
