package org.meantime.importer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.meantime.data.Formats;

/**
 * Looks at every column that was given no role. One that could change the answer raises a question;
 * labels and covariates pass.
 */
final class Audit {
  private Audit() {}

  static List<Question> questions(Mapping mapping) {
    if (mapping.holds(Holds.TABLE) || !mapping.isTimed() && !mapping.holds(Holds.LOG)) {
      return List.of();
    }
    List<Question> questions = new ArrayList<>();
    SystemDoubts systems = new SystemDoubts(mapping);
    systems.warnOfHistories();
    if (!mapping.free().isEmpty()) {
      StateDoubts states = new StateDoubts(mapping);
      CountDoubts counts = new CountDoubts(mapping, states);
      TimeDoubts times = new TimeDoubts(mapping, states.isKnown());
      for (Field field : mapping.free()) {
        // A column that an option names is in use, unless it hides the survivors.
        Stream<Doubt> others = mapping.purpose().uses(field)
            ? Stream.empty()
            : Stream.of(
                    counts.of(field),
                    times.asList(field),
                    times.asBetter(field),
                    times.asDate(field),
                    systems.of(field))
                .flatMap(Optional::stream);
        question(field, Stream.concat(states.of(field).stream(), others).toList())
            .ifPresent(questions::add);
      }
    }
    periods(mapping).ifPresent(questions::add);
    return questions;
  }

  private static Optional<Question> question(Field field, List<Doubt> doubts) {
    if (doubts.isEmpty()) {
      return Optional.empty();
    }
    List<Answer> answers = new ArrayList<>();
    doubts.forEach(doubt -> answers.addAll(doubt.answers()));
    answers.add(Answer.ignore(field));
    return Optional.of(new Question(
        field.name(),
        field.describe() + " could "
            + Formats.list(doubts.stream().map(Doubt::what).toList(), "or") + ". What is it?",
        answers));
  }

  /**
   * With no analysis in view, regular counts could be units at those ages, or one system's
   * failures.
   */
  private static Optional<Question> periods(Mapping mapping) {
    if (mapping.holds().isPresent()
        || !CountMatching.mayBePeriods(mapping)
        || mapping.isSpelledOut(Meaning.COUNT)
        || !CountMatching.isEven(mapping.get(Meaning.TIME).numbers())) {
      return Optional.empty();
    }
    return Optional.of(new Question(
        Holds.OPTION,
        "It counts something at regular times. What does it count?",
        List.of(
            Answer.of("Units that failed at those ages", Holds.OPTION, Holds.LIVES.id()),
            Answer.of(
                "A repairable system's failures in each period",
                Holds.OPTION,
                Holds.HISTORIES.id()),
            Holds.TABLE.answer())));
  }
}
