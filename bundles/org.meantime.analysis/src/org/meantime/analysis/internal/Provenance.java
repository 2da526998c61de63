package org.meantime.analysis.internal;

import java.util.List;

/**
 * What is known of how a dataset was read, beyond its rows.
 *
 * @param columns which columns played which roles, as in "'Hours' as time"; or empty
 * @param leftOut a phrase for each kind of line that is not in the dataset, such as "1 total (line
 *     9)"
 * @param warnings what was assumed
 */
public record Provenance(String columns, List<String> leftOut, List<String> warnings) {
  public static final Provenance NONE = new Provenance("", List.of(), List.of());
}
