package org.meantime.workbench.internal;

import java.util.Optional;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.meantime.data.InputException;

/** What Cut, Copy, Paste and Select All mean in a control. */
public record Editing(Runnable cut, Runnable copy, Runnable paste, Runnable selectAll) {
  private static final String KEY = "org.meantime.editing";

  /** For a control that cannot be changed. Cutting only copies there. */
  public static Editing readOnly(Runnable copy, Runnable selectAll) {
    return new Editing(copy, copy, () -> {}, selectAll);
  }

  public void attachTo(Control control) {
    control.setData(KEY, this);
  }

  /** What they mean where the focus is. */
  public static Optional<Editing> atFocus() {
    Control focus = Display.getCurrent().getFocusControl();
    if (focus instanceof Text text) {
      return Optional.of(new Editing(text::cut, text::copy, text::paste, text::selectAll));
    }
    return focus != null && focus.getData(KEY) instanceof Editing editing
        ? Optional.of(editing)
        : Optional.empty();
  }

  public static void toClipboard(Object content, Transfer form) {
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
