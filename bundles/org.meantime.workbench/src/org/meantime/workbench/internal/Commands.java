package org.meantime.workbench.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.commands.ECommandService;
import org.eclipse.e4.core.commands.EHandlerService;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenu;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Menu;

/** Runs the commands of Application.e4xmi from links, keys and context menus. */
public final class Commands {
  public static final String OPEN = "org.meantime.open";
  public static final String CLOSE_PROJECT = "org.meantime.close_project";
  public static final String IMPORT = "org.eclipse.ui.file.import";
  public static final String IMPORT_CLIPBOARD = "org.meantime.import_clipboard";
  public static final String APPEND = "org.meantime.append";
  public static final String EXPORT = "org.eclipse.ui.file.export";
  public static final String REPORT = "org.meantime.report";
  public static final String NEW_EQUIPMENT = "org.meantime.new_equipment";
  public static final String NEW_DATASET = "org.meantime.new_dataset";
  public static final String SET_UNIT = "org.meantime.set_unit";
  public static final String RENAME = "org.eclipse.ui.edit.rename";
  public static final String DUPLICATE = "org.meantime.duplicate";
  public static final String MOVE = "org.eclipse.ui.edit.move";
  public static final String DELETE = "org.eclipse.ui.edit.delete";
  public static final String HELP = "org.eclipse.ui.help.helpContents";

  private final IEclipseContext context;

  /** A command of the menu bar. */
  public record Listed(String label, String menu, Runnable action) {}

  Commands(IEclipseContext context) {
    this.context = context;
  }

  /** Does nothing while the command is disabled. */
  public void run(String id) {
    if (isEnabled(id)) {
      context.get(EHandlerService.class).executeHandler(command(id));
    }
  }

  /** Adds a command to a context menu. */
  public void addTo(Menu menu, String id, String label) {
    Menus.item(menu, label, isEnabled(id), () -> run(id));
  }

  /** The commands of the menu bar that can run now, each with the name of its menu. */
  public List<Listed> enabled() {
    List<Listed> all = new ArrayList<>();
    for (MMenuElement menu :
        context.get(MApplication.class).getChildren().get(0).getMainMenu().getChildren()) {
      list(menu, plain(menu.getLabel()), all);
    }
    return all;
  }

  private void list(MMenuElement element, String menu, List<Listed> all) {
    if (element instanceof MMenu parent) {
      parent.getChildren().forEach(child -> list(child, menu, all));
    } else if (element instanceof MHandledMenuItem item
        && item.getCommand() != null
        && item.isToBeRendered()) {
      Map<String, Object> parameters = new HashMap<>();
      item.getParameters().forEach(each -> parameters.put(each.getName(), each.getValue()));
      ParameterizedCommand command = context
          .get(ECommandService.class)
          .createCommand(item.getCommand().getElementId(), parameters);
      EHandlerService handlers = context.get(EHandlerService.class);
      if (command != null && handlers.canExecute(command)) {
        String label =
            Objects.requireNonNullElse(item.getLabel(), item.getCommand().getCommandName());
        all.add(new Listed(plain(label), menu, () -> handlers.executeHandler(command)));
      }
    }
  }

  private static String plain(@Nullable String label) {
    return label == null ? "" : label.replace("&", "");
  }

  private boolean isEnabled(String id) {
    return context.get(EHandlerService.class).canExecute(command(id));
  }

  private ParameterizedCommand command(String id) {
    return context.get(ECommandService.class).createCommand(id, Map.of());
  }
}
