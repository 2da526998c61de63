package org.meantime.workbench.internal;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.internal.workbench.swt.IEventLoopAdvisor;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.PostContextCreate;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.ESelectionService;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.window.Window;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.meantime.analysis.internal.Version;
import org.meantime.extensions.internal.Extensions;
import org.meantime.project.internal.ProjectStore;
import org.meantime.workbench.Workbench;
import org.meantime.workbench.internal.api.PublicWorkbench;

/**
 * Starts the application: a workspace of its own, the shared state, the layout and the projects.
 */
public final class LifeCycle {
  private static final int MOST_INSTANCES = 20;

  @PostContextCreate
  void create(IEclipseContext context) throws IOException {
    Location instance = Platform.getInstanceLocation();
    App app = new App(context, claimWorkspace(instance));
    context.set(
        SavedLayout.class, SavedLayout.setAside(new File(instance.getURL().getFile()).toPath()));
    context.set(App.class, app);
    context.set(Workspace.class, app.workspace());
    context.set(Editors.class, app.editors());
    context.set(Dialogs.class, app.dialogs());
    context.set(Workbench.class, new PublicWorkbench(app));
    context.set(IEventLoopAdvisor.class, new Advisor(app));
    // Tabs that do not fit go to a list, instead of being cut down to a few letters each.
    InstanceScope.INSTANCE
        .getNode("org.eclipse.e4.ui.workbench.renderers.swt")
        .putBoolean("SHOW_FULL_TEXT_FOR_VIEW_TABS", true);
    Window.setDefaultImages(new Image[] {Icons.get("meantime")});
  }

  @ProcessAdditions
  void arrange(
      MApplication application,
      EModelService model,
      SavedLayout saved,
      App app,
      IEventBroker events,
      IApplicationContext launch) {
    MTrimmedWindow window = (MTrimmedWindow) application.getChildren().get(0);
    // Reset Layout goes back to this copy.
    model.cloneElement(window.getChildren().get(0), application);
    saved.restore(window, model);
    String[] arguments = (String[]) launch.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    events.subscribe(UIEvents.UILifeCycle.APP_STARTUP_COMPLETE, event -> {
      wire(app, window, events);
      Contributions.follow(app, application, model);
      Display.getCurrent().asyncExec(() -> start(app, arguments));
    });
  }

  private static void wire(App app, MWindow window, IEventBroker events) {
    window.getContext().set(IWindowCloseHandler.class, closing -> app.files().closeAllForExit());
    Shell shell = (Shell) window.getWidget();
    shell.setMinimumSize(800, 560);
    FileDrop.install(shell, app);
    app.workspace().listen(shell, () -> {
      app.editors().follow();
      events.post(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
    });
    new PublicWorkbench(app)
        .publishSelection(window.getContext().get(ESelectionService.class), shell);
    app.applyPreferences();
  }

  private static void start(App app, String[] arguments) {
    app.files()
        .restore(Arrays.stream(arguments)
            .filter(argument -> argument.endsWith("." + ProjectStore.EXTENSION))
            .map(Path::of)
            .toList());
    app.editors().start();
    Extensions.of(App.bundleContext()).list().stream()
        .filter(extension -> !extension.problem().isEmpty())
        .forEach(extension -> app.dialogs()
            .warn("The extension " + extension.name() + " is not running: " + extension.problem()));
  }

  /** The first workspace that no other instance holds. */
  private static Path claimWorkspace(Location location) throws IOException {
    if (location.isSet()) {
      // A launch from the IDE, or a test, has chosen its own.
      return Files.createDirectories(Extensions.home().resolve("workspace-1"));
    }
    for (int instance = 1; instance <= MOST_INSTANCES; instance++) {
      Path state = Extensions.home().resolve("workspace-" + instance);
      Path layout = Files.createDirectories(state.resolve("layout-" + Version.NUMBER));
      if (location.set(new URL("file:" + layout.toAbsolutePath() + "/"), true)) {
        // The application takes the lock again by itself.
        location.release();
        return state;
      }
    }
    throw new IOException("No workspace could be locked in " + Extensions.home());
  }

  @NonNullByDefault({})
  private record Advisor(App app) implements IEventLoopAdvisor {
    @Override
    public void eventLoopIdle(Display display) {
      display.sleep();
    }

    @Override
    public void eventLoopException(Throwable error) {
      app.dialogs().report(error);
    }
  }
}
