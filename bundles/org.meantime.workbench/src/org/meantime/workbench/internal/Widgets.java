package org.meantime.workbench.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.meantime.analysis.Option;
import org.meantime.data.InputException;

/** Small things that many parts do alike. */
public final class Widgets {
  private static final String CSS_CLASS = "org.eclipse.e4.ui.css.CssClassName";
  private static final String CLIPBOARD_USER = "org.meantime.clipboard";

  /** What Copy and Paste mean in a control that is not a text field. */
  public record Editing(Runnable copy, Runnable paste) {}

  private Widgets() {}

  /** A user's text for a label or menu, in which an ampersand would mark a mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** A message with the flags that it names turned into the labels that the form shows. */
  public static String inFormWords(String message, List<Option> options) {
    String text = message;
    for (Option option : options) {
      text = text.replaceAll(
          "--" + Pattern.quote(option.name()) + "(?![\\w-])",
          Matcher.quoteReplacement("“" + option.label() + "”"));
    }
    return text;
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
    ((GridData) control.getLayoutData()).exclude = !shown;
    control.setVisible(shown);
    control.requestLayout();
  }

  /**
   * A one-column panel that scrolls up and down. Call {@link #reflow} after changing what it holds.
   */
  public static Composite scrolling(Composite parent, int margin) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    Composite content = panel(scroller, 1, margin);
    scroller.setContent(content);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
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

  public static void clear(Composite parent) {
    Arrays.stream(parent.getChildren()).forEach(Control::dispose);
  }

  /** Gives controls a context menu, which is filled each time that it opens. */
  public static void contextMenu(Consumer<Menu> filler, Control... controls) {
    for (Control control : controls) {
      Menu menu = new Menu(control);
      menu.addListener(SWT.Show, event -> {
        Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
        filler.accept(menu);
      });
      control.setMenu(menu);
    }
  }

  public static MenuItem item(Menu menu, String label, boolean enabled, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(label);
    item.setEnabled(enabled);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  public static void separator(Menu menu) {
    new MenuItem(menu, SWT.SEPARATOR);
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

  public static void setEditing(Control control, Editing editing) {
    control.setData(CLIPBOARD_USER, editing);
  }

  /** What Copy and Paste mean where the focus is. */
  static Optional<Editing> editing() {
    Control focus = Display.getCurrent().getFocusControl();
    if (focus instanceof Text text) {
      return Optional.of(new Editing(text::copy, text::paste));
    }
    return focus != null && focus.getData(CLIPBOARD_USER) instanceof Editing editing
        ? Optional.of(editing)
        : Optional.empty();
  }

  public static void copy(Object content, Transfer form) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(new Object[] {content}, new Transfer[] {form});
    clipboard.dispose();
  }

  public static String clipboardText() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    Object text = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    if (text == null) {
      throw new InputException("The clipboard holds no text. Copy some cells first");
    }
    return text.toString();
  }
}
