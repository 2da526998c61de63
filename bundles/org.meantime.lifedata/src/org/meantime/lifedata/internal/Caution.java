package org.meantime.lifedata.internal;

import org.meantime.analysis.Result;

/**
 * A warning about one sample.
 *
 * @param code empty for one that has none
 */
public record Caution(String code, String sentence) {
  public static Caution plain(String sentence) {
    return new Caution("", sentence);
  }

  /** What it has in common with the same warning about other samples. */
  public String kind() {
    return code.isEmpty() ? sentence : code;
  }

  public void addTo(Result.Builder result) {
    addTo(result, "", "");
  }

  public void addTo(Result.Builder result, String before, String after) {
    if (code.isEmpty()) {
      result.warning(before + sentence + after);
    } else {
      result.caution(code, before + sentence + after);
    }
  }
}
