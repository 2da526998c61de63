package org.meantime.workbench.internal;

import java.util.Arrays;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Sash;
import org.eclipse.swt.widgets.Text;

/** Controls and layouts, made alike in all parts. */
public final class Widgets {
  private static final String CSS_CLASS = "org.eclipse.e4.ui.css.CssClassName";

  private Widgets() {}

  /** A user's text for a label or menu, in which an ampersand would mark a mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** The width of a text in a control's font. */
  public static int textWidth(Control control, String text) {
    GC gc = new GC(control);
    int width = gc.stringExtent(text).x;
    gc.dispose();
    return width;
  }

  /** Gives a control a class of the style sheets. */
  public static <T extends Control> T styled(T control, String cssClass) {
    control.setData(CSS_CLASS, cssClass);
    control.reskin(SWT.ALL);
    return control;
  }

  public static Composite panel(Composite parent, int columns, int margin) {
    Composite panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).margins(margin, margin).applyTo(panel);
    return panel;
  }

  /** A label that wraps, in a grid layout. */
  public static Label text(Composite parent, String text, String cssClass) {
    Label label = styled(new Label(parent, SWT.WRAP), cssClass);
    label.setText(literal(text));
    GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(label);
    return label;
  }

  /** Makes a label bold, and larger by some points. */
  public static Label heading(Label label, int larger) {
    label.setFont(new LocalResourceManager(JFaceResources.getResources(), label)
        .create(FontDescriptor.createFrom(label.getDisplay().getSystemFont())
            .increaseHeight(larger)
            .setStyle(SWT.BOLD)));
    return label;
  }

  public static Button button(Composite parent, String label, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** Its action runs after the click is done with, so it may dispose of the link. */
  public static Link link(Composite parent, String label, Runnable action) {
    Link link = new Link(parent, SWT.NONE);
    link.setText("<a>" + literal(label).replace('<', '‹') + "</a>");
    link.addListener(SWT.Selection, event -> event.display.asyncExec(action));
    return link;
  }

  public static Text search(Composite parent, String hint) {
    Text text = across(new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL));
    text.setMessage(hint);
    return text;
  }

  public static <T extends Control> T across(T control) {
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(control);
    return control;
  }

  public static <T extends Control> T filling(T control) {
    GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
    return control;
  }

  /** Shows a control of a grid layout, or takes it out. */
  public static void show(Control control, boolean shown) {
    if (control.getLayoutData() == null) {
      control.setLayoutData(new GridData());
    }
    GridData place = (GridData) control.getLayoutData();
    if (!shown && place.exclude && !control.getVisible()) {
      return;
    }
    place.exclude = !shown;
    control.setVisible(shown);
    control.requestLayout();
  }

  /**
   * A one-column panel that scrolls up and down. Call {@link #reflow} after changing what it holds.
   */
  public static Composite scrolling(Composite parent, int margin) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    Composite content = panel(scroller, 1, margin);
    // GTK takes the room for a bar that appears without saying so.
    ((GridLayout) content.getLayout()).marginRight = 5;
    scroller.setContent(content);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    // A bar that shows only under the pointer would leave it unsaid that there is more.
    scroller.setScrollbarsMode(SWT.NONE);
    scroller.addListener(SWT.Resize, event -> reflow(content));
    return content;
  }

  /** Lays out again the scrolling panel that holds a control. */
  public static void reflow(Control inside) {
    for (Control control = inside; control != null; control = control.getParent()) {
      if (control.getParent() instanceof ScrolledComposite scroller) {
        ((Composite) control).layout(true, true);
        scroller.setMinHeight(control.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        return;
      }
    }
  }

  /**
   * Keeps one side of a sash as wide as some letters, or as it was dragged, while the other takes
   * up any change.
   */
  public static void keepWidth(SashForm sash, Control side, int letters) {
    int[] width = {textWidth(side, "n".repeat(letters))};
    boolean first = sash.getChildren()[0] == side;
    sash.addListener(SWT.Resize, event -> {
      int whole = Math.max(2, sash.getClientArea().width);
      int kept = Math.max(1, Math.min(width[0], whole / 2));
      sash.setWeights(first ? kept : whole - kept, first ? whole - kept : kept);
    });
    sash.addListener(
        SWT.Resize,
        event -> Arrays.stream(sash.getChildren())
            .filter(child -> child instanceof Sash && child.getData() == null)
            .forEach(bar -> {
              bar.setData(side);
              bar.addListener(SWT.Selection, drag -> width[0] = side.getSize().x);
            }));
  }

  public static void clear(Composite parent) {
    Arrays.stream(parent.getChildren()).forEach(Control::dispose);
  }

  /** A runnable that does something a moment after it was last run, unless its control is gone. */
  public static Runnable debounced(Control owner, int milliseconds, Runnable action) {
    Runnable timer = () -> {
      if (!owner.isDisposed()) {
        action.run();
      }
    };
    return () -> owner.getDisplay().timerExec(milliseconds, timer);
  }
}
