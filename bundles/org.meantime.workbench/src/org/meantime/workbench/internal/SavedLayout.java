package org.meantime.workbench.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.e4.ui.internal.workbench.E4XMIResource;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimBar;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimElement;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.model.application.ui.basic.MWindowElement;
import org.eclipse.e4.ui.model.application.ui.menu.MToolControl;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.emf.common.util.URI;
import org.meantime.workbench.internal.editors.ItemEditor;

/**
 * The arrangement of the window when it last closed. Eclipse saves the whole application model, but
 * its commands and menus may name code that has changed or gone since. So the model is built anew
 * at each start, and only the arrangement is put back.
 */
final class SavedLayout {
  private static final String SAVED_BY_ECLIPSE =
      ".metadata/.plugins/org.eclipse.e4.workbench/workbench.xmi";
  private static final String FOLDED_STACK = ".TrimStack";

  private final Path file;

  private SavedLayout(Path file) {
    this.file = file;
  }

  /** Moves the saved model to where Eclipse does not look, and where it outlasts a crash. */
  static SavedLayout setAside(Path instance) throws IOException {
    Path saved = instance.resolve(SAVED_BY_ECLIPSE);
    Path aside = saved.resolveSibling("layout.xmi");
    if (Files.exists(saved)) {
      Files.move(saved, aside, StandardCopyOption.REPLACE_EXISTING);
    }
    return new SavedLayout(aside);
  }

  /** Arranges a window that is not yet on screen. */
  void restore(MTrimmedWindow window, EModelService model) {
    read()
        .filter(
            saved -> !model.findElements(saved, Editors.STACK, MPartStack.class).isEmpty())
        .ifPresent(saved -> {
          Contributions.removeDead(saved, model);
          model
              .findElements(saved, Editors.EDITOR, MPart.class)
              .forEach(part -> part.setContributionURI(Editors.uri(ItemEditor.class)));
          arrange(window, saved, model);
        });
  }

  private static void arrange(MTrimmedWindow window, MTrimmedWindow saved, EModelService model) {
    window.setX(saved.getX());
    window.setY(saved.getY());
    window.setWidth(saved.getWidth());
    window.setHeight(saved.getHeight());
    window.getTags().clear();
    window.getTags().addAll(saved.getTags());
    List<MPart> declared = model.findElements(window, null, MPart.class);
    List<MWindowElement> arranged = List.copyOf(saved.getChildren());
    saved.setSelectedElement(null);
    window.setSelectedElement(null);
    window.getChildren().clear();
    window.getChildren().addAll(arranged);
    window.getWindows().addAll(List.copyOf(saved.getWindows()));
    for (MTrimBar bar : saved.getTrimBars()) {
      List<MTrimElement> folded =
          bar.getChildren().stream().filter(SavedLayout::isFoldedStack).toList();
      if (!folded.isEmpty()) {
        model.getTrim(window, bar.getSide()).getChildren().addAll(folded);
      }
    }
    declared.stream()
        .filter(part -> model.find(part.getElementId(), window) == null)
        .forEach(part -> addNew(part, window, model));
  }

  /** A view that has been declared since goes to its own stack, if that is still there. */
  private static void addNew(MPart part, MTrimmedWindow window, EModelService model) {
    String home = Objects.requireNonNullElse(part.getParent().getElementId(), Editors.STACK);
    Editors.stack(model, window, home).getChildren().add(part);
  }

  private static boolean isFoldedStack(MTrimElement element) {
    return element instanceof MToolControl control
        && String.valueOf(control.getContributionURI()).endsWith(FOLDED_STACK);
  }

  private Optional<MTrimmedWindow> read() {
    try (InputStream in = Files.newInputStream(file)) {
      E4XMIResource resource = new E4XMIResource(URI.createFileURI(file.toString()));
      resource.load(in, Map.of());
      MApplication saved = (MApplication) resource.getContents().get(0);
      return Optional.of((MTrimmedWindow) saved.getChildren().get(0));
    } catch (IOException | RuntimeException e) {
      // A layout that is missing or damaged must not keep the workbench from starting.
      return Optional.empty();
    }
  }
}
