package org.meantime.report;

import java.util.List;
import org.meantime.analysis.Result;

/**
 * A report, or data on its way out.
 *
 * @param marking text for the head and foot of every page, such as a classification; or empty
 */
public record Document(String title, String marking, List<Section> sections) {
  /**
   * One analysis or dataset, with only the tables and figures that the user chose. Sections without
   * facts before the first analysis open the report, as a summary does.
   *
   * @param facts what a reader needs to repeat it: data, origin, exclusions, options, seed and
   *     version
   * @param method the method and its assumptions, or empty
   */
  public record Section(String heading, List<Fact> facts, String method, Result result) {
    public Section {
      facts = List.copyOf(facts);
    }
  }

  /** A labelled line of a section's record. */
  public record Fact(String label, String text) {
    /** The label of the user's own words, in which each line is a paragraph. */
    public static final String NOTES = "Notes";
  }

  public Document {
    sections = List.copyOf(sections);
  }
}
