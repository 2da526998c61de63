package org.meantime.report.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.data.Formats;
import org.meantime.plot.Figure;
import org.meantime.report.Document;
import org.meantime.report.internal.Pages.Voice;

/**
 * The order of a report, the same as PDF, Word document and web page. Each analysis leads with its
 * answer, its cautions and one figure. A report of several first lists their answers.
 */
final class Outline {
  static final int MOST_ROWS = 5000;

  private static final Pattern BOUNDS = Pattern.compile("\\bbounds?\\b");
  private static final int MOST_ANSWER_SENTENCES = 3;
  private static final int MOST_CAUTIONS_LISTED = 2;

  /** The lines of text, of about so many letters, that leave room for a figure on their page. */
  private static final int LINES_BEFORE_FIGURE = 22;

  private static final int LETTERS_IN_LINE = 90;

  private record Paragraph(Voice voice, String text) {}

  private final Document document;
  private final Pages pages;

  private Outline(Document document, Pages pages) {
    this.document = document;
    this.pages = pages;
  }

  static void write(Document document, Pages pages) throws IOException {
    new Outline(document, pages).write();
  }

  /** A section's heading, with a number if it is one of several analyses. */
  static String heading(Document document, int section) {
    int number = number(document, section);
    return (number > 0 ? number + ". " : "") + document.sections().get(section).heading();
  }

  /** A section's place among several analyses, or else 0. */
  static int number(Document document, int section) {
    int opening = opening(document);
    return section >= opening && document.sections().size() - opening > 1
        ? section - opening + 1
        : 0;
  }

  /** How many sections come before the first analysis, such as a summary of the equipment. */
  private static int opening(Document document) {
    return IntStream.range(0, document.sections().size())
        .filter(section -> !record(document.sections().get(section)).isEmpty())
        .findFirst()
        .orElse(0);
  }

  private void write() throws IOException {
    List<Document.Section> sections = document.sections();
    int opening = opening(document);
    boolean several = sections.size() - opening > 1;
    pages.paragraph(Voice.TITLE, document.title());
    for (int i = 0; i < sections.size(); i++) {
      Progress.checkCancelled();
      if (i == opening && several) {
        listAnswers(opening);
      }
      boolean afterTables = i == opening
          && sections.stream().limit(i).anyMatch(each -> !each.result().tables().isEmpty());
      pages.heading(i, heading(document, i), i >= opening && several || afterTables);
      section(sections.get(i));
    }
  }

  private void listAnswers(int from) throws IOException {
    pages.heading(document.sections().size(), "Findings", false);
    Map<String, Integer> firstGiven = new HashMap<>();
    for (int i = from; i < document.sections().size(); i++) {
      Result result = document.sections().get(i).result();
      pages.entry(i, heading(document, i));
      if (!result.findings().isEmpty()) {
        pages.paragraph(Voice.PLAIN, String.join(" ", answer(result)));
      }
      listCautions(result.warnings(), number(document, i), firstGiven);
    }
  }

  /** Analyses of the same data share cautions, which are spelled out only once. */
  private void listCautions(List<String> cautions, int number, Map<String, Integer> firstGiven)
      throws IOException {
    List<String> earlier = cautions.stream()
        .filter(firstGiven::containsKey)
        .map(caution -> firstGiven.get(caution).toString())
        .distinct()
        .toList();
    List<String> fresh =
        cautions.stream().filter(each -> !firstGiven.containsKey(each)).toList();
    for (String caution : fresh.stream().limit(MOST_CAUTIONS_LISTED).toList()) {
      // A result that is out of date must say so itself.
      if (!List.of(ProjectReports.STALE, ProjectReports.NOT_COMPUTED).contains(caution)) {
        firstGiven.put(caution, number);
      }
      pages.paragraph(Voice.CAUTION, "Caution: " + caution);
    }
    int unlisted = fresh.size() - MOST_CAUTIONS_LISTED;
    if (unlisted > 0) {
      pages.paragraph(
          Voice.CAUTION, "Its section gives " + Formats.count(unlisted, "more caution") + ".");
    }
    if (!earlier.isEmpty()) {
      pages.paragraph(Voice.ASIDE, "It shares a caution with " + Formats.list(earlier) + ".");
    }
  }

  /** The first finding, and those up to one that soon gives bounds. */
  private static List<String> answer(Result result) {
    List<String> findings = result.findings();
    int last = IntStream.range(0, Math.min(MOST_ANSWER_SENTENCES, findings.size()))
        .filter(i -> BOUNDS.matcher(findings.get(i)).find())
        .findFirst()
        .orElse(0);
    return findings.stream().limit(last + 1L).toList();
  }

  private void section(Document.Section section) throws IOException {
    Result result = section.result();
    List<Paragraph> text = sentences(result);
    List<Figure> figures = result.figures();
    int before = figures.isEmpty() ? text.size() : fitting(text);
    paragraphs(text.subList(0, before));
    if (!figures.isEmpty()) {
      pages.figure(figures.get(0), true);
    }
    paragraphs(text.subList(before, text.size()));
    notes(section);
    tables(Reports.tables(result).stream().filter(table -> !table.detail()).toList());
    for (Figure figure : figures.stream().skip(1).toList()) {
      pages.figure(figure, false);
    }
    List<Document.Fact> record = record(section);
    if (!record.isEmpty()) {
      pages.paragraph(Voice.SUBHEADING, "Data and method");
      pages.facts(record);
    }
    List<Table> details = result.tables().stream().filter(Table::detail).toList();
    if (!details.isEmpty()) {
      pages.paragraph(Voice.SUBHEADING, "Details");
      tables(details);
    }
  }

  /** The answer, then what could make it wrong, the other findings, and what they rest on. */
  private static List<Paragraph> sentences(Result result) {
    List<String> answer = answer(result);
    List<Paragraph> text = new ArrayList<>();
    if (!answer.isEmpty()) {
      text.add(new Paragraph(Voice.ANSWER, String.join(" ", answer)));
    }
    result.warnings().forEach(each -> text.add(new Paragraph(Voice.CAUTION, "Caution: " + each)));
    result.findings().stream()
        .skip(answer.size())
        .forEach(each -> text.add(new Paragraph(Voice.PLAIN, each)));
    result.read().forEach(each -> text.add(new Paragraph(Voice.ASIDE, each)));
    return text;
  }

  /** How many paragraphs go before the figure. No caution gives way to it. */
  private static int fitting(List<Paragraph> text) {
    double lines = 0;
    for (int i = 0; i < text.size(); i++) {
      Paragraph next = text.get(i);
      // The space after a paragraph is half a line.
      lines += 1.5 + next.text().length() / LETTERS_IN_LINE;
      if (lines > LINES_BEFORE_FIGURE
          && (next.voice() == Voice.PLAIN || next.voice() == Voice.ASIDE)) {
        return i;
      }
    }
    return text.size();
  }

  private void paragraphs(List<Paragraph> text) throws IOException {
    for (Paragraph paragraph : text) {
      pages.paragraph(paragraph.voice(), paragraph.text());
    }
  }

  private void notes(Document.Section section) throws IOException {
    List<String> lines = section.facts().stream()
        .filter(Outline::isNotes)
        .flatMap(fact -> fact.text().lines())
        .filter(line -> !line.isBlank())
        .toList();
    if (!lines.isEmpty() && !section.heading().equals(Document.Fact.NOTES)) {
      pages.paragraph(Voice.SUBHEADING, Document.Fact.NOTES);
    }
    for (String line : lines) {
      pages.paragraph(Voice.PLAIN, line);
    }
  }

  private void tables(List<Table> tables) throws IOException {
    for (Table table : tables) {
      pages.table(forPage(table));
    }
  }

  /** A table without its empty columns, or the rows that nobody would read. */
  private static Table forPage(Table table) {
    List<List<Object>> rows = table.rows().stream().limit(MOST_ROWS).toList();
    int[] filled = IntStream.range(0, table.columns().size())
        .filter(column ->
            rows.isEmpty() || rows.stream().anyMatch(row -> !row.get(column).equals("")))
        .toArray();
    String cut = rows.size() < table.rows().size()
        ? " The first " + MOST_ROWS + " of " + table.rows().size()
            + " rows are listed. A report as xlsx or CSV has all."
        : "";
    return new Table(
        table.title(),
        IntStream.of(filled).mapToObj(table.columns()::get).toList(),
        rows.stream()
            .map(row -> IntStream.of(filled).mapToObj(row::get).toList())
            .toList(),
        (table.note() + cut).strip());
  }

  private static List<Document.Fact> record(Document.Section section) {
    List<Document.Fact> record =
        new ArrayList<>(section.facts().stream().filter(fact -> !isNotes(fact)).toList());
    if (!section.method().isEmpty()) {
      record.add(new Document.Fact("Method", section.method()));
    }
    return record;
  }

  private static boolean isNotes(Document.Fact fact) {
    return fact.label().equals(Document.Fact.NOTES);
  }
}
