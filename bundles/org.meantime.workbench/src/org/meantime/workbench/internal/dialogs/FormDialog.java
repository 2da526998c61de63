package org.meantime.workbench.internal.dialogs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.meantime.analysis.Option;
import org.meantime.workbench.internal.App;

/** Asks for the values of some options. */
public final class FormDialog extends PlainDialog {
  private final List<Option> options;
  private Map<String, String> values;
  private Optional<FormPanel> form = Optional.empty();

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
    form = Optional.of(new FormPanel(page, options, values));
  }

  @Override
  protected void okPressed() {
    form.flatMap(FormPanel::accept).ifPresent(accepted -> {
      values = accepted;
      super.okPressed();
    });
  }
}
