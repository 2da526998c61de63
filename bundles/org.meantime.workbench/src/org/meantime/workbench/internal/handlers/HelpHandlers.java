package org.meantime.workbench.internal.handlers;

import org.eclipse.e4.core.di.annotations.Execute;
import org.meantime.analysis.internal.Version;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Dialogs;
import org.meantime.workbench.internal.dialogs.ExtensionsDialog;
import org.meantime.workbench.internal.dialogs.HelpDialog;

/** The commands of the Help menu. */
final class HelpHandlers {
  private HelpHandlers() {}

  static final class Help extends Handler {
    @Override
    void run(App app) {
      new HelpDialog(app).open();
    }
  }

  static final class ShowExtensions extends Handler {
    @Override
    void run(App app) {
      new ExtensionsDialog(app).open();
    }
  }

  static final class About {
    @Execute
    void execute(Dialogs dialogs) {
      dialogs.inform(
          "About Meantime",
          "Meantime " + Version.NUMBER
              + "\n\nA workbench for reliability and maintainability engineers."
              + "\nNOTICES.md, in its folder, credits the software and data that it includes.");
    }
  }
}
