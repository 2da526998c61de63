package org.meantime.workbench.internal.dialogs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.meantime.data.Formats;
import org.meantime.importer.internal.Answer;
import org.meantime.importer.internal.Question;
import org.meantime.importer.internal.ReadingOptions;
import org.meantime.importer.internal.State;
import org.meantime.importer.internal.StateWords;
import org.meantime.workbench.internal.Widgets;

/**
 * The reader's questions as choices, and the meaning of each state word. Answers stay, and can be
 * changed.
 */
final class Questions {
  private static final int MOST_BUTTONS = 6;
  private static final int MOST_WORDS = 18;
  private static final List<String> MEANINGS = List.of("Failed", "Suspended");

  private final Composite panel;
  private final UnaryOperator<String> wording;
  private final Runnable changed;
  private final Map<String, Question> asked = new LinkedHashMap<>();
  private final Map<String, Answer> answers = new LinkedHashMap<>();
  private Optional<Answer> mapping = Optional.empty();
  private List<Object> shown = List.of();
  private Optional<StateWords> words = Optional.empty();

  /** The wording puts the flags that a question names into the words of the form. */
  Questions(Composite parent, UnaryOperator<String> wording, Runnable changed) {
    panel = Widgets.across(Widgets.panel(parent, 1, 0));
    this.wording = wording;
    this.changed = changed;
  }

  /** Some options with the answers laid over them. */
  Map<String, String> over(Map<String, String> options) {
    return Stream.concat(answers.values().stream(), mapping.stream())
        .map(Answer::options)
        .reduce(options, ReadingOptions::merge);
  }

  /** Forgets the answers, as when they were about other columns. */
  void clear() {
    answers.clear();
    mapping = Optional.empty();
  }

  void show(List<Question> open, Optional<StateWords> stateWords) {
    asked.keySet().retainAll(answers.keySet());
    open.forEach(question -> asked.put(question.subject(), question));
    words = stateWords.filter(known -> known.meanings().size() <= MOST_WORDS);
    List<Object> now = List.of(List.copyOf(asked.values()), words, open);
    if (now.equals(shown)) {
      return;
    }
    shown = now;
    Widgets.clear(panel);
    asked.values().forEach(question -> add(question, open.contains(question)));
    words.ifPresent(this::add);
    Widgets.show(panel, panel.getChildren().length > 0);
  }

  private void add(Question question, boolean open) {
    Widgets.text(
        panel, (open ? "⚠ " : "") + wording.apply(question.text()), open ? "warning" : "muted");
    // The words have a list each, below.
    List<Answer> offered = question.answers().stream()
        .filter(answer -> question.words().isEmpty()
            || words.isEmpty()
            || !answer.options().containsKey("suspended"))
        .toList();
    int chosen = offered.indexOf(answers.get(question.subject()));
    Composite choices = Widgets.across(Widgets.panel(panel, 2, 0));
    ((GridLayout) choices.getLayout()).verticalSpacing = 0;
    ((GridLayout) choices.getLayout()).marginLeft = 12;
    if (offered.size() > MOST_BUTTONS) {
      Combo list = list(
          choices,
          offered.stream().map(Answer::label).toList(),
          chosen,
          index -> choose(question, offered.get(index)));
      list.setData("option", "answer-" + question.subject());
      return;
    }
    for (Answer answer : offered) {
      Button button = new Button(choices, SWT.RADIO);
      button.setText(Widgets.literal(answer.label()));
      button.setSelection(offered.indexOf(answer) == chosen);
      button.addListener(SWT.Selection, event -> {
        if (button.getSelection()) {
          choose(question, answer);
        }
      });
    }
  }

  /** Questions that were answered later may have followed from the answer that is changed. */
  private void choose(Question question, Answer answer) {
    List<String> subjects = List.copyOf(answers.keySet());
    if (subjects.contains(question.subject())) {
      subjects
          .subList(subjects.indexOf(question.subject()), subjects.size())
          .forEach(answers::remove);
    }
    answers.put(question.subject(), answer);
    mapping =
        mapping.filter(known -> !answer.options().getOrDefault("column", "").contains("state=")
            && !subjects.contains(question.subject()));
    changed.run();
  }

  private void add(StateWords known) {
    Widgets.text(
        panel,
        "In the column " + Formats.quote(known.column()) + ":",
        known.unknown().isEmpty() ? "muted" : "warning");
    Composite grid = Widgets.across(Widgets.panel(panel, 6, 0));
    ((GridLayout) grid.getLayout()).marginLeft = 12;
    known.meanings().forEach((word, state) -> {
      String shortened = word.length() > 20 ? word.substring(0, 20) + "…" : word;
      new Label(grid, SWT.NONE).setText(Widgets.literal(StateWords.show(shortened) + " means"));
      if (state
          .filter(meaning -> meaning != State.FAILED && meaning != State.SUSPENDED)
          .isPresent()) {
        new Label(grid, SWT.NONE)
            .setText(state.get() == State.BEGINS ? "Observation begins" : "Found failed");
        return;
      }
      list(grid, MEANINGS, state.map(State::ordinal).orElse(-1), index -> {
            words = words.map(all -> all.with(List.of(word), State.values()[index]));
            mapping = words.map(all -> all.answer(""));
            changed.run();
          })
          .setData("option", "word-" + word);
    });
  }

  /** A list that begins with a prompt for as long as nothing is chosen. */
  private static Combo list(Composite parent, List<String> labels, int chosen, IntConsumer choice) {
    Combo list = new Combo(parent, SWT.READ_ONLY);
    int first = chosen < 0 ? 1 : 0;
    if (chosen < 0) {
      list.add("Choose…");
    }
    labels.forEach(list::add);
    list.select(Math.max(0, chosen));
    list.addListener(SWT.MouseWheel, event -> event.doit = false);
    list.addListener(SWT.Selection, event -> {
      if (list.getSelectionIndex() >= first) {
        choice.accept(list.getSelectionIndex() - first);
      }
    });
    return list;
  }
}
