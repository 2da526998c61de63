package org.meantime.workbench.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.meantime.data.internal.SafeFiles;
import org.meantime.project.internal.ProjectStore;
import org.meantime.workbench.internal.dialogs.ImportWizard;

/** Opens the projects, and imports the other files, that are dropped on a control. */
public final class FileDrop {
  private FileDrop() {}

  static void install(Control control, App app) {
    DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    Listener copying = event -> event.detail = DND.DROP_COPY;
    target.addListener(DND.DragEnter, copying);
    target.addListener(DND.DragOperationChanged, copying);
    target.addListener(DND.Drop, event -> accept(event.data, app));
  }

  /** Acts after the drag has ended, since a dialog would hold up the program that it came from. */
  public static void accept(@Nullable Object dropped, App app) {
    if (dropped instanceof String[] names) {
      Display.getCurrent()
          .asyncExec(() -> Arrays.stream(names)
              .map(Path::of)
              .forEach(file -> app.dialogs().guard(() -> {
                if (SafeFiles.extension(file).equals(ProjectStore.EXTENSION)) {
                  app.files().open(file);
                } else {
                  ImportWizard.importFile(app, file, Optional.empty());
                }
              })));
    }
  }
}
