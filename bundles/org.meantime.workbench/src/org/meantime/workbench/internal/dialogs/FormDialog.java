package org.meantime.workbench.internal.dialogs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.meantime.analysis.Option;
import org.meantime.analysis.internal.FormWords;
import org.meantime.data.InputException;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Dialogs;

/** Asks for the values of some options. */
public final class FormDialog extends PlainDialog {
  private final List<Option> options;
  private final FormWords words;
  private Consumer<Map<String, String>> action = accepted -> {};
  private Map<String, String> values;
  private Optional<FormPanel> form = Optional.empty();

  public FormDialog(App app, String title, List<Option> options, Map<String, String> initial) {
    super(app, title, "OK");
    this.options = options;
    words = new FormWords(options, app.services());
    values = initial;
  }

  /** The values that differ from their defaults, unless the dialog is cancelled. */
  public Optional<Map<String, String>> ask() {
    return open() == OK ? Optional.of(values) : Optional.empty();
  }

  /** Does something with the values. If that refuses them, the dialog stays open and says why. */
  public void askAndDo(Consumer<Map<String, String>> wanted) {
    action = wanted;
    open();
  }

  @Override
  void fill(Composite page) {
    form = Optional.of(new FormPanel(page, options, values));
  }

  @Override
  protected void okPressed() {
    form.flatMap(FormPanel::accept).ifPresent(accepted -> {
      try {
        action.accept(accepted);
      } catch (InputException e) {
        form.orElseThrow().refuse(words.text(Dialogs.explain(e)));
        return;
      }
      values = accepted;
      super.okPressed();
    });
  }
}
