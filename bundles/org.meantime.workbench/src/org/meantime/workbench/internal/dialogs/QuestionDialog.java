package org.meantime.workbench.internal.dialogs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.meantime.analysis.internal.FormWords;
import org.meantime.data.InputException;
import org.meantime.importer.internal.Question;
import org.meantime.importer.internal.ReadingOptions;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Widgets;
import org.meantime.workbench.internal.forms.OptionForm;

/** Asks what to take from a maintenance log, until that is settled. */
public final class QuestionDialog extends PlainDialog {
  private final App app;
  private final List<Question> open;
  private Map<String, String> options;
  private Supplier<Map<String, String>> gathered = Map::of;

  private QuestionDialog(App app, String title, List<Question> open, Map<String, String> options) {
    super(app, title, "OK");
    this.app = app;
    this.open = open;
    this.options = options;
  }

  /**
   * Does some work with the options, and again with each answer that it asks for. Empty if the user
   * cancels.
   */
  public static <@NonNull T> Optional<T> settle(
      App app, String title, Map<String, String> start, Function<Map<String, String>, T> work) {
    Map<String, String> options = start;
    while (true) {
      Map<String, String> given = options;
      try {
        return Optional.of(app.tasks().await(() -> work.apply(given)));
      } catch (InputException e) {
        if (Question.in(e).isEmpty()) {
          throw e;
        }
        QuestionDialog dialog = new QuestionDialog(app, title, Question.in(e), given);
        if (dialog.open() != OK) {
          return Optional.empty();
        }
        options = dialog.options;
      }
    }
  }

  @Override
  void fill(Composite page) {
    Composite fields = Widgets.scrolling(page, 0);
    GridDataFactory.fillDefaults().grab(true, true).hint(680, 250).applyTo(fields.getParent());
    Questions questions = new Questions(
        fields, new FormWords(ReadingOptions.OF_LOGS, app.services())::text, () -> {});
    questions.show(open, Optional.empty());
    OptionForm form = new OptionForm(
        fields,
        ReadingOptions.OF_LOGS.stream()
            .map(option -> option.inGroup("").asAdvanced())
            .toList(),
        Optional.empty(),
        help -> {},
        () -> {});
    gathered = () -> ReadingOptions.merge(questions.over(options), form.values());
  }

  @Override
  protected void okPressed() {
    options = gathered.get();
    super.okPressed();
  }
}
