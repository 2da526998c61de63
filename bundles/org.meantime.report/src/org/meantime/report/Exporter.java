package org.meantime.report;

import java.io.IOException;
import java.io.OutputStream;
import org.meantime.analysis.Service;

/**
 * Writes documents in one format. Register one as an OSGi service, and {@code --report} and the
 * workbench's export take files whose ending is its id.
 */
public interface Exporter extends Service {
  /**
   * Writes the whole document. Meantime closes the stream, and keeps any old file if this throws.
   */
  void write(Document document, OutputStream out) throws IOException;
}
