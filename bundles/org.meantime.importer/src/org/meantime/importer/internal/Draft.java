package org.meantime.importer.internal;

import java.util.Optional;
import java.util.SortedMap;
import org.meantime.data.Dataset;

/**
 * A dataset as it was made from a file's cells.
 *
 * @param lines the line of each row
 * @param faults those that its clean columns no longer show, by row
 */
record Draft(
    Dataset dataset, int[] lines, SortedMap<Integer, String> faults, Optional<StateWords> words) {}
