package org.meantime.report.internal;

import java.io.IOException;
import java.util.List;
import org.meantime.analysis.Table;
import org.meantime.plot.Figure;
import org.meantime.report.Document;

/** What a format for reading can set. {@link Outline} decides what comes, and in what order. */
interface Pages {
  /** The kinds of paragraph. */
  enum Voice {
    TITLE,
    SUBHEADING,
    ANSWER,
    CAUTION,
    PLAIN,
    ASIDE
  }

  void paragraph(Voice voice, String text) throws IOException;

  /** Begins the section with an index, perhaps on a new page. */
  void heading(int section, String text, boolean newPage) throws IOException;

  /** A line of the contents, which leads to the section with an index. */
  void entry(int section, String text) throws IOException;

  /** A figure that leads its section may shrink, to stay on the page of the answer. */
  void figure(Figure figure, boolean leads) throws IOException;

  void table(Table table) throws IOException;

  void facts(List<Document.Fact> facts) throws IOException;
}
