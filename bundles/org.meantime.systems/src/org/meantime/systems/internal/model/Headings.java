package org.meantime.systems.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.meantime.analysis.Result;
import org.meantime.analysis.Role;
import org.meantime.data.Formats;
import org.meantime.systems.BlockDiagram;

/** Checks that a table's headings say nothing that the answer would pass over. */
final class Headings {
  private static final Pattern REMARKS = Pattern.compile("(note|comment|remark|description)s?");

  private Headings() {}

  /** Most columns are optional, so a misspelt 'needs' would put all blocks in series. */
  static void warnOfUnused(BlockDiagram diagram, Result.Builder result) {
    List<String> known = Arrays.stream(Columns.all()).map(Role::id).toList();
    List<String> unused = diagram.rows().stream()
        .flatMap(row -> row.cells().keySet().stream())
        .distinct()
        .filter(key -> !known.contains(key) && !REMARKS.matcher(key).matches())
        .sorted()
        .toList();
    if (!unused.isEmpty()) {
      result.warning("Nothing under " + Plant.named(unused)
          + " plays a part. The columns that do are " + Formats.list(known) + ".");
    }
  }
}
