package org.meantime.workbench.tests;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.meantime.project.internal.Project;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Preferences;

/** Acts on the workbench's widgets as a user would, and waits for what should appear. */
final class User {
  static final Path ROOT = Path.of(System.getProperty("meantime.install"));
  static final Path HOME = Path.of(System.getProperty("meantime.home"));

  private final Running running;
  private final App app;
  private final BlockingQueue<Path> files = new LinkedBlockingQueue<>();

  private static final boolean PICTURES = System.getenv("MEANTIME_SCREENSHOTS") != null;

  /** In seconds. Tests that follow a failure mostly fail too, and should do so soon. */
  private static final long AFTER_A_FAILURE = 8;

  private long patience = Long.getLong("meantime.patience", 60);

  User(Running running) {
    this.running = running;
    Shell window = find(
        Shell.class,
        shell -> shell.getText().strip().endsWith("Meantime") && shell.getMenuBar() != null);
    app = ask(() -> ((MWindow) window.getData("modelElement")).getContext().get(App.class));
    act(() -> app.dialogs()
        .setChooser((title, saving, name, filters) -> Optional.ofNullable(files.poll())));
    find(Tree.class, tree -> true);
  }

  App app() {
    return app;
  }

  <T> T ask(Supplier<T> question) {
    return running.display().syncCall(question::get);
  }

  /** Starts an action, which may open a dialog and so not return. */
  void act(Runnable action) {
    running.display().asyncExec(action);
    ask(() -> true);
  }

  <T> T await(String what, Supplier<Optional<T>> look) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(patience);
    while (System.nanoTime() < deadline) {
      Optional<T> found = running.display() == null ? Optional.empty() : ask(look);
      if (found.isPresent()) {
        return found.get();
      }
      LockSupport.parkNanos(40_000_000);
    }
    take(patience > AFTER_A_FAILURE ? "failure" : "later-failure");
    patience = AFTER_A_FAILURE;
    throw new AssertionError("Never saw " + what + ". On screen: "
        + ask(() -> visible(Label.class)
            .map(Label::getText)
            .filter(text -> !text.isEmpty())
            .toList()));
  }

  void until(String what, BooleanSupplier condition) {
    await(what, () -> Optional.of(true).filter(yes -> condition.getAsBoolean()));
  }

  <T extends Control> T find(Class<T> type, Predicate<T> test) {
    return await(
        "a matching " + type.getSimpleName(), () -> visible(type).filter(test).findFirst());
  }

  void sees(String text) {
    until(
        "'" + text + "'",
        () -> visible(Label.class).anyMatch(label -> label.getText().contains(text)));
  }

  /** Waits until no work is running, and none is about to start. */
  void idle() {
    for (int quiet = 0; quiet < 3; quiet++) {
      until("the end of all tasks", () -> app.tasks().running().isEmpty());
      LockSupport.parkNanos(60_000_000);
    }
  }

  /** Says which file to pick when the workbench next asks for one. */
  User choosing(Path file) {
    files.add(file);
    return this;
  }

  void menu(String top, String label) {
    MenuItem item = await("the command " + label, () -> {
      Shell window = visible(Shell.class)
          .filter(shell -> shell.getMenuBar() != null)
          .findFirst()
          .orElseThrow();
      window.forceActive();
      return MenuItems.item(window.getMenuBar(), top)
          .map(MenuItem::getMenu)
          .flatMap(menu -> MenuItems.opened(menu, label));
    });
    select(item);
  }

  /** The labels of a menu of the menu bar. */
  List<String> menuLabels(String top) {
    return ask(() -> menuItems(top).map(MenuItems::plain).toList());
  }

  boolean isEnabled(String top, String label) {
    return ask(() ->
        menuItems(top).anyMatch(item -> MenuItems.plain(item).equals(label) && item.isEnabled()));
  }

  private Stream<MenuItem> menuItems(String top) {
    Menu bar = visible(Shell.class)
        .map(Shell::getMenuBar)
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow();
    Menu menu = MenuItems.item(bar, top).orElseThrow().getMenu();
    MenuItems.opened(menu, "");
    return Arrays.stream(menu.getItems());
  }

  void contextMenu(Control control, String label) {
    select(await("the command " + label, () -> MenuItems.opened(control.getMenu(), label)));
  }

  void click(String label) {
    Control control = find(
        Control.class,
        each -> each.isEnabled()
            && Arrays.stream(each.getShell().getShells()).noneMatch(Shell::isVisible)
            && (each instanceof Button button
                    && button.getText().replace("&", "").equals(label)
                || each instanceof Link link && link.getText().contains(label)));
    AtomicBoolean gone = new AtomicBoolean();
    act(() -> {
      gone.set(control.isDisposed());
      if (gone.get()) {
        return;
      }
      if (control instanceof Button button && (button.getStyle() & SWT.CHECK) != 0) {
        button.setSelection(!button.getSelection());
      } else if (control instanceof Button button && (button.getStyle() & SWT.RADIO) != 0) {
        button.setSelection(true);
      }
      control.notifyListeners(SWT.Selection, new Event());
    });
    // A page may have been built anew since the control was found.
    if (gone.get()) {
      click(label);
    }
  }

  /** Presses the button of a tool bar that has this tip. */
  void tool(String tip) {
    ToolItem button = await(
        "the tool " + tip,
        () -> visible(ToolBar.class)
            .flatMap(bar -> Arrays.stream(bar.getItems()))
            .filter(item -> tip.equals(item.getToolTipText()))
            .findFirst());
    act(() -> button.notifyListeners(SWT.Selection, new Event()));
  }

  /** Types a value, chooses a label, or ticks labels that are separated by commas. */
  void set(String option, String value) {
    Control control = find(Control.class, each -> option.equals(each.getData("option")));
    act(() -> {
      // A list of ticks lies folded beside its button.
      Control field = control instanceof Button ? control.getParent().getChildren()[2] : control;
      if (field instanceof Text text) {
        text.setText(value);
      } else if (field instanceof Combo combo) {
        combo.select(combo.indexOf(value));
        combo.notifyListeners(SWT.Selection, new Event());
      } else {
        Arrays.stream(((Tree) field).getItems())
            .filter(item -> List.of(value.split(",")).contains(item.getText()))
            .forEach(item -> {
              item.setChecked(true);
              Event event = new Event();
              event.detail = SWT.CHECK;
              event.item = item;
              field.notifyListeners(SWT.Selection, event);
            });
      }
    });
  }

  /** The names of the options that can be seen. For the UI thread. */
  List<Object> options() {
    return visible(Control.class)
        .map(control -> control.getData("option"))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Answers a dialog that asks for one line. */
  void answer(String text) {
    Text field = find(Text.class, each -> each.getShell().getMenuBar() == null);
    act(() -> field.setText(text));
    click("OK");
  }

  void tab(String title) {
    CTabItem tab = await(
        "the tab " + title,
        () -> visible(CTabFolder.class)
            .flatMap(folder -> Arrays.stream(folder.getItems()))
            .filter(item -> item.getText().startsWith(title))
            .findFirst());
    act(() -> {
      tab.getParent().setSelection(tab);
      Event event = new Event();
      event.item = tab;
      tab.getParent().notifyListeners(SWT.Selection, event);
    });
  }

  /** Opens an item from the explorer, by a double click. */
  void open(String name) {
    TreeItem item = treeItem(name);
    act(() -> {
      Tree tree = item.getParent();
      tree.setSelection(item);
      for (int type : new int[] {SWT.Selection, SWT.DefaultSelection}) {
        Event event = new Event();
        event.item = item;
        tree.notifyListeners(type, event);
      }
    });
    idle();
  }

  /** Selects items of the explorer. */
  void select(String... names) {
    TreeItem[] items = Arrays.stream(names).map(this::treeItem).toArray(TreeItem[]::new);
    act(() -> {
      items[0].getParent().setSelection(items);
      items[0].getParent().notifyListeners(SWT.Selection, new Event());
    });
  }

  void untick(String label) {
    TreeItem item = await(
        "the tick of " + label,
        () -> visible(Tree.class)
            .flatMap(tree -> Arrays.stream(tree.getItems()))
            .flatMap(Controls::withDescendants)
            .filter(each -> each.getText().equals(label))
            .findFirst());
    act(() -> {
      item.setChecked(false);
      Event event = new Event();
      event.detail = SWT.CHECK;
      event.item = item;
      item.getParent().notifyListeners(SWT.Selection, event);
    });
  }

  TreeItem treeItem(String name) {
    return await(
        "the item " + name,
        () -> visible(Tree.class)
            .flatMap(tree -> Arrays.stream(tree.getItems()))
            .flatMap(Controls::withDescendants)
            .filter(each -> each.getData() instanceof Item found && found.name().equals(name))
            .reduce((first, last) -> last));
  }

  /** The titles of all tabs. For the UI thread. */
  List<String> tabs() {
    return visible(CTabFolder.class)
        .flatMap(folder -> Arrays.stream(folder.getItems()))
        .map(CTabItem::getText)
        .toList();
  }

  /** The grid that has a heading. */
  NatTable grid(String heading) {
    return find(
        NatTable.class,
        table -> IntStream.range(0, table.getColumnCount())
            .anyMatch(column -> heading.equals(table.getDataValueByPosition(column, 0))));
  }

  /** Waits for a cell, by its place on screen: headings are row 0, and any row numbers column 0. */
  void seesCell(NatTable grid, int column, int row, String text) {
    until(
        "'" + text + "' in the grid",
        () -> row < grid.getRowCount() && text.equals(grid.getDataValueByPosition(column, row)));
  }

  /** Selects a cell with the mouse. */
  void clickCell(NatTable grid, int column, int row) {
    act(() -> {
      grid.forceFocus();
      Rectangle bounds = grid.getBoundsByPosition(column, row);
      press(grid, bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
    });
  }

  /** Types into a cell: a first key opens its editor, and Enter commits. */
  void type(NatTable grid, int column, int row, String text) {
    clickCell(grid, column, row);
    act(() -> grid.notifyListeners(SWT.KeyDown, key(SWT.F2, '\0')));
    Text editor = find(Text.class, each -> each.getParent() == grid);
    act(() -> {
      editor.setText(text);
      editor.notifyListeners(SWT.KeyDown, key(SWT.CR, SWT.CR));
    });
  }

  static void press(Control control, int x, int y) {
    for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
      Event event = new Event();
      event.x = x;
      event.y = y;
      event.button = 1;
      event.count = 1;
      control.notifyListeners(type, event);
    }
  }

  static Event key(int code, char character) {
    Event event = new Event();
    event.keyCode = code;
    event.character = character;
    return event;
  }

  /** Closes the current project without saving it. */
  void discardProject() {
    int open = ask(() -> app.workspace().projects().size());
    menu("File", "Close Project");
    click("Don't Save");
    until("the project closed", () -> app.workspace().projects().size() < open);
  }

  Project project() {
    return ask(() -> app.workspace().current().orElseThrow().project());
  }

  /** Pictures take a third of a run's time, so they are only taken where they are asked for. */
  void screenshot(String name) {
    if (PICTURES) {
      take(name);
    }
  }

  private void take(String name) {
    LockSupport.parkNanos(350_000_000);
    ask(() -> Screenshots.take(
        visible(Shell.class)
            .filter(shell -> shell.getMenuBar() != null)
            .findFirst()
            .orElseThrow(),
        name));
  }

  void screenshotInBothThemes(String name) {
    if (!PICTURES) {
      return;
    }
    screenshot(name);
    Map<String, String> settings = ask(() -> app.preferences().settings());
    apply(Map.of("theme", "dark"));
    screenshot("dark-" + name);
    apply(settings);
  }

  private void apply(Map<String, String> settings) {
    act(() -> {
      app.preferences().set(Preferences.GENERAL, settings);
      app.applyPreferences();
    });
  }

  private void select(MenuItem item) {
    act(() -> {
      Menu menu = item.getParent();
      item.notifyListeners(SWT.Selection, new Event());
      if (!menu.isDisposed()) {
        menu.notifyListeners(SWT.Hide, new Event());
      }
    });
  }

  /** Dialogs come first, as they are in front. */
  private <T> Stream<T> visible(Class<T> type) {
    return Arrays.stream(running.display().getShells())
        .sorted(Comparator.comparing(shell -> shell.getMenuBar() != null))
        .flatMap(Controls::shown)
        .filter(type::isInstance)
        .map(type::cast);
  }
}
