package org.meantime.project.internal;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.meantime.data.Column;
import org.meantime.data.NumberColumn;

/** Fingerprints by which a stored result knows that its inputs have changed. */
public final class Hashes {
  private Hashes() {}

  /** A 64-bit hash of names and cells, quick enough to follow every edit of a million rows. */
  public static String of(List<Column> columns) {
    long hash = 0;
    for (Column column : columns) {
      hash = mix(hash, column.name());
      for (int row = 0; row < column.size(); row++) {
        hash = column instanceof NumberColumn
            ? mix(hash, Double.doubleToLongBits(column.number(row) + 0.0))
            : mix(hash, column.text(row));
      }
    }
    return HexFormat.of().toHexDigits(hash);
  }

  /** A hash of an analysis's options and of all that it reads. Names and notes do not count. */
  public static String of(Project project, Setup setup) {
    long hash = mix(0, setup.analysis());
    for (Map.Entry<String, String> option : new TreeMap<>(setup.options()).entrySet()) {
      hash = mix(mix(hash, option.getKey()), option.getValue());
    }
    for (Map.Entry<String, List<String>> input : new TreeMap<>(setup.inputs()).entrySet()) {
      for (String id : input.getValue()) {
        hash = mix(hash, input.getKey());
        hash = mixItem(hash, project, id);
      }
    }
    return HexFormat.of().toHexDigits(hash);
  }

  private static long mixItem(long start, Project project, String id) {
    Node.Content content = project.find(id).map(Node::content).orElseGet(Node.Equipment::new);
    if (content instanceof Setup fit) {
      return mix(
          start,
          fit.outcome().map(outcome -> outcome.inputHash() + outcome.version()).orElse(""));
    }
    if (!(content instanceof Data data)) {
      return start;
    }
    String excluded = new TreeSet<>(data.exclusions().keySet()).toString();
    long hash = mix(mix(mix(start, data.hash()), data.unit()), excluded);
    // What the columns imply is left out, so that the hashes of format 1 stay valid.
    if (data.contents() != Data.withoutRows(data.headings()).contents()) {
      hash = mix(hash, data.contents().name());
    }
    for (String linked : new TreeMap<>(data.source().links()).values()) {
      hash = mixItem(hash, project, linked);
    }
    return hash;
  }

  private static long mix(long start, String text) {
    long hash = mix(start, text.length());
    for (int i = 0; i < text.length(); i++) {
      hash = mix(hash, text.charAt(i));
    }
    return hash;
  }

  /** One round of SplitMix64, which is a bijection: changing one value always changes the hash. */
  private static long mix(long hash, long value) {
    long z = (hash ^ value) + 0x9e3779b97f4a7c15L;
    z = (z ^ z >>> 30) * 0xbf58476d1ce4e5b9L;
    z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
    return z ^ z >>> 31;
  }
}
