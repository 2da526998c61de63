package org.meantime.workbench.internal.editors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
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
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.meantime.analysis.Option;
import org.meantime.data.InputException;
import org.meantime.data.internal.Texts;
import org.meantime.data.internal.Units;
import org.meantime.project.internal.Data;
import org.meantime.workbench.internal.Widgets;

/** A form made from declared options. It holds only the values that differ from their defaults. */
public final class OptionForm {
  private static final int LIST_ROWS = 6;

  private static final int LABEL_WIDTH = 96;

  private record Field(Option option, Supplier<String> get, Consumer<String> set) {}

  private final Composite root;
  private final List<Field> fields = new ArrayList<>();
  private final List<String> columns;
  private final String unit;
  private final Consumer<String> help;
  private final Runnable changed;
  private final Runnable typed;
  private Map<String, String> shown = Map.of();
  private Optional<Button> fold = Optional.empty();
  private boolean filling;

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
    root = Widgets.across(Widgets.panel(parent, 1, 0));
    columns = data.map(Data::headings).orElse(List.of()).stream()
        .map(Data.Heading::name)
        .toList();
    unit = data.map(Data::unit).orElse("");
    this.help = help;
    this.changed = changed;
    typed = Widgets.debounced(root, 500, changed);
    addAll(root, options.stream().filter(option -> !option.isAdvanced()).toList());
    List<Option> advanced = options.stream().filter(Option::isAdvanced).toList();
    if (!advanced.isEmpty()) {
      Button more = new Button(root, SWT.CHECK);
      fold = Optional.of(more);
      more.setText("More options");
      Composite folded = Widgets.across(Widgets.panel(root, 1, 0));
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
    for (Field field : fields) {
      String text = field.get().get().strip();
      String name = field.option().name();
      if (!text.equals(display(field.option(), shown))) {
        values.put(name, text);
        values.remove(name, "");
        values.remove(name, field.option().defaultText());
      }
    }
    return values;
  }

  public void setValues(Map<String, String> values) {

    shown = values;
    filling = true;
    // A field that already says the same is left alone, so that the caret stays where it is.
    fields.stream()
        .filter(field -> !field.get().get().strip().equals(display(field.option(), values)))
        .forEach(field -> field.set().accept(display(field.option(), values)));
    filling = false;
    if (fields.stream()
        .anyMatch(field ->
            field.option().isAdvanced() && values.containsKey(field.option().name()))) {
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

  /** What is wrong with the first field that is wrong. */
  public Optional<String> problem() {
    for (Field field : fields) {
      try {
        field.option().check(field.get().get().strip());
      } catch (InputException e) {
        return Optional.of(Widgets.inFormWords(Texts.cause(e), List.of(field.option())) + ".");
      }
    }
    return Optional.empty();
  }

  /** A text field shows its default as a hint, but a choice has to show it as chosen. */
  private static String display(Option option, Map<String, String> values) {
    boolean chosen = option.kind() == Option.Kind.CHOICE || option.kind() == Option.Kind.CHOICES;
    return values.getOrDefault(option.name(), chosen ? option.defaultText() : "");
  }

  private void addAll(Composite parent, List<Option> options) {
    String group = "";
    for (Option option : options) {
      if (!option.group().equals(group) && !option.group().isEmpty()) {
        ((GridData) Widgets.heading(Widgets.text(parent, option.group(), ""), 0).getLayoutData())
            .verticalIndent = 8;
      }
      group = option.group();
      boolean wide = option.kind() == Option.Kind.FLAG || option.kind() == Option.Kind.CHOICES;
      Composite row = Widgets.across(Widgets.panel(parent, wide ? 1 : 2, 0));
      ((GridLayout) row.getLayout()).verticalSpacing = 1;
      if (option.kind() != Option.Kind.FLAG) {
        Label label = Widgets.text(
            row, option.isTime() ? Units.label(option.label(), unit) : option.label(), "muted");
        label.setToolTipText(Widgets.literal(option.help()));
        GridDataFactory.fillDefaults()
            .align(SWT.FILL, SWT.CENTER)
            .hint(LABEL_WIDTH, SWT.DEFAULT)
            .applyTo(label);
      }
      Control control = switch (option.kind()) {
        case FLAG -> flag(row, option);
        case CHOICE -> combo(row, option, option.choices());
        case COLUMN ->
          combo(
              row,
              option,
              columns.stream().map(name -> new Option.Choice(name, name)).toList());
        case CHOICES -> checklist(row, option);
        default -> text(row, option);
      };
      control.setData("option", option.name());
      control.setToolTipText(Widgets.literal(option.help()));
      control.addListener(
          SWT.FocusIn, event -> help.accept(option.help() + " (--" + option.name() + ")"));
    }
  }

  private Control flag(Composite row, Option option) {
    Button button = Widgets.across(new Button(row, SWT.CHECK | SWT.WRAP));
    ((GridData) button.getLayoutData()).widthHint = 80;
    button.setText(Widgets.literal(option.label()));
    button.addListener(SWT.Selection, event -> changed.run());
    fields.add(new Field(
        option,
        () -> button.getSelection() ? "true" : "",
        text -> button.setSelection(text.equals("true"))));
    return button;
  }

  private Control text(Composite row, Option option) {
    Text text = Widgets.across(new Text(row, SWT.BORDER));
    ((GridData) text.getLayoutData()).widthHint = 80;
    text.setMessage(option.defaultText());
    text.addListener(SWT.Modify, event -> {
      if (!filling) {
        typed.run();
      }
    });
    fields.add(new Field(option, text::getText, text::setText));
    return text;
  }

  private Control combo(Composite row, Option option, List<Option.Choice> offered) {
    List<Option.Choice> choices = new ArrayList<>(offered);
    if (option.defaultText().isEmpty()) {
      choices.add(0, new Option.Choice("", option.kind() == Option.Kind.COLUMN ? "None" : "—"));
    }
    Combo combo = Widgets.across(new Combo(row, SWT.READ_ONLY));
    ((GridData) combo.getLayoutData()).widthHint = 80;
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
    fields.add(new Field(option, () -> choices.get(combo.getSelectionIndex()).id(), select));
    return combo;
  }

  private Control checklist(Composite row, Option option) {
    Tree list = new Tree(row, SWT.CHECK | SWT.BORDER | SWT.V_SCROLL | SWT.NO_SCROLL);
    List<String> checked = new ArrayList<>();
    for (Option.Choice choice : option.choices()) {
      TreeItem item = new TreeItem(list, SWT.NONE);
      item.setText(choice.label());
      item.setData(choice.id());
    }
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(80, Math.max(1, Math.min(LIST_ROWS, list.getItemCount())) * list.getItemHeight())
        .applyTo(list);
    list.addListener(SWT.Selection, event -> {
      if (event.detail == SWT.CHECK && event.item instanceof TreeItem item) {
        checked.remove(String.valueOf(item.getData()));
        if (item.getChecked()) {
          checked.add(String.valueOf(item.getData()));
        }
        typed.run();
      }
    });
    fields.add(new Field(option, () -> String.join(",", checked), text -> {
      checked.clear();
      Arrays.stream(text.split(","))
          .map(String::strip)
          .filter(id -> !id.isEmpty())
          .forEach(checked::add);
      Arrays.stream(list.getItems())
          .forEach(item -> item.setChecked(checked.contains(String.valueOf(item.getData()))));
    }));
    return list;
  }
}
