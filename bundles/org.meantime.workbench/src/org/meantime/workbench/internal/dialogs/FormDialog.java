package org.meantime.workbench.internal.dialogs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.meantime.analysis.Option;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Widgets;
import org.meantime.workbench.internal.forms.OptionForm;

/** Asks for the values of some options. */
public final class FormDialog extends PlainDialog {
  private final List<Option> options;
  private Map<String, String> values;
  private BooleanSupplier accept = () -> false;

  public FormDialog(App app, String title, List<Option> options, Map<String, String> initial) {
    super(app, title, "OK");
    this.options = options;
    values = initial;
  }

  /** The values that differ from their defaults, unless the dialog is cancelled. */
  public Optional<Map<String, String>> ask() {
    return open() == OK ? Optional.of(values) : Optional.empty();
  }

  @Override
  void fill(Composite page) {
    Composite fields = Widgets.across(Widgets.panel(page, 1, 0));
    Label help = Widgets.text(page, "", "muted");
    GridDataFactory.fillDefaults().grab(true, true).hint(420, 56).applyTo(help);
    OptionForm form = new OptionForm(
        fields, options, Optional.empty(), text -> help.setText(Widgets.literal(text)), () -> {});
    form.setValues(values);
    accept = () -> {
      form.problem().ifPresent(problem -> help.setText(Widgets.literal("⚠ " + problem)));
      values = form.values();
      return form.problem().isEmpty();
    };
  }

  @Override
  protected void okPressed() {
    if (accept.getAsBoolean()) {
      super.okPressed();
    }
  }
}
