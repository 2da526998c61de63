package org.meantime.workbench.internal.handlers;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Workspace;

/** A handler of a command on the current item. */
abstract class ItemHandler extends Handler {
  @CanExecute
  final boolean canExecute(Workspace workspace) {
    return workspace.current().filter(this::suits).isPresent();
  }

  @Override
  final void run(App app) {
    app.workspace().current().filter(this::suits).ifPresent(item -> run(app, item));
  }

  boolean suits(Item item) {
    return true;
  }

  abstract void run(App app, Item item);
}
