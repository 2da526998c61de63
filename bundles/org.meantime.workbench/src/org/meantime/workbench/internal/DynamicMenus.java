package org.meantime.workbench.internal;

import java.util.List;
import java.util.Map;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.ui.menu.MDirectMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MDynamicMenuContribution;
import org.eclipse.e4.ui.model.application.ui.menu.MMenu;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuSeparator;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.meantime.analysis.Analysis;
import org.meantime.workbench.MenuEntry;
import org.meantime.workbench.View;
import org.meantime.workbench.internal.api.Entries;

/**
 * The parts of the main menu that follow the installed services, the selection and the recent
 * projects.
 */
public final class DynamicMenus {
  private DynamicMenus() {}

  private static MMenuElement item(EModelService model, String label, Runnable action) {
    return item(model, label, true, action);
  }

  private static MMenuElement item(
      EModelService model, String label, boolean enabled, Runnable action) {
    MDirectMenuItem item = model.createModelElement(MDirectMenuItem.class);
    item.setLabel(Widgets.literal(Editors.untranslated(label)));
    item.setObject(new Runner(enabled, action));
    item.setEnabled(enabled);
    return unsaved(item);
  }

  private static MMenuElement unsaved(MMenuElement element) {
    element.getPersistedState().put(IWorkbench.PERSIST_STATE, "false");
    return element;
  }

  /** Runs a menu item for e4. */
  public static final class Runner {
    private final boolean enabled;
    private final Runnable action;

    Runner(boolean enabled, Runnable action) {
      this.enabled = enabled;
      this.action = action;
    }

    @CanExecute
    public boolean canExecute() {
      return enabled;
    }

    @Execute
    public void execute() {
      action.run();
    }
  }

  /** The analyses that suit the selection, and then all of them under their questions. */
  public static final class AnalysisItems {
    @AboutToShow
    public void fill(List<MMenuElement> items, App app, EModelService model) {
      Offers.first(app).forEach(analysis -> items.add(adding(app, model, analysis)));
      if (!items.isEmpty()) {
        items.add(unsaved(model.createModelElement(MMenuSeparator.class)));
      }
      Offers.byTopic(app).forEach((topic, analyses) -> {
        MMenu menu = model.createModelElement(MMenu.class);
        menu.setLabel(topic.question());
        analyses.forEach(analysis -> menu.getChildren().add(adding(app, model, analysis)));
        items.add(unsaved(menu));
      });
    }

    private static MMenuElement adding(App app, EModelService model, Analysis analysis) {
      return item(
          model,
          analysis.label(),
          () -> app.dialogs().guard(() -> Analyses.add(app, analysis, Map.of())));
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

  /** The entries of extensions, for the place that the model names. */
  public static final class ExtensionItems {
    @AboutToShow
    public void fill(
        List<MMenuElement> items, App app, EModelService model, MDynamicMenuContribution slot) {
      MenuEntry.Place place = MenuEntry.Place.valueOf(slot.getPersistedState().get("place"));
      for (Entries.Entry entry : Entries.of(app, place)) {
        items.add(item(model, entry.label(), entry.enabled(), entry.action()));
      }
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
