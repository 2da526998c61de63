package org.meantime.workbench.internal;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.MApplicationElement;
import org.eclipse.e4.ui.model.application.MContribution;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;

/** Keeps the window true to the bundles that are installed, while extensions come and go. */
final class Contributions {
  private static final List<String> SCHEMES = List.of("platform:/plugin/", "bundleclass://");

  private Contributions() {}

  static void follow(App app, MApplication application, EModelService model) {
    MWindow window = application.getChildren().get(0);
    Shell shell = (Shell) window.getWidget();
    Display display = shell.getDisplay();
    Runnable update = () -> {
      if (!shell.isDisposed()) {
        removeDead(window, model);
        application.getHandlers().removeIf(Contributions::isDead);
        application
            .getBindingTables()
            .forEach(table -> table.getBindings().removeIf(Contributions::isDead));
        app.workspace().changed();
      }
    };
    SynchronousBundleListener listener = event -> {
      boolean leaving =
          event.getType() == BundleEvent.STOPPED || event.getType() == BundleEvent.UNINSTALLED;
      if (leaving && Display.getCurrent() == display) {
        // Its editors close now. Later, their code would open its jar again.
        app.dialogs().guard(update);
      } else if (leaving || event.getType() == BundleEvent.STARTED) {
        display.asyncExec(update);
      }
    };
    App.bundleContext().addBundleListener(listener);
    shell.addListener(SWT.Dispose, event -> App.bundleContext().removeBundleListener(listener));
  }

  /** Removes the menus, tools and parts that a model fragment of an absent bundle has left. */
  static void removeDead(MWindow window, EModelService model) {
    List<MUIElement> dead = model.findElements(
        window,
        MUIElement.class,
        EModelService.ANYWHERE | EModelService.IN_MAIN_MENU | EModelService.IN_PART,
        Contributions::isDead);
    for (MUIElement element : dead) {
      element.setToBeRendered(false);
      model.deleteModelElement(element);
    }
  }

  private static boolean isDead(MApplicationElement element) {
    return bundlesOf(element).stream().anyMatch(name -> Platform.getBundle(name) == null);
  }

  /** The bundles that declared an element, and that hold its code. */
  private static List<String> bundlesOf(MApplicationElement element) {
    String code = element instanceof MContribution coded ? coded.getContributionURI() : "";
    return Stream.of(element.getContributorURI(), code)
        .filter(Objects::nonNull)
        .flatMap(uri -> SCHEMES.stream()
            .filter(uri::startsWith)
            .map(scheme -> uri.substring(scheme.length()).split("/")[0]))
        .toList();
  }
}
