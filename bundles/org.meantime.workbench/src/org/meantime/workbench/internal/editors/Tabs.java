package org.meantime.workbench.internal.editors;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.meantime.data.internal.Texts;
import org.meantime.workbench.internal.Menus;
import org.meantime.workbench.internal.Widgets;

/** A row of tabs that all show one control, which is filled for the tab that is chosen. */
final class Tabs {

  private final CTabFolder folder;
  private final ToolBar tools;

  Tabs(Composite parent, Runnable chosen) {
    folder = new CTabFolder(parent, SWT.FLAT);

    tools = Widgets.styled(new ToolBar(folder, SWT.FLAT), "tabs");

    folder.addListener(SWT.Selection, event -> chosen.run());
  }

  CTabFolder folder() {
    return folder;
  }

  /** The buttons at the end of the row. */
  ToolBar tools() {
    return tools;
  }

  int chosen() {
    return folder.getSelectionIndex();
  }

  void set(List<String> titles, int chosen, Control shared) {
    while (folder.getItemCount() > titles.size()) {
      folder.getItem(folder.getItemCount() - 1).dispose();
    }
    for (int i = 0; i < titles.size(); i++) {
      CTabItem tab = i < folder.getItemCount() ? folder.getItem(i) : new CTabItem(folder, SWT.NONE);
      tab.setText(Widgets.literal(Texts.oneLine(titles.get(i))));
      tab.setControl(shared);
    }
    if (!titles.isEmpty()) {
      folder.setSelection(Math.max(0, chosen));
      shared.setVisible(true);
    }
  }

  /** A last button, and a double click on the tabs, ask for all the room or give it back. */
  void onEnlarge(Runnable toggle) {
    Menus.tool(tools, "enlarge", "Enlarge or Restore", toggle);
    folder.setTopRight(tools, SWT.RIGHT);
    folder.addListener(SWT.MouseDoubleClick, event -> toggle.run());
  }
}
