package org.meantime.importer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Service;

/**
 * Reads one kind of file as rows of text cells. Register one as an OSGi service, and its files can
 * be imported and analysed. Headers, columns, numbers and states are then understood for it.
 */
public interface Importer extends Service {
  /** Receives what an importer finds. */
  interface Rows {
    /**
     * Takes one row, with the line or row number by which the user would find it. The list may be
     * reused.
     */
    void add(int line, List<String> cells);

    /** Tells the user of something that was assumed or left out. */
    void note(String sentence);
  }

  /** The endings of the file names that it reads, in lower case and without the dot. */
  List<String> extensions();

  /** Options of its own, which join those of the import wizard and the command line. */
  default List<Option> options() {
    return List.of();
  }

  /**
   * Reads a file. An {@link org.meantime.data.InputException} or IOException is shown to the user.
   */
  void read(Path file, Options options, Rows rows) throws IOException;
}
