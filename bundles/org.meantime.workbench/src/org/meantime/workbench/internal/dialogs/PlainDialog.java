package org.meantime.workbench.internal.dialogs;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Widgets;

/**
 * A resizable dialog with a title, whose subclasses need not deal with JFace's unannotated types.
 */
abstract class PlainDialog extends Dialog {
  private final String title;
  private final String acceptLabel;

  /** With an empty label for accepting, the dialog has only a Close button. */
  PlainDialog(App app, String title, String acceptLabel) {
    super(app.dialogs().shell());
    this.title = title;
    this.acceptLabel = acceptLabel;
  }

  /** Fills a panel of one column. */
  abstract void fill(Composite page);

  @Override
  protected final boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected final Control createDialogArea(Composite parent) {
    parent.getShell().setText(title);
    Composite page = Widgets.filling(Widgets.panel(parent, 1, 12));
    // The focus would else begin on a button, and pass to Cancel when that one is disabled for a
    // moment.
    parent.getDisplay().asyncExec(() -> {
      if (!page.isDisposed()) {
        page.setFocus();
      }
    });
    fill(page);
    return page;
  }

  @Override
  @NonNullByDefault({})
  protected final void createButtonsForButtonBar(Composite parent) {
    if (!acceptLabel.isEmpty()) {
      createButton(parent, IDialogConstants.OK_ID, acceptLabel, true);
    }
    createButton(
        parent,
        IDialogConstants.CANCEL_ID,
        acceptLabel.isEmpty() ? "Close" : "Cancel",
        acceptLabel.isEmpty());
  }
}
