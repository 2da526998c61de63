package org.meantime.workbench.internal;

import java.nio.file.Path;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.swt.widgets.Display;
import org.meantime.analysis.Services;
import org.meantime.analysis.internal.OsgiServices;
import org.meantime.extensions.internal.Extensions;
import org.meantime.plot.internal.Palette;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/**
 * What parts and commands share. There is one, in the application's context. It belongs to the UI
 * thread.
 */
public final class App {
  private final Services services;
  private final Preferences preferences;
  private final Workspace workspace = new Workspace();
  private final Dialogs dialogs = new Dialogs(this);
  private final Tasks tasks = new Tasks(dialogs);
  private final Editors editors;
  private final ProjectFiles files;
  private final Commands commands;
  private final IEclipseContext context;

  App(IEclipseContext context, Path state) {
    this.context = context;
    Display display = Display.getCurrent();
    services = new OsgiServices(
        bundleContext(),
        message -> display.asyncExec(() -> dialogs.warn("Extension " + message + ".")));
    preferences = new Preferences(Extensions.home().resolve("preferences.json"));
    editors = new Editors(this, context);
    files = new ProjectFiles(this, state);
    commands = new Commands(context);
  }

  public static BundleContext bundleContext() {
    return FrameworkUtil.getBundle(App.class).getBundleContext();
  }

  public Services services() {
    return services;
  }

  public Preferences preferences() {
    return preferences;
  }

  public Workspace workspace() {
    return workspace;
  }

  public Dialogs dialogs() {
    return dialogs;
  }

  public Tasks tasks() {
    return tasks;
  }

  public Editors editors() {
    return editors;
  }

  public ProjectFiles files() {
    return files;
  }

  public Commands commands() {
    return commands;
  }

  public Palette palette() {
    return preferences.isDark() ? Palette.DARK : Palette.LIGHT;
  }

  /** Puts the preferences into effect. */
  public void applyPreferences() {
    String theme = preferences.isDark() ? "org.meantime.dark" : "org.meantime.light";
    IThemeEngine engine = context.get(IThemeEngine.class);
    if (engine.getActiveTheme() == null || !engine.getActiveTheme().getId().equals(theme)) {
      engine.setTheme(theme, false);
    }
    workspace.changed();
  }

  public void quit() {
    if (files.closeAllForExit()) {
      context.get(IWorkbench.class).close();
    }
  }
}
