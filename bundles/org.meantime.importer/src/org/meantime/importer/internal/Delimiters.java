package org.meantime.importer.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.meantime.analysis.Options;
import org.meantime.data.Formats;
import org.meantime.data.internal.CsvReader;

/** Finds what separates the cells of a text, from its first lines. */
final class Delimiters {
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern COMMA_NUMBER =
      Pattern.compile("[+-]?[\\d.\\h']++(,[\\d.]++)*+([eE][+-]?\\d+)?\\+?");
  private static final Pattern SPACED_NUMBER =
      Pattern.compile("[+-]?\\d{1,3}( \\d{3})*+([.,]\\d*)? ?\\+?|\\S+");
  private static final Pattern NUMBER_THEN_SPACE = Pattern.compile("[\\d.,]+ +[^,]*");

  private Delimiters() {}

  static char of(String sample, String name, Options options) {
    List<String> lines = QUOTED
        .matcher(sample)
        .replaceAll(quoted -> quoted.group().matches("\"[\\d.,\\h+-]+\"") ? "0.0" : "q")
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .toList();
    int first = IntStream.range(0, lines.size())
        .filter(i -> hasValue(lines.get(i)))
        .findFirst()
        .orElse(0);
    List<String> data = lines.subList(first, lines.size());
    String header = first == 0 ? "" : lines.get(first - 1);
    for (char candidate : new char[] {'\t', ';', '|'}) {
      if (isCommon(data, line -> line.indexOf(candidate) >= 0)
          || header.strip().indexOf(candidate) > 0 && header.indexOf(',') < 0) {
        return candidate;
      }
    }
    if (header.indexOf(',') < 0 && areTimesWithUnits(data)) {
      return CsvReader.NONE;
    }
    if (header.indexOf(',') >= 0 && isCommon(data, line -> !isNumberThenSpace(line))) {
      return ',';
    }
    if (isCommon(
        data,
        line -> COMMA_NUMBER.matcher(line.strip()).matches() && !line.strip().contains(" ")
            || SPACED_NUMBER.matcher(line.strip()).matches() && line.indexOf(',') < 0)) {
      return oneNumberPerLine(data, header, name, options);
    }
    if (isCommon(
        data,
        line -> line.matches(".*(,[^\\d]|[^\\d],|,$).*")
            || !line.strip().contains(" ") && line.indexOf(',') >= 0
            || line.matches(".*\\d:\\d\\d.*,.*|.*,.*\\d:\\d\\d.*"))) {
      return ',';
    }
    return header.strip().contains(" ") || header.isEmpty() ? CsvReader.BLANKS : CsvReader.NONE;
  }

  /** Lines such as "1,5" are one number or two. Without a header to say, only the user can. */
  private static char oneNumberPerLine(
      List<String> data, String header, String name, Options options) {
    Optional<String> withComma =
        data.stream().filter(line -> line.indexOf(',') >= 0).findFirst();
    if (withComma.isEmpty()) {
      // "100 200" under "lower upper" is two cells, but "1 200" under "repair time" is one.
      boolean named = Arrays.stream(header.strip().split("\\s+"))
                  .filter(word -> Meaning.named(Heading.of(word)).isPresent())
                  .count()
              > 1
          && Meaning.named(Heading.of(header)).isEmpty();
      return (named || header.isEmpty())
              && data.stream().allMatch(line -> line.strip().contains(" "))
          ? CsvReader.BLANKS
          : CsvReader.NONE;
    }
    if (!header.isEmpty()
        || options.has("decimal") && options.text("decimal").equals("comma")
        || !data.stream().allMatch(line -> line.indexOf(',') >= 0)) {
      return CsvReader.NONE;
    }
    if (options.has("decimal")
        || options.has("column")
        || data.stream()
            .anyMatch(line -> line.matches(".*(\\.\\d*,|,.*,).*")
                && !line.matches("\\d{1,3}([.,]\\d{3})+([.,]\\d+)?"))) {
      return ',';
    }
    throw new Question(
            "delimiter",
            Formats.quote(withComma.get().strip())
                + " could be one number or two cells. Which is it?",
            List.of(
                Answer.of("One number", "decimal", "comma"),
                Answer.of("Two cells", "delimiter", "comma")))
        .ask(name);
  }

  /**
   * Lines such as "12 h" and "&gt; 500" are one cell, but "12 s" beside "9 f" is a time and its
   * state.
   */
  private static boolean areTimesWithUnits(List<String> lines) {
    Predicate<String> worded = line -> line.matches(".*[\\p{L}<>≤≥].*");
    return lines.stream().anyMatch(worded)
        && isCommon(
            lines,
            line -> worded.test(line)
                ? Span.isOne(line.strip(), true)
                : line.strip().matches("\\d+"))
        && lines.stream().noneMatch(line -> line.matches(".*[\\s,][Ff]\\s*"));
  }

  private static boolean isNumberThenSpace(String line) {
    return line.indexOf(' ') >= 0 && NUMBER_THEN_SPACE.matcher(line.strip()).matches();
  }

  private static boolean hasValue(String line) {
    return Arrays.stream(line.split("[,;|\\t]")).anyMatch(Cells::isValue)
        || Cells.isValue(line.strip().split("\\s+")[0])
        || line.matches("\\S+\\s+[\\d.,]+(\\s+\\S+)*+\\s*") && line.contains("  ");
  }

  private static boolean isCommon(List<String> lines, Predicate<String> test) {
    return 2 * lines.stream().filter(test).count() > lines.size();
  }
}
