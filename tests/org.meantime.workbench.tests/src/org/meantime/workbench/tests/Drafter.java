package org.meantime.workbench.tests;

import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.Widget;
import org.meantime.data.Dataset;

/** A user at the canvas of the diagram that is in front. */
record Drafter(User user, String name, Canvas canvas) {
  static Drafter of(User user, String name) {
    return new Drafter(
        user, name, user.find(Canvas.class, each -> each.getData("locator") != null));
  }

  Dataset table() {
    return user.project().named(name).dataset();
  }

  /** The structure from the top down, as in "System=all(A B)", with junctions as "A[start-a]". */
  String structure() {
    return members(table(), "");
  }

  private static String members(Dataset table, String group) {
    return IntStream.range(0, table.rows())
        .filter(row -> cell(table, row, "parent").equals(group))
        .mapToObj(row -> {
          String block = cell(table, row, "block");
          String needs = cell(table, row, "needs");
          String from = cell(table, row, "from");
          return block
              + (from.isEmpty() ? "" : "[" + from + "-" + cell(table, row, "to") + "]")
              + (needs.isEmpty() ? "" : "=" + needs + "(" + members(table, block) + ")");
        })
        .collect(Collectors.joining(" "));
  }

  private static String cell(Dataset table, int row, String column) {
    return table.find(column).map(found -> found.text(row)).orElse("");
  }

  String cell(String block, String column) {
    Dataset rows = table().groups("block").get(block);
    return cell(rows, 0, column);
  }

  /** Presses keys, each a character or a key code with any modifiers. */
  void press(int... keys) {
    for (int key : keys) {
      int code = key & ~SWT.MODIFIER_MASK;
      Event event = User.key(code, code < SWT.KEYCODE_BIT ? (char) code : '\0');
      event.stateMask = key & SWT.MODIFIER_MASK;
      user.act(() -> canvas.notifyListeners(SWT.KeyDown, event));
    }
  }

  /** Presses a key that opens a field, and answers that. */
  void enter(int key, String text) {
    press(key);
    enter(text);
  }

  void enter(String text) {
    submit(user.find(Text.class, this::isPrompt), text);
  }

  /** Changes a field at the side. */
  void set(String field, String text) {
    submit(user.find(Text.class, each -> field.equals(each.getData("option"))), text);
  }

  private void submit(Text field, String text) {
    user.act(() -> {
      field.setText(text);
      field.notifyListeners(SWT.DefaultSelection, new Event());
    });
  }

  private boolean isPrompt(Control field) {
    return field.getParent() == canvas || field.getParent().getParent() == canvas;
  }

  void dismissPrompt() {
    user.act(() -> Arrays.stream(canvas.getChildren())
        .map(child -> child instanceof Composite box ? box.getChildren()[0] : child)
        .forEach(field -> {
          Event escape = new Event();
          escape.detail = SWT.TRAVERSE_ESCAPE;
          field.notifyListeners(SWT.Traverse, escape);
        }));
  }

  @SuppressWarnings("unchecked")
  Optional<Rectangle> find(String block) {
    return user.ask(
        () -> ((Function<String, Optional<Rectangle>>) canvas.getData("locator")).apply(block));
  }

  /** A point of a block, by its shares of the width and the height. */
  Point at(String block, double across, double down) {
    Rectangle box = find(block).orElseThrow();
    return new Point(box.x + (int) (across * box.width), box.y + (int) (down * box.height));
  }

  /** Selects parts, the further ones with Shift. */
  void select(String... blocks) {
    for (int i = 0; i < blocks.length; i++) {
      click(at(blocks[i], 0.5, 0.5), i == 0 ? 0 : SWT.SHIFT);
    }
  }

  void click(Point at, int modifiers) {
    mouse(SWT.MouseDown, at, modifiers);
    mouse(SWT.MouseUp, at, modifiers);
  }

  void drag(Point from, Point to, int modifiers) {
    mouse(SWT.MouseDown, from, 0);
    mouse(SWT.MouseMove, to, modifiers);
    mouse(SWT.MouseUp, to, modifiers);
  }

  void mouse(int type, Point at, int modifiers) {
    user.act(() -> canvas.notifyListeners(type, event(type, at, modifiers)));
  }

  private static Event event(int type, Point at, int modifiers) {
    Event event = new Event();
    event.type = type;
    event.x = at.x;
    event.y = at.y;
    event.button = 1;
    event.count = 1;
    event.stateMask = modifiers;
    return event;
  }

  /** Drags an item of the tree. The toolkit's own events cannot be made from inside the process. */
  void dropFromTree(String item, Point to, String promise) {
    user.select(item);
    Tree tree = user.ask(user.treeItem(item)::getParent);
    Widget source = user.ask(() -> (Widget) tree.getData(DND.DRAG_SOURCE_KEY));
    user.act(() -> source.notifyListeners(DND.DragStart, new Event()));
    tell(DND.DragOver, to);
    user.sees(promise);
    tell(DND.Drop, to);
    user.act(() -> source.notifyListeners(DND.DragEnd, new Event()));
  }

  private void tell(int type, Point at) {
    user.act(() -> {
      try {
        Constructor<?> maker =
            Class.forName("org.eclipse.swt.dnd.DNDEvent").getDeclaredConstructor();
        maker.setAccessible(true);
        Event event = (Event) maker.newInstance();
        event.x = canvas.toDisplay(at).x;
        event.y = canvas.toDisplay(at).y;
        ((DropTarget) canvas.getData(DND.DROP_TARGET_KEY)).notifyListeners(type, event);
      } catch (ReflectiveOperationException e) {
        throw new AssertionError(e);
      }
    });
  }
}
