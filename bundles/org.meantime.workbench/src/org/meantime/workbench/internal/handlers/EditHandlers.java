package org.meantime.workbench.internal.handlers;

import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Editing;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.dialogs.ImportWizard;

/** Undo, and the commands of the clipboard. */
final class EditHandlers {
  private EditHandlers() {}

  static final class Undo extends ItemHandler {
    @Override
    boolean suits(Item item) {
      return item.owner().states().canUndo();
    }

    @Override
    void run(App app, Item item) {
      item.owner().step(true);
    }
  }

  static final class Redo extends ItemHandler {
    @Override
    boolean suits(Item item) {
      return item.owner().states().canRedo();
    }

    @Override
    void run(App app, Item item) {
      item.owner().step(false);
    }
  }

  static final class Cut extends Handler {
    @Override
    void run(App app) {
      Editing.atFocus().ifPresent(editing -> editing.cut().run());
    }
  }

  static final class Copy extends Handler {
    @Override
    void run(App app) {
      Editing.atFocus().ifPresent(editing -> editing.copy().run());
    }
  }

  static final class Paste extends Handler {
    @Override
    void run(App app) {
      Editing.atFocus()
          .ifPresentOrElse(
              editing -> editing.paste().run(), () -> ImportWizard.importClipboard(app));
    }
  }

  static final class SelectAll extends Handler {
    @Override
    void run(App app) {
      Editing.atFocus().ifPresent(editing -> editing.selectAll().run());
    }
  }
}
