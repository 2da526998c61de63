package org.meantime.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import org.meantime.analysis.internal.NamedService;
import org.meantime.report.Document;
import org.meantime.report.Exporter;
import org.osgi.service.component.annotations.Component;

/**
 * Writes a workbook with a sheet for the findings and one for each table. Text is never a formula.
 */
@Component(service = Exporter.class)
public final class XlsxExporter extends NamedService implements Exporter {
  public XlsxExporter() {
    super("xlsx", "Excel workbook", 30);
  }

  @Override
  public void write(Document document, OutputStream out) throws IOException {
    new XlsxReport(document, out).write();
  }
}
