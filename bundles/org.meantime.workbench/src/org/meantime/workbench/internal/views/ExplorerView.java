package org.meantime.workbench.internal.views;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.meantime.analysis.Analysis;
import org.meantime.data.internal.Texts;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.workbench.ItemKind;
import org.meantime.workbench.MenuEntry;
import org.meantime.workbench.internal.Analyses;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Commands;
import org.meantime.workbench.internal.FileDrop;
import org.meantime.workbench.internal.Icons;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.ItemActions;
import org.meantime.workbench.internal.Menus;
import org.meantime.workbench.internal.Offers;
import org.meantime.workbench.internal.OpenProject;
import org.meantime.workbench.internal.Widgets;
import org.meantime.workbench.internal.api.Entries;
import org.meantime.workbench.internal.api.Kinds;

/** The open projects as trees of equipment, datasets and analyses. */
public final class ExplorerView {
  private static final int MOST_UNFOLDED = 40;

  private final App app;
  private final Text search;
  private final TreeViewer viewer;
  private final Set<Item> seen = new HashSet<>();
  private List<Object> drawn = List.of();
  private boolean refreshing;
  private boolean dragging;

  @Inject
  public ExplorerView(Composite parent, App app) {
    this.app = app;
    Composite page = Widgets.panel(parent, 1, 4);
    search = Widgets.search(page, "Search");
    viewer = new TreeViewer(Widgets.filling(new Tree(page, SWT.MULTI)));
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(new Content());
    viewer.setLabelProvider(LabelProvider.createTextImageProvider(
        element -> label((Item) element), element -> Icons.get(((Item) element).icon())));
    viewer.setInput(app.workspace());
    search.addListener(SWT.Modify, event -> {
      viewer.refresh();
      viewer.expandAll();
    });
    viewer.addSelectionChangedListener(event -> {
      if (!refreshing) {
        List<Item> items = selected();
        app.workspace().select(items);
        if (!dragging && items.size() == 1 && items.get(0).kind().equals("equipment")) {
          app.editors().glance(items.get(0));
        }
      }
    });
    viewer.addOpenListener(event -> selected().forEach(app.editors()::open));
    viewer.getTree().addListener(SWT.KeyDown, event -> {
      if (event.keyCode == SWT.DEL || event.keyCode == SWT.F2) {
        app.commands().run(event.keyCode == SWT.DEL ? Commands.DELETE : Commands.RENAME);
      }
    });
    Menus.attach(this::fillMenu, viewer.getTree());
    // A name that the view cuts short can be read in full.
    viewer.getTree().addListener(SWT.MouseHover, event -> {
      TreeItem under = viewer.getTree().getItem(new Point(event.x, event.y));
      viewer
          .getTree()
          .setToolTipText(
              under == null
                      || Widgets.textWidth(viewer.getTree(), under.getText())
                              + under.getTextBounds(0).x
                          < viewer.getTree().getClientArea().width
                  ? null
                  : Widgets.literal(under.getText()));
    });
    addDragAndDrop();
    app.workspace().listen(page, this::refresh);
    refresh();
  }

  private void addAnalyses(Menu menu) {
    List<Analysis> first = Offers.first(app);
    addAnalyses(menu, first);
    if (!first.isEmpty()) {
      Menus.separator(menu);
    }
    Offers.byTopic(app)
        .forEach((topic, analyses) -> addAnalyses(Menus.cascade(menu, topic.question()), analyses));
  }

  private void addAnalyses(Menu menu, List<Analysis> analyses) {
    analyses.forEach(analysis -> Menus.item(
        menu,
        Widgets.literal(analysis.label()),
        true,
        () -> app.dialogs().guard(() -> Analyses.add(app, analysis, Map.of()))));
  }

  private void addEntries(Menu menu, MenuEntry.Place place) {
    Entries.of(app, place)
        .forEach(entry ->
            Menus.item(menu, Widgets.literal(entry.label()), entry.enabled(), entry.action()));
  }

  @Focus
  void focus() {
    viewer.getTree().setFocus();
  }

  private List<Item> selected() {
    return Arrays.stream(viewer.getStructuredSelection().toArray())
        .map(Item.class::cast)
        .toList();
  }

  private void refresh() {
    refreshing = true;
    List<String> kinds =
        app.services().all(ItemKind.class).stream().map(ItemKind::id).toList();
    List<Object> state = app.workspace().projects().stream()
        .<Object>map(open -> List.of(open.project(), label(open.root()), kinds))
        .toList();
    if (!state.equals(drawn)) {
      drawn = state;
      viewer.refresh();
      seen.removeIf(item -> !app.workspace().projects().contains(item.owner()));
      app.workspace().projects().stream()
          .map(OpenProject::root)
          .filter(root -> !root.project().nodes().isEmpty() && seen.add(root))
          .forEach(root -> viewer.expandToLevel(
              root, root.project().nodes().size() <= MOST_UNFOLDED ? TreeViewer.ALL_LEVELS : 1));
    }
    if (!selected().equals(app.workspace().selection())) {
      viewer.setSelection(new StructuredSelection(app.workspace().selection()), true);
    }
    refreshing = false;
  }

  private String label(Item item) {
    OpenProject owner = item.owner();
    if (item.id().isEmpty()) {
      return (owner.isDirty() ? "*" : "")
          + owner.name()
          + (owner.store().readOnlyReason().isEmpty() ? "" : " (read-only)");
    }
    if (Kinds.isAbsent(app, item)) {
      return "(needs an extension) " + Texts.oneLine(item.name());
    }
    return (item.icon().equals("stale") ? "(stale) " : "") + Texts.oneLine(item.name());
  }

  private void fillMenu(Menu menu) {
    Menu analyse = Menus.cascade(menu, "&Analyse");
    addAnalyses(analyse);
    addEntries(analyse, MenuEntry.Place.ANALYSE);
    List<Item> stale = app.workspace().current().map(Analyses::stale).orElse(List.of());
    Menus.item(menu, "Re&compute Stale", !stale.isEmpty(), () -> Analyses.recompute(app, stale));
    Menus.separator(menu);
    app.commands().addTo(menu, Commands.NEW_EQUIPMENT, "New &Equipment…");
    app.commands().addTo(menu, Commands.NEW_DATASET, "&New Dataset…");
    app.commands().addTo(menu, Commands.IMPORT, "&Import…");
    app.commands().addTo(menu, Commands.APPEND, "A&ppend File…");
    addEntries(menu, MenuEntry.Place.EDIT);
    Menus.separator(menu);
    app.commands().addTo(menu, Commands.RENAME, "&Rename…\tF2");
    app.commands().addTo(menu, Commands.DUPLICATE, "D&uplicate");
    app.commands().addTo(menu, Commands.MOVE, "&Move…");
    app.commands().addTo(menu, Commands.DELETE, "&Delete\tDelete");
    Menus.separator(menu);
    app.commands().addTo(menu, Commands.EXPORT, "E&xport…");
    app.commands().addTo(menu, Commands.REPORT, "Rep&ort…");
    app.commands().addTo(menu, Commands.CLOSE_PROJECT, "C&lose Project");
  }

  private void addDragAndDrop() {
    Transfer local = LocalSelectionTransfer.getTransfer();
    DragSource source = new DragSource(viewer.getTree(), DND.DROP_MOVE);
    source.setTransfer(local);
    // GTK tells of the selection after the start of the drag, and Windows before it.
    source.addListener(DND.DragStart, event -> {
      dragging = true;
      app.editors().endGlance();
    });
    source.addListener(DND.DragEnd, event -> dragging = false);
    viewer.getTree().addListener(SWT.MouseDown, event -> dragging = false);
    DropTarget target =
        new DropTarget(viewer.getTree(), DND.DROP_MOVE | DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(local, FileTransfer.getInstance());
    target.addDropListener(new Drops());
  }

  private List<Item> children(Item parent) {
    boolean holder = parent.node().map(Node::isEquipment).orElse(parent.id().isEmpty());
    return holder
        ? parent.project().children(parent.id()).stream()
            .filter(node -> matches(parent.project(), node))
            .map(node -> parent.sibling(node.id()))
            .toList()
        : List.of();
  }

  private boolean matches(Project project, Node node) {
    String wanted = search.getText().strip().toLowerCase(Locale.ROOT);
    return wanted.isEmpty()
        || project.subtree(node).stream()
            .anyMatch(below -> (project.path(below) + "\n" + below.notes())
                .toLowerCase(Locale.ROOT)
                .contains(wanted));
  }

  @NonNullByDefault({})
  private final class Drops extends DropTargetAdapter {
    @Override
    public void dragOver(DropTargetEvent event) {
      event.detail = FileTransfer.getInstance().isSupportedType(event.currentDataType)
          ? DND.DROP_COPY
          : DND.DROP_MOVE;
      event.feedback = DND.FEEDBACK_SELECT | DND.FEEDBACK_EXPAND | DND.FEEDBACK_SCROLL;
    }

    @Override
    public void drop(DropTargetEvent event) {
      if (event.item != null && event.item.getData() instanceof Item target) {
        if (event.data instanceof String[]) {
          app.workspace().select(List.of(target));
        } else {
          app.dialogs().guard(() -> ItemActions.drop(selected(), target));
        }
      }
      FileDrop.accept(event.data, app);
    }
  }

  @NonNullByDefault({})
  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return app.workspace().projects().stream().map(OpenProject::root).toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
      return children((Item) parent).toArray();
    }

    @Override
    public Object getParent(Object element) {
      return element instanceof Item item && item.node().isPresent()
          ? item.sibling(item.node().get().parent())
          : null;
    }

    @Override
    public boolean hasChildren(Object element) {
      return getChildren(element).length > 0;
    }
  }
}
