package org.meantime.workbench.internal.dialogs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.meantime.analysis.Option;
import org.meantime.workbench.internal.Widgets;
import org.meantime.workbench.internal.forms.OptionForm;

/** A form in a dialog, over a few lines for its help and for what is wrong. */
final class FormPanel {
  private final Label help;
  private final OptionForm form;

  /** Fills a panel of one column. */
  FormPanel(Composite page, List<Option> options, Map<String, String> initial) {
    this(page, options, initial, () -> {});
  }

  /** The same, which tells when a value has changed. */
  FormPanel(Composite page, List<Option> options, Map<String, String> initial, Runnable changed) {
    Composite fields = Widgets.across(Widgets.panel(page, 1, 0));
    Label below = Widgets.text(page, "", "muted");
    GridDataFactory.fillDefaults().grab(true, true).hint(420, 56).applyTo(below);
    help = below;
    form = new OptionForm(
        fields, options, Optional.empty(), text -> below.setText(Widgets.literal(text)), changed);
    form.setValues(initial);
  }

  /** The values that differ from their defaults, as they are typed so far. */
  Map<String, String> values() {
    return form.values();
  }

  /** The values that differ from their defaults. If one is wrong, it says so and gives nothing. */
  Optional<Map<String, String>> accept() {
    Optional<String> problem = form.problem();
    problem.ifPresent(this::refuse);
    return problem.isEmpty() ? Optional.of(form.values()) : Optional.empty();
  }

  void refuse(String cause) {
    help.setText(Widgets.literal("⚠ " + cause));
  }
}
