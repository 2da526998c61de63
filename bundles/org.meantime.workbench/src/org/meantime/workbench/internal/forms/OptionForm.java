package org.meantime.workbench.internal.forms;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.meantime.analysis.Option;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.internal.Texts;
import org.meantime.project.internal.Data;
import org.meantime.workbench.internal.Widgets;

/** A form made from declared options. It holds only the values that differ from their defaults. */
public final class OptionForm {
  private static final int LABEL_LETTERS = 14;

  private final Composite root;
  private final Map<Option, Field> fields = new LinkedHashMap<>();
  private final Map<Control, List<Option>> headings = new HashMap<>();
  private final Optional<Data> data;
  private final Consumer<String> help;
  private final Runnable chosen;
  private final Runnable ticked;
  private final Runnable entered;
  private final Runnable typed;
  private Map<String, String> shown = Map.of();
  private Optional<Button> fold = Optional.empty();
  private boolean filling;
  private boolean typing;

  /**
   * Fills a panel of one column.
   *
   * @param data whose columns and unit some options refer to
   * @param help hears the help of the option that has the focus
   */
  public OptionForm(
      Composite parent,
      List<Option> options,
      Optional<Data> data,
      Consumer<String> help,
      Runnable changed) {
    root = column(parent);
    this.data = data;
    this.help = help;
    chosen = () -> {
      hideIdle();
      changed.run();
    };
    Runnable apply = () -> {
      if (typing) {
        typing = false;
        changed.run();
      }
    };
    entered = Widgets.debounced(root, 0, apply);
    ticked = Widgets.debounced(root, 0, changed);
    Runnable soon = Widgets.debounced(root, 500, apply);
    typed = () -> {
      if (!filling) {
        typing = true;
        soon.run();
      }
    };
    addAll(root, options.stream().filter(option -> !option.isAdvanced()).toList());
    List<Option> advanced = options.stream().filter(Option::isAdvanced).toList();
    if (!advanced.isEmpty()) {
      Button more = new Button(root, SWT.CHECK);
      fold = Optional.of(more);
      more.setText("More options");
      Composite folded = column(root);
      Widgets.show(folded, false);
      more.addListener(SWT.Selection, event -> {
        Widgets.show(folded, more.getSelection());
        Widgets.reflow(root);
      });
      addAll(folded, advanced);
    }
  }

  /**
   * The values as typed, which may not be valid. Those without a field here are kept as they were
   * set.
   */
  public Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>(shown);
    for (Option option : fields.keySet()) {
      if (!text(option).equals(display(option, shown))) {
        values.put(option.name(), text(option));
        values.remove(option.name(), "");
        values.remove(option.name(), option.defaultText());
      }
    }
    return values;
  }

  public void setValues(Map<String, String> values) {
    shown = values;
    filling = true;
    // A field that already says the same is left alone, so that the caret stays where it is.
    fields.keySet().stream()
        .filter(option -> !text(option).equals(display(option, values)))
        .forEach(option -> fields.get(option).set().accept(display(option, values)));
    filling = false;
    hideIdle();
    if (fields.keySet().stream()
        .anyMatch(option -> option.isAdvanced() && values.containsKey(option.name()))) {
      unfold();
    }
  }

  /** Shows the advanced options. */
  public void unfold() {
    fold.filter(more -> !more.getSelection()).ifPresent(more -> {
      more.setSelection(true);
      more.notifyListeners(SWT.Selection, new Event());
    });
  }

  public void nameFold(String label) {
    fold.ifPresent(more -> more.setText(label));
  }

  /** Changes the words of the first entry of an option's list. */
  public void nameFirstChoice(String name, String label) {
    fields.forEach((option, field) -> {
      if (option.name().equals(name)
          && field.control() instanceof Combo combo
          && !combo.getItem(0).equals(label)) {
        int selected = combo.getSelectionIndex();
        combo.setItem(0, label);
        combo.select(selected);
      }
    });
  }

  /** What is wrong with the first field that is wrong. */
  public Optional<String> problem() {
    for (Option option : fields.keySet()) {
      try {
        option.check(text(option));
      } catch (InputException e) {
        boolean listed =
            option.kind() == Option.Kind.CHOICE || option.kind() == Option.Kind.CHOICES;
        return Optional.of("“" + option.label() + "”"
            + (listed
                ? " names something that is no longer there. Choose again"
                : Texts.cause(e).substring(("--" + option.name()).length()))
            + ".");
      }
    }
    return Optional.empty();
  }

  private String text(Option option) {
    return fields.get(option).get().get().strip();
  }

  /** A text field shows its default as a hint, but a choice has to show it as chosen. */
  private static String display(Option option, Map<String, String> values) {
    boolean listed = option.kind() == Option.Kind.CHOICE || option.kind() == Option.Kind.CHOICES;
    return values.getOrDefault(option.name(), listed ? option.defaultText() : "");
  }

  /** Hides the options that play no part, unless they are set, and the headings of none. */
  private void hideIdle() {
    Map<String, String> given = values();
    Map<String, String> inForce = new HashMap<>(given);
    fields.keySet().forEach(option -> inForce.putIfAbsent(option.name(), option.defaultText()));
    Predicate<Option> needed = option -> given.containsKey(option.name())
        || option.appliesWith(name -> inForce.getOrDefault(name, ""));
    fields.forEach(
        (option, field) -> Widgets.show(field.control().getParent(), needed.test(option)));
    headings.forEach((heading, below) -> Widgets.show(heading, below.stream().anyMatch(needed)));
    Widgets.reflow(root);
  }

  private static Composite column(Composite parent) {
    Composite column = Widgets.across(Widgets.panel(parent, 1, 0));
    ((GridLayout) column.getLayout()).verticalSpacing = 3;
    return column;
  }

  private void addAll(Composite parent, List<Option> options) {
    String group = "";
    for (Option option : options) {
      if (!option.group().equals(group) && !option.group().isEmpty()) {
        Label heading = Widgets.heading(Widgets.text(parent, option.group(), ""), 0);
        ((GridData) heading.getLayoutData()).verticalIndent = 4;
        headings.put(
            heading,
            options.stream()
                .filter(other -> other.group().equals(option.group()))
                .toList());
      }
      group = option.group();
      Field field = field(row(parent, option), option);
      fields.put(option, field);
      field.control().setData("option", option.name());
      field.control().setToolTipText(Widgets.literal(option.help()));
      field.control().addListener(SWT.FocusIn, event -> help.accept(option.help()));
    }
  }

  /** A row that begins with the option's label, but for a flag, which carries its own. */
  private Composite row(Composite parent, Option option) {
    Composite row =
        Widgets.across(Widgets.panel(parent, option.kind() == Option.Kind.FLAG ? 1 : 2, 0));
    ((GridLayout) row.getLayout()).verticalSpacing = 2;
    if (option.kind() != Option.Kind.FLAG) {
      Label label = Widgets.text(
          row,
          option.isTime()
              ? Formats.label(option.label(), data.map(Data::unit).orElse(""))
              : option.label(),
          "muted");
      label.setToolTipText(Widgets.literal(option.help()));
      GridDataFactory.fillDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .hint(Widgets.textWidth(label, "n".repeat(LABEL_LETTERS)), SWT.DEFAULT)
          .applyTo(label);
    }
    return row;
  }

  private Field field(Composite row, Option option) {
    return switch (option.kind()) {
      case FLAG -> Field.flag(row, option, chosen);
      case CHOICE -> Field.combo(row, option, option.choices(), chosen);
      case COLUMN ->
        Field.combo(
            row,
            option,
            data.map(Data::headings).orElse(List.of()).stream()
                .map(heading -> new Option.Choice(heading.name(), heading.name()))
                .toList(),
            chosen);
      case CHOICES -> Field.checklist(row, option, ticked);
      default -> entering(Field.text(row, option, typed));
    };
  }

  /** Enter and Tab say that the typing is done, so there is no pause to wait for. */
  private Field entering(Field field) {
    field.control().addListener(SWT.DefaultSelection, event -> entered.run());
    field.control().addListener(SWT.Traverse, event -> {
      if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
        entered.run();
      }
    });
    return field;
  }
}
