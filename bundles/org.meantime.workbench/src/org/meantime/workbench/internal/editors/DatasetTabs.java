package org.meantime.workbench.internal.editors;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.meantime.workbench.DatasetEditor;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Widgets;
import org.meantime.workbench.internal.api.Kinds;

/** A dataset's grid, behind the editor of any extension that recognises the dataset. */
final class DatasetTabs implements ItemEditor.Page {
  private final Composite parent;
  private final App app;
  private final Item item;
  private Optional<DatasetEditor> editor = Optional.empty();
  private Optional<ItemEditor.Page> shown = Optional.empty();

  DatasetTabs(Composite parent, App app, Item item) {
    this.parent = parent;
    this.app = app;
    this.item = item;
  }

  @Override
  public void refresh() {
    Optional<DatasetEditor> wanted = Kinds.editorOf(app, item);
    if (shown.isEmpty() || !wanted.equals(editor)) {
      editor = wanted;
      Widgets.clear(parent);
      shown =
          Optional.of(wanted.isPresent() ? tabs(wanted.get()) : new DatasetPage(parent, app, item));
      parent.layout(true, true);
    }
    shown.ifPresent(ItemEditor.Page::refresh);
  }

  @Override
  public void focus() {
    shown.ifPresent(ItemEditor.Page::focus);
  }

  private ItemEditor.Page tabs(DatasetEditor special) {
    CTabFolder folder = new CTabFolder(parent, SWT.FLAT | SWT.BOTTOM);
    Composite front = tab(folder, special.label());
    Composite back = tab(folder, "Table");
    ItemEditor.Page own =
        new ExtensionPage(front, () -> Kinds.createEditor(front, app, item, special));
    ItemEditor.Page grid = new DatasetPage(back, app, item);
    folder.setSelection(0);
    // Only the page in front follows the project, so that an edit costs no more than it must.
    folder.addListener(SWT.Selection, event -> {
      shown = Optional.of(folder.getSelectionIndex() == 0 ? own : grid);
      refresh();
      focus();
    });
    return own;
  }

  private static Composite tab(CTabFolder folder, String label) {
    Composite page = new Composite(folder, SWT.NONE);
    page.setLayout(new FillLayout());
    CTabItem tab = new CTabItem(folder, SWT.NONE);
    tab.setText(Widgets.literal(label));
    tab.setControl(page);
    return page;
  }
}
