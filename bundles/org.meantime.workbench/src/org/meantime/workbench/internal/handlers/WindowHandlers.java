package org.meantime.workbench.internal.handlers;

import jakarta.inject.Named;
import org.eclipse.e4.core.di.annotations.Execute;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Editors;
import org.meantime.workbench.internal.dialogs.PreferencesDialog;

/** The commands of the Window menu. */
final class WindowHandlers {
  private WindowHandlers() {}

  static final class ShowView {
    @Execute
    void execute(Editors editors, @Named("org.eclipse.ui.views.showView.viewId") String view) {
      editors.showView(view);
    }
  }

  static final class NextEditor {
    @Execute
    void execute(Editors editors) {
      editors.cycle(1);
    }
  }

  static final class PreviousEditor {
    @Execute
    void execute(Editors editors) {
      editors.cycle(-1);
    }
  }

  static final class Maximize {
    @Execute
    void execute(Editors editors) {
      editors.toggleMaximized();
    }
  }

  static final class CloseEditor {
    @Execute
    void execute(Editors editors) {
      editors.closeActive();
    }
  }

  static final class ResetLayout extends Handler {
    @Override
    void run(App app) {
      app.editors().resetLayout();
    }
  }

  static final class ShowPreferences extends Handler {
    @Override
    void run(App app) {
      new PreferencesDialog(app).open();
    }
  }
}
