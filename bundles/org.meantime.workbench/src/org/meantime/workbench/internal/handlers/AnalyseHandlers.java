package org.meantime.workbench.internal.handlers;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.meantime.workbench.internal.Analyses;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.dialogs.SearchDialog;

/** The commands that compute. */
final class AnalyseHandlers {
  private AnalyseHandlers() {}

  static final class Fit extends Handler {
    @CanExecute
    boolean canExecute(App app) {
      return Analyses.canFit(app);
    }

    @Override
    void run(App app) {
      Analyses.fit(app);
    }
  }

  static final class Search extends Handler {
    @Override
    void run(App app) {
      SearchDialog.run(app);
    }
  }

  static final class Recompute extends ItemHandler {
    @Override
    boolean suits(Item item) {
      return !Analyses.stale(item.owner().root()).isEmpty();
    }

    @Override
    void run(App app, Item item) {
      Analyses.recompute(app, Analyses.stale(item.owner().root()));
    }
  }
}
