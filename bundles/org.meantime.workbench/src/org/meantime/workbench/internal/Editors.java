package org.meantime.workbench.internal;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MStackElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.basic.MWindowElement;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.widgets.Shell;
import org.meantime.data.Formats;
import org.meantime.data.internal.Texts;
import org.meantime.project.internal.Node;
import org.meantime.workbench.View;
import org.meantime.workbench.internal.editors.ItemEditor;
import org.meantime.workbench.internal.views.ExtensionView;

/**
 * The parts of the window: opens editors and views, keeps them true to the projects, and resets the
 * layout.
 */
public final class Editors {
  static final String STACK = "org.meantime.editors";
  static final String EDITOR = "org.meantime.editor";

  private static final String VIEW = "org.meantime.view.";
  private static final String BOTTOM = "org.meantime.details";
  private static final String WELCOME = "org.meantime.welcome";
  private static final String PROJECT = "project";
  private static final String NODE = "item";

  private final App app;
  private final IEclipseContext context;
  private final Map<MPart, Item> items = new IdentityHashMap<>();
  private Optional<MPart> covered = Optional.empty();
  private boolean started;

  Editors(App app, IEclipseContext context) {
    this.app = app;
    this.context = context;
  }

  Shell shell() {
    return (Shell) window().getWidget();
  }

  /** The item of an editor. A restored editor has none until its project has been opened again. */
  public Optional<Item> item(MPart part) {
    if (!items.containsKey(part)) {
      Map<String, String> state = part.getPersistedState();
      app.workspace().projects().stream()
          .filter(open -> open.store().file().toString().equals(state.get(PROJECT)))
          .forEach(open -> items.put(part, new Item(open, state.getOrDefault(NODE, ""))));
    }
    return Optional.ofNullable(items.get(part))
        .filter(item ->
            app.workspace().projects().contains(item.owner()) && ItemEditor.canEdit(app, item));
  }

  public void open(Item item) {
    if (ItemEditor.canEdit(app, item)) {
      parts().showPart(editorFor(item), EPartService.PartState.ACTIVATE);
    } else if (item.isForeign()) {
      app.workspace()
          .announce(item.name() + " is kept, but needs the extension for "
              + Formats.quote(item.kind()) + " to open.");
    }
    app.workspace().select(List.of(item));
  }

  /** Shows the page of some equipment in place of any other's, and leaves the focus where it is. */
  public void glance(Item equipment) {
    if (stack(STACK).getSelectedElement() instanceof MPart front && !isEquipment(front)) {
      covered = Optional.of(front);
    }
    List<MPart> others = editorParts().stream()
        .filter(part -> item(part)
            .filter(other -> other.kind().equals("equipment") && !other.equals(equipment))
            .isPresent())
        .toList();
    parts().showPart(editorFor(equipment), EPartService.PartState.VISIBLE);
    others.forEach(part -> parts().hidePart(part, true));
  }

  /** Brings back the editor that a glance has covered, so that a drag can be dropped on it. */
  public void endGlance() {
    if (stack(STACK).getSelectedElement() instanceof MPart front && isEquipment(front)) {
      List<Item> dragged = app.workspace().selection();
      covered.filter(editorParts()::contains).ifPresent(parts()::bringToTop);
      app.workspace().select(dragged);
    }
  }

  private boolean isEquipment(MPart part) {
    return item(part).filter(shown -> shown.kind().equals("equipment")).isPresent();
  }

  /** Adds an item at or beside another, and opens it. */
  public void add(Item place, String name, Node.Content content) {
    open(place.owner().add(place.container(), name, content));
  }

  /** Makes sure that an item has an editor, without bringing it to the front. */
  public void openBehind(Item item) {
    parts().showPart(editorFor(item), EPartService.PartState.CREATE);
  }

  public void showView(String id) {
    parts().showPart(id, EPartService.PartState.ACTIVATE);
  }

  void showView(View view) {
    String id = VIEW + view.id();
    MPart part = Objects.requireNonNullElseGet(
        parts().findPart(id), () -> newPart(id, ExtensionView.class, stack(BOTTOM)));
    part.setLabel(untranslated(view.label()));
    part.setIconURI(Icons.uri("dataset"));
    part.getPersistedState().put(ExtensionView.SERVICE, view.id());
    parts().showPart(part, EPartService.PartState.ACTIVATE);
  }

  public void closeActive() {
    MStackElement shown = stack(STACK).getSelectedElement();
    if (shown instanceof MPart part) {
      parts().hidePart(part);
    }
  }

  /** Gives the editors the whole window, or brings the views back. */
  public void toggleMaximized() {
    List<String> tags = stack(STACK).getTags();
    if (!tags.remove(IPresentationEngine.MAXIMIZED)) {
      tags.add(IPresentationEngine.MAXIMIZED);
    }
  }

  /** Brings the next or the previous editor to the front. */
  public void cycle(int step) {
    MPartStack stack = stack(STACK);
    List<MStackElement> open =
        stack.getChildren().stream().filter(MUIElement::isToBeRendered).toList();
    if (!open.isEmpty()
        && open.get(Math.floorMod(open.indexOf(stack.getSelectedElement()) + step, open.size()))
            instanceof MPart part) {
      parts().activate(part);
    }
  }

  /** From now on, an editor without an item is closed. */
  void start() {
    started = true;
    app.workspace().changed();
    if (editorParts().isEmpty()) {
      showView(WELCOME);
    }
  }

  /** Renames the editors of renamed items, and closes the parts whose item or extension is gone. */
  void follow() {
    window()
        .setLabel(untranslated(app.workspace()
                .current()
                .map(item -> (item.owner().isDirty() ? "*" : "") + item.owner().name() + " – ")
                .orElse("")
            + "Meantime"));
    List<MPart> open = editorParts();
    items.keySet().retainAll(open);
    for (MPart part : open) {
      Optional<Item> item = item(part);
      if (item.isPresent()) {
        label(part, item.get());
      } else if (started) {
        parts().hidePart(part, true);
      }
    }
    model().findElements(window(), null, MPart.class).stream()
        .filter(part -> started && ExtensionView.isOrphan(part, app))
        .forEach(part -> parts().hidePart(part, true));
  }

  /** Replaces the arrangement of parts with the original, and opens the same editors in it. */
  public void resetLayout() {
    List<Item> open =
        editorParts().stream().flatMap(part -> item(part).stream()).toList();
    MWindow window = window();
    // Stacks that are folded into the window's edge would stay there.
    model()
        .findElements(window, null, MPartStack.class)
        .forEach(stack -> stack.getTags().remove(IPresentationEngine.MAXIMIZED));
    model()
        .findElements(window, null, MPartStack.class)
        .forEach(stack -> stack.getTags().remove(IPresentationEngine.MINIMIZED));
    for (MWindow detached : List.copyOf(window.getWindows())) {
      detached.setToBeRendered(false);
      window.getWindows().remove(detached);
    }
    List<MWindowElement> old = List.copyOf(window.getChildren());
    MWindowElement fresh = (MWindowElement)
        model().cloneSnippet(context.get(MApplication.class), "org.meantime.layout", window);
    for (MWindowElement element : old) {
      element.setToBeRendered(false);
      window.getChildren().remove(element);
    }
    window.getChildren().add(fresh);
    window.setSelectedElement(fresh);
    shell().layout(true, true);
    open.forEach(this::open);
  }

  private MPart editorFor(Item item) {
    return editorParts().stream()
        .filter(part -> item(part).equals(Optional.of(item)))
        .findFirst()
        .orElseGet(() -> {
          MPart part = newPart(EDITOR, ItemEditor.class, stack(STACK));
          items.put(part, item);
          label(part, item);
          return part;
        });
  }

  private MPart newPart(String id, Class<?> type, MPartStack stack) {
    MPart part = model().createModelElement(MPart.class);
    part.setElementId(id);
    part.setContributionURI(uri(type));
    part.setCloseable(true);
    part.getTags().add(EPartService.REMOVE_ON_HIDE_TAG);
    part.setToBeRendered(false);
    stack.getChildren().add(part);
    return part;
  }

  /** A label that begins with % would be taken for a key to translate. */
  static String untranslated(String label) {
    return (label.startsWith("%") ? "\u200b" : "") + Texts.oneLine(label);
  }

  private static void label(MPart part, Item item) {
    part.setLabel(untranslated(item.name()));
    part.setTooltip(item.owner().name() + "/" + item.project().path(item.node().orElseThrow()));
    part.setIconURI(Icons.uri(item.icon()));
    part.getPersistedState().put(PROJECT, item.owner().store().file().toString());
    part.getPersistedState().put(NODE, item.id());
  }

  private List<MPart> editorParts() {
    return model().findElements(window(), EDITOR, MPart.class);
  }

  private MPartStack stack(String id) {
    return stack(model(), window(), id);
  }

  /** The stack of this id, or the editors' if the user's rearranging has removed it. */
  static MPartStack stack(EModelService model, MWindow window, String id) {
    return Stream.of(id, STACK)
        .flatMap(wanted -> model.findElements(window, wanted, MPartStack.class).stream())
        .findFirst()
        .orElseThrow();
  }

  static String uri(Class<?> type) {
    return "bundleclass://org.meantime.workbench/" + type.getName();
  }

  private MWindow window() {
    return context.get(MApplication.class).getChildren().get(0);
  }

  private EModelService model() {
    return context.get(EModelService.class);
  }

  private EPartService parts() {
    return window().getContext().get(EPartService.class);
  }
}
