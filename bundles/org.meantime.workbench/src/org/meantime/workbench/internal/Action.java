package org.meantime.workbench.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.swt.widgets.Menu;
import org.meantime.analysis.internal.Version;
import org.meantime.project.internal.Setup;
import org.meantime.workbench.internal.dialogs.ExtensionsDialog;
import org.meantime.workbench.internal.dialogs.FormDialog;
import org.meantime.workbench.internal.dialogs.HelpDialog;
import org.meantime.workbench.internal.dialogs.ImportWizard;

/**
 * The commands. Application.e4xmi gives them their menus, tools and keys, by {@link #commandId()}.
 */
public enum Action {
  NEW_PROJECT(app -> app.files().create("Untitled")),
  OPEN(app -> app.files().open()),
  CLOSE_PROJECT(item -> true, (app, item) -> app.files().close(item.owner())),
  SAVE(
      item -> item.owner().isDirty() || item.owner().isUntitled(),
      (app, item) -> app.files().save(item.owner())),
  SAVE_AS(item -> true, (app, item) -> app.files().saveAs(item.owner())),
  IMPORT(app -> ImportWizard.chooseFile(app, Optional.empty())),
  IMPORT_CLIPBOARD(ImportWizard::importClipboard),
  APPEND(Item::isDataset, (app, item) -> ImportWizard.chooseFile(app, Optional.of(item))),
  EXPORT(item -> item.isDataset() || item.isAnalysis(), Exports::data),
  REPORT(
      item -> item.project().nodes().stream().anyMatch(node -> node.content() instanceof Setup),
      Exports::report),
  QUIT(App::quit),
  UNDO(item -> item.owner().states().canUndo(), (app, item) -> item.owner().step(true)),
  REDO(item -> item.owner().states().canRedo(), (app, item) -> item.owner().step(false)),
  CUT(app -> Editing.atFocus().ifPresent(editing -> editing.cut().run())),
  COPY(app -> Editing.atFocus().ifPresent(editing -> editing.copy().run())),
  PASTE(app -> Editing.atFocus()
      .map(Editing::paste)
      .orElse(() -> ImportWizard.importClipboard(app))
      .run()),
  SELECT_ALL(app -> Editing.atFocus().ifPresent(editing -> editing.selectAll().run())),
  RENAME(item -> item.node().isPresent(), ItemActions::rename),
  DUPLICATE(
      item -> item.node().isPresent(),
      (app, item) -> item.owner().edit(project -> project.duplicate(item.id()))),
  MOVE(item -> item.node().isPresent(), ItemActions::move),
  DELETE(item -> item.node().isPresent(), (app, item) -> ItemActions.delete(app)),
  NEW_EQUIPMENT(ItemActions::newEquipment),
  NEW_DATASET(ItemActions::newDataset),
  SET_UNIT(Item::isDataset, ItemActions::setUnit),
  FIT(Analyses::canFit, Analyses::fit),
  RECOMPUTE(
      item -> !Analyses.stale(item.owner().root()).isEmpty(),
      (app, item) -> Analyses.recompute(app, Analyses.stale(item.owner().root()))),
  CLOSE_EDITOR(app -> app.editors().closeActive()),
  MAXIMIZE(app -> app.editors().toggleMaximized()),
  NEXT_EDITOR(app -> app.editors().cycle(1)),
  PREVIOUS_EDITOR(app -> app.editors().cycle(-1)),
  EXPLORER(app -> app.editors().showView("org.meantime.explorer")),
  PROPERTIES(app -> app.editors().showView("org.meantime.properties")),
  PROBLEMS(app -> app.editors().showView("org.meantime.problems")),
  HISTORY(app -> app.editors().showView("org.meantime.history")),
  PROGRESS(app -> app.editors().showView("org.meantime.progress")),
  WELCOME(app -> app.editors().showView("org.meantime.welcome")),
  RESET_LAYOUT(app -> app.editors().resetLayout()),
  PREFERENCES(app -> new FormDialog(
          app, "Preferences", Preferences.options(), app.preferences().settings())
      .ask()
      .ifPresent(settings -> {
        app.preferences().set(settings);
        app.applyPreferences();
      })),
  HELP(app -> new HelpDialog(app).open()),
  EXTENSIONS(app -> new ExtensionsDialog(app).open()),
  ABOUT(app -> app.dialogs()
      .inform(
          "About Meantime",
          "Meantime " + Version.NUMBER
              + "\n\nA workbench for reliability and maintainability engineers."
              + "\nNOTICES.md, in its folder, credits the software and data that it includes."));

  private final Predicate<App> enabled;
  private final Consumer<App> work;

  Action(Consumer<App> work) {
    this(app -> true, work);
  }

  Action(Predicate<App> enabled, Consumer<App> work) {
    this.enabled = enabled;
    this.work = work;
  }

  /** An action on the current item. */
  Action(Predicate<Item> suits, BiConsumer<App, Item> work) {
    enabled = app -> app.workspace().current().filter(suits).isPresent();
    this.work =
        app -> app.workspace().current().filter(suits).ifPresent(item -> work.accept(app, item));
  }

  String commandId() {
    return "org.meantime." + name().toLowerCase(Locale.ROOT);
  }

  public boolean isEnabled(App app) {
    return enabled.test(app);
  }

  public void run(App app) {
    app.dialogs().guard(() -> work.accept(app));
  }

  /** Adds it to a context menu. */
  public void addTo(Menu menu, String label, App app) {
    Menus.item(menu, label, isEnabled(app), () -> run(app));
  }
}
