package org.meantime.workbench.internal.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.meantime.analysis.Option;
import org.meantime.workbench.internal.Widgets;

/** The control of one option, which holds its value as text. */
record Field(Control control, Supplier<String> get, Consumer<String> set) {
  private static final int NARROWEST = 60;
  private static final int MOST_LISTED = 24;

  static Field flag(Composite row, Option option, Runnable changed) {
    Button button = narrow(new Button(row, SWT.CHECK | SWT.WRAP));
    button.setText(Widgets.literal(option.label()));
    button.addListener(SWT.Selection, event -> changed.run());
    return new Field(
        button,
        () -> button.getSelection() ? "true" : "",
        text -> button.setSelection(text.equals("true")));
  }

  static Field text(Composite row, Option option, Runnable changed) {
    Text text = narrow(new Text(row, SWT.BORDER));
    text.setMessage(option.defaultText().isEmpty() ? option.hint() : option.defaultText());
    text.addListener(SWT.Modify, event -> changed.run());
    return new Field(text, text::getText, text::setText);
  }

  static Field combo(Composite row, Option option, List<Option.Choice> offered, Runnable changed) {
    List<Option.Choice> choices = new ArrayList<>(offered);
    if (option.defaultText().isEmpty()) {
      choices.add(0, new Option.Choice("", option.hint().isEmpty() ? "None" : option.hint()));
    }
    Combo combo = narrow(new Combo(row, SWT.READ_ONLY));
    choices.forEach(choice -> combo.add(choice.label()));
    combo.addListener(SWT.Selection, event -> changed.run());
    // Scrolling the form must not change the choices that pass under the pointer.
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    Consumer<String> select = id -> {
      if (choices.stream().noneMatch(choice -> choice.id().equals(id))) {
        choices.add(new Option.Choice(id, id));
        combo.add(id + " (not available)");
      }
      combo.select(choices.stream().map(Option.Choice::id).toList().indexOf(id));
    };
    select.accept(option.defaultText());
    return new Field(combo, () -> choices.get(combo.getSelectionIndex()).id(), select);
  }

  /** A button that names what is ticked, and unfolds the list below its row. */
  static Field checklist(Composite row, Option option, Runnable changed) {
    Button summary = narrow(new Button(row, SWT.TOGGLE | SWT.LEFT));
    Tree list = new Tree(row, SWT.CHECK | SWT.BORDER | SWT.V_SCROLL | SWT.NO_SCROLL);
    list.setScrollbarsMode(SWT.NONE);
    Map<String, String> labels = new LinkedHashMap<>();
    for (Option.Choice choice : option.choices()) {
      TreeItem item = new TreeItem(list, SWT.NONE);
      item.setText(choice.label());
      item.setData(choice.id());
      labels.put(choice.id(), choice.label());
    }
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(NARROWEST, Math.max(1, Math.min(MOST_LISTED, labels.size())) * list.getItemHeight())
        .applyTo(list);
    Widgets.show(list, false);
    List<String> ticked = new ArrayList<>();
    Runnable name = () -> {
      // What is no longer offered has no box to untick, so it goes when the list is next changed.
      String all = String.join(
          ", ",
          ticked.stream().map(id -> labels.getOrDefault(id, "(not available)")).toList());
      String text = ticked.isEmpty() ? option.hint().isEmpty() ? "None" : option.hint() : all;
      summary.setText(Widgets.literal(
          (summary.getSelection() ? "▴ " : "▾ ") + shortened(text, ticked.size(), summary)));
    };
    summary.addListener(SWT.Resize, event -> name.run());
    summary.addListener(SWT.Selection, event -> {
      Widgets.show(list, summary.getSelection());
      name.run();
      Widgets.reflow(row);
    });
    list.addListener(SWT.Selection, event -> {
      if (event.detail == SWT.CHECK && event.item instanceof TreeItem item) {
        ticked.removeIf(id -> id.equals(item.getData()) || !labels.containsKey(id));
        if (item.getChecked()) {
          ticked.add(String.valueOf(item.getData()));
        }
        name.run();
        changed.run();
      }
    });
    return new Field(summary, () -> String.join(",", ticked), text -> {
      ticked.clear();
      Arrays.stream(text.split(","))
          .map(String::strip)
          .filter(id -> !id.isEmpty())
          .forEach(ticked::add);
      Arrays.stream(list.getItems())
          .forEach(item -> item.setChecked(ticked.contains(String.valueOf(item.getData()))));
      name.run();
    });
  }

  /** The text if the button has room for it, and else a count or its beginning. */
  private static String shortened(String text, int items, Button button) {
    int room = button.getSize().x - 36;
    if (room <= 0 || Widgets.textWidth(button, text) <= room) {
      return text;
    }
    return items > 1
        ? items + " chosen"
        : text.substring(0, Math.max(1, text.length() * room / Widgets.textWidth(button, text) - 2))
            + "…";
  }

  private static <T extends Control> T narrow(T control) {
    ((GridData) Widgets.across(control).getLayoutData()).widthHint = NARROWEST;
    return control;
  }
}
