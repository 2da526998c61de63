package org.meantime.ui.systems.internal;

import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** Controls in the workbench's look. */
final class Parts {
  static final String PLAIN = "";
  static final String MUTED = "muted";
  static final String WARNING = "warning";
  private static final String CSS_CLASS = "org.eclipse.e4.ui.css.CssClassName";

  private Parts() {}

  static Composite panel(Composite parent, int columns, int margin) {
    Composite panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .margins(margin, margin)
        .spacing(6, 3)
        .applyTo(panel);
    return across(panel);
  }

  static <T extends Control> T across(T control) {
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(control);
    return control;
  }

  /** A label that takes the width that is left, and never asks for more. */
  static Label label(Composite parent, int style) {
    Label label = across(new Label(parent, style));
    ((GridData) label.getLayoutData()).widthHint = 60;
    return label;
  }

  static Label heading(Composite parent, String text) {
    Label label = label(parent, SWT.NONE);
    label.setText(text);
    label.setFont(new LocalResourceManager(JFaceResources.getResources(), label)
        .create(FontDescriptor.createFrom(label.getDisplay().getSystemFont()).setStyle(SWT.BOLD)));
    return label;
  }

  /** A user's text for a label, a tip or a menu, in which an ampersand would mark a mnemonic. */
  static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** Changes a label only where it differs, since each change costs a layout or a restyling. */
  static void say(Label label, String text, String style) {
    if (!literal(text).equals(label.getText())) {
      label.setText(literal(text));
      if ((label.getStyle() & SWT.WRAP) != 0) {
        label.requestLayout();
      }
    }
    if (!style.equals(Objects.toString(label.getData(CSS_CLASS), PLAIN))) {
      label.setData(CSS_CLASS, style);
      label.reskin(SWT.NONE);
    }
  }

  /** Shows controls of a grid layout, or takes them out. */
  static void show(boolean shown, Control... controls) {
    for (Control control : controls) {
      if (control.getLayoutData() == null) {
        control.setLayoutData(new GridData());
      }
      GridData data = (GridData) control.getLayoutData();
      if (data.exclude == shown) {
        data.exclude = !shown;
        control.setVisible(shown);
        control.requestLayout();
      }
    }
  }

  static Link link(Composite parent, String text, Runnable action) {
    Link link = new Link(parent, SWT.NONE);
    link.setText("<a>" + text + "</a>");
    link.addListener(SWT.Selection, event -> action.run());
    return link;
  }
}
