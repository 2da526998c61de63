package org.meantime.ui.systems.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.meantime.systems.Drawing.Shape;

/** Small fields that open on the canvas, so that the hands stay on the keys. */
final class Prompts {
  private static final int WIDTH = 330;
  private static final int MOST_LISTED = 200;

  private final Session session;
  private final Viewer viewer;
  private Runnable closer = () -> {};

  Prompts(Session session, Viewer viewer) {
    this.session = session;
    this.viewer = viewer;
  }

  /** Ends the open field, if there is one, as a click elsewhere does. */
  void close() {
    closer.run();
  }

  void rename(Shape shape) {
    close();
    viewer.approach(shape);
    String old = shape.block().name();
    Text field = new Text(viewer.canvas, SWT.BORDER);
    field.setText(old);
    Rectangle face = viewer.face(shape);
    int height = field.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    place(
        field,
        new Rectangle(
            face.x,
            face.y + (face.height - height) / 2,
            Math.max(170, Math.min(face.width, 240)),
            height));
    Runnable accept = () -> {
      String name = field.getText();
      dismiss(field);
      if (!name.equals(old)) {
        session.rename(old, name);
      }
    };
    closer = accept;
    field.addListener(SWT.DefaultSelection, event -> accept.run());
    begin(field, field);
  }

  /**
   * Lists choices, narrowed by what is typed.
   *
   * @param done hears the choice, or what was typed if that matches none
   */
  void choose(String hint, List<String> choices, Consumer<String> done) {
    close();
    Composite box = new Composite(viewer.canvas, SWT.BORDER);
    GridLayoutFactory.fillDefaults().margins(3, 3).spacing(0, 3).applyTo(box);
    Text field = Parts.across(new Text(box, SWT.BORDER));
    Parts.say(Parts.label(box, SWT.WRAP), hint, Parts.MUTED);
    Tree list = new Tree(box, SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_FOCUS);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(60, Math.min(7, choices.size()) * 24)
        .applyTo(list);
    Parts.show(!choices.isEmpty(), list);
    Runnable narrow = () -> fill(list, choices, field.getText());
    Runnable accept = () -> {
      String chosen =
          list.getSelectionCount() > 0 ? list.getSelection()[0].getText() : field.getText();
      dismiss(box);
      if (!chosen.isBlank()) {
        done.accept(chosen);
      }
    };
    narrow.run();
    field.addListener(SWT.Modify, event -> narrow.run());
    field.addListener(SWT.DefaultSelection, event -> accept.run());
    list.addListener(SWT.DefaultSelection, event -> accept.run());
    list.addListener(SWT.MouseUp, event -> {
      if (list.getItem(new Point(event.x, event.y)) != null) {
        event.display.asyncExec(() -> {
          if (!box.isDisposed()) {
            accept.run();
          }
        });
      }
    });
    field.addListener(SWT.KeyDown, event -> step(list, event));
    Rectangle near = session.lead().map(viewer::face).orElse(new Rectangle(0, 0, 0, 0));
    int height = box.computeSize(WIDTH, SWT.DEFAULT).y;
    int below = near.y + near.height + 6;
    boolean fits = below + height < viewer.canvas.getClientArea().height;
    place(box, new Rectangle(near.x, fits ? below : near.y - height - 6, WIDTH, height));
    closer = () -> dismiss(box);
    begin(box, field);
  }

  /** The first match is ready for Enter, unless what was typed is itself a number or a model. */
  private static void fill(Tree list, List<String> choices, String typed) {
    List<String> words = List.of(typed.strip().toLowerCase(Locale.ROOT).split("\\s+"));
    list.removeAll();
    choices.stream()
        .filter(choice -> words.stream().allMatch(choice.toLowerCase(Locale.ROOT)::contains))
        .sorted(Comparator.comparing(choice -> !choice.equalsIgnoreCase(typed.strip())))
        .limit(MOST_LISTED)
        .forEach(choice -> new TreeItem(list, SWT.NONE).setText(choice));
    boolean ownValue = typed.contains("=") || typed.strip().matches("0?\\.\\d*|[01]");
    if (list.getItemCount() > 0 && !typed.isBlank() && !ownValue) {
      list.setSelection(list.getItem(0));
    }
  }

  private static void step(Tree list, Event key) {
    if ((key.keyCode == SWT.ARROW_DOWN || key.keyCode == SWT.ARROW_UP) && list.getItemCount() > 0) {
      key.doit = false;
      int now = list.getSelectionCount() == 0 ? -1 : list.indexOf(list.getSelection()[0]);
      int next = key.keyCode == SWT.ARROW_DOWN ? now + 1 : Math.max(0, now) - 1;
      list.setSelection(list.getItem(Math.floorMod(next, list.getItemCount())));
    }
  }

  private void place(Control control, Rectangle wanted) {
    Rectangle area = viewer.canvas.getClientArea();
    control.setBounds(
        Math.max(0, Math.min(wanted.x, area.width - wanted.width)),
        Math.max(0, Math.min(wanted.y, area.height - wanted.height)),
        wanted.width,
        wanted.height);
  }

  private void begin(Control whole, Text field) {
    field.addListener(SWT.Traverse, event -> {
      if (event.detail == SWT.TRAVERSE_ESCAPE) {
        event.detail = SWT.TRAVERSE_NONE;
        dismiss(whole);
      }
    });
    field.addListener(
        SWT.FocusOut,
        event -> event.display.asyncExec(() -> {
          Control focus = event.display.getFocusControl();
          if (!whole.isDisposed()
              && focus != null
              && focus != whole
              && focus.getParent() != whole) {
            close();
          }
        }));
    field.selectAll();
    field.setFocus();
  }

  private void dismiss(Control whole) {
    closer = () -> {};
    Control focus = whole.getDisplay().getFocusControl();
    if (focus == null || focus == whole || focus.getParent() == whole) {
      viewer.canvas.forceFocus();
    }
    whole.dispose();
  }
}
