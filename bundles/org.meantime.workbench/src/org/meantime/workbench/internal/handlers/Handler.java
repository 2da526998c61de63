package org.meantime.workbench.internal.handlers;

import org.eclipse.e4.core.di.annotations.Execute;
import org.meantime.workbench.internal.App;

/** A handler whose failure is shown to the user. Eclipse would only log it. */
abstract class Handler {
  @Execute
  final void execute(App app) {
    app.dialogs().guard(() -> run(app));
  }

  abstract void run(App app);
}
