package org.meantime.workbench.internal;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.core.commands.EHandlerService;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.internal.workbench.swt.IEventLoopAdvisor;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.PostContextCreate;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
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

/**
 * Starts the application: a workspace of its own, the shared state, the commands and the projects.
 */
public final class LifeCycle {
  private static final int MOST_INSTANCES = 20;

  @PostContextCreate
  void create(IEclipseContext context) throws IOException {
    App app = new App(context, claimWorkspace(Platform.getInstanceLocation()));
    context.set(App.class, app);
    context.set(IEventLoopAdvisor.class, new Advisor(app));
    // Tabs that do not fit go to a list, instead of being cut down to a few letters each.
    InstanceScope.INSTANCE
        .getNode("org.eclipse.e4.ui.workbench.renderers.swt")
        .putBoolean("SHOW_FULL_TEXT_FOR_VIEW_TABS", true);
    Window.setDefaultImages(new Image[] {Icons.get("meantime")});
  }

  @ProcessAdditions
  void wire(App app, MApplication model, IEventBroker events, IApplicationContext application) {
    app.editors().keepOriginalLayout(model);
    events.subscribe(UIEvents.UILifeCycle.APP_STARTUP_COMPLETE, event -> {
      EHandlerService handlers = model.getContext().get(EHandlerService.class);
      Arrays.stream(Action.values())
          .forEach(
              action -> handlers.activateHandler(action.commandId(), new Handler(action, app)));
      MWindow window = model.getChildren().get(0);
      window.getContext().set(IWindowCloseHandler.class, closing -> app.files().closeAllForExit());
      Shell shell = (Shell) window.getWidget();
      shell.setMinimumSize(800, 560);
      FileDrop.install(shell, app);
      app.workspace().listen(shell, () -> {
        app.editors().follow();
        events.post(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
      });
      app.applyPreferences();
      shell
          .getDisplay()
          .asyncExec(() -> start(app, (String[])
              application.getArguments().get(IApplicationContext.APPLICATION_ARGS)));
    });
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

  /**
   * The first workspace that no other instance holds. A saved layout belongs to one version of the
   * model.
   */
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

  /** Runs an action for e4. */
  public static final class Handler {
    private final Action action;
    private final App app;

    Handler(Action action, App app) {
      this.action = action;
      this.app = app;
    }

    @CanExecute
    public boolean canExecute() {
      return action.isEnabled(app);
    }

    @Execute
    public void execute() {
      action.run(app);
    }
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
