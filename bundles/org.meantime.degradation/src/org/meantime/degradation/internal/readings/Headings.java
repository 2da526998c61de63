package org.meantime.degradation.internal.readings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.meantime.analysis.Role;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.NumberColumn;
import org.meantime.data.TextColumn;
import org.meantime.data.Unit;

/** What the headings of a table of readings say. */
final class Headings {
  private static final int LONGEST = 80;

  /** Such as "500", "500 h", "t=500", "Week 4" or "Wear at 500 h". */
  private static final Pattern MOMENT = Pattern.compile(
      "(?i)(?:(\\p{L}+)[ _=]*|.*(?:\\bat|\\bafter|@) *)?(\\d+(?:\\.\\d+)?)[ _]*\\(?(\\p{L}*)\\)?");

  private static final Pattern OF_TIME = Pattern.compile(
      "(?i)(?<!\\p{L})(time|age|hours|hrs|days|weeks|months|years|\\p{L}*cycles)(?!\\p{L})");

  /** What is often kept beside the units. */
  private static final Pattern NO_UNIT = Pattern.compile(
      "(?i)(?<!\\p{L})(mean|average|avg|median|min|max|minimum|maximum|sd|std|stdev|total|limit|spec"
          + "|threshold|temp|temperature|celsius|ambient|humidity|inspection|date)(?!\\p{L})(?![ _#]*\\d)|°|^(no\\.?|#|row|index)$");

  private Headings() {}

  /** A time that a heading states. */
  record Moment(double time, Unit unit) {}

  static boolean isOfTime(String heading) {
    return OF_TIME.matcher(heading).find() || Unit.inHeading(heading).isPresent();
  }

  static boolean isOfNoUnit(String heading) {
    return NO_UNIT.matcher(heading).find();
  }

  /** "Unit 3" and "85 C" state none. */
  static Optional<Moment> moment(String heading) {
    Matcher parts = MOMENT.matcher(heading.strip());
    if (heading.length() > LONGEST || !parts.matches()) {
      return Optional.empty();
    }
    String before = Objects.toString(parts.group(1), "t");
    double time = Double.parseDouble(parts.group(2));
    Unit after = Unit.of(parts.group(3));
    // A single letter, as in S1 or D2, more often begins the name of a unit.
    if (!after.isKnown() && before.length() > 1 && Unit.of(before).isKnown()) {
      return Optional.of(new Moment(time, Unit.of(before)));
    }
    boolean timed = after.isKnown() || parts.group(3).isEmpty() && before.matches("t|(?i:time)");
    return timed ? Optional.of(new Moment(time, after)) : Optional.empty();
  }

  /**
   * Headings that are numbers, as times and the names of units often are, pass for a row of data
   * when a file is read. This takes them back, where the first cell is a usual heading.
   */
  static Dataset restored(Dataset table, List<Role> roles) {
    List<Column> columns = table.columns();
    if (table.rows() < 2
        || !IntStream.range(0, columns.size())
            .allMatch(i -> columns.get(i).name().equals("column " + (i + 1)))) {
      return table;
    }
    String corner = columns.get(0).text(0);
    String words = corner
        .replaceFirst("[(\\[].*", "")
        .replaceAll("[^\\p{L}]+", " ")
        .strip()
        .toLowerCase(Locale.ROOT);
    return roles.stream()
        .filter(role -> role.id().equals(words) || role.headings().contains(words))
        .findFirst()
        .map(role -> {
          List<Column> named = new ArrayList<>();
          for (Column column : columns) {
            String heading = named.isEmpty() ? role.id() : column.text(0);
            named.add(
                column instanceof NumberColumn
                    ? NumberColumn.of(heading, column.size(), column::number)
                    : TextColumn.of(heading, column.size(), column::text));
          }
          Unit unit = Unit.inHeading(corner).orElse(Unit.of(corner));
          return table
              .withColumns(named)
              .withUnit(unit.isKnown() ? unit.symbol() : table.unit())
              .filter(row -> row > 0);
        })
        .orElse(table);
  }
}
