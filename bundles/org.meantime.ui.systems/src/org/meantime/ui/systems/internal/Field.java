package org.meantime.ui.systems.internal;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A labelled line of text in a two-column form. It is taken on Enter, or when it is left. */
final class Field {
  private static final int WIDEST_LABEL = 90;

  private final Label label;
  private final Text text;
  private Consumer<String> taker = typed -> {};
  private String shown = "";
  private Object subject = "";

  /** Enter and Escape hand the keys back to a control. */
  Field(Composite form, String id, String name, Control home) {
    label = new Label(form, SWT.WRAP);
    label.setText(Parts.literal(name));
    GridDataFactory.swtDefaults()
        .hint(
            label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > WIDEST_LABEL
                ? WIDEST_LABEL
                : SWT.DEFAULT,
            SWT.DEFAULT)
        .applyTo(label);
    text = Parts.across(new Text(form, SWT.BORDER));
    ((GridData) text.getLayoutData()).widthHint = 40;
    text.setData("option", id);
    text.addListener(SWT.FocusIn, event -> text.selectAll());
    text.addListener(SWT.FocusOut, event -> take());
    text.addListener(SWT.DefaultSelection, event -> {
      take();
      home.forceFocus();
    });
    text.addListener(SWT.Traverse, event -> {
      if (event.detail == SWT.TRAVERSE_ESCAPE) {
        text.setText(shown);
        home.forceFocus();
      }
    });
  }

  /** Shows a value. What is being typed is kept, unless the value or its subject has changed. */
  void show(Object about, String value, String hint, Consumer<String> changed) {
    taker = changed;
    if (!value.equals(shown) || !about.equals(subject)) {
      subject = about;
      shown = value;
      text.setText(value);
      text.setToolTipText(value.isEmpty() ? null : Parts.literal(value));
    }
    if (!hint.equals(text.getMessage())) {
      text.setMessage(hint);
    }
    Parts.show(true, label, text);
  }

  void hide() {
    taker = typed -> {};
    Parts.show(false, label, text);
  }

  private void take() {
    String typed = text.getText();
    if (!typed.equals(shown)) {
      // A value that is taken comes back through show. One that is refused must not stay.
      text.setText(shown);
      taker.accept(typed);
    }
  }
}
