package org.meantime.ui.systems.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.meantime.data.Formats;
import org.meantime.systems.BlockDiagram;
import org.meantime.systems.BlockDiagram.Kind;
import org.meantime.ui.systems.internal.edits.Side;

/** The list of commands, and the context menu and tool bar that show it. */
final class Commands {
  private static final double ZOOM_STEP = 1.25;

  private final List<Command> adding;
  private final List<Command> needs;
  private final List<Command> changing;
  private final List<Command> copying;
  private final List<Command> viewing;

  Commands(Session session, Viewer viewer, Actions actions, Runnable connect) {
    BooleanSupplier always = () -> true;
    BooleanSupplier some = () -> !session.selection().isEmpty();
    BooleanSupplier one = () -> session.selection().size() == 1;
    BooleanSupplier place = () -> one.getAsBoolean() || session.diagram().rows().isEmpty();
    BooleanSupplier group = () -> one.getAsBoolean() && actions.selectedParts().isEmpty();
    BooleanSupplier parts = () -> !actions.selectedParts().isEmpty();
    adding = List.of(
        new Command("Add in Series", 's', "series", place, () -> actions.add(Side.AFTER)),
        new Command(
            "Add in Series Before", SWT.SHIFT | 's', "", place, () -> actions.add(Side.BEFORE)),
        new Command("Add in Parallel", 'p', "parallel", place, () -> actions.add(Side.BELOW)),
        new Command("Add Redundant Copy", SWT.SHIFT | 'p', "", one, actions::makeRedundant),
        new Command("Add Inside", 'i', "", group, () -> actions.add(Side.INSIDE)),
        new Command("Connect To", 'c', "connect", one, connect),
        new Command(
            "Add Bridge Between Two",
            'b',
            "bridge",
            () -> session.selection().size() == 2,
            actions::bridge));
    needs = List.of(
        new Command("Series: All Must Work", 'a', "", some, () -> actions.arrange(Kind.ALL.word())),
        new Command(
            "Parallel: One Must Work", 'o', "", some, () -> actions.arrange(Kind.ANY.word())),
        new Command("k of n…", 'k', "", some, actions::askHowMany),
        new Command("Standby", 't', "", some, () -> actions.arrange(Kind.STANDBY.word())),
        new Command("Network", 'n', "", some, () -> actions.arrange(Kind.PATH.word())),
        new Command("New Named Group", 'g', "", some, actions::group),
        new Command("Ungroup", 'u', "", group, actions::ungroup));
    changing = List.of(
        new Command("Life…", 'l', "life", parts, () -> actions.chooseModel(BlockDiagram.LIFE)),
        new Command("Repair…", 'r', "", parts, () -> actions.chooseModel(BlockDiagram.REPAIR)),
        new Command("Rename", SWT.F2, "", one, actions::rename),
        new Command("Delete", SWT.DEL, "delete", some, actions::delete));
    copying = List.of(
        new Command("Cut", SWT.MOD1 | 'x', "", some, () -> actions.copy(true)),
        new Command("Copy", SWT.MOD1 | 'c', "", some, () -> actions.copy(false)),
        new Command("Paste", SWT.MOD1 | 'v', "", some, () -> actions.paste(false)),
        new Command(
            "Paste as Same Block", SWT.MOD1 | SWT.SHIFT | 'v', "", some, () -> actions.paste(true)),
        new Command("Duplicate", 'd', "", some, actions::duplicate),
        new Command("Move Earlier", SWT.MOD1 | SWT.ARROW_UP, "", one, () -> actions.shift(-1)),
        new Command("Move Later", SWT.MOD1 | SWT.ARROW_DOWN, "", one, () -> actions.shift(1)));
    viewing = List.of(
        new Command("Fold or Open", ' ', "", some, actions::toggleSelected),
        new Command("Fold All", 'f', "fold", always, () -> actions.foldAll(true)),
        new Command("Open All", SWT.SHIFT | 'f', "unfold", always, () -> actions.foldAll(false)),
        new Command(
            "Zoom Out", '-', "smaller", always, () -> viewer.zoomTo(viewer.zoom() / ZOOM_STEP)),
        new Command(
            "Zoom In", '+', "larger", always, () -> viewer.zoomTo(viewer.zoom() * ZOOM_STEP)),
        new Command("Show Whole", '0', "whole", always, viewer::fit),
        new Command("Find Block…", SWT.MOD1 | 'f', "find", always, actions::find),
        new Command("Next Weak Block", 'w', "", always, actions::nextWeakest),
        new Command("Export Picture…", 'e', "picture", always, actions::export),
        new Command("Open Full Analysis", SWT.F4, "", always, actions::openAnalysis));
    Menu menu = new Menu(viewer.canvas);
    menu.addListener(SWT.Show, event -> fillMenu(menu));
    viewer.canvas.setMenu(menu);
  }

  Optional<Command> forKey(int key) {
    return Stream.of(adding, needs, changing, copying, viewing)
        .flatMap(List::stream)
        .filter(command -> command.key() == key)
        .findFirst();
  }

  private void fillMenu(Menu menu) {
    Stream.of(menu.getItems()).forEach(MenuItem::dispose);
    fill(menu, adding);
    new MenuItem(menu, SWT.SEPARATOR);
    fill(cascade(menu, "Group"), needs);
    fill(menu, changing);
    new MenuItem(menu, SWT.SEPARATOR);
    fill(cascade(menu, "Copy and Move"), copying);
    fill(cascade(menu, "View"), viewing);
  }

  private static Menu cascade(Menu menu, String label) {
    MenuItem item = new MenuItem(menu, SWT.CASCADE);
    item.setText(label);
    item.setMenu(new Menu(menu));
    return item.getMenu();
  }

  private static void fill(Menu menu, List<Command> commands) {
    for (Command command : commands) {
      MenuItem item = new MenuItem(menu, SWT.PUSH);
      item.setText(command.label() + "\t" + command.keyName());
      item.setEnabled(command.enabled().getAsBoolean());
      item.addListener(SWT.Selection, event -> command.run());
    }
  }

  /** The buttons that edit are named, and those that only change the view are not. */
  void fillToolBar(ToolBar bar, Session session, Runnable beforeEach) {
    Menu groups = new Menu(bar);
    groups.addListener(SWT.Show, event -> {
      Stream.of(groups.getItems()).forEach(MenuItem::dispose);
      fill(groups, needs);
    });
    Command grouping =
        new Command("Group", 0, "group", needs.get(0).enabled(), () -> groups.setVisible(true));
    ResourceManager icons = new LocalResourceManager(JFaceResources.getResources(), bar);
    for (List<Command> section : List.of(adding, List.of(grouping), changing, viewing)) {
      if (section == viewing) {
        new ToolItem(bar, SWT.SEPARATOR);
      }
      for (Command command :
          section.stream().filter(each -> !each.icon().isEmpty()).toList()) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(icons.create(
            ImageDescriptor.createFromFile(Commands.class, "/icons/" + command.icon() + ".svg")));
        item.setText(section == viewing ? "" : Formats.capitalize(command.icon()));
        item.setToolTipText(
            command.label() + (command.key() == 0 ? "" : " (" + command.keyName() + ")"));
        item.addListener(SWT.Selection, event -> {
          beforeEach.run();
          command.run();
        });
        session.listen(() -> item.setEnabled(command.enabled().getAsBoolean()));
      }
    }
  }
}
