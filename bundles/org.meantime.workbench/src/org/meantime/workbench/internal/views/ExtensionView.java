package org.meantime.workbench.internal.views;

import jakarta.inject.Inject;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.widgets.Composite;
import org.meantime.data.Dataset;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Node;
import org.meantime.workbench.View;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Tasks;

/** Holds a {@link View} of an extension, and tells it of the selected dataset. */
public final class ExtensionView {
  public static final String SERVICE = "view";

  private final Composite parent;
  private Optional<Data> told = Optional.empty();

  @Inject
  public ExtensionView(Composite parent, MPart part, App app) {
    this.parent = parent;
    Optional<View> view =
        app.services().find(View.class, part.getPersistedState().getOrDefault(SERVICE, ""));
    if (view.isEmpty()) {
      return;
    }
    app.dialogs().guard(() -> {
      Consumer<Optional<Dataset>> listener = view.get().create(parent);
      Tasks.Slot reading = app.tasks().slot(parent);
      Runnable follow = () -> {
        Optional<Node> node =
            app.workspace().current().flatMap(item -> item.datasets().stream().findFirst());
        if (!node.map(Node::data).equals(told)) {
          told = node.map(Node::data);
          reading.start(
              "Reading data",
              progress -> node.map(data -> data.dataset().included()),
              listener,
              app.dialogs()::report);
        }
      };
      listener.accept(Optional.empty());
      app.workspace().listen(parent, follow);
      follow.run();
    });
  }

  /** Whether a part holds the view of an extension that is not installed. */
  public static boolean isOrphan(MPart part, App app) {
    String id = part.getPersistedState().getOrDefault(SERVICE, "");
    return !id.isEmpty() && app.services().find(View.class, id).isEmpty();
  }

  @Focus
  void focus() {
    parent.setFocus();
  }
}
