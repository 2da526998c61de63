package org.meantime.estimators.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;

/** Splits a dataset for an analysis by group. */
public final class Groups {
  private static final int MOST = 200;

  private Groups() {}

  /** The rows of each value of a column. Rows without a value form the group "(blank)". */
  public static Map<String, Dataset> of(Dataset dataset, String column) {
    SortedMap<String, Dataset> groups = dataset.groups(column);
    if (groups.size() > MOST) {
      throw new InputException(dataset.name() + ": column '" + column + "' has " + groups.size()
          + " different values, and at most " + MOST + " groups are analysed");
    }
    Map<String, Dataset> named = new LinkedHashMap<>();
    groups.forEach((value, rows) -> named.put(value.isEmpty() ? "(blank)" : value, rows));
    return named;
  }
}
