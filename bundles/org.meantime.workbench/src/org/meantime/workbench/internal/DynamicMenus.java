package org.meantime.workbench.internal;

import java.util.List;
import java.util.Map;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.ui.menu.MDirectMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.meantime.workbench.View;

/**
 * The parts of the main menu that follow the installed services, the selection and the recent
 * projects.
 */
public final class DynamicMenus {
  private DynamicMenus() {}

  private static MMenuElement item(EModelService model, String label, Runnable action) {
    MDirectMenuItem item = model.createModelElement(MDirectMenuItem.class);
    item.setLabel(Widgets.literal(Editors.untranslated(label)));
    item.setObject(new Runner(action));
    item.getPersistedState().put(IWorkbench.PERSIST_STATE, "false");
    return item;
  }

  /** Runs a menu item for e4. */
  public static final class Runner {
    private final Runnable action;

    Runner(Runnable action) {
      this.action = action;
    }

    @Execute
    public void execute() {
      action.run();
    }
  }

  /** The analyses that suit the selection. */
  public static final class AnalysisItems {
    @AboutToShow
    public void fill(List<MMenuElement> items, App app, EModelService model) {
      Analyses.suitable(app)
          .forEach(analysis -> items.add(item(
              model,
              analysis.label(),
              () -> app.dialogs().guard(() -> Analyses.add(app, analysis, Map.of())))));
    }
  }

  /** The projects that were opened last. */
  public static final class RecentItems {
    @AboutToShow
    public void fill(List<MMenuElement> items, App app, EModelService model) {
      app.preferences()
          .recent()
          .forEach(file -> items.add(item(
              model,
              String.valueOf(file.getFileName()),
              () -> app.dialogs().guard(() -> app.files().open(file)))));
    }
  }

  /** The views of extensions. */
  public static final class ViewItems {
    @AboutToShow
    public void fill(List<MMenuElement> items, App app, EModelService model) {
      app.services()
          .all(View.class)
          .forEach(
              view -> items.add(item(model, view.label(), () -> app.editors().showView(view))));
    }
  }
}
