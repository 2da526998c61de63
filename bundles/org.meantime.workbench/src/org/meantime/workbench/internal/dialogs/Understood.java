package org.meantime.workbench.internal.dialogs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.meantime.analysis.internal.Account;
import org.meantime.analysis.internal.Provenance;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.internal.Exclusions;
import org.meantime.importer.internal.Header;
import org.meantime.importer.internal.Imports;
import org.meantime.importer.internal.Question;
import org.meantime.importer.internal.Reading;
import org.meantime.importer.internal.Sheet;
import org.meantime.importer.internal.StateWords;
import org.meantime.project.internal.Appending;
import org.meantime.project.internal.Importing;
import org.meantime.project.internal.Updates;
import org.meantime.workbench.internal.Dialogs;

/**
 * One attempt at reading a file for the wizard. What is there of it depends on how far it got.
 *
 * @param error empty if there is none, or if it is questions
 */
record Understood(
    Optional<Sheet> sheet,
    Optional<Header> header,
    Optional<Reading> reading,
    Summary summary,
    Optional<Appending> appending,
    List<Question> questions,
    String error) {
  /**
   * What takes a pass over the rows, and so is worked out with the reading.
   *
   * @param selection how the excluded rows bias the rest, if they do
   */
  record Summary(String counts, Optional<String> selection) {
    static final Summary NONE = new Summary("", Optional.empty());

    static Summary of(Reading reading) {
      Dataset usable = reading.withoutBadRows();
      return new Summary(
          Account.of(usable, Provenance.NONE).summary(),
          Exclusions.selection(usable).filter(cause -> reading.excludesBadRows()));
    }
  }

  static Understood of(
      Importing importing, Map<String, String> options, Function<Imports, Sheet> source) {
    Optional<Sheet> sheet = Optional.empty();
    Optional<Header> header = Optional.empty();
    Optional<Reading> reading = Optional.empty();
    try {
      Imports imports = importing.reader(options);
      Sheet cells = source.apply(imports);
      sheet = Optional.of(cells);
      header = Optional.of(imports.header(cells));
      Reading found = importing.read(options, same -> cells);
      reading = Optional.of(found);
      Optional<Appending> appending = importing
          .target()
          .filter(node -> found.faults().isEmpty() || found.excludesBadRows())
          .map(node ->
              Appending.of(node, found.accept(), options.getOrDefault(Updates.KEY.name(), "")));
      return new Understood(sheet, header, reading, Summary.of(found), appending, List.of(), "");
    } catch (InputException e) {
      List<Question> questions = Question.in(e);
      return new Understood(
          sheet,
          header,
          reading,
          reading.map(Summary::of).orElse(Summary.NONE),
          Optional.empty(),
          questions,
          questions.isEmpty() ? Dialogs.explain(e) : "");
    }
  }

  static Understood failed(String error) {
    return new Understood(
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Summary.NONE,
        Optional.empty(),
        List.of(),
        error);
  }

  List<String> headings() {
    return header.map(Header::names).orElse(List.of());
  }

  /** The words of the state column, whether or not they are all known. */
  Optional<StateWords> words() {
    return questions.stream()
        .flatMap(question -> question.words().stream())
        .findFirst()
        .or(() -> reading.flatMap(Reading::words));
  }

  boolean isAcceptable() {
    return error.isEmpty()
        && questions.isEmpty()
        && reading
            .filter(found -> found.faults().isEmpty() || found.excludesBadRows())
            .isPresent();
  }
}
