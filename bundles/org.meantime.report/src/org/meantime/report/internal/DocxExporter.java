package org.meantime.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import org.meantime.analysis.internal.NamedService;
import org.meantime.report.Document;
import org.meantime.report.Exporter;
import org.osgi.service.component.annotations.Component;

/** Writes a Word document, with styles, tables and pictures that can be edited and pasted on. */
@Component(service = Exporter.class)
public final class DocxExporter extends NamedService implements Exporter {
  public DocxExporter() {
    super("docx", "Word document", 15);
  }

  @Override
  public void write(Document document, OutputStream out) throws IOException {
    DocxFile.write(document, out);
  }
}
