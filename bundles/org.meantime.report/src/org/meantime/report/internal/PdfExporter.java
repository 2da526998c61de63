package org.meantime.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import org.meantime.analysis.internal.NamedService;
import org.meantime.report.Document;
import org.meantime.report.Exporter;
import org.osgi.service.component.annotations.Component;

/** Writes a paged report with vector figures and searchable text. */
@Component(service = Exporter.class)
public final class PdfExporter extends NamedService implements Exporter {
  public PdfExporter() {
    super("pdf", "PDF", 10);
  }

  @Override
  public void write(Document document, OutputStream out) throws IOException {
    PdfReport.write(document, out);
  }
}
