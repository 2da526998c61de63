package org.meantime.importer.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.meantime.data.InputException;
import org.meantime.data.internal.Texts;

/**
 * What the reader cannot prove, and so asks. It travels as the cause of an {@link InputException},
 * whose message is the form for the command line.
 *
 * @param subject the column or option that it is about, the same each time that it is asked
 * @param words those of a state column, where they are what it asks about
 */
public record Question(
    String subject, String text, List<Answer> answers, Optional<StateWords> words) {
  public Question(String subject, String text, List<Answer> answers) {
    this(subject, text, answers, Optional.empty());
  }

  private static final int MOST_LISTED = 14;

  private static final class Asked extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final transient List<Question> questions;

    Asked(List<Question> questions) {
      this.questions = questions;
    }
  }

  /** The questions behind an error, if it is one that asks. */
  public static List<Question> in(Throwable error) {
    return error.getCause() instanceof Asked asked ? asked.questions : List.of();
  }

  /** The error that asks this about a file. */
  public InputException ask(String file) {
    return ask(file, List.of(this));
  }

  /** The error that names a fault, and then asks this. */
  InputException askAfter(String fault) {
    return new InputException(fault + "\n" + lines(), new Asked(List.of(this)));
  }

  static InputException ask(String file, List<Question> questions) {
    return new InputException(
        questions.stream()
            .map(question -> file + ": " + question.lines())
            .collect(Collectors.joining("\n")),
        new Asked(questions));
  }

  /** What is in doubt, without the question itself. */
  String doubt() {
    return text.replaceFirst("(?<=\\.) [^.]*\\?$", "");
  }

  private String lines() {
    int width =
        answers.stream().mapToInt(answer -> answer.label().length()).max().orElse(0);
    return Texts.oneLine(text)
        + answers.stream()
            .limit(MOST_LISTED)
            .map(answer -> "\n  " + answer.label() + ":"
                + " ".repeat(width - answer.label().length() + 1) + Texts.oneLine(answer.flags()))
            .collect(Collectors.joining())
        + (answers.size() > MOST_LISTED
            ? "\n  and " + (answers.size() - MOST_LISTED) + " more of that kind"
            : "");
  }
}
