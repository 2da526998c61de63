package org.meantime.degradation.internal.readings;

import java.util.ArrayList;
import java.util.List;
import org.meantime.data.Formats;

/** Lists of the user's names in a sentence. */
public final class Names {
  private static final int MOST = 6;

  private Names() {}

  /** All of a few names, or the first of many, in quotes. */
  public static String of(List<String> names) {
    List<String> shown = new ArrayList<>(names.stream()
        .limit(names.size() > MOST ? MOST - 1 : MOST)
        .map(Formats::quote)
        .toList());
    if (names.size() > MOST) {
      shown.add(names.size() - shown.size() + " more");
    }
    return Formats.list(shown);
  }
}
